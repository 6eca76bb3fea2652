package org.thiele.engine.fluid;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.Map;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.kinetics.Equation;
import org.thiele.pellet.shared.check.Require;

/**
 * The equilibrium of a reaction in an ideal gas, or of one that keeps its moles in an ideal liquid
 * solution, from its species' thermodynamic data. A solid's activity is 1. Immutable.
 */
public final class Equilibrium {
  /** The products' data less the reactants'. */
  private final Thermo change;

  private final double moleChange;

  /** The logarithm of the standard pressures, each to its coefficient. */
  private final double logStandard;

  /**
   * Takes an equation among a fluid's species.
   *
   * @throws InvalidProblemException if a species lacks its enthalpy of formation or its entropy, or
   *     if a liquid's reaction changes the number of moles
   */
  public Equilibrium(Equation equation, Fluid fluid) {
    Thermo[] thermo = new Thermo[equation.coefficients().size()];
    double[] coefficient = new double[thermo.length];
    double logPressure = 0;
    double moles = 0;
    boolean liquid = fluid.liquidDensity().isPresent();
    int k = 0;
    for (Map.Entry<String, Double> term : equation.coefficients().entrySet()) {
      thermo[k] =
          fluid
              .species(term.getKey())
              .thermo()
              .filter(data -> data.hasEnthalpyOfFormation() && data.standardPressure().isPresent())
              .orElseThrow(
                  () ->
                      new InvalidProblemException(
                          "an equilibrium constant needs the heat capacity, enthalpy of formation and entropy of "
                              + term.getKey()
                              + (liquid ? " as a liquid" : "")));
      Require.that(
          thermo[k].isEntropyOfFormation() == thermo[0].isEntropyOfFormation(),
          "the species of "
              + equation
              + " mix absolute entropies with Gibbs energies of formation");
      if (!fluid.species(term.getKey()).isSolid()) {
        logPressure += term.getValue() * Math.log(thermo[k].standardPressure().orElseThrow());
        moles += term.getValue();
      }
      coefficient[k++] = term.getValue();
    }
    change = Thermo.sum(thermo, coefficient);
    moleChange = moles;
    logStandard = liquid ? 0 : logPressure;
    Require.that(
        !liquid || Math.abs(moleChange) < 1e-12,
        "a liquid's equilibrium constant cannot be computed for "
            + equation
            + ", which changes the number of moles");
  }

  /**
   * Returns the product of the partial pressures in Pa, each to its coefficient, at equilibrium.
   */
  public double constant(double temperature) {
    return Math.exp(logConstant(temperature));
  }

  /** Returns the natural logarithm of {@link #constant}. */
  public double logConstant(double temperature) {
    return (change.entropy(temperature) - change.enthalpy(temperature) / temperature)
            * (1 / GAS_CONSTANT)
        + logStandard;
  }

  /** Returns the enthalpy of the reaction at a temperature, J/mol. */
  public double enthalpy(double temperature) {
    return change.enthalpy(temperature);
  }

  /** Returns the moles of products less those of reactants, solids apart. */
  public double moleChange() {
    return moleChange;
  }
}
