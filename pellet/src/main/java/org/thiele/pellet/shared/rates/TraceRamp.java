package org.thiele.pellet.shared.rates;

import java.util.Arrays;
import org.thiele.pellet.shared.formula.FunctionSet;

/**
 * Computes the rates at a point where some species is under its {@link Traces trace}, so that no
 * reaction consumes what is not there and an iterate that has overshot below zero is pushed back.
 * With d the trace and t = c/d, a rate law is evaluated at d, and
 *
 * <ul>
 *   <li>a reaction that consumes the species is scaled by t. That is exact for first order, and
 *       makes a dead core of order zero. A negative order follows a {@link Hump};
 *   <li>a reversible reaction is split into its two directions, and each is scaled so by the sharp
 *       species that it consumes. Its equilibrium then goes to zero with them, as the law's does;
 *   <li>an ageing law goes straight to its value without a sharp species, in step with the rates;
 *   <li>in any other species a rate follows its tangent, or stays if that is too steep.
 * </ul>
 *
 * <p>A species has its high trace only in the reactions for which it is sharp.
 */
final class TraceRamp {
  /** A tangent that misses zero by less than this share of the rate would do so by rounding too. */
  private static final double LOST_TERM = 1e-6;

  private final Network network;
  private final FunctionSet functions;
  private final Traces traces;
  private final Side forward = new Side();
  private final Side backward = new Side();

  /** Holds two points: one at the traces, and one with a direction of a reaction silenced. */
  private final double[] work;

  private final int base;
  private final int silenced;
  private boolean thermal;

  /** One direction of a reaction, and the species that it has least of. */
  private final class Side {
    final Hump hump = new Hump();

    /** That species' entry among the gradients, or -1 if none is under its trace. */
    int entry;

    double least;

    void clear() {
      entry = -1;
      least = 1;
    }

    void offer(int candidate, double t) {
      entry = t <= least ? candidate : entry;
      least = Math.min(least, t);
    }

    /** Takes the direction's rate at the trace, and its slope by that species. */
    void shape(double rate, double slope) {
      boolean sharp =
          entry >= 0 && traces.isSharpIn(entry) && traces.rises(functions.column[entry]);
      hump.evaluate(least, sharp ? slope * traces.levelOf(entry) / rate : 1);
    }

    /** Far below a steep ramp the true cross terms are huge, and would mislead Newton's method. */
    double cross() {
      return hump.value < 0 && traces.sharp[functions.column[entry]] ? 0 : hump.value;
    }
  }

  TraceRamp(Network network, Traces traces) {
    this.network = network;
    this.traces = traces;
    functions = network.rates;
    double[] blank = functions.newWorkspace();
    base = blank.length;
    silenced = base + functions.pointSize();
    work = Arrays.copyOf(blank, silenced + functions.pointSize());
  }

  void copyBulk(double[] from) {
    functions.copyBulk(from, work);
  }

  /** Writes the values and gradients at a state to a point of another workspace. */
  void compute(double[] state, double pressure, boolean byTemperature, double[] out, int offset) {
    thermal = byTemperature;
    double temperature = state[network.species];
    functions.prepare(work, temperature > 0 ? temperature : Double.NaN, pressure);
    for (int j : network.relevant) {
      work[base + j] = Math.max(state[j], traces.level[j]);
    }
    for (int i = 0; i < network.reactions; i++) {
      boolean stale = i == 0;
      for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
        int j = functions.column[e];
        double level = Math.max(state[j], traces.levelOf(e));
        stale |= level != work[base + j];
        work[base + j] = level;
      }
      if (stale) {
        functions.compute(work, base, true, thermal);
      }
      continueRate(i, state, out, offset);
      if (network.reversible[i] && traces.hasSharpSpecies(i)) {
        split(i, state, out, offset);
      } else if (i >= network.firstLaw) {
        followRamp(i, state, out, offset);
      }
    }
  }

  /** Takes an ageing law from its value at the traces to that without the scarce sharp species. */
  private void followRamp(int i, double[] state, double[] out, int offset) {
    forward.clear();
    System.arraycopy(work, base, work, silenced, functions.pointSize());
    for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
      int j = functions.column[e];
      if (traces.followsRampIn(e) && state[j] <= traces.levelOf(e)) {
        forward.offer(e, state[j] / traces.levelOf(e));
        work[silenced + j] = 0;
      }
    }
    if (forward.entry < 0) {
      return;
    }
    functions.compute(work, silenced, true, thermal);
    double t = forward.least;
    int valueSlot = functions.firstValue + i;
    double fall = work[base + valueSlot] - work[silenced + valueSlot];
    out[offset + valueSlot] += (t - 1) * fall;
    for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
      int at = offset + functions.firstGradient + e;
      boolean gone = work[silenced + functions.column[e]] == 0;
      out[at] = gone ? 0 : t * out[at] + (1 - t) * slope(silenced, e);
    }
    out[offset + functions.firstGradient + forward.entry] = fall / traces.levelOf(forward.entry);
    int heatSlot = functions.firstThermalSlope + i;
    out[offset + heatSlot] = t * out[offset + heatSlot] + (1 - t) * work[silenced + heatSlot];
  }

  /** Whether an entry is left to {@link #split}. */
  private boolean splits(int i, int entry) {
    return network.reversible[i]
        && traces.isSharpIn(entry)
        && network.coefficients[i][functions.column[entry]] != 0;
  }

  private void continueRate(int i, double[] state, double[] out, int offset) {
    int gradients = offset + functions.firstGradient;
    int valueAt = offset + functions.firstValue + i;
    double value = work[base + functions.firstValue + i];
    out[valueAt] = value;
    out[offset + functions.firstThermalSlope + i] = work[base + functions.firstThermalSlope + i];
    forward.clear();
    backward.clear();
    double belowZero = 0;
    for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
      int j = functions.column[e];
      double t = state[j] / traces.levelOf(e);
      out[gradients + e] = t > 1 ? slope(base, e) : 0;
      if (t > 1 || splits(i, e) || traces.followsRampIn(e)) {
        continue;
      }
      if (network.coefficients[i][j] * value < 0) {
        (traces.isSharpIn(e) && traces.rises(j) ? backward : forward).offer(e, t);
      } else if (!traces.isSharpIn(e)) {
        bystand(i, e, t, out, offset);
        belowZero += out[gradients + e] * Math.min(0, state[j]);
      }
    }
    if (forward.entry >= 0) {
      consume(i, forward, state, out, offset);
    }
    if (backward.entry >= 0) {
      // A negative order has its hump whatever else is scarce, since the rate at its trace is huge.
      boolean overshot = forward.entry >= 0 && forward.least < 0;
      consume(i, backward, state, out, offset);
      if (forward.entry >= 0) {
        double own = work[base + functions.firstValue + i] / traces.levelOf(forward.entry);
        out[gradients + forward.entry] =
            own * (overshot ? Math.max(0, backward.hump.value) : backward.cross());
        out[gradients + backward.entry] = overshot ? 0 : out[gradients + backward.entry];
        out[valueAt] = overshot && backward.least < 0 ? 0 : out[valueAt];
      }
    }
    out[valueAt] += belowZero;
  }

  private double slope(int point, int entry) {
    double slope = work[point + functions.firstGradient + entry];
    return Double.isFinite(slope) ? slope : 0;
  }

  /** Continues a rate down to zero in a species that it does not consume. */
  private void bystand(int i, int entry, double t, double[] out, int offset) {
    int valueAt = offset + functions.firstValue + i;
    double trace = traces.levelOf(entry);
    double slope = slope(base, entry);
    boolean restores =
        network.reversible[i] && network.coefficients[i][functions.column[entry]] * slope < 0;
    if (!restores
        && slope * trace / work[base + functions.firstValue + i] > Traces.ORDER_RESOLUTION) {
      // A power vanishes with its species, which its tangent would not.
      slope = out[valueAt] / trace;
      out[valueAt] *= Math.max(0, t);
    } else {
      out[valueAt] += slope * trace * (Math.max(0, t) - 1);
    }
    // The slope of a root at its trace holds for no step that Newton's method could take.
    boolean flat = traces.isRootedIn(entry) || (t < 0 && !restores);
    out[offset + functions.firstGradient + entry] = flat ? 0 : slope;
  }

  private void consume(int i, Side side, double[] state, double[] out, int offset) {
    int gradients = offset + functions.firstGradient;
    int valueAt = offset + functions.firstValue + i;
    double trace = traces.levelOf(side.entry);
    double value = work[base + functions.firstValue + i];
    double slope = slope(base, side.entry);
    if (network.reversible[i] && slope * trace / value > 1 + LOST_TERM) {
      out[valueAt] += slope * trace * (side.least - 1);
      out[gradients + side.entry] = slope;
      return;
    }
    side.shape(value, slope);
    for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
      out[gradients + e] *= state[functions.column[e]] < 0 ? 1 : side.cross();
    }
    out[offset + functions.firstThermalSlope + i] *= side.cross();
    out[gradients + side.entry] = out[valueAt] * side.hump.slope / trace;
    out[valueAt] *= side.hump.value;
  }

  /** With the rate so far as v = F - G, makes it F f - G g, where f and g are the two ramps. */
  private void split(int i, double[] state, double[] out, int offset) {
    forward.clear();
    backward.clear();
    for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
      int j = functions.column[e];
      if (splits(i, e)) {
        (network.coefficients[i][j] < 0 ? forward : backward)
            .offer(e, state[j] / traces.levelOf(e));
      }
    }
    if (forward.entry < 0 && backward.entry < 0) {
      return;
    }
    int valueSlot = functions.firstValue + i;
    int silencer = traces.silencerOf(i);
    double value = out[offset + valueSlot];
    System.arraycopy(work, base, work, silenced, functions.pointSize());
    if (silencer >= 0) {
      work[silenced + silencer] = Traces.ABSENT * traces.level[silencer];
      functions.compute(work, silenced, true, thermal);
    }
    // What is left there is one direction alone. With no silencer, that is the one that prevails.
    double alone = work[silenced + valueSlot];
    boolean isForward = silencer >= 0 ? network.coefficients[i][silencer] > 0 : value > 0;
    Side kept = isForward ? forward : backward;
    Side rest = isForward ? backward : forward;
    if (isForward ? value > alone : value < alone) {
      // That direction is pushing back a species below zero. A second one must not turn it round.
      rest.clear();
    }
    kept.shape(alone, kept.entry < 0 ? 0 : slope(silenced, kept.entry));
    rest.shape(
        value - alone, rest.entry < 0 ? 0 : slope(base, rest.entry) - slope(silenced, rest.entry));
    // A hump lifts both directions alike, or it would give the reaction false equilibria.
    double lift = kept.hump.lift;
    double other = (value - alone) * rest.hump.value;
    double ofValue = rest.cross() * lift;
    double ofAlone = kept.cross() - ofValue;
    for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
      int at = offset + functions.firstGradient + e;
      double trace = traces.levelOf(e);
      boolean follows = functions.column[e] != silencer && state[functions.column[e]] > trace;
      out[at] = ofValue * out[at] + (follows ? ofAlone * slope(silenced, e) : 0);
      out[at] +=
          e == kept.entry ? (alone * kept.hump.slope + other * kept.hump.liftSlope) / trace : 0;
      out[at] += e == rest.entry ? (value - alone) * rest.hump.slope * lift / trace : 0;
    }
    int heatSlot = functions.firstThermalSlope + i;
    out[offset + heatSlot] = ofValue * out[offset + heatSlot] + ofAlone * work[silenced + heatSlot];
    out[offset + valueSlot] = other * lift + alone * kept.hump.value;
  }
}
