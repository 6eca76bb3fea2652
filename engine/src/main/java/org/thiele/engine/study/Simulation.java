package org.thiele.engine.study;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Transient;

/**
 * What a study runs for any values of its variables: a steady problem, or a transient. A transient
 * is measured at its end, as a {@link org.thiele.engine.time.TimedSolution}. Immutable.
 */
public final class Simulation {
  final Function<double[], Problem> problem;
  private final @Nullable Function<double[], Transient> inTime;

  private Simulation(
      Function<double[], Problem> problem, @Nullable Function<double[], Transient> inTime) {
    this.problem = problem;
    this.inTime = inTime;
  }

  /** Returns one that solves the steady problem that the values give. */
  public static Simulation steady(Function<double[], Problem> problem) {
    return new Simulation(problem, null);
  }

  /** Returns one that follows the transient that the values give. */
  public static Simulation inTime(Function<double[], Transient> run) {
    return new Simulation(run.andThen(Transient::problem), run);
  }

  boolean isSteady() {
    return inTime == null;
  }

  /** The same with its transients reported at these times, s; with none, as it is. */
  Simulation reportingAt(double[] times) {
    return inTime == null || times.length == 0
        ? this
        : inTime(inTime.andThen(run -> run.reportingAt(times)));
  }

  /** Runs it once. */
  public Outcome run(Method method, double... values) {
    Function<double[], Transient> run = inTime;
    return run == null
        ? Outcome.of(() -> problem.apply(values), method)
        : Outcome.ofTransient(() -> run.apply(values), method);
  }
}
