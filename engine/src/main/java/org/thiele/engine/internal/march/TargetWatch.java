package org.thiele.engine.internal.march;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.thiele.engine.internal.bed.Roots;

/** Finds where a march first meets its targets, or else where it comes nearest to them. */
final class TargetWatch {
  /** A step is looked at in this many parts if a target can be met and lost again within it. */
  private static final int PARTS = 8;

  /** A dip this many times as deep as its rims are high could not reach the targets. */
  private static final double DEEPEST_DIP = 4;

  /** Gaps are equally near if they differ by less than both this, and that share of themselves. */
  private static final double SAME_GAP = 1e-6;

  private static final double SAME_GAP_SHARE = 1e-4;

  /** A least gap is located as finely as the tightest tolerance. */
  private static final double PEAK_ACCURACY = 1e-10;

  final Targets targets;
  OptionalDouble metAt;

  private final Trajectory trajectory;

  /** The last two places looked at, the later second, and the shortfalls there. */
  private final double[] place = new double[2];

  private final double[] gap = new double[2];

  TargetWatch(Targets targets, Trajectory trajectory) {
    this.targets = targets;
    this.trajectory = trajectory;
    Arrays.fill(gap, targets.list.isEmpty() ? 1 : gapAt(0));
    metAt = gap[0] <= 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  boolean isMet() {
    return metAt.isPresent();
  }

  private double gapAt(double volume) {
    return targets.shortfall(trajectory.at(volume));
  }

  /** Looks for the targets from where it last looked up to the trajectory's end. */
  void search() {
    double to = trajectory.end;
    double from = place[1];
    int parts = targets.fleeting ? PARTS : 1;
    for (int k = 1; k <= parts && !isMet() && !targets.list.isEmpty(); k++) {
      double end = k == parts ? to : from + (to - from) * k / parts;
      double own = targets.shortfall(k == parts ? trajectory.last() : trajectory.at(end));
      if (dipsBefore(own)) {
        meetBetween(place[0], nearestBetween(place[0], end));
      } else if (own <= 0) {
        meetBetween(place[1], end);
      }
      place[0] = place[1];
      gap[0] = gap[1];
      place[1] = end;
      gap[1] = own;
    }
  }

  /** Whether the last place lies in a dip that may reach the targets, given the gap after it. */
  private boolean dipsBefore(double next) {
    double rim = Math.max(gap[0], next) - gap[1];
    return gap[1] < Math.min(gap[0], next) && gap[1] < DEEPEST_DIP * rim;
  }

  private void meetBetween(double from, double to) {
    if (gapAt(to) <= 0) {
      metAt = OptionalDouble.of(Trajectory.root(this::gapAt, from, to));
    }
  }

  private double nearestBetween(double from, double to) {
    return new BrentOptimizer(PEAK_ACCURACY, PEAK_ACCURACY * (to - from))
        .optimize(
            new MaxEval(Roots.STEPS),
            new UnivariateObjectiveFunction(this::gapAt),
            GoalType.MINIMIZE,
            new SearchInterval(from, to))
        .getPoint();
  }

  /** The first volume at which the march was as near to the targets as it ever came, or nearly. */
  double bestVolume() {
    int steps = trajectory.steps.size();
    double[] gaps = new double[steps + 1];
    Arrays.setAll(gaps, k -> gapAt(trajectory.volumeAfter(k)));
    double least = Arrays.stream(gaps).min().orElseThrow();
    double asNear = least + Math.min(SAME_GAP, SAME_GAP_SHARE * least);
    int best = 0;
    while (gaps[best] > asNear && best < steps) {
      best++;
    }
    boolean isPeak = best > 0 && best < steps && gaps[best + 1] > gaps[best] + SAME_GAP;
    return isPeak
        ? nearestBetween(trajectory.volumeAfter(best - 1), trajectory.volumeAfter(best + 1))
        : trajectory.volumeAfter(best);
  }
}
