package org.thiele.pellet.internal.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thiele.pellet.shared.catalyst.ActivityProfile;

/**
 * Finds the {@link Ladder} that touches a pellet's first-order curve at the moduli of its size, for
 * any shape and activity.
 *
 * <p>Hundreds of thin cells obey (K + z M) u = z M 1 for the depletion u. Their solutions at those
 * moduli span a small space, on which the equations give eta and its slope there exactly. Lanczos's
 * recurrence then makes K tridiagonal in that space, starting from what the surface feeds: a chain
 * of shells. Unlike a fit of polynomials, this loses no digits, and every term is positive.
 */
final class LadderFit {
  /** Each cell is this many times as wide as the next one out, which errs by 1e-4 in eta. */
  private static final double GROWTH = 1.03;

  /** The outermost cell, as a share of the thinnest reaction zone. */
  private static final double THINNEST = 0.02;

  /** The least number of cells across the active part, and the same if the activity is uneven. */
  private static final int CELLS = 100;

  private static final int UNEVEN_CELLS = 500;

  /** A cell with less of the activity than this only conducts. */
  private static final double INERT = 1e-14;

  /** A vector that leaves less than this share outside the space adds nothing to it. */
  private static final double DEPENDENT = 1e-9;

  /** By cell, from the surface inward: its activity, and the conductance to the one before it. */
  private final double[] mass;

  private final double[] link;

  private LadderFit(double[] mass, double[] link) {
    this.mass = mass;
    this.link = link;
  }

  static Ladder of(ActivityProfile activity, Ladder.Size size) {
    double highest = Math.scalb(1.0, size.reach());
    LadderFit cells = cells(activity, highest);
    List<double[]> space = new ArrayList<>();
    double[] vector = new double[cells.mass.length];
    Arrays.fill(vector, 1);
    for (double modulus : size.moduli()) {
      vector = cells.respond(vector, modulus * modulus);
      if (!orthonormalise(vector, space, cells.mass)) {
        break;
      }
      space.add(vector);
    }
    return cells.unfold(space, size);
  }

  private static LadderFit cells(ActivityProfile activity, double highest) {
    double n = activity.exponent;
    double inner = activity.given.from();
    double x = activity.given.to();
    double widest = (x - inner) / (activity.uniform ? CELLS : UNEVEN_CELLS);
    double width = Math.min(widest, THINNEST / highest / Math.sqrt(Math.max(1, activity.at(x))));
    DoubleStream.Builder masses = DoubleStream.builder();
    DoubleStream.Builder links = DoubleStream.builder();
    double resistance = activity.shellResistance() / (n + 1);
    double total = 0;
    while (x > inner) {
      double next = x - inner < GROWTH * width ? inner : x - width;
      double middle = (x + next) / 2;
      double section = (n + 1) * Math.pow(middle, n);
      double half = (x - next) / 2 / section;
      double own = (Math.pow(x, n + 1) - Math.pow(next, n + 1)) * activity.at(middle);
      resistance += half;
      if (own > INERT) {
        masses.add(own);
        links.add(1 / resistance);
        total += own;
        resistance = 0;
      }
      resistance += half;
      x = next;
      width = Math.min(widest, GROWTH * width);
    }
    double sum = total;
    return new LadderFit(masses.build().map(own -> own / sum).toArray(), links.build().toArray());
  }

  /** Solves (K + z M) u = M source, from the centre outward and back. */
  private double[] respond(double[] source, double z) {
    double[] u = new double[mass.length];
    double[] pivot = new double[mass.length];
    double drain = 0;
    double fed = 0;
    for (int i = u.length - 1; i >= 0; i--) {
      drain += z * mass[i];
      u[i] = fed + mass[i] * source[i];
      pivot[i] = drain + link[i];
      fed = u[i] * link[i] / pivot[i];
      drain *= link[i] / pivot[i];
    }
    for (int i = 0; i < u.length; i++) {
      u[i] = (u[i] + (i > 0 ? link[i] * u[i - 1] : 0)) / pivot[i];
    }
    return u;
  }

  /** Gram and Schmidt's method, twice over. Returns whether anything is left of the vector. */
  private static boolean orthonormalise(double[] vector, List<double[]> space, double[] weights) {
    double before = Math.sqrt(product(vector, vector, weights));
    for (int pass = 0; pass < 2; pass++) {
      for (double[] unit : space) {
        double along = product(vector, unit, weights);
        for (int i = 0; i < vector.length; i++) {
          vector[i] -= along * unit[i];
        }
      }
    }
    double length = Math.sqrt(product(vector, vector, weights));
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= length;
    }
    return length > DEPENDENT * before;
  }

  private static double product(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }

  private Ladder unfold(List<double[]> space, Ladder.Size size) {
    int k = space.size();
    double[] ones = new double[Math.max(k, mass.length)];
    Arrays.fill(ones, 1);
    double[] uniform = new double[k];
    double[][] rises = new double[k][mass.length];
    double[][] stiffness = new double[k][k];
    for (int a = 0; a < k; a++) {
      double[] unit = space.get(a);
      uniform[a] = product(unit, ones, mass);
      Arrays.setAll(rises[a], i -> unit[i] - (i > 0 ? unit[i - 1] : 0));
      for (int b = 0; b <= a; b++) {
        stiffness[a][b] = product(rises[a], rises[b], link);
        stiffness[b][a] = stiffness[a][b];
      }
    }
    double[] volume = new double[k + 1];
    double[] conductance = new double[k + 1];
    volume[k] = 1;
    List<double[]> shells = new ArrayList<>();
    double[] last = uniform;
    double lastRoot = 1;
    for (int s = k - 1; s >= 0; s--) {
      double[] pushed = new double[k];
      for (int a = 0; a < k; a++) {
        pushed[a] = product(stiffness[a], last, ones);
      }
      last = pushed.clone();
      orthonormalise(last, shells, ones);
      shells.add(last);
      // The uniform profile has the root of each shell's volume as its coordinate.
      double root = Math.abs(product(last, uniform, ones));
      volume[s] = root * root;
      volume[k] -= volume[s];
      conductance[s] = Math.abs(product(pushed, last, ones)) * root * lastRoot;
      lastRoot = root;
    }
    // Behind an inert shell nothing is left for the surface but rounding error.
    volume[k] = Math.max(0, volume[k]);
    return new Ladder(size, volume, conductance);
  }
}
