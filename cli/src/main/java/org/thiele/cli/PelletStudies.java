package org.thiele.cli;

import org.thiele.cases.Case;
import org.thiele.engine.problem.Bed;
import org.thiele.pellet.shared.check.Require;

/** Refuses the cases that a bed can run, but in which there is no pellet to study. */
final class PelletStudies {
  private PelletStudies() {}

  /** For the commands that look at the first bed's pellet. */
  static Case atFeed(Case loaded) {
    Bed bed = loaded.problem().beds().get(0);
    Require.that(
        reacts(bed),
        "nothing reacts in the first bed, so it has no pellet to study. Add kinetics, or use 'thiele run'.");
    Require.that(
        !bed.isByMass(),
        "the case gives its catalyst by mass alone, so it has no pellet to study. Add the pellet's shape, size and density, or use 'thiele check' for the rates.");
    return loaded;
  }

  static Case inAnyBed(Case loaded) {
    Require.that(
        loaded.problem().beds().stream().anyMatch(PelletStudies::reacts),
        "nothing reacts in this case, so its pellet models cannot differ. Add kinetics, or use 'thiele run'.");
    return loaded;
  }

  private static boolean reacts(Bed bed) {
    return !bed.kinetics().reactions().isEmpty();
  }
}
