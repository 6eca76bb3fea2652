package org.thiele.engine.fluid;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.shared.check.Require;

/** What is known of one species. Give only what the chosen physics uses. Immutable. */
public final class Species {
  private final String name;
  private Map<String, Double> atoms = Map.of();
  private OptionalDouble molarMass = OptionalDouble.empty();
  private OptionalDouble diffusionVolume = OptionalDouble.empty();
  private @Nullable Thermo thermo;
  private @Nullable LennardJones collision;
  private @Nullable CriticalPoint critical;
  private boolean solid;

  private Species(String name) {
    this.name = name;
  }

  /** Returns a species of which only the name is known. */
  public static Species named(String name) {
    return new Species(name);
  }

  /** Returns the same data under another name. */
  public Species renamed(String name) {
    Species copy = new Species(name);
    copy.atoms = atoms;
    copy.molarMass = molarMass;
    copy.diffusionVolume = diffusionVolume;
    copy.thermo = thermo;
    copy.collision = collision;
    copy.critical = critical;
    copy.solid = solid;
    return copy;
  }

  /**
   * Returns a copy with atoms by element, and the molar mass and diffusion volume that they give.
   */
  public Species withAtoms(Map<String, Double> atoms) {
    Species copy = renamed(name);
    copy.atoms = Collections.unmodifiableMap(new TreeMap<>(atoms));
    copy.molarMass = Elements.molarMass(atoms);
    copy.diffusionVolume = Elements.diffusionVolume(atoms);
    return copy;
  }

  /** Returns a copy with a molar mass, kg/mol. */
  public Species withMolarMass(double molarMass) {
    Species copy = renamed(name);
    copy.molarMass = OptionalDouble.of(Require.positive(molarMass, "a molar mass"));
    return copy;
  }

  /** Returns a copy with a diffusion volume from Fuller's table of 1966, m3/mol. */
  public Species withDiffusionVolume(double volume) {
    Species copy = renamed(name);
    copy.diffusionVolume = OptionalDouble.of(Require.positive(volume, "a diffusion volume"));
    return copy;
  }

  /** Returns a copy with thermodynamic data. */
  public Species withThermo(Thermo thermo) {
    Species copy = renamed(name);
    copy.thermo = thermo;
    return copy;
  }

  /** Returns the species without its thermodynamic data, if those are a gas's. */
  public Species withoutGasThermo() {
    if (thermo == null || !thermo.isOfGas()) {
      return this;
    }
    Species copy = renamed(name);
    copy.thermo = null;
    return copy;
  }

  /** Returns a copy with collision parameters. */
  public Species withLennardJones(LennardJones collision) {
    Species copy = renamed(name);
    copy.collision = collision;
    return copy;
  }

  /** Returns a copy with critical constants. */
  public Species withCriticalPoint(CriticalPoint critical) {
    Species copy = renamed(name);
    copy.critical = critical;
    return copy;
  }

  /**
   * Returns a copy that is a solid, such as coke: it is formed or consumed, but is no part of the
   * fluid. Thermodynamic data of a gas are left out.
   */
  public Species asSolid() {
    Species copy = withoutGasThermo().renamed(name);
    copy.solid = true;
    return copy;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the atoms by element; empty if unknown. */
  public Map<String, Double> atoms() {
    return atoms;
  }

  /** Returns the molar mass, kg/mol, if known. */
  public OptionalDouble molarMass() {
    return molarMass;
  }

  /** Returns Fuller's diffusion volume, m3/mol, if known. */
  public OptionalDouble diffusionVolume() {
    return diffusionVolume;
  }

  /** Returns the thermodynamic data, if known. */
  public Optional<Thermo> thermo() {
    return Optional.ofNullable(thermo);
  }

  /** Returns the collision parameters, if known. */
  public Optional<LennardJones> lennardJones() {
    return Optional.ofNullable(collision);
  }

  /** Returns the critical constants, if known. */
  public Optional<CriticalPoint> criticalPoint() {
    return Optional.ofNullable(critical);
  }

  /** Returns whether it is a solid. */
  public boolean isSolid() {
    return solid;
  }
}
