package org.thiele.engine.internal.time;

import java.util.ArrayDeque;
import java.util.Deque;

/** The last values of a held input, and the parabola through them. */
final class InputTrend {
  private static final int KEPT = 3;

  private record Point(double time, double input) {}

  private final Deque<Point> points = new ArrayDeque<>();

  void clear() {
    points.clear();
  }

  void add(double time, Instant.Held held) {
    points.addLast(new Point(time, held.input()));
    if (points.size() > KEPT) {
      points.removeFirst();
    }
  }

  /** The last state of the hold, with the input that is expected at a time, s. */
  Instant.Held at(double time, Instant.Held last) {
    double sum = 0;
    for (Point one : points) {
      double term = one.input;
      for (Point other : points) {
        term *= other.time == one.time ? 1 : (time - other.time) / (one.time - other.time);
      }
      sum += term;
    }
    return new Instant.Held(sum, last.slope(), last.margin());
  }
}
