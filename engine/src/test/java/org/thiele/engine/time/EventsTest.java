package org.thiele.engine.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thiele.engine.time.TimeCases.changed;
import static org.thiele.engine.time.TimeCases.fedAt;
import static org.thiele.engine.time.TimeCases.plain;
import static org.thiele.engine.time.TimeCases.wrongWay;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.PelletModel;

/** Ends, holds, schedules, and what is kept of a run that is cut short. */
class EventsTest {
  private static final Problem SECOND_ORDER = plain("a * c(A)", 1, "-1e-6 * a^2");

  /** Its rate constant doubles with every 10 K, at a constant volumetric flow. */
  private static Problem warmed(double temperature) {
    return fedAt(plain("a * 2^((T - 500)/10) * T/500 * c(A)", 1, "-1e-6 * a"), temperature);
  }

  @Test
  void theEndOfLifeIsLocated() {
    History history =
        Reactor.follow(
            Transient.of(SECOND_ORDER, 1e9).until(Until.atMost(run -> run.conversion("A"), 0.5)));
    assertThat(history.ending()).isEqualTo(Ending.CONDITION_MET);
    assertThat(history.end().time()).isCloseTo(1e6 * (2 / Math.log(2) - 1), withinPercentage(2e-4));
    assertThat(history.end().solution().conversion("A")).isBetween(0.5 - 1e-8, 0.5);
    assertThat(history.times()).hasSizeBetween(6, 11);
    for (int k = 0; k < history.times().size(); k++) {
      assertThat(history.times().get(k).time())
          .isCloseTo(k * history.times().get(1).time(), within(1e-6));
    }
    assertThat(history.readings()).last().isEqualTo(history.end().reading());
  }

  @Test
  void aConditionThatIsNeverMetLeavesTheUsualTimes() {
    Transient run =
        Transient.of(SECOND_ORDER, 1e8).until(Until.atMost(at -> at.conversion("A"), 0));
    assertThat(Reactor.follow(run).times()).extracting(Moment::time).isEqualTo(run.times());
  }

  @Test
  void aLawOfTheWrongSignIsNamed() {
    History history = Reactor.follow(Transient.of(plain("c(A)", 1, "1e-6 * a^2"), 2e6));
    assertThat(history.ending()).isEqualTo(Ending.FAILED);
    assertThat(history.reason()).contains("grows without bound");
    assertThat(history.end().time()).isCloseTo(1e6, withinPercentage(0.01));
  }

  @Test
  void aConditionThatHoldsOnlyBetweenTwoStepsIsFound() {
    Transient run = wrongWay(bed -> bed, 400).reportingAt();
    History.Peak peak = Reactor.follow(run).peak();
    History history =
        Reactor.follow(
            run.until(Until.atLeast(at -> at.hotSpot().temperature(), peak.temperature() - 3e-4)));
    assertThat(history.ending()).isEqualTo(Ending.CONDITION_MET);
    assertThat(history.end().time()).isBetween(peak.time() - 0.5, peak.time());
    assertThat(history.peak().time()).isLessThanOrEqualTo(history.end().time());
    assertThat(history.readings()).allMatch(reading -> reading.time() <= history.end().time());
  }

  @Test
  void aHeldConversionRaisesTheTemperatureUntilItsBound() {
    Hold hold = new Hold(run -> run.conversion("A"), 1 - Math.exp(-2), 450, 520);
    History history =
        Reactor.follow(Transient.of(warmed(490), 2e6).varying(EventsTest::warmed, hold));
    assertThat(history.ending()).isEqualTo(Ending.BOUND_REACHED);
    assertThat(history.end().time()).isCloseTo(2e6 * Math.log(2), withinPercentage(2e-4));
    for (Reading reading : history.readings()) {
      assertThat(reading.input().orElseThrow())
          .isCloseTo(500 + 1e-5 * reading.time() / Math.log(2), within(1e-4));
    }
  }

  @Test
  void aHoldEndsWhereNoInputGivesMore() {
    // The rate has its top at 520 K, where it is twice that at 500 K.
    DoubleFunction<Problem> peaked =
        t -> fedAt(plain("a * (2 - ((T - 520)/20)^2) * T/500 * c(A)", 1, "-1e-6 * a"), t);
    Hold hold = new Hold(run -> run.conversion("A"), 1 - Math.exp(-2), 495, 540);
    History history = Reactor.follow(Transient.of(peaked.apply(500), 2e6).varying(peaked, hold));
    assertThat(history.ending()).isEqualTo(Ending.BOUND_REACHED);
    assertThat(history.end().time()).isCloseTo(1e6 * Math.log(2), withinPercentage(0.01));
    assertThat(history.end().solution().conversion("A")).isCloseTo(hold.value(), within(1e-6));
  }

  @Test
  void aResultBeyondReachEndsAtOnceWithAWarning() {
    Hold hold = new Hold(run -> run.conversion("A"), 0.999, 450, 500);
    History history =
        Reactor.follow(Transient.of(warmed(490), 2e6).varying(EventsTest::warmed, hold));
    assertThat(history.ending()).isEqualTo(Ending.BOUND_REACHED);
    assertThat(history.end().time()).isZero();
    assertThat(history.warnings())
        .anyMatch(warning -> warning.text().contains("even at the start"));
  }

  @Test
  void aScheduleRampsAndSteps() {
    Schedule schedule =
        new Schedule(
            List.of(1e5, 3e5, 3e5), List.of(List.of(500.0), List.of(520.0), List.of(480.0)));
    History history =
        Reactor.follow(
            Transient.of(warmed(500), 5e5)
                .varying(inputs -> warmed(inputs[0]), schedule)
                .reportingAt(5e4, 2e5, 3e5, 5e5));
    double[] factors = {1, 2, 0.25, 0.25};
    for (int k = 0; k < factors.length; k++) {
      Moment moment = history.times().get(k);
      assertThat(moment.solution().conversion("A"))
          .isCloseTo(1 - Math.exp(-2 * factors[k] * Math.exp(-1e-6 * moment.time())), within(1e-6));
    }
    assertThat(history.readings().stream().filter(reading -> reading.time() == 3e5))
        .extracting(reading -> reading.outlet().temperature())
        .containsExactly(520.0, 480.0);
    assertThat(history.frames().stream().filter(frame -> frame.time() == 3e5))
        .extracting(frame -> frame.temperature().get(0))
        .containsExactly(520.0, 480.0);
  }

  @Test
  void aBedWithNoSizeIsSizedFresh() {
    Bed sized = SECOND_ORDER.beds().get(0);
    Problem unsized =
        changed(
                SECOND_ORDER,
                bed -> Bed.of(bed.kinetics(), bed.pellet(), 0.4).withModel(PelletModel.IDEAL))
            .withTargets(Target.conversion("A", 1 - Math.exp(-2)));
    Solution end = Reactor.follow(Transient.of(unsized, 1e6)).end().solution();
    assertThat(end.volume()).isCloseTo(sized.volume().orElseThrow(), withinPercentage(1e-4));
    assertThat(end.conversion("A")).isCloseTo(1 - Math.exp(-1), within(1e-6));
  }

  @Test
  void aRunThatFailsKeepsItsHistory() {
    // The law has no value once a is under a half.
    History history =
        Reactor.follow(
            Transient.of(plain("a * c(A)", 1, "-1e-6 * (1 + 0.001 * sqrt(a - 0.5))"), 1e6));
    assertThat(history.ending()).isEqualTo(Ending.FAILED);
    assertThat(history.reason()).contains("ageing law of a is not finite");
    assertThat(history.end().time()).isCloseTo(5e5, withinPercentage(0.1));
    assertThat(history.times()).hasSize(5);
  }

  @Test
  void anInterruptedRunKeepsItsHistory() {
    Transient run =
        Transient.of(SECOND_ORDER, 1e6)
            .withProgress(
                time -> {
                  if (time > 3e5) {
                    Thread.currentThread().interrupt();
                  }
                });
    History history = Reactor.follow(run);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(history.ending()).isEqualTo(Ending.FAILED);
    assertThat(history.reason()).contains("stopped");
    assertThat(history.end().time()).isBetween(3e5, 4e5);
  }

  @Test
  void aHistoryStaysSmallHoweverManyItsSteps() {
    List<Double> times = IntStream.range(0, 500).mapToObj(k -> 1e3 * k).toList();
    List<List<Double>> rows =
        IntStream.range(0, 500).mapToObj(k -> List.of(500.0 + 10 * (k % 2))).toList();
    Problem problem = warmed(500);
    History history =
        Reactor.follow(
            Transient.of(problem, 5e5)
                .varying(inputs -> fedAt(problem, inputs[0]), new Schedule(times, rows)));
    assertThat(history.effort().steps()).isGreaterThan(2500);
    assertThat(history.readings())
        .hasSizeLessThan(2020)
        .isSortedAccordingTo(Comparator.comparing(Reading::time));
    assertThat(history.frames()).hasSizeBetween(50, 121);
  }

  @ParameterizedTest
  @CsvSource({"-1e-6, 1e6, 1e-4", "-1e-6 * sqrt(a), 2e6, 0.1"})
  void theTimeAtWhichAnActivityIsSpentIsLocated(String law, double time, double percent) {
    Until spent = new Until(moment -> moment.reading().meanAgeing().get("a"), 0, true);
    History history = Reactor.follow(Transient.of(plain("a * c(A)", 1, law), 3e6).until(spent));
    assertThat(history.ending()).isEqualTo(Ending.CONDITION_MET);
    assertThat(history.end().time()).isCloseTo(time, withinPercentage(percent));
  }
}
