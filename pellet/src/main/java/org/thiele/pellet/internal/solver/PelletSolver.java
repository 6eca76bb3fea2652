package org.thiele.pellet.internal.solver;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.particle.PelletState;

/** A pellet model with its workspace and its memory of the last solution. For one thread. */
public interface PelletSolver {
  /**
   * Computes each reaction's mean rate per pellet volume, mol/(m3 s), on the branch of steady
   * states that the pellet is on.
   *
   * @throws ConvergenceException if it cannot
   */
  void solve(Surroundings around, double[] meanRates);

  /**
   * Solves as {@link #solve} does, and returns the state; its profile costs several solves more.
   */
  PelletState describe(Surroundings around, boolean withProfile);

  /** Remembers the present state, so that a trial step past a fold can be taken back. */
  default void mark() {}

  /** Returns to the state of the last mark. */
  default void restore() {}

  /** Why the last result may be off by more than the model's usual error; null if it is sound. */
  default @Nullable String caution() {
    return null;
  }

  /** The times that a fast model has handed a point to collocation. */
  default long fallbacks() {
    return 0;
  }
}
