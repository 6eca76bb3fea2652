package org.thiele.pellet.function;

import org.thiele.pellet.error.InvalidProblemException;

/** The state at one point in a pellet or in the fluid. Valid only during the call that gets it. */
public interface LocalState {
  /** The molar gas constant, J/(mol K). */
  double GAS_CONSTANT = 8.314462618;

  /** Returns the local temperature, K. */
  double temperature();

  /** Returns the pressure of the bulk fluid, Pa. */
  double pressure();

  /** Returns the local concentration of a species, mol/m3; never negative. */
  double concentration(String species);

  /** Returns the partial pressure Z c R T of the local concentration, Pa. */
  default double partialPressure(String species) {
    return concentration(species) * GAS_CONSTANT * temperature() * compressibility();
  }

  /** Returns Z of the bulk gas, which holds throughout a pellet; 1 for an ideal gas. */
  default double compressibility() {
    return 1;
  }

  /** Returns a species' fugacity coefficient in the bulk gas; 1 for an ideal gas. */
  default double fugacityCoefficient(String species) {
    return 1;
  }

  /** Returns the local partial pressure times the bulk's fugacity coefficient, Pa. */
  default double fugacity(String species) {
    return fugacityCoefficient(species) * partialPressure(species);
  }

  /** Returns a species' conversion in the bulk fluid; 0 if it was not fed, or outside a bed. */
  default double conversion(String species) {
    return 0;
  }

  /**
   * Returns an ageing variable, which holds throughout a pellet.
   *
   * @throws InvalidProblemException if the kinetics has none of that name
   */
  default double ageing(String name) {
    throw new InvalidProblemException("there is no ageing variable '" + name + "' in this state");
  }
}
