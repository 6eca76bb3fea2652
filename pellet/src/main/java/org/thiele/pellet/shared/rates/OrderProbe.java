package org.thiele.pellet.shared.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;

/** Measures how the rate laws behave as one species vanishes, with the others at their scales. */
final class OrderProbe {
  /** An order is measured between these shares of a species' scale. */
  private static final double UPPER = 1e-18;

  private static final double LOWER = 1e-20;

  /** A slope that grows by this factor between them has no bound. */
  private static final double STEEPER = 1.01;

  /** The logarithm of their ratio. */
  private static final double SPAN = Math.log(UPPER / LOWER);

  /** No usual rate law is off at an ageing variable of this value, as it may be at 0 or 1. */
  private static final double MIDLIFE = 0.37;

  /** Each further variable is this share of the last, lest their difference vanish. */
  private static final double STAGGER = 0.9;

  /** Values on either side of any likely threshold, in whatever unit a variable is counted. */
  private static final double[] FAR_AGES = {1e-9, 1e-3, 0.999, 3, 1e3, 1e9, -MIDLIFE};

  private final Network network;
  private final FunctionSet functions;
  private final double[] reference;
  private final double[] work;

  /** By species: all rates and gradients at the two probes. */
  private final double[][] upper;

  private final double[][] lower;

  OrderProbe(Network network, Surroundings around) {
    this.network = network;
    reference = around.reference;
    functions = network.rates;
    work = functions.newWorkspace();
    Bulk.set(functions, work, around);
    functions.prepare(work, around.state[around.heat], around.pressure);
    System.arraycopy(reference, 0, work, 0, network.species);
    upper = new double[network.species][];
    lower = new double[network.species][];
    for (int j : network.relevant) {
      upper[j] = resultsAt(j, UPPER);
      lower[j] = resultsAt(j, LOWER);
    }
  }

  /** Probes in other states of a bed, where a law with an {@code if} may take another branch. */
  static List<OrderProbe> ofOtherBranches(Network network, Surroundings around) {
    List<OrderProbe> probes = new ArrayList<>();
    if (network.rates.switches.any()) {
      for (double conversion : new double[] {0, 0.5, 0.999}) {
        for (double heating : new double[] {0.7, 1, 1.5}) {
          Surroundings other = around.copy();
          Arrays.fill(other.conversion, conversion);
          other.state[other.heat] *= heating;
          probes.add(new OrderProbe(network, other));
        }
      }
    }
    return probes;
  }

  /** Probes on an aged catalyst, which may have rates or terms that this one lacks. */
  List<OrderProbe> ofOtherAges(Surroundings around) {
    List<OrderProbe> probes = new ArrayList<>();
    if (functions.readsAgeing()) {
      Surroundings midlife = around.copy();
      Arrays.setAll(midlife.ageing, l -> MIDLIFE * Math.pow(STAGGER, l));
      probes.add(new OrderProbe(network, midlife));
      probes.addAll(ofOtherBranches(network, midlife));
      boolean thresholds = functions.switches.any();
      for (int i = 0; i < network.reactions; i++) {
        thresholds |= !orRunning(probes, i).runs(i);
      }
      for (int l = 0; thresholds && l < midlife.ageing.length; l++) {
        for (double age : FAR_AGES) {
          Surroundings other = midlife.copy();
          other.ageing[l] = age;
          probes.add(new OrderProbe(network, other));
        }
      }
    }
    return probes;
  }

  /** The first of some probes at which reaction i runs, or else this one. */
  OrderProbe orRunning(List<OrderProbe> others, int i) {
    for (OrderProbe other : others) {
      if (other.runs(i)) {
        return other;
      }
    }
    return this;
  }

  private boolean runs(int i) {
    for (int j : network.relevant) {
      double rate = upper[j][functions.firstValue + i];
      if (rate != 0 && Double.isFinite(rate)) {
        return true;
      }
    }
    return false;
  }

  /** Of this probe and the others, the one at which reaction i exhausts species j most sharply. */
  OrderProbe sharpest(List<OrderProbe> others, int i, int j) {
    OrderProbe sharpest = this;
    for (OrderProbe other : others) {
      double known = sharpest.forwardOrder(i, j);
      if (other.forwardOrder(i, j) < (known < 1 ? known : 1) - Traces.ORDER_RESOLUTION) {
        sharpest = other;
      }
    }
    return sharpest;
  }

  private double[] resultsAt(int j, double share) {
    work[j] = share * reference[j];
    functions.gradients(work, false);
    work[j] = reference[j];
    return Arrays.copyOf(work, functions.firstThermalSlope);
  }

  private double rateAt(int i, int j, double share) {
    work[j] = share * reference[j];
    functions.values(work);
    work[j] = reference[j];
    return work[functions.firstValue + i];
  }

  /** Whether the slope of an entry of the gradients has no bound. */
  boolean steepens(int entry) {
    int j = functions.column[entry];
    int at = functions.firstGradient + entry;
    return Math.abs(lower[j][at]) > STEEPER * Math.abs(upper[j][at]);
  }

  /** Whether rate i is 0/0 without species j. */
  boolean isUndefinedWithout(int i, int j) {
    return Double.isNaN(rateAt(i, j, 0));
  }

  /** The order of reaction i as species j vanishes, whichever way it runs; NaN if it does not. */
  double order(int i, int j) {
    double above = upper[j][functions.firstValue + i];
    return orderOf(above, lower[j][functions.firstValue + i], above);
  }

  /** NaN unless both rates have the given sign. */
  private static double orderOf(double above, double below, double sign) {
    boolean runs = sign > 0 ? above > 0 && below > 0 : above < 0 && below < 0;
    return !runs ? Double.NaN : above == below ? 0 : Math.log(above / below) / SPAN;
  }

  /**
   * The order at which reaction i consumes the last of species j, with the reverse term silenced by
   * the absence of one product. That can lower the order through an adsorption term, so the highest
   * counts.
   */
  double forwardOrder(int i, int j) {
    double nu = network.coefficients[i][j];
    int at = functions.firstValue + i;
    double highest = orderOf(upper[j][at], lower[j][at], -nu);
    for (int k : network.reacting) {
      if (network.reversible[i] && network.coefficients[i][k] * nu < 0) {
        work[k] = Traces.ABSENT * reference[k];
        double own = orderOf(rateAt(i, j, UPPER), rateAt(i, j, LOWER), -nu);
        highest = own > highest || Double.isNaN(highest) ? own : highest;
        work[k] = reference[k];
      }
    }
    return highest;
  }

  /**
   * A species whose absence stops one direction of a reaction and leaves the other, or -1. Products
   * come first, and of those the one that changes the forward rate least.
   */
  int silencerOf(int i) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int side = 1; side >= -1 && best < 0; side -= 2) {
      for (int j : network.reacting) {
        if (side * network.coefficients[i][j] > 0) {
          double rate = rateAt(i, j, Traces.ABSENT * LOWER);
          double order = orderOf(rateAt(i, j, Traces.ABSENT * UPPER), rate, side);
          // A species that the rate law leaves out, such as a solid, silences nothing.
          boolean read = rateAt(i, j, 1) != rate;
          if (read && Math.abs(order) < Traces.ORDER_RESOLUTION && Math.abs(rate) < least) {
            best = j;
            least = Math.abs(rate);
          }
        }
      }
    }
    return best;
  }
}
