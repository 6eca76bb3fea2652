package org.thiele.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thiele.engine.internal.physics.PropertyList;
import org.thiele.engine.internal.physics.RangeWatch;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.internal.series.WallChoices;
import org.thiele.engine.internal.time.Course;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.MissingDataException;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Property;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.WallChoice;
import org.thiele.engine.result.Warning;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.SinglePellet;
import org.thiele.pellet.criteria.IntrinsicRate;

/**
 * Solves problems. Every method is safe to call from several threads, and throws {@link
 * org.thiele.pellet.error.InvalidProblemException} if the problem is incomplete or inconsistent.
 */
public final class Reactor {
  private Reactor() {}

  /** As {@link #solve(Problem, Method)}, with the default method. */
  public static Solution solve(Problem problem) {
    return solve(problem, Method.DEFAULT);
  }

  /**
   * Marches the beds, and sizes the last if it has no size.
   *
   * @throws NoSolutionException if no steady state ends well
   */
  public static Solution solve(Problem problem, Method method) {
    Solution solution = attempt(problem, method);
    for (Solution state : solution.steadyStates()) {
      if (state.status() == Status.OK) {
        return state;
      }
    }
    throw new NoSolutionException(solution);
  }

  /** As {@link #solve}, but returns the coldest state however it ended: check its status. */
  public static Solution attempt(Problem problem, Method method) {
    return new Series(problem, method).solve();
  }

  /** Returns a pellet of the first bed at its inlet, with what that bed's model needs of it. */
  public static SinglePellet pelletAtFeed(Problem problem) {
    return Series.physicsAtFeed(problem, 0, new ArrayList<>()).pellet();
  }

  /** Returns the properties that a bed uses, in fluid that has reached it unreacted. */
  public static List<Property> properties(Problem problem, int bed) {
    return PropertyList.of(Series.physicsAtFeed(problem, bed, new ArrayList<>()));
  }

  /** Returns what each built-in wall correlation would give there; none without the data. */
  public static List<WallChoice> wallChoices(Problem problem, int bed) {
    return WallChoices.of(problem, bed);
  }

  /** Returns a bed's intrinsic rates, in fluid that has reached it unreacted. */
  public static List<IntrinsicRate> intrinsicRates(Problem problem, int bed) {
    return Series.physicsAtFeed(problem, bed, new ArrayList<>()).pellet().intrinsicRates();
  }

  /** Returns what each ageing law gives there at the start, per second; it may not be finite. */
  public static List<Double> ageingRates(Problem problem, int bed) {
    return Series.physicsAtFeed(problem, bed, new ArrayList<>()).pellet().ageingRates();
  }

  /** Returns which of the fluid's properties a bed reads, and whether the pellet's conductivity. */
  public static Set<MissingDataException.Datum> dataUsed(Problem problem, int bed) {
    return Series.physicsAtFeed(problem, bed, new ArrayList<>()).dataUsed();
  }

  /** Checks the problem without marching, and returns the warnings that the feed already shows. */
  public static List<Warning> check(Problem problem) {
    List<Warning> warnings = new ArrayList<>();
    for (int bed = 0; bed < problem.beds().size(); bed++) {
      RangeWatch ranges = new RangeWatch(Series.physicsAtFeed(problem, bed, warnings));
      ranges.observe();
      ranges.report(warnings);
    }
    return warnings;
  }

  /** As {@link #follow(Transient, Method)}, with the default method. */
  public static History follow(Transient run) {
    return follow(run, Method.DEFAULT);
  }

  /**
   * Follows the beds through time. A run that fails on the way returns its history so far: check
   * its ending.
   *
   * @throws NoSolutionException if there is no state to start from
   */
  public static History follow(Transient run, Method method) {
    return new Course(run, method, Reactor::solve).follow();
  }
}
