package org.thiele.engine.result;

/**
 * What a run cost.
 *
 * @param steps accepted axial steps
 * @param implicitSteps those of them that the stiff integrator took
 * @param pelletSolves calls of the pellet model
 * @param fallbacks the calls that a fast model handed to collocation
 * @param clippedFlows outlet flows that were below zero by less than the tolerance, and set to zero
 */
public record Work(
    long steps, long implicitSteps, long pelletSolves, long fallbacks, long clippedFlows) {
  /** No work. */
  public static final Work NONE = new Work(0, 0, 0, 0, 0);

  /** Returns the sum. */
  public Work plus(Work other) {
    return new Work(
        steps + other.steps,
        implicitSteps + other.implicitSteps,
        pelletSolves + other.pelletSolves,
        fallbacks + other.fallbacks,
        clippedFlows + other.clippedFlows);
  }
}
