package org.thiele.pellet.criteria;

/**
 * A test for a transport effect.
 *
 * @param value Gonzo and Gottifredi's criterion: the first term of the change in rate
 * @param effect the solved change in rate, as a fraction; negative where transport slows it
 */
public record Criterion(double value, double effect) {
  /** The largest change in rate that counts as negligible. */
  public static final double LIMIT = 0.05;

  /** Returns the verdict, from the solved effect: the criterion passes falsely near order zero. */
  public boolean negligible() {
    return Math.abs(effect) <= LIMIT;
  }
}
