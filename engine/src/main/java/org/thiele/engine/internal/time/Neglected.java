package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.StoredHeat;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.particle.Shape;

/** Says where something matters that the model of a bed in time leaves out. */
final class Neglected {
  /** What is left out matters from this share of what is kept. */
  private static final double MATTERS = 0.02;

  /** A pellet's inside slows its warming notably from this share of the film's resistance. */
  private static final double INSIDE_MATTERS = 0.25;

  private final Conditions conditions;
  private final List<Warning> found = new ArrayList<>();

  Neglected(Conditions conditions) {
    this.conditions = conditions;
  }

  /** Judges by the inlet of each bed at the end of the run. */
  List<Warning> in(Snapshot end) {
    double passage = 0;
    for (int b = 0; b < conditions.beds.size(); b++) {
      SolvedBed solved = end.instant.beds().get(b);
      Bed bed = solved.bed();
      BedPhysics physics = new BedPhysics(end.solution().problem(), b, bed, solved.inlet());
      passage += bed.porosity() * conditions.beds.get(b).volume() / physics.volumetricFlow;
      if (conditions.beds.get(b).storesHeat()) {
        checkFluid(physics);
        checkInside(physics);
      } else if (conditions.storesHeat() && bed.pellet().heatCapacity().isEmpty()) {
        add(physics, "The pellets of %s have no heat capacity, so it follows its inlet at once");
      }
    }
    if (end.time() > 0 && passage > MATTERS * end.time()) {
      found.add(
          Warning.of(
              "The fluid takes "
                  + Cautions.inWords(passage)
                  + " to pass, which is no small part of the run. It is taken as steady, so the outlet answers that much too soon"));
    }
    return found;
  }

  /** Takes a text with a place for the bed's name. */
  private void add(BedPhysics physics, String text) {
    String name = "bed " + (physics.index + 1);
    found.add(Warning.of(text.replace("%s", name)).about(name));
  }

  private void checkFluid(BedPhysics physics) {
    Bed bed = physics.bed;
    double fluid = bed.porosity() * physics.capacityFlow / physics.volumetricFlow;
    double share = fluid / ((1 - bed.porosity()) * StoredHeat.capacityOf(bed.pellet()));
    if (share > MATTERS) {
      add(
          physics,
          "The fluid in %s holds "
              + Cautions.rounded(100 * share, 2)
              + " % as much heat as the pellets. Its heat and its hold-up are left out, so fronts of heat move too fast, and an oscillation may be missed");
    }
  }

  private void checkInside(BedPhysics physics) {
    double film = physics.around.transfer[physics.around.heat];
    if (Double.isFinite(film)) {
      Shape shape = physics.bed.pellet().shape();
      // The mean of a parabola lies L/(n + 3) of its surface slope under its surface.
      double inside =
          film
              * shape.size()
              / (shape.exponent() + 3)
              / physics.around.diffusivity[physics.around.heat];
      if (inside > INSIDE_MATTERS) {
        add(
            physics,
            "The inside of a pellet in %s resists heat "
                + Cautions.rounded(100 * inside, 2)
                + " % as much as its film does. It is taken to warm with its surface, so fronts of heat are somewhat too sharp");
      }
    }
  }
}
