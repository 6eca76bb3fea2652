package org.thiele.engine.time;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Film;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Mixing;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Formulas;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;

/** The beds of the examples in time, with what the tests change in them. */
final class TimeCases {
  static final double HOUR = 3600;
  static final double PRESSURE = 5e5;

  /** Sites in a cubic metre of the poisoned pellets, mol. */
  static final double SITES = 40;

  static final List<String> SPECIES = List.of("A", "B", "N2");

  private TimeCases() {}

  static Fluid gas(double reactantMass, List<String> species) {
    return Fluid.gas(
            species.stream()
                .map(
                    name ->
                        Species.named(name).withMolarMass(name.equals("N2") ? 0.028 : reactantMass))
                .toList())
        .withSpecificHeat(1080);
  }

  /** mol/s, of a gas at 500 K that has a velocity in a tube. */
  static double molarFlow(double velocity, double radius) {
    return velocity * Math.PI * radius * radius * PRESSURE / (LocalState.GAS_CONSTANT * 500);
  }

  static Bed tube(Kinetics kinetics, Pellet pellet, double radius, double length) {
    return Bed.of(kinetics, pellet, 0.4)
        .withTubes(1, radius)
        .withVolume(Math.PI * radius * radius * length);
  }

  static Problem changed(Problem problem, UnaryOperator<Bed> change) {
    return problem.withBeds(problem.beds().stream().map(change).toList());
  }

  static Problem fedAt(Problem problem, double temperature) {
    return problem.withFeed(Feed.of(temperature, problem.feed().flows()), problem.pressure());
  }

  /** An ideal isothermal bed of k tau = 2 at 500 K, for a rate and a law per second in a. */
  static Problem plain(String rate, double start, String law) {
    Formulas names = Formulas.SI.ageing("a");
    Kinetics kinetics =
        Kinetics.of(SPECIES, Reaction.of("A -> B", rate, names).per(RateBasis.BED_VOLUME))
            .withAgeing(new AgeingLaw("a", start, names.parse(law)));
    double flow = molarFlow(1, 0.1);
    return Problem.of(
            Feed.of(500, Map.of("A", 0.1 * flow, "N2", 0.9 * flow)),
            PRESSURE,
            tube(kinetics, Pellet.of(Shape.sphere(2e-3)).withDiffusivity(1e-6), 0.1, 2)
                .withModel(PelletModel.IDEAL))
        .withFluid(gas(0.028, SPECIES));
  }

  static Problem sintering() {
    Formulas names = Formulas.SI.ageing("a");
    Kinetics kinetics =
        Kinetics.of(
                SPECIES,
                Reaction.of("A -> B", "a * 1.2 * exp(-8000 * (1/T - 1/500)) * c(A)", names)
                    .withEnthalpy(-120e3))
            .withAgeing(
                new AgeingLaw(
                    "a", 1, names.parse("-1e-3 / 3600 * exp(-15000 * (1/T - 1/520)) * a^2")));
    Pellet pellet = Pellet.of(Shape.sphere(2e-3)).withDensity(1400).withDiffusivity(1e-6);
    double flow = molarFlow(0.8, 0.015);
    return Problem.of(
            Feed.of(500, Map.of("A", 0.04 * flow, "N2", 0.96 * flow)),
            PRESSURE,
            tube(kinetics, pellet, 0.015, 3)
                .withHeatExchange(HeatExchange.wall(505).withCoefficient(90)))
        .withFluid(gas(0.030, SPECIES));
  }

  /** Takes the poison's rate constant on fresh pellets, 1/s. */
  static Problem poisoning(double uptake) {
    List<String> species = List.of("A", "B", "poison", "spent", "N2");
    Formulas names = Formulas.SI.ageing("free").define("k", uptake).define("sites", SITES);
    Kinetics kinetics =
        Kinetics.of(
                species,
                Reaction.of("A -> B", "2 * free * c(A)", names).withEnthalpy(0),
                Reaction.of("poison -> spent", "k * free * c(poison)", names).withEnthalpy(0))
            .withAgeing(new AgeingLaw("free", 1, names.parse("-k * free * c(poison) / sites")));
    Pellet pellet = Pellet.of(Shape.sphere(1.5e-3)).withDensity(1400).withDiffusivity(2e-6);
    double flow = molarFlow(0.5, 0.25);
    return Problem.of(
            Feed.of(500, Map.of("A", 0.02 * flow, "poison", 1e-6 * flow, "N2", 0.979999 * flow)),
            PRESSURE,
            tube(kinetics, pellet, 0.25, 1.5))
        .withFluid(gas(0.030, species));
  }

  /** An adiabatic bed that stores heat behind a film. Takes its rate constant at 500 K, 1/s. */
  static Problem storing(double constant, double feedTemperature) {
    Kinetics kinetics =
        Kinetics.of(
            SPECIES,
            Reaction.of("A -> B", constant + " * exp(-8000 * (1/T - 1/500)) * c(A)")
                .withEnthalpy(-120e3));
    Pellet pellet =
        Pellet.of(Shape.sphere(2e-3)).withDensity(1400).withDiffusivity(2e-6).withHeatCapacity(900);
    return Problem.of(
            Feed.of(feedTemperature, Map.of("A", 0.025 * 19, "N2", 0.975 * 19)),
            PRESSURE,
            tube(kinetics, pellet, 0.25, 0.7)
                .withFilm(Film.NONE.withMassTransfer(0.08).withHeatTransfer(180))
                .withHeatExchange(HeatExchange.ADIABATIC))
        .withFluid(gas(0.028, SPECIES));
  }

  static Transient wrongWay(UnaryOperator<Bed> change, double duration) {
    return Transient.of(changed(storing(3, 470), change), duration)
        .startingFrom(changed(storing(3, 500), change));
  }

  /** Takes the Peclet number of a pellet and the conductivity, W/(m K). */
  static Bed dispersed(Bed bed, double peclet, double conductivity) {
    return bed.withFlowModel(FlowModel.DISPERSED)
        .withAxialMixing(Mixing.DEFAULT.withPeclet(peclet).withConductivity(conductivity));
  }

  static Bed radial(Bed bed) {
    return bed.withFlowModel(FlowModel.RADIAL)
        .withRadialMixing(Mixing.DEFAULT.withPeclet(10).withConductivity(0.8))
        .withHeatExchange(HeatExchange.wall(505).withInnerCoefficient(160));
  }
}
