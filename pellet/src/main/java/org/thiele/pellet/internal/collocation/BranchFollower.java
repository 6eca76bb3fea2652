package org.thiele.pellet.internal.collocation;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.rates.Network;

/** Takes a pellet to the stable steady state that a real one would reach from where it is. */
final class BranchFollower {

  /** The budget of one solve, in changes of the mesh, the keys or the traces. */
  private static final int MAX_PASSES = 120;

  /** Keys may change only in the first passes, so that two choices cannot take turns for ever. */
  private static final int KEY_PASSES = 4;

  /** After a merge that had to be undone, so many solves try none. */
  private static final int REST = 8;

  /** The factor by which a cold start turns the rates up, and that of a second attempt. */
  private static final double STRIDE = 6;

  private static final double CAREFUL_STRIDE = 1.7;

  /**
   * In search of the ignited state the rates go up at least so far, unless the film starves them.
   */
  private static final double LEAST_OVERDRIVE = 16;

  /** The film limits a reaction if it leaves under this share of a reactant. */
  private static final double STARVED = 1e-2;

  /** A state whose rates are within this of the last ones is on their branch. */
  private static final double SAME_BRANCH = 0.3;

  /** The rates are never scaled up or down by more than this, whatever their slopes. */
  private static final double WIDEST_MULTIPLE = 1e24;

  /** At this square of the modulus a pellet is so near the fluid that a flat guess converges. */
  private static final double MILD_STIFFNESS = 0.5;

  /** A film of a larger Biot number than this has no steady states of its own to find. */
  private static final double LARGEST_BIOT = 1e3;

  /** The square of a modulus that is far past every fold, for a pellet with no film. */
  private static final double CONTROLLING_STIFFNESS = 1e3;

  /** In fluid that has moved less than this, the mesh and the keys need no second look. */
  private static final double SAME_FLUID = 1e-4;

  /** In fluid that has moved less than this, a modulus has changed by less than a quarter. */
  private static final double NEAR_FLUID = 0.3;

  /**
   * The tolerance of a smooth pellet on its way up, until it is so near the end that a fold could
   * be misplaced.
   */
  private static final double PASSING = 3e-3;

  private static final double NEAR_END = 0.9;

  final PelletEquations equations;
  final Newton newton;
  final MeshControl control;
  final Softening softening;
  final Sensitivity sensitivity;
  final @Nullable Blending blending;

  /** The times that Newton's method alone was not enough, as when the pellet changes branch. */
  int relaxations;

  private double stride = STRIDE;

  /** The solves that are still to go without a merge. */
  private int rest;

  private final Newton.Stability stable;
  private final Recovery recovery;

  BranchFollower(Catalyst catalyst, Surroundings around) {
    equations = new PelletEquations(catalyst, around);
    control = new MeshControl(equations, catalyst.pellet.isPorous());
    newton = new Newton(equations, control, catalyst.pellet.isPorous());
    stable = catalyst.network.firstLaw == 1 ? Newton.Stability.STRICT : Newton.Stability.EVEN;
    sensitivity = new Sensitivity(equations, newton.fronts);
    softening = new Softening(equations);
    Margins margins = equations.margins;
    blending = margins == null ? null : new Blending(equations, margins, control);
    recovery = new Recovery(equations, newton, control, softening, blending, stable);
  }

  /** Finds the most or the least converted state, from nothing. */
  void start(boolean ignited, double tolerance) {
    if (ignited) {
      startIgnited();
    } else {
      startExtinguished(1);
    }
    converge(tolerance);
  }

  /**
   * After a failure, starts from nothing by another way. Given the last rates, it ends on the
   * branch that is nearer to them.
   */
  void startAgain(double @Nullable [] last, boolean ignited, double tolerance) {
    equations.budget.allow(Budget.STATE);
    stride = last == null ? CAREFUL_STRIDE : STRIDE;
    newton.persists = true;
    try {
      if (last == null) {
        start(ignited, tolerance);
      } else {
        startNear(last, tolerance);
      }
    } finally {
      stride = STRIDE;
      newton.persists = false;
    }
  }

  /** Finds whichever of those two states is nearer to some mean rates. */
  void startNear(double[] last, double tolerance) {
    start(false, tolerance);
    double miss = distanceFrom(last);
    if (miss > SAME_BRANCH && !isIgnitedNearer(last, miss, tolerance)) {
      equations.budget.allow(Budget.STATE);
      start(false, tolerance);
    }
  }

  private boolean isIgnitedNearer(double[] last, double miss, double tolerance) {
    try {
      start(true, tolerance);
      return distanceFrom(last) <= miss;
    } catch (ConvergenceException lost) {
      // The state that was found stands, and the march reports a jump if it is one.
      return false;
    }
  }

  private double distanceFrom(double[] last) {
    NodeRates rates = equations.rates;
    double largest = 0;
    for (int i = 0; i < last.length; i++) {
      double size = Math.max(rates.gross[i], Math.abs(last[i]));
      largest = Math.max(largest, Math.abs(rates.mean[i] - last[i]) / size);
    }
    return largest;
  }

  /** Turns the rates up from nearly nothing, which finds the least converted state. */
  void startExtinguished(double multiplier) {
    double start = Math.max(1 / WIDEST_MULTIPLE, MILD_STIFFNESS / flood());
    for (double level = start; level < multiplier; level *= stride) {
      equations.rates.multiplier = level;
      boolean delicate =
          newton.persists || equations.rates.isAtTrace() || equations.rates.local.traces.anyRises();
      converge(delicate || level > NEAR_END * multiplier ? Recovery.ROUGH : PASSING);
    }
    equations.rates.multiplier = multiplier;
  }

  /** Turns the rates down from far past film control, which finds the most converted state. */
  private void startIgnited() {
    double top = Math.max(LEAST_OVERDRIVE, controlledLevel(flood()));
    startExtinguished(1);
    double level = 1;
    while (level < top && !isStarvedByFilm()) {
      level *= stride;
      equations.rates.multiplier = level;
      converge(Recovery.ROUGH);
    }
    for (level /= 2; level > 1; level /= 2) {
      equations.rates.multiplier = level;
      converge(Recovery.ROUGH);
    }
    equations.rates.multiplier = 1;
  }

  /**
   * Whether the film alone limits every reaction, or one utterly: faster rates would add nothing.
   */
  private boolean isStarvedByFilm() {
    Network network = equations.rates.local.network;
    boolean all = true;
    for (int i = 0; i < network.firstLaw; i++) {
      double left = 1;
      for (int j : network.reacting) {
        if (network.coefficients[i][j] < 0 && equations.around.state[j] > 0) {
          left = Math.min(left, equations.peak(j) / equations.around.state[j]);
        }
      }
      if (left < STARVED * STARVED) {
        return true;
      }
      all &= left < STARVED;
    }
    return all;
  }

  /** A multiplier at which the pores control, and the film too if there is one. */
  double controlledLevel(double stiffness) {
    Fields fields = equations.fields;
    double biot = 0;
    for (int k = 0; k < fields.count; k++) {
      double film = fields.filmResistance[fields.key[k]] * fields.conductance[k];
      biot = Math.max(biot, film > 0 ? Math.min(LARGEST_BIOT, 1 / film) : 0);
    }
    return Math.min(WIDEST_MULTIPLE, CONTROLLING_STIFFNESS * (1 + biot) * (1 + biot) / stiffness);
  }

  /** Fills the pellet with bulk fluid, and returns about the square of its largest modulus. */
  double flood() {
    control.reset();
    NodeRates rates = equations.rates;
    Fields fields = equations.fields;
    rates.multiplier = 1;
    softening.aim(Recovery.ROUGH);
    if (!rates.evaluate(equations.profile, true)) {
      throw new ConvergenceException("a rate is not finite at the fluid's state");
    }
    int m = fields.count;
    double largest = 0;
    for (int k = 0; k < m; k++) {
      double use = 0;
      double slope = 0;
      double feedback = 0;
      for (int i = 0; i < rates.reactions; i++) {
        double nu = fields.coefficient[i * m + k];
        use -= nu * rates.mean[i];
        for (int node = 0; nu != 0 && node < equations.mesh.nodes(); node++) {
          slope +=
              rates.dependsOnField[i * m + k] ? Math.abs(nu * rates.byField[i * m + k][node]) : 0;
          feedback +=
              rates.dependsOnFlux[i * m + k] ? Math.abs(nu * rates.byFlux[i * m + k][node]) : 0;
        }
      }
      largest =
          Math.max(
              largest,
              Math.max(slope, use / equations.scale(k)) * fields.crossingTime(k) + feedback);
    }
    return largest;
  }

  /** Returns whether the ramps of the switches have changed, so that a solve has to follow. */
  boolean adaptsRamps(double tolerance) {
    return blending != null && blending.adapt(tolerance);
  }

  /** Solves, and adapts keys and mesh, until the mean rates are within the tolerance. */
  void converge(double tolerance) {
    converge(tolerance, null);
  }

  /** The same from a predictor's guess, which may have to be taken back. */
  void converge(double tolerance, @Nullable Predictor predictor) {
    double movement = predictor == null ? Double.POSITIVE_INFINITY : predictor.movement();
    boolean merged =
        movement > SAME_FLUID
            && --rest < 0
            && (predictor == null ? control.coarsen(tolerance) : control.thinOut(tolerance));
    softening.aim(tolerance);
    boolean recovered = false;
    if (blending != null) {
      blending.aim(tolerance);
    }
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      boolean follows = pass == 0 && !merged;
      if (!newton.follow(tolerance, follows ? movement : Double.POSITIVE_INFINITY, stable)
          && !(predictor != null && predictor.retreat() && newton.solve(tolerance, 0, stable))) {
        if (blending != null && blending.retreats()) {
          continue;
        }
        relaxations++;
        recovery.recover(tolerance, recovered);
        recovered = true;
      }
      if (adaptsRamps(tolerance)) {
        continue;
      }
      boolean slight =
          pass == 0
              && !equations.isSwitching()
              && !recovered
              && movement < NEAR_FLUID
              && newton.iterations <= 1
              && !equations.rates.isAtTrace();
      if ((movement <= SAME_FLUID && newton.iterations == 0)
          || (slight && control.hasSlack(tolerance))) {
        return;
      }
      if (!(pass < KEY_PASSES && equations.improveKeys())
          && !softening.tighten(tolerance)
          && !control.refine(tolerance)) {
        return;
      }
      rest = merged ? REST : rest;
    }
    throw new ConvergenceException("the mesh inside the pellet did not settle");
  }
}
