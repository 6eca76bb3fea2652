package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.example;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The transient command against closed forms and independent solutions. */
class TransientValuesTest {
  /** An ideal pellet with a rate constant of 1/s in 0.09 m3 of pellets, fed 1 mol/s at 500 K. */
  private static final String[] PLAIN_BED = {
    "--model", "ideal",
    "--set", "bed={volume: 0.15 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}",
    "--set", "feed={temperature: 500 K, pressure: 1 bar, flows: {A: 0.1 mol/s, N2: 0.9 mol/s}}"
  };

  private static Invocation follow(String name, String... options) {
    return Invocation.of(
            Stream.concat(Stream.of("transient", example(name), "--json"), Stream.of(options))
                .toArray(String[]::new))
        .ok();
  }

  private static Invocation plainBed(String rate, String decay, String... options) {
    String[] laws = {
      "--set", "kinetics.reactions.0.rate=" + rate, "--set", "kinetics.ageing.a.rate=" + decay
    };
    return follow(
        "sintering",
        Stream.of(PLAIN_BED, laws, options).flatMap(Stream::of).toArray(String[]::new));
  }

  private static void assertAtTimes(
      Invocation run, String path, double relative, double... values) {
    assertThat(run.json().at("/times")).hasSize(values.length);
    for (int k = 0; k < values.length; k++) {
      run.assertHas("/times/" + k + "/" + path, values[k], relative);
    }
  }

  @Test
  void aLifeEndsAsDecayOfSecondOrderSays() {
    Invocation run =
        plainBed("a * c(A)", "-0.01 * a^2", "--time", "5000 h", "--until", "conversion.A<=50 %");
    assertThat(run.json().at("/ending").asText()).isEqualTo("condition-met");
    run.assertHas("/end/time", 764385.82, 5e-4);
    run.assertHas("/end/ageing/a", 1 / (1 + 0.01 * 764385.82 / 3600), 5e-4);
  }

  @Test
  void aRisingTemperatureHoldsTheConversion() {
    Invocation run =
        plainBed(
            "a * exp(9000*(1/500 - 1/T)) * c(A)",
            "-1e-3 * exp(4000*(1/500 - 1/T)) * a",
            "--time=1000 h",
            "--hold=conversion.A=80 %",
            "--vary=feed.temperature=450 K..650 K");
    run.assertHas("/end/set/feed.temperature", 525.457498, 1e-4);
    run.assertHas("/end/conversion/A", 0.8, 1e-4);
    run.assertHas("/end/cumulative/B", 0.08 * 3.6e6, 1e-4);
  }

  @Test
  void aPoisonBreaksThroughAsBohartAndAdamsSay() {
    Invocation run = follow("poisoning", "--model=ideal", "--time=220 h", "--at=120, 166, 220 h");
    assertAtTimes(run, "outlet/flows/poison", 2e-3, 5.56623497e-7, 5.84846208e-6, 1.14576739e-5);
  }

  @Test
  void poisoningWithTheFullPellet() {
    Invocation run = follow("poisoning", "--time=200 h", "--at=0..200 h:3");
    assertAtTimes(run, "outlet/flows/A", 2e-3, 0.0100742939, 0.0634476808, 0.22462034);
    assertAtTimes(run, "outlet/flows/B", 2e-3, 0.226079923, 0.172706536, 0.0115338764);
  }

  @Test
  void sinteringFlattensTheHotSpot() {
    Invocation run = follow("sintering", "--time=4000 h", "--at=0, 500 h, 4000 h");
    assertAtTimes(run, "outlet/flows/A", 2e-3, 1.27861117e-4, 2.81754242e-4, 1.12142498e-3);
    assertAtTimes(run, "outlet/temperature", 1e-4, 506.900262, 508.509011, 510.648173);
    assertAtTimes(run, "hot-spot/temperature", 1e-4, 533.611909, 524.411241, 513.00898);
    assertThat(run.json().at("/stores-heat").asBoolean(true)).isFalse();
  }

  @Test
  void aColderFeedFirstHeatsTheOutlet() {
    Invocation run =
        follow(
            "wrong-way",
            "--time=4 min",
            "--at=0, 120, 150, 240 s",
            "--from=feed.temperature=500 K");
    assertAtTimes(
        run, "outlet/flows/A", 2e-3, 0.0161325071, 0.0309840278, 0.0423634233, 0.0986898177);
    assertAtTimes(run, "outlet/temperature", 1e-4, 595.829899, 608.210369, 613.462933, 567.564813);
    assertThat(run.json().at("/peak/temperature").asDouble()).isBetween(613.46, 613.6);
    assertThat(run.json().at("/peak/time").asDouble()).isBetween(150.0, 155.0);
    assertThat(run.json().at("/stores-heat").asBoolean()).isTrue();
    assertThat(run.json().at("/balance/energy").asDouble(1)).isLessThan(1e-6);
  }

  @Test
  void aColdBedLightsOff() {
    Invocation run =
        follow(
            "wrong-way",
            "--set=feed.temperature=510 K",
            "--time=200 s",
            "--at=100, 150, 200 s",
            "--from-temperature=300 K");
    assertAtTimes(run, "outlet/flows/A", 2e-3, 0.196267148, 0.0751074175, 0.0232700916);
    assertAtTimes(run, "outlet/temperature", 1e-4, 303.031143, 352.59682, 478.031074);
    assertAtTimes(run, "hot-spot/temperature", 1e-4, 544.163926, 570.740932, 589.4063);
  }
}
