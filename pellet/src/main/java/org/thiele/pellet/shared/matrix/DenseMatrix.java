package org.thiele.pellet.shared.matrix;

/** A small square matrix that is factored in place, for inner loops that must not allocate. */
public final class DenseMatrix {
  /** The entries, which {@link #factor} overwrites and whose rows it reorders. */
  public final double[][] rows;

  private final int[] swapped;

  public DenseMatrix(int size) {
    rows = zeros(size, size);
    swapped = new int[size];
  }

  /** As {@code new double[height][width]}, which calls into the VM and is several times slower. */
  public static double[][] zeros(int height, int width) {
    double[][] zeros = new double[height][];
    for (int i = 0; i < height; i++) {
      zeros[i] = new double[width];
    }
    return zeros;
  }

  /** Gauss's elimination with row pivots. A singular matrix makes the solutions non-finite. */
  public void factor() {
    for (int k = 0; k < rows.length; k++) {
      int best = k;
      for (int i = k + 1; i < rows.length; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      swapped[k] = best;
      pivot[k] = 1 / pivot[k];
      for (int i = k + 1; i < rows.length; i++) {
        double[] row = rows[i];
        double factor = row[k] * pivot[k];
        row[k] = factor;
        for (int j = k + 1; factor != 0 && j < row.length; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
  }

  /** Whether the determinant is negative, after {@link #factor}. */
  public boolean isNegative() {
    boolean negative = false;
    for (int k = 0; k < rows.length; k++) {
      negative ^= (rows[k][k] < 0) != (swapped[k] != k);
    }
    return negative;
  }

  /** Replaces a right-hand side by the solution, after {@link #factor}. */
  public void solve(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      double value = x[swapped[i]];
      x[swapped[i]] = x[i];
      for (int j = 0; j < i; j++) {
        value -= rows[i][j] * x[j];
      }
      x[i] = value;
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      double value = x[i];
      for (int j = i + 1; j < rows.length; j++) {
        value -= rows[i][j] * x[j];
      }
      x[i] = value * rows[i][i];
    }
  }
}
