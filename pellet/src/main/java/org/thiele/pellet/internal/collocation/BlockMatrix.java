package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;
import static org.thiele.pellet.internal.collocation.ReferenceElement.NODES;

import java.util.Arrays;
import org.thiele.pellet.error.ConvergenceException;

/**
 * The pellet's Jacobian and its LU factors: one dense block an element, overlapping at the shared
 * nodes, with a border of columns for the fluxes q. Elimination runs from the centre outward and
 * ends in a small system for q, with the surface values replaced through the film condition.
 *
 * <p>There is no pivoting. A stable pellet's matrix needs none, and the signs of the pivots then
 * count the unstable modes.
 */
final class BlockMatrix {
  /** A quarter of the heap that the command line is given. */
  private static final long MAX_ENTRIES = 12_000_000;

  final int fields;

  /** The rows of a block. A row holds as many node columns and then the border. */
  final int rows;

  final int width;

  /** The surface node's rows: its own columns, then the border. */
  final double[] surface;

  int negativePivots;

  private final double[] film;
  private final double[] closing;
  private double[][] blocks = new double[0][];
  private int elements;
  private boolean bordered;

  BlockMatrix(int fields) {
    this.fields = fields;
    rows = NODES * fields;
    width = rows + fields;
    surface = new double[2 * fields * fields];
    closing = new double[fields * fields];
    film = new double[fields];
  }

  void clear(int elements, boolean bordered) {
    this.elements = elements;
    this.bordered = bordered;
    if (blocks.length < elements) {
      if ((long) elements * rows * width > MAX_ENTRIES) {
        throw new ConvergenceException(
            "a pellet with "
                + fields
                + " independent reactions and "
                + elements
                + " elements is too large for the memory");
      }
      int old = blocks.length;
      blocks = Arrays.copyOf(blocks, elements);
      for (int e = old; e < elements; e++) {
        blocks[e] = new double[rows * width];
      }
    }
    for (int e = 0; e < elements; e++) {
      Arrays.fill(blocks[e], 0);
    }
    Arrays.fill(surface, 0);
  }

  double[] block(int element) {
    return blocks[element];
  }

  /** Factors in place, given each key's film resistance. */
  void factor(Fields keys) {
    negativePivots = 0;
    int own = rows - fields;
    for (int e = 0; e < elements; e++) {
      double[] block = blocks[e];
      eliminate(block, own, rows, width, bordered ? width : rows);
      boolean last = e == elements - 1;
      double[] next = last ? surface : blocks[e + 1];
      int stride = last ? 2 * fields : width;
      for (int k = 0; k < fields; k++) {
        for (int l = 0; l < fields; l++) {
          next[k * stride + l] += block[(own + k) * width + own + l];
          next[k * stride + stride - fields + l] += block[(own + k) * width + rows + l];
        }
      }
    }
    for (int l = 0; l < fields; l++) {
      film[l] = keys.filmResistance[keys.key[l]];
      for (int k = 0; k < fields; k++) {
        closing[k * fields + l] =
            (k == l ? 1 : 0)
                + surface[2 * k * fields + l] * film[l]
                + surface[(2 * k + 1) * fields + l];
      }
    }
    int inside = negativePivots;
    eliminate(closing, fields, fields, fields, fields);
    // Through the border the film can hold a mode in check, and its own pivot then turns too.
    negativePivots = bordered ? Math.abs(2 * inside - negativePivots) : negativePivots;
  }

  /** Leaves the multipliers under the diagonal and each pivot's inverse on it. */
  private void eliminate(double[] a, int pivots, int height, int stride, int columns) {
    for (int k = 0; k < pivots; k++) {
      int pivotRow = k * stride;
      double inverse = 1 / a[pivotRow + k];
      a[pivotRow + k] = inverse;
      negativePivots += inverse < 0 ? 1 : 0;
      for (int row = pivotRow + stride; row < height * stride; row += stride) {
        double factor = a[row + k] * inverse;
        if (factor != 0) {
          a[row + k] = factor;
          for (int j = k + 1; j < columns; j++) {
            a[row + j] -= factor * a[pivotRow + j];
          }
        }
      }
    }
  }

  /**
   * Solves in place. The vector holds the nodes' equations and then the film's, u_b + rho q - u_s;
   * it returns the changes of the nodes' values and then those of q.
   */
  void solve(double[] x) {
    int own = rows - fields;
    int top = elements * DEGREE * fields;
    int flux = top + fields;
    for (int e = 0; e < elements; e++) {
      forward(blocks[e], own, rows, width, x, e * own);
    }
    for (int k = 0; k < fields; k++) {
      for (int l = 0; l < fields; l++) {
        x[top + k] -= surface[2 * k * fields + l] * x[flux + l];
      }
    }
    forward(closing, fields, fields, fields, x, top);
    backward(closing, fields, fields, fields, x, top);
    for (int k = 0; k < fields; k++) {
      double change = x[top + k];
      x[top + k] = x[flux + k] + film[k] * change;
      x[flux + k] = change;
    }
    for (int e = elements - 1; e >= 0; e--) {
      double[] block = blocks[e];
      for (int l = 0; bordered && l < fields; l++) {
        for (int k = 0; k < own; k++) {
          x[e * own + k] -= block[k * width + rows + l] * x[flux + l];
        }
      }
      backward(block, own, rows, width, x, e * own);
    }
  }

  private static void forward(
      double[] a, int pivots, int height, int stride, double[] x, int first) {
    for (int i = 1; i < height; i++) {
      double sum = x[first + i];
      for (int k = 0, end = Math.min(i, pivots); k < end; k++) {
        sum -= a[i * stride + k] * x[first + k];
      }
      x[first + i] = sum;
    }
  }

  private static void backward(
      double[] a, int pivots, int height, int stride, double[] x, int first) {
    for (int k = pivots - 1; k >= 0; k--) {
      double sum = x[first + k];
      for (int j = height - 1; j > k; j--) {
        sum -= a[k * stride + j] * x[first + j];
      }
      x[first + k] = sum * a[k * stride + k];
    }
  }
}
