package org.thiele.cases.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.Constraint;
import org.thiele.pellet.shared.check.Require;

/**
 * A statement about a result, such as {@code hot-spot.temperature<=670 K}.
 *
 * @param result the result
 * @param relation "&lt;=", "&gt;=" or "="
 * @param value what it is compared with
 */
public record Condition(ResultPath result, String relation, Quantity value) {
  private static final Pattern FORM = Pattern.compile("([^<>=≤≥]+)(<=?|>=?|==?|≤|≥)(.+)");

  /** Reads a condition on a problem's results. */
  public static Condition parse(String text, Problem problem, Place place) {
    return parse(text, problem, false, place);
  }

  /** The same; {@code inTime} says whether it may be on a result that only a transient has. */
  public static Condition parse(String text, Problem problem, boolean inTime, Place place) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new InputException(
          place,
          "expected a result, a relation and a value",
          "Write it as in 'hot-spot.temperature<=670 K', in quotes.");
    }
    ResultPath result = ResultPath.parse(form.group(1), problem, inTime, place);
    char sign = form.group(2).charAt(0);
    return new Condition(
        result,
        sign == '=' ? "=" : sign == '<' || sign == '≤' ? "<=" : ">=",
        result.parse(form.group(3), false, place.plus(form.start(3))));
  }

  /** Returns the condition as a constraint; it must be an inequality. */
  public Constraint constraint() {
    Require.that(
        !relation.equals("="),
        "a constraint takes <= or >=, not =; give two to hold a result in a band");
    return new Constraint(toString(), result, value.si(), relation.equals("<="));
  }

  @Override
  public String toString() {
    return result + " " + relation + " " + value;
  }
}
