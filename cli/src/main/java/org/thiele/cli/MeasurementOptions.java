package org.thiele.cli;

import org.jspecify.annotations.Nullable;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.MeasuredRate;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;
import picocli.CommandLine.Option;

/** A measured rate and what is known of its pellet, for a diagnosis with no case. */
final class MeasurementOptions {
  @Option(
      names = "--measured-rate",
      order = 1,
      paramLabel = "R",
      description =
          "The reactant's consumption per pellet volume, or per catalyst mass with --density.")
  @Nullable String rate;

  @Option(
      names = "--order",
      order = 2,
      paramLabel = "N",
      description = "The true order in that reactant.")
  @Nullable String order;

  @Option(names = "--activation-energy", order = 3, paramLabel = "E", description = "The true one.")
  @Nullable String activationEnergy;

  @Option(
      names = "--concentration",
      order = 4,
      paramLabel = "C",
      description = "Of the reactant in the fluid.")
  @Nullable String concentration;

  @Option(names = "--temperature", order = 5, paramLabel = "T", description = "Of the fluid.")
  @Nullable String temperature;

  @Option(names = "--shape", order = 6, paramLabel = "S", description = "slab, cylinder or sphere.")
  @Nullable String shape;

  @Option(
      names = "--radius",
      order = 7,
      paramLabel = "L",
      description = "The pellet's radius or half-thickness.")
  @Nullable String radius;

  @Option(
      names = "--diffusivity",
      order = 8,
      paramLabel = "D",
      description = "Effective; without it the pellet is non-porous.")
  @Nullable String diffusivity;

  @Option(names = "--density", order = 9, paramLabel = "RHO", description = "Of the pellet.")
  @Nullable String density;

  @Option(names = "--conductivity", order = 10, paramLabel = "K", description = "Of the pellet.")
  @Nullable String conductivity;

  @Option(
      names = "--enthalpy",
      order = 11,
      paramLabel = "DH",
      description = "Per mole of the reactant.")
  @Nullable String enthalpy;

  @Option(
      names = "--mass-transfer",
      order = 12,
      paramLabel = "KM",
      description = "The film's coefficient.")
  @Nullable String massTransfer;

  @Option(
      names = "--heat-transfer",
      order = 13,
      paramLabel = "H",
      description = "The film's coefficient.")
  @Nullable String heatTransfer;

  MeasuredRate read() {
    Pellet pellet =
        Pellet.of(
            new Shape(
                EtaCommand.exponent(required("--shape", shape)),
                positive("--radius", radius, "m")));
    if (diffusivity == null) {
      required("--diffusivity, or --mass-transfer for a non-porous pellet", massTransfer);
    }
    pellet =
        diffusivity == null
            ? pellet.nonPorous()
            : pellet.withDiffusivity(positive("--diffusivity", diffusivity, "m^2/s"));
    pellet =
        conductivity == null
            ? pellet
            : pellet.withConductivity(positive("--conductivity", conductivity, "W/(m*K)"));
    String text = required("--measured-rate", rate);
    Quantity measured =
        Arguments.positive(
            text, Place.argument("--measured-rate", text), "mol/(m^3*s)", "mol/(kg*s)");
    double perVolume =
        measured.si()
            * (measured.unit().measuresAs(Unit.parse("mol/(kg*s)"))
                ? positive("--density", density, "kg/m^3")
                : 1);
    return MeasuredRate.of(
            pellet,
            perVolume,
            positive("--concentration", concentration, "mol/m^3"),
            positive("--temperature", temperature, "K"))
        .withKinetics(
            signed("--order", order, ""),
            signed("--activation-energy", activationEnergy, "J/mol"),
            conductivity == null && heatTransfer == null
                ? 0
                : signed("--enthalpy", enthalpy, "J/mol"))
        .withFilm(
            massTransfer == null
                ? Double.POSITIVE_INFINITY
                : positive("--mass-transfer", massTransfer, "m/s"),
            heatTransfer == null
                ? Double.POSITIVE_INFINITY
                : positive("--heat-transfer", heatTransfer, "W/(m^2*K)"));
  }

  private static double positive(String option, @Nullable String text, String si) {
    String given = required(option, text);
    return Arguments.positive(given, Place.argument(option, given), si).si();
  }

  private static double signed(String option, @Nullable String text, String si) {
    String given = required(option, text);
    return Arguments.quantity(given, Place.argument(option, given), si).si();
  }

  private static String required(String option, @Nullable String text) {
    if (text == null) {
      throw new InvalidProblemException(
          "a diagnosis from a measured rate needs " + option + ". See 'thiele diagnose --help'.");
    }
    return text;
  }
}
