package org.thiele.pellet.solver;

/** What an approximate model found when it was asked to {@link PelletSolver#review} its error. */
public enum Review {
  /** It has no new estimate: it makes none, or its last one still holds. */
  NONE,
  /** It has written an estimate. */
  ESTIMATED,
  /** It has written one, and changed its method in the memory, so that the rates will differ. */
  REVISED
}
