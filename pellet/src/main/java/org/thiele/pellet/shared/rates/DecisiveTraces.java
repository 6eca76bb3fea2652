package org.thiele.pellet.shared.rates;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;

/**
 * Finds the species that are scarce and yet decide the rates, such as the seed of an autocatalysis,
 * and narrows their scales so that every solver resolves them.
 *
 * <p>An error in a species that its reaction consumes, or makes and is slowed by, dies away. In any
 * other it lasts or grows, and has to be small against r/(dr/dc). That goes for a species which is
 * made again in a cycle too, and for whatever feeds one of these.
 */
public final class DecisiveTraces {
  /** A scale is this many times the amount that is held to a relative tolerance. */
  public static final double SCALE_RATIO = 1e4;

  /** The narrowest scales, as shares of the usual; a consumed species stays clear of its trace. */
  private static final double FINEST = 1e-40;

  private static final double FINEST_CONSUMED = 1e-20;

  private final Network network;
  private final double[] usual;
  private final boolean[] decisive;

  /** Null until a species is scarce, which in many beds none ever is. */
  private @Nullable LocalRates unscaled;

  /** Takes the usual scale of each concentration, mol/m3. */
  public DecisiveTraces(Network network, double[] usual) {
    this.network = network;
    this.usual = usual.clone();
    decisive = new boolean[network.species];
  }

  /** Sets the scales of the surroundings for their present state. */
  public void narrow(Surroundings around) {
    boolean anyScarce = false;
    for (int j : network.relevant) {
      around.reference[j] = usual[j];
      decisive[j] = false;
      anyScarce |= isScarce(j, around);
    }
    if (anyScarce) {
      LocalRates rates = unscaledRates();
      rates.settle(around);
      rates.gradients(around.state, false);
      boolean spread = true;
      while (spread) {
        spread = false;
        for (int i = 0; i < network.reactions; i++) {
          spread |= narrowFor(i, rates, around);
        }
      }
    }
  }

  private LocalRates unscaledRates() {
    if (unscaled == null) {
      double[] ones = new double[network.reactions];
      Arrays.fill(ones, 1);
      unscaled = new LocalRates(network, ones);
    }
    return unscaled;
  }

  private boolean isScarce(int j, Surroundings around) {
    return SCALE_RATIO * Math.abs(around.state[j]) < usual[j];
  }

  /** Returns whether reaction i shows one more species to be decisive. */
  private boolean narrowFor(int i, LocalRates rates, Surroundings around) {
    FunctionSet pattern = network.rates;
    boolean feeds = false;
    for (int j : network.relevant) {
      feeds |= decisive[j] && network.coefficients[i][j] > 0;
    }
    boolean found = false;
    for (int e = pattern.rowStart[i]; e < pattern.rowStart[i + 1]; e++) {
      int j = pattern.column[e];
      double nu = network.coefficients[i][j];
      boolean diesAway = nu < 0 ? !network.cyclic[j] && !feeds : nu * rates.gradient[e] < 0;
      double amount = Math.max(around.state[j], Math.abs(rates.rate[i] / rates.gradient[e]));
      // What is consumed as fast as it forms has no past, and a finer trace only stiffens it.
      diesAway |= rates.traces.canStarve(j);
      if (!diesAway && isScarce(j, around) && SCALE_RATIO * amount < around.reference[j]) {
        double finest = (network.consumed[j] ? FINEST_CONSUMED : FINEST) * usual[j];
        around.reference[j] = Math.max(finest, SCALE_RATIO * amount);
        found |= !decisive[j];
        decisive[j] = true;
      }
    }
    return found;
  }
}
