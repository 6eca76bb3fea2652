package org.thiele.pellet.shared.catalyst;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.particle.Activity;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.solver.PelletSetup;

/** Kinetics on a pellet: rates scaled to the pellet's volume, and its transport properties. */
public final class Catalyst {
  public final Kinetics kinetics;
  public final Network network;
  public final Pellet pellet;

  /** Turns each rate law into mol/(s m3 of pellet). */
  public final double[] rateScale;

  /** Whether a reaction runs in the pores' fluid, untouched by the activity profile. */
  public final boolean[] homogeneous;

  public final ActivityProfile activity;

  public final OptionalDouble bedPorosity;

  /** The porosity of the bed matters only to rates per bed volume. */
  public Catalyst(Kinetics kinetics, Pellet pellet, OptionalDouble bedPorosity) {
    this.kinetics = kinetics;
    this.network = kinetics.network();
    if (kinetics.ageing().isEmpty()) {
      // Only now is it certain that no laws will follow for the variables that the rates read.
      kinetics.bind(network.rates);
    }
    this.pellet = pellet;
    this.bedPorosity = bedPorosity;
    rateScale = new double[network.reactions];
    homogeneous = new boolean[network.reactions];
    for (int i = 0; i < rateScale.length; i++) {
      RateBasis basis = kinetics.reactions().get(i).basis();
      homogeneous[i] = basis == RateBasis.FLUID_VOLUME;
      rateScale[i] = scale(basis);
    }
    activity =
        ActivityProfile.of(
            pellet.isPorous() ? pellet.activity() : Activity.UNIFORM, pellet.shape().exponent());
  }

  private double scale(RateBasis basis) {
    return switch (basis) {
      case PELLET_VOLUME -> 1;
      case BED_VOLUME ->
          1 / (1 - needed(bedPorosity, "a rate per bed volume needs a bed and its porosity"));
      case CATALYST_MASS ->
          needed(pellet.density(), "a rate per catalyst mass needs the pellet's density");
      case FLUID_VOLUME -> pellet.isPorous() ? pellet.porosity().orElse(0) : 0;
      case CATALYST_AREA ->
          pellet.isPorous() || pellet.specificArea().isPresent()
              ? needed(pellet.density(), "a rate per area needs the pellet's density")
                  * needed(
                      pellet.specificArea(), "a rate per area needs the pellet's specific area")
              : 1 / pellet.shape().volumePerSurface();
    };
  }

  private static double needed(OptionalDouble value, String complaint) {
    return value.orElseThrow(() -> new InvalidProblemException(complaint));
  }

  public static Catalyst of(PelletSetup setup) {
    return new Catalyst(setup.kinetics(), setup.pellet(), setup.bedPorosity());
  }

  /** The same catalyst on a pellet of another radius or half-thickness, m. */
  public Catalyst resized(double size) {
    return new Catalyst(
        kinetics, pellet.withShape(new Shape(pellet.shape().exponent(), size)), bedPorosity);
  }

  /** The same catalyst without the ageing laws that it carries as reactions. */
  public Catalyst withoutLaws() {
    return new Catalyst(kinetics.withoutCarriedLaws(), pellet, bedPorosity);
  }

  /** The same catalyst with every rate multiplied. */
  public Catalyst hastened(double multiplier) {
    Catalyst faster = new Catalyst(kinetics, pellet, bedPorosity);
    Arrays.setAll(faster.rateScale, i -> multiplier * rateScale[i]);
    return faster;
  }

  public LocalRates newRates() {
    return new LocalRates(network, rateScale);
  }

  public Diffusivities newDiffusivities() {
    return new Diffusivities(kinetics, pellet);
  }

  /** Surroundings with what the pellet and the reactions fix already filled in. */
  public Surroundings newSurroundings() {
    Surroundings around =
        new Surroundings(network.species, network.reactions, kinetics.ageing().size());
    for (int l = 0; l < around.ageing.length; l++) {
      around.ageing[l] = kinetics.ageing().get(l).start();
    }
    if (pellet.isPorous()) {
      around.diffusivity[around.heat] = pellet.conductivity().orElse(Double.POSITIVE_INFINITY);
    }
    for (int i = 0; i < network.reactions; i++) {
      around.enthalpy[i] = kinetics.reactions().get(i).enthalpy().orElse(0);
    }
    return around;
  }
}
