package org.thiele.output.view;

import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.Solution;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;

/** How a run's places are shown: by length if it has maps across a tube, and else by bed size. */
final class Places {
  static final DisplayUnit LENGTH = DisplayUnit.si("m");

  private final Solution solution;
  private final boolean byLength;
  private final DisplayUnit unit;

  Places(Solution solution, DisplayUnits units) {
    this(solution, units, solution.radialMesh().isPresent());
  }

  /** Places by length wherever the beds have one, as on a map over length and time. */
  static Places preferringLength(Solution solution, DisplayUnits units) {
    return new Places(solution, units, true);
  }

  private Places(Solution solution, DisplayUnits units, boolean preferLength) {
    this.solution = solution;
    byLength = preferLength && Double.isFinite(solution.length());
    unit = byLength ? LENGTH : units.place(solution.volume());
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
