package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.error.InvalidProblemException;

/**
 * The values of one input at which a result takes a wanted value.
 *
 * @param values each that was found, ascending; empty if there is none in the bounds
 * @param value the first of them, or else the value that came nearest
 * @param outcome the run at that value
 */
public record Inverse(List<Double> values, double value, Outcome outcome) {
  private static final int SCAN_POINTS = 24;

  /** Copies the list. */
  public Inverse {
    values = List.copyOf(values);
  }

  /** Finds where the outlet of a bed of given size just meets the problem's targets. */
  public static Inverse meetingTargets(
      DoubleFunction<Problem> problem, Variable variable, Method method) {
    return find(
        problem,
        variable,
        solution ->
            solution
                .targetShortfall()
                .orElseThrow(() -> new InvalidProblemException("the problem has no target")),
        0,
        method);
  }

  /** Scans the bounds, and narrows each crossing of the wanted value. */
  public static Inverse find(
      DoubleFunction<Problem> problem,
      Variable variable,
      ToDoubleFunction<Solution> measure,
      double wanted,
      Method method) {
    Method fine = Optimization.fine(method);
    DoubleFunction<Outcome> run =
        share -> Outcome.of(() -> problem.apply(variable.at(share)), fine);
    DoubleUnaryOperator miss =
        share ->
            run.apply(share)
                .throughTheBed()
                .map(solution -> measure.applyAsDouble(solution) - wanted)
                .orElse(Double.NaN);
    double[] shares =
        IntStream.rangeClosed(0, SCAN_POINTS).mapToDouble(k -> (double) k / SCAN_POINTS).toArray();
    double[] misses = Arrays.stream(shares).map(miss).toArray();
    List<Double> roots = new ArrayList<>();
    int nearest = 0;
    for (int k = 1; k <= SCAN_POINTS; k++) {
      nearest =
          Double.isNaN(misses[nearest]) || Math.abs(misses[k]) < Math.abs(misses[nearest])
              ? k
              : nearest;
      if (misses[k - 1] * misses[k] < 0
          || misses[k] == 0
          || (k == 1 && misses[0] == 0)
          || Double.isNaN(misses[k - 1]) != Double.isNaN(misses[k])) {
        boolean forward = !Double.isNaN(misses[k - 1]);
        double root =
            bisect(
                miss,
                shares[forward ? k - 1 : k],
                shares[forward ? k : k - 1],
                misses[forward ? k - 1 : k]);
        // A jump across the wanted value, as at a runaway, is no solution.
        if (Math.abs(miss.applyAsDouble(root)) <= 1e-5 * (wanted == 0 ? 1 : Math.abs(wanted))) {
          roots.add(root);
        }
      }
    }
    double share = roots.isEmpty() ? shares[nearest] : roots.get(0);
    return new Inverse(
        roots.stream().map(variable::at).toList(), variable.at(share), run.apply(share));
  }

  /**
   * A run that fails counts as the far side. Of the two ends, it returns the one with no excess.
   */
  private static double bisect(DoubleUnaryOperator miss, double near, double far, double atNear) {
    while (atNear != 0 && Math.abs(far - near) > 1e-11) {
      double middle = (near + far) / 2;
      if (miss.applyAsDouble(middle) * atNear > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return atNear <= 0 ? near : far;
  }
}
