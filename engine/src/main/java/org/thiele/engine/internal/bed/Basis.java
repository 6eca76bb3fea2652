package org.thiele.engine.internal.bed;

import java.util.Arrays;

/** Polynomials on [0, 1], given by their values at some points. Nothing may write to it. */
public final class Basis {
  /** Newton's method doubles the digits of a point each time. */
  private static final int ROOT_STEPS = 8;

  /** That of a dispersed bed's finished elements. */
  public static final Basis SIX_GAUSS = gauss(6);

  public final int size;
  public final double[] points;

  /** Those of the points in the integral. */
  public final double[] weights;

  private final double[] barycentric;

  private Basis(double[] points, double[] weights) {
    size = points.length;
    this.points = points;
    this.weights = weights;
    barycentric = new double[size];
    for (int k = 0; k < size; k++) {
      barycentric[k] = 1;
      for (int l = 0; l < size; l++) {
        barycentric[k] /= l == k ? 1 : points[k] - points[l];
      }
    }
  }

  /** Through the roots of Legendre's polynomial. */
  public static Basis gauss(int size) {
    double[] points = new double[size];
    double[] weights = new double[size];
    for (int k = 0; k < size; k++) {
      double x = -Math.cos(Math.PI * (k + 0.75) / (size + 0.5));
      for (int step = 0; step < ROOT_STEPS; step++) {
        double before = 1;
        double value = x;
        for (int n = 2; n <= size; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
          before = value;
          value = next;
        }
        double slope = size * (x * value - before) / (x * x - 1);
        weights[k] = 1 / ((1 - x * x) * slope * slope);
        x -= value / slope;
      }
      points[k] = (x + 1) / 2;
    }
    return new Basis(points, weights);
  }

  /** Through the extremes of Chebyshev's polynomial, both ends among them. */
  public static Basis chebyshev(int size) {
    double[] points = new double[size];
    Arrays.setAll(points, k -> (1 - Math.cos(Math.PI * k / (size - 1))) / 2);
    return through(points);
  }

  /** Through any distinct points. */
  public static Basis through(double[] points) {
    Basis basis = new Basis(points.clone(), new double[points.length]);
    Basis rule = gauss(points.length / 2 + 1);
    for (int q = 0; q < rule.size; q++) {
      double[] values = basis.at(rule.points[q]);
      for (int k = 0; k < basis.size; k++) {
        basis.weights[k] += rule.weights[q] * values[k];
      }
    }
    return basis;
  }

  /** The weights of the points in the value at x. */
  public double[] at(double x) {
    double[] values = new double[size];
    double before = 1;
    for (int k = 0; k < size; k++) {
      values[k] = barycentric[k] * before;
      before *= x - points[k];
    }
    double after = 1;
    for (int k = size - 1; k >= 0; k--) {
      values[k] *= after;
      after *= x - points[k];
    }
    return values;
  }

  /** The value with such weights, of the points' values that start at an index. */
  public double value(double[] weightsAtPlace, double[] values, int first) {
    double sum = 0;
    // On differences, a constant is kept to the last digit.
    for (int k = 1; k < size; k++) {
      sum += weightsAtPlace[k] * (values[first + k] - values[first]);
    }
    return values[first] + sum;
  }

  /** The weight of point l in the slope at point k. */
  public double slope(int l, int k) {
    if (l != k) {
      return barycentric[l] / barycentric[k] / (points[k] - points[l]);
    }
    double sum = 0;
    for (int m = 0; m < size; m++) {
      sum += m == k ? 0 : 1 / (points[k] - points[m]);
    }
    return sum;
  }
}
