package org.thiele.pellet.function;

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

  /** Returns the ideal-gas partial pressure of the local concentration, Pa. */
  default double partialPressure(String species) {
    return concentration(species) * GAS_CONSTANT * temperature();
  }
}
