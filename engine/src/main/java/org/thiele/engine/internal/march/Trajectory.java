package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.thiele.engine.internal.bed.Roots;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.result.HotSpot;

/** The accepted steps of a march through one bed, with their dense output. */
public final class Trajectory {

  /** A place is located a hundred times as finely as the tightest tolerance. */
  private static final double ROOT_ACCURACY = 1e-12;

  /**
   * A later peak must be higher by this share of the tolerance, so that a plateau counts from its
   * start.
   */
  private static final double SAME_PEAK = 0.01;

  public final List<Step> steps = new ArrayList<>();

  /** The volume at which the solution ends; the last step may reach past it. */
  public double end;

  /** By volume: the states that the march started from again. */
  private final Map<Double, double[]> starts = new HashMap<>();

  private final double[] start;

  Trajectory(double[] start) {
    this.start = start;
  }

  void add(Step step) {
    steps.add(step);
    end = step.to;
  }

  /** Goes on from a state that differs by a trace from the end of the last step. */
  void restart(double[] state) {
    starts.put(end, state);
  }

  public double volumeAfter(int count) {
    return count == 0 ? 0 : Math.min(end, steps.get(count - 1).to);
  }

  /** Ends the solution at a volume, and drops the steps past it. */
  void cut(double volume) {
    while (!steps.isEmpty() && steps.get(steps.size() - 1).from >= volume) {
      steps.remove(steps.size() - 1);
    }
    end = volume;
  }

  public double[] at(double volume) {
    if (steps.isEmpty() || volume <= 0) {
      return start.clone();
    }
    double[] again = starts.isEmpty() ? null : starts.get(volume);
    if (again != null) {
      return again.clone();
    }
    return stepAt(volume).at(volume);
  }

  /** There has to be one. */
  Step stepAt(double volume) {
    int high = steps.size() - 1;
    int low = steps.get(high).from < volume ? high : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).to < volume) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return steps.get(low);
  }

  /** The state at the end, without a copy where a step ends there. Nothing may write to it. */
  double[] last() {
    Step step = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return step != null && step.to == end && starts.isEmpty() ? step.end : at(end);
  }

  /** A volume between two others at which a function that starts positive is zero. */
  static double root(UnivariateFunction along, double from, double to) {
    if (!(from < to)) {
      return to;
    }
    try {
      return new BrentSolver(ROOT_ACCURACY, ROOT_ACCURACY * (to - from), 0)
          .solve(Roots.STEPS, along, from, to);
    } catch (MathRuntimeException e) {
      // The dense output differs from a step's end by a rounding error, which can undo the bracket.
      return along.value(from) <= 0 ? from : to;
    }
  }

  /** The highest value of a component and the first place that has it, within the tolerance. */
  HotSpot peak(int component, double tolerance) {
    HotSpot peak = new HotSpot(start[component], 0);
    double margin = SAME_PEAK * tolerance * peak.temperature();
    double highest = peak.temperature();
    for (Step step : steps) {
      if (step.startSlope[component] <= 0 && step.endSlope[component] <= 0) {
        continue;
      }
      double top = Math.min(end, step.to);
      if ((top < step.to ? step.slopeAt(top, component) : step.endSlope[component]) < 0) {
        top = root(volume -> step.slopeAt(volume, component), step.from, top);
      }
      double value = step.at(top)[component];
      highest = Math.max(highest, value);
      // A step may end so near the top that the rest of the climb is within the margin.
      boolean endsTheClimb = top < step.to && peak.volume() == step.from && step.from > 0;
      peak =
          value > peak.temperature() + (endsTheClimb ? 0 : margin) ? new HotSpot(value, top) : peak;
    }
    return new HotSpot(highest, peak.volume());
  }
}
