package org.thiele.output.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Reading;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.Rounded;

/** The plots against time, which share one axis and one cursor. */
final class HistoryPlots {
  private static final DisplayUnit PPM = new DisplayUnit("ppm", 1e-6, 0);

  /** A species that stays under this share of the most plentiful would lie on the axis. */
  private static final double TRACE = 0.01;

  private final Timeline line;
  private final List<Reading> readings;
  private final List<String> species;
  private final double[] times;

  HistoryPlots(Timeline line) {
    this.line = line;
    readings = line.history.readings();
    species = PelletPlots.shown(line.problem);
    times = over(line.clock, Reading::time);
  }

  private double[] over(DisplayUnit unit, ToDoubleFunction<Reading> value) {
    return readings.stream().mapToDouble(value).map(unit::convert).toArray();
  }

  private Plot plot(String title, String yLabel) {
    return new Plot(title, line.clock.heading("time"), yLabel).with("linked", true);
  }

  void addTo(Document document) {
    document.heading("History").add(conversion());
    line.request.moved().map(this::moved).ifPresent(document::add);
    IntStream.range(0, line.request.scheduled().size())
        .mapToObj(this::scheduled)
        .forEach(document::add);
    document.add(temperature());
    if (line.hasHotSpot()) {
      document.add(
          plot("Place of the hot spot", line.places.heading())
              .add(
                  "hot spot",
                  times,
                  over(
                      DisplayUnit.NONE,
                      one ->
                          line.hasHotSpot(one)
                              ? line.places.convert(one.hotSpot().volume())
                              : Double.NaN),
                  Plot.Style.LINE,
                  1));
    }
    addCompositions(document);
    for (String name : line.ageingNames()) {
      document.add(
          plot("Mean of " + name + " over the bed", name)
              .add(
                  name,
                  times,
                  over(DisplayUnit.NONE, one -> one.meanAgeing().getOrDefault(name, Double.NaN))));
    }
    document.add(slip());
  }

  private Plot conversion() {
    Plot plot = plot("Conversion", "conversion [%]");
    for (String name : line.converted()) {
      add(plot, name, over(DisplayUnit.PERCENT, one -> Timeline.conversion(one, name)));
    }
    return plot;
  }

  private void add(Plot plot, String name, double[] values) {
    plot.add(name, times, values, Plot.Style.LINE, species.indexOf(name));
  }

  private Plot moved(Axis axis) {
    return plot("What holds " + line.request.hold().orElseThrow().text(), axis.heading())
        .add(axis.path(), times, over(axis.unit(), one -> one.input().orElse(Double.NaN)));
  }

  private Plot scheduled(int column) {
    Axis axis = line.request.scheduled().get(column);
    return plot("Scheduled " + axis.path(), axis.heading())
        .add(
            axis.path(),
            times,
            IntStream.range(0, times.length)
                .mapToDouble(k -> axis.unit().convert(line.scheduledAt(k)[column]))
                .toArray());
  }

  private Plot temperature() {
    DisplayUnit unit = line.degrees;
    Plot plot = plot("Temperature", unit.heading("temperature"));
    if (!line.temperatureVaries()) {
      return plot;
    }
    plot.add("outlet", times, over(unit, one -> one.outlet().temperature()));
    if (line.hasHotSpot()) {
      plot.add(
          HotSpots.name(readings.stream().allMatch(line::hasHotSpot)),
          times,
          over(unit, one -> one.hotSpot().temperature()),
          Plot.Style.DASHED);
    }
    plot.add(
        "hottest pellet",
        times,
        over(unit, one -> one.hottestPellet().orElse(Double.NaN)),
        Plot.Style.DOTTED,
        2);
    mark(plot, "fluid's peak", line.history.peak());
    line.notablePelletPeak().ifPresent(peak -> mark(plot, "pellets' peak", peak));
    return plot;
  }

  private void mark(Plot plot, String name, History.Peak peak) {
    plot.mark(
        name + ", " + Rounded.temperature(peak.temperature(), line.degrees),
        line.clock.convert(peak.time()),
        line.degrees.convert(peak.temperature()));
  }

  private void addCompositions(Document document) {
    boolean liquid = isLiquid();
    DisplayUnit mainUnit = liquid ? line.concentration : DisplayUnit.PERCENT;
    DisplayUnit traceUnit = liquid ? line.concentration : PPM;
    String measure = liquid ? "concentration" : "mole fraction";
    Plot main =
        plot("Reacting species in the outlet", mainUnit.heading(measure)).with("canLog", true);
    Plot traces = plot("Traces in the outlet", traceUnit.heading(measure)).with("canLog", true);
    double most = species.stream().mapToDouble(this::highestContent).max().orElse(0);
    for (String name : species) {
      boolean trace = highestContent(name) < TRACE * most;
      add(trace ? traces : main, name, contents(name, trace ? traceUnit : mainUnit));
    }
    document.add(main).add(traces);
  }

  private boolean isLiquid() {
    return line.problem.fluid().liquidDensity().isPresent();
  }

  private double[] contents(String name, DisplayUnit unit) {
    return over(
        unit, one -> one.outlet().solids().contains(name) ? Double.NaN : content(one, name));
  }

  /** A liquid's solvent need not be listed, so its mole fractions would mislead. */
  private double content(Reading reading, String name) {
    return isLiquid()
        ? reading.outlet().flow(name) / reading.outletVolumetricFlow()
        : reading.outlet().moleFraction(name);
  }

  private double highestContent(String name) {
    return Arrays.stream(contents(name, DisplayUnit.NONE)).filter(Double::isFinite).max().orElse(0);
  }

  private Plot slip() {
    Plot plot = plot("Reactants that have left the bed", "amount since time 0 [mol]");
    for (String name : line.converted()) {
      add(
          plot,
          name,
          over(DisplayUnit.NONE, one -> one.cumulative().getOrDefault(name, Double.NaN)));
    }
    return plot.with("canLog", true);
  }
}
