package org.thiele.pellet.internal.collocation;

import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.shared.rates.LocalRates;

/**
 * Corrects one node after a Newton step by solving its own balance again, with one reaction's true
 * rate r in place of the tangent's: t = r(u + t e) - r_tangent, where e is what a unit of the
 * reaction changes at the node while its neighbours stay. That is Newton's method in u - r e, in
 * which both the concentrations and the rate have bounded slopes.
 */
final class NodeBalance {
  /** The relative accuracy of every species; the next Newton step does the rest. */
  private static final double ACCURACY = 0.03;

  /** Enough to reach the last digit. */
  private static final int MAX_BISECTIONS = 60;

  private final PelletEquations equations;
  private final Fields fields;
  private final NodeRates rates;
  private final LocalRates local;
  private final boolean porous;
  private final double[] offsets;

  /** By field and by variable: e. */
  private final double[] push;

  private final double[] direction;

  /** The variables and then t: at the two ends of the bracket, and between them. */
  private final double[] near;

  private final double[] far;
  private final double[] trial;
  private final int extent;

  NodeBalance(PelletEquations equations, boolean porous) {
    this.equations = equations;
    this.porous = porous;
    fields = equations.fields;
    rates = equations.rates;
    local = rates.local;
    extent = rates.offsets.length;
    offsets = new double[extent];
    direction = new double[extent];
    push = new double[fields.count];
    near = new double[extent + 1];
    far = new double[extent + 1];
    trial = new double[extent + 1];
  }

  /** Takes the part of reaction i's mean rate that the step's tangent gives the node. */
  void solve(int node, int i, double tangent) {
    Profile profile = equations.profile;
    fields.offsets(fields.needed, profile.bulk, profile.flux, offsets);
    System.arraycopy(profile.bulk, 0, near, 0, extent);
    fields.expand(fields.needed, offsets, profile.values, node * fields.count, near);
    near[extent] = 0;
    aim(node, i);
    equations.budget.spend(1);
    // A rate that falls as its reaction advances has the root between no t and this one.
    double excess = part(node, i, near) - tangent;
    System.arraycopy(near, 0, far, 0, extent);
    far[extent] = excess;
    for (int v : fields.needed) {
      far[v] += excess * direction[v];
    }
    if (widest() < 0 || !((part(node, i, far) - tangent - excess) * excess <= 0)) {
      return;
    }
    for (int count = 0, j = widest(); j >= 0 && count < MAX_BISECTIONS; count++, j = widest()) {
      halve(j, count == 0);
      boolean shortOf = (part(node, i, trial) - tangent - trial[extent]) * excess > 0;
      System.arraycopy(trial, 0, shortOf ? near : far, 0, trial.length);
    }
    for (int k = 0; near[extent] != 0 && k < fields.count; k++) {
      int j = fields.key[k];
      int at = node * fields.count + k;
      boolean known = j == equations.around.heat || local.network.isRelevant(j);
      profile.values[at] = known ? near[j] : profile.values[at] + near[extent] * push[k];
      profile.flux[k] += porous ? 0 : near[extent] * push[k] / fields.filmResistance[j];
    }
  }

  private void aim(int node, int i) {
    int m = fields.count;
    Mesh mesh = equations.mesh;
    for (int v : fields.needed) {
      direction[v] = 0;
    }
    for (int k = 0; k < m; k++) {
      double film = fields.filmResistance[fields.key[k]];
      double conductance =
          fields.conductance[k] * mesh.nodeStiffness(node)
              + (node == mesh.nodes() - 1 ? 1 / film : 0);
      push[k] = fields.coefficient[i * m + k] / conductance;
      for (int v : fields.needed) {
        direction[v] +=
            push[k] * (fields.byField[v * m + k] + (porous ? 0 : fields.byFlux[v * m + k] / film));
      }
    }
  }

  private double part(int node, int i, double[] state) {
    local.values(state);
    return rates.multiplier * rates.shares(i)[node] * local.rate[i];
  }

  /** The species that differs most across the bracket, if that is by more than the accuracy. */
  private int widest() {
    int widest = -1;
    double most = ACCURACY;
    for (int j : fields.needed) {
      if (j != equations.around.heat) {
        double least = near[j] * far[j] > 0 ? Math.min(Math.abs(near[j]), Math.abs(far[j])) : 0;
        double width = Math.abs(far[j] - near[j]) / (least + local.traces.level[j]);
        widest = width > most ? j : widest;
        most = Math.max(most, width);
      }
    }
    return widest;
  }

  /** Sets the trial halfway in the logarithm of a species, or at first just beside the near end. */
  private void halve(int j, boolean first) {
    double trace = local.traces.level[j];
    double from = stretched(near[j] / trace);
    double span = stretched(far[j] / trace) - from;
    double level = trace * Math.sinh(from + (first ? Math.copySign(ACCURACY / 2, span) : span / 2));
    // From the nearer end, so that a tiny value is not the difference of two large ones.
    double[] end = Math.abs(level - near[j]) < Math.abs(level - far[j]) ? near : far;
    double t = (level - end[j]) / direction[j];
    System.arraycopy(end, 0, trial, 0, trial.length);
    for (int v : fields.needed) {
      trial[v] += t * direction[v];
    }
    trial[extent] += t;
    trial[j] = level;
  }

  /** The inverse of sinh: linear under the trace, and logarithmic above it. */
  private static double stretched(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
  }
}
