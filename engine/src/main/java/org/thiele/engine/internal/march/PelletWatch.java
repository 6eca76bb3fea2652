package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.thiele.engine.internal.physics.InletCheck;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.DecisiveTraces;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.solver.PelletMemory;

/** Watches the pellet at each accepted step for jumps, doubtful stretches and negative rates. */
final class PelletWatch {
  /** A jump moves a good part of what diffusion can bring, and not this share of the feed's. */
  private static final double NOISE = 1e-7;

  /**
   * A rate that changes sharply as a reactant falls under this share of its feed has not jumped.
   */
  private static final double SPENT = 1e-6;

  /** A rate that ends with a solid under this share of its scale has not jumped. */
  private static final double SPENT_SOLID = 1e-4;

  /** A rate that changes by this share in one step may have jumped. */
  private static final double SHARP_CHANGE = 0.05;

  /** It has if most of that change stays when the fluid is taken back. */
  private static final double LASTING_CHANGE = 0.04;

  /** Fluid that has moved by more than this explains such a change by itself. */
  private static final double SMALL_MOVEMENT = 1e-2;

  /** At a loose tolerance, it has to move by this many tolerances. */
  private static final double LOOSE_MOVEMENT = 1000;

  /** A rate under this share of its largest no longer matters, nor does its jump. */
  private static final double FADED = 1e-6;

  /** A one-way rate under minus this share of its largest is no rounding error. */
  private static final double NEGATIVE = 1e-5;

  /** Unless a reactant is under this share of its feed, where the ramp may push it back. */
  private static final double PRESENT = 1e-8;

  final List<Double> jumps = new ArrayList<>();

  private final PlugFlowEquations equations;
  private final StateLayout layout;
  private final int bedIndex;
  private final double[] previous;
  private final double[] largest;
  private final Map<String, double[]> cautions = new LinkedHashMap<>();
  private final List<String> jumpTexts = new ArrayList<>();

  /** The reaction that jumped in the step last permitted, or -1. */
  private int jumping = -1;

  PelletWatch(PlugFlowEquations equations, int bedIndex) {
    this.equations = equations;
    layout = equations.layout;
    this.bedIndex = bedIndex;
    previous = new double[equations.sources.meanRates.length];
    largest = new double[previous.length];
  }

  /**
   * Refuses a step across a jump until it is within the tolerance. A sharp change of rate in fluid
   * that has hardly moved is a jump if the pellet, taken back to the step's start, does not return.
   */
  boolean permits(double[] start, double[] end, PelletMemory accepted, double tolerance) {
    jumping = -1;
    double movement = movement(start, end);
    int changed =
        movement > Math.max(SMALL_MOVEMENT, LOOSE_MOVEMENT * tolerance)
            ? -1
            : changedReaction(SHARP_CHANGE);
    if (changed < 0 || !hasReactants(changed, end, SPENT)) {
      return true;
    }
    if (equations.physics.catalyst.network.rates.switches.any()) {
      solveAgain(start, accepted);
    }
    boolean solved = equations.solvePellet(start, false);
    jumping = solved ? changedReaction(LASTING_CHANGE) : -1;
    solved = equations.solvePellet(end, false);
    return solved && (jumping < 0 || movement <= tolerance);
  }

  /** The last step's pellet was solved beside its end, perhaps on the other side of a switch. */
  private void solveAgain(double[] start, PelletMemory accepted) {
    PelletMemory trial = equations.memory.copy();
    equations.memory.restore(accepted);
    if (equations.solvePellet(start, false)) {
      System.arraycopy(equations.sources.meanRates, 0, previous, 0, previous.length);
    }
    equations.memory.restore(trial);
  }

  /** Hears of a jump in this reaction, or none if -1, that a revision made at the step's end. */
  void revised(int reaction) {
    jumping = Math.max(jumping, reaction);
  }

  /** A reaction whose rate differs by this share from that of the last accepted step, or -1. */
  private int changedReaction(double share) {
    for (int i = 0; i < previous.length; i++) {
      double size = Math.max(Math.abs(equations.sources.meanRates[i]), Math.abs(previous[i]));
      if (Math.abs(equations.sources.meanRates[i] - previous[i]) > share * size
          && size > FADED * largest[i]
          && size > noise(i)) {
        return i;
      }
    }
    return -1;
  }

  /** A rate too small to be told from the error of a pellet whose reactants are long gone. */
  private double noise(int i) {
    Surroundings around = equations.physics.around;
    Pellet pellet = equations.physics.bed.pellet();
    double size = pellet.shape().size();
    double least = Double.POSITIVE_INFINITY;
    for (int j : layout.reacting) {
      double crossing =
          size * size / around.diffusivity[j]
              + pellet.shape().volumePerSurface() / around.transfer[j];
      if (equations.physics.catalyst.network.coefficients[i][j] != 0) {
        least = Math.min(least, around.reference[j] / crossing);
      }
    }
    return NOISE * least;
  }

  /** The largest relative change of the fluid; T counts as much as it does in a rate. */
  private double movement(double[] start, double[] end) {
    double movement =
        Network.THERMAL_SENSITIVITY
            * Math.abs(end[layout.temperature] / start[layout.temperature] - 1);
    for (int k = 0; k < layout.reacting.length; k++) {
      movement =
          Math.max(
              movement,
              Math.abs(end[k] - start[k])
                  / (Math.abs(start[k])
                      + equations.physics.flowScale[layout.reacting[k]]
                          / DecisiveTraces.SCALE_RATIO));
    }
    return Math.max(movement, Math.abs(end[layout.pressure] - start[layout.pressure]));
  }

  /** Takes the pellet's last solution as that at the end of a stretch; returns if it jumped. */
  boolean observe(double from, double to, double[] end) {
    double[] rates = equations.sources.meanRates;
    Optional<String> caution = equations.sources.solver.caution();
    if (caution.isPresent()) {
      cautions.computeIfAbsent(caution.get(), key -> new double[] {from, to})[1] = to;
    }

    for (int i = 0; i < rates.length; i++) {
      largest[i] = Math.max(largest[i], Math.abs(rates[i]));
      if (rates[i] < -NEGATIVE * largest[i]
          && !equations.physics.catalyst.network.reversible[i]
          && -rates[i] * equations.sources.activeShare >= equations.sources.negativeSlack(i)
          && hasReactants(i, end, PRESENT)
          && sawReactants(i)) {
        throw InletCheck.negativeRate(
            equations.physics.bed,
            bedIndex,
            i,
            String.format(
                Locale.ROOT, "in the bed, at %.4g m^3 and %.1f K", to, end[layout.temperature]));
      }
    }
    if (jumping >= 0) {
      jumps.add(to);
      jumpTexts.add(
          String.format(
              Locale.ROOT,
              "The pellets %s: their branch of steady states ends, and the rate changes by a factor of %.3g",
              Math.abs(rates[jumping]) > Math.abs(previous[jumping])
                  ? "ignite"
                  : "are extinguished",
              rates[jumping] / previous[jumping]));
    }
    System.arraycopy(rates, 0, previous, 0, rates.length);
    return jumping >= 0;
  }

  /** The pellet was solved beside the step's end, where a reactant may have overshot zero. */
  private boolean sawReactants(int i) {
    Surroundings around = equations.physics.around;
    for (int j : layout.reacting) {
      if (equations.physics.catalyst.network.coefficients[i][j] < 0 && around.state[j] <= 0) {
        return false;
      }
    }
    return true;
  }

  private boolean hasReactants(int i, double[] y, double share) {
    for (int k = 0; k < layout.reacting.length; k++) {
      int j = layout.reacting[k];
      if (equations.physics.catalyst.network.coefficients[i][j] < 0
          && y[k] < share * equations.physics.flowScale[j]) {
        return false;
      }
      Network network = equations.physics.catalyst.network;
      if (network.coefficients[i][j] != 0
          && network.consumed[j]
          && equations.physics.solids.has(j)
          && y[k] < SPENT_SOLID * equations.physics.flowScale[j]) {
        return false;
      }
    }
    return true;
  }

  /** Adds what all lines have seen before the bed's end. */
  static void report(Streamline[] lines, double end, List<Warning> warnings) {
    List<Warning> seen = new ArrayList<>();
    Map<String, double[]> cautions = new LinkedHashMap<>();
    for (Streamline line : lines) {
      PelletWatch watch = line.pellets;
      for (int k = 0; k < watch.jumps.size() && watch.jumps.get(k) <= end; k++) {
        double at = watch.jumps.get(k);
        seen.add(Warning.of(Warning.Kind.JUMP, watch.jumpTexts.get(k)).between(at, at));
      }
      for (Map.Entry<String, double[]> caution : watch.cautions.entrySet()) {
        cautions.merge(
            caution.getKey(),
            caution.getValue(),
            (a, b) -> new double[] {Math.min(a[0], b[0]), Math.max(a[1], b[1])});
      }
    }
    warnings.addAll(lines.length > 1 && seen.size() > 1 ? List.of(asFront(seen)) : seen);
    String model = lines[0].equations.physics.bed.solverFactory().label();
    for (Map.Entry<String, double[]> caution : cautions.entrySet()) {
      double[] stretch = caution.getValue();
      if (stretch[0] <= end) {
        warnings.add(
            Warning.of(
                    Warning.Kind.UNRELIABLE_MODEL,
                    "The " + model + " model is unreliable where " + caution.getKey())
                .about(model)
                .between(stretch[0], Math.min(end, stretch[1])));
      }
    }
  }

  private static Warning asFront(List<Warning> jumps) {
    jumps.sort(Comparator.comparingDouble(Warning::from));
    return Warning.of(
            Warning.Kind.JUMP,
            jumps.get(0).text() + ". More of them jump as a front crosses the tube")
        .between(jumps.get(0).from(), jumps.get(jumps.size() - 1).to());
  }
}
