package org.thiele.engine.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.internal.check.Require;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Pellet;

/**
 * One fixed bed. It starts isothermal, at constant pressure, with no film and no size. Immutable.
 */
public final class Bed {
  private final Kinetics kinetics;
  private final Pellet pellet;
  private final double porosity;
  private PelletModel model = PelletModel.COLLOCATION;
  private Film film = Film.NONE;
  private HeatExchange heatExchange = HeatExchange.ISOTHERMAL;
  private double volume = Double.NaN;
  private double tubeRadius = Double.NaN;
  private int tubes = 1;
  private double dilution;
  private boolean ergun;
  private boolean ignited;
  private double inletTemperature = Double.NaN;
  private @Nullable Feed quench;

  private Bed(Kinetics kinetics, Pellet pellet, double porosity) {
    this.kinetics = kinetics;
    this.pellet = pellet;
    this.porosity = porosity;
  }

  /** Returns a bed of pellets, with the given share of its volume between them. */
  public static Bed of(Kinetics kinetics, Pellet pellet, double porosity) {
    return new Bed(kinetics, pellet, Require.fraction(porosity, "a bed's porosity"));
  }

  /** Returns a copy with other pellets. */
  public Bed withPellet(Pellet pellet) {
    Bed copy = new Bed(kinetics, pellet, porosity);
    copy.model = model;
    copy.film = film;
    copy.heatExchange = heatExchange;
    copy.volume = volume;
    copy.tubeRadius = tubeRadius;
    copy.tubes = tubes;
    copy.dilution = dilution;
    copy.ergun = ergun;
    copy.ignited = ignited;
    copy.inletTemperature = inletTemperature;
    copy.quench = quench;
    return copy;
  }

  /** Returns a copy with another pellet model. */
  public Bed withModel(PelletModel model) {
    Bed copy = withPellet(pellet);
    copy.model = model;
    return copy;
  }

  /** Returns a copy with a film round its pellets. */
  public Bed withFilm(Film film) {
    Bed copy = withPellet(pellet);
    copy.film = film;
    return copy;
  }

  /** Returns a copy that trades heat in another way. */
  public Bed withHeatExchange(HeatExchange heatExchange) {
    Bed copy = withPellet(pellet);
    copy.heatExchange = heatExchange;
    return copy;
  }

  /** Returns a copy with a volume, m3, of all tubes together. Without one it ends at the target. */
  public Bed withVolume(double volume) {
    Bed copy = withPellet(pellet);
    copy.volume = Require.positive(volume, "a bed's volume");
    return copy;
  }

  /** Returns a copy in parallel tubes of an inner radius, m; a plain vessel is one tube. */
  public Bed withTubes(int count, double radius) {
    Require.that(count >= 1, "a bed needs at least one tube");
    Bed copy = withPellet(pellet);
    copy.tubes = count;
    copy.tubeRadius = Require.positive(radius, "a tube's radius");
    return copy;
  }

  /** Returns a copy in which this share of the pellets is inert. */
  public Bed withDilution(double dilution) {
    Bed copy = withPellet(pellet);
    copy.dilution = Require.fraction(dilution, "a bed's dilution");
    return copy;
  }

  /** Returns a copy that loses pressure by Ergun's equation. */
  public Bed withErgunPressureDrop() {
    Require.positive(porosity, "the porosity of a bed with a pressure drop");
    Bed copy = withPellet(pellet);
    copy.ergun = true;
    return copy;
  }

  /** Returns a copy whose first pellets are ignited, if they have more than one steady state. */
  public Bed startingIgnited() {
    Bed copy = withPellet(pellet);
    copy.ignited = true;
    return copy;
  }

  /** Returns a copy behind a heat exchanger that brings the fluid to a temperature, K. */
  public Bed withInletTemperature(double temperature) {
    Bed copy = withPellet(pellet);
    copy.inletTemperature = Require.positive(temperature, "an inlet temperature");
    return copy;
  }

  /** Returns a copy ahead of which a stream is mixed in, before any heat exchanger. */
  public Bed withQuench(Feed quench) {
    Bed copy = withPellet(pellet);
    copy.quench = quench;
    return copy;
  }

  /** Returns the kinetics. */
  public Kinetics kinetics() {
    return kinetics;
  }

  /** Returns the pellet. */
  public Pellet pellet() {
    return pellet;
  }

  /** Returns the share of the volume between the pellets. */
  public double porosity() {
    return porosity;
  }

  /** Returns the pellet model. */
  public PelletModel model() {
    return model;
  }

  /** Returns the film. */
  public Film film() {
    return film;
  }

  /** Returns how the bed trades heat. */
  public HeatExchange heatExchange() {
    return heatExchange;
  }

  /** Returns the volume, m3, if given. */
  public OptionalDouble volume() {
    return Require.given(volume);
  }

  /** Returns a tube's inner radius, m, if given. */
  public OptionalDouble tubeRadius() {
    return Require.given(tubeRadius);
  }

  /** Returns the number of tubes. */
  public int tubes() {
    return tubes;
  }

  /** Returns the section of all tubes together, m2, if the radius is given. */
  public OptionalDouble section() {
    return Require.given(tubes * Math.PI * tubeRadius * tubeRadius);
  }

  /** Returns the share of the pellets that is inert. */
  public double dilution() {
    return dilution;
  }

  /** Returns the mass of active pellets per bed volume, kg/m3, if their density is given. */
  public OptionalDouble catalystDensity() {
    return Require.given((1 - porosity) * (1 - dilution) * pellet.density().orElse(Double.NaN));
  }

  /** Returns whether the bed loses pressure. */
  public boolean hasPressureDrop() {
    return ergun;
  }

  /** Returns whether the first pellets are ignited. */
  public boolean startsIgnited() {
    return ignited;
  }

  /** Returns the temperature that a heat exchanger sets ahead of the bed, K, if there is one. */
  public OptionalDouble inletTemperature() {
    return Require.given(inletTemperature);
  }

  /** Returns the stream mixed in ahead of the bed, if there is one. */
  public Optional<Feed> quench() {
    return Optional.ofNullable(quench);
  }
}
