package org.thiele.engine.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thiele.engine.time.TimeCases.HOUR;
import static org.thiele.engine.time.TimeCases.PRESSURE;
import static org.thiele.engine.time.TimeCases.SITES;
import static org.thiele.engine.time.TimeCases.SPECIES;
import static org.thiele.engine.time.TimeCases.changed;
import static org.thiele.engine.time.TimeCases.dispersed;
import static org.thiele.engine.time.TimeCases.plain;
import static org.thiele.engine.time.TimeCases.poisoning;
import static org.thiele.engine.time.TimeCases.sintering;
import static org.thiele.engine.time.TimeCases.tube;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.engine.Reactor;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Mixing;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Formulas;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.PelletState;

/** Ageing against closed forms, and its balance in every bed model. */
class AgeingTest {
  /** Levenspiel (1972): k tau = 2, and -da/dt = a^d until k_d t = 0.5. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void decayOfAnyOrderFollowsLevenspiel(int order) {
    History history = Reactor.follow(Transient.of(plain("a * c(A)", 1, "-1e-6 * a^" + order), 5e5));
    assertThat(history.ending()).isEqualTo(Ending.TIME_REACHED);
    assertThat(history.times()).hasSize(11);
    for (Moment moment : history.times()) {
      double t = 1e-6 * moment.time();
      double a = order == 1 ? Math.exp(-t) : Math.pow(1 + (order - 1) * t, 1.0 / (1 - order));
      assertThat(moment.solution().conversion("A")).isCloseTo(1 - Math.exp(-2 * a), within(1e-6));
      assertThat(moment.reading().meanAgeing().get("a")).isCloseTo(a, within(1e-6));
    }
    assertThat(history.warnings()).isEmpty();
  }

  @Test
  void aSpentActivityStaysAtZeroAndSaysSo() {
    History history = Reactor.follow(Transient.of(plain("a * c(A)", 1, "-1e-6"), 2e6));
    assertThat(history.end().solution().conversion("A")).isCloseTo(0, within(1e-12));
    assertThat(history.warnings()).anyMatch(warning -> warning.text().contains("under zero"));
  }

  @Test
  void aCoverageThatReachesOneNeedsNoGuardInItsLaw() {
    History history =
        Reactor.follow(Transient.of(plain("(1 - a)^1.5 * c(A)", 0, "1e-6 * (1 - a) * c(A)"), 1e7));
    assertThat(history.ending()).isEqualTo(Ending.TIME_REACHED);
    assertThat(history.end().reading().meanAgeing().get("a")).isCloseTo(1, within(1e-6));
  }

  /** Bohart and Adams (1920). At xi = 400 the front is a hundredth of the bed wide. */
  @ParameterizedTest
  @CsvSource({"10, 13, 1e-6", "400, 60, 1e-5"})
  void aPoisonFrontFollowsBohartAndAdams(double xi, double lastTau, double tolerance) {
    double uptake = xi * 0.5 / (0.6 * 1.5);
    Problem problem = poisoning(uptake).withModel(PelletModel.IDEAL);
    double pace = uptake * 1e-6 * PRESSURE / (LocalState.GAS_CONSTANT * 500) / SITES;
    History history =
        Reactor.follow(
            Transient.of(problem, lastTau / pace), Method.DEFAULT.withTolerance(tolerance));
    for (Moment moment : history.times()) {
      double grown = Math.exp(pace * moment.time());
      for (AxialPoint point : moment.solution().profile(200, 0)) {
        double deep = Math.exp(xi * point.length() / 1.5);
        assertThat(moment.ageingAt(point).get("free"))
            .isCloseTo(deep / (grown + deep - 1), within(5 * tolerance));
        assertThat(1 - point.conversions().get("poison"))
            .isCloseTo(grown / (grown + deep - 1), within(5 * tolerance));
      }
    }
  }

  static Stream<Arguments> everyModel() {
    UnaryOperator<Bed> cooled =
        bed -> bed.withHeatExchange(HeatExchange.wall(480).withCoefficient(50));
    return Stream.of(
        Arguments.of("collocation", UnaryOperator.identity(), 1e-6),
        Arguments.of(
            "closed form", (UnaryOperator<Bed>) bed -> bed.withModel(PelletModel.CHURCHILL), 1e-6),
        Arguments.of(
            "rational", (UnaryOperator<Bed>) bed -> bed.withModel(PelletModel.RATIONAL), 3e-3),
        Arguments.of("dispersed", (UnaryOperator<Bed>) bed -> dispersed(bed, 0.1, 5), 1e-6),
        Arguments.of(
            "diluted", (UnaryOperator<Bed>) bed -> cooled.apply(bed.withDilution(0.3)), 1e-6),
        Arguments.of(
            "counter-current",
            (UnaryOperator<Bed>)
                bed ->
                    bed.withHeatExchange(HeatExchange.counterCurrent(480, 900).withCoefficient(50)),
            1e-6),
        Arguments.of(
            "radial",
            (UnaryOperator<Bed>)
                bed ->
                    TimeCases.radial(bed.withModel(PelletModel.IDEAL))
                        .withRadialMixing(Mixing.DEFAULT.withPeclet(10).withConductivity(20)),
            1e-6));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("everyModel")
  void thePoisonTakenUpEqualsTheSitesLost(String name, UnaryOperator<Bed> change, double error) {
    Problem one = changed(poisoning(6), change);
    Bed bed = one.beds().get(0);
    Bed half = bed.withVolume(bed.volume().orElseThrow() / 2);
    History history =
        Reactor.follow(Transient.of(one.withBeds(List.of(half, half)), 120 * HOUR).reportingAt());
    Reading end = history.end().reading();
    double sites = SITES * 0.6 * (1 - bed.dilution()) * bed.volume().orElseThrow();
    double taken = one.totalFed("poison") * end.time() - end.cumulative().get("poison");
    assertThat(history.ending()).isEqualTo(Ending.TIME_REACHED);
    assertThat(taken / sites).isGreaterThan(0.5);
    assertThat(taken / sites).isCloseTo(1 - end.meanAgeing().get("free"), within(error));
  }

  /** The values are of an independent solver, with Chebyshev points along the tube. */
  @Test
  void sinteringMovesTheHotSpot() {
    History history =
        Reactor.follow(Transient.of(sintering(), 4000 * HOUR).reportingAt(500 * HOUR));
    Solution early = history.times().get(0).solution();
    assertThat(early.outlet().flow("A")).isCloseTo(2.81754242e-4, withinPercentage(2e-4));
    assertThat(early.hotSpot().temperature()).isCloseTo(524.411241, within(1e-4));
    assertThat(history.end().solution().outlet().flow("A"))
        .isCloseTo(1.12142498e-3, withinPercentage(2e-4));
    assertThat(history.peak().temperature()).isCloseTo(533.611909, within(1e-4));
    assertThat(history.peak().time()).isZero();
  }

  @Test
  void aRadialBedAgesFastestOnItsAxisAndTendsToPlugFlow() {
    Problem ideal = sintering().withModel(PelletModel.IDEAL);
    UnaryOperator<Bed> conducting =
        bed ->
            TimeCases.radial(bed)
                .withRadialMixing(Mixing.DEFAULT.withPeclet(1).withConductivity(1e5))
                .withHeatExchange(HeatExchange.wall(505).withInnerCoefficient(90));
    Method method = Method.DEFAULT.withTolerance(1e-5);
    Function<Problem, Moment> end =
        problem -> Reactor.follow(Transient.of(problem, 500 * HOUR).reportingAt(), method).end();
    assertThat(end.apply(changed(ideal, conducting)).solution().conversion("A"))
        .isCloseTo(end.apply(ideal).solution().conversion("A"), within(1e-5));

    Solution aged = end.apply(changed(ideal, TimeCases::radial)).solution();
    ToDoubleFunction<PelletState> activity =
        pellet ->
            pellet.reactions().get(0).rate()
                / (1.2 * Math.exp(-8000 * (1 / pellet.surface().temperature() - 1 / 500.0)))
                / pellet.surface().concentrations().get(0);
    assertThat(activity.applyAsDouble(aged.pelletAt(0, 0.3, 0)))
        .isLessThan(0.95 * activity.applyAsDouble(aged.pelletAt(0, 0.3, 0.015)));
  }

  @Test
  void aLambdaMayReadAndDriveAnAgeingVariable() {
    Problem byFormula = plain("a * c(A)", 1, "-1e-7 * a * c(A)");
    Kinetics kinetics =
        Kinetics.of(
                SPECIES,
                Reaction.of("A -> B", state -> state.ageing("a") * state.concentration("A"))
                    .per(RateBasis.BED_VOLUME))
            .withAgeing(
                new AgeingLaw(
                    "a", 1, state -> -1e-7 * state.ageing("a") * state.concentration("A")));
    Problem byLambda =
        changed(
            byFormula, bed -> tube(kinetics, bed.pellet(), 0.1, 2).withModel(PelletModel.IDEAL));
    // With an uptake in step with the reaction this is Bohart and Adams's front again.
    double grown = Math.exp(1e-7 * 0.1 * PRESSURE / (LocalState.GAS_CONSTANT * 500) * 2e6);
    for (Problem problem : List.of(byFormula, byLambda)) {
      assertThat(Reactor.follow(Transient.of(problem, 2e6)).end().solution().conversion("A"))
          .isCloseTo(1 - grown / (grown + Math.exp(2) - 1), within(1e-6));
    }
  }

  @Test
  void aShortWindowOfAnIfIsNotSteppedOver() {
    Formulas names = Formulas.SI.ageing("a").ageing("clock");
    Kinetics kinetics =
        Kinetics.of(SPECIES, Reaction.of("A -> B", "a * c(A)", names))
            .withAgeing(
                new AgeingLaw(
                    "a", 1, names.parse("if(clock > 500, if(clock < 501, -a, 0), 0) / 3600")),
                new AgeingLaw("clock", 0, names.parse("1 / 3600")));
    Problem problem = changed(plain("c(A)", 1, "0"), bed -> tube(kinetics, bed.pellet(), 0.1, 2));
    assertThat(
            Reactor.follow(Transient.of(problem, 1000 * HOUR))
                .end()
                .reading()
                .meanAgeing()
                .get("a"))
        .isCloseTo(Math.exp(-1), within(1e-5));
  }

  /** The poison runs out inside the bed, and its uptake jumps there. */
  @Test
  void aFrontTooSharpForTheToleranceGetsALooserOneAndAWarning() {
    Problem problem = plain("12 * a", 1, "-1e-5 * a * c(A)^0");
    History history =
        Reactor.follow(Transient.of(problem, 2e5), Method.DEFAULT.withTolerance(1e-4));
    // All is taken up until the sites that are left, which then decay, can take no more.
    double demand = 12 * problem.beds().get(0).volume().orElseThrow() / problem.totalFed("A");
    assertThat(history.ending()).isEqualTo(Ending.TIME_REACHED);
    assertThat(history.tolerance()).isEqualTo(1e-3);
    assertThat(history.warnings()).anyMatch(warning -> warning.kind() == Warning.Kind.TIME_ERROR);
    assertThat(history.end().solution().conversion("A"))
        .isCloseTo(Math.exp(-(2 - (demand - 1))), within(3 * history.tolerance()));
  }

  @Test
  void aVariableThatRestsAtZeroCostsNothing() {
    History history = Reactor.follow(Transient.of(plain("c(A)", 0, "1e-5 * sqrt(a)"), 1e6));
    assertThat(history.end().reading().meanAgeing()).containsEntry("a", 0.0);
    assertThat(history.effort().steps()).isLessThan(100);
  }

  @Test
  void aStartCannotChangeWithTheInputs() {
    Schedule renewal = new Schedule(List.of(0.0, 50.0), List.of(List.of(1.0), List.of(0.5)));
    Transient run =
        Transient.of(plain("a * c(A)", 1, "-a"), 100)
            .varying(inputs -> plain("a * c(A)", inputs[0], "-a"), renewal);
    assertThatThrownBy(() -> Reactor.follow(run)).hasMessageContaining("at time 0 alone");
  }

  @Test
  void aSolidThatIsToBurnOffGetsAWarning() {
    Problem gas = plain("a * c(A)", 1, "-1e-6 * a");
    Kinetics burning =
        Kinetics.of(SPECIES, Reaction.of("A + B -> N2", "a * c(A)", Formulas.SI.ageing("a")))
            .withAgeing(gas.beds().get(0).kinetics().ageing().get(0));
    Problem problem =
        changed(gas, bed -> tube(burning, bed.pellet(), 0.1, 2))
            .withFluid(Fluid.gas(List.of(Species.named("B").withMolarMass(0.012).asSolid())));
    assertThat(Reactor.follow(Transient.of(problem, 1e5)).warnings())
        .anyMatch(warning -> warning.text().contains("The solid B travels with the flow"));
  }
}
