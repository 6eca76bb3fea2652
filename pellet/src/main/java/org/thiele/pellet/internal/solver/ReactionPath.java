package org.thiele.pellet.internal.solver;

import java.util.Arrays;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.matrix.DenseMatrix;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.Network;

/**
 * The states met on the way into a pellet if every reaction k advances in step with its mean rate
 * r_k until it stops: c_j(s) = c_j(0) + sum_k nu_kj r_k min(s, s_k) w_j, where w_j is the
 * resistance to species j. For one reaction this is exact.
 */
public final class ReactionPath {
  /** Closer to equilibrium than this share of the reactant, a rate is taken as linear in extent. */
  private static final double NEAR_EQUILIBRIUM = 1e-5;

  /** A path stops at this share of the way to absolute zero, where rates can still be evaluated. */
  private static final double DEEPEST_COOLING = 0.95;

  /**
   * A rate that bends by less than this share near its equilibrium is linear, as far as its digits
   * tell.
   */
  private static final double STRAIGHT = 1e-4;

  /** The last point tried leaves this share of the reactant, since a rate may be 0/0 without. */
  private static final double SHORT_OF_END = 1e-12;

  /** An equilibrium is located well within the tightest tolerance. */
  private static final double ROOT_ACCURACY = 1e-11;

  /** More steps than that takes, with every fourth a bisection. */
  private static final int ROOT_STEPS = 200;

  public final LocalRates rates;

  /** The state at s = 0: concentrations and T. The caller fills it. */
  public final double[] origin;

  /** The resistance w_j of each species and of heat. The caller fills it. */
  public final double[] resistance;

  /** The rates r_k that give the direction. The caller fills it. */
  public final double[] pace;

  /** Where each reaction stops. */
  public final double[] stop;

  /** The species that runs out there, or would if equilibrium did not come first. */
  public final int[] key;

  /** Whether a reaction is so near equilibrium that its curvature is lost in rounding. */
  public final boolean[] linear;

  /** The state that {@link #rateAt} or {@link #visit} last reached. */
  public final double[] state;

  /** The change of the state with s, at s = 0. */
  public final double[] direction;

  private final Network network;
  private final int[] variables;
  private final double[][] step;
  private final double[] left;

  public ReactionPath(LocalRates rates) {
    this.rates = rates;
    network = rates.network;
    int size = network.species + 1;
    origin = new double[size];
    resistance = new double[size];
    state = new double[size];
    direction = new double[size];
    left = new double[size];
    pace = new double[network.reactions];
    stop = new double[network.reactions];
    key = new int[network.reactions];
    linear = new boolean[network.reactions];
    step = DenseMatrix.zeros(network.reactions, size);
    variables = Arrays.copyOf(network.relevant, network.relevant.length + 1);
    variables[variables.length - 1] = network.species;
  }

  /** Lays the path of one reaction alone, forward or backward as the sign says. */
  public void layAlone(int reaction, double sign, Surroundings around) {
    Arrays.fill(pace, 0);
    pace[reaction] = sign;
    lay(around);
  }

  /** Lays the path and finds where each reaction stops. */
  public void lay(Surroundings around) {
    int running = 0;
    for (int j : variables) {
      direction[j] = 0;
      left[j] = Math.max(0, origin[j]);
    }
    for (int i = 0; i < pace.length; i++) {
      linear[i] = false;
      key[i] = -1;
      stop[i] = pace[i] == 0 ? 0 : Double.POSITIVE_INFINITY;
      running += pace[i] == 0 ? 0 : 1;
      for (int j : variables) {
        step[i][j] = network.coefficient(around, i, j) * pace[i] * resistance[j];
        direction[j] += step[i][j];
      }
    }
    double reached = 0;
    while (running > 0 && reached < Double.POSITIVE_INFINITY) {
      int first = -1;
      double distance = Double.POSITIVE_INFINITY;
      for (int j : variables) {
        state[j] = slopeOfRunning(j);
        // Absolute zero ends an endothermic path that no reactant ends sooner.
        double room = j == network.species ? DEEPEST_COOLING * left[j] : left[j];
        if (state[j] < 0 && room < -distance * state[j]) {
          distance = -room / state[j];
          first = j;
        }
      }
      reached += distance;
      for (int i = 0; i < pace.length && first >= 0; i++) {
        if (stop[i] == Double.POSITIVE_INFINITY && step[i][first] < 0) {
          stop[i] = reached;
          key[i] = first;
          running--;
        }
      }
      for (int j : variables) {
        left[j] = Math.max(0, left[j] + distance * state[j]);
      }
    }
    for (int i = 0; i < pace.length; i++) {
      if (network.reversible[i] && key[i] >= 0 && stop[i] > 0) {
        stopAtEquilibrium(i);
      }
    }
  }

  private double slopeOfRunning(int j) {
    double slope = 0;
    for (int i = 0; i < pace.length; i++) {
      slope += stop[i] == Double.POSITIVE_INFINITY ? step[i][j] : 0;
    }
    return slope;
  }

  /** The Illinois method, written out because it must not allocate. */
  private void stopAtEquilibrium(int i) {
    double sign = Math.signum(pace[i]);
    double end = stop[i];
    double low = 0;
    double high = NEAR_EQUILIBRIUM * end;
    double atLow = sign * rateAt(i, low);
    double atHigh = sign * rateAt(i, high);
    if (atLow <= 0 || atHigh <= 0) {
      // An equilibrium this near may also be one that a trace of product already reaches.
      linear[i] =
          atLow <= 0
              || Math.abs(sign * rateAt(i, high / 2) - (atLow + atHigh) / 2)
                  < STRAIGHT * (atLow - atHigh);
      if (linear[i]) {
        stop[i] = atLow <= 0 ? 0 : high * atLow / (atLow - atHigh);
        return;
      }
    } else {
      low = high;
      atLow = atHigh;
      high = end * (1 - SHORT_OF_END);
      atHigh = sign * rateAt(i, high);
      if (atHigh >= 0) {
        return;
      }
    }
    int side = 0;
    for (int k = 0; k < ROOT_STEPS && high - low > ROOT_ACCURACY * high; k++) {
      double s = (low * atHigh - high * atLow) / (atHigh - atLow);
      s = k % 4 == 3 || !(s > low && s < high) ? (low + high) / 2 : s;
      double value = sign * rateAt(i, s);
      if (value > 0) {
        low = s;
        atLow = value;
        atHigh /= side > 0 ? 2 : 1;
        side = 1;
      } else {
        high = s;
        atHigh = value;
        atLow /= side < 0 ? 2 : 1;
        side = -1;
        low = value == 0 ? s : low;
      }
    }
    stop[i] = high;
  }

  /** Writes a reaction's rates at shares, up to 1, of the way to where it stops. */
  void ratesAt(int reaction, double[] shares, double[] out) {
    double end = stop[reaction];
    boolean straightAndIsothermal = pace.length == 1 && direction[network.species] == 0;
    if (straightAndIsothermal && rates.valuesAlong(reaction, origin, direction, end, shares, out)) {
      return;
    }
    for (int p = 0; p < shares.length; p++) {
      out[p] = rateAt(reaction, shares[p] * end);
    }
  }

  /** The rate of a reaction at a distance along the path. */
  public double rateAt(int reaction, double s) {
    visit(s);
    return rates.value(reaction, state);
  }

  /** Sets the state to that at a distance along the path. */
  void visit(double s) {
    double first = s < stop[0] ? s : stop[0];
    double[] firstStep = step[0];
    for (int j : variables) {
      state[j] = origin[j] + firstStep[j] * first;
    }
    for (int k = 1; k < pace.length; k++) {
      double distance = s < stop[k] ? s : stop[k];
      for (int j : variables) {
        state[j] += step[k][j] * distance;
      }
    }
  }
}
