package org.thiele.output.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.Rounded;

/**
 * An input or a result of a study, with the unit to show it in.
 *
 * @param path its dotted path
 * @param si the label of its SI unit
 */
public record Axis(String path, String si, DisplayUnit unit) {
  public String heading() {
    return unit.heading(path);
  }

  public String siHeading() {
    return DisplayUnit.si(si).heading(path);
  }

  /** A result, rounded as suits what it measures. */
  public Rounded rounded(double value) {
    return switch (si) {
      case "K" -> Rounded.temperature(value, unit);
      case "" -> Rounded.fraction(value, unit);
      default -> Rounded.of(value, unit);
    };
  }

  static Map<String, Object> set(List<Axis> axes, List<Double> values) {
    Map<String, Object> set = new LinkedHashMap<>();
    axes.forEach(axis -> set.put(axis.path(), values.get(set.size())));
    return set;
  }
}
