package org.thiele.engine.time;

import java.util.List;
import org.thiele.pellet.shared.check.Require;

/**
 * Inputs against time: linear between rows, and constant before the first and after the last. A
 * time that stands twice is a step.
 *
 * @param times s, never falling
 * @param rows the inputs at each time, in SI units
 */
public record Schedule(List<Double> times, List<List<Double>> rows) {
  /** The solver starts afresh at each row, so their number has a limit. */
  public static final int MAX_ROWS = 10_000;

  /** A schedule of no inputs. */
  public static final Schedule NONE = new Schedule(List.of(0.0), List.of(List.of()));

  /** Checks and copies the table. */
  public Schedule {
    times = List.copyOf(times);
    rows = rows.stream().map(List::copyOf).toList();
    Require.that(
        !times.isEmpty() && times.size() == rows.size(), "a schedule needs one row for each time");
    Require.that(times.size() <= MAX_ROWS, "a schedule is limited to " + MAX_ROWS + " rows");
    for (int k = 0; k < times.size(); k++) {
      double time = times.get(k);
      Require.that(
          Double.isFinite(time) && time >= (k == 0 ? 0 : times.get(k - 1)),
          "a schedule's times start at 0 or later, and never fall");
      Require.that(
          k < 2 || time > times.get(k - 2), "a time may stand twice in a schedule, but no more");
      Require.that(
          rows.get(k).size() == rows.get(0).size()
              && rows.get(k).stream().allMatch(Double::isFinite),
          "each row of a schedule needs a finite value for every input");
    }
  }

  /** Returns the inputs at a time, s; at a step, those just after it. */
  public double[] after(double time) {
    return between(rowsUpTo(time, true), time);
  }

  /** Returns the inputs at a time, s; at a step, those just before it. */
  public double[] before(double time) {
    return between(rowsUpTo(time, false), time);
  }

  /** Returns the first time after this one at which an input bends or steps; else infinity. */
  public double nextChange(double time) {
    int next = rowsUpTo(time, true);
    return next < times.size() ? times.get(next) : Double.POSITIVE_INFINITY;
  }

  private int rowsUpTo(double time, boolean inclusive) {
    int low = 0;
    for (int high = times.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (times.get(middle) < time || (inclusive && times.get(middle) == time)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double[] between(int next, double time) {
    int from = Math.max(0, next - 1);
    int to = Math.min(next, times.size() - 1);
    double share = from == to ? 0 : (time - times.get(from)) / (times.get(to) - times.get(from));
    double[] values = new double[rows.get(0).size()];
    for (int k = 0; k < values.length; k++) {
      double first = rows.get(from).get(k);
      values[k] = share == 1 ? rows.get(to).get(k) : first + share * (rows.get(to).get(k) - first);
    }
    return values;
  }
}
