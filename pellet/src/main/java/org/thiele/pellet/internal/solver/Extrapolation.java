package org.thiele.pellet.internal.solver;

import java.util.Arrays;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.shared.rates.Traces;

/**
 * Guesses the pellet at a new bulk state. A reactant's profile keeps its shape and a product's its
 * height above the bulk; those shapes are extrapolated from the last solutions, along the line that
 * the bulk state has been moving on. They must all have the same nodes and keys.
 */
public final class Extrapolation {
  /** An extrapolation whose weights are larger than this magnifies more than it predicts. */
  private static final double MAX_WEIGHT = 60;

  /**
   * Solutions whose squared distance is under this share of the last spacing would make the weights
   * large.
   */
  private static final double SAME_PLACE = 0.1;

  /**
   * Under this share of its scale a species no longer moves a place, so that zero has a logarithm.
   */
  private static final double ABSENT = 1e-6;

  /** A reactant's profile may exceed the bulk by this factor, through the polynomials' error. */
  private static final double OVERSHOOT = 1.001;

  /** Under this size an ageing variable no longer moves a place, so that it may pass zero. */
  private static final double UNAGED = 1e-12;

  /**
   * A rate may be any function of an ageing variable, such as 1 - a, and so the least change of one
   * counts as a movement after which nothing is taken on trust.
   */
  private static final double AGED = 1;

  /** The most solutions that a guess is made from. */
  public static final int DEEPEST = 5;

  /** The solutions, the newest first, and how many there are. */
  public final NodeValues[] history;

  public int known;

  /** How far the last guess was from the solution before it, relatively; infinite if unknown. */
  public double movement;

  private final int depth;
  private final Traces traces;

  /**
   * The logarithms of their bulk states, and then of the present one; T counts as in a rate. The
   * ageing variables come last.
   */
  private final double[][] places;

  private final double[] position;
  private final double[] weight;
  private final double[] factors;
  private boolean located;

  /** Keeps so many solutions. More predict better, and magnify their errors more. */
  public Extrapolation(int depth, int fields, Surroundings around, Traces traces) {
    this.depth = depth;
    this.traces = traces;
    factors = new double[DEEPEST];
    weight = new double[depth];
    position = new double[depth + 1];
    history = new NodeValues[depth];
    for (int h = 0; h < depth; h++) {
      history[h] = new NodeValues(fields, around.state.length);
    }
    places = new double[depth + 1][fields + 1 + around.ageing.length];
  }

  public void forget() {
    known = 0;
    located = false;
  }

  /** Forgets what came after a solution, or everything if that is not among those kept. */
  public void returnTo(NodeValues earlier) {
    while (known > 0 && !isSame(history[0], earlier)) {
      NodeValues newest = history[0];
      double[] place = places[0];
      System.arraycopy(history, 1, history, 0, depth - 1);
      System.arraycopy(places, 1, places, 0, depth - 1);
      history[depth - 1] = newest;
      places[depth - 1] = place;
      known--;
    }
  }

  private static boolean isSame(NodeValues a, NodeValues b) {
    return Arrays.equals(a.bulk, b.bulk)
        && Arrays.equals(a.values, 0, a.size(), b.values, 0, b.size());
  }

  /** Takes in the solution of the last guess, or the first one. */
  public void remember(NodeValues now, Surroundings around) {
    if (!located) {
      locate(now.key, around);
    }
    located = false;
    // A solution close beside the last one takes its place, to keep them all well apart.
    boolean repeats =
        known > 1
            ? distance(places[depth], places[0]) < SAME_PLACE * distance(places[0], places[1])
            : known == 1 && distance(places[depth], places[0]) == 0;
    if (!repeats) {
      NodeValues oldest = history[depth - 1];
      double[] place = places[depth - 1];
      for (int h = depth - 1; h > 0; h--) {
        history[h] = history[h - 1];
        places[h] = places[h - 1];
      }
      history[0] = oldest;
      places[0] = place;
      known = Math.min(depth, known + 1);
    }
    history[0].copyValues(now);
    System.arraycopy(places[depth], 0, places[0], 0, places[0].length);
  }

  private void locate(int[] keys, Surroundings around) {
    double[] place = places[depth];
    for (int k = 0; k < keys.length; k++) {
      int j = keys[k];
      place[k] =
          j == around.heat ? 0 : Math.log(Math.abs(around.state[j]) + ABSENT * around.reference[j]);
    }
    place[keys.length] = Network.THERMAL_SENSITIVITY * Math.log(around.state[around.heat]);
    for (int l = 0; l < around.ageing.length; l++) {
      double age = around.ageing[l];
      place[keys.length + 1 + l] = Math.copySign(Math.log1p(Math.abs(age) / UNAGED), age);
    }
    located = true;
  }

  /** The square of the distance. */
  private static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (a[k] - b[k]) * (a[k] - b[k]);
    }
    return sum;
  }

  /**
   * Turns the last solution into a guess, and returns whether that draws on earlier ones too.
   *
   * @param bold whether it may
   * @param hasCore whether some species has run out inside
   */
  public boolean predict(NodeValues last, Surroundings around, boolean bold, boolean hasCore) {
    locate(last.key, around);
    movement = known > 0 ? Math.sqrt(distance(places[depth], places[0])) : Double.POSITIVE_INFINITY;
    int count = bold && !hasCore && movement < 1 ? known : 1;
    for (int k = last.key.length + 1; k < places[0].length; k++) {
      movement = places[depth][k] == places[0][k] ? movement : Math.max(movement, AGED);
    }
    if (count > 1) {
      project();
    }
    while (count > 1 && !weigh(count)) {
      count--;
    }
    for (int k = 0; k < last.fields; k++) {
      extrapolate(last, k, count, around, hasCore);
    }
    System.arraycopy(around.state, 0, last.bulk, 0, last.bulk.length);
    return count > 1;
  }

  private void extrapolate(
      NodeValues last, int k, int count, Surroundings around, boolean hasCore) {
    int j = last.key[k];
    double now = around.state[j];
    if (j != around.heat && traces.canStarve(j) && Math.min(now, last.bulk[j]) <= traces.level[j]) {
      // The level of an intermediate that is consumed as it forms has nothing to do with the
      // fluid's.
      return;
    }
    boolean reactant = last.largest(k) <= OVERSHOOT * Math.abs(last.bulk[j]);
    for (int h = 0; h < count; h++) {
      reactant &= (h == 0 ? last : history[h]).bulk[j] != 0;
    }
    double shift = 0;
    double flux = 0;
    for (int h = 0; h < count; h++) {
      NodeValues old = h == 0 ? last : history[h];
      double share = count == 1 ? 1 : weight[h];
      factors[h] = reactant ? share * now / old.bulk[j] : share;
      shift += reactant ? 0 : share * (now - old.bulk[j]);
      flux += factors[h] * old.flux[k];
    }
    // What has run out in the core stays out, though the fluid has more of it.
    double held = hasCore ? Math.abs(last.bulk[j]) + Math.abs(shift) : 0;
    double[] values = last.values;
    double[] second = count > 1 ? history[1].values : values;
    double[] third = count > 2 ? history[2].values : values;
    double[] fourth = count > 3 ? history[3].values : values;
    double[] fifth = count > 4 ? history[4].values : values;
    Arrays.fill(factors, count, DEEPEST, 0);
    double plain = reactant ? now / last.bulk[j] : 0;
    for (int at = k, end = last.size(); at < end; at += last.fields) {
      double value = values[at];
      double sum =
          (factors[0] * value + factors[1] * second[at])
              + (factors[2] * third[at] + factors[3] * fourth[at])
              + factors[4] * fifth[at]
              + (Math.abs(value) < held ? shift * value / held : shift);
      // Deep inside, a reactant falls exponentially, and a polynomial would take it below zero.
      values[at] = sum < 0 && plain * value > 0 ? plain * value : sum;
    }
    last.flux[k] = flux;
  }

  /** Finds the positions along the line through the two newest places. */
  private void project() {
    for (int h = 0; h <= depth; h++) {
      double sum = 0;
      for (int k = 0; k < places[0].length; k++) {
        sum += (places[h][k] - places[0][k]) * (places[0][k] - places[1][k]);
      }
      position[h] = sum;
    }
  }

  /** Finds Lagrange's weights, and returns whether they are modest. */
  private boolean weigh(int count) {
    double total = 0;
    for (int h = 0; h < count; h++) {
      double above = 1;
      double below = 1;
      for (int g = 0; g < depth; g++) {
        if (g != h && g < count) {
          above *= position[depth] - position[g];
          below *= position[h] - position[g];
        }
      }
      weight[h] = above / below;
      total += Math.abs(weight[h]);
    }
    return total <= MAX_WEIGHT;
  }
}
