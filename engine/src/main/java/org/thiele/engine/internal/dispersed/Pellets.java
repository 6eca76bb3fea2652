package org.thiele.engine.internal.dispersed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSolverFactory;
import org.thiele.pellet.solver.Review;

/**
 * Looks after the pellets of a bed: gives them a past, has an approximate model review them, and
 * finds where they change branch. Their past is that of plug flow: each is on the branch that a
 * pellet carried down from the inlet would be on.
 */
final class Pellets {
  /** A model that is still changing after this many reviews of one place is left as it is. */
  private static final int MOST_REVISIONS = 4;

  /** Rates that differ by this share at one state of the fluid are on different branches. */
  private static final double OTHER_BRANCH = 0.1;

  /** A rate under this share of its largest in the bed no longer matters, nor does its branch. */
  private static final double FADED = 1e-3;

  /** Fluid that has moved by more than this explains a change of rate by itself. */
  private static final double SMALL_MOVEMENT = 1e-2;

  /**
   * A place where the pellets change branch.
   *
   * @param volume m3
   * @param factor by which a rate changes there
   */
  record Jump(double volume, double factor) {}

  private final DiscreteBalances balances;
  private final Accuracy accuracy;
  private final LocalBalances local;
  private final LocalSources sources;
  private final PelletSolverFactory model;

  Pellets(DiscreteBalances balances, Accuracy accuracy) {
    this.balances = balances;
    this.accuracy = accuracy;
    local = balances.local;
    sources = local.sources;
    model = local.physics.bed.solverFactory();
  }

  /** Carries one pellet down the bed, and leaves copies of it in each element. */
  void seed(BedState state) {
    PelletMemory carried = sources.solver.newMemory();
    double[] errors = null;
    local.place.softening = state.softening;
    for (int e = 0; e < state.elements(); e++) {
      state.rateErrors[e] = errors;
      if (model.hasTransport()) {
        review(state, e, carried);
      }
      errors = state.rateErrors[e];
      spread(state, e, carried);
    }
  }

  /** Has the model review each element's middle. Returns whether the rates have changed. */
  boolean review(BedState state) {
    if (model instanceof PelletModel && model != PelletModel.RATIONAL) {
      return false;
    }
    boolean revised = false;
    for (int e = 0; e < state.elements(); e++) {
      PelletMemory middle = state.pellets[e][state.element.size / 2];
      if (review(state, e, middle)) {
        spread(state, e, middle);
        revised = true;
      }
    }
    return revised;
  }

  private static void spread(BedState state, int e, PelletMemory pellet) {
    Arrays.setAll(state.pellets[e], k -> pellet.copy());
  }

  private boolean review(BedState state, int e, PelletMemory pellet) {
    double[] y = state.at(e, state.element.size / 2);
    double[] errors = new double[sources.rates.length];
    balances.visit(state, e, state.element.size / 2);
    for (int revisions = 0; ; revisions++) {
      local.solvePellet(y, pellet);
      Review review = sources.review(pellet, errors);
      if (review != Review.NONE) {
        double[] relative = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
          double size = Math.max(measure(sources.rates, 0, i), Math.abs(errors[i]));
          relative[i] = errors[i] == 0 ? 0 : errors[i] / size;
        }
        state.rateErrors[e] = relative;
      }
      if (review != Review.REVISED || revisions == MOST_REVISIONS) {
        return revisions > 0;
      }
    }
  }

  /** The size of a rate, of those that start at an index. Reversible ones share their sum. */
  double measure(double[] rates, int first, int i) {
    boolean[] reversible = local.physics.catalyst.network.reversible;
    double sum = reversible[i] ? 0 : Math.abs(rates[first + i]);
    for (int k = 0; reversible[i] && k < reversible.length; k++) {
      sum += reversible[k] ? Math.abs(rates[first + k]) : 0;
    }
    return sum;
  }

  /** Whether the pellets of the state last evaluated are on the branch of one carried down. */
  boolean haveTheirPast(BedState state) {
    double[] largest = largestRates(state);
    PelletMemory carried = sources.solver.newMemory();
    int middle = state.element.size / 2;
    for (int e = 0; model.hasTransport() && e < state.elements(); e++) {
      double[] y = state.at(e, middle);
      local.solvePellet(y, carried);
      if (changedRate(balances.terms[e][middle], sources.rates, 0, largest) >= 0
          && differFrom(y, state.pellets[e][middle], largest)) {
        return false;
      }
    }
    return true;
  }

  /** Whether another pellet has other rates at a place than the one just solved there. */
  private boolean differFrom(double[] y, PelletMemory other, double[] largest) {
    double[] first = new double[local.terms];
    System.arraycopy(sources.rates, 0, first, local.firstRate, largest.length);
    local.solvePellet(y, other.copy());
    return changedRate(first, sources.rates, 0, largest) >= 0;
  }

  /**
   * The jumps of the state last evaluated. A sharp change of rate in fluid that has hardly moved is
   * one if the two pellets keep their own rates in the same fluid.
   */
  List<Jump> jumps(BedState state) {
    List<Jump> jumps = new ArrayList<>();
    double[] largest = largestRates(state);
    int points = state.element.size;

    for (int n = 1; model.hasTransport() && n < state.elements() * points; n++) {
      int e = n / points;
      int k = n % points;

      double[] before = balances.terms[(n - 1) / points][(n - 1) % points];
      int i = changedRate(before, balances.terms[e][k], local.firstRate, largest);
      double[] from = state.at((n - 1) / points, (n - 1) % points);
      double[] to = state.at(e, k);
      if (i >= 0 && accuracy.distance(from, to) < SMALL_MOVEMENT) {
        PelletMemory upstream = state.pellets[(n - 1) / points][(n - 1) % points];
        if (areApart(from, upstream, state.pellets[e][k], largest)
            || areApart(to, upstream, state.pellets[e][k], largest)) {
          jumps.add(
              new Jump(
                  state.volumeAt(e, k),
                  balances.terms[e][k][local.firstRate + i] / before[local.firstRate + i]));
        }
      }
    }
    return jumps;
  }

  private boolean areApart(double[] y, PelletMemory one, PelletMemory other, double[] largest) {
    local.solvePellet(y, one.copy());
    return differFrom(y, other, largest);
  }

  /** A reaction whose rate in some terms is not that among rates from an index; or -1. */
  private int changedRate(double[] terms, double[] rates, int first, double[] largest) {
    for (int i = 0; i < largest.length; i++) {
      double size = Math.max(measure(terms, local.firstRate, i), measure(rates, first, i));
      if (size > FADED * largest[i]
          && Math.abs(terms[local.firstRate + i] - rates[first + i]) > OTHER_BRANCH * size) {
        return i;
      }
    }
    return -1;
  }

  double[] largestRates(BedState state) {
    double[] largest = new double[sources.rates.length];
    for (int e = 0; e < state.elements(); e++) {
      for (int k = 0; k < state.element.size; k++) {
        for (int i = 0; i < largest.length; i++) {
          largest[i] = Math.max(largest[i], measure(balances.terms[e][k], local.firstRate, i));
        }
      }
    }
    return largest;
  }
}
