package org.thiele.cases;

import java.util.List;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Property;

/**
 * A case as it was understood.
 *
 * @param name its title, or its file's name
 * @param source where its data come from; may be empty
 * @param problem what it poses
 * @param method how accurately it asks for it
 * @param warnings what may be a slip, each with its position
 * @param notes keys that the chosen physics ignores, and conventions that were applied
 * @param values every value in the file, in its order
 * @param derived values that the case implies and does not state
 */
public record Case(
    String name,
    String source,
    Problem problem,
    Method method,
    List<String> warnings,
    List<String> notes,
    List<Value> values,
    List<Property> derived) {
  /**
   * One value of a case.
   *
   * @param path its dotted path
   * @param written as the case has it
   * @param si its value in SI; NaN if it is not a number
   * @param siUnit the unit of that
   * @param unit the unit that it is written in, or that its expression comes to
   */
  public record Value(String path, String written, double si, String siUnit, String unit) {
    /** Takes a value that is written in SI, or is not a number. */
    public Value(String path, String written, double si, String siUnit) {
      this(path, written, si, siUnit, siUnit);
    }
  }
}
