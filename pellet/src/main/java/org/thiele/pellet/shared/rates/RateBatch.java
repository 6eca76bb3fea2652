package org.thiele.pellet.shared.rates;

import java.util.Arrays;
import org.thiele.pellet.shared.formula.FunctionSet;

/**
 * The unscaled rates of {@link LocalRates} at many points. The loops here and in the caller run
 * over the points, since loops over a few species or reactions cost more to enter than to run.
 */
public final class RateBatch {
  /** By variable and point: the concentrations, and then T. The caller fills those that vary. */
  public final double[][] states;

  /** Point p has its result of slot s at {@code first + p * stride + s}. */
  public double[] work;

  public final int first;
  public final int stride;

  private final LocalRates local;
  private final FunctionSet functions;
  private final int[] relevant;
  private final double[] state;
  private boolean[] scarce = new boolean[0];
  private int revision;

  public RateBatch(LocalRates local) {
    this.local = local;
    functions = local.network.rates;
    relevant = local.network.relevant;
    work = functions.newWorkspace();
    first = work.length;
    stride = functions.pointSize();
    state = new double[local.network.species + 1];
    states = new double[state.length][0];
  }

  /** Makes room for this many points, and returns whether the arrays are new. */
  public boolean reserve(int points) {
    if (!reservePoints(points)) {
      return false;
    }
    scarce = new boolean[2 * points];
    for (int j : relevant) {
      states[j] = new double[scarce.length];
    }
    states[state.length - 1] = new double[scarce.length];
    return true;
  }

  /** The same for a caller that brings its own states. */
  public boolean reservePoints(int points) {
    if (work.length >= first + points * stride) {
      return false;
    }
    work = Arrays.copyOf(work, first + 2 * points * stride);
    return true;
  }

  /** Unless {@code thermal}, all points have the first one's temperature. */
  public void compute(int points, boolean slopes, boolean thermal, boolean byTemperature) {
    for (int j : relevant) {
      load(j, points);
    }
    followBulk();
    double[] temperature = states[state.length - 1];
    functions.prepare(work, temperature[0] > 0 ? temperature[0] : Double.NaN, local.pressure);
    for (int p = 0; p < points; p++) {
      if (scarce[p]) {
        computeScarce(p, temperature[thermal ? p : 0], byTemperature);
        continue;
      }
      if (thermal) {
        functions.prepare(work, temperature[p] > 0 ? temperature[p] : Double.NaN, local.pressure);
      }
      functions.compute(work, first + p * stride, slopes, byTemperature);
    }
  }

  /** Computes one point. The caller has put its concentrations into the workspace. */
  public void compute(
      int p, double temperature, boolean isScarce, boolean slopes, boolean byTemperature) {
    int offset = first + p * stride;
    if (isScarce) {
      System.arraycopy(work, offset, state, 0, state.length - 1);
      state[state.length - 1] = temperature;
      local.ramp().compute(state, local.pressure, byTemperature, work, offset);
    } else {
      followBulk();
      functions.prepare(work, temperature > 0 ? temperature : Double.NaN, local.pressure);
      functions.compute(work, offset, slopes, byTemperature);
    }
  }

  private void followBulk() {
    if (revision != local.revision) {
      revision = local.revision;
      functions.copyBulk(local.work, work);
    }
  }

  private void computeScarce(int p, double temperature, boolean thermal) {
    scarce[p] = false;
    for (int j : relevant) {
      state[j] = states[j][p];
    }
    state[state.length - 1] = temperature;
    local.ramp().compute(state, local.pressure, thermal, work, first + p * stride);
  }

  private void load(int j, int points) {
    double[] values = states[j];
    double trace = local.traces.level[j];
    for (int p = 0, at = first + j; p < points; p++, at += stride) {
      work[at] = values[p];
      if (values[p] <= trace) {
        scarce[p] = true;
      }
    }
  }
}
