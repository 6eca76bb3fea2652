package org.thiele.pellet.internal.ladder;

import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.internal.solver.NodeValues;

/** Takes a ladder to the stable steady state that it would reach from where it is. */
final class LadderNewton {
  /** Newton's method needs a handful, and the edge of a dead core one more for each shell. */
  private static final int ITERATIONS = 16;

  /** The least curvature assumed, that before any is seen, and the share that is recalled. */
  private static final double LEAST_CURVATURE = 0.3;

  private static final double FIRST_CURVATURE = 3;
  private static final double CURVATURE_MEMORY = 0.7;

  /** A step this small beside the fields is rounding error, whatever it does to the rates. */
  private static final double ROUNDING = 1e-13;

  /**
   * After so many iterations two steps in three are cut to this share, which breaks most cycles.
   */
  private static final int PATIENCE = 8;

  private static final double CYCLE_DAMPING = 0.5;

  /** Good enough for a state that is only passed through. */
  private static final double ROUGH = 0.04;

  /** The same for a step in time, whose direction has to be right near a fold. */
  private static final double TIME_STEP_ERROR = 1e-3;

  /** Time steps, in diffusion times: the first, the factor between two, and a steady one. */
  private static final double FIRST_TIME = 0.1;

  private static final double TIME_FACTOR = 4;
  private static final double STEADY_TIME = 10;

  /** A relaxation that needs more steps is left to collocation. */
  private static final int TIME_STEPS = 150;

  /** After this many, a part of a network's pellet may be unstable on its own. */
  private static final int STRICT_TIME_STEPS = 80;

  /** A solve of no more iterations than this was easy. */
  private static final int EASY_ITERATIONS = 3;

  /** A start turns the rates up by this factor a step, from this square of the modulus. */
  private static final double STRIDE = 8;

  private static final double MILD_STIFFNESS = 1;

  /** The rates are never scaled down by more than this, whatever their slopes. */
  private static final double LEAST_MULTIPLIER = 1e-24;

  /** In search of the ignited state they go up to this, and come down by halves. */
  private static final double OVERDRIVE = 4096;

  private final LadderEquations equations;
  private final NodeValues start;

  /** The largest recent ratio of a step to the square of the one before. */
  private double curvature = FIRST_CURVATURE;

  private int iterations;

  LadderNewton(LadderEquations equations) {
    this.equations = equations;
    start = equations.newValues();
  }

  /** Newton's method alone. Each of these methods returns whether it converged. */
  boolean solve(double tolerance) {
    return solve(tolerance, 0, false);
  }

  /** If it fails, it leaves the values as they were. */
  private boolean solve(double tolerance, double inertia, boolean strict) {
    start.copyValues(equations.u);
    ShellRates rates = equations.rates;
    double last = 1;
    for (iterations = 1;
        iterations <= ITERATIONS + (rates.atTrace ? equations.ladder.nodes() : 0);
        iterations++) {
      boolean chord = iterations == 2 && inertia == 0 && chordWillDo(tolerance, last);
      double norm = chord ? equations.findChord() : equations.findStep(inertia, start);
      int unstable = equations.unstable;
      boolean stable =
          (strict || rates.local.network.firstLaw == 1) ? unstable == 0 : unstable % 2 == 0;
      // Beside a dead core an iterate is unstable without meaning it.
      if (!(norm >= 0 && (stable || (inertia == 0 && rates.atTrace)))) {
        break;
      }
      boolean damped = iterations > PATIENCE && iterations % 3 != 0 && norm > last / 2;
      equations.takeStep(damped ? CYCLE_DAMPING : 1);
      if (iterations > 1 && last < 1) {
        curvature = Math.max(CURVATURE_MEMORY * curvature, Math.min(1, norm / last) / last);
      }
      if (chord
          ? 2 * norm * norm <= tolerance * last
          : !damped && leavesLessThan(tolerance, norm)) {
        if (stable) {
          return true;
        }
        break;
      }
      last = norm;
    }
    equations.u.copyValues(start);
    return false;
  }

  /** After a step s the next is c s^2, and on the old factors that leaves 2 c^2 s^3. */
  private boolean chordWillDo(double tolerance, double first) {
    ShellRates rates = equations.rates;
    double bend = Math.max(LEAST_CURVATURE, curvature);
    return 2 * bend * bend * first * first * first <= tolerance
        && !rates.byTemperature
        && rates.local.traces.sharpSpecies.length == 0;
  }

  /** What is left after a step is of second order, but no better than a sharp species' change. */
  private boolean leavesLessThan(double tolerance, double norm) {
    return norm <= tolerance
        || equations.fieldChange < ROUNDING
        || (Math.max(LEAST_CURVATURE, curvature) * norm * norm <= tolerance
            && equations.sharpChange() * norm <= tolerance);
  }

  /** Newton's method, or else implicit Euler steps in time, as where a branch has ended. */
  boolean converge(double tolerance) {
    return solve(tolerance) || relax(tolerance);
  }

  private boolean relax(double tolerance) {
    Fields fields = equations.fields;
    double slowest = 1;
    for (int k = 0; k < fields.count; k++) {
      slowest = Math.max(slowest, fields.crossingTime(k) * fields.capacity(k));
    }
    double time = FIRST_TIME * slowest;
    for (int count = 0; count < TIME_STEPS; count++) {
      if (!solve(TIME_STEP_ERROR, 1 / time, count < STRICT_TIME_STEPS)) {
        time /= TIME_FACTOR;
        continue;
      }
      time *= iterations <= EASY_ITERATIONS ? TIME_FACTOR : 2;
      if (time > STEADY_TIME * slowest && solve(tolerance)) {
        return true;
      }
    }
    return false;
  }

  /**
   * From a pellet full of bulk fluid and its stiffness, turns the rates up from nearly nothing.
   * That finds the least converted state; turning them far up and back finds the most converted.
   */
  boolean start(double stiffness, boolean ignited, double tolerance) {
    boolean converged = true;
    double level = Math.max(LEAST_MULTIPLIER, MILD_STIFFNESS / stiffness);
    for (; converged && level < (ignited ? OVERDRIVE : 1); level *= STRIDE) {
      converged = passThrough(level);
    }
    for (level = OVERDRIVE; converged && ignited && level > 1; level /= 2) {
      converged = passThrough(level);
    }
    equations.rates.multiplier = 1;
    return converged && converge(tolerance);
  }

  private boolean passThrough(double multiplier) {
    equations.rates.multiplier = multiplier;
    return converge(ROUGH);
  }
}
