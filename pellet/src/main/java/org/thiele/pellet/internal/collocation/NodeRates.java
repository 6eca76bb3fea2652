package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.RateBatch;

/** The rates at every node of a profile, their derivatives by the unknowns, and their sums. */
final class NodeRates {
  /** The relative rounding error of a concentration, with a margin. */
  private static final double ROUNDING = 2e-14;

  final LocalRates local;
  final int reactions;
  final boolean[] homogeneous;

  /** By reaction and node: the rate law's value, its rounding error, and its part of the mean. */
  final double[][] rate;

  final double[][] noise;
  final double[][] weighted;

  /** At {@code reaction * fields + field}, by node: that part's slope by the field and its flux. */
  final double[][] byField;

  final double[][] byFlux;

  /** Whether those hold anything. */
  final boolean[] dependsOnField;

  final boolean[] dependsOnFlux;

  /** By reaction: the mean rate, and the mean of its magnitude plus a negligible rate. */
  final double[] mean;

  final double[] gross;

  /** By reaction: what the step last measured adds to its mean rate. */
  final double[] meanChange;

  /** The part of each variable that is the same at every node. */
  final double[] offsets;

  /** Multiplies every rate: continuation turns it up or down. */
  double multiplier = 1;

  /** By species: a higher trace that stands in for its own, or 0; see {@link Softening}. */
  final double[] softTrace;

  /** The node whose rate the step last measured changes most. */
  int restlessNode;

  /** Whether slopes by T are wanted even if the pellet is isothermal. */
  boolean byTemperature;

  private boolean atTrace;
  private final Fields fields;
  private final Mesh mesh;
  private final RateBatch batch;
  private final FunctionSet pattern;
  private final double[] scale;
  private final double[] negligible;
  private double[] scratch = new double[0];

  /** The step being measured, by field and node. */
  private double[][] moves = new double[0][];

  NodeRates(Catalyst catalyst, Fields fields, Mesh mesh) {
    this.fields = fields;
    this.mesh = mesh;
    local = catalyst.newRates();
    batch = new RateBatch(local);
    pattern = catalyst.network.rates;
    scale = catalyst.rateScale;
    homogeneous = catalyst.homogeneous;
    reactions = catalyst.network.reactions;
    rate = new double[reactions][];
    noise = new double[reactions][];
    weighted = new double[reactions][];
    byField = new double[reactions * fields.count][0];
    byFlux = new double[byField.length][0];
    dependsOnField = new boolean[byField.length];
    dependsOnFlux = new boolean[byField.length];
    mean = new double[reactions];
    gross = new double[reactions];
    softTrace = new double[catalyst.network.species];
    meanChange = new double[reactions];
    negligible = new double[reactions];
    offsets = new double[catalyst.network.species + 1];
  }

  /** A node's part of a mean rate is the rate law's value times this and the node's share. */
  double factor(int i) {
    return multiplier * scale[i];
  }

  /** Each node's share of the pellet's activity, or of its volume for a reaction in the pores. */
  double[] shares(int i) {
    return homogeneous[i] ? mesh.nodeVolume : mesh.nodeActivity;
  }

  /** Takes up new surroundings. */
  void settle(Surroundings around) {
    local.settle(around);
    for (int j : local.traces.sharpSpecies) {
      local.traces.level[j] = Math.max(local.traces.level[j], softTrace[j]);
    }
    fields.negligibleRates(around, local, negligible);
  }

  /** Whether a sharp species has run out somewhere inside, which puts kinks into the mean rates. */
  boolean isAtTrace() {
    return atTrace;
  }

  /** Returns false if some rate is not finite. */
  boolean evaluate(Profile profile, boolean slopes) {
    int nodes = mesh.nodes();
    if (batch.reserve(nodes)) {
      scratch = new double[2 * nodes];
      moves = new double[fields.count][scratch.length];
      for (int i = 0; i < reactions; i++) {
        rate[i] = new double[scratch.length];
        noise[i] = new double[scratch.length];
        weighted[i] = new double[scratch.length];
      }
    }
    fields.offsets(fields.needed, profile.bulk, profile.flux, offsets);
    for (int j : local.network.relevant) {
      expand(j, profile, nodes);
    }
    expand(offsets.length - 1, profile, fields.thermal ? nodes : 1);
    batch.compute(nodes, slopes, fields.thermal, fields.thermal || byTemperature);
    atTrace = false;
    for (int j : local.traces.sharpSpecies) {
      for (int node = 0; node < Math.max(1, nodes - 1); node++) {
        atTrace |= batch.states[j][node] <= local.traces.level[j];
      }
    }
    boolean finite = true;
    for (int i = 0; i < reactions; i++) {
      finite &= sum(i, nodes);
      if (slopes) {
        differentiate(i, nodes);
      }
    }
    return finite;
  }

  private void expand(int j, Profile profile, int nodes) {
    int m = fields.count;
    double[] out = batch.states[j];
    double offset = fields.varies[j] ? offsets[j] : profile.bulk[j];
    double[] values = profile.values;
    if (m == 2 && fields.follows[j].length == 2) {
      double first = fields.byField[2 * j];
      double second = fields.byField[2 * j + 1];
      for (int node = 0; node < nodes; node++) {
        out[node] = offset + first * values[2 * node] + second * values[2 * node + 1];
      }
      return;
    }
    Arrays.fill(out, 0, nodes, offset);
    for (int k : fields.follows[j]) {
      double slope = fields.byField[j * m + k];
      for (int node = 0; slope != 0 && node < nodes; node++) {
        out[node] += slope * values[node * m + k];
      }
    }
  }

  private boolean sum(int i, int nodes) {
    double[] work = batch.work;
    double[] shares = shares(i);
    double[] values = rate[i];
    double[] parts = weighted[i];
    double factor = factor(i);
    double sum = 0;
    double size = 0;
    for (int node = 0, at = batch.first + pattern.firstValue + i;
        node < nodes;
        node++, at += batch.stride) {
      double part = factor * shares[node] * work[at];
      values[node] = work[at];
      parts[node] = part;
      sum += part;
      size += Math.abs(part);
    }
    mean[i] = sum;
    gross[i] = size + negligible[i];
    return Double.isFinite(size);
  }

  private void differentiate(int i, int nodes) {
    int m = fields.count;
    Arrays.fill(dependsOnField, i * m, (i + 1) * m, false);
    Arrays.fill(dependsOnFlux, i * m, (i + 1) * m, false);
    Arrays.fill(noise[i], 0, nodes, 0);
    for (int e = pattern.rowStart[i]; e < pattern.rowStart[i + 1]; e++) {
      chain(i, pattern.column[e], pattern.firstGradient + e, nodes);
    }
    if (fields.thermal) {
      chain(i, offsets.length - 1, pattern.firstThermalSlope + i, nodes);
    }
  }

  /** Passes a rate's slope by variable j on to the unknowns that j follows. */
  private void chain(int i, int j, int slot, int nodes) {
    int m = fields.count;
    double[] work = batch.work;
    double[] shares = shares(i);
    double[] values = batch.states[j];
    double[] error = noise[i];
    double offset = Math.abs(offsets[j]);
    double[] own = scratch;
    int stride = batch.stride;
    for (int node = 0, at = batch.first + slot; node < nodes; node++, at += stride) {
      double slope = work[at];
      own[node] = shares[node] * slope;
      error[node] += ROUNDING * Math.abs(slope) * (Math.abs(values[node]) + offset);
    }
    for (int k : fields.follows[j]) {
      accumulate(byField, dependsOnField, i * m + k, factor(i) * fields.byField[j * m + k], nodes);
      accumulate(byFlux, dependsOnFlux, i * m + k, factor(i) * fields.byFlux[j * m + k], nodes);
    }
  }

  private void accumulate(double[][] slopes, boolean[] begun, int index, double factor, int nodes) {
    if (factor == 0) {
      return;
    }
    if (slopes[index].length < nodes) {
      slopes[index] = new double[scratch.length];
    }
    double[] out = slopes[index];
    if (begun[index]) {
      for (int node = 0; node < nodes; node++) {
        out[node] += factor * scratch[node];
      }
    } else {
      for (int node = 0; node < nodes; node++) {
        out[node] = factor * scratch[node];
      }
    }
    begun[index] = true;
  }

  /**
   * Writes by node what reaction i's part of its mean rate gains if the variables all change alike
   * at every node. Returns whether that is anything.
   */
  boolean respond(int i, double[] change, double[] out) {
    boolean any = false;
    Arrays.fill(out, 0, mesh.nodes(), 0);
    for (int e = pattern.rowStart[i]; e <= pattern.rowStart[i + 1]; e++) {
      boolean heat = e == pattern.rowStart[i + 1];
      double own = factor(i) * change[heat ? change.length - 1 : pattern.column[e]];
      int at = batch.first + (heat ? pattern.firstThermalSlope + i : pattern.firstGradient + e);
      double[] shares = shares(i);
      for (int node = 0; own != 0 && node < mesh.nodes(); node++, at += batch.stride) {
        out[node] += own * shares[node] * batch.work[at];
      }
      any |= own != 0;
    }
    return any;
  }

  /** A variable at a node, as last evaluated. */
  double state(int j, int node) {
    return batch.states[j][node];
  }

  /** A node's part of a mean rate after a share of a step, to first order. */
  double tangent(int node, int i, double[] step, double share) {
    int m = fields.count;
    int flux = mesh.nodes() * m;
    double change = 0;
    for (int l = 0, at = i * m; l < m; l++, at++) {
      change += dependsOnField[at] ? byField[at][node] * step[node * m + l] : 0;
      change += dependsOnFlux[at] ? byFlux[at][node] * step[flux + l] : 0;
    }
    return weighted[i][node] + share * change;
  }

  /** Moves the mean rates by a share of the step that was measured. */
  void advance(double share) {
    for (int i = 0; i < reactions; i++) {
      mean[i] += share * meanChange[i];
    }
  }

  /** The largest relative change of a reaction's rates that a step makes, rounding errors aside. */
  double measure(double[] step) {
    int m = fields.count;
    int nodes = mesh.nodes();
    for (int k = 0; k < m; k++) {
      double[] move = moves[k];
      for (int node = 0; node < nodes; node++) {
        move[node] = step[node * m + k];
      }
    }
    double[] change = scratch;
    double worst = 0;
    double largest = 0;
    for (int i = 0; i < reactions; i++) {
      Arrays.fill(change, 0, nodes, 0);
      for (int k = 0; k < m; k++) {
        double[] own = byField[i * m + k];
        double[] move = moves[k];
        for (int node = 0, end = dependsOnField[i * m + k] ? nodes : 0; node < end; node++) {
          change[node] += own[node] * move[node];
        }
        double[] shared = byFlux[i * m + k];
        for (int node = 0, end = dependsOnFlux[i * m + k] ? nodes : 0; node < end; node++) {
          change[node] += shared[node] * step[nodes * m + k];
        }
      }
      double[] shares = shares(i);
      double[] error = noise[i];
      double factor = factor(i);
      double net = 0;
      double size = 0;
      for (int node = 0; node < nodes; node++) {
        net += change[node];
        double clear = Math.abs(change[node]) - factor * shares[node] * error[node];
        size += clear + Math.abs(clear);
        if (clear > worst * gross[i]) {
          worst = clear / gross[i];
          restlessNode = node;
        }
      }
      meanChange[i] = net;
      largest = Math.max(largest, Double.isFinite(net) ? size / (2 * gross[i] + size) : Double.NaN);
    }
    return largest;
  }
}
