package org.thiele.engine.study;

import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.pellet.criteria.Resistances;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.ReactionState;

/** Tells which step resists a reaction most, at the sections of a run's profile. */
public final class RateControl {
  private final Problem problem;
  private final LocalConditions conditions;

  /** Takes the problem that was solved. An instance is for one thread. */
  public RateControl(Problem problem) {
    this.problem = problem;
    conditions = new LocalConditions(problem);
  }

  /** Returns the shares of a reaction's resistance, as {@link Resistances#estimate} finds them. */
  public Resistances at(AxialPoint point, int reaction) {
    Kinetics kinetics = problem.beds().get(point.bed()).kinetics();
    ReactionState state = point.pellet().reactions().get(reaction);
    PelletPoint surface = point.pellet().surface();
    double[] inFluid = conditions.at(point).around.state;
    double drop = 0;
    for (int j = 0; j < kinetics.species().size(); j++) {
      double formed = kinetics.coefficient(reaction, kinetics.species().get(j)) * state.rate();
      if (formed < 0 && inFluid[j] > 0) {
        drop = Math.max(drop, 1 - surface.concentrations().get(j) / inFluid[j]);
      }
    }
    return Resistances.estimate(
        state,
        drop,
        surface.temperature() / point.fluid().temperature() - 1,
        kinetics.isReversible(reaction));
  }
}
