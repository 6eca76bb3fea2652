package org.thiele.pellet.internal.collocation;

import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.internal.solver.Catalyst;

/** Takes a pellet to the stable steady state that a real one would reach from where it is. */
final class BranchFollower {
  /** Good enough for a state that is only passed through. */
  static final double ROUGH = 1e-4;

  private static final int MAX_PASSES = 120;
  private static final int MAX_TIME_STEPS = 4000;

  final PelletEquations equations;
  final Newton newton;
  final MeshControl control;

  /** The times that Newton's method alone was not enough, as when the pellet changes branch. */
  int relaxations;

  private final Newton.Stability stable;
  private final double[] lowest;
  private final double[] state;

  BranchFollower(Catalyst catalyst, Surroundings around) {
    equations = new PelletEquations(catalyst, around);
    newton = new Newton(equations);
    control = new MeshControl(equations, catalyst.pellet.isPorous());
    stable = catalyst.network.reactions == 1 ? Newton.Stability.STRICT : Newton.Stability.EVEN;
    lowest = new double[around.state.length];
    state = new double[lowest.length];
  }

  /** Turns the rates up from nearly nothing, which finds the least converted state. */
  void startExtinguished(double multiplier) {
    double start = Math.max(1e-24, 0.5 / flood());
    for (double level = start; level < multiplier; level *= 6) {
      equations.rates.multiplier = level;
      converge(ROUGH);
    }
    equations.rates.multiplier = multiplier;
  }

  /** Turns the rates down from far past film control, which finds the most converted state. */
  void startIgnited() {
    double top = Math.max(16, controlledLevel(flood()));
    startExtinguished(top);
    for (double level = top; level > 1; level /= 2) {
      equations.rates.multiplier = level;
      converge(ROUGH);
    }
    equations.rates.multiplier = 1;
  }

  /** A multiplier at which the pores control, and the film too if there is one. */
  double controlledLevel(double stiffness) {
    Fields fields = equations.fields;
    double biot = 0;
    for (int k = 0; k < fields.count; k++) {
      double film = fields.filmResistance[fields.key[k]] * fields.conductance[k];
      biot = Math.max(biot, film > 0 ? Math.min(1e3, 1 / film) : 0);
    }
    return Math.min(1e24, 1e3 * (1 + biot) * (1 + biot) / stiffness);
  }

  /** Fills the pellet with bulk fluid, and returns about the square of its largest modulus. */
  double flood() {
    control.reset();
    NodeRates rates = equations.rates;
    Fields fields = equations.fields;
    rates.multiplier = 1;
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

  /** Solves on the present mesh, if Newton's method alone can. */
  boolean polish(double tolerance) {
    return newton.solve(tolerance, 0, stable) && newton.iterations == 1;
  }

  /** Solves, and adapts keys and mesh, until the mean rates are within the tolerance. */
  void converge(double tolerance) {
    control.coarsen(tolerance);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (!newton.solve(tolerance, 0, stable)) {
        relax(tolerance);
      }
      if (!(pass < 4 && improveKeys()) && !control.refine(tolerance)) {
        return;
      }
    }
    throw new ConvergenceException("the mesh inside the pellet did not settle");
  }

  private boolean improveKeys() {
    Fields fields = equations.fields;
    Profile profile = equations.profile;
    if (fields.needed.length == fields.count && fields.count == 1) {
      return false;
    }
    fields.expand(fields.needed, equations.rates.offsets, profile.values, 0, lowest);
    fields.expand(
        fields.needed,
        equations.rates.offsets,
        profile.values,
        profile.size() - fields.count,
        state);
    for (int j : fields.needed) {
      lowest[j] = Math.min(lowest[j], state[j]);
    }
    if (!fields.areIllChosen(equations.around, lowest)) {
      return false;
    }
    int[] keys = fields.choose(equations.around, lowest);
    if (keys.length != fields.count) {
      return false;
    }
    equations.rekey(keys);
    return true;
  }

  /** Implicit Euler steps in time, each short enough to keep the direction of any runaway. */
  private void relax(double tolerance) {
    relaxations++;
    double slowest = Double.MIN_NORMAL;
    for (int k = 0; k < equations.fields.count; k++) {
      if (equations.fields.key[k] != equations.around.heat) {
        slowest = Math.max(slowest, equations.fields.crossingTime(k));
      }
    }
    double time = 0.1 * slowest;
    for (int count = 0; count < MAX_TIME_STEPS && time > 1e-40 * slowest; count++) {
      if (!newton.solve(
          ROUGH, 1 / time, count < MAX_TIME_STEPS / 10 ? Newton.Stability.STRICT : stable)) {
        time /= 4;
        continue;
      }
      time *= newton.iterations <= 3 ? 4 : 2;
      if (time > 10 * slowest && newton.solve(tolerance, 0, stable)) {
        return;
      }
      time = Math.min(time, 1e9 * slowest);
      if (!control.refine(ROUGH)) {
        control.coarsen(ROUGH);
      }
    }
    throw new ConvergenceException("the pellet's balances did not converge");
  }
}
