package org.thiele.engine.internal.time;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.thiele.engine.internal.physics.Past;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.shared.rates.Network;

/** The errors that one step through time, and one panel of a grid, may make. */
final class Allowance {
  /**
   * An ageing variable is held to an absolute error under this share of its largest value in the
   * bed, since the pellets that have that value do the work.
   */
  private static final double FLOOR = 0.3;

  /** And under this share of the largest that it has ever had. */
  private static final double LAST_FLOOR = 1e-3;

  /** The scale of a variable that starts at zero, until it has grown past it. */
  private static final double LEAST_SCALE = 1e-4;

  /**
   * A panel under this share of the bed may err the more the narrower it is, which keeps the
   * integral of its error. A jump or a corner in a profile is then refined to an end.
   */
  private static final double NARROW = 0.01;

  /**
   * The same for a temperature behind a film. The fluid feels only its mean over a transfer unit,
   * in which the ripples of a narrow panel cancel.
   */
  private static final double NARROW_BEHIND_FILM = 0.25;

  /** A variable that has grown so many times its start, or past 1, is running away. */
  private static final double UNBOUNDED = 1e12;

  /** A run that cannot keep to its tolerance gives way as far as this. */
  private static final double LOOSEST = 1e-3;

  /** A sum over time is of flows whose own errors are a good part of the tolerance. */
  private static final double SUM_SLACK = 3;

  /** What has left is held to an absolute error under this share of what could have. */
  private static final double SUM_FLOOR = 1e-2;

  /**
   * The rational model picks its method anew in each solve, which moves its rates by about this
   * share. No step can be asked to be smoother than that.
   */
  private static final double RATIONAL_NOISE = 3e-3;

  private double tolerance;

  /** By bed and variable: the largest size that it has had, that it has now, and its noise. */
  private final double[][] scales;

  private final double[][] largest;
  private final double[][] noise;

  /** By species: the largest flow that has left, or could, mol/s. */
  private final double[] flowScales;

  private final boolean noisy;

  Allowance(List<Carried> beds, Problem problem, double tolerance) {
    this.tolerance = tolerance;
    scales = new double[beds.size()][];
    largest = new double[beds.size()][];
    noise = new double[beds.size()][];
    for (int b = 0; b < scales.length; b++) {
      List<AgeingLaw> laws = beds.get(b).laws();
      scales[b] = new double[beds.get(b).variables()];
      largest[b] = scales[b].clone();
      noise[b] = scales[b].clone();
      for (int m = 0; m < laws.size(); m++) {
        scales[b][m] = laws.get(m).start() == 0 ? LEAST_SCALE : Math.abs(laws.get(m).start());
      }
    }
    noisy = beds.stream().anyMatch(one -> one.bed().solverFactory() == PelletModel.RATIONAL);
    double[] fed = problem.species().stream().mapToDouble(problem::totalFed).toArray();
    flowScales = new double[fed.length];
    problem.beds().get(0).kinetics().network().scalesOf(fed, flowScales);
  }

  double tolerance() {
    return tolerance;
  }

  /** Takes a tolerance ten times as loose, and returns whether it could. */
  boolean loosen() {
    boolean can = tolerance < LOOSEST;
    tolerance = can ? Math.min(LOOSEST, 10 * tolerance) : tolerance;
    return can;
  }

  double scale(int bed, int variable) {
    return scales[bed][variable];
  }

  /** Takes in a state that stands, with its slopes and the length of a step from it, s. */
  void observe(Layout layout, double[] y, double[] slope, double step) {
    for (int b = 0; b < scales.length; b++) {
      Grid grid = layout.grids.get(b);
      for (int v = 0; v < scales[b].length; v++) {
        DoubleSummaryStatistics range = grid.range(y, v);
        largest[b][v] = Math.max(range.getMax(), grid.carried.canBeSpent(v) ? 0 : -range.getMin());
        scales[b][v] = Math.max(scales[b][v], largest[b][v]);
        if (noisy) {
          DoubleSummaryStatistics rates = grid.range(slope, v);
          double moved =
              grid.carried.isTemperature(v)
                  ? range.getMax() - range.getMin()
                  : step * Math.max(rates.getMax(), -rates.getMin());
          noise[b][v] = RATIONAL_NOISE * moved;
        }
      }
    }
    for (int j = 0; j < flowScales.length; j++) {
      flowScales[j] = Math.max(flowScales[j], slope[layout.firstOutflow + j]);
    }
  }

  /** Throws if an ageing variable has grown past any sense, as under a law of the wrong sign. */
  void requireBounded(Layout layout) {
    for (int b = 0; b < scales.length; b++) {
      List<AgeingLaw> laws = layout.grids.get(b).carried.laws();
      for (int m = 0; m < laws.size(); m++) {
        if (scales[b][m] > UNBOUNDED * Math.max(1, Math.abs(laws.get(m).start()))) {
          throw new ConvergenceException(
              "the ageing variable "
                  + laws.get(m).name()
                  + " grows without bound. A law of decay needs a minus sign");
        }
      }
    }
  }

  /** For a variable of this size on a panel of this width. */
  double of(Grid grid, int bed, int variable, double size, double width) {
    double own =
        grid.carried.isTemperature(variable)
            ? size / Network.THERMAL_SENSITIVITY
            : size + FLOOR * largest[bed][variable] + LAST_FLOOR * scales[bed][variable];
    boolean filtered =
        grid.carried.isTemperature(variable) && grid.carried.storage() == Past.Storage.BEHIND_FILM;
    return (tolerance * own + noise[bed][variable])
        * Math.max(1, (filtered ? NARROW_BEHIND_FILM : NARROW) / width);
  }

  /** For a relative error of the fluid on such a panel. */
  double ofFluid(double width) {
    return (noisy ? Math.max(tolerance, RATIONAL_NOISE) : tolerance) * Math.max(1, NARROW / width);
  }

  /**
   * One over the error that a step which ends at a time, s, may make in each component. Each panel
   * counts by the mean square of its points.
   */
  double[] weights(Layout layout, double[] before, double[] y, double time) {
    double[] weights = new double[layout.size];
    for (int b = 0; b < scales.length; b++) {
      Grid grid = layout.grids.get(b);
      double share = 1 / Math.sqrt(grid.along.size * grid.across.size);
      for (int i = 0; i < grid.size; i++) {
        int at = grid.first + i;
        int block = i / grid.along.size;
        double size = Math.max(Math.abs(before[at]), Math.abs(y[at]));
        int variable = block / (grid.panels() * grid.across.size);
        weights[at] = share / of(grid, b, variable, size, grid.width(block % grid.panels()));
      }
    }
    for (int j = 0; j < flowScales.length && time > 0; j++) {
      int at = layout.firstOutflow + j;
      double size = Math.abs(y[at]) + SUM_FLOOR * flowScales[j] * time;
      weights[at] = 1 / (SUM_SLACK * ofFluid(1) * size);
    }
    return weights;
  }
}
