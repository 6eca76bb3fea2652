package org.thiele.pellet.internal.approximation;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.ReactionPath;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.matrix.DenseMatrix;

/**
 * Solves for the mean rates that reproduce themselves through the film and the other reactions.
 *
 * <p>The unknown of a reaction is z = ln(r/(r_max - r)), where r_max is the most that the film can
 * feed, and its residual is ln(response/r). Every z is feasible and the slope is near -1 however
 * strongly the film controls, so Broyden's method needs two or three steps. If it stumbles, as it
 * does where a branch ends, a {@link FilmSearch} takes over.
 */
final class FilmCoupling {
  /** Past this the surface concentration is lost in the rounding of the bulk's. */
  private static final double FILM_LIMITED = 27;

  /** A surface this many times as hot as the fluid about doubles a usual rate. */
  private static final double HEATED = 1.04;

  /** Broyden's method needs two or three steps, and is lost after this many. */
  private static final int BROYDEN_STEPS = 12;

  /** Its longest step in z, over which the slope stays near -1. */
  private static final double LONGEST_STEP = 2;

  /** An old Jacobian may understate a step, so this share of the residual counts as error too. */
  private static final double RESIDUAL_SHARE = 0.3;

  /** Up to this step in z a rate changes as its leverage says. */
  private static final double LINEAR_STEP = 0.5;

  /** Once the Jacobian is updated, a step leaves under one part in so many of its size. */
  private static final double SUPERLINEAR = 5;

  /** An inverse slope larger than this is that of a fold, and no guide. */
  private static final double FLATTEST = 100;

  /** The mean rates. */
  final double[] rate;

  /** The unknowns, and their residuals as last evaluated. */
  final double[] z;

  final double[] residual;

  /** The trials so far. */
  long evaluations;

  private final SurfaceResponse surface;
  private final double tolerance;
  private final int count;
  private final double[] bulkRate;
  private final double[] limit;

  private final double[] neutral;

  private final double[] previous;
  private final double[] step;
  private final double[] product;

  /** Broyden's inverse Jacobian, kept from point to point. */
  private final double[][] inverse;

  FilmCoupling(SurfaceResponse surface, double tolerance) {
    this.surface = surface;
    this.tolerance = tolerance;
    count = surface.response.length;
    rate = new double[count];
    bulkRate = new double[count];
    limit = new double[count];
    z = new double[count];
    neutral = new double[count];
    residual = new double[count];
    previous = new double[count];
    step = new double[count];
    product = new double[count];
    inverse = DenseMatrix.zeros(count, count);
    resetInverse();
  }

  /** Starts from the offsets of z and moves them on. Returns whether it converged. */
  boolean solve(Surroundings around, double[] offset) {
    if (count == 1 && !surface.resisted) {
      surface.respondToBulk(around, bulkRate);
      rate[0] = surface.response[0];
      return Double.isFinite(rate[0]) && Double.isFinite(bulkRate[0]);
    }
    ReactionPath path = surface.path;
    path.rates.values(surface.bulk);
    System.arraycopy(path.rates.rate, 0, bulkRate, 0, count);
    System.arraycopy(surface.bulk, 0, path.origin, 0, path.origin.length);
    System.arraycopy(surface.outerResistance, 0, path.resistance, 0, path.origin.length);
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(bulkRate[i])) {
        return false;
      }
      if (surface.resisted) {
        path.layAlone(i, Math.signum(bulkRate[i]), around);
      }
      limit[i] = surface.resisted ? path.stop[i] : Double.POSITIVE_INFINITY;
      bulkRate[i] = limit[i] == 0 ? 0 : bulkRate[i];
      neutral[i] =
          bulkRate[i] == 0 ? 0 : Math.log(Math.abs(bulkRate[i]) / (isLimited(i) ? limit[i] : 1));
    }
    recall(offset);
    if (!broyden(around)) {
      recall(offset);
      resetInverse();
      FilmSearch search = new FilmSearch(this, tolerance);
      if (count == 1 || !search.drift(around)) {
        recall(offset);
        if (!search.bracketEach(around)) {
          return false;
        }
      }
    }
    for (int i = 0; i < count; i++) {
      offset[i] = bulkRate[i] == 0 ? offset[i] : z[i] - neutral[i];
      rate[i] = rateAt(i);
    }
    return true;
  }

  /** Whether the film leaves the surface so much hotter than the fluid that it may have ignited. */
  boolean isHeatedByFilm() {
    int heat = surface.bulk.length - 1;
    return surface.resisted && surface.path.origin[heat] > HEATED * surface.bulk[heat];
  }

  private void recall(double[] offset) {
    for (int i = 0; i < count; i++) {
      z[i] = bounded(i, neutral[i] + offset[i]);
    }
  }

  boolean isLimited(int i) {
    return limit[i] < Double.POSITIVE_INFINITY;
  }

  double bounded(int i, double value) {
    return isLimited(i) ? Math.min(value, FILM_LIMITED) : value;
  }

  double rateAt(int i) {
    double odds = Math.exp(z[i]);
    return Math.signum(bulkRate[i]) * (isLimited(i) ? limit[i] * odds / (1 + odds) : odds);
  }

  /** Returns whether every residual is finite. */
  boolean evaluate(Surroundings around) {
    for (int i = 0; i < count; i++) {
      rate[i] = rateAt(i);
    }
    evaluations++;
    surface.respond(around, rate);
    boolean finite = true;
    for (int i = 0; i < count; i++) {
      residual[i] = rate[i] == 0 ? 0 : Math.log(surface.response[i] / rate[i]);
      residual[i] = isLimited(i) && z[i] >= FILM_LIMITED && residual[i] > 0 ? 0 : residual[i];
      finite &= Double.isFinite(residual[i]);
    }
    return finite;
  }

  /** How much a change of z changes the rate, relatively. */
  private double leverage(int i) {
    return rate[i] == 0 ? 0 : 1 - Math.abs(rate[i]) / limit[i];
  }

  private boolean broyden(Surroundings around) {
    for (int iteration = 0; iteration < BROYDEN_STEPS; iteration++) {
      if (!evaluate(around)) {
        return false;
      }
      if (iteration > 0) {
        updateInverse();
      }
      double size = 0;
      double largest = 0;
      for (int i = 0; i < count; i++) {
        step[i] = 0;
        for (int k = 0; k < count; k++) {
          step[i] -= inverse[i][k] * residual[k];
        }
        double doubt = Math.max(Math.abs(step[i]), RESIDUAL_SHARE * Math.abs(residual[i]));
        size = Math.max(size, doubt * (doubt < LINEAR_STEP ? leverage(i) : 1));
        largest = Math.max(largest, Math.abs(step[i]));
      }
      for (int i = 0; i < count; i++) {
        step[i] = bounded(i, z[i] + step[i] * Math.min(1, LONGEST_STEP / largest)) - z[i];
        z[i] += step[i];
        previous[i] = residual[i];
      }
      // The step just taken leaves a small share of the error.
      if (size < (iteration == 0 ? 1 : SUPERLINEAR) * tolerance) {
        return true;
      }
    }
    return false;
  }

  private void updateInverse() {
    double denominator = 0;
    for (int i = 0; i < count; i++) {
      product[i] = 0;
      for (int k = 0; k < count; k++) {
        product[i] += inverse[i][k] * (residual[k] - previous[k]);
      }
      denominator += step[i] * product[i];
    }
    boolean stable = true;
    for (int k = 0; k < count; k++) {
      double row = 0;
      for (int i = 0; i < count; i++) {
        row += step[i] * inverse[i][k];
      }
      for (int i = 0; i < count; i++) {
        inverse[i][k] += (step[i] - product[i]) * row / denominator;
      }
      // A positive slope would lead to an unstable state.
      stable &= inverse[k][k] < 0 && inverse[k][k] > -FLATTEST;
    }
    if (!stable) {
      resetInverse();
    }
  }

  private void resetInverse() {
    for (int i = 0; i < count; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = -1;
    }
  }
}
