package org.thiele.engine.time;

import java.util.function.ToDoubleFunction;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.shared.check.Require;

/**
 * A result that is held at a value by moving one input between two bounds.
 *
 * @param result what is held
 * @param value what it is held at
 * @param from the input's lower bound
 * @param to its upper bound
 */
public record Hold(ToDoubleFunction<Solution> result, double value, double from, double to) {
  /** Checks the numbers. */
  public Hold {
    Require.that(Double.isFinite(value), "a held value must be finite");
    Require.that(
        Double.isFinite(to - from) && from < to, "an input's range must run from low to high");
  }
}
