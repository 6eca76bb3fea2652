package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.thiele.engine.study.FitResult.Bound;
import org.thiele.engine.study.Residuals.Point;
import org.thiele.pellet.shared.text.Words;

/**
 * The linearised covariance of a least-squares fit, and what it says cannot be known. A parameter
 * at a bound counts as given.
 */
final class Uncertainty {
  /** A singular value under this is zero within the error of the differences. */
  private static final double SINGULAR = 1e-4;

  /** A parameter takes part in a singular direction if its share is more than that error leaves. */
  private static final double INVOLVED = 0.01;

  /** A step of 1 that moves the results by this share of their size is the solver's error. */
  private static final double IDLE = 1e-6;

  /** Past this correlation, fixing one parameter would make the other 70 times as certain. */
  private static final double INSEPARABLE = 0.9999;

  /** A standard error of this many steps leaves even the order of magnitude open. */
  private static final double VAGUE = Math.log(10);

  /** One of this many, a factor of 20,000, shows a slope or a plateau rather than a minimum. */
  private static final double LOOSE = 10;

  private final Point point;
  private final List<Coordinate> coordinates;
  private final int count;
  private final double variance;
  private final double[] norm;
  private final boolean[] idle;
  private final boolean[] singular;
  private final boolean[] ranOff;
  private String remark = "";

  /**
   * The inverse of J'J for columns of unit length, with the singular values held at their floor.
   */
  private final double[][] inverse;

  /** Takes the Jacobian in the coordinates, and the length of the vector of measurements. */
  Uncertainty(Point point, List<Coordinate> coordinates, RealMatrix jacobian, double size) {
    this.point = point;
    this.coordinates = coordinates;
    count = coordinates.size();
    int freedom = jacobian.getRowDimension() - count;
    variance = freedom > 0 ? point.sum() / freedom : Double.NaN;
    norm = new double[count];
    idle = new boolean[count];
    singular = new boolean[count];
    ranOff = new boolean[count];
    inverse = new double[count][count];
    RealMatrix scaled = jacobian.copy();
    for (int p = 0; p < count; p++) {
      norm[p] = jacobian.getColumnVector(p).getNorm();
      idle[p] = norm[p] <= IDLE * size;
      scaled.setColumnVector(
          p, jacobian.getColumnVector(p).mapMultiply(idle[p] || isAtBound(p) ? 0 : 1 / norm[p]));
    }
    SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
    for (int k = 0; k < count; k++) {
      double value = Math.max(SINGULAR, svd.getSingularValues()[k]);
      double[] direction = svd.getV().getColumn(k);
      for (int p = 0; p < count; p++) {
        singular[p] |= value == SINGULAR && Math.abs(direction[p]) > INVOLVED;
        for (int q = 0; q < count; q++) {
          inverse[p][q] += direction[p] * direction[q] / (value * value);
        }
      }
    }
  }

  /** Records that these ran off to a lower sum, and were brought back. */
  Uncertainty withTethered(int[] loose, double freeSum) {
    return withRemark(
        loose,
        String.format(
            Locale.ROOT,
            " The values shown are near the starting ones, and fit as well within the scatter:"
                + " the sum of squares is %.4g, against %.4g.",
            point.sum(),
            freeSum));
  }

  /** Records that these ran off, and could not be brought back. */
  Uncertainty withRunaways(int[] loose) {
    return withRemark(loose, " The values shown are only where it stopped.");
  }

  private Uncertainty withRemark(int[] loose, String outcome) {
    Arrays.stream(loose).forEach(p -> ranOff[p] = true);
    remark = "Left free, the search drifts in " + names(p -> ranOff[p]) + "." + outcome;
    return this;
  }

  private Bound bound(int p) {
    return coordinates.get(p).parameter().boundAt(point.values()[p]);
  }

  private boolean isAtBound(int p) {
    return bound(p) != Bound.NONE;
  }

  private double errorInSteps(int p) {
    return singular[p] ? Double.NaN : Math.sqrt(variance * inverse[p][p]) / norm[p];
  }

  private double standardError(int p) {
    return ranOff[p] ? Double.NaN : errorInSteps(p) * coordinates.get(p).slope(point.values()[p]);
  }

  private boolean exceedsValue(int p) {
    return standardError(p) > Math.abs(point.values()[p]);
  }

  /** The parameters that nothing holds where they are. */
  int[] loose() {
    return IntStream.range(0, count).filter(this::isLoose).toArray();
  }

  int[] undetermined() {
    return IntStream.range(0, count).filter(this::isUndetermined).toArray();
  }

  private boolean isLoose(int p) {
    return !isAtBound(p) && (singular[p] || errorInSteps(p) > LOOSE);
  }

  private boolean isUndetermined(int p) {
    return idle[p] || ranOff[p] || isLoose(p) || (errorInSteps(p) > VAGUE && exceedsValue(p));
  }

  private boolean isTangled(int p) {
    return !idle[p]
        && !isAtBound(p)
        && (singular[p]
            || IntStream.range(0, count)
                .anyMatch(q -> q != p && Math.abs(correlation(p, q)) > INSEPARABLE));
  }

  private double correlation(int p, int q) {
    return isAtBound(p) || isAtBound(q)
        ? Double.NaN
        : inverse[p][q] / Math.sqrt(inverse[p][p] * inverse[q][q]);
  }

  List<FitResult.Estimate> estimates() {
    return IntStream.range(0, count)
        .mapToObj(
            p ->
                new FitResult.Estimate(
                    name(p),
                    point.values()[p],
                    standardError(p),
                    !isAtBound(p) && !isUndetermined(p),
                    bound(p)))
        .toList();
  }

  List<List<Double>> correlations() {
    return IntStream.range(0, count)
        .mapToObj(p -> IntStream.range(0, count).mapToObj(q -> correlation(p, q)).toList())
        .toList();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (IntStream.range(0, count).anyMatch(this::isUndetermined)) {
      warnings.add(
          "The data cannot determine "
              + names(this::isUndetermined)
              + ": very different values fit as well. Estimate fewer parameters, taking the others"
              + " from elsewhere, or add runs at other conditions.");
    }
    if (!remark.isEmpty()) {
      warnings.add(remark);
    }
    for (int p = 0; p < count; p++) {
      if (isAtBound(p)) {
        warnings.add(
            name(p)
                + " is at its "
                + bound(p).name().toLowerCase(Locale.ROOT)
                + " bound, so it has no standard error, and those of the others take it as given."
                + " Widen the bounds, or check the model.");
      } else if (exceedsValue(p) && !isUndetermined(p)) {
        warnings.add("The standard error of " + name(p) + " is larger than its value.");
      }
      if (idle[p]) {
        warnings.add(
            "The data do not depend on "
                + name(p)
                + " at this value, so they cannot determine it.");
      }
    }
    if (IntStream.range(0, count).anyMatch(this::isTangled)) {
      warnings.add(
          "The data cannot tell apart "
              + names(this::isTangled)
              + ": fix one of them, or add runs at other conditions.");
    }
    if (Double.isNaN(variance)) {
      warnings.add(
          "There are no more measurements than parameters, so there are no standard errors.");
    }
    return List.copyOf(warnings);
  }

  private String name(int p) {
    return coordinates.get(p).parameter().name();
  }

  private String names(IntPredicate chosen) {
    List<String> names = IntStream.range(0, count).filter(chosen).mapToObj(this::name).toList();
    return Words.listed(names);
  }
}
