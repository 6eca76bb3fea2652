package org.thiele.cases.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.fluid.Fluid;
import org.thiele.pellet.kinetics.Equation;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.Bulk;
import org.thiele.pellet.shared.rates.Network;

/** Looks for slips in reactions that would give a plausible wrong answer. */
final class ChemistryCheck {
  private final Block block;
  private final Kinetics kinetics;
  private final Fluid fluid;

  ChemistryCheck(Block block, Kinetics kinetics, Fluid fluid) {
    this.block = block;
    this.kinetics = kinetics;
    this.fluid = fluid;
  }

  void run(List<Equation> equations) {
    for (int i = 0; i < equations.size(); i++) {
      Block reaction = block.item("reactions", i);
      if (conservesElements(equations.get(i), reaction)) {
        checkMass(equations.get(i), reaction);
      }
      if (kinetics.isReversible(i) && !canTurnNegative(i)) {
        block.reading.warn(
            reaction.placeOf("rate"),
            "The reaction "
                + equations.get(i)
                + " is reversible, but its rate cannot turn negative. Add the reverse term, or write ->.");
      }
    }
  }

  private boolean conservesElements(Equation equation, Block reaction) {
    Map<String, double[]> sides = new TreeMap<>();
    for (Map.Entry<String, Double> term : equation.coefficients().entrySet()) {
      Map<String, Double> atoms = fluid.species(term.getKey()).atoms();
      if (atoms.isEmpty()) {
        return true;
      }
      atoms.forEach(
          (element, number) ->
              sides.computeIfAbsent(element, key -> new double[2])[term.getValue() < 0 ? 0 : 1] +=
                  Math.abs(term.getValue()) * number);
    }
    // Room for coefficients such as 0.333.
    sides.values().removeIf(side -> Math.abs(side[0] - side[1]) <= 2e-3 * Math.abs(side[0]));
    if (!sides.isEmpty()) {
      String counts =
          sides.entrySet().stream()
              .map(
                  e ->
                      e.getKey()
                          + " "
                          + new Quantity(e.getValue()[0], Unit.NONE)
                          + " against "
                          + new Quantity(e.getValue()[1], Unit.NONE))
              .collect(Collectors.joining(", "));
      block.reading.warn(
          reaction.placeOf("equation"),
          "The equation "
              + equation
              + " does not balance its elements, and so does not conserve mass: "
              + counts
              + ". That is right only for a lumped model.");
    }
    return sides.isEmpty();
  }

  private void checkMass(Equation equation, Block reaction) {
    double[] sides = new double[2];
    equation
        .coefficients()
        .forEach(
            (name, count) ->
                sides[count < 0 ? 0 : 1] +=
                    Math.abs(count) * fluid.species(name).molarMass().orElse(Double.NaN));
    if (Math.abs(sides[1] - sides[0]) > 5e-3 * sides[0]) {
      block.reading.warn(
          reaction.placeOf("equation"),
          String.format(
              Locale.ROOT,
              "The equation %s does not conserve mass: %.5g g/mol against %.5g. That is right only for a lumped model.",
              equation,
              1000 * sides[0],
              1000 * sides[1]));
    }
  }

  /** Tries mixtures with next to none of the reactants, over a wide range of states. */
  private boolean canTurnNegative(int i) {
    Network network = kinetics.network();
    double[] work = network.rates.newWorkspace();
    Surroundings spent = new Surroundings(network.species, network.reactions);
    for (int j = 0; j < network.species; j++) {
      spent.conversion[j] = network.coefficients[i][j] < 0 ? 1 - 1e-9 : 0;
    }
    Bulk.set(network.rates, work, spent);
    // A reaction that sets in only as the catalyst ages shows nothing at the start.
    boolean dormant = network.rates.readsAgeing();
    for (double temperature = 250; temperature < 3000; temperature *= 1.4) {
      network.rates.prepare(work, temperature, 1e5);
      for (double scarce : new double[] {0, 1e-12, 1e-3}) {
        for (int j = 0; j < network.species; j++) {
          work[j] = network.coefficients[i][j] < 0 ? scarce : 100;
        }
        network.rates.values(work);
        if (work[network.rates.firstValue + i] < 0) {
          return true;
        }
        dormant &= !(work[network.rates.firstValue + i] > 0);
      }
    }
    return dormant;
  }
}
