package org.thiele.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.random.SobolSequenceGenerator;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.Trials.Point;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.shared.check.Require;

/**
 * Finds the best values of some inputs within bounds and constraints. A scan of the bounds picks
 * the start. One variable is then narrowed by Brent's method and several by the simplex method on
 * an augmented Lagrangian; neither needs gradients, which a runaway or a failed run would not have.
 * Runs use all cores, so the function that gives the problem is called from several threads. An
 * interrupted search returns its best point so far, or with none throws {@link
 * ConvergenceException}.
 */
public final class Optimization {
  /** The most variables in one search. */
  public static final int MAX_VARIABLES = 10;

  private static final int LINE_POINTS = 24;

  /** The relative change of the objective over a round at which a search has settled. */
  private static final double SETTLED = 1e-6;

  /** A model that picks its method as it goes has results that are about this rough. */
  private static final double ROUGH = 2e-3;

  /** On such results a simplex never levels out, and ends once it is this small. */
  private static final double COLLAPSED = 1e-4;

  private final List<Variable> variables;
  private final List<Constraint> constraints;
  private final Trials trials;

  private Optimization(
      Simulation simulation,
      List<Variable> variables,
      ToDoubleFunction<Solution> objective,
      double sign,
      List<Constraint> constraints,
      Method method) {
    Require.that(
        !variables.isEmpty() && variables.size() <= MAX_VARIABLES,
        "a search takes from 1 to " + MAX_VARIABLES + " variables, not " + variables.size());
    this.variables = variables;
    this.constraints = constraints;
    trials = new Trials(simulation, variables, objective, sign, constraints, fine(method));
  }

  /** Minimises a result of the problem that the variables' values give. */
  public static Optimum minimize(
      Function<double[], Problem> problem,
      List<Variable> variables,
      ToDoubleFunction<Solution> objective,
      List<Constraint> constraints,
      Method method) {
    return minimize(Simulation.steady(problem), variables, objective, constraints, method);
  }

  /** The same for any simulation, such as a transient. */
  public static Optimum minimize(
      Simulation simulation,
      List<Variable> variables,
      ToDoubleFunction<Solution> objective,
      List<Constraint> constraints,
      Method method) {
    return new Optimization(simulation, variables, objective, 1, constraints, method).search();
  }

  /** Maximises a result of the problem that the variables' values give. */
  public static Optimum maximize(
      Function<double[], Problem> problem,
      List<Variable> variables,
      ToDoubleFunction<Solution> objective,
      List<Constraint> constraints,
      Method method) {
    return maximize(Simulation.steady(problem), variables, objective, constraints, method);
  }

  /** The same for any simulation, such as a transient. */
  public static Optimum maximize(
      Simulation simulation,
      List<Variable> variables,
      ToDoubleFunction<Solution> objective,
      List<Constraint> constraints,
      Method method) {
    return new Optimization(simulation, variables, objective, -1, constraints, method).search();
  }

  /** Searches and differences need results far smoother than a single run does. */
  static Method fine(Method method) {
    return method.withTolerance(Math.min(1e-8, method.tolerance().orElse(1)));
  }

  private Optimum search() {
    try {
      return optimum(variables.size() == 1 ? searchLine() : searchBox(), false);
    } catch (ConvergenceException e) {
      if (trials.best == null || !Interruption.isPending()) {
        throw e;
      }
      return optimum(false, true);
    }
  }

  private Optimum optimum(boolean converged, boolean stopped) {
    Point found = requireNonNull(trials.best);
    List<String> binding = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (found.outcome().throughTheBed().filter(constraint::binds).isPresent()) {
        binding.add(constraint.name());
      }
    }
    if (Math.abs(found.violations()[constraints.size()]) < 1e-4) {
      binding.add("the target");
    }
    for (int k = 0; k < variables.size(); k++) {
      if (Math.min(found.shares()[k], 1 - found.shares()[k]) < 1e-5) {
        binding.add(
            "the "
                + (found.shares()[k] < 0.5 ? "lower" : "upper")
                + " bound of "
                + variables.get(k).name());
      }
    }
    return new Optimum(
        found.isFeasible(),
        converged,
        trials.valuesAt(found.shares()),
        found.outcome(),
        List.copyOf(binding),
        List.copyOf(trials.recorded),
        stopped);
  }

  private boolean searchLine() {
    List<Point> line =
        trials.runAll(
            IntStream.rangeClosed(0, LINE_POINTS)
                .mapToObj(k -> new double[] {(double) k / LINE_POINTS})
                .toList());
    if (!requireNonNull(trials.best).isFeasible()) {
      // The feasible stretch may be narrower than the scan's spacing.
      double centre = requireNonNull(trials.best).shares()[0];
      brent(
          share -> trials.run(share).worst(),
          Math.max(0, centre - 1.0 / LINE_POINTS),
          Math.min(1, centre + 1.0 / LINE_POINTS));
      line.add(requireNonNull(trials.best));
      line.sort(Comparator.comparingDouble(point -> point.shares()[0]));
    }
    for (int k = line.size() - 1; k > 0; k--) {
      if (line.get(k).isFeasible() != line.get(k - 1).isFeasible()) {
        line.add(k, edge(line.get(k - 1), line.get(k)));
      }
    }
    for (int k = 0; k < line.size(); k++) {
      Point here = line.get(k);
      Point left = k > 0 && line.get(k - 1).isFeasible() ? line.get(k - 1) : here;
      Point right = k + 1 < line.size() && line.get(k + 1).isFeasible() ? line.get(k + 1) : here;
      if (here.isFeasible()
          && here.cost() <= Math.min(left.cost(), right.cost())
          && left.shares()[0] < right.shares()[0]) {
        brent(
            share -> {
              Point point = trials.run(share);
              return point.isFeasible() ? point.cost() : Trials.FAILED;
            },
            left.shares()[0],
            right.shares()[0]);
      }
    }
    return true;
  }

  private static void brent(DoubleUnaryOperator function, double from, double to) {
    new BrentOptimizer(1e-9, 1e-6)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(from, to));
  }

  /** The last feasible point between a feasible one and one that is not. */
  private Point edge(Point a, Point b) {
    Point inside = a.isFeasible() ? a : b;
    double outside = (a.isFeasible() ? b : a).shares()[0];
    while (Math.abs(outside - inside.shares()[0]) > 1e-9) {
      double half = (inside.shares()[0] + outside) / 2;
      Point middle =
          trials.runFirst(
              List.of(
                  new double[] {half},
                  new double[] {(half + outside) / 2},
                  new double[] {(inside.shares()[0] + half) / 2}));
      if (middle.isFeasible() && middle.worst() <= 0) {
        inside = middle;
      } else {
        outside = middle.shares()[0];
      }
    }
    return inside;
  }

  private boolean searchBox() {
    int n = variables.size();
    SobolSequenceGenerator scan = new SobolSequenceGenerator(n);
    trials.runAll(Stream.generate(scan::nextVector).limit((long) LINE_POINTS * n).toList());
    Point current = requireNonNull(trials.best);
    if (Double.isNaN(current.cost())) {
      return true;
    }
    double scale = Math.abs(current.cost()) > 0 ? Math.abs(current.cost()) : 1;
    double[] multipliers = new double[constraints.size() + 1];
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
    NelderMeadSimplex simplex = new NelderMeadSimplex(variables.size(), size);
    SimpleValueChecker level = new SimpleValueChecker(1e-10, 1e-10);
    SimplePointChecker<PointValuePair> small = new SimplePointChecker<>(0, COLLAPSED);
    boolean rough = isRough(start);
    try {
      new SimplexOptimizer(
              (k, before, now) ->
                  level.converged(k, before, now) || (rough && small.converged(k, before, now)))
          .optimize(
              new MaxEval(300 * variables.size()),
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
