package org.thiele.engine.internal.march;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.rates.LocalRates;
import org.thiele.pellet.internal.rates.Network;

/** Finds where a march meets its targets, or that it has stopped moving toward them, and why. */
final class TargetWatch {
  /** No progress means closing less than this share of the gap each time that the bed doubles. */
  private static final double NO_PROGRESS = 1e-7;

  /** The march looks this many times further for a slower reaction before it gives up. */
  private static final double LOOK_AHEAD = 1e5;

  final Targets targets;
  double metAt = Double.NaN;

  private final BedEquations equations;
  private final Trajectory trajectory;
  private double gap;
  private double stalledAt = Double.NaN;
  private double hottest;
  private boolean quenched;

  TargetWatch(Problem problem, BedEquations equations, Trajectory trajectory) {
    this.equations = equations;
    this.trajectory = trajectory;
    targets = new Targets(problem, equations);
    gap = targets.list.isEmpty() ? 1 : targets.shortfall(trajectory.at(0));
    metAt = gap <= 0 ? 0 : Double.NaN;
    hottest = equations.inlet.temperature();
  }

  boolean isMet() {
    return !Double.isNaN(metAt);
  }

  /** Looks for the targets in a step, up to a volume. */
  void search(ODEStateInterpolator step, double to) {
    double from = step.getPreviousState().getTime();
    int parts = targets.fleeting ? 8 : 1;
    for (int k = 1; k <= parts && !isMet() && !targets.list.isEmpty(); k++) {
      double end = k == parts ? to : from + (to - from) * k / parts;
      if (targets.shortfall(trajectory.at(end)) <= 0) {
        metAt =
            Trajectory.root(
                step,
                from + (to - from) * (k - 1) / parts,
                end,
                state -> targets.shortfall(state.getPrimaryState()));
      }
    }
  }

  /** Whether, after this step, the targets are beyond reach. */
  boolean givesUp(ODEStateInterpolator step) {
    double from = step.getPreviousState().getTime();
    double to = step.getCurrentState().getTime();
    double[] y = step.getCurrentState().getPrimaryState();
    double before = gap;
    gap = targets.shortfall(y);
    double progress = (before - gap) / gap * to / (to - from);
    hottest = Math.max(hottest, y[equations.temperature]);
    // Rounding and the tolerance move the gap a little even where nothing happens.
    if (progress > NO_PROGRESS && before - gap > 1e-9) {
      stalledAt = Double.NaN;
    } else if (Double.isNaN(stalledAt)) {
      stalledAt = to;
    }
    if (progress < 0.1 && hottest > y[equations.temperature] + 1) {
      boolean adiabatic =
          equations.physics.bed.heatExchange().kind() == HeatExchange.Kind.ADIABATIC;
      boolean settled =
          adiabatic
              || Math.abs(y[equations.temperature] - y[equations.coolant])
                  < 0.02 * (hottest - y[equations.temperature]);
      quenched =
          settled
              && progress >= -1e-3
              && slowing(y) > (progress < 1e-3 ? 100 : adiabatic ? 1e6 : Double.POSITIVE_INFINITY)
              && spentReactant(y) < 0
              && !atEquilibrium(y);
    }
    return quenched || to > LOOK_AHEAD * stalledAt;
  }

  /** How many times faster the fastest reaction would be at the hottest temperature so far. */
  private double slowing(double[] y) {
    Section section = equations.sectionOf(y);
    return fastestRate(section, hottest) / fastestRate(section, section.temperature());
  }

  private double fastestRate(Section section, double temperature) {
    BedPhysics physics = equations.physics;
    LocalRates rates = physics.catalyst.newRates();
    double[] state = new double[section.flows().length + 1];
    physics.concentrate(section.flows(), temperature, section.pressure(), state);
    rates.settle(temperature, section.pressure(), physics.around.reference, 0);
    rates.values(state);
    return Arrays.stream(rates.rate).map(Math::abs).max().orElse(0);
  }

  /**
   * Whether the second half of the march closed almost none of the gap, after the first half had.
   */
  boolean hadStalled() {
    double now = targets.shortfall(trajectory.at(trajectory.end));
    double halfway = targets.shortfall(trajectory.at(trajectory.end / 2));
    return Math.abs(halfway - now) < 1e-4 * now
        && targets.shortfall(trajectory.at(0)) - halfway > 1e-2 * now;
  }

  /** The first volume at which the march was as near to the targets as it ever came, or nearly. */
  double bestVolume() {
    List<ODEStateInterpolator> steps = trajectory.steps;
    double[] gaps = new double[steps.size() + 1];
    Arrays.setAll(gaps, k -> targets.shortfall(trajectory.at(volumeAfter(k))));
    double least = Arrays.stream(gaps).min().orElseThrow();
    int best = 0;
    while (gaps[best] > least + 1e-6 * Math.min(1, 100 * least) && best < steps.size()) {
      best++;
    }
    if (best == 0 || best == steps.size() || gaps[best + 1] <= gaps[best] + 1e-6) {
      return volumeAfter(best);
    }
    double from = volumeAfter(best - 1);
    double width = volumeAfter(best + 1) - from;
    return IntStream.rangeClosed(0, 200)
        .mapToObj(k -> from + width * k / 200)
        .min(Comparator.comparingDouble(volume -> targets.shortfall(trajectory.at(volume))))
        .orElseThrow();
  }

  private double volumeAfter(int steps) {
    return steps == 0
        ? 0
        : Math.min(trajectory.end, trajectory.steps.get(steps - 1).getCurrentState().getTime());
  }

  /** Why the march stopped moving toward the targets; call it before the trajectory is cut. */
  String cause(double bestVolume) {
    double[] last = trajectory.at(trajectory.end);
    double[] best = trajectory.at(bestVolume);
    if (quenched
        || (hottest > last[equations.temperature] + 1
            && slowing(last) > 100
            && spentReactant(last) < 0
            && !atEquilibrium(last))) {
      return String.format(
          Locale.ROOT, "the bed has cooled to %.1f K and is quenched", last[equations.temperature]);
    }
    if (targets.shortfall(last) > 1.001 * targets.shortfall(best) + 1e-5) {
      return bestVolume == 0
          ? "the reactions move away from it"
          : "a longer bed moves away from it again";
    }
    if (atEquilibrium(last)) {
      return "the reactions are at equilibrium";
    }
    int spent = spentReactant(last);
    return spent >= 0
        ? equations.physics.bed.kinetics().species().get(spent) + " is spent"
        : "the reactions have stopped, or never start";
  }

  /** A reactant that is gone and that a reaction of the farthest target's species needs. */
  private int spentReactant(double[] y) {
    Network network = equations.physics.catalyst.network;
    int target =
        equations
            .physics
            .bed
            .kinetics()
            .species()
            .indexOf(targets.list.get(targets.farthest(y)).species());
    double[] flows = equations.flowsOf(y);
    int spent = -1;
    for (int i = 0; i < network.reactions; i++) {
      if (network.coefficients[i][target] != 0) {
        spent = -1;
        for (int j : network.reacting) {
          spent =
              network.coefficients[i][j] < 0 && flows[j] < 1e-5 * equations.physics.flowScale[j]
                  ? j
                  : spent;
        }
        if (spent < 0) {
          return -1;
        }
      }
    }
    return spent;
  }

  private boolean atEquilibrium(double[] y) {
    BedPhysics physics = equations.physics;
    int target =
        physics.bed.kinetics().species().indexOf(targets.list.get(targets.farthest(y)).species());
    Network network = physics.catalyst.network;
    if (IntStream.range(0, network.reactions)
            .noneMatch(i -> network.reversible[i] && network.coefficients[i][target] != 0)
        || spentReactant(y) >= 0) {
      return false;
    }
    Section section = equations.sectionOf(y);
    try {
      return Math.abs(
              new EquilibriumFinder(physics).flowsAt(section)[target] - section.flows()[target])
          < 1e-3 * physics.flowScale[target];
    } catch (ConvergenceException e) {
      return false;
    }
  }
}
