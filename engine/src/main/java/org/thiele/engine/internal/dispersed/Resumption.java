package org.thiele.engine.internal.dispersed;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.bed.BedModel;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Past;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.solver.PelletMemory;

/**
 * Solves a dispersed bed at the end of a step through time, starting from its last state.
 *
 * <p>Pellets that store heat are tied to the fluid's temperature, and would take in the errors of
 * its mesh as noise. Such a bed is solved on the very mesh of their past, which its caller refines.
 * Any other follows its fronts as a steady bed does.
 */
final class Resumption {
  private final Assignment task;
  private final SteadySolver solver;
  private final DispersedBed before;
  private final Past past;

  Resumption(Assignment task, DispersedBed before) {
    this.task = task;
    this.before = before;
    solver = task.solver();
    past = task.settings().pasts().get(task.index());
  }

  BedModel.Found find(boolean mayLeap) {
    BedState state = solve(guess());
    if (state == null && Arrays.stream(before.profiles.state.softening).anyMatch(d -> d > 0)) {
      // The end of a reactant moves only by about its softened tail in each of Newton's steps.
      BedState softer = guess();
      solver.soften(softer);
      state = solve(softer);
    }
    if (state == null && mayLeap && past.storage() == Past.Storage.NONE) {
      return nearestStable();
    }
    if (state == null && mayLeap) {
      state = fromTheFeed();
    }
    if (state == null) {
      throw solver.newton.refusal != null
          ? solver.newton.refusal
          : new ConvergenceException(solver.newton.fault);
    }
    DispersedBed bed = DispersedBed.of(task, state, null);
    if (task.variables().pressureLeft(solver.balances.outlet()) < 0) {
      bed.ended(Status.PRESSURE_EXHAUSTED, "the bed uses up its pressure");
    }
    LocalSources sources = task.local().sources;
    return new BedModel.Found(
        List.of(bed), new Work(0, 0, sources.solves, sources.solver.fallbacks(), 0), List.of());
  }

  private @Nullable BedState solve(BedState guess) {
    BedState state =
        past.sharesMesh()
            ? solver.solveOnItsMesh(guess)
            : solver.solve(guess, null, solver.tolerance, true);
    if (state != null && solver.newton.matrix.isNegative()) {
      solver.newton.fault = "the bed has no stable state near its last";
      return null;
    }
    return state;
  }

  /** Searches as for a steady bed, since the branch has ended. */
  private BedModel.Found nearestStable() {
    solver.newton.startStage();
    BedModel.Found all = new SteadyStates(task).find();
    double hottest = before.hotSpot().temperature();
    SolvedBed nearest =
        Collections.min(
            all.steadyStates(),
            Comparator.comparing((SolvedBed state) -> state.status() != Status.OK)
                .thenComparing(
                    state ->
                        state.warnings().stream()
                            .anyMatch(warning -> warning.kind() == Warning.Kind.UNSTABLE_STATE))
                .thenComparingDouble(state -> Math.abs(state.hotSpot().temperature() - hottest)));
    return new BedModel.Found(List.of(nearest), all.searchWork(), List.of());
  }

  /** Stored heat leaves one state, which may be found from the feed at the pellets' temperature. */
  private @Nullable BedState fromTheFeed() {
    solver.newton.startStage();
    BedState start = guess();
    double[] feed = task.local().feed();
    int temperature = task.variables().temperature;
    BedState cold =
        BedState.of(
            start.element,
            start.widths,
            place -> {
              double[] y = feed.clone();
              if (temperature != Variables.ABSENT) {
                y[temperature] =
                    past.temperatureAt(place * start.volume, false)
                        / task.variables().scale[temperature];
              }
              return y;
            },
            start.volume);
    return solver.seed(cold) ? solve(cold) : null;
  }

  /** The last state on the mesh to start from, in this bed's unknowns. */
  private BedState guess() {
    BedState old = before.profiles.state;
    BedState state =
        past.sharesMesh()
            ? onTheMeshOfThePast()
            : new Remeshing(old, before.errors, SteadySolver.EDGE_MISS * solver.tolerance, true)
                .state();
    if (!task.variables().isLike(before.variables)) {
      state = converted(state);
    }
    return state;
  }

  private BedState onTheMeshOfThePast() {
    double[] edges = past.edges();
    double[] widths = new double[edges.length - 1];
    Arrays.setAll(widths, e -> edges[e + 1] - edges[e]);
    BedState old = before.profiles.state;
    if (old.element == Element.FINE && Arrays.equals(widths, old.widths)) {
      return old.copy();
    }
    BedState state = BedState.of(Element.FINE, widths, before.profiles::at, old.volume);
    state.softening = old.softening;
    for (int e = 0; e < widths.length; e++) {
      // The pellets of an element use one method.
      PelletMemory pellet = before.profiles.pelletNear(edges[e] + widths[e] / 2);
      Arrays.setAll(state.pellets[e], k -> pellet.copy());
    }
    return state;
  }

  /** The balances are nearly linear in the fluxes, so only the flows and T have to carry over. */
  private BedState converted(BedState old) {
    int points = old.element.size;
    double[][] values = new double[old.elements()][task.variables().size * points];
    BedState state = new BedState(old.element, old.widths, values, old.volume);
    for (int e = 0; e < values.length; e++) {
      state.pellets[e] = old.pellets[e];
      state.rateErrors[e] = old.rateErrors[e];
      for (int k = 0; k < points; k++) {
        double[] was = old.at(e, k);
        double[] y = task.local().unmixed(before.variables.sectionOf(was), before.coolantOf(was));
        for (int v = 0; v < y.length; v++) {
          values[e][v * points + k] = y[v];
        }
      }
    }
    if (Arrays.equals(task.variables().tracked, before.variables.tracked)) {
      state.softening = old.softening;
    } else {
      solver.soften(state);
    }
    return state;
  }
}
