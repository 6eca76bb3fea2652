package org.thiele.engine.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.engine.time.TimeCases.PRESSURE;
import static org.thiele.engine.time.TimeCases.SPECIES;
import static org.thiele.engine.time.TimeCases.dispersed;
import static org.thiele.engine.time.TimeCases.gas;
import static org.thiele.engine.time.TimeCases.tube;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Formulas;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;

/**
 * A bed so well mixed that it is a stirred tank, whose catalyst is spent while hot and recovers
 * while cold. It lights and goes out by turns, which two ordinary equations give too.
 */
class OscillationTest {
  private static final double VOLUME = Math.PI * 0.01 * 0.1;
  private static final double FLOW = 0.2;
  private static final double CAPACITY_FLOW = FLOW * 0.028 * 1080;
  private static final double RISE = 0.05 * FLOW * 120e3 / CAPACITY_FLOW;

  private static double conversion(double a, double t) {
    double damkohler =
        0.004
            * a
            * Math.exp(-12000 * (1 / t - 1 / 500.0))
            * VOLUME
            * PRESSURE
            / (FLOW * LocalState.GAS_CONSTANT * t);
    return damkohler / (1 + damkohler);
  }

  private static double ageing(double a, double t) {
    return 1e-4 * (1 - a) - 2e-4 * Math.exp(-12000 * (1 / t - 1 / 600.0)) * a;
  }

  private static Problem tank(Pellet pellet) {
    Formulas names = Formulas.SI.ageing("a");
    Kinetics kinetics =
        Kinetics.of(
                SPECIES,
                Reaction.of("A -> B", "0.004 * a * exp(-12000 * (1/T - 1/500)) * c(A)", names)
                    .per(RateBasis.BED_VOLUME)
                    .withEnthalpy(-120e3))
            .withAgeing(
                new AgeingLaw(
                    "a",
                    1,
                    names.parse("1e-4 * (1 - a) - 2e-4 * exp(-12000 * (1/T - 1/600)) * a")));
    Bed bed =
        tube(kinetics, pellet, 0.1, 0.1)
            .withModel(PelletModel.IDEAL)
            .withHeatExchange(HeatExchange.ADIABATIC);
    return Problem.of(
            Feed.of(530, Map.of("A", 0.05 * FLOW, "N2", 0.95 * FLOW)),
            PRESSURE,
            dispersed(bed, 1e-8, 1e7))
        .withFluid(gas(0.028, SPECIES));
  }

  private static final Pellet PELLET = Pellet.of(Shape.sphere(1e-3)).withDensity(1000);

  @Test
  void withStoredHeatItFollowsTheStirredTank() {
    History history =
        Reactor.follow(Transient.of(tank(PELLET.withHeatCapacity(900)), 2e4).startingAt(530));
    double[] y = {1, 530};
    for (Moment moment : history.times().subList(1, 11)) {
      for (int step = 0; step < 40_000; step++) {
        y = midpointStep(y, 0.05);
      }
      assertThat(moment.solution().outlet().temperature()).isCloseTo(y[1], within(0.01));
    }
    assertThat(ignitions(history)).isGreaterThanOrEqualTo(3);
  }

  @Test
  void withNoneItJumpsBetweenItsBranchesAndSaysSo() {
    History history =
        Reactor.follow(Transient.of(tank(PELLET), 2e4), Method.DEFAULT.withTolerance(1e-5));
    assertThat(history.ending()).isEqualTo(Ending.TIME_REACHED);
    assertThat(ignitions(history)).isGreaterThanOrEqualTo(2);
    assertThat(history.warnings()).anyMatch(warning -> warning.kind() == Warning.Kind.JUMP);
    for (Moment moment : history.times()) {
      double t = moment.solution().outlet().temperature();
      double a = moment.reading().meanAgeing().get("a");
      assertThat(t).isCloseTo(530 + RISE * conversion(a, t), within(0.01));
    }
  }

  private static double[] midpointStep(double[] y, double h) {
    return moved(y, moved(y, y, h / 2), h);
  }

  /** Moves the activity and T for a time, at the slopes of another state. */
  private static double[] moved(double[] y, double[] at, double time) {
    double passage = 0.6 * VOLUME * 1000 * 900 / CAPACITY_FLOW;
    return new double[] {
      y[0] + time * ageing(at[0], at[1]),
      y[1] + time * (530 - at[1] + RISE * conversion(at[0], at[1])) / passage
    };
  }

  private static long ignitions(History history) {
    List<Reading> readings = history.readings();
    return IntStream.range(1, readings.size())
        .filter(
            k ->
                readings.get(k - 1).outlet().temperature() < 610
                    && readings.get(k).outlet().temperature() >= 610)
        .count();
  }
}
