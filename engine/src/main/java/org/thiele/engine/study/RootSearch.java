package org.thiele.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.error.ConvergenceException;

/** The search behind {@link Inverse}. It keeps its nearest run, in case it is stopped. */
final class RootSearch {
  private static final int SCAN_POINTS = 24;

  /** A run at a share of the way across the bounds; its miss is NaN if it has no result. */
  private record Shot(double share, double miss, Outcome outcome) {
    boolean failed() {
      return Double.isNaN(miss);
    }
  }

  private final Simulation simulation;
  private final Variable variable;
  private final ToDoubleFunction<Solution> measure;
  private final double wanted;
  private final Method method;
  private final List<Shot> roots = new ArrayList<>();
  private final List<Double> jumps = new ArrayList<>();
  private @Nullable Shot nearest;

  RootSearch(
      Simulation simulation,
      Variable variable,
      ToDoubleFunction<Solution> measure,
      double wanted,
      Method method) {
    this.simulation = simulation;
    this.variable = variable;
    this.measure = measure;
    this.wanted = wanted;
    this.method = Optimization.fine(method);
  }

  Inverse search() {
    try {
      List<Shot> scan = new ArrayList<>();
      for (int k = 0; k <= SCAN_POINTS; k++) {
        scan.add(shoot((double) k / SCAN_POINTS));
      }
      Shot nearestOfScan = requireNonNull(nearest);
      for (int k = 1; k <= SCAN_POINTS; k++) {
        narrow(scan.get(k - 1), scan.get(k));
      }
      return result(nearestOfScan, false);
    } catch (ConvergenceException e) {
      if (nearest == null || !Interruption.isPending()) {
        throw e;
      }
      return result(nearest, true);
    }
  }

  private Inverse result(Shot otherwise, boolean stopped) {
    Shot shown = roots.isEmpty() ? otherwise : roots.get(0);
    return new Inverse(
        roots.stream().map(root -> variable.at(root.share)).toList(),
        variable.at(shown.share),
        shown.outcome,
        stopped,
        jumps);
  }

  private Shot shoot(double share) {
    Outcome outcome = simulation.run(method, variable.at(share));
    Interruption.check();
    double miss =
        outcome
            .throughTheBed()
            .map(solution -> measure.applyAsDouble(solution) - wanted)
            .orElse(Double.NaN);
    Shot shot = new Shot(share, miss, outcome);
    if (nearest == null || nearest.failed() || Math.abs(miss) < Math.abs(nearest.miss)) {
      nearest = shot;
    }
    return shot;
  }

  private void narrow(Shot left, Shot right) {
    if (left.miss * right.miss < 0
        || right.miss == 0
        || (left.share == 0 && left.miss == 0)
        || left.failed() != right.failed()) {
      Bracket ends = left.failed() ? bisect(right, left) : bisect(left, right);
      Shot root = ends.near.miss <= 0 ? ends.near : ends.far;
      // A jump across the wanted value, as at a runaway, is no solution.
      if (Math.abs(root.miss) <= 1e-5 * (wanted == 0 ? 1 : Math.abs(wanted))) {
        roots.add(root);
      } else if (!ends.far.failed()) {
        jumps.add(variable.at(root.share));
      }
    }
  }

  private record Bracket(Shot near, Shot far) {}

  /**
   * A run that fails counts as the far side. Transients cost too much to halve down to rounding:
   * they follow the secant for as long as that gains, and stop within their own error.
   */
  private Bracket bisect(Shot near, Shot far) {
    Shot before = far;
    Shot last = near;
    boolean gains = true;
    while (near.miss != 0 && Math.abs(far.share - near.share) > 1e-11) {
      double secant =
          last.share - last.miss * (last.share - before.share) / (last.miss - before.miss);
      boolean follow =
          !simulation.isSteady() && gains && (secant - near.share) * (secant - far.share) < 0;
      Shot middle = shoot(follow ? secant : (near.share + far.share) / 2);
      if (!simulation.isSteady()
          && Math.abs(middle.miss) <= method.tolerance().orElseThrow() * Math.abs(wanted)) {
        return new Bracket(middle, middle);
      }
      gains = !follow || Math.abs(middle.miss) < Math.abs(last.miss) / 2;
      before = last;
      last = middle;
      if (middle.miss * near.miss > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return new Bracket(near, far);
  }
}
