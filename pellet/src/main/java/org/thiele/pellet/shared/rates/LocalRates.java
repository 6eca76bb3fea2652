package org.thiele.pellet.shared.rates;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;

/** A workspace for the rates at one point, continued under the traces by {@link TraceRamp}. */
public final class LocalRates {
  public final Network network;

  /** The rates from the last evaluation, times their scale. */
  public final double[] rate;

  /** Their derivatives by concentration, in the pattern of {@code network.rates}. */
  public final double[] gradient;

  /** Their derivatives by temperature, if they were asked for. */
  public final double[] thermalSlope;

  public final Traces traces;

  private final FunctionSet functions;
  private final double[] scale;
  final double[] work;
  private final int[] relevant;
  private final @Nullable SwitchWidths widths;
  double pressure;

  /** Null until a point is under a trace, which in many pellets none ever is. */
  private @Nullable TraceRamp ramp;

  /** Counts the changes of the bulk values and widths, so that a batch can follow them. */
  int revision;

  /** Takes the factor that each rate law is multiplied by. */
  public LocalRates(Network network, double[] scale) {
    this.network = network;
    this.scale = scale;
    functions = network.rates;
    relevant = network.relevant;
    work = functions.newWorkspace();
    rate = new double[network.reactions];
    thermalSlope = new double[network.reactions];
    gradient = new double[functions.column.length];
    traces = new Traces(network);
    widths = functions.comparisons == null ? null : new SwitchWidths(functions.comparisons);
  }

  /** Takes the pressure, the bulk values, and the trace levels from the species' scales. */
  public void settle(Surroundings around) {
    pressure = around.pressure;
    if (Bulk.set(functions, work, around)) {
      revise();
    }
    if (widths != null) {
      widths.takeFromBed(around);
      apply(widths);
    }
    traces.settle(around);
  }

  /** Blends the branches of each {@code if} over these widths of its comparison. */
  public void blend(double[] asked) {
    if (widths != null) {
      widths.takeFromPellet(asked);
      apply(widths);
    }
  }

  private void apply(SwitchWidths chosen) {
    if (functions.setWidths(work, chosen.inUse)) {
      revise();
    }
  }

  private void revise() {
    revision++;
    if (ramp != null) {
      ramp.copyBulk(work);
    }
  }

  TraceRamp ramp() {
    if (ramp == null) {
      ramp = new TraceRamp(network, traces);
      ramp.copyBulk(work);
    }
    return ramp;
  }

  /** Computes the rates. The state holds the concentrations (mol/m3) and then T (K). */
  public void values(double[] state) {
    compute(state, false, false);
    for (int i = 0; i < rate.length; i++) {
      rate[i] = scale[i] * work[functions.firstValue + i];
    }
  }

  /** Returns one rate, and leaves {@link #rate} as it is. */
  public double value(int reaction, double[] state) {
    compute(state, false, false);
    return scale[reaction] * work[functions.firstValue + reaction];
  }

  /**
   * Writes one rate at shares of a length along a line of constant temperature, which is prepared
   * once for all. Returns false, with nothing of use written, if a point is under a trace.
   */
  public boolean valuesAlong(
      int reaction,
      double[] origin,
      double[] direction,
      double length,
      double[] shares,
      double[] out) {
    prepare(origin);
    for (int p = 0; p < shares.length; p++) {
      double distance = shares[p] * length;
      for (int j : relevant) {
        work[j] = origin[j] + direction[j] * distance;
        if (work[j] <= traces.level[j]) {
          return false;
        }
      }
      functions.values(work);
      out[p] = scale[reaction] * work[functions.firstValue + reaction];
    }
    return true;
  }

  /** Computes the rates and their derivatives; those by temperature only if {@code thermal}. */
  public void gradients(double[] state, boolean thermal) {
    compute(state, true, thermal);
    for (int i = 0; i < rate.length; i++) {
      rate[i] = scale[i] * work[functions.firstValue + i];
      thermalSlope[i] = thermal ? scale[i] * work[functions.firstThermalSlope + i] : 0;
      for (int e = functions.rowStart[i]; e < functions.rowStart[i + 1]; e++) {
        gradient[e] = scale[i] * work[functions.firstGradient + e];
      }
    }
  }

  /**
   * The derivative of a rate along a direction in (concentrations, T), after {@link #gradients}.
   */
  public double slopeAlong(int reaction, double[] direction) {
    double slope = thermalSlope[reaction] * direction[network.species];
    for (int e = functions.rowStart[reaction]; e < functions.rowStart[reaction + 1]; e++) {
      slope += gradient[e] * direction[functions.column[e]];
    }
    return slope;
  }

  private void compute(double[] state, boolean slopes, boolean thermal) {
    boolean scarce = false;
    for (int j : relevant) {
      scarce |= state[j] <= traces.level[j];
      work[j] = state[j];
    }
    if (scarce) {
      ramp().compute(state, pressure, thermal, work, 0);
    } else {
      prepare(state);
      functions.compute(work, 0, slopes, thermal);
    }
  }

  private void prepare(double[] state) {
    double temperature = state[network.species];
    functions.prepare(work, temperature > 0 ? temperature : Double.NaN, pressure);
  }
}
