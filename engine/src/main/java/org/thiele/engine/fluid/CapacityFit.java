package org.thiele.engine.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.thiele.pellet.shared.check.Require;

/**
 * Follows any function cp(T) with polynomial pieces, whose enthalpy and entropy have closed forms.
 * It covers the span around a given temperature in which the function is a heat capacity.
 */
final class CapacityFit {
  private static final double TOLERANCE = 1e-8;

  /** The widest span, and the step in which it is explored, K. */
  private static final double COLDEST = 20;

  private static final double HOTTEST = 6000;
  private static final double STEP = 5;

  /** A larger value, J/(mol K), is on the way to a pole. */
  private static final double LARGEST = 1e5;

  /** A narrower cubic, K, would lose its digits in powers of T, so a line takes its place. */
  private static final double NARROWEST_CUBIC = 1;

  /** A jump is located to this, K. */
  private static final double NARROWEST = 1e-4;

  private static final int MOST_PIECES = 5000;

  /** The ends of the pieces, ascending; the first and the last piece are constants beyond them. */
  final List<Double> joints = new ArrayList<>();

  final List<double[]> pieces = new ArrayList<>();

  private final DoubleUnaryOperator capacity;

  CapacityFit(DoubleUnaryOperator capacity, double around) {
    this.capacity = capacity;
    Require.that(holdsAt(around), complaint(around));
    double low = around;
    double high = around;
    while (low - STEP >= COLDEST && holdsAt(low - STEP)) {
      low -= STEP;
    }
    while (high + STEP <= HOTTEST && holdsAt(high + STEP)) {
      high += STEP;
    }
    Require.that(low < high, complaint(around + STEP));
    add(low, Thermo.cubic(low, at(low), 0, 0, 0));
    cover(low, high);
    pieces.add(Thermo.cubic(high, at(high), 0, 0, 0));
  }

  private static String complaint(double t) {
    return "the heat capacity is not between 0 and 1e5 J/(mol*K) at " + Math.round(t) + " K";
  }

  private boolean holdsAt(double t) {
    double value = capacity.applyAsDouble(t);
    return value > 0 && value < LARGEST;
  }

  private double at(double t) {
    double value = capacity.applyAsDouble(t);
    if (!(value > 0 && value < LARGEST)) {
      Require.that(false, complaint(t));
    }
    return value;
  }

  private void add(double end, double[] piece) {
    Require.that(pieces.size() < MOST_PIECES, "the heat capacity changes too often to be followed");
    joints.add(end);
    pieces.add(piece);
  }

  private void cover(double from, double to) {
    double width = to - from;
    if (width < NARROWEST) {
      add(to, Thermo.cubic(from, at(from + width / 2), 0, 0, 0));
      return;
    }
    double a = at(from);
    double b = (at(to) - a) / width;
    double c = 0;
    double d = 0;
    if (width >= NARROWEST_CUBIC) {
      // Newton's forward differences through four even points.
      double h = width / 3;
      double first = at(from + h) - a;
      double second = at(from + 2 * h) - a - 2 * first;
      double third = at(to) - a - 3 * first - 3 * second;
      b = (first - second / 2 + third / 3) / h;
      c = (second - third) / (2 * h * h);
      d = third / (6 * h * h * h);
    }
    // No feature wider than the exploring step falls between the checks.
    int checks = (int) Math.max(5, width / STEP);
    for (int k = 0; k < checks; k++) {
      double x = width * (k + 0.5) / checks;
      double exact = at(from + x);
      double allowed = (width >= NARROWEST_CUBIC ? 1 : 1e3) * TOLERANCE * Math.max(exact, 10);
      if (Math.abs(a + x * (b + x * (c + x * d)) - exact) > allowed) {
        cover(from, from + width / 2);
        cover(from + width / 2, to);
        return;
      }
    }
    add(to, Thermo.cubic(from, a, b, c, d));
  }
}
