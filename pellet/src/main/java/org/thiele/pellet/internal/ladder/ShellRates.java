package org.thiele.pellet.internal.ladder;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.internal.solver.NodeValues;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.RateBatch;
import org.thiele.pellet.shared.rates.Traces;

/** The rates in each shell of a ladder, their derivatives by the unknowns, and their sums. */
final class ShellRates {
  /**
   * On the coarsest ladder a sharp species' rates are rounded off under this share of its bulk
   * value, which costs a quarter of that at order zero and spares Newton's method a corner.
   */
  private static final double SOFTEST = 4e-3;

  /** Each finer grade keeps this share of it, so that a check sees what it costs. */
  private static final double HARDENING = 0.4;

  final LocalRates local;
  final int reactions;

  /** At {@code shell * reactions + i}: the shell's part of mean rate i. */
  double[] part = new double[0];

  /** One row for each of those: its slopes by the shell's fields, and then by the fluxes. */
  double[] slopes = new double[0];

  /** The width of a row. */
  int width;

  /** By reaction: the mean rate, and the mean of its magnitude plus a negligible rate. */
  final double[] mean;

  final double[] gross;

  /** By reaction: what the step last measured adds to its mean rate. */
  final double[] meanChange;

  /** Multiplies every rate, for a start from nothing. */
  double multiplier = 1;

  /** Whether slopes by T are wanted even if the pellet is isothermal. */
  boolean byTemperature;

  /** Whether a sharp species has run out inside, and whether no ladder can then be trusted. */
  boolean atTrace;

  boolean atSingularity;

  private final Fields fields;
  private final int m;
  private final RateBatch batch;
  private final FunctionSet pattern;
  private final double[] scale;
  private final double[] negligible;

  private final double[] offsets;

  /** One row a variable: its slopes by the fields and by the fluxes. */
  private final double[] basis;

  private Ladder ladder = Ladder.SURFACE;

  ShellRates(Catalyst catalyst, Fields fields) {
    this.fields = fields;
    m = fields.count;
    local = catalyst.newRates();
    batch = new RateBatch(local);
    pattern = catalyst.network.rates;
    scale = catalyst.rateScale;
    reactions = catalyst.network.reactions;
    mean = new double[reactions];
    gross = new double[reactions];
    meanChange = new double[reactions];

    negligible = new double[reactions];
    offsets = new double[catalyst.network.species + 1];
    basis = new double[offsets.length * Rows.widthFor(2 * m)];
  }

  /** To be called when the fields have been revised. */
  void takeUpFields() {
    width = Rows.widthFor(fields.bordered ? 2 * m : m);
    Arrays.fill(basis, 0);
    for (int j : fields.needed) {
      for (int k : fields.follows[j]) {
        basis[j * width + k] = fields.byField[j * m + k];
        if (fields.bordered) {
          basis[j * width + m + k] = fields.byFlux[j * m + k];
        }
      }
    }
  }

  /** Takes up new surroundings or another ladder. */
  void settle(Surroundings around, Ladder shells) {
    ladder = shells;
    local.settle(around);
    Traces traces = local.traces;
    for (int j : traces.sharpSpecies) {
      double share = traces.isSingular(j) || shells.nodes() == 1 ? 0 : SOFTEST;
      for (int grade = 0; grade < shells.size.grade(); grade++) {
        share *= HARDENING;
      }
      traces.level[j] = Math.max(traces.level[j], share * around.state[j]);
    }
    fields.negligibleRates(around, local, negligible);

    int nodes = shells.nodes();
    if (batch.reservePoints(nodes) || slopes.length < nodes * reactions * width) {
      part = new double[2 * nodes * reactions];
      slopes = new double[part.length * width];
    }
  }

  /** Keeps the old slopes unless asked for new ones. Returns false if some rate is not finite. */
  boolean evaluate(NodeValues u, boolean withSlopes) {
    atTrace = false;
    atSingularity = false;
    int heat = offsets.length - 1;
    int[] relevant = local.network.relevant;
    for (int j : relevant) {
      offsets[j] = offsetOf(j, u);
    }
    offsets[heat] = offsetOf(heat, u);
    double[] level = local.traces.level;
    double[] work = batch.work;
    for (int s = 0, point = batch.first; s < ladder.nodes(); s++, point += batch.stride) {
      boolean scarce = false;
      for (int j : relevant) {
        double value = offsets[j] + byFields(j * width, u.values, s);
        work[point + j] = value;
        scarce |= value <= level[j];
      }
      if (scarce && (s == 0 || s + 1 < ladder.nodes())) {
        watchTraces(point);
      }
      batch.compute(
          s,
          offsets[heat] + byFields(heat * width, u.values, s),
          scarce,
          withSlopes,
          fields.thermal || byTemperature);
    }
    double total = 0;
    for (int i = 0; i < reactions; i++) {
      for (int b = 0; withSlopes && b < width; b += Rows.BLOCK) {
        chain(i, b);
      }
      sum(i);
      total += gross[i];
    }
    return Double.isFinite(total);
  }

  /** The part of a variable that is the same in every shell. */
  private double offsetOf(int j, NodeValues u) {
    double value = u.bulk[j];
    for (int k = 0; k < m; k++) {
      value -= basis[j * width + k] * u.bulk[u.key[k]];
      value += fields.bordered ? basis[j * width + m + k] * u.flux[k] : 0;
    }
    return value;
  }

  private double byFields(int row, double[] values, int s) {
    return m == 2
        ? basis[row] * values[2 * s] + basis[row + 1] * values[2 * s + 1]
        : byManyFields(row, values, s);
  }

  private double byManyFields(int row, double[] values, int s) {
    double sum = 0;
    for (int k = 0; k < m; k++) {
      sum += basis[row + k] * values[s * m + k];
    }
    return sum;
  }

  private void watchTraces(int point) {
    Traces traces = local.traces;
    for (int j : traces.sharpSpecies) {
      if (batch.work[point + j] <= traces.level[j]) {
        atTrace = true;
        // The rates forgive a ladder its rounded dead core, and an ageing law does not.
        atSingularity |= traces.isSingular(j) || local.network.carriesLaws();
      }
    }
  }

  /** Passes a rate's slopes by the variables on to four unknowns, from column b on. */
  private void chain(int i, int b) {
    double[] work = batch.work;
    int[] column = pattern.column;
    int from = pattern.rowStart[i];
    int to = pattern.rowStart[i + 1];
    int heat = (offsets.length - 1) * width + b;
    double factor = multiplier * scale[i];
    // Two shells at a time, which share the loads of the basis. An odd last one is taken twice.
    for (int s = 0, nodes = ladder.nodes(); s < nodes; s += 2) {
      int t = Math.min(s + 1, nodes - 1);
      int inner = batch.first + s * batch.stride;
      int outer = batch.first + t * batch.stride;
      double x = fields.thermal ? work[inner + pattern.firstThermalSlope + i] : 0;
      double y = fields.thermal ? work[outer + pattern.firstThermalSlope + i] : 0;
      double x0 = x * basis[heat];
      double x1 = x * basis[heat + 1];
      double x2 = x * basis[heat + 2];
      double x3 = x * basis[heat + 3];
      double y0 = y * basis[heat];
      double y1 = y * basis[heat + 1];
      double y2 = y * basis[heat + 2];
      double y3 = y * basis[heat + 3];
      for (int e = from; e < to; e++) {
        int at = column[e] * width + b;
        x = work[inner + pattern.firstGradient + e];
        y = work[outer + pattern.firstGradient + e];
        x0 += x * basis[at];
        y0 += y * basis[at];
        x1 += x * basis[at + 1];
        y1 += y * basis[at + 1];
        x2 += x * basis[at + 2];
        y2 += y * basis[at + 2];
        x3 += x * basis[at + 3];
        y3 += y * basis[at + 3];
      }
      store((s * reactions + i) * width + b, factor * ladder.volume[s], x0, x1, x2, x3);
      store((t * reactions + i) * width + b, factor * ladder.volume[t], y0, y1, y2, y3);
    }
  }

  private void sum(int i) {
    double[] work = batch.work;
    double[] volume = ladder.volume;
    double factor = multiplier * scale[i];
    double sum = 0;
    double size = negligible[i];
    for (int s = 0, at = batch.first + pattern.firstValue + i;
        s < volume.length;
        s++, at += batch.stride) {
      double own = factor * volume[s] * work[at];
      part[s * reactions + i] = own;
      sum += own;
      size += Math.abs(own);
    }
    mean[i] = sum;
    gross[i] = size;
  }

  private void store(int row, double weight, double s0, double s1, double s2, double s3) {
    slopes[row] = weight * s0;
    slopes[row + 1] = weight * s1;
    slopes[row + 2] = weight * s2;
    slopes[row + 3] = weight * s3;
  }

  /**
   * The share of a rate that the shells do not follow: how far its change from one to the next is
   * from what its slopes there say. That is nothing up to second order, and large across a front.
   */
  double roughness(int i, NodeValues u) {
    double sum = 0;
    for (int s = 0; s + 1 < ladder.nodes(); s++) {
      double inner = ladder.volume[s];
      double outer = ladder.volume[s + 1];
      if (outer > 0) {
        int at = s * reactions + i;
        double a = part[at] / inner;
        double b = part[at + reactions] / outer;
        double miss = b - a;
        for (int k = 0; k < m; k++) {
          double slope =
              slopes[at * width + k] / inner + slopes[(at + reactions) * width + k] / outer;
          miss -= slope / 2 * (u.values[(s + 1) * m + k] - u.values[s * m + k]);
        }
        sum +=
            Math.min(inner, outer) * Math.min(Math.abs(miss), Math.max(Math.abs(a), Math.abs(b)));
      }
    }
    return sum / gross[i];
  }

  /**
   * The largest of a shell's part of a rate and what a step adds to it, over that part. A shell
   * that is slower than the mean is measured against the mean.
   */
  double largestRise(int i, double[] step) {
    double whole = 0;
    for (int s = 0; s < ladder.nodes(); s++) {
      whole += ladder.volume[s];
    }
    double largest = 0;
    for (int s = 0; s < ladder.nodes(); s++) {
      int at = s * reactions + i;
      double raised = part[at];
      for (int k = 0; k < m; k++) {
        raised += slopes[at * width + k] * step[s * m + k];
      }
      if (raised * part[at] > 0) {
        double size = Math.max(Math.abs(part[at]), gross[i] * ladder.volume[s] / whole);
        largest = Math.max(largest, Math.abs(raised) / size);
      }
    }
    return largest;
  }

  /** What a shell's part of a mean rate gains if the variables change so much there. */
  double respond(int s, int i, double[] change) {
    int point = batch.first + s * batch.stride;
    double sum = batch.work[point + pattern.firstThermalSlope + i] * change[change.length - 1];
    for (int e = pattern.rowStart[i]; e < pattern.rowStart[i + 1]; e++) {
      sum += batch.work[point + pattern.firstGradient + e] * change[pattern.column[e]];
    }
    return scale[i] * ladder.volume[s] * sum;
  }

  /** The largest relative change of a reaction's rates that a step makes. */
  double measure(double[] step) {
    int nodes = ladder.nodes();
    double firstFlux = step[nodes * m];
    double lastFlux = step[nodes * m + m - 1];
    double[] rows = slopes;
    int stride = reactions * width;
    double largest = 0;
    for (int i = 0; i < reactions; i++) {
      double net = 0;
      double size = 0;
      for (int s = 0, row = i * width; s < nodes; s++, row += stride) {
        double change =
            m == 2
                ? (rows[row] * step[2 * s] + rows[row + 1] * step[2 * s + 1])
                    + (rows[row + 2] * firstFlux + rows[row + 3] * lastFlux)
                : along(rows, row, step, s);
        net += change;
        size += Math.abs(change);
      }
      meanChange[i] = net;
      largest = Math.max(largest, size / (gross[i] + size));
    }
    return largest;
  }

  /** A row times the step of a shell's fields and of the fluxes. */
  private double along(double[] rows, int row, double[] step, int s) {
    int flux = ladder.nodes() * m;
    double sum = 0;
    for (int k = 0; k < m; k++) {
      sum +=
          rows[row + k] * step[s * m + k]
              + (fields.bordered ? rows[row + m + k] * step[flux + k] : 0);
    }
    return sum;
  }

  /**
   * The largest relative change of a sharp species in a step, up to 1, which crossing its trace is.
   */
  double sharpChange(double[] step) {
    Traces traces = local.traces;
    double largest = 0;
    for (int j : traces.sharpSpecies) {
      for (int s = 0; s < ladder.nodes(); s++) {
        double before = batch.work[batch.first + s * batch.stride + j];
        double move = along(basis, j * width, step, s);
        boolean wasOnRamp = before <= traces.level[j];
        if (wasOnRamp != (before + move <= traces.level[j])) {
          return 1;
        }
        largest =
            !wasOnRamp && Math.abs(move) > largest * before ? Math.abs(move) / before : largest;
      }
    }
    return Math.min(1, largest);
  }
}
