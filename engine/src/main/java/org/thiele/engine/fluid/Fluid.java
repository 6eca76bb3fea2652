package org.thiele.engine.fluid;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.thiele.pellet.shared.check.Require;

/**
 * A gas, ideal unless it is given an equation of state, or a liquid of constant density. A property
 * given here wins over one computed from the species' data. Immutable.
 */
public final class Fluid {
  private final Map<String, Species> species;
  private OptionalDouble liquidDensity = OptionalDouble.empty();
  private OptionalDouble specificHeat = OptionalDouble.empty();
  private OptionalDouble molarHeatCapacity = OptionalDouble.empty();
  private OptionalDouble viscosity = OptionalDouble.empty();
  private OptionalDouble conductivity = OptionalDouble.empty();
  private OptionalDouble diffusivity = OptionalDouble.empty();
  private EquationOfState equationOfState = EquationOfState.IDEAL;
  private Map<List<String>, Double> binary = Map.of();

  private Fluid(Map<String, Species> species) {
    this.species = species;
  }

  /** Returns a gas; a species that is not listed has no data. */
  public static Fluid gas(List<Species> species) {
    Map<String, Species> byName = new HashMap<>();
    for (Species one : species) {
      Require.that(byName.put(one.name(), one) == null, "the fluid lists " + one.name() + " twice");
    }
    return new Fluid(byName);
  }

  /** Returns a liquid of a density, kg/m3. Thermodynamic data of a gas are left out. */
  public static Fluid liquid(List<Species> species, double density) {
    Fluid fluid = gas(species.stream().map(Species::withoutGasThermo).toList());
    fluid.liquidDensity = OptionalDouble.of(Require.positive(density, "a liquid's density"));
    return fluid;
  }

  private Fluid copy() {
    Fluid copy = new Fluid(species);
    copy.liquidDensity = liquidDensity;
    copy.specificHeat = specificHeat;
    copy.molarHeatCapacity = molarHeatCapacity;
    copy.viscosity = viscosity;
    copy.conductivity = conductivity;
    copy.diffusivity = diffusivity;
    copy.equationOfState = equationOfState;
    copy.binary = binary;
    return copy;
  }

  /** Returns a copy with a heat capacity per mass, J/(kg K). */
  public Fluid withSpecificHeat(double specificHeat) {
    Fluid copy = copy();
    copy.specificHeat = OptionalDouble.of(Require.positive(specificHeat, "a heat capacity"));
    copy.molarHeatCapacity = OptionalDouble.empty();
    return copy;
  }

  /** Returns a copy with a heat capacity per mole of the local mixture, J/(mol K). */
  public Fluid withMolarHeatCapacity(double heatCapacity) {
    Fluid copy = copy();
    copy.molarHeatCapacity = OptionalDouble.of(Require.positive(heatCapacity, "a heat capacity"));
    copy.specificHeat = OptionalDouble.empty();
    return copy;
  }

  /** Returns a copy with a viscosity, Pa s. */
  public Fluid withViscosity(double viscosity) {
    Fluid copy = copy();
    copy.viscosity = OptionalDouble.of(Require.positive(viscosity, "a viscosity"));
    return copy;
  }

  /** Returns a copy with a thermal conductivity, W/(m K). */
  public Fluid withConductivity(double conductivity) {
    Fluid copy = copy();
    copy.conductivity = OptionalDouble.of(Require.positive(conductivity, "a conductivity"));
    return copy;
  }

  /** Returns a copy with one molecular diffusivity for every species, m2/s. */
  public Fluid withDiffusivity(double diffusivity) {
    Fluid copy = copy();
    copy.diffusivity = OptionalDouble.of(Require.positive(diffusivity, "a diffusivity"));
    return copy;
  }

  /**
   * Returns a copy of a gas with an equation of state. A cubic one needs the critical point of
   * every species but the solids, and takes all heat capacities and enthalpies as the ideal gas's.
   */
  public Fluid withEquationOfState(EquationOfState equation) {
    Require.that(
        liquidDensity.isEmpty() || equation == EquationOfState.IDEAL,
        "an equation of state is for a gas");
    Fluid copy = copy();
    copy.equationOfState = equation;
    return copy;
  }

  /** Returns a copy with the equation of state's k_ij = k_ji for two listed species. */
  public Fluid withBinaryCoefficient(String one, String other, double coefficient) {
    Require.that(
        !one.equals(other) && species.containsKey(one) && species.containsKey(other),
        "a binary coefficient is between two of the fluid's species");
    Require.that(Math.abs(coefficient) < 1, "a binary coefficient lies between -1 and 1");
    Fluid copy = copy();
    copy.binary = new HashMap<>(binary);
    copy.binary.put(List.of(one, other), coefficient);
    copy.binary.put(List.of(other, one), coefficient);
    return copy;
  }

  /** Returns the equation of state. */
  public EquationOfState equationOfState() {
    return equationOfState;
  }

  /** Returns whether this is a gas that is not taken as ideal. */
  public boolean isRealGas() {
    return equationOfState != EquationOfState.IDEAL;
  }

  /** Returns k_ij for two species; 0 if none was given. */
  public double binaryCoefficient(String one, String other) {
    return binary.isEmpty() ? 0 : binary.getOrDefault(List.of(one, other), 0.0);
  }

  /** Returns what is known of a species. */
  public Species species(String name) {
    Species known = species.get(name);
    return known != null ? known : Species.named(name);
  }

  /** Returns the species that were listed. */
  public Set<String> namedSpecies() {
    return Collections.unmodifiableSet(species.keySet());
  }

  /** Returns the density, kg/m3, if this is a liquid. */
  public OptionalDouble liquidDensity() {
    return liquidDensity;
  }

  /** Returns the heat capacity per mass, J/(kg K), if given. */
  public OptionalDouble specificHeat() {
    return specificHeat;
  }

  /** Returns the heat capacity per mole, J/(mol K), if given. */
  public OptionalDouble molarHeatCapacity() {
    return molarHeatCapacity;
  }

  /** Returns the viscosity, Pa s, if given. */
  public OptionalDouble viscosity() {
    return viscosity;
  }

  /** Returns the thermal conductivity, W/(m K), if given. */
  public OptionalDouble conductivity() {
    return conductivity;
  }

  /** Returns the molecular diffusivity, m2/s, if given. */
  public OptionalDouble diffusivity() {
    return diffusivity;
  }
}
