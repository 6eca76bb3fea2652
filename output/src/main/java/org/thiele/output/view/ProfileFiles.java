package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.AxialProfile;
import org.thiele.engine.result.FluidState;
import org.thiele.engine.result.RadialPoint;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Result;
import org.thiele.output.format.Csv;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;

/**
 * Profiles along the bed, across it and inside pellets as CSV, in SI units. Reactions count from 0.
 */
final class ProfileFiles {
  private ProfileFiles() {}

  static String axial(Problem problem, List<AxialPoint> points) {
    Csv csv = new Csv(axialHeadings(problem));
    points.forEach(point -> csv.add(axialRow(problem, point)));
    return csv.toString();
  }

  static List<String> axialHeadings(Problem problem) {
    return new ArrayList<>(AxialProfile.headings(problem));
  }

  static List<Object> axialRow(Problem problem, AxialPoint point) {
    return new ArrayList<>(AxialProfile.row(problem, point));
  }

  /** One block of rows for each section, from the axis to the wall. */
  static String field(Problem problem, List<RadialProfile> field) {
    Csv csv = new Csv(fieldHeadings(problem));
    fieldRows(problem, field).forEach(csv::add);
    return csv.toString();
  }

  static List<String> fieldHeadings(Problem problem) {
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    List<String> headings =
        new ArrayList<>(
            List.of(
                "volume [m^3]",
                "length [m]",
                "radius [m]",
                "bed",
                "temperature [K]",
                "pressure [Pa]"));
    problem.species().forEach(name -> headings.add("mole-fractions." + name));
    reactants.forEach(name -> headings.add("conversion." + name));
    return headings;
  }

  static List<List<Object>> fieldRows(Problem problem, List<RadialProfile> field) {
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    List<List<Object>> rows = new ArrayList<>();
    for (RadialProfile section : field) {
      for (RadialPoint point : section.points()) {
        FluidState fluid = point.fluid();
        List<Object> row =
            new ArrayList<>(
                List.of(
                    section.volume(),
                    section.length(),
                    point.radius(),
                    section.bed(),
                    fluid.temperature(),
                    fluid.pressure()));
        problem.species().forEach(name -> row.add(fluid.moleFraction(name)));
        reactants.forEach(name -> row.add(point.conversions().getOrDefault(name, Double.NaN)));
        rows.add(row);
      }
    }
    return rows;
  }

  /**
   * One block of rows for each pellet, led by its label. A model with no profile gives its surface.
   */
  static String pellets(
      String labelHeading,
      List<? extends Number> labels,
      List<PelletState> pellets,
      List<String> species) {
    List<String> headings = new ArrayList<>(List.of(labelHeading, "x", "temperature [K]"));
    species.forEach(name -> headings.add("concentration." + name + " [mol/m^3]"));
    Csv csv = new Csv(headings);
    for (int k = 0; k < pellets.size(); k++) {
      for (PelletPoint point :
          pellets.get(k).profile().isEmpty()
              ? List.of(pellets.get(k).surface())
              : pellets.get(k).profile()) {
        List<Object> row =
            new ArrayList<>(List.of(labels.get(k), point.position(), point.temperature()));
        row.addAll(point.concentrations());
        csv.add(row);
      }
    }
    return csv.toString();
  }
}
