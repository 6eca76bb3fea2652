package org.thiele.output.view;

import java.util.stream.Stream;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.Solution;

/** Tells a hot spot, which is a peak inside a bed, from an end that is merely the warmest point. */
public final class HotSpots {
  /** A smaller rise, K, is lost in the rounding of a temperature. */
  public static final double LEAST_RISE = 0.05;

  /** A place within this share of the reactor from an end of a bed is at that end. */
  private static final double AT_END = 1e-6;

  private HotSpots() {}

  static boolean existsIn(Solution run) {
    double peak = run.hotSpot().temperature();
    return isInside(run.hotSpot(), run)
        && run.beds().stream()
            .flatMap(bed -> Stream.of(bed.inlet(), bed.outlet()))
            .allMatch(end -> peak > end.temperature() + LEAST_RISE);
  }

  /** Whether a point is clear of the ends of all the run's beds. */
  static boolean isInside(HotSpot point, Solution run) {
    double margin = AT_END * run.volume();
    double start = 0;
    for (BedResult bed : run.beds()) {
      if (point.volume() > start + margin && point.volume() < start + bed.volume() - margin) {
        return true;
      }
      start += bed.volume();
    }
    return false;
  }

  /** What to call the highest temperatures of several runs. */
  static String nameIn(Stream<Solution> runs) {
    return name(runs.allMatch(HotSpots::existsIn));
  }

  static String name(boolean isHotSpot) {
    return isHotSpot ? "hot spot" : "hottest point";
  }
}
