package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.DecayingBed.DECAY;
import static org.thiele.cli.DecayingBed.HOUR;
import static org.thiele.cli.DecayingBed.damkohler;
import static org.thiele.cli.DecayingBed.life;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps and searches over transients, against Levenspiel's closed form. */
class StudiesInTimeTest {
  private static final String SPENT = "--until=conversion.A<=50 %";
  private static final String SIZES = "--vary=bed.volume=0.1 m^3..1 m^3";

  /** The volume that converts half after 1000 h. */
  private static final double NEEDED = Math.log(2) * (1 + DECAY * 1000) / damkohler(1, 500);

  @TempDir Path folder;

  private Invocation run(String command, String... options) throws IOException {
    return DecayingBed.run(folder, command, options);
  }

  private Invocation lives(String time) throws IOException {
    return run(
        "sweep",
        "--vary=bed.volume=0.15, 0.3, 3 m^3",
        time,
        SPENT,
        "--json",
        "--out=" + folder.resolve("out"));
  }

  @Test
  void aSweepGivesEachLifeAndShowsOneThatOutlastsTheRun() throws IOException {
    Invocation sweep = lives("--time=1000 h").ok();

    sweep.assertHas("/points/0/time", life(0.15) * HOUR, 1e-5);
    sweep.assertHas("/points/1/time", life(0.3) * HOUR, 1e-5);
    sweep.assertHas("/points/1/ageing/a", 1 / (1 + DECAY * life(0.3)), 1e-5);
    sweep.assertHas("/points/1/peak/temperature", 500, 1e-12);
    assertThat(sweep.json().findValuesAsText("ending"))
        .containsExactly("condition-met", "condition-met", "time-reached");
    assertThat(sweep.json().at("/points/1/warnings")).isEmpty();
    assertThat(sweep.json().at("/points/2/warnings/0").asText()).contains("was not met");
    assertThat(Files.readAllLines(folder.resolve("out/sweep.csv")).get(0))
        .endsWith(
            ",model-error,time [s],peak.temperature [K],cumulative.A [mol],cumulative.B [mol],ageing.a,ending");
  }

  @Test
  void aSweepResumesOnlyWithTheSameTimeOptions() throws IOException {
    String whole = lives("--time=1000 h").ok().json().at("/points").toString();
    Path rows = folder.resolve("out/sweep.csv");
    Path mark = folder.resolve("out/sweep.resume");
    List<String> lines = Files.readAllLines(rows);
    Files.writeString(rows, String.join("\n", lines.subList(0, 3)) + "\n");
    Files.writeString(mark, Files.readString(mark).replace(" finished", ""));

    assertThat(lives("--time=900 h").err()).contains("holds another sweep");
    Invocation resumed = lives("--time=1000 h").ok();
    assertThat(resumed.err()).contains("Resuming: 2 of 3");
    assertThat(resumed.json().at("/points").toString()).isEqualTo(whole);
    assertThat(Files.readAllLines(rows)).isEqualTo(lines);
  }

  @Test
  void aTransientThatFailsOnTheWayHasNoResults() throws IOException {
    Invocation sweep =
        run(
            "sweep",
            "--set=kinetics.ageing.a.rate=-kd * ln(a - 0.5)^2",
            "--vary=kinetics.define.kd=1e-6, 1",
            "--time=100 h",
            "--json");

    assertThat(sweep.json().findValuesAsText("ending")).containsExactly("time-reached", "failed");
    assertThat(sweep.json().at("/points/1/status").asText()).isEqualTo("failed");
    assertThat(sweep.json().at("/points/1/time").isNumber()).isFalse();
    assertThat(sweep.json().at("/points/1/conversion/A").isNumber()).isFalse();
  }

  @Test
  void aSweepFollowsASchedule() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "time [h],T [K]\n50,500\n50,540\n");
    run(
            "sweep",
            "--vary=kinetics.define.kd=0.01, 0.02",
            "--time=100 h",
            "--schedule=" + table,
            "--column=T=feed.temperature",
            "--json")
        .ok()
        .assertHas(
            "/points/1/conversion/A",
            DecayingBed.conversion(540, 100 * (DECAY + DecayingBed.decay(540))),
            1e-5);
  }

  @Test
  void theCatalystForALifeIsFoundByItsTimeOrByItsLastConversion() throws IOException {
    Invocation byTime =
        run("solve", SIZES, "--time=2000 h", SPENT, "--until=time=1000 h", "--json").ok();
    byTime.assertHas("/values/0", NEEDED, 1e-6);
    byTime.assertHas("/best/time", 1000 * HOUR, 1e-6);
    assertThat(byTime.json().at("/values")).hasSize(1);
    assertThat(byTime.json().at("/best/ending").asText()).isEqualTo("condition-met");

    Path out = folder.resolve("out");
    Invocation byResult =
        run("solve", SIZES, "--time=1000 h", "--until=conversion.A=50 %", "--json", "--out=" + out);
    byResult.ok().assertHas("/values/0", NEEDED, 1e-6);
    assertThat(out.resolve("report.html")).content().contains("end of a transient. After 1000 h");
    assertThat(out.resolve("history.csv")).content().startsWith("time [s],conversion.A");
  }

  @Test
  void theLeastCatalystIsHeldByItsLife() throws IOException {
    Invocation least =
        run(
            "optimize",
            SIZES,
            "--time=2000 h",
            SPENT,
            "--minimize=bed.volume",
            "--subject-to=time>=1000 h",
            "--json");

    least.ok().assertHas("/objective", NEEDED, 1e-6);
    assertThat(least.json().at("/binding/0").asText()).isEqualTo("time >= 1000 h");
  }

  @Test
  void anOptimumThatRestsOnAConditionNeverMetSaysSo() throws IOException {
    Invocation longest = run("optimize", SIZES, "--time=500 h", SPENT, "--maximize=time").ok();

    assertThat(longest.out()).contains("The best time is 500 h", "was never met");
    assertThat(longest.err()).contains("only a lower limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimize | --maximize=cumulative.B | take it with --time
          optimize | --maximize=time;--time=9 h | Say what ends one
          optimize | --maximize=ageing.b;--time=9 h | ageing.a
          optimize | --maximize=conversion.A;--from-temperature=300 K | Say how long
          optimize | --maximize=conversion.A;--time=9 h;--from=feed.temperature=400 | needs a unit
          solve | --until=time=5 h | take it with --time
          solve | --until=time=5 h;--time=9 h | Say what ends one
          solve | --until=time=9 h;--time=9 h;--until=conversion.A<=0.5 | a longer --time
          solve | --time=9 h;--until=conversion.A<=0.5 | say with = what is to hold
          solve | --time=9 h;--until=conversion.A<=0.5;--until=conversion.A=0.5 | both ends each run
          solve | --time=9 h;--until=peak.temperature<=500 K;--until=time=5 h | A peak never falls
          solve | --time=9 h;--until=cumulative.B=5 K | must be an amount
          solve | --until=conversion.A=0.5;--until=yield.B=0.5 | Keep one
          """)
  void whatCannotBeMeantIsRefusedWithARemedy(String command, String options, String remedy)
      throws IOException {
    Invocation refused = run(command, (SIZES + ";" + options).split(";", -1));

    assertThat(refused.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(refused.err()).contains(remedy);
  }

  @Test
  void theHelpGivesEachCommandsOwnMeaningOfUntil() {
    assertThat(Invocation.of("solve", "--help").ok().out()).contains("What is to hold");
    assertThat(Invocation.of("fit", "--help").ok().out())
        .contains("--schedule")
        .doesNotContain("--until");
  }
}
