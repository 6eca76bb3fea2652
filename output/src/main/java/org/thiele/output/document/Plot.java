package org.thiele.output.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thiele.output.format.Json;

/** A plot as data for the report's script. Values are already in the units of the axes' labels. */
public final class Plot {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    DOTTED,
    DOTS,
    CROSSES,
    LABELLED
  }

  private final Map<String, Object> tree;
  private final List<Object> series = new ArrayList<>();
  private final List<Object> marks = new ArrayList<>();
  private int colours;

  public Plot(String title, String xLabel, String yLabel) {
    tree =
        Json.object(
            "type", "plot", "title", title, "xLabel", xLabel, "yLabel", yLabel, "series", series,
            "marks", marks);
  }

  public Plot add(String label, double[] x, double[] y) {
    return add(label, x, y, Style.LINE, colours);
  }

  public Plot add(String label, double[] x, double[] y, Style style) {
    return add(label, x, y, style, colours);
  }

  /** A colour is an index into the palette, or -1 for grey. A series with no number is left out. */
  public Plot add(String label, double[] x, double[] y, Style style, int colour) {
    if (Arrays.stream(y).anyMatch(Double::isFinite)) {
      series.add(
          Json.object(
              "label",
              label,
              "x",
              x,
              "y",
              y,
              "style",
              style.name().toLowerCase(Locale.ROOT),
              "colour",
              colour));
    }
    colours = Math.max(colours, colour + 1);
    return this;
  }

  /** A labelled point; a vertical line if y is NaN, and a horizontal one if x is. */
  public Plot mark(String label, double x, double y) {
    marks.add(Json.object("label", label, "x", x, "y", y));
    return this;
  }

  /** A map of cells, row by row from the first y, with the indices of those that failed. */
  public Plot map(String label, double[] x, double[] y, double[] z, List<Integer> failed) {
    return with("map", Json.object("label", label, "x", x, "y", y, "z", z, "failed", failed));
  }

  /**
   * Sets one of xLog, yLog, canLog (offer the switch), linked (share the cursor), rows (y labels),
   * spiky (a linear axis may cut off a peak at its start, or a pole), field (the index of the bed
   * whose continuous field a map shows).
   */
  public Plot with(String option, Object value) {
    tree.put(option, value);
    return this;
  }

  public boolean isEmpty() {
    return series.isEmpty() && !tree.containsKey("map");
  }

  Map<String, Object> tree() {
    return tree;
  }
}
