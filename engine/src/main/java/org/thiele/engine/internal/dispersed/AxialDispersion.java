package org.thiele.engine.internal.dispersed;

import org.thiele.engine.internal.bed.BedModel;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.error.InvalidProblemException;

/** Steady flow with mixing along the bed, by Danckwerts's conditions. */
public final class AxialDispersion implements BedModel {
  private final Problem problem;
  private final Settings settings;

  public AxialDispersion(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  @Override
  public Found solve(int index, BedPhysics physics, Section inlet) {
    for (int j = 0; j < inlet.flows().length; j++) {
      if (physics.solids.has(j)) {
        throw new InvalidProblemException(
            "the dispersed model mixes the fluid only, and cannot carry the solid "
                + problem.species().get(j)
                + ". Use the plug-flow model");
      }
    }
    return new SteadyStates(Assignment.of(problem, index, physics, inlet, settings)).find();
  }

  @Override
  public Found resume(
      int index, BedPhysics physics, Section inlet, SolvedBed before, boolean mayLeap) {
    Assignment task = Assignment.of(problem, index, physics, inlet, settings);
    return new Resumption(task, (DispersedBed) before).find(mayLeap);
  }
}
