package org.thiele.engine.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.thiele.engine.study.Residuals.Point;

/**
 * Finds the way off a plateau, where nothing converts or everything does and slopes say nothing. It
 * multiplies and divides one parameter at a time by the powers of a ratio, and keeps the best.
 */
final class PlateauScan {
  private record Ladder(double ratio, int rungs) {}

  /** A conversion takes two decades of a factor to cross its range, so these cannot skip it. */
  private static final Ladder DECADES = new Ladder(10, 25);

  /** The same for an energy, of which a tenth is worth about a decade. */
  private static final Ladder TENTHS = new Ladder(1.1, 15);

  /** For what may be an order: ten times that gives rates too absurd to solve in any time. */
  private static final Ladder DOUBLINGS = new Ladder(2, 60);

  /** Few and wide, since a run that fails can be slow, and may fail for another reason. */
  private static final Ladder LEAPS = new Ladder(1e4, 4);

  /** A sum that is this many times another differs by more than the solver's error. */
  private static final double DISTINCT = 1.001;

  private final List<FitParameter> parameters;
  private final Function<double[], Point> evaluate;
  private final Point origin;
  private Point best;

  PlateauScan(List<FitParameter> parameters, Function<double[], Point> evaluate, Point origin) {
    this.parameters = parameters;
    this.evaluate = evaluate;
    this.origin = origin;
    best = origin;
  }

  /** Tries the likeliest culprits first, and stops when the sum is down to what is enough. */
  Point along(IntPredicate chosen, double enough) {
    IntPredicate modest = p -> parameters.get(p).isModest();
    climb(DECADES, chosen.and(modest.negate()));
    if (best.sum() > enough) {
      climb(DOUBLINGS, chosen.and(modest));
    }
    if (best.sum() > enough) {
      climb(TENTHS, chosen);
    }
    return best;
  }

  /** Looks for values at which every run can be solved. */
  Point towardsSolvable() {
    climb(LEAPS, p -> !best.isSolved());
    return best;
  }

  private void climb(Ladder ladder, IntPredicate chosen) {
    for (int p = 0; p < parameters.size(); p++) {
      if (chosen.test(p)) {
        climb(ladder, p);
      }
    }
  }

  /** Goes down and up by turns; each way ends where the sum rises, or at a bound. */
  private void climb(Ladder ladder, int p) {
    Point[] last = {origin, origin};
    boolean[] ended = new boolean[2];
    for (int k = 0; k < 2 * ladder.rungs(); k++) {
      int way = k % 2;
      int rung = (way == 0 ? -1 : 1) * (k / 2 + 1);
      double value = parameters.get(p).nearest(origin.values()[p] * Math.pow(ladder.ratio(), rung));
      if (ended[way] || value == last[way].values()[p]) {
        continue;
      }
      Point point = evaluate.apply(origin.with(p, value));
      best = DISTINCT * point.sum() < best.sum() ? point : best;
      ended[way] = point.sum() > DISTINCT * last[way].sum();
      if (ended[way] && DISTINCT * last[way].sum() < origin.sum()) {
        return;
      }
      last[way] = point;
    }
  }
}
