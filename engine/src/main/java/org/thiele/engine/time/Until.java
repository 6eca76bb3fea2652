package org.thiele.engine.time;

import java.util.function.ToDoubleFunction;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.shared.check.Require;

/**
 * The condition at which a transient ends.
 *
 * @param result what is watched; a moment has the ageing variables and what has left too
 * @param value what it is compared with
 * @param below whether the run ends once the result is at most that; if not, at least
 */
public record Until(ToDoubleFunction<Moment> result, double value, boolean below) {
  /** Checks the value. */
  public Until {
    Require.that(Double.isFinite(value), "the value that ends a run must be finite");
  }

  /** Returns the end at which a result has fallen to a value. */
  public static Until atMost(ToDoubleFunction<Solution> result, double value) {
    return new Until(moment -> result.applyAsDouble(moment.solution()), value, true);
  }

  /** Returns the end at which a result has risen to a value. */
  public static Until atLeast(ToDoubleFunction<Solution> result, double value) {
    return new Until(moment -> result.applyAsDouble(moment.solution()), value, false);
  }

  /** Returns how far a state is from the end: positive before it, and NaN with no result. */
  public double margin(Moment state) {
    return (below ? 1 : -1) * (result.applyAsDouble(state) - value);
  }
}
