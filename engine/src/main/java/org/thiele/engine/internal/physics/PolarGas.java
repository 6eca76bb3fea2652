package org.thiele.engine.internal.physics;

import org.jspecify.annotations.Nullable;
import org.thiele.engine.fluid.CommonGases;
import org.thiele.engine.fluid.Species;

/**
 * Gases whose dipoles slow the diffusion of rotational energy, so that Eucken's relation misses
 * their conductivity by as much as 18 to 60 %. Each has a power of T instead, fitted from 300 K to
 * the correlation of Perry's Table 2-314.
 */
enum PolarGas {
  WATER("H2O", 0.03664, 1.3973),
  AMMONIA("NH3", 0.05121, 1.3799),
  METHANOL("CH3OH", 0.03839, 1.7862),
  ETHANOL("C2H5OH", 0.03840, 1.7974),
  FORMALDEHYDE("CH2O", 0.03592, 1.6532),
  HYDROGEN_CHLORIDE("HCl", 0.02375, 0.9329),
  HYDROGEN_SULFIDE("H2S", 0.02637, 1.1374),
  SULFUR_DIOXIDE("SO2", 0.01942, 1.3037);

  /** K. */
  private static final double REFERENCE = 500;

  private final String builtInName;

  /** W/(m K), at the reference temperature. */
  private final double atReference;

  private final double exponent;

  PolarGas(String builtInName, double atReference, double exponent) {
    this.builtInName = builtInName;
    this.atReference = atReference;
    this.exponent = exponent;
  }

  /** Goes by the atoms, so that it holds whatever the species' name and the source of its data. */
  static @Nullable PolarGas of(Species species) {
    for (PolarGas gas : values()) {
      if (gas.is(species)) {
        return gas;
      }
    }
    return null;
  }

  private boolean is(Species species) {
    Species builtIn = CommonGases.find(builtInName).orElseThrow();
    // Dimethyl ether has ethanol's atoms.
    return builtIn.atoms().equals(species.atoms())
        && (this != ETHANOL
            || species.name().equalsIgnoreCase(builtInName)
            || species.name().equalsIgnoreCase("ethanol")
            || species.lennardJones().equals(builtIn.lennardJones()));
  }

  /** Of the dilute gas, W/(m K). */
  double conductivity(double temperature) {
    return atReference * Math.pow(temperature / REFERENCE, exponent);
  }
}
