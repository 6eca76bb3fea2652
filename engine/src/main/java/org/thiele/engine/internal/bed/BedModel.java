package org.thiele.engine.internal.bed;

import java.util.List;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.ConvergenceException;

/** A model of the flow through one bed. It asks {@link LocalSources} what reacts at each place. */
public interface BedModel {
  /**
   * What a bed does with its feed.
   *
   * @param steadyStates coldest first; never none, but a state may have failed
   * @param searchWork what finding them cost, besides their own work
   * @param warnings about the search
   */
  record Found(List<SolvedBed> steadyStates, Work searchWork, List<Warning> warnings) {}

  /** Solves the bed of an index, and sizes it to the problem's targets if it has no size. */
  Found solve(int index, BedPhysics physics, Section inlet);

  /**
   * Solves a bed of given size at the end of a step through time, on the branch that it was on.
   *
   * @param before its state a moment ago, by this model
   * @param mayLeap whether to look farther if that branch has ended, which costs far more
   * @return one state, which may have failed
   * @throws ConvergenceException if it has none to show
   */
  Found resume(int index, BedPhysics physics, Section inlet, SolvedBed before, boolean mayLeap);
}
