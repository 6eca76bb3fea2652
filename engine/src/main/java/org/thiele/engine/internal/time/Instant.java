package org.thiele.engine.internal.time;

import java.util.List;
import java.util.Optional;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.result.Solution;
import org.thiele.engine.time.Hold;

/**
 * The fluid at one time, among pellets of a given past.
 *
 * @param time s
 * @param held where the input stands that holds a result; empty without one
 */
record Instant(double time, Solution solution, List<GridPast> pasts, Optional<Held> held) {
  /**
   * The state of a {@link Hold}.
   *
   * @param input its value, within the bounds
   * @param slope the result's derivative by it
   * @param margin how far the value that holds the result lies inside the bounds, as a share of
   *     their range; negative if outside
   */
  record Held(double input, double slope, double margin) {}

  List<SolvedBed> beds() {
    return Series.bedsOf(solution);
  }
}
