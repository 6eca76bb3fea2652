package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import org.thiele.pellet.internal.formula.FunctionSet;
import org.thiele.pellet.internal.rates.LocalRates;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.internal.solver.Catalyst;

/** The rates at every node of a profile, their derivatives by the unknowns, and their sums. */
final class NodeRates {
  /** The relative rounding error of a concentration, with a margin. */
  private static final double ROUNDING = 2e-14;

  final LocalRates local;
  final int reactions;
  final boolean[] homogeneous;

  /** By node and reaction: the rate without the activity, and its rounding error. */
  double[] rate = new double[0];

  double[] noise = new double[0];

  /** By node and reaction: the share of the pellet's volume or activity, times the multiplier. */
  double[] weight = new double[0];

  /** By node, reaction and field: the weighted rate's derivative by the field and by its flux. */
  double[] byField = new double[0];

  double[] byFlux = new double[0];

  /** By reaction: the mean rate, and the mean of its magnitude plus a negligible rate. */
  final double[] mean;

  final double[] gross;

  /** The part of each variable that is the same at every node. */
  final double[] offsets;

  /** Multiplies every rate: continuation turns it up or down. */
  double multiplier = 1;

  private final Fields fields;
  private final Mesh mesh;

  private final double[] state;
  private final double[] negligible;

  NodeRates(Catalyst catalyst, Fields fields, Mesh mesh) {
    this.fields = fields;
    this.mesh = mesh;
    local = catalyst.newRates();
    homogeneous = catalyst.homogeneous;
    reactions = catalyst.network.reactions;
    mean = new double[reactions];
    gross = new double[reactions];
    negligible = new double[reactions];
    state = new double[catalyst.network.species + 1];
    offsets = new double[state.length];
  }

  /** Takes up new surroundings. A rate that moves no key by 1e-9 of its scale is negligible. */
  void settle(Surroundings around) {
    local.settle(around);
    System.arraycopy(around.state, 0, state, 0, state.length);
    Arrays.fill(negligible, Double.MAX_VALUE);
    for (int k = 0; k < fields.count; k++) {
      int j = fields.key[k];
      double flux =
          1e-9
              * (j == around.heat ? around.state[j] : around.reference[j])
              / fields.crossingTime(k);
      for (int i = 0; i < reactions; i++) {
        if (fields.coefficient[i * fields.count + k] != 0 && flux < negligible[i]) {
          negligible[i] = flux;
        }
      }
    }
  }

  /** Returns false if some rate is not finite. */
  boolean evaluate(Profile profile, boolean slopes) {
    int nodes = mesh.nodes();
    int m = fields.count;
    if (rate.length < nodes * reactions) {
      rate = new double[2 * nodes * reactions];
      noise = new double[rate.length];
      weight = new double[rate.length];
      byField = new double[rate.length * m];
      byFlux = new double[rate.length * m];
    }
    fields.offsets(fields.needed, profile.bulk, profile.flux, offsets);
    for (int node = 0; node < nodes; node++) {
      fields.expand(fields.needed, offsets, profile.values, node * m, state);
      if (slopes) {
        local.gradients(state, fields.thermal);
        differentiate(node);
      } else {
        local.values(state);
      }
      for (int i = 0; i < reactions; i++) {
        rate[node * reactions + i] = local.rate[i];
      }
    }
    boolean finite = true;
    for (int i = 0; i < reactions; i++) {
      double sum = 0;
      double size = 0;
      for (int at = i; at < nodes * reactions; at += reactions) {
        sum += weight[at] * rate[at];
        size += weight[at] * Math.abs(rate[at]);
      }
      mean[i] = sum;
      gross[i] = size + negligible[i];
      finite &= Double.isFinite(size);
    }
    return finite;
  }

  private void differentiate(int node) {
    int m = fields.count;
    int heat = state.length - 1;
    FunctionSet pattern = local.network.rates;
    for (int i = 0; i < reactions; i++) {
      int at = node * reactions + i;
      int from = pattern.rowStart[i];
      int to = pattern.rowStart[i + 1];
      double w = multiplier * (homogeneous[i] ? mesh.nodeVolume[node] : mesh.nodeActivity[node]);
      double thermal = local.thermalSlope[i];
      double size = Math.abs(thermal) * state[heat];
      for (int e = from; e < to; e++) {
        int j = pattern.column[e];
        size += Math.abs(local.gradient[e]) * (Math.abs(state[j]) + Math.abs(offsets[j]));
      }
      weight[at] = w;
      noise[at] = ROUNDING * size;
      for (int k = 0; k < m; k++) {
        double field = thermal * fields.byField[heat * m + k];
        double flux = thermal * fields.byFlux[heat * m + k];
        for (int e = from; e < to; e++) {
          field += local.gradient[e] * fields.byField[pattern.column[e] * m + k];
          flux += local.gradient[e] * fields.byFlux[pattern.column[e] * m + k];
        }
        byField[at * m + k] = w * field;
        byFlux[at * m + k] = w * flux;
      }
    }
  }

  /**
   * Moves the mean rates by a Newton step, to first order. Returns the largest relative change of a
   * reaction's rates over the pellet, rounding errors aside.
   */
  double advance(double[] step) {
    int m = fields.count;
    int nodes = mesh.nodes();
    double largest = 0;
    for (int i = 0; i < reactions; i++) {
      double net = 0;
      double size = 0;
      for (int node = 0, at = i; node < nodes; node++, at += reactions) {
        double change = 0;
        for (int k = 0; k < m; k++) {
          change +=
              byField[at * m + k] * step[node * m + k] + byFlux[at * m + k] * step[nodes * m + k];
        }
        net += change;
        double clear = Math.abs(change) - weight[at] * noise[at];
        size += clear > 0 ? clear : 0;
      }
      mean[i] += net;
      largest = Math.max(largest, Double.isFinite(net) ? size / (gross[i] + size) : Double.NaN);
    }
    return largest;
  }
}
