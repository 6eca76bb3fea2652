package org.thiele.engine.study;

import static java.util.Objects.requireNonNull;
import static org.thiele.engine.study.Optimization.SCAN_POINTS;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.thiele.engine.study.Trials.Point;

/** The search over one variable: a scan, the edges of what is feasible, and Brent's method. */
final class LineSearch {
  private final Trials trials;

  LineSearch(Trials trials) {
    this.trials = trials;
  }

  void run() {
    List<Point> line =
        trials.runAll(
            IntStream.rangeClosed(0, SCAN_POINTS)
                .mapToObj(k -> new double[] {(double) k / SCAN_POINTS})
                .toList());
    if (!requireNonNull(trials.best).isFeasible()) {
      // The feasible stretch may be narrower than the scan's spacing.
      double centre = requireNonNull(trials.best).shares()[0];
      brent(
          share -> trials.run(share).worst(),
          Math.max(0, centre - 1.0 / SCAN_POINTS),
          Math.min(1, centre + 1.0 / SCAN_POINTS));
      line.add(requireNonNull(trials.best));
      line.sort(Comparator.comparingDouble(point -> point.shares()[0]));
    }
    for (int k = line.size() - 1; k > 0; k--) {
      if (line.get(k).isFeasible() != line.get(k - 1).isFeasible()) {
        line.add(k, edge(line.get(k - 1), line.get(k)));
      }
    }
    for (int k = 0; k < line.size(); k++) {
      Point here = line.get(k);
      Point left = k > 0 && line.get(k - 1).isFeasible() ? line.get(k - 1) : here;
      Point right = k + 1 < line.size() && line.get(k + 1).isFeasible() ? line.get(k + 1) : here;
      if (here.isFeasible()
          && here.cost() <= Math.min(left.cost(), right.cost())
          && left.shares()[0] < right.shares()[0]) {
        brent(
            share -> {
              Point point = trials.run(share);
              return point.isFeasible() ? point.cost() : Trials.FAILED;
            },
            left.shares()[0],
            right.shares()[0]);
      }
    }
  }

  private static void brent(DoubleUnaryOperator function, double from, double to) {
    new BrentOptimizer(1e-9, 1e-6)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(from, to));
  }

  /** The last feasible point between a feasible one and one that is not. */
  private Point edge(Point a, Point b) {
    Point inside = a.isFeasible() ? a : b;
    double outside = (a.isFeasible() ? b : a).shares()[0];
    while (Math.abs(outside - inside.shares()[0]) > 1e-9) {
      double half = (inside.shares()[0] + outside) / 2;
      Point middle =
          trials.runFirst(
              List.of(
                  new double[] {half},
                  new double[] {(half + outside) / 2},
                  new double[] {(inside.shares()[0] + half) / 2}));
      if (middle.isFeasible() && middle.worst() <= 0) {
        inside = middle;
      } else {
        outside = middle.shares()[0];
      }
    }
    return inside;
  }
}
