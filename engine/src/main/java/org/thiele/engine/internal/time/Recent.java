package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.thiele.engine.internal.bed.Roots;
import org.thiele.engine.internal.ode.Step;
import org.thiele.pellet.error.ConvergenceException;

/**
 * The last two steps that stand. It can solve the fluid at any time within them, and so finds where
 * a result crosses a value or has its top.
 */
final class Recent {
  /** A top is located to this share of the two steps, within which it is flat to the tolerance. */
  private static final double TOP_ACCURACY = 1e-3;

  /** A smooth top takes two or three. */
  private static final int MOST_PARABOLAS = 10;

  /** An event is located to this share of the tolerance, in time. */
  private static final double EVENT_ACCURACY = 0.01;

  /**
   * One step.
   *
   * @param gamma that of its formula, with which the pellets' temperatures go with the fluid's
   * @param end as it was solved in the step
   */
  private record Stretch(Step step, double gamma, Snapshot end) {}

  private final Fluids fluids;
  private final Allowance allowance;
  private final List<Stretch> stretches = new ArrayList<>();

  /** At the start of the first step, and at the end of each. */
  private final List<Snapshot> known = new ArrayList<>();

  Recent(Fluids fluids, Allowance allowance, Snapshot start) {
    this.fluids = fluids;
    this.allowance = allowance;
    known.add(start);
  }

  void add(Step step, double gamma, Snapshot end) {
    stretches.add(new Stretch(step, gamma, end));
    known.add(end);
    if (stretches.size() > 2) {
      stretches.remove(0);
      known.remove(0);
    }
  }

  Snapshot last() {
    return known.get(known.size() - 1);
  }

  /**
   * Solves the fluid at a time.
   *
   * @throws ConvergenceException if it cannot
   */
  Snapshot at(double time) {
    if (time <= known.get(0).time()) {
      return known.get(0);
    }
    int k = time <= stretches.get(0).step.to ? 0 : stretches.size() - 1;
    Stretch stretch = stretches.get(k);
    double[] y = stretch.step.at(time);
    double[] history = stretch.step.slopesAt(time);
    Arrays.setAll(history, i -> y[i] - stretch.gamma * history[i]);
    Layout layout = stretch.end.layout;
    Instant near = stretch.end.instant;
    double share = (time - stretch.step.from) / (stretch.step.to - stretch.step.from);
    double first = known.get(k).instant.held().map(Instant.Held::input).orElse(0.0);
    Optional<Instant.Held> held =
        near.held()
            .map(end -> new Instant.Held(first + share * (end.input() - first), end.slope(), 0));
    Instant instant =
        fluids.at(
            time,
            layout.pasts(y, history, stretch.gamma, allowance.tolerance()),
            new Fluids.Guess(near.solution(), held, false));
    return new Snapshot(instant, layout, y);
  }

  /** The first state within the steps at which a margin is no longer positive, if there is one. */
  Optional<Snapshot> crossing(ToDoubleFunction<Snapshot> margin) {
    Snapshot past = last();
    if (!(margin.applyAsDouble(past) <= 0)) {
      // It may have dipped under zero and come back between the ends of the steps.
      past = top(moment -> -margin.applyAsDouble(moment), 0).orElse(past);
    } else {
      past = at(past.time());
    }
    if (!(margin.applyAsDouble(past) <= 0)) {
      return Optional.empty();
    }
    double from = known.get(0).time();
    Snapshot[] earliest = {past};
    double first = margin.applyAsDouble(known.get(0));
    UnivariateFunction along =
        time -> {
          Snapshot moment = at(time);
          double value = margin.applyAsDouble(moment);
          earliest[0] = value <= 0 && time < earliest[0].time() ? moment : earliest[0];
          // A result may rest at the very value, as a spent activity does, and has to be bisected.
          return value == 0 ? -first : value;
        };
    try {
      double accuracy = EVENT_ACCURACY * allowance.tolerance();
      new BracketingNthOrderBrentSolver(accuracy, accuracy * (past.time() - from), 0, 3)
          .solve(Roots.STEPS, along, from, past.time(), AllowedSolution.RIGHT_SIDE);
    } catch (MathRuntimeException e) {
      // Noise about a margin of zero can undo the bracket. The earliest state found still stands.
    }
    return Optional.of(earliest[0]);
  }

  /** The top of a result between the steps' ends, if they suggest one that may pass a level. */
  Optional<Snapshot> top(ToDoubleFunction<Snapshot> result, double level) {
    if (known.size() < 3) {
      return Optional.empty();
    }
    List<Snapshot> points = new ArrayList<>(known);
    Parabola first = Parabola.through(points, result);
    // The parabola may be as wrong again as it is above the points.
    if (!(first.hasTop() && first.top + first.gain > level)) {
      return Optional.empty();
    }
    double close = TOP_ACCURACY * (last().time() - known.get(0).time());
    double vertex = first.vertex;
    for (int n = 1; ; n++) {
      points.add(at(vertex));
      points.sort(Comparator.comparingDouble(Snapshot::time));
      Snapshot best = Collections.max(points, Comparator.comparingDouble(result));
      int middle = Math.max(1, Math.min(points.size() - 2, points.indexOf(best)));
      Parabola next = Parabola.through(points.subList(middle - 1, middle + 2), result);
      if (!next.hasTop() || Math.abs(next.vertex - best.time()) < close || n == MOST_PARABOLAS) {
        return Optional.of(best);
      }
      vertex = next.vertex;
    }
  }

  /**
   * One through a result at three times.
   *
   * @param gain by how much its top is above them all; NaN if it has none between them
   */
  private record Parabola(double vertex, double top, double gain) {
    static Parabola through(List<Snapshot> points, ToDoubleFunction<Snapshot> result) {
      double[] t = points.stream().mapToDouble(Snapshot::time).toArray();
      double[] v = points.stream().mapToDouble(result).toArray();
      double rise = (v[1] - v[0]) / (t[1] - t[0]);
      double bend = ((v[2] - v[1]) / (t[2] - t[1]) - rise) / (t[2] - t[0]);
      double vertex = (t[0] + t[1] - rise / bend) / 2;
      double top = v[0] + (vertex - t[0]) * (rise + bend * (vertex - t[1]));
      boolean between = bend < 0 && vertex > t[0] && vertex < t[2];
      return new Parabola(
          vertex, top, between ? top - Math.max(v[0], Math.max(v[1], v[2])) : Double.NaN);
    }

    boolean hasTop() {
      return !Double.isNaN(gain);
    }
  }
}
