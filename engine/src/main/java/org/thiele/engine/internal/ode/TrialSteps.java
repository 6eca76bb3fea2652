package org.thiele.engine.internal.ode;

/**
 * Equations with a memory, such as a pellet's branch, that must hear when trial states are thrown
 * away. Their derivatives are NaN at a state that they cannot evaluate.
 */
public interface TrialSteps {
  /** Whether a step that passed the error test, and was evaluated last at its end, may stand. */
  boolean permits(double[] start, double[] end);

  /** A step was rejected. Throws if the march has had too many tries. */
  void reject();

  /** States off the solution were probed, and the memory must return to the last accepted step. */
  void forget();
}
