package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.FluidState;
import org.thiele.pellet.SinglePellet;

/** What the pellets see at the sections of a run's profile. */
public final class LocalConditions {
  private final Problem problem;
  private final Map<Integer, BedPhysics> physics = new HashMap<>();

  /** Takes the problem that was solved. An instance is for one thread. */
  public LocalConditions(Problem problem) {
    this.problem = problem;
  }

  /** Returns a species' concentration in the fluid, mol/m3, which is 0 for a solid. */
  public double concentration(AxialPoint point, String species) {
    return point.fluid().solids().contains(species)
        ? 0
        : point.fluid().flow(species) / at(point).volumetricFlow;
  }

  /** Returns a pellet with no past in that fluid. */
  public SinglePellet pellet(AxialPoint point) {
    return at(point).pellet();
  }

  BedPhysics at(AxialPoint point) {
    BedPhysics bed =
        physics.computeIfAbsent(
            point.bed(), index -> Series.physicsAtFeed(problem, index, new ArrayList<>()));
    FluidState fluid = point.fluid();
    List<String> species = problem.species();
    bed.move(
        species.stream().mapToDouble(fluid::flow).toArray(), fluid.temperature(), fluid.pressure());
    return bed;
  }
}
