package org.thiele.engine.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.shared.check.Require;

/**
 * One laboratory run.
 *
 * @param simulation the run for any values of the parameters
 * @param measurements what was measured in it
 */
public record Experiment(Simulation simulation, List<Measurement> measurements) {
  /**
   * One measured result.
   *
   * @param name for messages
   * @param measure the same result of a solution
   * @param value as measured
   * @param scale what the residual is divided by: 1, the uncertainty, or the value itself
   * @param time at which it was measured in a transient, s; empty for the end
   */
  public record Measurement(
      String name,
      ToDoubleFunction<Solution> measure,
      double value,
      double scale,
      OptionalDouble time) {
    /** Checks the scale and the time. */
    public Measurement {
      Require.positive(scale, "the uncertainty of " + name);
      Require.that(
          time.stream().allMatch(seconds -> seconds >= 0 && Double.isFinite(seconds)),
          "the time of " + name + " must be finite and not negative");
    }

    /** A measurement of a steady run, or at the end of a transient. */
    public Measurement(
        String name, ToDoubleFunction<Solution> measure, double value, double scale) {
      this(name, measure, value, scale, OptionalDouble.empty());
    }

    /** Returns a copy that was measured at a time of a transient, s. There may be any number. */
    public Measurement at(double seconds) {
      // Adding zero makes -0.0 the same time as 0.
      return new Measurement(name, measure, value, scale, OptionalDouble.of(seconds + 0.0));
    }
  }

  /** Copies the list. */
  public Experiment {
    measurements = List.copyOf(measurements);
    Require.that(
        !simulation.isSteady() || measurements.stream().allMatch(one -> one.time().isEmpty()),
        "a measurement at a time needs a simulation in time");
  }

  /** A steady run, whose problem is a function of the parameters. */
  public Experiment(Function<double[], Problem> problem, List<Measurement> measurements) {
    this(Simulation.steady(problem), measurements);
  }

  /** Returns the run's problem for any values of the parameters. */
  public Function<double[], Problem> problem() {
    return simulation.problem;
  }
}
