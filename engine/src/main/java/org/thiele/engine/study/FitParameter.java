package org.thiele.engine.study;

import org.thiele.pellet.shared.check.Require;

/**
 * A number to be fitted. No run is made with a value outside its bounds.
 *
 * @param name for messages
 * @param start where the search begins
 * @param lowest the lower bound; may be minus infinity
 * @param highest the upper bound; may be infinity
 */
public record FitParameter(String name, double start, double lowest, double highest) {
  /** Checks that the bounds hold the start. */
  public FitParameter {
    Require.that(lowest < highest, "the lower bound of " + name + " must be under the upper");
    Require.that(
        Double.isFinite(start) && lowest <= start && start <= highest,
        "the starting value of " + name + " must be a number within its bounds");
  }

  /** Returns a parameter with no bounds. */
  public static FitParameter of(String name, double start) {
    return new FitParameter(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns a copy with bounds. */
  public FitParameter withBounds(double lowest, double highest) {
    return new FitParameter(name, start, lowest, highest);
  }

  double nearest(double value) {
    return Math.max(lowest, Math.min(highest, value));
  }

  FitResult.Bound boundAt(double value) {
    return value == lowest
        ? FitResult.Bound.LOWER
        : value == highest ? FitResult.Bound.UPPER : FitResult.Bound.NONE;
  }

  /** Whether it has the size of an order or a small coefficient, which may have either sign. */
  boolean isModest() {
    return Math.abs(start) > 0.05 && Math.abs(start) < 5;
  }

  /** Any other is taken for a rate or adsorption constant, and keeps its sign. */
  boolean mayReachZero() {
    boolean bounded = Double.isFinite(start > 0 ? lowest : highest);
    return lowest <= 0 && highest >= 0 && (start == 0 || bounded || isModest());
  }

  /** The size to go by where the value is too near zero to give one. */
  double typicalSize() {
    return start != 0 ? Math.abs(start) : Double.isFinite(highest - lowest) ? highest - lowest : 1;
  }
}
