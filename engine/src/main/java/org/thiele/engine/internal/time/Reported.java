package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.thiele.engine.time.Transient;

/**
 * The states at the times that a run reports. A run that may end long before its duration, and
 * names no times, starts with closer ones and drops every other as it goes. So it has evenly spaced
 * times wherever it ends, and the usual ones if it does not end early.
 */
final class Reported {
  /** The closest times are the usual ones, halved at most so often. */
  private static final int MOST_HALVINGS = 16;

  final List<Snapshot> states = new ArrayList<>();

  private final List<Double> usual;
  private int halvings;

  /** Takes the time within which the beds first change, s. */
  Reported(Transient run, double naturalTime) {
    usual = run.times();
    boolean open = !run.hasNamedTimes() && (run.until().isPresent() || run.hold().isPresent());
    while (open
        && halvings < MOST_HALVINGS
        && Math.scalb(run.duration(), -halvings) > naturalTime) {
      halvings++;
    }
  }

  /** The next time that is due, s; infinity if there is none. */
  double next() {
    if (states.size() < usual.size()) {
      return Math.scalb(usual.get(states.size()), -halvings);
    }
    return halvings > 0
        ? Math.scalb(usual.get(states.size() / 2 + 1), 1 - halvings)
        : Double.POSITIVE_INFINITY;
  }

  /** Takes the state at that time. */
  void add(Snapshot state) {
    if (states.size() == usual.size()) {
      halvings--;
      for (int k = states.size() - 2; k > 0; k -= 2) {
        states.remove(k);
      }
    }
    states.add(state);
  }

  /** Those past the end of a run stay unreported. */
  void dropAfter(double end) {
    states.removeIf(state -> state.time() > end);
  }
}
