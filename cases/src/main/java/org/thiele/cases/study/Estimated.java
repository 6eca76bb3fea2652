package org.thiele.cases.study;

import java.util.List;
import java.util.Optional;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.study.FitParameter;

/**
 * A number of a case that is to be fitted.
 *
 * @param input the place in the case
 * @param written the case's value, whose unit the estimate is shown in
 * @param parameter its start and its bounds, in SI
 */
public record Estimated(CaseInput input, Quantity written, FitParameter parameter) {
  private static final String TO_BOUND =
      "Write path=FROM..TO, as in 'kinetics.define.order=0..2'; one end may be left out."
          + " A starting value is given with --set.";

  /**
   * Reads {@code path} or {@code path=FROM..TO}, where one end may be left out. The start is the
   * case's value, or the nearer bound if that is outside them.
   */
  public static Estimated parse(String text, CaseFile file) {
    Place place = Place.argument("--estimate", text);
    int equals = text.indexOf('=');
    CaseInput input = file.input(equals < 0 ? text : text.substring(0, equals).strip(), place);
    Quantity written =
        input
            .current()
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        input.path() + " is not a plain number in the case",
                        "Give it a starting value, as with --set " + input.path() + "=VALUE."));
    return new Estimated(
        input,
        written,
        equals < 0
            ? FitParameter.of(input.path(), written.si())
            : bounded(input, written, text.substring(equals + 1).strip(), place.plus(equals + 1)));
  }

  private static FitParameter bounded(
      CaseInput input, Quantity written, String range, Place place) {
    if (!range.contains("..") || range.equals("..") || range.contains(":")) {
      throw new InputException(place, "expected bounds, with no count", TO_BOUND);
    }
    boolean openBelow = range.startsWith("..");
    boolean openAbove = range.endsWith("..");
    List<Quantity> ends;
    if (openBelow || openAbove) {
      ends = List.of(input.parse(range.replaceFirst("^\\.\\.|\\.\\.$", ""), place));
    } else {
      Values values = Values.parse(range, place, input::parse);
      ends = List.of(values.first(), values.last());
    }
    if (!ends.get(0).unit().measuresAs(written.unit())) {
      throw new InputException(
          place,
          "the bounds are in a unit of another kind than the case's " + written,
          "Use one kind of unit.");
    }
    double lowest = openBelow ? Double.NEGATIVE_INFINITY : ends.get(0).si();
    double highest = openAbove ? Double.POSITIVE_INFINITY : ends.get(ends.size() - 1).si();
    if (!(lowest < highest)) {
      throw new InputException(place, "the first bound must be under the second", TO_BOUND);
    }
    return new FitParameter(
        input.path(), Math.max(lowest, Math.min(highest, written.si())), lowest, highest);
  }

  /** Returns a warning if the search cannot start from the case's value. */
  public Optional<String> warning() {
    return parameter.start() == written.si()
        ? Optional.empty()
        : Optional.of(
            "The case's "
                + input.path()
                + ", "
                + written
                + ", is outside the range given for it, so the search starts from "
                + written.withSi(parameter.start())
                + ".");
  }
}
