package org.thiele.engine.time;

import static org.thiele.engine.time.TimeCases.HOUR;
import static org.thiele.engine.time.TimeCases.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Film;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Formulas;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;

/** Draws transients over rate laws, ageing laws, bed and pellet models, coolants and upsets. */
final class RandomTransients {
  private static final List<String> SPECIES = List.of("A", "B", "C", "P", "S", "N2");
  private static final double RADIUS = 0.02;
  private static final double LENGTH = 1;
  private static final double LIFE = 1000 * HOUR;

  /** What was drawn, in words. */
  final StringBuilder description = new StringBuilder();

  private final Random random;
  private final boolean stores;
  private final boolean ages;
  private final List<Bed> beds = new ArrayList<>();
  private final double poison;
  private final int cooling;
  private final double capacityFlow;
  private final double flow = TimeCases.molarFlow(0.5, RADIUS);

  RandomTransients(long seed) {
    random = new Random(new Random(seed).nextLong());
    stores = random.nextInt(5) < 2;
    ages = !stores || random.nextInt(4) == 0;
    poison = 1e-6 * flow;
    capacityFlow = flow * 0.028 * 1080;
    cooling =
        pick(
            "cooling",
            "isothermal",
            "adiabatic",
            "adiabatic",
            "wall",
            "wall",
            "co-current",
            "counter-current");
    Bed bed = bed();
    beds.add(bed);
    if (random.nextInt(6) == 0) {
      description.append(" two beds");
      beds.add(bed.withInletTemperature(505));
    }
  }

  private int pick(String what, String... names) {
    int index = random.nextInt(names.length);
    description.append(" ").append(what).append("=").append(names[index]);
    return index;
  }

  private String oneOf(String what, String... texts) {
    return texts[pick(what, texts)];
  }

  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private Kinetics kinetics() {
    double life = stores ? 1000 : LIFE;
    Formulas names =
        Formulas.SI
            .ageing("a")
            .define("k", between(0.2, 4) + " * exp(-" + between(3000, 9000) + " * (1/T - 1/500))")
            .define("kd", between(0.3, 5) / life)
            .define("kp", between(1, 20))
            .define("x", "c(A) / 3");
    int ageing = ages ? pick("ageing", "sintering", "poison", "coverage", "coke", "recovery") : -1;
    String activity = ageing == 2 ? "(1 - a)" : ageing == 3 ? "exp(-20 * a)" : ages ? "a" : "1";
    String law =
        oneOf("rate", "x", "x", "x^2", "x^0.5", "4*x/(1+x)^2", "x - c(B)/10", "x^1.5/(1+c(B))^0.5");
    double heat =
        cooling == 0 && !stores ? 0 : (random.nextInt(5) == 0 ? 1 : -1) * between(2e4, 1.2e5);
    List<Reaction> reactions = new ArrayList<>();
    reactions.add(
        Reaction.of(
                law.contains("-") ? "A <=> B" : "A -> B",
                "3 * k * " + activity + " * (" + law + ")",
                names)
            .withEnthalpy(heat));
    if (random.nextInt(3) == 0) {
      description.append(" series");
      reactions.add(
          Reaction.of("B -> 2 C", "0.3 * k * c(B) * " + activity, names).withEnthalpy(heat / 3));
    }
    if (ageing == 1 || ageing == 2) {
      reactions.add(Reaction.of("P -> S", "kp * c(P) * " + activity, names).withEnthalpy(0));
    }
    Kinetics kinetics = Kinetics.of(SPECIES, reactions);
    // The sites that the poison of about one life can take, per pellet volume.
    double sites = between(0.5, 3) * poison * life / (0.6 * Math.PI * RADIUS * RADIUS * LENGTH);
    String rate =
        switch (ageing) {
          case 0 ->
              "-kd * exp(-9000 * (1/T - 1/520)) * "
                  + oneOf("decay", "a", "a^2", "a^5", "(a - 0.3)^2");
          case 1 -> "-kp * c(P) * a / " + sites;
          case 2 -> "kp * c(P) * (1 - a) / " + sites;
          case 3 -> "0.05 * kd * exp(-10 * a) * " + oneOf("from", "x", "c(B)", "x^2");
          default -> "-30 * kd * a * x + 20 * kd * (1 - a)";
        };
    return ages
        ? kinetics.withAgeing(
            new AgeingLaw("a", ageing == 2 || ageing == 3 ? 0 : 1, names.parse(rate)))
        : kinetics;
  }

  private Bed bed() {
    Pellet pellet =
        Pellet.of(new Shape(random.nextInt(3), between(5e-4, 2.5e-3)))
            .withDensity(1400)
            .withDiffusivity(between(5e-7, 5e-6));
    pellet = stores ? pellet.withHeatCapacity(900) : pellet;
    pellet = random.nextInt(5) == 0 ? pellet.withConductivity(0.5) : pellet;
    int flowModel =
        pick("flow", "plug", "plug", "plug", "dispersed", stores ? "dispersed" : "radial");
    boolean dispersed = flowModel == 3 || (stores && flowModel == 4);
    boolean film = (stores && !dispersed) || random.nextBoolean();
    PelletModel model =
        PelletModel.named(
                oneOf(
                    "model",
                    "collocation",
                    "collocation",
                    "rational",
                    film ? "collocation" : "ideal"))
            .orElseThrow();
    Bed bed =
        TimeCases.tube(kinetics(), pellet, RADIUS, LENGTH)
            .withModel(model)
            .withDilution(random.nextInt(5) == 0 ? 0.3 : 0);
    if (film) {
      description.append(" film");
      bed =
          bed.withFilm(
              Film.NONE.withMassTransfer(between(0.03, 0.2)).withHeatTransfer(between(100, 500)));
    }
    bed = random.nextInt(4) == 0 ? bed.withErgunPressureDrop() : bed;
    if (dispersed) {
      return TimeCases.dispersed(bed, between(0.2, 2), between(2, 20));
    }
    return flowModel == 4 ? TimeCases.radial(bed) : bed;
  }

  /** With the feed and the coolant this much warmer, and the reactant so many times richer. */
  private Problem problem(double warmer, double richer) {
    double coolant = 500 + warmer;
    HeatExchange exchange =
        switch (cooling) {
          case 0 -> HeatExchange.ISOTHERMAL;
          case 1, 2 -> HeatExchange.ADIABATIC;
          case 3, 4 -> HeatExchange.wall(coolant);
          case 5 -> HeatExchange.coCurrent(coolant, 5 * capacityFlow);
          default -> HeatExchange.counterCurrent(coolant, 5 * capacityFlow);
        };
    Feed feed =
        Feed.of(500 + warmer, Map.of("A", 0.025 * richer * flow, "P", poison, "N2", 0.975 * flow));
    return Problem.of(
            feed,
            PRESSURE,
            beds.stream()
                .map(bed -> bed.withHeatExchange(walled(exchange, bed)))
                .toArray(Bed[]::new))
        .withFluid(TimeCases.gas(0.028, SPECIES).withViscosity(2.6e-5));
  }

  private static HeatExchange walled(HeatExchange exchange, Bed bed) {
    if (!exchange.hasWall()) {
      return exchange;
    }
    return bed.flowModel() == FlowModel.RADIAL
        ? exchange.withInnerCoefficient(150)
        : exchange.withCoefficient(80);
  }

  Transient draw() {
    double duration = stores ? between(200, 3000) : LIFE;
    Problem own = problem(0, 1);
    Transient run = Transient.of(own, duration);
    double step = 60 * random.nextDouble() - 30;
    return switch (pick(
        "upset", stores ? "from" : "none", stores ? "cold" : "hold", "schedule", "until")) {
      case 0 -> stores ? run.startingFrom(problem(step, between(0.5, 1.5))) : run;
      case 1 -> stores ? cold(run) : held(run);
      case 2 ->
          run.varying(
              inputs -> problem(inputs[0], inputs[1]),
              new Schedule(
                  List.of(0.0, 0.2 * duration, 0.5 * duration, 0.5 * duration),
                  List.of(
                      List.of(0.0, 1.0),
                      List.of(step, 1.0),
                      List.of(step, 1.2),
                      List.of(0.0, 0.5))));
      default ->
          (stores ? run.startingFrom(problem(20, 1)) : run)
              .until(
                  Until.atMost(
                      state -> state.conversion("A"), 0.8 * Reactor.solve(own).conversion("A")));
    };
  }

  private Transient cold(Transient run) {
    boolean film = beds.get(0).film().heatTransfer().orElseThrow() < Double.POSITIVE_INFINITY;
    return cooling == 0 && !film ? run : run.startingAt(300);
  }

  private Transient held(Transient run) {
    double conversion = Math.min(0.95, Reactor.solve(run.problem()).conversion("A"));
    return run.varying(
        warmer -> problem(warmer, 1),
        new Hold(state -> state.conversion("A"), conversion, -60, 40));
  }
}
