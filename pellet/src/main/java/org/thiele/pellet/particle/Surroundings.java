package org.thiele.pellet.particle;

import java.util.Arrays;

/**
 * A workspace for what a pellet sees. Temperature is treated as one more species, at index {@link
 * #heat}: its diffusivity is the conductivity, and a reaction makes it at minus its enthalpy.
 * Species and reactions are in the order of the kinetics. A solver reads it and leaves it as it
 * was. For one thread.
 */
public final class Surroundings {
  /** The index of the temperature, which is the number of species. */
  public final int heat;

  /** Bulk concentrations, mol/m3, and T, K. */
  public final double[] state;

  /**
   * Effective diffusivities at the bulk state, m2/s, and conductivity, W/(m K); may be infinite.
   */
  public final double[] diffusivity;

  /** Film coefficients, m/s and W/(m2 K); infinite where there is no resistance. */
  public final double[] transfer;

  /** A positive scale for each concentration, such as its value in the feed, mol/m3. */
  public final double[] reference;

  /** J/mol, by reaction. */
  public final double[] enthalpy;

  /** Pa. */
  public double pressure;

  /** Z of the bulk, which holds throughout the pellet: p = Z c R T. */
  public double compressibility = 1;

  /** By species, of the bulk, which hold throughout the pellet: f = phi p. */
  public final double[] fugacityCoefficient;

  /** By species, of all that was fed so far; 0 for one that was not fed. */
  public final double[] conversion;

  /**
   * The pellet's ageing variables, in the order of the kinetics. If it is empty, formulas see their
   * starts.
   */
  public final double[] ageing;

  /**
   * Within this share of its threshold an {@code if} in a rate law blends its branches. It is 0
   * until a bed is found to sit on one.
   */
  public double switchWidth;

  /** Makes surroundings with no resistance, and with the state and scales yet to be set. */
  public Surroundings(int species, int reactions) {
    this(species, reactions, 0);
  }

  /** Makes such surroundings with room for ageing variables, which are yet to be set too. */
  public Surroundings(int species, int reactions, int ageingVariables) {
    ageing = new double[ageingVariables];
    heat = species;
    state = new double[species + 1];
    diffusivity = new double[species + 1];
    transfer = new double[species + 1];
    reference = new double[species];
    enthalpy = new double[reactions];
    fugacityCoefficient = new double[species];
    conversion = new double[species];
    Arrays.fill(fugacityCoefficient, 1);
    Arrays.fill(diffusivity, Double.POSITIVE_INFINITY);
    Arrays.fill(transfer, Double.POSITIVE_INFINITY);
  }

  /** Returns a copy that shares nothing. */
  public Surroundings copy() {
    Surroundings copy = new Surroundings(heat, enthalpy.length, ageing.length);
    copyTo(copy);
    return copy;
  }

  /**
   * Internal: overwrites surroundings that have at least these reactions and ageing variables.
   *
   * @hidden
   */
  public void copyTo(Surroundings copy) {
    System.arraycopy(ageing, 0, copy.ageing, 0, ageing.length);
    System.arraycopy(state, 0, copy.state, 0, state.length);
    System.arraycopy(diffusivity, 0, copy.diffusivity, 0, state.length);
    System.arraycopy(transfer, 0, copy.transfer, 0, state.length);
    System.arraycopy(reference, 0, copy.reference, 0, heat);
    System.arraycopy(enthalpy, 0, copy.enthalpy, 0, enthalpy.length);
    System.arraycopy(fugacityCoefficient, 0, copy.fugacityCoefficient, 0, heat);
    System.arraycopy(conversion, 0, copy.conversion, 0, heat);
    copy.pressure = pressure;
    copy.switchWidth = switchWidth;
    copy.compressibility = compressibility;
  }

  /** Returns whether the pellet's temperature can differ from the fluid's. */
  public boolean isThermal() {
    return diffusivity[heat] < Double.POSITIVE_INFINITY
        || transfer[heat] < Double.POSITIVE_INFINITY;
  }
}
