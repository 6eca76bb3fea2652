package org.thiele.cases.internal.read;

import java.util.Arrays;
import java.util.List;
import org.thiele.cases.message.Fault;
import org.thiele.engine.fluid.EquationOfState;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;

/** Reads a gas's equation of state. */
final class GasReader {
  private static final String PAIRS = "binary-coefficients";

  private GasReader() {}

  static Fluid read(Block root, List<Species> species) {
    Block gas = root.section("gas");
    EquationOfState equation =
        Arrays.stream(EquationOfState.values())
            .filter(one -> gas.is("equation-of-state", one.label()))
            .findFirst()
            .orElse(EquationOfState.IDEAL);
    Fluid fluid = Fluid.gas(species);
    if (equation == EquationOfState.IDEAL) {
      gas.ignore("the gas is ideal", PAIRS);
      return fluid;
    }
    requireCriticalPoints(root.section("species"), species, equation);
    if (gas.has("heat-capacity")) {
      gas.reading.note(
          gas.placeOf("heat-capacity"),
          "gas.heat-capacity counts as the ideal gas's; the equation of state adds the rest.");
    }
    return withPairs(
        fluid.withEquationOfState(equation),
        gas.section(PAIRS),
        species.stream().map(Species::name).toList());
  }

  private static void requireCriticalPoints(
      Block declared, List<Species> species, EquationOfState equation) {
    boolean complete = true;
    for (Species one : species) {
      if (!one.isSolid() && one.criticalPoint().isEmpty()) {
        complete = false;
        declared.reading.fault(
            new Fault(
                declared.keyPlace(one.name()),
                equation.label() + " needs the critical constants of " + one.name(),
                "Add its critical-temperature, critical-pressure and acentric-factor, or name a"
                    + " built-in gas with 'like'."));
      }
    }
    if (!complete) {
      throw new Reading.Abandoned();
    }
  }

  private static Fluid withPairs(Fluid plain, Block pairs, List<String> names) {
    Fluid fluid = plain;
    pairs.requireSpecies(names, "");
    for (String one : pairs.entries.keySet()) {
      Block row = pairs.section(one);
      row.requireSpecies(names, "");
      for (String other : row.entries.keySet()) {
        double value = row.value(other);
        if (one.equals(other)) {
          throw row.fault(other, "a species has no binary coefficient with itself", "Remove it.");
        }
        if (!(Math.abs(value) < 1)) {
          throw row.fault(
              other,
              "a binary coefficient lies between -1 and 1",
              "Give k_ij of a_ij = (1 - k_ij) sqrt(a_i a_j).");
        }
        if (pairs.section(other).value(one, value) != value) {
          throw row.fault(
              other,
              one + " and " + other + " have two different binary coefficients",
              "Give the pair once: it holds both ways.");
        }
        fluid = fluid.withBinaryCoefficient(one, other, value);
      }
    }
    return fluid;
  }
}
