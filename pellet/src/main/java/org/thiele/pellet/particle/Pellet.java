package org.thiele.pellet.particle;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.formula.Formula;

/** A catalyst particle. Give only what the chosen physics uses. Immutable. */
public final class Pellet {
  /** What {@link #shape} returns of a pellet that has none. */
  private static final Shape NOMINAL = Shape.sphere(1e-3);

  private final @Nullable Shape shape;
  private OptionalDouble density = OptionalDouble.empty();
  private OptionalDouble conductivity = OptionalDouble.empty();
  private OptionalDouble heatCapacity = OptionalDouble.empty();
  private OptionalDouble porosity = OptionalDouble.empty();
  private OptionalDouble tortuosity = OptionalDouble.empty();
  private OptionalDouble poreDiameter = OptionalDouble.empty();
  private OptionalDouble specificArea = OptionalDouble.empty();
  private OptionalDouble emissivity = OptionalDouble.empty();
  private boolean porous = true;
  private Activity activity = Activity.UNIFORM;
  private @Nullable StateFunction defaultDiffusivity;
  private Map<String, StateFunction> diffusivities = Map.of();

  private Pellet(@Nullable Shape shape) {
    this.shape = shape;
  }

  /** Returns a porous pellet of uniform activity. */
  public static Pellet of(Shape shape) {
    return new Pellet(shape);
  }

  /** Returns a pellet for a bed with no transport resistance and no correlation. */
  public static Pellet ofUnknownShape() {
    return new Pellet(null);
  }

  /** Returns a copy with another shape or size. */
  public Pellet withShape(Shape shape) {
    return copy(shape);
  }

  private Pellet copy(@Nullable Shape shape) {
    Pellet copy = new Pellet(shape);
    copy.density = density;
    copy.conductivity = conductivity;
    copy.heatCapacity = heatCapacity;
    copy.porosity = porosity;
    copy.tortuosity = tortuosity;
    copy.poreDiameter = poreDiameter;
    copy.specificArea = specificArea;
    copy.emissivity = emissivity;
    copy.porous = porous;
    copy.activity = activity;
    copy.defaultDiffusivity = defaultDiffusivity;
    copy.diffusivities = diffusivities;
    return copy;
  }

  /** Returns a copy with a density, pores included, kg/m3. */
  public Pellet withDensity(double density) {
    Pellet copy = copy(shape);
    copy.density = OptionalDouble.of(Require.positive(density, "a pellet's density"));
    return copy;
  }

  /** Returns a copy with an effective conductivity, W/(m K). Without one, T is uniform inside. */
  public Pellet withConductivity(double conductivity) {
    Pellet copy = copy(shape);
    copy.conductivity =
        OptionalDouble.of(Require.positive(conductivity, "a pellet's conductivity"));
    return copy;
  }

  /** Returns a copy with a heat capacity, J/(kg K), by which a bed stores heat in time. */
  public Pellet withHeatCapacity(double heatCapacity) {
    Pellet copy = copy(shape);
    copy.heatCapacity =
        OptionalDouble.of(Require.positive(heatCapacity, "a pellet's heat capacity"));
    return copy;
  }

  /** Returns a copy with the given share of its volume in pores. */
  public Pellet withPorosity(double porosity) {
    Pellet copy = copy(shape);
    copy.porosity = OptionalDouble.of(Require.fraction(porosity, "a pellet's porosity"));
    return copy;
  }

  /** Returns a copy with a tortuosity, from which a bed computes the diffusivities not given. */
  public Pellet withTortuosity(double tortuosity) {
    Pellet copy = copy(shape);
    copy.tortuosity = OptionalDouble.of(Require.positive(tortuosity, "a pellet's tortuosity"));
    return copy;
  }

  /**
   * Returns a copy with a mean pore diameter, m, which adds Knudsen diffusion to computed values.
   */
  public Pellet withPoreDiameter(double diameter) {
    Pellet copy = copy(shape);
    copy.poreDiameter = OptionalDouble.of(Require.positive(diameter, "a pore diameter"));
    return copy;
  }

  /** Returns a copy with an active area per mass, m2/kg, for rates per area. */
  public Pellet withSpecificArea(double area) {
    Pellet copy = copy(shape);
    copy.specificArea = OptionalDouble.of(Require.positive(area, "a specific area"));
    return copy;
  }

  /** Returns a copy with its surface's emissivity, for the radiation through a bed. */
  public Pellet withEmissivity(double emissivity) {
    Require.that(emissivity >= 0 && emissivity <= 1, "an emissivity must lie between 0 and 1");
    Pellet copy = copy(shape);
    copy.emissivity = OptionalDouble.of(emissivity);
    return copy;
  }

  /** Returns a copy that reacts on its outer surface alone, so that only the film resists. */
  public Pellet nonPorous() {
    Pellet copy = copy(shape);
    copy.porous = false;
    return copy;
  }

  /** Returns a copy with an activity profile. */
  public Pellet withActivity(Activity activity) {
    Pellet copy = copy(shape);
    copy.activity = activity;
    return copy;
  }

  /** Returns a copy with an effective diffusivity, m2/s, for each species without its own. */
  public Pellet withDiffusivity(double diffusivity) {
    return withDiffusivity(Formula.constant(Require.positive(diffusivity, "a diffusivity")));
  }

  /**
   * Returns a copy with a varying effective diffusivity, m2/s, for each species without its own.
   */
  public Pellet withDiffusivity(StateFunction diffusivity) {
    Pellet copy = copy(shape);
    copy.defaultDiffusivity = diffusivity;
    return copy;
  }

  /** Returns a copy with one species' effective diffusivity, m2/s. */
  public Pellet withDiffusivity(String species, double diffusivity) {
    return withDiffusivity(
        species, Formula.constant(Require.positive(diffusivity, "a diffusivity")));
  }

  /** Returns a copy with one species' varying effective diffusivity, m2/s. */
  public Pellet withDiffusivity(String species, StateFunction diffusivity) {
    Pellet copy = copy(shape);
    copy.diffusivities = new HashMap<>(diffusivities);
    copy.diffusivities.put(species, diffusivity);
    return copy;
  }

  /**
   * Returns whether the shape and size are known. A bed that needs them refuses a pellet without.
   */
  public boolean hasShape() {
    return shape != null;
  }

  /** Returns the shape and size; a nominal sphere unless it {@link #hasShape}. */
  public Shape shape() {
    return shape != null ? shape : NOMINAL;
  }

  /** Returns the density, kg/m3, if given. */
  public OptionalDouble density() {
    return density;
  }

  /** Returns the effective conductivity, W/(m K), if given. */
  public OptionalDouble conductivity() {
    return conductivity;
  }

  /** Returns the heat capacity, J/(kg K), if given. */
  public OptionalDouble heatCapacity() {
    return heatCapacity;
  }

  /** Returns the share of the volume in pores, if given. */
  public OptionalDouble porosity() {
    return porosity;
  }

  /** Returns the tortuosity, if given. */
  public OptionalDouble tortuosity() {
    return tortuosity;
  }

  /** Returns the mean pore diameter, m, if given. */
  public OptionalDouble poreDiameter() {
    return poreDiameter;
  }

  /** Returns the active area per mass, m2/kg, if given. */
  public OptionalDouble specificArea() {
    return specificArea;
  }

  /** Returns the emissivity, if given. */
  public OptionalDouble emissivity() {
    return emissivity;
  }

  /** Returns whether reactants diffuse into the pellet. */
  public boolean isPorous() {
    return porous;
  }

  /** Returns the activity profile. */
  public Activity activity() {
    return activity;
  }

  /** Returns a species' effective diffusivity, m2/s, if given. */
  public Optional<StateFunction> diffusivity(String species) {
    return Optional.ofNullable(diffusivities.getOrDefault(species, defaultDiffusivity));
  }

  /** Returns the species that have a diffusivity of their own. */
  public Set<String> namedSpecies() {
    return Collections.unmodifiableSet(diffusivities.keySet());
  }
}
