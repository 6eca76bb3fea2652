package org.thiele.pellet.internal.ladder;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.internal.solver.NodeValues;

/**
 * A {@link ShellMatrix} for any number of fields. Each shell has one row a key, of its own columns
 * A and then the border B, and eliminating it leaves A^-1 [-g I, B] there.
 */
final class BlockShells implements ShellMatrix {
  private final Fields fields;
  private final ShellRates rates;
  private final double[] resistance;
  private final double[] yields;
  private final int m;
  private final double[] vector;

  /** Row k of shell s starts at {@code (s * m + k) * width}; the small system for q comes last. */
  private double[] rows = new double[0];

  private Ladder ladder = Ladder.SURFACE;
  private int width;
  private int unstable;

  BlockShells(LadderEquations equations) {
    fields = equations.fields;
    rates = equations.rates;
    resistance = equations.resistance;
    yields = equations.yields;
    m = fields.count;
    vector = new double[Rows.widthFor(2 * m)];
  }

  @Override
  public int assemble(Ladder shells, NodeValues u, double[] storage, double[] residual) {
    ladder = shells;
    width = rates.width;
    int top = ladder.nodes() - 1;
    if (rows.length < (top + 2) * m * width) {
      rows = new double[2 * (top + 2) * m * width];
    }
    unstable = 0;
    double[] values = u.values;
    for (int s = 0, at = 0; s <= top; s++) {
      double inward = s > 0 ? ladder.link[s - 1] : 0;
      for (int k = 0; k < m; k++, at++) {
        double out =
            s < top ? ladder.link[s] * (values[at] - values[at + m]) : resistance[k] * u.flux[k];
        residual[at] = addSources(s, k, 0) - out;
        for (int b = Rows.BLOCK; b < width; b += Rows.BLOCK) {
          addSources(s, k, b);
        }
        if (s > 0) {
          residual[at] += inward * (values[at - m] - values[at]);
          Rows.add(rows, at * width, inward, (at - m) * width, width);
        }
        rows[at * width + k] += inward + ladder.link[s] + storage[k] * ladder.volume[s];
      }
      if (s < top) {
        invert(s * m * width, -ladder.link[s]);
      }
    }
    return close(top);
  }

  /** Writes four columns of a key's row, from b on, and returns what the reactions make of it. */
  private double addSources(int s, int k, int b) {
    int count = rates.reactions;
    double[] slopes = rates.slopes;
    double source = 0;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0, at = s * count * width + b; i < count; i++, at += width) {
      double nu = yields[k * count + i];
      source += nu * rates.part[s * count + i];
      s0 -= nu * slopes[at];
      s1 -= nu * slopes[at + 1];
      s2 -= nu * slopes[at + 2];
      s3 -= nu * slopes[at + 3];
    }
    int row = (s * m + k) * width + b;
    rows[row] = s0;
    rows[row + 1] = s1;
    rows[row + 2] = s2;
    rows[row + 3] = s3;
    return source;
  }

  /** Replaces the surface's values through the film's equation, and factors what is left. */
  private int close(int top) {
    int inside = unstable;
    int closing = (top + 1) * m * width;
    Arrays.fill(rows, closing, closing + m * width, 0);
    for (int k = 0, row = top * m * width; k < m; k++, row += width) {
      for (int l = 0; l < m; l++) {
        rows[row + m * width + l] =
            (k == l ? resistance[k] : 0)
                + rows[row + l] * fields.filmResistance[fields.key[l]]
                + (fields.bordered ? rows[row + m + l] : 0);
      }
    }
    invert(closing, 1);
    return fields.unstableModes(inside, unstable - inside);
  }

  /** Gauss and Jordan's method in place, from [A, B] to A^-1 [diagonal I, B]. */
  private void invert(int first, double diagonal) {
    for (int k = 0, pivot = first; k < m; k++, pivot += width) {
      double inverse = 1 / rows[pivot + k];
      unstable += inverse < 0 ? 1 : 0;
      rows[pivot + k] = diagonal;
      Rows.scale(rows, pivot, inverse, width);
      for (int i = 0, row = first; i < m; i++, row += width) {
        double factor = rows[row + k];
        if (i != k && factor != 0) {
          rows[row + k] = 0;
          Rows.add(rows, row, -factor, pivot, width);
        }
      }
    }
  }

  @Override
  public void solve(double[] x) {
    int top = (ladder.nodes() - 1) * m;
    int flux = top + m;
    int own = Rows.widthFor(m);
    Arrays.fill(vector, 0);
    for (int s = 0, at = 0; at < top; s++, at += m) {
      load(x, at);
      double scale = -1 / ladder.link[s];
      for (int k = 0; k < m; k++) {
        double passed = Rows.dot(rows, (at + k) * width, vector, own);
        x[at + k] = scale * passed;
        x[at + m + k] -= passed;
      }
    }
    load(x, flux);
    for (int k = 0; k < m; k++) {
      x[top + k] -= Rows.dot(rows, (top + k) * width, vector, own);
    }
    load(x, top);
    for (int k = 0; k < m; k++) {
      double change = Rows.dot(rows, (flux + k) * width, vector, own);
      x[top + k] = x[flux + k] + fields.filmResistance[fields.key[k]] * change;
      x[flux + k] = change;
    }
    for (int k = 0; fields.bordered && k < m; k++) {
      vector[m + k] = x[flux + k];
    }
    for (int at = top - m; at >= 0; at -= m) {
      load(x, at + m);
      for (int k = 0; k < m; k++) {
        x[at + k] -= Rows.dot(rows, (at + k) * width, vector, width);
      }
    }
  }

  private void load(double[] x, int first) {
    for (int k = 0; k < m; k++) {
      vector[k] = x[first + k];
    }
  }
}
