package org.thiele.pellet.internal.rates;

import org.thiele.pellet.internal.formula.FunctionSet;

/**
 * A workspace for the rates at one point, which no reaction can use to consume what is not there.
 *
 * <p>Each consumable species has a trace level. Under it the rate law is evaluated at the trace and
 * scaled by c/trace, so the rate falls linearly through zero whatever the formula says. That is
 * exact for first order, makes a dead core of order zero, and pushes an iterate that has overshot
 * below zero back. The trace is 1e-30 of the mixture, but 1e-11 of the species' own scale for a
 * sharp species (order under one), where the steep ramp has to stand clear of rounding errors.
 */
public final class LocalRates {
  private static final double SHARP_TRACE = 1e-11;

  private static final double SMOOTH_TRACE = 1e-30;

  public final Network network;

  /** The rates from the last evaluation, times their scale. */
  public final double[] rate;

  /** Their derivatives by concentration, in the pattern of {@code network.rates}. */
  public final double[] gradient;

  /** Their derivatives by temperature, if they were asked for. */
  public final double[] thermalSlope;

  /** mol/m3, by species. */
  public final double[] trace;

  /** Whether a species is consumed at an order under one, so that it can run out altogether. */
  public final boolean[] sharp;

  private final FunctionSet functions;
  private final double[] scale;
  private final double[] work;
  private final int[] relevant;
  private boolean classified;
  double pressure;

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
    trace = new double[network.species];
    sharp = new boolean[network.species];
  }

  public void settle(Surroundings around) {
    settle(around.state[around.heat], around.pressure, around.reference, around.intermediateTrace);
  }

  /** Sets the pressure, and the trace levels from each species' scale of concentration. */
  public void settle(
      double temperature, double pressure, double[] reference, double intermediateTrace) {
    this.pressure = pressure;
    double largest = 0;
    for (int j : relevant) {
      largest = Math.max(largest, reference[j]);
    }
    if (!classified) {
      classify(temperature, reference);
    }
    for (int j : relevant) {
      double share = network.made[j] ? Math.max(SHARP_TRACE, intermediateTrace) : SHARP_TRACE;
      trace[j] =
          !network.consumed[j] ? 0 : sharp[j] ? share * reference[j] : SMOOTH_TRACE * largest;
    }
  }

  private void classify(double temperature, double[] reference) {
    classified = true;
    functions.prepare(work, temperature, pressure);
    System.arraycopy(reference, 0, work, 0, network.species);
    for (int j : relevant) {
      work[j] = 1e-18 * reference[j];
      functions.values(work);
      System.arraycopy(work, functions.firstValue, rate, 0, rate.length);
      work[j] = 1e-20 * reference[j];
      functions.values(work);
      work[j] = reference[j];
      for (int i = 0; i < rate.length; i++) {
        sharp[j] |=
            network.coefficients[i][j] * rate[i] < 0
                && work[functions.firstValue + i] / rate[i] > 0.0101;
      }
    }
  }

  /** Whether some species can run out altogether, which puts kinks into the mean rates. */
  public boolean hasSharpSpecies() {
    for (boolean one : sharp) {
      if (one) {
        return true;
      }
    }
    return false;
  }

  /** Computes the rates. The state holds the concentrations (mol/m3) and then T (K). */
  public void values(double[] state) {
    compute(state, false, false);
    for (int i = 0; i < rate.length; i++) {
      rate[i] = scale[i] * work[functions.firstValue + i];
    }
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
    double temperature = state[network.species];
    functions.prepare(work, temperature > 0 ? temperature : Double.NaN, pressure);
    boolean scarce = false;
    for (int j : relevant) {
      scarce |= state[j] <= trace[j];
      work[j] = state[j] <= trace[j] ? trace[j] : state[j];
    }
    functions.compute(work, 0, slopes, thermal);
    if (scarce) {
      ramp(state, work, 0, slopes);
    }
  }

  /** Scales a point's results, which were computed with its scarce species at their traces. */
  void ramp(double[] state, double[] results, int offset, boolean slopes) {
    int gradients = offset + functions.firstGradient;
    for (int i = 0; i < rate.length; i++) {
      int from = functions.rowStart[i];
      int to = functions.rowStart[i + 1];
      double value = results[offset + functions.firstValue + i];
      int scarcest = -1;
      double share = Double.POSITIVE_INFINITY;
      for (int e = from; e < to; e++) {
        int j = functions.column[e];
        if (state[j] <= trace[j]) {
          results[gradients + e] = 0;
          if (network.coefficients[i][j] * value < 0
              && trace[j] > 0
              && state[j] < share * trace[j]) {
            share = state[j] / trace[j];
            scarcest = e;
          }
        }
      }
      if (scarcest >= 0 && slopes) {
        // Far below a steep ramp the true cross terms are huge and would mislead Newton's method.
        double cross = share < 0 && sharp[functions.column[scarcest]] ? 0 : share;
        for (int e = from; e < to; e++) {
          results[gradients + e] *= cross;
        }
        results[offset + functions.firstThermalSlope + i] *= cross;
        results[gradients + scarcest] = value / trace[functions.column[scarcest]];
      }
      results[offset + functions.firstValue + i] = scarcest < 0 ? value : value * share;
    }
  }
}
