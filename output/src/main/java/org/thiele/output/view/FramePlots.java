package org.thiele.output.view;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thiele.engine.time.Frame;
import org.thiele.output.document.Film;
import org.thiele.output.document.Plot;
import org.thiele.output.format.DisplayUnit;

/** The profiles along the bed as they move through time. */
final class FramePlots {
  private static final int GREY = -1;

  private final Timeline line;
  private final List<Frame> frames;
  private final List<Frame.Place> places;
  private final double[] x;

  FramePlots(Timeline line) {
    this.line = line;
    frames = line.history.frames();
    places = line.history.places();
    x = places.stream().mapToDouble(place -> line.places.convert(place.volume())).toArray();
  }

  Film film() {
    Film film =
        new Film(
            "Along the bed, through time",
            "Maps over the bed and time",
            frames.stream().mapToDouble(frame -> line.clock.convert(frame.time())).toArray(),
            line.clock.label());
    if (line.temperatureVaries()) {
      film.add(temperature(), line.degrees.heading("Temperature"));
    }
    line.leading().forEach(name -> film.add(conversion(name), "Conversion of " + name + " [%]"));
    for (String name : line.ageingNames()) {
      double[] values = all(DisplayUnit.NONE, frame -> named(frame.ageing(), name));
      String title = "Ageing variable " + name;
      film.add(withStart(plot(title, name).add(name, x, values), values), title);
    }
    return film;
  }

  private Plot plot(String title, String yLabel) {
    Plot plot = new Plot(title, line.places.heading(), yLabel);
    for (int k = 1; k < places.size(); k++) {
      if (places.get(k).bed() != places.get(k - 1).bed()) {
        plot.mark("bed " + (places.get(k).bed() + 1), x[k], Double.NaN);
      }
    }
    return plot;
  }

  private double[] all(DisplayUnit unit, Function<Frame, List<Double>> values) {
    return frames.stream()
        .flatMap(frame -> values.apply(frame).stream())
        .mapToDouble(unit::convert)
        .toArray();
  }

  private List<Double> named(Map<String, List<Double>> values, String name) {
    return values.getOrDefault(name, Collections.nCopies(x.length, Double.NaN));
  }

  /** The first frame stays in sight, to judge the others by. */
  private Plot withStart(Plot plot, double[] values) {
    return plot.add("at the start", x, Arrays.copyOf(values, x.length), Plot.Style.DOTTED, GREY);
  }

  private Plot temperature() {
    String fluid = line.problem.fluid().liquidDensity().isPresent() ? "liquid" : "gas";
    boolean radial = line.history.end().solution().radialMesh().isPresent();
    double[] values = all(line.degrees, Frame::temperature);
    return withStart(
        plot("Temperature", line.degrees.heading("temperature"))
            .add(radial ? fluid + ", mean over the section" : fluid, x, values)
            .add("pellets", x, all(line.degrees, Frame::pelletTemperature), Plot.Style.DASHED),
        values);
  }

  private Plot conversion(String name) {
    double[] values = all(DisplayUnit.PERCENT, frame -> named(frame.conversions(), name));
    return withStart(plot("Conversion of " + name, "conversion [%]").add(name, x, values), values);
  }
}
