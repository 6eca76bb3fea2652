package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.thiele.engine.result.HotSpot;

/** The accepted steps of a march through one bed, with their dense output. */
final class Trajectory {
  final List<ODEStateInterpolator> steps = new ArrayList<>();

  /** The volume at which the solution ends; the last step may reach past it. */
  double end;

  private final double[] start;

  Trajectory(double[] start) {
    this.start = start;
  }

  void add(ODEStateInterpolator step) {
    steps.add(step);
    end = step.getCurrentState().getTime();
  }

  /** Ends the solution at a volume, and drops the steps past it. */
  void cut(double volume) {
    while (!steps.isEmpty() && steps.get(steps.size() - 1).getPreviousState().getTime() >= volume) {
      steps.remove(steps.size() - 1);
    }
    end = volume;
  }

  double[] at(double volume) {
    if (steps.isEmpty() || volume <= 0) {
      return start.clone();
    }
    int low = 0;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).getCurrentState().getTime() < volume) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    ODEStateAndDerivative finish = steps.get(low).getCurrentState();
    return (finish.getTime() == volume ? finish : steps.get(low).getInterpolatedState(volume))
        .getPrimaryState();
  }

  /**
   * The first volume in a step, up to {@code to}, at which a function that starts positive is zero.
   */
  static double root(
      ODEStateInterpolator step,
      double from,
      double to,
      ToDoubleFunction<ODEStateAndDerivative> function) {
    UnivariateFunction along = volume -> function.applyAsDouble(step.getInterpolatedState(volume));
    try {
      return new BrentSolver(1e-12, 1e-12 * (to - from), 0).solve(200, along, from, to);
    } catch (MathRuntimeException e) {
      // The dense output differs from a step's end by a rounding error, which can undo the bracket.
      return along.value(from) <= 0 ? from : to;
    }
  }

  /** The highest value of a component and the first place that has it, within the tolerance. */
  HotSpot peak(int component, double tolerance) {
    HotSpot peak = new HotSpot(start[component], 0);
    double margin = 0.01 * tolerance * peak.temperature();
    double highest = peak.temperature();
    for (ODEStateInterpolator step : steps) {
      double from = step.getPreviousState().getTime();
      double to = Math.min(end, step.getCurrentState().getTime());
      if (step.getPreviousState().getPrimaryDerivative()[component] <= 0
          && step.getCurrentState().getPrimaryDerivative()[component] <= 0) {
        continue;
      }
      ODEStateAndDerivative top =
          to < step.getCurrentState().getTime()
              ? step.getInterpolatedState(to)
              : step.getCurrentState();
      if (top.getPrimaryDerivative()[component] < 0) {
        top =
            step.getInterpolatedState(
                root(step, from, to, state -> state.getPrimaryDerivative()[component]));
      }
      double value = top.getPrimaryState()[component];
      highest = Math.max(highest, value);
      peak = value > peak.temperature() + margin ? new HotSpot(value, top.getTime()) : peak;
    }
    return new HotSpot(highest, peak.volume());
  }
}
