package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The linearised covariance of a least-squares fit, and what it says cannot be known. */
final class Uncertainty {
  /** A singular value under this is zero within the error of the differences. */
  private static final double SINGULAR = 1e-4;

  private static final double INSEPARABLE = 0.9999;

  private final int count;
  private final double variance;
  private final double[] norm;
  private final boolean[] idle;
  private final boolean[] undetermined;

  /**
   * The inverse of J'J for columns of unit length, with the singular values held at their floor.
   */
  private final double[][] inverse;

  /** Takes the residuals' Jacobian and variance, and the length of the vector of measurements. */
  Uncertainty(RealMatrix jacobian, double variance, double size) {
    count = jacobian.getColumnDimension();
    this.variance = Double.isFinite(variance) ? variance : Double.NaN;
    norm = new double[count];
    idle = new boolean[count];
    undetermined = new boolean[count];
    inverse = new double[count][count];
    RealMatrix scaled = jacobian.copy();
    for (int p = 0; p < count; p++) {
      norm[p] = jacobian.getColumnVector(p).getNorm();
      idle[p] = norm[p] <= 1e-6 * size;
      scaled.setColumnVector(p, jacobian.getColumnVector(p).mapMultiply(idle[p] ? 0 : 1 / norm[p]));
    }
    SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
    for (int k = 0; k < count; k++) {
      double value = Math.max(SINGULAR, svd.getSingularValues()[k]);
      double[] direction = svd.getV().getColumn(k);
      for (int p = 0; p < count; p++) {
        undetermined[p] |= value == SINGULAR && Math.abs(direction[p]) > 0.01;
        for (int q = 0; q < count; q++) {
          inverse[p][q] += direction[p] * direction[q] / (value * value);
        }
      }
    }
  }

  double standardError(int p) {
    return undetermined[p] ? Double.NaN : Math.sqrt(variance * inverse[p][p]) / norm[p];
  }

  private double correlation(int p, int q) {
    return inverse[p][q] / Math.sqrt(inverse[p][p] * inverse[q][q]);
  }

  List<List<Double>> correlations() {
    return IntStream.range(0, count)
        .mapToObj(p -> IntStream.range(0, count).mapToObj(q -> correlation(p, q)).toList())
        .toList();
  }

  List<String> warnings(List<FitResult.Estimate> estimates) {
    List<String> warnings = new ArrayList<>();
    List<String> tangled = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      FitResult.Estimate estimate = estimates.get(p);
      int row = p;
      if (idle[p]) {
        warnings.add(
            "The data do not depend on "
                + estimate.name()
                + " at this value, so they cannot determine it.");
      } else if (undetermined[p]
          || IntStream.range(0, count)
              .anyMatch(q -> q != row && Math.abs(correlation(row, q)) > INSEPARABLE)) {
        tangled.add(estimate.name());
      } else if (estimate.standardError() > Math.abs(estimate.value())) {
        warnings.add("The standard error of " + estimate.name() + " is larger than its value.");
      }
    }
    if (!tangled.isEmpty()) {
      warnings.add(
          "The data cannot tell apart "
              + String.join(" and ", tangled)
              + ": fix one of them, or add runs at other conditions.");
    }
    if (Double.isNaN(variance)) {
      warnings.add(
          "There are no more measurements than parameters, so there are no standard errors.");
    }
    return List.copyOf(warnings);
  }
}
