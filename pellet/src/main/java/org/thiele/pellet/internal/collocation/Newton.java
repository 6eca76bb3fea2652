package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on the pellet's balances, keeping the factors for as long as they contract well.
 * {@link Fronts} move the mesh, and the {@link StepLimiter} guards each step.
 */
final class Newton {
  /** Which steady states may be approached, judged by the count of negative pivots. */
  enum Stability {
    /** No unstable mode on any part of the pellet. */
    STRICT,
    /** An even count: in a network, a part may be unstable while the whole is not. */
    EVEN,
    ANY;

    boolean admits(int unstable) {
      return this == ANY || (this == STRICT ? unstable == 0 : unstable % 2 == 0);
    }
  }

  /** One more equation, for which the rates' multiplier becomes an unknown. */
  interface Constraint {
    /** The equation's residual at the present profile. */
    double miss();

    /** How much a step, with these shifts of the fronts, lowers the residual. */
    double effectOf(double[] step, double[] shifts, double logMultiplier);
  }

  /** Newton's method needs a handful, and after this many another way is cheaper. */
  private static final int ITERATIONS = 30;

  /** The edge of a dead core that is no front yet moves by only a few nodes an iteration. */
  private static final int ITERATIONS_WITH_CORE = 80;

  /** Steps that have to be cut to this share are not leading anywhere. */
  private static final double LEAST_DAMPING = 1e-3;

  /** The derivatives of the mean rates are about as far off as the factors are old. */
  private static final double OLDEST_FOR_DERIVATIVES = 1e-3;

  /** With old factors the next ratio of steps may be this many times the last. */
  private static final double CONTRACTION_MARGIN = 10;

  /** The least curvature assumed, and the share of an observed one that the next solve recalls. */
  private static final double LEAST_CURVATURE = 0.1;

  private static final double CURVATURE_MEMORY = 0.7;

  /** Under a constraint, a step larger than this has left the curve. */
  private static final double ASTRAY = 2;

  /**
   * Where several species run out in one element, the iterates can cycle among their ramps. Small
   * steps that have not halved in so many iterations do, and that element is then split.
   */
  private static final int PATIENCE = 8;

  /** After this many, some species that runs out may be no key, and lost in rounding. */
  private static final int REKEY_PATIENCE = 3;

  /** After this many, two steps in three are cut to this share, which breaks most cycles. */
  private static final int DAMPING_PATIENCE = 4;

  private static final double CYCLE_DAMPING = 0.4;

  /** Only steps under this size are taken for such a cycle; larger ones are still on their way. */
  private static final double SMALL_CYCLE = 0.03;

  /** The curvature assumed before any is seen: high, so that a first solve takes a second step. */
  private static final double FIRST_CURVATURE = 10;

  /** After so many splits in one solve, the mesh is not the cause. */
  private static final int MAX_SPLITS = 8;

  /** A switch that has to pass more nodes than this along the bed is quicker found by widening. */
  private static final int MAX_STOPS = 8;

  final Fronts fronts;

  /** The factorisations of the last solve, and the unstable modes that the last of them showed. */
  int iterations;

  int unstable;

  /** Whether to go on correcting nodes when the iteration has stalled. */
  boolean persists;

  private final PelletEquations equations;
  private final MeshControl control;
  private final StepLimiter limiter;
  private final Ageing ageing;
  private final Profile start;
  private final double[] shifts;
  private final double[] shiftsByMultiplier;
  private double[] byMultiplier = new double[0];

  private boolean cycles;
  private int stopsLeft;

  /** How far the pellet has moved since its matrix was factored; infinite if that is of no use. */
  private double age = Double.POSITIVE_INFINITY;

  /** The largest recent ratio of a second step to the square of the first. */
  private double curvature = FIRST_CURVATURE;

  Newton(PelletEquations equations, MeshControl control, boolean porous) {
    this.equations = equations;
    this.control = control;
    fronts = new Fronts(equations, control);
    limiter = new StepLimiter(equations, porous);
    ageing = Ageing.of(equations.fields.count);
    start = equations.newProfile();
    shifts = fronts.newShifts();
    shiftsByMultiplier = fronts.newShifts();
  }

  /**
   * Solves for a steady state, or with a positive inertia for one step in time; else moves nothing.
   */
  boolean solve(double tolerance, double inertia, Stability stability) {
    discardFactors();
    stopsLeft = Integer.MAX_VALUE;
    return solve(tolerance, inertia, stability, null);
  }

  /**
   * Solves for a steady state in fluid that has moved so far since the last solve, which was on the
   * same mesh. It starts on the old factors if they are young enough.
   */
  boolean follow(double tolerance, double movement, Stability stability) {
    age += movement;
    if (equations.rates.isAtTrace()
        || equations.isSwitching()
        || fronts.count > 0
        || (equations.rates.byTemperature && age > OLDEST_FOR_DERIVATIVES)) {
      discardFactors();
    }
    stopsLeft = Double.isFinite(movement) ? MAX_STOPS : Integer.MAX_VALUE;
    return solve(tolerance, 0, stability, null);
  }

  /** To be called when the profile has been replaced. */
  void discardFactors() {
    age = Double.POSITIVE_INFINITY;
  }

  /** Solves for the profile and the multiplier together, by block elimination. */
  boolean solve(double tolerance, Constraint constraint) {
    discardFactors();
    stopsLeft = Integer.MAX_VALUE;
    return solve(tolerance, 0, Stability.ANY, constraint);
  }

  private boolean solve(
      double tolerance, double inertia, Stability stability, @Nullable Constraint constraint) {
    start.copy(equations.profile);
    fronts.locate();
    for (int splits = 0; ; splits++) {
      if (iterate(tolerance, inertia, stability, constraint)) {
        return true;
      }
      if (!cycles || splits == MAX_SPLITS || !control.splitAt(equations.rates.restlessNode)) {
        break;
      }
      discardFactors();
      fronts.locate();
    }
    equations.load(start);
    return false;
  }

  private boolean iterate(
      double tolerance, double inertia, Stability stability, @Nullable Constraint constraint) {
    int limit =
        equations.rates.local.traces.sharpSpecies.length > 0 ? ITERATIONS_WITH_CORE : ITERATIONS;
    boolean fresh = !(age < ageing.oldest());
    boolean second = false;
    double last = 1;
    double best = Double.POSITIVE_INFINITY;
    int bestIteration = 0;
    cycles = false;
    for (iterations = 0; iterations < limit && !cycles; ) {
      if (!(fresh ? factor(inertia, stability) : equations.assemble(false, inertia, start))) {
        return false;
      }
      equations.matrix.solve(equations.step);
      boolean moves = fresh && fronts.count > 0 && shift(tolerance, constraint != null);
      double logChange = constraint == null ? 0 : constrain(constraint, moves);
      double norm = Math.max(equations.measureStep(), Math.abs(logChange));
      norm = moves ? Math.max(norm, fronts.propose(shifts)) : norm;
      if (constraint != null && equations.rates.local.traces.sharpSpecies.length == 0) {
        // The step's size leaves out the flux. Beside a front the miss is too noisy to count.
        norm = Math.max(norm, Math.abs(constraint.miss()));
      }
      if (!fresh && norm > ageing.useless() * last) {
        fresh = true;
        continue;
      }
      limiter.inspect();
      limiter.damping = moves ? Math.min(limiter.damping, fronts.damping) : limiter.damping;
      if (!(limiter.damping > LEAST_DAMPING && (constraint == null ? norm >= 0 : norm < ASTRAY))) {
        return false;
      }
      if (limiter.stopsAtRamp()) {
        // However short, a step that brings a node onto a ramp is progress.
        bestIteration = iterations;
        if (--stopsLeft < 0) {
          return false;
        }
      }
      if (iterations - bestIteration > DAMPING_PATIENCE && iterations % 3 != 0) {
        limiter.damping *= CYCLE_DAMPING;
      }
      // One reaction at a time can misjudge a node where two fast ones share a species.
      limiter.take(
          persists
              || equations.rates.local.network.firstLaw == 1
              || iterations - bestIteration < REKEY_PATIENCE);
      if (moves) {
        fronts.move(limiter.damping);
      }
      equations.rates.multiplier *= constraint == null ? 1 : Math.exp(limiter.damping * logChange);
      age += norm;
      if (second && !fresh) {
        curvature = Math.max(CURVATURE_MEMORY * curvature, norm / (last * last));
      }
      if (limiter.damping == 1 && norm * contraction(fresh, moves, norm, last) <= tolerance) {
        return stability.admits(unstable);
      }
      second = fresh && iterations == 1;
      // On a ramp the derivatives by the bulk are differences of huge slopes, which must be alike.
      fresh =
          moves
              || equations.isSwitching()
              || constraint != null
              || Math.max(norm, limiter.change) > ageing.largestStep()
              || (!fresh && norm > ageing.slow() * last);
      last = norm;
      if (norm < best / 2) {
        best = norm;
        bestIteration = iterations;
      }
      if (inertia == 0 && constraint == null && iterations - bestIteration == REKEY_PATIENCE) {
        fresh |= equations.improveKeys();
      }
      cycles = iterations - bestIteration > PATIENCE && best < SMALL_CYCLE;
    }
    return false;
  }

  private boolean factor(double inertia, Stability stability) {
    if (!fronts.assemble(inertia, start)) {
      return false;
    }
    iterations++;
    age = 0;
    equations.matrix.factor(equations.fields, equations.deadElements());
    unstable = fronts.respond();
    // Beside a dead core an iterate is unstable without meaning it.
    return stability.admits(unstable) || (inertia == 0 && equations.rates.isAtTrace());
  }

  /** Lets the fronts follow the step, unless it is small without; returns whether they do. */
  private boolean shift(double tolerance, boolean constrained) {
    if (!constrained
        && (!fronts.areMovedBy(equations.step) || equations.measureStep() <= tolerance)) {
      return false;
    }
    fronts.follow(equations.step, shifts);
    return true;
  }

  /** Adds what a change of the multiplier does to the step, and returns that change's logarithm. */
  private double constrain(Constraint constraint, boolean moves) {
    double[] step = equations.step;
    byMultiplier = byMultiplier.length < step.length ? new double[step.length] : byMultiplier;
    equations.sources(byMultiplier);
    equations.matrix.solve(byMultiplier);
    if (moves) {
      fronts.follow(byMultiplier, shiftsByMultiplier);
    } else {
      Arrays.fill(shifts, 0);
      Arrays.fill(shiftsByMultiplier, 0);
    }
    double change =
        (constraint.miss() - constraint.effectOf(step, shifts, 0))
            / constraint.effectOf(byMultiplier, shiftsByMultiplier, 1);
    for (int at = 0; at < equations.profile.size() + equations.fields.count; at++) {
      step[at] += change * byMultiplier[at];
    }
    for (int f = 0; f < shifts.length; f++) {
      shifts[f] += change * shiftsByMultiplier[f];
    }
    return change;
  }

  /**
   * The share of a step that is expected to be left after it: second order after a fresh one, but
   * no better than the relative change of a sharp species, and unknown if the mesh has moved.
   */
  private double contraction(boolean fresh, boolean moved, double norm, double last) {
    double smooth =
        fresh
            ? Math.max(LEAST_CURVATURE, curvature) * norm
            : CONTRACTION_MARGIN * staleRatio(norm, last);
    return moved ? 1 : Math.min(1, Math.max(smooth, limiter.change));
  }

  /** The last ratio of steps, or before there is one what the factors' age suggests. */
  private double staleRatio(double norm, double last) {
    return iterations == 0 && last == 1 ? Math.max(1, curvature) * age : norm / last;
  }
}
