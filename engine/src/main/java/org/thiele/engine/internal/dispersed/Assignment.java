package org.thiele.engine.internal.dispersed;

import java.util.Arrays;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.march.Targets;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;

/** One dispersed bed that is to be solved, and the solver that does it. */
record Assignment(
    Problem problem, int index, Settings settings, Targets targets, SteadySolver solver) {
  static Assignment of(
      Problem problem, int index, BedPhysics physics, Section inlet, Settings settings) {
    Targets targets = new Targets(problem, physics, inlet);
    double[] finest = new double[inlet.flows().length];
    Arrays.setAll(finest, targets::finestFlow);
    physics.move(inlet.flows(), inlet.temperature(), inlet.pressure());
    physics.narrowScales();
    Variables variables =
        new Variables(
            physics,
            inlet,
            j ->
                physics.traces.sharp[j]
                    || Double.isFinite(Math.min(finest[j], physics.decisiveFlow(j))));
    LocalSources sources = settings.sourcesOf(physics);
    DiscreteBalances balances =
        new DiscreteBalances(new LocalBalances(problem.fluid(), sources, variables));
    SteadySolver solver = new SteadySolver(balances, new Accuracy(balances, finest), settings);
    return new Assignment(problem, index, settings, targets, solver);
  }

  LocalBalances local() {
    return solver.balances.local;
  }

  Variables variables() {
    return solver.balances.variables;
  }

  Bed bed() {
    return local().physics.bed;
  }
}
