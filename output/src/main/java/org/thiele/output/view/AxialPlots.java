package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.FluidState;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.RadialPoint;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.LocalConditions;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Numbers;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.ReactionState;

/** The plots along the bed, which share one axis and one cursor. */
final class AxialPlots {
  /** The pellets of a radial bed are shown at so many radii. */
  private static final int PELLET_RADII = 5;

  /**
   * A report stays small with so many curves inside pellets, or twice as many of half the points.
   */
  private static final int MOST_CURVES = 200;

  private final Solution solution;
  private final RadialPlots radial;
  private final DisplayUnits units;
  private final List<AxialPoint> points;
  private final Places places;
  private final double[] x;

  /** The names of each bed's reactions. */
  private final List<List<String>> reactions;

  AxialPlots(Solution solution, List<AxialPoint> points, RadialPlots radial, DisplayUnits units) {
    this.radial = radial;
    this.solution = solution;
    this.units = units;
    this.points = points;
    places = new Places(solution, units);
    x = points.stream().mapToDouble(point -> places.convert(point.volume())).toArray();
    reactions =
        solution.problem().beds().stream()
            .map(bed -> RunView.reactionNames(bed.kinetics()))
            .toList();
  }

  private double[] along(DisplayUnit unit, ToDoubleFunction<AxialPoint> value) {
    return points.stream().mapToDouble(point -> unit.convert(value.applyAsDouble(point))).toArray();
  }

  private Plot plot(String title, String yLabel) {
    Plot plot = new Plot(title, places.heading(), yLabel).with("linked", true);
    double boundary = 0;
    for (int k = 1; k < solution.beds().size(); k++) {
      boundary += solution.beds().get(k - 1).volume();
      plot.mark("bed " + (k + 1), places.convert(boundary), Double.NaN);
    }
    solution.jumps().forEach(jump -> plot.mark("jump", places.convert(jump), Double.NaN));
    return plot;
  }

  void addTo(Document document) {
    Problem problem = solution.problem();
    List<String> shown = PelletPlots.shown(problem);
    Plot conversion = plot("Conversion", "conversion [%]");
    for (int k = 0; k < shown.size(); k++) {
      String name = shown.get(k);
      if (problem.isFedReactant(name) && solution.conversion(name) >= 0) {
        conversion.add(
            name,
            x,
            along(DisplayUnit.PERCENT, point -> point.conversions().getOrDefault(name, Double.NaN)),
            Plot.Style.LINE,
            k);
      }
    }
    radial.addMaps(document);
    document.heading("Along the bed").add(conversion);
    if (!radial.isEmpty()) {
      problem.keyReactant().map(this::conversionAcross).ifPresent(document::add);
    }
    document.add(composition(shown)).add(temperature());
    if (problem.beds().stream().anyMatch(Bed::hasPressureDrop)) {
      document.add(
          plot("Pressure", units.pressure().heading("pressure"))
              .add("pressure", x, along(units.pressure(), point -> point.fluid().pressure())));
    }
    if (!RunView.isIdeal(problem)) {
      document.add(
          byReaction("Effectiveness", "mean rate over rate in the fluid", this::effectiveness));
    }
    document
        .add(
            byReaction(
                "Thiele modulus",
                "normalised modulus",
                name -> ofReaction(name, ReactionState::normalisedModulus)))
        .slider("Inside the pellet", frames());
  }

  /** A liquid's solvent need not be listed, so its mole fractions would mislead. */
  private Plot composition(List<String> shown) {
    boolean liquid = solution.problem().fluid().liquidDensity().isPresent();
    DisplayUnit unit = liquid ? units.of("mol/m^3") : DisplayUnit.PERCENT;
    LocalConditions local = new LocalConditions(solution.problem());
    Plot plot =
        plot(
            "Composition of the reacting species",
            unit.heading(liquid ? "concentration" : "mole fraction"));
    for (int k = 0; k < shown.size(); k++) {
      String name = shown.get(k);
      plot.add(
          name,
          x,
          along(
              unit,
              point ->
                  liquid ? local.concentration(point, name) : point.fluid().moleFraction(name)),
          Plot.Style.LINE,
          k);
    }
    return plot.with("canLog", true);
  }

  private Plot conversionAcross(String key) {
    Plot plot =
        plot("Conversion of " + key + " across the tube", "conversion [%]")
            .add(
                "mean",
                x,
                along(
                    DisplayUnit.PERCENT,
                    point -> point.conversions().getOrDefault(key, Double.NaN)));
    return radial.addCurves(plot, points, x, point -> RadialPlots.conversion(point, key));
  }

  private Plot temperature() {
    DisplayUnit unit = units.temperature();
    String fluid = solution.problem().fluid().liquidDensity().isPresent() ? "liquid" : "gas";
    Plot plot =
        plot("Temperature", unit.heading("temperature"))
            .add(
                radial.isEmpty() ? fluid : "mean",
                x,
                along(unit, point -> point.fluid().temperature()));
    if (!radial.isEmpty()) {
      radial.addCurves(plot, points, x, radial::temperature);
    } else if (points.stream()
        .anyMatch(point -> point.pellet().surface().temperature() != point.fluid().temperature())) {
      plot.add(
          "pellet surface",
          x,
          along(unit, point -> point.pellet().surface().temperature()),
          Plot.Style.DASHED,
          1);
    }
    boolean wall =
        solution.problem().beds().stream()
            .noneMatch(
                bed ->
                    bed.heatExchange().hasWall()
                        && bed.heatExchange().kind() != HeatExchange.Kind.WALL);
    plot.add(
        wall ? "wall" : "coolant",
        x,
        along(unit, AxialPoint::coolantTemperature),
        Plot.Style.DOTTED,
        2);
    HotSpot peak = solution.hotSpot();
    return !HotSpots.existsIn(solution)
        ? plot
        : plot.mark(
            "hot spot, " + units.degrees(peak.temperature()),
            places.convert(peak.volume()),
            unit.convert(peak.temperature()));
  }

  private Plot byReaction(String title, String label, Function<String, double[]> curve) {
    Plot plot = plot(title, label).with("canLog", true).with("spiky", true);
    reactions.stream()
        .flatMap(List::stream)
        .distinct()
        .limit(PelletPlots.MAX_SERIES)
        .forEach(name -> plot.add(name, x, curve.apply(name)));
    return plot;
  }

  private double[] ofReaction(String name, ToDoubleFunction<ReactionState> value) {
    return along(
        DisplayUnit.NONE,
        point -> {
          int i = reactions.get(point.bed()).indexOf(name);
          return i < 0 ? Double.NaN : value.applyAsDouble(point.pellet().reactions().get(i));
        });
  }

  /** Without the point nearest to each pole, so that no line joins its two sides. */
  private double[] effectiveness(String name) {
    double[] eta = ofReaction(name, ReactionState::eta);
    double[] broken = eta.clone();
    for (int k = 1; k < eta.length; k++) {
      int i = reactions.get(points.get(k).bed()).indexOf(name);
      if (i >= 0 && Mechanisms.hasPole(points.get(k - 1), points.get(k), i)) {
        broken[Math.abs(eta[k]) > Math.abs(eta[k - 1]) ? k : k - 1] = Double.NaN;
      }
    }
    return broken;
  }

  private List<List<Document.Frame>> frames() {
    List<AxialPoint> detailed =
        points.stream().filter(point -> !point.pellet().profile().isEmpty()).toList();
    boolean hot =
        detailed.stream()
            .anyMatch(
                point ->
                    point.pellet().profile().get(0).temperature()
                        != point.pellet().surface().temperature());
    int curves =
        detailed.size() * Math.min(PelletPlots.MAX_SERIES, solution.problem().species().size());
    int stride = 1 + (radial.isEmpty() ? curves : curves * PELLET_RADII / 2) / MOST_CURVES;
    return IntStream.range(0, detailed.size())
        .filter(k -> k % stride == 0)
        .mapToObj(detailed::get)
        .map(point -> framesAt(point, hot))
        .toList();
  }

  /** From the axis to the wall in a radial bed, and else the one pellet there is. */
  private List<Document.Frame> framesAt(AxialPoint point, boolean hot) {
    String place = "at " + places.show(point.volume(), 3);
    Optional<RadialProfile> section = radial.at(point);
    if (section.isEmpty()) {
      return List.of(frame(place, point, point.fluid(), point.pellet(), hot, List.of()));
    }
    List<RadialPoint> across = section.get().points();
    double length = section.get().length();
    double onMap = places.unit().convert(places.lengthBefore(point.bed()) + length);
    List<Document.Frame> frames = new ArrayList<>();
    try {
      for (int k = 0; k < PELLET_RADII; k++) {
        RadialPoint own = across.get(k * (across.size() - 1) / (PELLET_RADII - 1));
        double radius = RadialPlots.millimetres(own.radius());
        frames.add(
            frame(
                "at "
                    + Numbers.rounded(onMap, 3)
                    + " "
                    + places.unit().label()
                    + ", "
                    + Numbers.rounded(radius, 3)
                    + " mm from the axis",
                point,
                own.fluid(),
                solution.pelletAt(point.bed(), length, own.radius()),
                hot,
                List.of((double) point.bed(), onMap, radius)));
      }
      return frames;
    } catch (ConvergenceException e) {
      String label = place + ", only in the mean since " + e.getMessage();
      return List.of(frame(label, point, point.fluid(), point.pellet(), hot, List.of()));
    }
  }

  private Document.Frame frame(
      String place,
      AxialPoint point,
      FluidState fluid,
      PelletState pellet,
      boolean hot,
      List<Double> onMap) {
    return new Document.Frame(
        place + ", " + units.degrees(fluid.temperature()),
        places.convert(point.volume()),
        onMap,
        PelletPlots.of(
            "",
            pellet,
            solution.problem().beds().get(point.bed()).kinetics(),
            units,
            hot,
            PelletPlots.MAX_POINTS / (onMap.isEmpty() ? 1 : 2)));
  }
}
