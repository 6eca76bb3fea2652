package org.thiele.engine.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thiele.engine.time.TimeCases.SPECIES;
import static org.thiele.engine.time.TimeCases.changed;
import static org.thiele.engine.time.TimeCases.dispersed;
import static org.thiele.engine.time.TimeCases.sintering;
import static org.thiele.engine.time.TimeCases.storing;
import static org.thiele.engine.time.TimeCases.wrongWay;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiele.engine.Reactor;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Film;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;

/** Stored heat against closed forms, its balance and its steady limit. */
class StoredHeatTest {
  private static final double VOLUME = Math.PI * 0.25 * 0.25 * 0.7;

  /** Of the bed, J/K, and of its flow, W/K. */
  private static final double CAPACITY = 0.6 * VOLUME * 1400 * 900;

  private static final double CAPACITY_FLOW = 19 * 0.028 * 1080;

  /** Schumann (1929), as the chance that one Poisson number does not pass another. */
  private static double schumann(double xi, double tau) {
    double sum = 0;
    double ofTau = Math.exp(-tau);
    double ofXi = Math.exp(-xi);
    double upTo = 0;
    for (int n = 1; n < 400; n++) {
      upTo += ofXi;
      sum += ofTau * upTo;
      ofTau *= tau / n;
      ofXi *= xi / n;
    }
    return sum;
  }

  private static double errorAgainstSchumann(double tolerance, double dilution) {
    double conductance = 0.6 * VOLUME * 1500 * 180;
    Problem inert = changed(storing(0, 500), bed -> bed.withDilution(dilution));
    History history =
        Reactor.follow(
            Transient.of(inert, 400).startingAt(300), Method.DEFAULT.withTolerance(tolerance));
    double worst = 0;
    for (Moment moment : history.times()) {
      double tau = moment.time() * conductance / CAPACITY;
      for (AxialPoint point : moment.solution().profile(20, 0)) {
        double xi = conductance / CAPACITY_FLOW * point.volume() / VOLUME;
        worst =
            Math.max(worst, Math.abs(point.fluid().temperature() - 300 - 200 * schumann(xi, tau)));
      }
    }
    return worst / 500;
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 0", "1e-4, 0", "1e-6, 0", "1e-6, 0.4", "1e-8, 0"})
  void aColdBedWarmsAsSchumannFoundAndTheErrorFollowsTheTolerance(
      double tolerance, double dilution) {
    assertThat(errorAgainstSchumann(tolerance, dilution)).isBetween(1e-4 * tolerance, tolerance);
  }

  /** The outlet of a closed vessel has a mean time of 1 and a known variance. */
  @Test
  void withNoFilmAFrontSpreadsAsInAClosedVessel() {
    double conductivity = 200;
    double peclet = CAPACITY_FLOW * 0.7 * 0.7 / (VOLUME * conductivity);
    double passage = CAPACITY / CAPACITY_FLOW;
    Problem inert =
        changed(storing(0, 500), bed -> dispersed(bed.withFilm(Film.NONE), 2, conductivity));
    int parts = 150;
    double step = 7.5 / parts;
    History history =
        Reactor.follow(
            Transient.of(inert, parts * step * passage)
                .startingAt(300)
                .reportingAt(
                    IntStream.range(0, parts).mapToDouble(k -> k * step * passage).toArray()),
            Method.DEFAULT.withTolerance(1e-5));
    double mean = 0;
    double square = 0;
    for (int k = 0; k < parts; k++) {
      double left = (500 - history.times().get(k).solution().outlet().temperature()) / 200;
      double weight = step / 3 * (k == 0 ? 1 : k % 2 == 1 ? 4 : 2);
      mean += weight * left;
      square += weight * 2 * k * step * left;
    }
    assertThat(mean).isCloseTo(1, within(1e-5));
    assertThat(square - 1)
        .isCloseTo(2 / peclet - 2 * (1 - Math.exp(-peclet)) / (peclet * peclet), within(2e-5));
  }

  /** The values are of an independent solver, with Chebyshev points along the bed. */
  @Test
  void aColderFeedFirstMakesTheOutletHotter() {
    History history = Reactor.follow(wrongWay(bed -> bed, 240).reportingAt(0, 150));
    assertThat(history.times().get(0).solution().outlet().temperature())
        .isCloseTo(595.829899, within(1e-4));
    assertThat(history.times().get(1).solution().outlet().temperature())
        .isCloseTo(613.462933, within(1e-4));
    assertThat(history.end().solution().outlet().flow("A"))
        .isCloseTo(0.0986898177, withinPercentage(1e-4));
    assertThat(history.warnings()).isEmpty();

    Moment middle = history.times().get(1);
    double hottest =
        middle.solution().profile(2000, 0).stream()
            .mapToDouble(point -> point.pellet().surface().temperature())
            .max()
            .orElseThrow();
    assertThat(middle.reading().hottestPellet().orElseThrow()).isCloseTo(hottest, within(1e-3));
    assertThat(history.pelletPeak().orElseThrow().temperature())
        .isGreaterThanOrEqualTo(hottest - 1e-3);

    History.Peak peak = history.peak();
    History close =
        Reactor.follow(
            wrongWay(bed -> bed, 240)
                .reportingAt(peak.time() - 0.2, peak.time(), peak.time() + 0.2));
    assertThat(
            close.times().stream()
                .mapToDouble(at -> at.solution().hotSpot().temperature())
                .max()
                .orElseThrow())
        .isCloseTo(peak.temperature(), within(1e-4));
  }

  @Test
  void energyClosesWithWhatIsStored() {
    int parts = 100;
    Transient run =
        Transient.of(storing(3, 510), 200)
            .startingAt(300)
            .reportingAt(IntStream.rangeClosed(0, parts).mapToDouble(k -> 2.0 * k).toArray());
    History history = Reactor.follow(run);
    double carriedOff = 0;
    for (int k = 0; k <= parts; k++) {
      double warmer = history.times().get(k).solution().outlet().temperature() - 510;
      carriedOff += CAPACITY_FLOW * warmer * 2 / 3 * (k % parts == 0 ? 1 : k % 2 == 1 ? 4 : 2);
    }
    List<Double> pellets = history.frames().get(history.frames().size() - 1).pelletTemperature();
    double stored = 0;
    for (int k = 0, last = pellets.size() - 1; k <= last; k++) {
      stored +=
          CAPACITY * (pellets.get(k) - 300) / (3 * last) * (k % last == 0 ? 1 : k % 2 == 1 ? 4 : 2);
    }
    double released = 120e3 * history.end().reading().cumulative().get("B");
    assertThat(stored + carriedOff).isCloseTo(released, within(1e-6 * stored));
    assertThat(history.energyClosure()).isLessThan(1e-6);
  }

  static Stream<Arguments> beds() {
    HeatExchange against = HeatExchange.counterCurrent(480, 2000).withCoefficient(100);
    return Stream.of(
        Arguments.of("diluted", (UnaryOperator<Bed>) bed -> bed.withDilution(0.3)),
        Arguments.of(
            "isothermal",
            (UnaryOperator<Bed>) bed -> bed.withHeatExchange(HeatExchange.ISOTHERMAL)),
        Arguments.of("counter-current", (UnaryOperator<Bed>) bed -> bed.withHeatExchange(against)),
        Arguments.of("dispersed", (UnaryOperator<Bed>) bed -> dispersed(bed, 2, 50)),
        Arguments.of(
            "no film", (UnaryOperator<Bed>) bed -> dispersed(bed.withFilm(Film.NONE), 2, 50)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("beds")
  void aLongRunEndsAtTheSteadyState(String name, UnaryOperator<Bed> change) {
    Transient run = wrongWay(change, 1e5).reportingAt();
    History history = Reactor.follow(run, Method.DEFAULT.withTolerance(1e-5));
    Solution steady = Reactor.solve(run.problem());
    Solution end = history.end().solution();
    assertThat(history.storesHeat()).isTrue();
    assertThat(end.outlet().flow("A")).isCloseTo(steady.outlet().flow("A"), withinPercentage(1e-3));
    assertThat(end.hotSpot().temperature()).isCloseTo(steady.hotSpot().temperature(), within(1e-3));
    assertThat(end.profile(4, 0).get(0).pellet().reactions().get(0).eta())
        .isCloseTo(steady.profile(4, 0).get(0).pellet().reactions().get(0).eta(), within(1e-4));
    assertThat(history.energyClosure()).isLessThan(1e-5);
    assertThat(history.effort().steps()).isLessThan(600);
  }

  @Test
  void whatCannotStoreHeatIsRefusedWithTheReason() {
    assertThatThrownBy(() -> Reactor.follow(wrongWay(bed -> bed.withFilm(Film.NONE), 10)))
        .hasMessageContainingAll("no heat film", "jump of temperature", "dispersed");
    assertThatThrownBy(() -> Reactor.follow(wrongWay(TimeCases::radial, 10)))
        .hasMessageContaining("is radial");
    assertThatThrownBy(() -> Reactor.follow(Transient.of(sintering(), 10).startingAt(300)))
        .hasMessageContaining("only if they store heat");
    assertThatThrownBy(
            () ->
                Reactor.follow(
                    Transient.of(storing(3, 470), 10)
                        .startingFrom(changed(storing(3, 470), bed -> bed.withVolume(1)))))
        .hasMessageContaining("must stay the same");
  }

  @Test
  void aLiquidsOwnHeatIsWarnedOf() {
    Problem gas = storing(0, 350);
    Problem liquid =
        gas.withFluid(
            Fluid.liquid(SPECIES.stream().map(gas.fluid()::species).toList(), 900)
                .withSpecificHeat(2000));
    assertThat(Reactor.follow(Transient.of(liquid, 50).startingAt(300)).warnings())
        .anyMatch(warning -> warning.text().contains("95 % as much heat"))
        .anyMatch(warning -> warning.text().contains("to pass"));
  }

  /** Behind a weak film a pellet may be lit or not, and only its own past says which. */
  @Test
  void litPelletsKeepTheirPlaceOverLongSteps() {
    UnaryOperator<Bed> weakFilm =
        bed ->
            bed.withPellet(bed.pellet().withDiffusivity(1e-3))
                .withFilm(Film.NONE.withMassTransfer(0.3).withHeatTransfer(60))
                .withHeatExchange(HeatExchange.wall(400).withCoefficient(300));
    Transient run =
        Transient.of(changed(storing(3, 430), weakFilm), 1000 * 3600)
            .startingFrom(changed(storing(3, 500), weakFilm));
    History history = Reactor.follow(run, Method.DEFAULT.withTolerance(1e-3));
    assertThat(history.ending()).isEqualTo(Ending.TIME_REACHED);
    assertThat(history.effort().steps()).isLessThan(1000);
    assertThat(Reactor.solve(run.problem()).conversion("A")).isLessThan(0.5);
    assertThat(history.end().solution().conversion("A")).isGreaterThan(0.99);
    assertThat(history.pelletPeak().orElseThrow().temperature())
        .isGreaterThan(history.peak().temperature() + 50);
  }
}
