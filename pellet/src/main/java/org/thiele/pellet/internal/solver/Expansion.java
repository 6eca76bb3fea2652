package org.thiele.pellet.internal.solver;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.ActivityProfile;
import org.thiele.pellet.shared.catalyst.Diffusivities;

/**
 * A workspace for what theory needs to know of one reaction along a {@link ReactionPath}: with C
 * falling from 1 at the surface to 0 where it stops, the rate R(C) and diffusivity D(C), both 1 at
 * the surface.
 */
public final class Expansion {

  /** The step of a second difference along the path: the fourth root of the rounding error. */
  private static final double CURVATURE_STEP = 1e-4;

  /**
   * The share of the path at which the rate shows whether it lasts to the end, as order zero does.
   */
  private static final double NEAR_END = 0.999;

  /** The margin on the first bound of {@link #isUsual}, for the quadrature's error. */
  private static final double SLOPE_MARGIN = 1.02;

  /** That on the second, for the error of the difference. */
  private static final double CURVATURE_MARGIN = 1.1;

  /** A smaller mean is that of an order over 50, far past what was measured. */
  private static final double LEAST_MEAN = 0.02;

  /** h^2. */
  public double modulusSquared;

  /** R'(1), R''(1) and D'(1). */
  public double slope;

  public double curvature;
  public double diffusivitySlope;

  /** int D dC, int D R dC, and int D sqrt(2 int_0^C D R) dC, all from 0 to 1. */
  public double meanDiffusivity;

  public double meanRate;
  public double meanGradient;

  /** R at C = 0.001, which is near 1 only where the rate ends at order zero. */
  public double innerRate;

  /** The rates at a rule's depths, and then D R at its points. */
  private final double[] weighted = new double[Rule.PRECISE.depths.length];

  private final double[] diffusivity = new double[weighted.length];

  /** A Gauss rule in z, with C = z^power, and its matrix of running integrals. */
  public static final class Rule {
    public static final Rule PRECISE = new Rule(32, 3);
    public static final Rule FINE = new Rule(12, 2);
    public static final Rule COARSE = new Rule(6, 2);

    public final double[] points;
    public final double[] weights;

    private final double[] running;

    /** 1 - C at the points, then at the step of the curvature, and then near the end. */
    private final double[] depths;

    private Rule(int count, int power) {
      double[] z = Quadrature.points(count, 0, 0);
      double[] w = Quadrature.weights(z, 0, 0);
      double[][] legendre = new double[count][count + 1];
      points = new double[count];
      weights = new double[count];
      running = new double[count * count];
      depths = new double[count + 2];
      depths[count] = CURVATURE_STEP;
      depths[count + 1] = NEAR_END;
      for (int a = 0; a < count; a++) {
        points[a] = Math.pow(z[a], power);
        depths[a] = 1 - points[a];
        weights[a] = w[a] * power * points[a] / z[a];
        legendre[a][0] = 1;
        legendre[a][1] = 2 * z[a] - 1;
        for (int k = 1; k < count; k++) {
          legendre[a][k + 1] =
              ((2 * k + 1) * legendre[a][1] * legendre[a][k] - k * legendre[a][k - 1]) / (k + 1);
        }
      }
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          double sum = z[a];
          for (int k = 1; k < count; k++) {
            sum += legendre[b][k] * (legendre[a][k + 1] - legendre[a][k - 1]) / 2;
          }
          running[a * count + b] = sum * weights[b];
        }
      }
    }
  }

  /** Sets what needs only the surface: the rate there, its slope along the path, and L^2. */
  public void atSurface(
      ReactionPath path, int i, double surfaceRate, double slopeAlongPath, double sizeSquared) {
    modulusSquared = surfaceRate * sizeSquared / (path.stop[i] * path.pace[i]);
    slope = path.linear[i] ? 1 : -path.stop[i] * slopeAlongPath / surfaceRate;
  }

  /**
   * Sets the rest. {@code varying} is null unless the key's diffusivity follows the local state.
   */
  public void integrate(
      ReactionPath path,
      int i,
      double surfaceRate,
      Rule rule,
      @Nullable Diffusivities varying,
      Surroundings around) {
    diffusivitySlope = 0;
    meanDiffusivity = 1;
    if (path.linear[i]) {
      curvature = 0;
      meanRate = 0.5;
      meanGradient = 0.5;
      innerRate = 0;
      return;
    }
    double end = path.stop[i];
    double atSurface = 1;
    if (varying != null) {
      varying.evaluate(path.origin, around, true);
      atSurface = varying.value(path.key[i], 1);
      diffusivitySlope =
          varying.slope(path.key[i], path.key[i]) * path.origin[path.key[i]] / atSurface;
      meanDiffusivity = 0;
    }
    int count = rule.points.length;
    path.ratesAt(i, rule.depths, weighted);
    double step = CURVATURE_STEP;
    curvature = 2 * (weighted[count] / surfaceRate - 1 + slope * step) / (step * step);
    innerRate = weighted[count + 1] / surfaceRate;
    meanRate = 0;
    for (int a = 0; a < count; a++) {
      double rate = weighted[a] / surfaceRate;
      diffusivity[a] = 1;
      if (varying != null) {
        path.visit(rule.depths[a] * end);
        varying.evaluate(path.state, around, false);
        diffusivity[a] = varying.value(path.key[i], 1) / atSurface;
        meanDiffusivity += rule.weights[a] * diffusivity[a];
      }
      weighted[a] = diffusivity[a] * rate;
      meanRate += rule.weights[a] * weighted[a];
    }
    meanGradient = 0;
    // Two rows at a time, which every rule has an even number of.
    for (int a = 0; a < count; a += 2) {
      double inside = 0;
      double next = 0;
      for (int b = 0, at = a * count; b < count; b++, at++) {
        inside += rule.running[at] * weighted[b];
        next += rule.running[at + count] * weighted[b];
      }
      meanGradient += inside > 0 ? rule.weights[a] * diffusivity[a] * Math.sqrt(2 * inside) : 0;
      meanGradient += next > 0 ? rule.weights[a + 1] * diffusivity[a + 1] * Math.sqrt(2 * next) : 0;
    }
  }

  /**
   * Whether R is like the powers and exponentials that the closed forms were measured on. For those
   * R' int R is under 1, and R'' under the square of R'; product inhibition has either far larger.
   */
  public boolean isUsual() {
    return slope * meanRate < SLOPE_MARGIN * meanDiffusivity
        && Math.abs(curvature) < CURVATURE_MARGIN * slope * slope + 1
        && meanRate > LEAST_MEAN;
  }

  /** eta = 1 - s1 h^2 + s2 h^4 at small h. */
  public double s1(ActivityProfile activity) {
    return activity.alpha * slope;
  }

  public double s2(ActivityProfile activity) {
    return activity.beta * (slope * slope + (curvature - slope * diffusivitySlope) / 2);
  }

  /** eta = rho1/h + rho2/h^2 at large h. */
  public double rho1(ActivityProfile activity) {
    return (activity.exponent + 1) * Math.sqrt(2 * activity.at(1) * meanRate);
  }

  public double rho2(ActivityProfile activity) {
    double n = activity.exponent;
    return -(n + 1)
        * (n + (activity.uniform ? 0 : activity.surfaceSlope() / 2))
        * meanGradient
        / Math.sqrt(2 * meanRate);
  }
}
