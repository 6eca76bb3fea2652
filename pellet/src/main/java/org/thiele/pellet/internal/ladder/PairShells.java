package org.thiele.pellet.internal.ladder;

import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.internal.solver.NodeValues;

/**
 * A {@link ShellMatrix} for two fields, which most industrial networks have. Its 2 by 2 blocks stay
 * in registers, which makes it three times as fast as {@link BlockShells}.
 */
final class PairShells implements ShellMatrix {
  private final LadderEquations equations;
  private final ShellRates rates;

  /** Eight numbers a shell: A^-1 and A^-1 B by rows. The surface has A and the inverse for q. */
  private double[] factors = new double[0];

  private Ladder ladder = Ladder.SURFACE;
  private double film0;
  private double film1;

  PairShells(LadderEquations equations) {
    this.equations = equations;
    rates = equations.rates;
  }

  @Override
  public int assemble(Ladder shells, NodeValues u, double[] storage, double[] residual) {
    ladder = shells;
    int top = shells.nodes() - 1;
    if (factors.length < 8 * shells.nodes()) {
      factors = new double[16 * shells.nodes()];
    }
    double[] f = factors;
    double[] slopes = rates.slopes;
    double[] yields = equations.yields;
    int count = rates.reactions;
    int unstable = 0;
    // What the shells further in add to this one's matrix and residual.
    double a00 = 0;
    double a01 = 0;
    double a10 = 0;
    double a11 = 0;
    double b00 = 0;
    double b01 = 0;
    double b10 = 0;
    double b11 = 0;
    double r0 = 0;
    double r1 = 0;
    for (int s = 0, at = 0; ; s++) {
      for (int i = 0; i < count; i++, at++) {
        double y0 = yields[i];
        double y1 = yields[count + i];
        r0 += y0 * rates.part[at];
        r1 += y1 * rates.part[at];
        a00 -= y0 * slopes[4 * at];
        a10 -= y1 * slopes[4 * at];
        a01 -= y0 * slopes[4 * at + 1];
        a11 -= y1 * slopes[4 * at + 1];
        b00 -= y0 * slopes[4 * at + 2];
        b10 -= y1 * slopes[4 * at + 2];
        b01 -= y0 * slopes[4 * at + 3];
        b11 -= y1 * slopes[4 * at + 3];
      }
      double g = shells.link[s];
      a00 += g + storage[0] * shells.volume[s];
      a11 += g + storage[1] * shells.volume[s];
      if (s == top) {
        break;
      }
      double out0 = g * (u.values[2 * s] - u.values[2 * s + 2]);
      double out1 = g * (u.values[2 * s + 1] - u.values[2 * s + 3]);
      residual[2 * s] = r0 - out0;
      residual[2 * s + 1] = r1 - out1;
      r0 = out0;
      r1 = out1;
      int k = 8 * s;
      unstable += invert(a00, a01, a10, a11, k);
      f[k + 4] = f[k] * b00 + f[k + 1] * b10;
      f[k + 5] = f[k] * b01 + f[k + 1] * b11;
      f[k + 6] = f[k + 2] * b00 + f[k + 3] * b10;
      f[k + 7] = f[k + 2] * b01 + f[k + 3] * b11;
      a00 = g - g * g * f[k];
      a01 = -g * g * f[k + 1];
      a10 = -g * g * f[k + 2];
      a11 = g - g * g * f[k + 3];
      b00 = g * f[k + 4];
      b01 = g * f[k + 5];
      b10 = g * f[k + 6];
      b11 = g * f[k + 7];
    }
    double[] resistance = equations.resistance;
    residual[2 * top] = r0 - resistance[0] * u.flux[0];
    residual[2 * top + 1] = r1 - resistance[1] * u.flux[1];
    Fields fields = equations.fields;
    film0 = fields.filmResistance[fields.key[0]];
    film1 = fields.filmResistance[fields.key[1]];
    f[8 * top] = a00;
    f[8 * top + 1] = a01;
    f[8 * top + 2] = a10;
    f[8 * top + 3] = a11;
    return fields.unstableModes(
        unstable,
        invert(
            resistance[0] + a00 * film0 + b00,
            a01 * film1 + b01,
            a10 * film0 + b10,
            resistance[1] + a11 * film1 + b11,
            8 * top + 4));
  }

  /** Writes an inverse from an index on, and returns the count of its negative pivots. */
  private int invert(double a00, double a01, double a10, double a11, int at) {
    double scale = 1 / (a00 * a11 - a01 * a10);
    factors[at] = a11 * scale;
    factors[at + 1] = -a01 * scale;
    factors[at + 2] = -a10 * scale;
    factors[at + 3] = a00 * scale;
    return scale < 0 ? 1 : a00 < 0 ? 2 : 0;
  }

  @Override
  public void solve(double[] x) {
    double[] f = factors;
    int top = ladder.nodes() - 1;
    double t0 = x[0];
    double t1 = x[1];
    for (int s = 0, k = 0; s < top; s++, k += 8) {
      double y0 = f[k] * t0 + f[k + 1] * t1;
      double y1 = f[k + 2] * t0 + f[k + 3] * t1;
      x[2 * s] = y0;
      x[2 * s + 1] = y1;
      t0 = x[2 * s + 2] + ladder.link[s] * y0;
      t1 = x[2 * s + 3] + ladder.link[s] * y1;
    }
    int last = 8 * top;
    double gap0 = x[2 * top + 2];
    double gap1 = x[2 * top + 3];
    t0 -= f[last] * gap0 + f[last + 1] * gap1;
    t1 -= f[last + 2] * gap0 + f[last + 3] * gap1;
    double q0 = f[last + 4] * t0 + f[last + 5] * t1;
    double q1 = f[last + 6] * t0 + f[last + 7] * t1;
    double d0 = gap0 + film0 * q0;
    double d1 = gap1 + film1 * q1;
    x[2 * top] = d0;
    x[2 * top + 1] = d1;
    x[2 * top + 2] = q0;
    x[2 * top + 3] = q1;
    for (int s = top - 1, k = 8 * s; s >= 0; s--, k -= 8) {
      double pushed0 = ladder.link[s] * d0;
      double pushed1 = ladder.link[s] * d1;
      d0 = x[2 * s] - (f[k + 4] * q0 + f[k + 5] * q1) + (f[k] * pushed0 + f[k + 1] * pushed1);
      d1 =
          x[2 * s + 1]
              - (f[k + 6] * q0 + f[k + 7] * q1)
              + (f[k + 2] * pushed0 + f[k + 3] * pushed1);
      x[2 * s] = d0;
      x[2 * s + 1] = d1;
    }
  }
}
