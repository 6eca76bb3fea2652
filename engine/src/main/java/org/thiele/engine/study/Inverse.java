package org.thiele.engine.study;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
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
 * @param stopped whether the thread was interrupted, so that values may be missing
 * @param jumps each value at which the result jumps over the wanted one, ascending
 */
public record Inverse(
    List<Double> values, double value, Outcome outcome, boolean stopped, List<Double> jumps) {
  /** Copies the lists. */
  public Inverse {
    values = List.copyOf(values);
    jumps = List.copyOf(jumps);
  }

  /** The result of a search that met no jump. */
  public Inverse(List<Double> values, double value, Outcome outcome, boolean stopped) {
    this(values, value, outcome, stopped, List.of());
  }

  /** The result of a search that was not stopped. */
  public Inverse(List<Double> values, double value, Outcome outcome) {
    this(values, value, outcome, false);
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

  /**
   * Scans the bounds, and narrows each crossing of the wanted value.
   *
   * @throws org.thiele.pellet.error.ConvergenceException if interrupted during the first run
   */
  public static Inverse find(
      DoubleFunction<Problem> problem,
      Variable variable,
      ToDoubleFunction<Solution> measure,
      double wanted,
      Method method) {
    return find(
        Simulation.steady(values -> problem.apply(values[0])), variable, measure, wanted, method);
  }

  /** The same for any simulation of one variable, such as a transient. */
  public static Inverse find(
      Simulation simulation,
      Variable variable,
      ToDoubleFunction<Solution> measure,
      double wanted,
      Method method) {
    return new RootSearch(simulation, variable, measure, wanted, method).search();
  }
}
