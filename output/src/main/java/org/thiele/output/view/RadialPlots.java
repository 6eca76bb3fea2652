package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.RadialPoint;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Solution;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;

/** The maps of radial beds, and what their fields add to the plots along the bed. */
final class RadialPlots {

  /** The colours of the axis and of the fluid next to the wall. */
  private static final int AXIS = 1;

  private static final int EDGE = 5;

  private final Solution solution;
  private final List<RadialProfile> field;
  private final DisplayUnit degrees;
  private final Places places;

  RadialPlots(Solution solution, List<RadialProfile> field, DisplayUnits units) {
    this.solution = solution;
    this.field = field;
    degrees = units.temperature();
    places = new Places(solution, units);
  }

  boolean isEmpty() {
    return field.isEmpty();
  }

  /** The section at a point along the bed, if that is in a radial bed. */
  Optional<RadialProfile> at(AxialPoint point) {
    return field.stream()
        .filter(section -> section.bed() == point.bed() && section.volume() == point.volume())
        .findFirst();
  }

  /** Adds the curves of the axis and the edge to a plot of the mean at these points. */
  Plot addCurves(
      Plot plot, List<AxialPoint> points, double[] x, ToDoubleFunction<RadialPoint> value) {
    return plot.add("axis", x, along(points, RadialProfile::axis, value), Plot.Style.LINE, AXIS)
        .add(
            "next to the wall",
            x,
            along(points, RadialProfile::edge, value),
            Plot.Style.LINE,
            EDGE);
  }

  private double[] along(
      List<AxialPoint> points,
      Function<RadialProfile, RadialPoint> side,
      ToDoubleFunction<RadialPoint> value) {
    return points.stream()
        .mapToDouble(point -> at(point).map(side).map(value::applyAsDouble).orElse(Double.NaN))
        .toArray();
  }

  double temperature(RadialPoint point) {
    return degrees.convert(point.fluid().temperature());
  }

  static double conversion(RadialPoint point, String species) {
    return DisplayUnit.PERCENT.convert(point.conversions().getOrDefault(species, Double.NaN));
  }

  /** A radius in the unit of the maps, mm. */
  static double millimetres(double radius) {
    return 1000 * radius;
  }

  void addMaps(Document document) {
    List<Plot> maps = new ArrayList<>();
    for (int bed = 0; bed < solution.beds().size(); bed++) {
      int index = bed;
      List<RadialProfile> own = field.stream().filter(section -> section.bed() == index).toList();
      String where = solution.beds().size() > 1 ? " in bed " + (bed + 1) : "";
      if (own.size() > 1) {
        maps.add(map(degrees.heading("Temperature" + where), own, this::temperature));
        solution
            .problem()
            .keyReactant()
            .map(
                key ->
                    map(
                        "Conversion of " + key + where + " [%]",
                        own,
                        point -> conversion(point, key)))
            .ifPresent(maps::add);
      }
    }
    if (!maps.isEmpty()) {
      document.heading("Across the tube");
      maps.forEach(document::add);
    }
  }

  private Plot map(
      String label, List<RadialProfile> sections, ToDoubleFunction<RadialPoint> value) {
    double before = places.lengthBefore(sections.get(0).bed());
    double[] lengths =
        sections.stream()
            .mapToDouble(section -> places.unit().convert(before + section.length()))
            .toArray();
    double[] radii =
        sections.get(0).points().stream()
            .mapToDouble(point -> millimetres(point.radius()))
            .toArray();
    double[] cells = new double[lengths.length * radii.length];
    for (int k = 0; k < cells.length; k++) {
      cells[k] =
          value.applyAsDouble(sections.get(k % lengths.length).points().get(k / lengths.length));
    }
    return new Plot(label, places.heading(), "distance from the axis [mm]")
        .map(label, lengths, radii, cells, List.of())
        .with("field", sections.get(0).bed());
  }
}
