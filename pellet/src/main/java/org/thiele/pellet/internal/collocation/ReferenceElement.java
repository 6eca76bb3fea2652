package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.thiele.pellet.internal.solver.Quadrature;

/** Collocation points on [0, 1] with their quadrature weights and differentiation matrix. */
final class ReferenceElement {

  /**
   * High enough that a smooth pellet needs few elements, and low enough that each is cheap. The
   * inner loops of {@link PelletEquations} and {@link BlockMatrix} are unrolled for it.
   */
  static final int DEGREE = 8;

  /** The most centre elements that are cached. */
  private static final int MOST_KEPT = 64;

  static final int NODES = DEGREE + 1;
  static final ReferenceElement LOBATTO = lobatto();

  private static final Map<Double, ReferenceElement> CENTRES = new ConcurrentHashMap<>();

  final double[] points;

  /** They sum to 1. */
  final double[] weights;

  /** The slope of basis function b at point a, at {@code a * NODES + b}. */
  final double[] slopes = new double[NODES * NODES];

  /** Rows that give the last two coefficients of a function in orthonormal polynomials. */
  final double[] lastMode;

  final double[] nextToLastMode;

  /** The two rows before those, which show how fast the coefficients fall. */
  final double[] thirdLastMode;

  final double[] fourthLastMode;

  /** The row that gives a function's value at 0. */
  final double[] atZero = new double[NODES];

  private final double[] barycentric;

  private ReferenceElement(double[] points, double[] weights, double power) {
    this.points = points;
    this.weights = weights;
    barycentric = Quadrature.barycentric(points);
    for (int a = 0; a < NODES; a++) {
      for (int b = 0; b < NODES; b++) {
        if (a != b) {
          slopes[a * NODES + b] = barycentric[b] / barycentric[a] / (points[a] - points[b]);
          slopes[a * NODES + a] -= slopes[a * NODES + b];
        }
      }
    }
    lastMode = mode(DEGREE, power);
    nextToLastMode = mode(DEGREE - 1, power);
    thirdLastMode = mode(DEGREE - 2, power);
    fourthLastMode = mode(DEGREE - 3, power);
    Quadrature.basis(points, barycentric, 0, atZero);
  }

  private static ReferenceElement lobatto() {
    double[] points = new double[NODES];
    System.arraycopy(Quadrature.points(DEGREE - 1, 1, 1), 0, points, 1, DEGREE - 1);
    points[DEGREE] = 1;
    double[] weights = new double[NODES];
    for (int a = 0; a < NODES; a++) {
      double legendre = Quadrature.jacobi(DEGREE, 0, 0, 2 * points[a] - 1);
      weights[a] = 1 / (DEGREE * NODES * legendre * legendre);
    }
    return new ReferenceElement(points, weights, 0);
  }

  /** Radau points for the weight x^power, with none at the centre, where the section vanishes. */
  static ReferenceElement centre(double power) {
    ReferenceElement known = CENTRES.get(power);
    if (known != null) {
      return known;
    }
    double[] inner = Quadrature.points(DEGREE, 1, power);
    double[] points = Arrays.copyOf(inner, NODES);
    double[] weights = Arrays.copyOf(Quadrature.weights(inner, 1, power), NODES);
    points[DEGREE] = 1;
    weights[DEGREE] = 1;
    for (int a = 0; a < DEGREE; a++) {
      weights[a] /= (power + 2) * (1 - points[a]);
      weights[DEGREE] -= weights[a];
    }
    ReferenceElement element = new ReferenceElement(points, weights, power);
    // A sweep over a ring's proportions meets a new power at every point.
    if (CENTRES.size() < MOST_KEPT) {
      CENTRES.put(power, element);
    }
    return element;
  }

  private double[] mode(int degree, double power) {
    double[] row = new double[NODES];
    double norm = 0;
    for (int a = 0; a < NODES; a++) {
      double value = Quadrature.jacobi(degree, 0, power, 2 * points[a] - 1);
      row[a] = weights[a] * value;
      norm += row[a] * value;
    }
    for (int a = 0; a < NODES; a++) {
      row[a] /= Math.sqrt(norm);
    }
    return row;
  }

  void basis(double x, double[] values) {
    Quadrature.basis(points, barycentric, x, values);
  }
}
