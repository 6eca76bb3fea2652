package org.thiele.cases.study;

import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.engine.study.Variable;

/**
 * An input of a case and the values that it is to take.
 *
 * @param input the place in the case
 * @param values its values or its bounds
 * @param place where the user wrote it
 */
public record Variation(CaseInput input, Values values, Place place) {
  /** Reads {@code path=VALUES}. */
  public static Variation parse(String text, CaseFile file) {
    Place place = Place.argument("--vary", text);
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new InputException(
          place, "expected path=values", "Write it as in 'pellet.radius=1 mm..5 mm:9'.");
    }
    CaseInput input = file.input(text.substring(0, equals), place);
    return new Variation(
        input,
        Values.parse(text.substring(equals + 1), place.plus(equals + 1), input::parse),
        place);
  }

  /** Returns the bounds, for a search. */
  public Variable variable() {
    double from = values.first().si();
    double to = values.last().si();
    if (!values.isRange() || values.count() > 0 || from == to) {
      throw new InputException(
          place,
          "a search needs two different bounds and no count",
          "Write path=FROM..TO, as in 'pellet.radius=1 mm..5 mm'.");
    }
    return new Variable(input.path(), Math.min(from, to), Math.max(from, to));
  }
}
