package org.thiele.engine.internal.ode;

import java.util.stream.IntStream;

/**
 * What a {@link Multistep} march asks of its equations y' = f(x, y): to solve one step's y = P +
 * gamma (f - P'). The arrays that it returns are its own, and are of the last call.
 */
public interface StepSolver {
  /** Finds the slopes at the start of a march; returns whether it can. */
  boolean start(double from, double[] y);

  /** Solves the step that ends at a place, given the state at its start; false if it cannot. */
  boolean solve(double to, Prediction prediction, double[] previous);

  /** The state that was found. */
  double[] state();

  double[] slope();

  /** One over the error that a step may make in each component. */
  double[] weights();

  /** The components whose slopes are not always zero, ascending. */
  default int[] moving() {
    return IntStream.range(0, state().length).toArray();
  }

  /** The spectral radius of the Jacobian, roughly. */
  double radius();

  /** Whether a step that passed the error test may stand. */
  boolean permits(double[] start, double[] end);

  /** A step was rejected. Throws if there have been too many tries. */
  void reject();

  /** A step stands. */
  void accept(Step step);

  /** Whether a step of this length would keep a mode that grows from decaying. */
  default boolean keepsGrowth(double h) {
    return true;
  }

  /** Turns the slopes at the start into the mean ones of a stiff step of this length, if it can. */
  default void damp(double h) {}

  /** Writes y'' at the start, and returns its size in tolerances; infinity if it is not known. */
  default double bend(double[] second) {
    return Double.POSITIVE_INFINITY;
  }

  /** P, P' and gamma of one step. Nothing may write to it. */
  interface Prediction {
    double[] state();

    double[] slope();

    double gamma();
  }
}
