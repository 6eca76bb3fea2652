package org.thiele.output.document;

import java.util.ArrayList;
import java.util.List;
import org.thiele.output.format.Json;

/**
 * Plots that a slider moves through time, and their maps over place and time. A series that moves
 * has the y values of all frames, one frame after another; the maps draw on the same numbers.
 */
public final class Film {
  private final String title;
  private final String mapsTitle;
  private final double[] times;
  private final String unit;
  private final List<Object> plots = new ArrayList<>();
  private final List<Object> maps = new ArrayList<>();

  /** Takes the frames' times, which never fall, and the label of their unit. */
  public Film(String title, String mapsTitle, double[] times, String unit) {
    this.title = title;
    this.mapsTitle = mapsTitle;
    this.times = times.clone();
    this.unit = unit;
  }

  /** Adds a plot, and under this label a map of its first series. */
  public Film add(Plot plot, String mapLabel) {
    if (!plot.isEmpty()) {
      maps.add(Json.object("label", mapLabel, "plot", plots.size()));
      plots.add(plot.tree());
    }
    return this;
  }

  Object tree() {
    return Json.object(
        "type",
        "film",
        "title",
        title,
        "mapsTitle",
        mapsTitle,
        "times",
        times,
        "unit",
        unit,
        "plots",
        plots,
        "maps",
        maps);
  }
}
