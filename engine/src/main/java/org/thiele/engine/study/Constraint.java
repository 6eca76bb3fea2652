package org.thiele.engine.study;

import java.util.function.ToDoubleFunction;
import org.thiele.engine.result.Solution;

/**
 * A limit on a result.
 *
 * @param name for messages
 * @param measure the result that is limited
 * @param limit its limit
 * @param upper whether the result must stay at or under the limit, and not at or over it
 */
public record Constraint(
    String name, ToDoubleFunction<Solution> measure, double limit, boolean upper) {
  /** Returns an upper limit. */
  public static Constraint atMost(String name, ToDoubleFunction<Solution> measure, double limit) {
    return new Constraint(name, measure, limit, true);
  }

  /** Returns a lower limit. */
  public static Constraint atLeast(String name, ToDoubleFunction<Solution> measure, double limit) {
    return new Constraint(name, measure, limit, false);
  }

  /** Returns by how much a solution breaks the limit, relative to it; negative if it keeps it. */
  public double violation(Solution solution) {
    return (upper ? 1 : -1)
        * (measure.applyAsDouble(solution) - limit)
        / (limit == 0 ? 1 : Math.abs(limit));
  }

  /** Returns whether a solution stands at the limit. */
  public boolean binds(Solution solution) {
    return Math.abs(violation(solution)) < 1e-4;
  }
}
