package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Things in the order of their times, of which only so many are kept. The first and the last stay,
 * and the rest crowd somewhat toward the start, where a run is often fastest.
 */
final class Thinned<T> {
  private final int most;
  private final ToDoubleFunction<T> time;
  private final List<T> kept = new ArrayList<>();

  Thinned(int most, ToDoubleFunction<T> time) {
    this.most = most;
    this.time = time;
  }

  void add(T item) {
    kept.add(item);
    if (kept.size() > most) {
      int closest = 1;
      for (int k = 2; k < kept.size() - 1; k++) {
        closest = gapWithout(k) < gapWithout(closest) ? k : closest;
      }
      kept.remove(closest);
    }
  }

  private double gapWithout(int k) {
    return Math.sqrt(timeOf(k + 1)) - Math.sqrt(timeOf(k - 1));
  }

  private double timeOf(int k) {
    return time.applyAsDouble(kept.get(k));
  }

  /** That of the last; minus infinity if there is none. */
  double lastTime() {
    return kept.isEmpty() ? Double.NEGATIVE_INFINITY : timeOf(kept.size() - 1);
  }

  void dropAfter(double end) {
    kept.removeIf(item -> time.applyAsDouble(item) > end);
  }

  /** Those kept, with others among them. One of those replaces the last that has its time. */
  List<T> with(List<T> others) {
    List<T> all = new ArrayList<>(kept);
    for (T other : others) {
      double at = time.applyAsDouble(other);
      int after = (int) all.stream().filter(item -> time.applyAsDouble(item) <= at).count();
      if (after > 0 && time.applyAsDouble(all.get(after - 1)) == at) {
        all.set(after - 1, other);
      } else {
        all.add(after, other);
      }
    }
    return all;
  }
}
