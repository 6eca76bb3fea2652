package org.thiele.pellet.internal.collocation;

/** Newton's method on a fixed mesh, keeping the factors for as long as they contract well. */
final class Newton {
  /** Which steady states may be approached, judged by the count of negative pivots. */
  enum Stability {
    /** No unstable mode on any part of the pellet. */
    STRICT,
    /** An even count: in a network, a part may be unstable while the whole is not. */
    EVEN,
    ANY
  }

  /** A dead core's edge moves by only a few nodes an iteration. */
  private static final int ITERATIONS_WITH_CORE = 80;

  private static final int ITERATIONS = 30;

  int iterations;

  private final PelletEquations equations;
  private final Profile start;

  /** The largest recent ratio of a second step to the square of the first. */
  private double curvature = 10;

  Newton(PelletEquations equations) {
    this.equations = equations;
    start = equations.newProfile();
  }

  /**
   * Solves for a steady state, or with a positive inertia for one step in time; else moves nothing.
   */
  boolean solve(double tolerance, double inertia, Stability stability) {
    start.copy(equations.profile);
    if (iterate(tolerance, inertia, stability)) {
      return true;
    }
    equations.profile.copy(start);
    return false;
  }

  private boolean iterate(double tolerance, double inertia, Stability stability) {
    boolean kinked = equations.rates.local.hasSharpSpecies();
    boolean fresh = true;
    double last = 1;
    for (iterations = 0; iterations < (kinked ? ITERATIONS_WITH_CORE : ITERATIONS); ) {
      if (!equations.assemble(fresh, inertia, start)) {
        return false;
      }
      if (fresh) {
        iterations++;
        equations.matrix.factor(equations.fields);
        int unstable = equations.matrix.negativePivots;
        if (stability == Stability.STRICT
            ? unstable > 0
            : stability == Stability.EVEN && unstable % 2 == 1) {
          return false;
        }
      }
      equations.matrix.solve(equations.step);
      double norm = equations.measureStep();
      if (Double.isNaN(norm)) {
        return false;
      }
      if (!fresh && norm > 0.2 * last) {
        fresh = true;
        continue;
      }
      equations.takeStep();
      if (iterations == 1 && !fresh) {
        curvature = Math.max(0.7 * curvature, norm / (last * last));
      }
      // What is left is of second order after a fresh step, unless the step crossed a kink. With
      // old factors the next ratio of steps may be several times the last.
      double contraction = kinked ? 1 : fresh ? Math.max(0.1, curvature) * norm : 10 * norm / last;
      if (norm * Math.min(1, contraction) <= tolerance) {
        return true;
      }
      fresh = kinked || norm > 0.02 || (!fresh && norm > 0.03 * last);
      last = norm;
    }
    return false;
  }
}
