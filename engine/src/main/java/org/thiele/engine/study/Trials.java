package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;

/**
 * The runs of an {@link Optimization}. A search asks for one at a time, but may say which it is
 * likely to want next; those are solved side by side. Only what it asks for is recorded, so its
 * course does not depend on the number of cores.
 */
final class Trials {
  /** The relative excess over a limit that still counts as keeping it. */
  private static final double SLACK = 1e-7;

  static final double FAILED = 1e30;

  /** A run that takes less than this is over before a thread has started, ns. */
  private static final long WORTH_A_THREAD = 500_000;

  /** A run at some shares of the way across the bounds. The last violation is the targets'. */
  @SuppressWarnings("ArrayRecordComponent")
  record Point(double[] shares, Outcome outcome, double cost, double[] violations) {
    double worst() {
      return Double.isNaN(cost) ? FAILED : Arrays.stream(violations).max().orElseThrow();
    }

    boolean isFeasible() {
      return worst() <= SLACK && outcome.status() == Status.OK;
    }

    boolean beats(Point other) {
      return isFeasible()
          ? !other.isFeasible() || cost < other.cost
          : !other.isFeasible() && worst() < other.worst();
    }
  }

  final List<Optimum.Trial> recorded = new ArrayList<>();
  @Nullable Point best;

  private final Simulation simulation;
  private final List<Variable> variables;
  private final ToDoubleFunction<Solution> objective;
  private final double sign;
  private final List<Constraint> constraints;
  private final Method method;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final Map<List<Double>, Outcome> ahead = new HashMap<>();
  private volatile long lastNanos = WORTH_A_THREAD;

  /** Takes 1 as the sign to minimise the objective, and -1 to maximise it. */
  Trials(
      Simulation simulation,
      List<Variable> variables,
      ToDoubleFunction<Solution> objective,
      double sign,
      List<Constraint> constraints,
      Method method) {
    this.simulation = simulation;
    this.variables = variables;
    this.objective = objective;
    this.sign = sign;
    this.constraints = constraints;
    this.method = method;
  }

  List<Double> valuesAt(double[] shares) {
    return IntStream.range(0, shares.length).mapToObj(k -> variables.get(k).at(shares[k])).toList();
  }

  /** Runs all of these, in order. */
  List<Point> runAll(List<double[]> places) {
    List<Point> points = new ArrayList<>();
    List<List<Double>> values = places.stream().map(this::valuesAt).toList();
    Sweep.run(
        0,
        places.size(),
        cores,
        k -> solve(values.get((int) k)),
        outcome -> points.add(record(places.get(points.size()), outcome)));
    Interruption.check();
    return points;
  }

  /** Runs the first of these, and with it as many of the others as there are cores for. */
  Point runFirst(List<double[]> likely) {
    List<List<Double>> values = likely.stream().limit(cores).map(this::valuesAt).toList();
    if (!ahead.containsKey(values.get(0)) && lastNanos >= WORTH_A_THREAD) {
      ahead.clear();
      Sweep.run(
          0,
          values.size(),
          cores,
          k -> Map.entry(values.get((int) k), solve(values.get((int) k))),
          run -> {
            ahead.put(run.getKey(), run.getValue());
            return true;
          });
      Interruption.check();
    }
    return run(likely.get(0));
  }

  Point run(double... shares) {
    List<Double> values = valuesAt(shares);
    Outcome known = ahead.get(values);
    Outcome outcome = known != null ? known : solve(values);
    Interruption.check();
    return record(shares, outcome);
  }

  private Outcome solve(List<Double> values) {
    long begun = System.nanoTime();
    Outcome outcome =
        simulation.run(method, values.stream().mapToDouble(Double::doubleValue).toArray());
    lastNanos = System.nanoTime() - begun;
    return outcome;
  }

  private Point record(double[] shares, Outcome outcome) {
    List<Double> values = valuesAt(shares);
    Solution solution = outcome.throughTheBed().orElse(null);
    double[] violations = new double[constraints.size() + 1];
    Arrays.setAll(
        violations,
        k ->
            solution == null
                ? FAILED
                : k < constraints.size()
                    ? constraints.get(k).violation(solution)
                    : shortfall(solution));
    double value = solution == null ? Double.NaN : objective.applyAsDouble(solution);
    Point point =
        new Point(
            shares,
            outcome,
            Arrays.stream(violations).anyMatch(Double::isNaN) ? Double.NaN : sign * value,
            violations);
    recorded.add(
        new Optimum.Trial(
            values,
            value,
            constraints.stream()
                .map(c -> solution == null ? Double.NaN : c.measure().applyAsDouble(solution))
                .toList(),
            point.isFeasible()));
    best = best == null || point.beats(best) ? point : best;
    return point;
  }

  /** In a bed of given size the targets are one more constraint, kept with a small margin. */
  private static double shortfall(Solution solution) {
    boolean sized = solution.problem().beds().stream().allMatch(bed -> bed.volume().isPresent());
    return sized ? solution.targetShortfall().orElse(-1) + SLACK : -1;
  }
}
