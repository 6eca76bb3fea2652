package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.cli.DecayingBed.ACTIVATION;
import static org.thiele.cli.DecayingBed.DECAY;
import static org.thiele.cli.DecayingBed.HOUR;
import static org.thiele.cli.DecayingBed.conversion;
import static org.thiele.cli.DecayingBed.decay;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decay constants from tables with a time column, made by Levenspiel's closed form. */
class LifeTestFitTest {
  private static final String HEADING = "feed.temperature [K],time [h],conversion.A\n";
  private static final String KD = "/estimates/kinetics.define.kd/value";
  private static final Map<String, Double> TRUTH =
      Map.of("kd", DECAY, "Ed", ACTIVATION, "order", 2.0);
  private static final String[] ALL_THREE = {
    "--set=kinetics.define={kd: 0.002, Ed: 5000, order: 1.2}",
    "--estimate=kinetics.define.kd",
    "--estimate=kinetics.define.Ed",
    "--estimate=kinetics.define.order"
  };
  private static final String[] ONLY_KD = {
    "--set=kinetics.define.kd=0.003", "--estimate=kinetics.define.kd"
  };

  @TempDir Path folder;

  private Invocation fit(CharSequence table, String[] estimates, String... more)
      throws IOException {
    Path data = Files.writeString(folder.resolve("life.csv"), table);
    return DecayingBed.run(
        folder,
        "fit",
        Stream.of(new String[] {data.toString(), "--json"}, estimates, more)
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  /** Three runs side by side, so that their rows alternate. */
  private static CharSequence threeRuns(double noise) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder(HEADING);
    for (int hours = 0; hours <= 400; hours += 50) {
      for (int kelvin = 480; kelvin <= 540; kelvin += 30) {
        double measured = conversion(kelvin, decay(kelvin) * hours) + noise * random.nextGaussian();
        table.append(kelvin + "," + hours + "," + measured + "\n");
      }
    }
    return table;
  }

  @Test
  void exactDataGiveBackTheConstants() throws IOException {
    Invocation fit = fit(threeRuns(0), ALL_THREE, "--out=" + folder.resolve("out")).ok();

    TRUTH.forEach(
        (name, value) ->
            fit.assertHas("/estimates/kinetics.define." + name + "/value", value, 1e-6));
    assertThat(fit.json().at("/warnings")).isEmpty();
    JsonNode second = fit.json().at("/residuals/1");
    assertThat(second.at("/line").asInt()).isEqualTo(5);
    assertThat(second.at("/time").asDouble()).isEqualTo(50 * HOUR);
    assertThat(folder.resolve("out/residuals.csv"))
        .content()
        .startsWith("line,result,unit,measured,predicted,residual,run,time [s]\n");
  }

  @Test
  void noisyDataGiveThemWithinTheirStandardErrors() throws IOException {
    JsonNode fit = fit(threeRuns(0.005), ALL_THREE).ok().json();

    TRUTH.forEach(
        (name, value) -> {
          JsonNode estimate = fit.at("/estimates/kinetics.define." + name);
          double error = estimate.at("/standard-error").asDouble();
          assertThat(error).as(name).isBetween(1e-3 * value, 0.03 * value);
          assertThat(estimate.at("/value").asDouble()).as(name).isCloseTo(value, within(3 * error));
        });
  }

  @Test
  void theStandardErrorIsThatOfTheClosedForm() throws IOException {
    JsonNode fit = fit(threeRuns(0.005), ONLY_KD).ok().json();
    double kd = fit.at(KD).asDouble();
    double squares = 0;
    for (JsonNode row : fit.at("/residuals")) {
      double kelvin = 450 + 30 * row.at("/run").asInt();
      double exposure = decay(kelvin) / DECAY * row.at("/time").asDouble() / HOUR;
      double slope =
          Math.log(1 - conversion(kelvin, kd * exposure))
              * (1 - conversion(kelvin, kd * exposure))
              * exposure
              / (1 + kd * exposure);
      squares += slope * slope;
    }
    double expected = Math.sqrt(fit.at("/sum-of-squares").asDouble() / 26 / squares);

    assertThat(fit.at("/estimates/kinetics.define.kd/standard-error").asDouble())
        .isCloseTo(expected, within(1e-3 * expected));
  }

  @Test
  void aSeriesMayBeLongerThanARunReportsAndMayMeasureTheAgeing() throws IOException {
    StringBuilder table = new StringBuilder("Time/h,conversion.A,ageing.a\n");
    for (int hours = 450; hours >= 0; hours--) {
      table.append(hours + "," + conversion(500, DECAY * hours));
      table.append("," + (hours == 450 ? 1 / (1 + DECAY * hours) : "") + "\n");
    }
    Invocation fit = fit(table, ONLY_KD).ok();

    fit.assertHas(KD, DECAY, 1e-6);
    assertThat(fit.json().at("/residuals"))
        .hasSize(452)
        .allMatch(row -> Math.abs(row.at("/residual").asDouble(1)) < 1e-6);
  }

  @Test
  void oneRunWhoseConditionsChangeIsItsOwnSchedule() throws IOException {
    String table =
        HEADING
            + ("500,50," + conversion(500, 50 * DECAY) + "\n500,100,\n540,100,\n")
            + ("540,150," + conversion(540, 100 * DECAY + 50 * decay(540)) + "\n")
            + ("540,200," + conversion(540, 100 * DECAY + 100 * decay(540)) + "\n");

    Invocation fit = fit(table, ONLY_KD, "--schedule=" + folder.resolve("life.csv")).ok();
    fit.assertHas(KD, DECAY, 1e-6);
    assertThat(fit.json().at("/warnings")).isEmpty();
    assertThat(fit(table, ONLY_KD).err()).contains("taken as 2 runs", "add --schedule");
  }

  @Test
  void aCaseThatDoesNotAgeKeepsItsOwnMeaningOfTime() throws IOException {
    Files.writeString(
        folder.resolve("case.yaml"),
        DecayingBed.CASE
            .replace(DecayingBed.AGEING, "")
            .replace("Ed: 9000, order: 2", "time: 100")
            .replace("a * c(A)", "c(A) / (1 + kd * time)"));
    String rows = "\n100," + conversion(500, 1) + "\n300," + conversion(500, 3) + "\n";

    fit("kinetics.define.time,conversion.A" + rows, ONLY_KD).ok().assertHas(KD, DECAY, 1e-6);
    fit("time,conversion.A" + rows, ONLY_KD, "--column=time=kinetics.define.time")
        .ok()
        .assertHas(KD, DECAY, 1e-6);
    Invocation clock = fit("time,conversion.A\n9:30," + conversion(500, 1) + "\n", ONLY_KD).ok();
    clock.assertHas(KD, DECAY, 1e-6);
    assertThat(clock.err()).contains("'time' is neither a case path nor a result");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,conversion.A;5,0.5 | --relative | has no unit
          time [h],conversion.A;5,0.5;,0.4 | --relative | measurements and no time
          time [h],conversion.A;-5,0.5 | --relative | cannot be negative
          time [h],peak.temperature [K];5,600 | --relative | hot-spot.temperature
          ageing.a,conversion.A;0.5,0.5 | --relative | column headed 'time'
          feed.temperature [K],conversion.A;500,0.5 | --from-temperature=300 K | no column headed 'time'
          time [h],conversion.A;5,0.5 | --time=9 h | Leave out --time
          """)
  void aTableThatCannotBeFollowedIsRefusedWithARemedy(String table, String option, String remedy)
      throws IOException {
    Invocation refused = fit(table.replace(';', '\n'), ONLY_KD, option);

    assertThat(refused.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(refused.err()).contains(remedy);
  }
}
