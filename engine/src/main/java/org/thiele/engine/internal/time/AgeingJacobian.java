package org.thiele.engine.internal.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.shared.matrix.DenseMatrix;

/**
 * The derivatives of the ageing laws at each point by its own variables, as they were last found.
 */
final class AgeingJacobian {
  /** Derivatives that cost a pellet solve are renewed after so many steps. */
  private static final int OLDEST = 8;

  private double[] @Nullable [] @Nullable [] derivatives = new double[0][][];
  private int age = OLDEST;

  /** Whether the next evaluation has to find them all. */
  boolean isDue() {
    return age >= OLDEST;
  }

  void countStep() {
    age++;
  }

  /** As after a step that failed, or on another layout. */
  void discard() {
    age = OLDEST;
  }

  /** Takes those that were found, and returns the fastest pace of any variable, 1/s. */
  double take(Layout layout, Changes found) {
    if (isDue()) {
      derivatives = found.derivatives;
      age = 0;
    }
    double fastest = 0;
    for (int b = 0; b < derivatives.length; b++) {
      derivatives[b] = found.derivatives[b] == null ? derivatives[b] : found.derivatives[b];
      fastest = Math.max(fastest, fastestAgeing(layout.grids.get(b), derivatives[b]));
    }
    return fastest;
  }

  /** By the diagonal, which is free of the variables' units. */
  private static double fastestAgeing(Grid grid, double @Nullable [][] by) {
    double fastest = 0;
    for (int m = 0; by != null && m < by.length; m++) {
      DoubleSummaryStatistics range = grid.range(by[m], m);
      fastest = Math.max(fastest, Math.max(range.getMax(), -range.getMin()));
    }
    return fastest;
  }

  /**
   * Divides each point's change of the ageing variables by I - gamma J. Returns false if the step
   * is so long that it would turn growth into decay.
   */
  boolean divide(Layout layout, double gamma, double[] change) {
    for (int b = 0; b < derivatives.length; b++) {
      double[][] by = derivatives[b];
      if (by == null || by.length == 0) {
        continue;
      }
      Grid grid = layout.grids.get(b);
      int stride = grid.end(0) - grid.first;
      DenseMatrix matrix = new DenseMatrix(by.length);
      double[] own = new double[by.length];
      for (int at = grid.first; at < grid.end(0); at++) {
        for (int law = 0; law < by.length; law++) {
          own[law] = change[at + law * stride];
          for (int m = 0; m < by.length; m++) {
            matrix.rows[law][m] = (law == m ? 1 : 0) - gamma * by[m][at + law * stride];
          }
        }
        matrix.factor();
        // A variable that rests at zero has no growth to lose.
        if (matrix.isNegative() && Arrays.stream(own).anyMatch(part -> part != 0)) {
          return false;
        }
        matrix.solve(own);
        for (int law = 0; law < by.length; law++) {
          change[at + law * stride] = own[law];
        }
      }
    }
    return true;
  }
}
