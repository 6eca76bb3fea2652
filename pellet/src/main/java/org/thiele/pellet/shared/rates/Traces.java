package org.thiele.pellet.shared.rates;

import java.util.Arrays;
import java.util.List;
import org.thiele.pellet.particle.Surroundings;

/**
 * The trace level of each species, under which a rate law is not evaluated but continued by {@link
 * TraceRamp}, and how each species' rates behave on the way there.
 */
public final class Traces {
  /** Of the mixture. It only keeps formulas clear of zero. */
  private static final double SMOOTH_TRACE = 1e-30;

  /** The same for a species that nothing consumes, whose least seed may count. */
  private static final double PRODUCT_TRACE = 1e-60;

  /** Of the species' own scale: the steep ramp under it has to stand clear of rounding errors. */
  private static final double SHARP_TRACE = 1e-11;

  /** At a negative order the ramp keeps the rate's integral, and so can start higher. */
  private static final double RISING_TRACE = 1e-9;

  /** The thinnest front that a mesh is asked to resolve, as a share of the reaction zone. */
  private static final double THINNEST_FRONT = 1e-8;

  /** A product at this share of its scale silences the reverse term of any rate law. */
  static final double ABSENT = 1e-60;

  /** At this order no tolerance allows more than a species' own trace. */
  private static final double LEAST_ERROR_ORDER = 0.3;

  /** Under this order a species' consumption hardly slows until it is gone. */
  private static final double STARVING_ORDER = 0.3;

  /** Orders closer than this to 0 or 1 count as 0 or 1. */
  static final double ORDER_RESOLUTION = 0.002;

  /** By species, mol/m3. */
  public final double[] level;

  /**
   * By species: whether it is consumed, and at an order under 1 or by a rate that is singular in
   * it.
   */
  public final boolean[] sharp;

  /** By species: the lowest order at which a reaction consumes the last of it. */
  public final double[] order;

  /** The sharp species. */
  public int[] sharpSpecies = new int[0];

  private final Network network;
  private final double[] share;

  /** By species: the lowest order of a rate that differs from {@link #order}. */
  private final double[] nextOrder;

  /** By species: its trace in a reaction for which it is not sharp. */
  private final double[] smoothLevel;

  /** By entry of the rates' gradients, which is a species in a reaction. */
  private final boolean[] sharpIn;

  private final boolean[] followsRampIn;
  private final boolean[] rootedIn;
  private final boolean[] singularIn;

  /** By species: whether any of its entries is. */
  private final boolean[] singular;

  /**
   * Whether a rate is smooth in a species but 0/0 without it, as p (1 - Q/K) is. Its slope is then
   * a difference of huge terms, which needs a trace as high as a sharp one.
   */
  private final boolean[] cancelsIn;

  private final boolean[] cancels;
  private final double[] cancellingLevel;

  /** By reaction: a species whose absence stops one direction and leaves the other, or -1. */
  private final int[] silencer;

  private boolean classified;

  Traces(Network network) {
    this.network = network;
    level = new double[network.species];
    sharp = new boolean[network.species];
    smoothLevel = new double[network.species];
    sharpIn = new boolean[network.rates.column.length];
    followsRampIn = new boolean[sharpIn.length];
    rootedIn = new boolean[sharpIn.length];
    order = new double[network.species];
    share = new double[network.species];
    cancelsIn = new boolean[sharpIn.length];
    cancels = new boolean[network.species];
    cancellingLevel = new double[network.species];
    singularIn = new boolean[sharpIn.length];
    singular = new boolean[network.species];
    silencer = new int[network.reactions];
    nextOrder = new double[network.species];
    Arrays.fill(order, 1);
    Arrays.fill(nextOrder, Double.POSITIVE_INFINITY);
  }

  /** The traces in some surroundings. */
  public static Traces of(Network network, Surroundings around) {
    Traces traces = new Traces(network);
    traces.settle(around);
    return traces;
  }

  /** Whether a rate grows without bound as it consumes the last of this species. */
  public boolean rises(int j) {
    return order[j] < -ORDER_RESOLUTION;
  }

  /** Whether a species is an intermediate that can be consumed as fast as it forms. */
  public boolean canStarve(int j) {
    return network.made[j] && order[j] < STARVING_ORDER;
  }

  public boolean anyRises() {
    for (int j : sharpSpecies) {
      if (rises(j)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the rate's integral over the concentration of this species is infinite too. */
  public boolean isUnbounded(int j) {
    return order[j] < Hump.LOWEST_ORDER;
  }

  /**
   * The power of a sharp species' trace, over its peak, by which the trace changes a pellet's
   * rates. The flux goes with the integral of the rate, which a hump keeps. Where another rate
   * follows the species at another order, its part in the front goes wrong too.
   */
  public double errorOrder(int j) {
    double n = Math.max(order[j], Hump.LOWEST_ORDER);
    double own = rises(j) && !network.isReversibleIn(j) ? (3 + n) / 2 : 1 + n;
    return Math.min(own, Math.max(LEAST_ERROR_ORDER, nextOrder[j] + (1 - n) / 2));
  }

  /** The trace of an entry of the rates' gradients, mol/m3. */
  double levelOf(int entry) {
    return (sharpIn[entry] || followsRampIn[entry]
            ? level
            : cancelsIn[entry] ? cancellingLevel : smoothLevel)
        [network.rates.column[entry]];
  }

  /** Whether the entry is a sharp species in an ageing law that has a value without it. */
  boolean followsRampIn(int entry) {
    return followsRampIn[entry];
  }

  /**
   * Whether a rate that does not consume a species has no bound as another reaction uses it up.
   * Under the trace it then depends on where the trace is.
   */
  public boolean isSingularIn(int entry) {
    return singularIn[entry];
  }

  /** Whether some rate has no bound as this species runs out, whichever reaction uses it up. */
  public boolean isSingular(int j) {
    return singular[j] || rises(j);
  }

  int silencerOf(int reaction) {
    return silencer[reaction];
  }

  boolean isSharpIn(int entry) {
    return sharpIn[entry];
  }

  public boolean hasSharpSpecies(int reaction) {
    for (int e = network.rates.rowStart[reaction]; e < network.rates.rowStart[reaction + 1]; e++) {
      if (sharpIn[e]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the species is not sharp in the rate, whose slope yet has no bound as it vanishes. */
  boolean isRootedIn(int entry) {
    return rootedIn[entry];
  }

  void settle(Surroundings around) {
    double[] reference = around.reference;
    if (!classified) {
      classify(around);
    }
    double largest = 0;
    for (int j : network.relevant) {
      largest = Math.max(largest, reference[j]);
    }
    for (int j : network.relevant) {
      smoothLevel[j] = (network.consumed[j] ? SMOOTH_TRACE : PRODUCT_TRACE) * largest;
      cancellingLevel[j] = SHARP_TRACE * reference[j];
      level[j] =
          sharp[j] ? share[j] * reference[j] : cancels[j] ? cancellingLevel[j] : smoothLevel[j];
    }
  }

  private void classify(Surroundings around) {
    classified = true;
    OrderProbe here = new OrderProbe(network, around);
    List<OrderProbe> aged = here.ofOtherAges(around);
    List<OrderProbe> others = OrderProbe.ofOtherBranches(network, around);
    others.add(here);
    others.addAll(aged);
    for (int i = 0; i < network.reactions; i++) {
      OrderProbe probe = here.orRunning(aged, i);
      for (int e = network.rates.rowStart[i]; e < network.rates.rowStart[i + 1]; e++) {
        classify(probe.sharpest(others, i, network.rates.column[e]), i, e);
      }
      silencer[i] = network.reversible[i] && hasSharpSpecies(i) ? probe.silencerOf(i) : -1;
    }
    sharpSpecies = Network.indices(sharp);
    for (int j : sharpSpecies) {
      // A front at order n is as thin as the trace to the power (1 - n)/2.
      share[j] =
          rises(j)
              ? Math.max(RISING_TRACE, Math.pow(THINNEST_FRONT, 2 / (1 - order[j])))
              : SHARP_TRACE;
    }
  }

  private void classify(OrderProbe probe, int i, int entry) {
    int j = network.rates.column[entry];
    double nu = network.coefficients[i][j];
    // Such as the 1/p(A) of a term Q/K, which turns the reaction round ever more strongly.
    sharpIn[entry] = network.consumed[j] && probe.order(i, j) < -ORDER_RESOLUTION;
    singularIn[entry] =
        sharpIn[entry] && (nu >= 0 || network.reversible[i]) && network.isConsumedByOtherThan(i, j);
    if (nu < 0 || (nu > 0 && network.reversible[i])) {
      double own = probe.forwardOrder(i, j);
      if (Math.abs(own - order[j]) > ORDER_RESOLUTION) {
        nextOrder[j] = Math.min(nextOrder[j], Math.max(own, order[j]));
      }
      order[j] = own < order[j] ? own : order[j];
      sharpIn[entry] |= own < 1 - ORDER_RESOLUTION;
    }
    sharp[j] |= sharpIn[entry];
    followsRampIn[entry] =
        i >= network.firstLaw && sharp[j] && !sharpIn[entry] && !probe.isUndefinedWithout(i, j);
    singular[j] |= singularIn[entry];
    cancelsIn[entry] =
        network.reversible[i] && nu != 0 && !sharpIn[entry] && probe.isUndefinedWithout(i, j);
    cancels[j] |= cancelsIn[entry];
    rootedIn[entry] = probe.steepens(entry) && !sharpIn[entry] && !cancelsIn[entry];
  }
}
