package org.thiele.output.view;

import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.Solution;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;

/** How a run's places are shown: by length along a tube, and else by bed size. */
final class Places {
  private final Solution solution;
  private final boolean byLength;
  private final DisplayUnit unit;

  Places(Solution solution, DisplayUnits units) {
    this.solution = solution;
    byLength = Double.isFinite(solution.length());
    unit = byLength ? units.of("m") : units.place(solution.volume());
  }

  private Places(Solution solution, Places scale) {
    this.solution = solution;
    byLength = scale.byLength;
    unit = scale.unit;
  }

  /** The places of another run of the same problem, on the same axis. */
  Places in(Solution run) {
    return new Places(run, this);
  }

  DisplayUnit unit() {
    return unit;
  }

  String heading() {
    boolean byMass = solution.problem().beds().get(0).isByMass();
    return unit.heading(byLength ? "length" : byMass ? "catalyst mass" : "bed volume");
  }

  /** Takes a volume from the reactor's inlet, as {@link #show} does. */
  double convert(double volume) {
    return unit.convert(placeOf(volume));
  }

  String show(double volume, int digits) {
    return unit.show(placeOf(volume), digits);
  }

  /** The length of the beds ahead of one, m, if places are lengths; else 0. */
  double lengthBefore(int bed) {
    return byLength ? solution.beds().stream().limit(bed).mapToDouble(BedResult::length).sum() : 0;
  }

  private double placeOf(double volume) {
    if (!byLength) {
      return volume;
    }
    double length = 0;
    double left = volume;
    for (BedResult bed : solution.beds()) {
      double inside = Math.min(left, bed.volume());
      length += inside > 0 ? bed.length() * inside / bed.volume() : 0;
      left -= inside;
    }
    return length;
  }
}
