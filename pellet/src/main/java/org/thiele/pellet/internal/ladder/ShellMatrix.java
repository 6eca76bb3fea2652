package org.thiele.pellet.internal.ladder;

import org.thiele.pellet.internal.solver.NodeValues;

/**
 * The Jacobian of {@link LadderEquations} and its factors: block tridiagonal, with a border of
 * columns for the fluxes q. Elimination runs from the centre outward and ends in a small system for
 * q. There is no pivoting, so that the signs of the pivots count the unstable modes.
 */
interface ShellMatrix {
  /**
   * Writes minus the residual of the shells' equations, at the rates last evaluated, and factors.
   * Returns the count of unstable modes.
   *
   * @param storage by key: what a unit of volume adds to the diagonal, in a step in time
   */
  int assemble(Ladder ladder, NodeValues u, double[] storage, double[] residual);

  /**
   * Solves in place. The vector holds the shells' equations and then the film's, u_b + rho q - u_s;
   * it returns the changes of the shells' values and then those of q.
   */
  void solve(double[] x);
}
