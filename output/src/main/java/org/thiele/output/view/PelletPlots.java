package org.thiele.output.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Problem;
import org.thiele.output.document.Plot;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;

/** The plots of the inside of one pellet. */
final class PelletPlots {
  static final String POSITION = "position (0 centre, 1 surface)";

  /** More lines than this cannot be told apart, and would make a report large. */
  static final int MAX_SERIES = 10;

  static final int MAX_POINTS = 70;

  private PelletPlots() {}

  /** The reacting species, those that are consumed first. */
  static List<String> shown(Kinetics kinetics) {
    return Arrays.stream(kinetics.network().reacting)
        .mapToObj(kinetics.species()::get)
        .sorted(Comparator.comparing(name -> !kinetics.consumes(name)))
        .limit(MAX_SERIES)
        .toList();
  }

  /** Those of all beds. A species' place in the list is its colour. */
  static List<String> shown(Problem problem) {
    return problem.beds().stream()
        .flatMap(bed -> shown(bed.kinetics()).stream())
        .distinct()
        .limit(MAX_SERIES)
        .toList();
  }

  static List<Plot> of(
      String title,
      PelletState state,
      Kinetics kinetics,
      DisplayUnits units,
      boolean withTemperature,
      int mostPoints) {
    List<PelletPoint> all = state.profile();
    int stride = 1 + all.size() / mostPoints;
    List<PelletPoint> points =
        IntStream.range(0, all.size())
            .filter(k -> k % stride == 0 || k == all.size() - 1)
            .mapToObj(all::get)
            .toList();
    double[] x = points.stream().mapToDouble(PelletPoint::position).toArray();
    DisplayUnit unit = units.of("mol/m^3");
    Plot concentrations =
        new Plot("Concentrations" + title, POSITION, unit.heading("concentration"))
            .with("canLog", true);
    for (String name : shown(kinetics)) {
      int j = kinetics.species().indexOf(name);
      concentrations.add(
          name,
          x,
          points.stream()
              .mapToDouble(point -> unit.convert(point.concentrations().get(j)))
              .toArray());
    }
    if (state.deadCore() > 0) {
      concentrations.mark("dead core", state.deadCore(), Double.NaN);
    }
    return !withTemperature
        ? List.of(concentrations)
        : List.of(
            concentrations,
            new Plot("Temperature" + title, POSITION, units.temperature().heading("temperature"))
                .add(
                    "pellet",
                    x,
                    points.stream()
                        .mapToDouble(point -> units.temperature().convert(point.temperature()))
                        .toArray()));
  }
}
