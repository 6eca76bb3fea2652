package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;
import static org.thiele.pellet.internal.collocation.ReferenceElement.NODES;

import java.util.Arrays;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.solver.Fields;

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

  /** It divides the degree of an element. */
  private static final int PANEL = 4;

  /** From this many columns on, vector instructions repay their longer start. */
  private static final int LONG_ROW = 40;

  final int fields;

  /** The rows of a block. A row holds as many node columns and then the border. */
  final int rows;

  final int width;

  /** The surface node's rows: its own columns, then the border. */
  final double[][] surface;

  int negativePivots;

  private final double[] film;
  private final double[] zeros;
  private final double[][] closing;

  /** Each row is an array of its own, which lets the compiler use vector instructions. */
  private double[][][] blocks = new double[0][][];

  private int elements;
  private boolean bordered;

  BlockMatrix(int fields) {
    this.fields = fields;
    rows = NODES * fields;
    width = rows + fields;
    surface = new double[fields][2 * fields];
    closing = new double[fields][fields];
    film = new double[fields];
    zeros = new double[width];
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
        blocks[e] = new double[rows][width];
      }
    }
    for (int e = 0; e < elements; e++) {
      clear(blocks[e]);
    }
    clear(surface);
  }

  private void clear(double[][] block) {
    for (double[] row : block) {
      System.arraycopy(zeros, 0, row, 0, row.length);
    }
  }

  double[][] block(int element) {
    return blocks[element];
  }

  /**
   * Factors in place, given each key's film resistance. The first {@code dead} elements do not
   * count toward the unstable modes.
   */
  void factor(Fields keys, int dead) {
    negativePivots = 0;
    int inDead = 0;
    int own = rows - fields;
    for (int e = 0; e < elements; e++) {
      double[][] block = blocks[e];
      for (int k = 0; k < own; k += PANEL) {
        factorPanel(block, k, bordered ? width : rows);
      }
      inDead = e < dead ? negativePivots : inDead;
      double[][] next = e == elements - 1 ? surface : blocks[e + 1];
      for (int k = 0; k < fields; k++) {
        for (int l = 0; l < fields; l++) {
          next[k][l] += block[own + k][own + l];
          next[k][next[k].length - fields + l] += block[own + k][rows + l];
        }
      }
    }
    for (int l = 0; l < fields; l++) {
      film[l] = keys.filmResistance[keys.key[l]];
      for (int k = 0; k < fields; k++) {
        closing[k][l] = (k == l ? 1 : 0) + surface[k][l] * film[l] + surface[k][fields + l];
      }
    }
    int inside = negativePivots;
    factorClosing();
    negativePivots = keys.unstableModes(inside, negativePivots - inside);
    // Negative pivots of a stable network come in pairs, which may straddle the dead part's edge.
    negativePivots = Math.max(0, negativePivots - inDead + (negativePivots + 1) % 2 * (inDead % 2));
  }

  /**
   * Takes four pivots at once, since short loops cost more to enter than to run. It leaves the
   * multipliers under the diagonal, and the inverse pivots on it.
   */
  @SuppressWarnings("DuplicateBranches") // Each has a profile of its own.
  private void factorPanel(double[][] block, int k, int columns) {
    double[] p0 = block[k];
    double[] p1 = block[k + 1];
    double[] p2 = block[k + 2];
    double[] p3 = block[k + 3];
    factorCorner(p0, p1, p2, p3, k);
    double a10 = p1[k];
    double a20 = p2[k];
    double a21 = p2[k + 1];
    double a30 = p3[k];
    double a31 = p3[k + 1];
    double a32 = p3[k + 2];
    for (int j = k + PANEL; j < columns; j++) {
      double u0 = p0[j];
      double u1 = p1[j] - a10 * u0;
      double u2 = p2[j] - a20 * u0 - a21 * u1;
      p3[j] = p3[j] - a30 * u0 - a31 * u1 - a32 * u2;
      p2[j] = u2;
      p1[j] = u1;
    }
    for (int i = k + PANEL; i < rows; i++) {
      double[] row = block[i];
      double f0 = row[k] * p0[k];
      double f1 = (row[k + 1] - f0 * p0[k + 1]) * p1[k + 1];
      double f2 = (row[k + 2] - f0 * p0[k + 2] - f1 * p1[k + 2]) * p2[k + 2];
      double f3 = (row[k + 3] - f0 * p0[k + 3] - f1 * p1[k + 3] - f2 * p2[k + 3]) * p3[k + 3];
      row[k] = f0;
      row[k + 1] = f1;
      row[k + 2] = f2;
      row[k + 3] = f3;
      if (f0 == 0 && f1 == 0 && f2 == 0 && f3 == 0) {
        continue;
      }
      // The same loop twice: the compiler makes vector code only of one that it has seen run long.
      if (columns - k > LONG_ROW) {
        for (int j = k + PANEL; j < columns; j++) {
          row[j] -= (f0 * p0[j] + f1 * p1[j]) + (f2 * p2[j] + f3 * p3[j]);
        }
      } else {
        for (int j = k + PANEL; j < columns; j++) {
          row[j] -= (f0 * p0[j] + f1 * p1[j]) + (f2 * p2[j] + f3 * p3[j]);
        }
      }
    }
  }

  private void factorCorner(double[] p0, double[] p1, double[] p2, double[] p3, int k) {
    p0[k] = invert(p0[k]);
    p1[k] *= p0[k];
    p2[k] *= p0[k];
    p3[k] *= p0[k];
    p1[k + 1] = invert(p1[k + 1] - p1[k] * p0[k + 1]);
    p1[k + 2] -= p1[k] * p0[k + 2];
    p1[k + 3] -= p1[k] * p0[k + 3];
    p2[k + 1] = (p2[k + 1] - p2[k] * p0[k + 1]) * p1[k + 1];
    p3[k + 1] = (p3[k + 1] - p3[k] * p0[k + 1]) * p1[k + 1];
    p2[k + 2] = invert(p2[k + 2] - p2[k] * p0[k + 2] - p2[k + 1] * p1[k + 2]);
    p2[k + 3] = p2[k + 3] - p2[k] * p0[k + 3] - p2[k + 1] * p1[k + 3];
    p3[k + 2] = (p3[k + 2] - p3[k] * p0[k + 2] - p3[k + 1] * p1[k + 2]) * p2[k + 2];
    p3[k + 3] =
        invert(p3[k + 3] - p3[k] * p0[k + 3] - p3[k + 1] * p1[k + 3] - p3[k + 2] * p2[k + 3]);
  }

  private double invert(double pivot) {
    negativePivots += pivot < 0 ? 1 : 0;
    return 1 / pivot;
  }

  private void factorClosing() {
    for (int k = 0; k < fields; k++) {
      double[] pivot = closing[k];
      pivot[k] = invert(pivot[k]);
      for (int i = k + 1; i < fields; i++) {
        double[] row = closing[i];
        row[k] *= pivot[k];
        for (int j = k + 1; row[k] != 0 && j < fields; j++) {
          row[j] -= row[k] * pivot[j];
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
      forward(blocks[e], x, e * own);
      forwardShared(blocks[e], x, e * own);
    }
    for (int k = 0; k < fields; k++) {
      for (int l = 0; l < fields; l++) {
        x[top + k] -= surface[k][l] * x[flux + l];
      }
    }
    solveClosing(x, top);
    for (int k = 0; k < fields; k++) {
      double change = x[top + k];
      x[top + k] = x[flux + k] + film[k] * change;
      x[flux + k] = change;
    }
    for (int e = elements - 1; e >= 0; e--) {
      double[][] block = blocks[e];
      for (int l = 0; bordered && l < fields; l++) {
        for (int k = 0; k < own; k++) {
          x[e * own + k] -= block[k][rows + l] * x[flux + l];
        }
      }
      backward(block, x, e * own);
    }
  }

  private void solveClosing(double[] x, int first) {
    for (int i = 1; i < fields; i++) {
      for (int k = 0; k < i; k++) {
        x[first + i] -= closing[i][k] * x[first + k];
      }
    }
    for (int i = fields - 1; i >= 0; i--) {
      for (int k = i + 1; k < fields; k++) {
        x[first + i] -= closing[i][k] * x[first + k];
      }
      x[first + i] *= closing[i][i];
    }
  }

  private void forward(double[][] a, double[] x, int first) {
    for (int k = 0; k < rows - fields; k += PANEL) {
      double[] p0 = a[k];
      double[] p1 = a[k + 1];
      double[] p2 = a[k + 2];
      double[] p3 = a[k + 3];
      double x0 = x[first + k];
      double x1 = x[first + k + 1];
      double x2 = x[first + k + 2];
      double x3 = x[first + k + 3];
      for (int j = 0; j < k; j++) {
        double known = x[first + j];
        x0 -= p0[j] * known;
        x1 -= p1[j] * known;
        x2 -= p2[j] * known;
        x3 -= p3[j] * known;
      }
      x1 -= p1[k] * x0;
      x2 -= p2[k] * x0 + p2[k + 1] * x1;
      x[first + k] = x0;
      x[first + k + 1] = x1;
      x[first + k + 2] = x2;
      x[first + k + 3] = x3 - p3[k] * x0 - p3[k + 1] * x1 - p3[k + 2] * x2;
    }
  }

  /** The rows of the node that the next element shares. */
  private void forwardShared(double[][] a, double[] x, int first) {
    int own = rows - fields;
    for (int i = own; i < rows; i++) {
      double[] row = a[i];
      double even = 0;
      double odd = 0;
      for (int j = 0; j < own; j += 2) {
        even += row[j] * x[first + j];
        odd += row[j + 1] * x[first + j + 1];
      }
      x[first + i] -= even + odd;
    }
  }

  private void backward(double[][] a, double[] x, int first) {
    for (int k = rows - fields - PANEL; k >= 0; k -= PANEL) {
      double[] p0 = a[k];
      double[] p1 = a[k + 1];
      double[] p2 = a[k + 2];
      double[] p3 = a[k + 3];
      double x0 = x[first + k];
      double x1 = x[first + k + 1];
      double x2 = x[first + k + 2];
      double x3 = x[first + k + 3];
      for (int j = k + PANEL; j < rows; j++) {
        double known = x[first + j];
        x0 -= p0[j] * known;
        x1 -= p1[j] * known;
        x2 -= p2[j] * known;
        x3 -= p3[j] * known;
      }
      x3 *= p3[k + 3];
      x2 = (x2 - p2[k + 3] * x3) * p2[k + 2];
      x1 = (x1 - p1[k + 3] * x3 - p1[k + 2] * x2) * p1[k + 1];
      x[first + k] = (x0 - p0[k + 3] * x3 - p0[k + 2] * x2 - p0[k + 1] * x1) * p0[k];
      x[first + k + 1] = x1;
      x[first + k + 2] = x2;
      x[first + k + 3] = x3;
    }
  }
}
