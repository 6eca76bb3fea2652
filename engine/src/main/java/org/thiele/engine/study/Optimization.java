package org.thiele.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

  /** The scan has so many points for each variable. */
  static final int SCAN_POINTS = 24;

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
      if (variables.size() > 1) {
        return optimum(new BoxSearch(trials, variables.size(), constraints.size()).run(), false);
      }
      new LineSearch(trials).run();
      return optimum(true, false);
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
}
