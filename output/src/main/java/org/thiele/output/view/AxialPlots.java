package org.thiele.output.view;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.Solution;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.pellet.particle.ReactionState;

/** The plots along the bed, which share one axis and one cursor. */
final class AxialPlots {
  private final Solution solution;
  private final DisplayUnits units;
  private final List<AxialPoint> points;
  private final DisplayUnit volume;
  private final double[] x;

  AxialPlots(Solution solution, List<AxialPoint> points, DisplayUnits units) {
    this.solution = solution;
    this.units = units;
    this.points = points;
    volume = units.place(solution.volume());
    x = along(volume, AxialPoint::volume);
  }

  private double[] along(DisplayUnit unit, ToDoubleFunction<AxialPoint> value) {
    return points.stream().mapToDouble(point -> unit.convert(value.applyAsDouble(point))).toArray();
  }

  private Plot plot(String title, String yLabel) {
    Plot plot =
        new Plot(
                title,
                volume.heading(
                    solution.problem().beds().get(0).isByMass() ? "catalyst mass" : "bed volume"),
                yLabel)
            .with("linked", true);
    double boundary = 0;
    for (int k = 1; k < solution.beds().size(); k++) {
      boundary += solution.beds().get(k - 1).volume();
      plot.mark("bed " + (k + 1), volume.convert(boundary), Double.NaN);
    }
    solution.jumps().forEach(jump -> plot.mark("jump", volume.convert(jump), Double.NaN));
    return plot;
  }

  void addTo(Document document) {
    Problem problem = solution.problem();
    List<String> shown =
        problem.beds().stream()
            .flatMap(bed -> PelletPlots.shown(bed.kinetics()).stream())
            .distinct()
            .limit(PelletPlots.MAX_SERIES)
            .toList();
    Plot conversion = plot("Conversion", "conversion [%]");
    Plot composition =
        plot("Composition of the reacting species", "mole fraction [%]").with("canLog", true);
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
      composition.add(
          name,
          x,
          along(DisplayUnit.PERCENT, point -> point.fluid().moleFraction(name)),
          Plot.Style.LINE,
          k);
    }
    document
        .heading("Along the bed")
        .add(conversion)
        .add(composition)
        .add(temperature())
        .add(
            plot("Pressure", units.pressure().heading("pressure"))
                .add("pressure", x, along(units.pressure(), point -> point.fluid().pressure())))
        .add(
            byReaction("Effectiveness", "mean rate over rate in the fluid", ReactionState::eta)
                .with("spiky", true))
        .add(byReaction("Thiele modulus", "normalised modulus", ReactionState::normalisedModulus))
        .slider("Inside the pellet", frames());
  }

  private Plot temperature() {
    DisplayUnit unit = units.temperature();
    Plot plot =
        plot("Temperature", unit.heading("temperature"))
            .add(
                solution.problem().fluid().liquidDensity().isPresent() ? "liquid" : "gas",
                x,
                along(unit, point -> point.fluid().temperature()));
    if (points.stream()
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
    boolean flat =
        points.stream().allMatch(point -> point.fluid().temperature() == peak.temperature());
    return flat
        ? plot
        : plot.mark(
            "hot spot, " + unit.show(peak.temperature(), 4),
            volume.convert(peak.volume()),
            unit.convert(peak.temperature()));
  }

  private Plot byReaction(String title, String label, ToDoubleFunction<ReactionState> value) {
    Plot plot = plot(title, label).with("canLog", true);
    List<List<String>> names =
        solution.problem().beds().stream()
            .map(bed -> RunView.reactionNames(bed.kinetics()))
            .toList();
    names.stream()
        .flatMap(List::stream)
        .distinct()
        .limit(PelletPlots.MAX_SERIES)
        .forEach(
            name ->
                plot.add(
                    name,
                    x,
                    along(
                        DisplayUnit.NONE,
                        point -> {
                          int i = names.get(point.bed()).indexOf(name);
                          return i < 0
                              ? Double.NaN
                              : value.applyAsDouble(point.pellet().reactions().get(i));
                        })));
    return plot;
  }

  private List<Document.Frame> frames() {
    List<AxialPoint> detailed =
        points.stream().filter(point -> !point.pellet().profile().isEmpty()).toList();
    boolean hot =
        detailed.stream()
            .anyMatch(
                point ->
                    point.pellet().profile().get(0).temperature()
                        != point.pellet().surface().temperature());
    // Keeps the frames of a case with many species and beds within a small report.
    int stride =
        1
            + detailed.size()
                * Math.min(PelletPlots.MAX_SERIES, solution.problem().species().size())
                / 200;
    return IntStream.range(0, detailed.size())
        .filter(k -> k % stride == 0)
        .mapToObj(detailed::get)
        .map(
            point ->
                new Document.Frame(
                    "at "
                        + volume.show(point.volume(), 3)
                        + ", "
                        + units.temperature().show(point.fluid().temperature(), 4),
                    volume.convert(point.volume()),
                    PelletPlots.of(
                        "",
                        point.pellet(),
                        solution.problem().beds().get(point.bed()).kinetics(),
                        units,
                        hot)))
        .toList();
  }
}
