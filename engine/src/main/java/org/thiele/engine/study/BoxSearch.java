package org.thiele.engine.study;

import static java.util.Objects.requireNonNull;
import static org.thiele.engine.study.Optimization.SCAN_POINTS;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.SobolSequenceGenerator;
import org.thiele.engine.study.Trials.Point;

/** The search over several variables: a scan, and a simplex on an augmented Lagrangian. */
final class BoxSearch {
  /** The relative change of the objective over a round at which a search has settled. */
  private static final double SETTLED = 1e-6;

  /** A model that picks its method as it goes has results that are about this rough. */
  private static final double ROUGH = 2e-3;

  /** On such results a simplex never levels out, and ends once it is this small. */
  private static final double COLLAPSED = 1e-4;

  private final Trials trials;
  private final int variables;
  private final int constraints;

  /** Takes how many there are of each. */
  BoxSearch(Trials trials, int variables, int constraints) {
    this.trials = trials;
    this.variables = variables;
    this.constraints = constraints;
  }

  /** Returns whether it settled. */
  boolean run() {
    SobolSequenceGenerator scan = new SobolSequenceGenerator(variables);
    trials.runAll(Stream.generate(scan::nextVector).limit((long) SCAN_POINTS * variables).toList());
    Point current = requireNonNull(trials.best);
    if (Double.isNaN(current.cost())) {
      return true;
    }
    double scale = Math.abs(current.cost()) > 0 ? Math.abs(current.cost()) : 1;
    double[] multipliers = new double[constraints + 1];
    double penalty = 100;
    double size = 0.15;
    for (int round = 0; round < 20; round++) {
      Point before = current;
      current = simplex(current, size, scale, multipliers, penalty);
      boolean settled =
          Math.abs(current.cost() - before.cost()) < (isRough(current) ? ROUGH : SETTLED) * scale;
      if (round > 0 && settled && (current.isFeasible() || penalty > 1e9)) {
        return true;
      }
      for (int k = 0; k < multipliers.length; k++) {
        multipliers[k] = Math.max(0, multipliers[k] + penalty * current.violations()[k]);
      }
      penalty *= !current.isFeasible() && current.worst() > 0.1 * before.worst() ? 10 : 1;
      size = Math.max(0.01, size / 3);
    }
    return false;
  }

  private static boolean isRough(Point point) {
    return point.outcome().throughTheBed().filter(run -> run.modelError().isPresent()).isPresent();
  }

  /** Each share is the squared sine of a free angle, so that the search can reach its bounds. */
  private Point simplex(
      Point start, double size, double scale, double[] multipliers, double penalty) {
    ToDoubleFunction<Point> merit =
        point -> {
          double sum = point.cost() / scale;
          for (int k = 0; k < multipliers.length; k++) {
            double excess = Math.max(0, point.violations()[k] + multipliers[k] / penalty);
            sum += penalty / 2 * excess * excess;
          }
          return Double.isNaN(sum) ? Trials.FAILED : sum;
        };
    Point[] least = {start};
    NelderMeadSimplex simplex = new NelderMeadSimplex(variables, size);
    SimpleValueChecker level = new SimpleValueChecker(1e-10, 1e-10);
    SimplePointChecker<PointValuePair> small = new SimplePointChecker<>(0, COLLAPSED);
    boolean rough = isRough(start);
    try {
      new SimplexOptimizer(
              (k, before, now) ->
                  level.converged(k, before, now) || (rough && small.converged(k, before, now)))
          .optimize(
              new MaxEval(300 * variables),
              GoalType.MINIMIZE,
              simplex,
              new InitialGuess(
                  Arrays.stream(start.shares())
                      .map(share -> Math.asin(Math.sqrt(share)))
                      .toArray()),
              new ObjectiveFunction(
                  angles -> {
                    Point point = trials.runFirst(likelyAfter(angles, simplex.getPoints()));
                    least[0] =
                        merit.applyAsDouble(point) < merit.applyAsDouble(least[0])
                            ? point
                            : least[0];
                    return merit.applyAsDouble(point);
                  }));
    } catch (MathIllegalStateException outOfRuns) {
      // The next round goes on from the best point, and the rounds decide on convergence.
      return least[0];
    }
    return least[0];
  }

  /**
   * The shares of some angles and, if those are a reflection, of the points that Nelder and Mead's
   * method may try next: the inner contraction, the expansion and the outer contraction.
   */
  private static List<double[]> likelyAfter(double[] angles, PointValuePair[] simplex) {
    int n = angles.length;
    double[] worst = simplex[n].getPointRef();
    double[][] points = new double[4][n];
    for (int j = 0; j < n; j++) {
      double centre = 0;
      for (int k = 0; k < n; k++) {
        centre += simplex[k].getPointRef()[j];
      }
      centre *= 1.0 / n;
      points[0][j] = centre + (centre - worst[j]);
      points[1][j] = centre - 0.5 * (centre - worst[j]);
      points[2][j] = centre + 2 * (angles[j] - centre);
      points[3][j] = centre + 0.5 * (angles[j] - centre);
    }
    return (Arrays.equals(points[0], angles) ? Stream.of(points) : Stream.of(angles))
        .map(own -> Arrays.stream(own).map(angle -> Math.sin(angle) * Math.sin(angle)).toArray())
        .toList();
  }
}
