package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.Examples;
import org.thiele.engine.time.Transient;
import org.thiele.output.format.DisplayUnit;

/** What the transient command says, writes and refuses. */
class TransientCommandTest {
  @TempDir Path out;

  /** The options are separated by semicolons. */
  private static Invocation follow(String name, String options) {
    return Invocation.of(
        Stream.concat(
                Stream.of("transient", example(name), "--tolerance=1e-4"),
                Stream.of(options.split(";")))
            .toArray(String[]::new));
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(out.resolve(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --time=100 h | time-reached | After 100 h, the bed converts 94.1
          --time=0 | time-reached | At the start, the bed converts 95.
          --time=1 year;--until=conversion.A<=90 % | condition-met | h, conversion.A <= 90 % is met.
          --time=1 d;--until=conversion.A<=99 % | condition-met | holds already
          --time=1 d;--until=conversion.A<=9 % | time-reached | was never met
          --time=5 years;--hold=conversion.A=90 %;--vary=bed.wall.temperature=480..530 K | bound-reached | It has reached 530 K
          --time=1 d;--hold=conversion.A=10 %;--vary=bed.wall.temperature=480..530 K | bound-reached | The nearest is 480 K
          """)
  void saysHowItEnded(String options, String ending, String words) {
    assertThat(follow("sintering", options).ok().out()).contains(words, "peak temperature");
    assertThat(follow("sintering", options + ";--json").json().at("/ending").asText())
        .isEqualTo(ending);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --json | --time '4000 h'
          --time=400 | has no unit
          --time=-1 h | negative
          --time=3 m | not a unit of time
          --time=3 months | Months differ
          --time=1 h;--at=30 min, 2 h | 2 h is past the end
          --time=1 h;--at=0..1 h | needs a count
          --time=1 h;--at=0..1 h:201 | at most 200
          --time=1 h;--from=feed.temperature=500 K;--from-temperature=300 K | Keep one
          --time=1 h;--from=feed.temperature=196.85 degC | changes nothing
          --time=1 h;--from=feed.temprature=500 K | --from: error
          --time=1 h;--from=feed.temperature=5 bar | --from: error
          --time=1 h;--from=bed.length=1 m | must stay the same
          --time=1 h;--from-temperature=300 | needs a unit
          --time=1 h;--hold=conversion.A=80 % | needs an input to move
          --time=1 h;--vary=feed.temperature=400..500 K | Add --hold
          --time=1 h;--hold=conversion.A>=80 %;--vary=feed.temperature=400..500 K | use --until
          --time=1 h;--hold=conversion.A=80 %;--vary=feed.temperature=-5..500 K | --vary: error
          --time=1 h;--until=conversion.A=80 % | which side
          --time=1 h;--until=conversion.A<=80 %;--until=conversion.A>=90 % | one --until
          --time=1 h;--sheet=May | --schedule
          """)
  void refusesWithAReason(String options, String words) {
    Invocation run = follow("wrong-way", options);
    assertThat(run.status()).as(run.err()).isEqualTo(Main.BAD_INPUT);
    assertThat(run.err()).contains(words);
  }

  @Test
  void warnsOfAStartThatTheBedDoesNotRead() {
    assertThat(follow("wrong-way", "--time=1 s;--from=bed.wall.temperature=500 K").ok().err())
        .contains("warning: --from", "bed.wall is ignored");
  }

  @Test
  void aRunThatEndsLongBeforeItsTimeStillShowsItsCourse() {
    assertThat(follow("sintering", "--time=50 years;--until=conversion.A<=80 %").ok().out())
        .containsPattern("time \\[h].*(\\R +\\d.*){5}");
  }

  @Test
  void eachTimeHasTheSummaryOfARun() {
    JsonNode json = follow("sintering", "--time=10 h;--json").ok().json();
    JsonNode steady = Invocation.of("run", example("sintering"), "--json").ok().json();
    assertThat(json.at("/times")).hasSize(11);
    assertThat(json.at("/times/10")).isEqualTo(json.at("/end"));
    assertThat(steady.fieldNames())
        .toIterable()
        .filteredOn(field -> !json.at("/end").has(field))
        .containsExactlyInAnyOrder("name", "mechanisms", "notes", "version");
  }

  @Test
  void writesTheHistoryWithBothSidesOfAStepAndTheProfiles() throws IOException {
    Invocation.of("run", example("sintering"), "--out", out.toString()).ok();
    String steadyHeadings = lines("profile.csv").get(0);
    Path table =
        Files.writeString(out.resolve("feed.csv"), "time [h],feed.temperature [K]\n5,500\n5,490\n");
    Invocation run =
        follow("sintering", "--time=10 h;--at=0, 5 h;--schedule=" + table + ";--out=" + out).ok();
    assertThat(lines("history.csv").get(0))
        .startsWith("time [s],feed.temperature [K],conversion.A,")
        .endsWith("cumulative.N2 [mol],ageing.a");
    assertThat(lines("history.csv"))
        .filteredOn(row -> row.startsWith("18000,"))
        .map(row -> row.substring(0, 9))
        .containsExactly("18000,500", "18000,490");
    assertThat(lines("profile.csv").get(0)).isEqualTo("time [s]," + steadyHeadings + ",ageing.a");
    assertThat(lines("profile.csv").stream().skip(1).map(row -> row.split(",", 2)[0]).distinct())
        .containsExactly("0", "18000", "36000");
    assertThat(run.err()).contains("also holds pellet-profiles.csv");
  }

  @Test
  void aRadialBedHasItsFieldAtEachTime() throws IOException {
    follow("o-xylene-radial", "--time=1 h;--at=0;--out=" + out).ok();
    assertThat(lines("field.csv").get(0)).startsWith("time [s],volume [m^3],length [m],radius");
    assertThat(lines("field.csv")).last().asString().startsWith("3600,");
  }

  @Test
  void neverWritesOverItsScheduleNorVariesAColumnOfIt() throws IOException {
    String rows = "time [h],feed.temperature [K]\n0,500\n";
    Path table = Files.writeString(out.resolve("history.csv"), rows);
    String scheduled = "--time=1 h;--schedule=" + table;
    assertThat(follow("sintering", scheduled + ";--out=" + out).err()).contains("is an input");
    assertThat(table).hasContent(rows);
    assertThat(out.resolve("profile.csv")).doesNotExist();
    assertThat(
            follow(
                    "sintering",
                    scheduled + ";--hold=conversion.A=90 %;--vary=feed.temperature=400..600 K")
                .err())
        .contains("history.csv:1:10", "both scheduled and varied");
  }

  @Test
  void aRunThatFailsKeepsItsHistory() throws IOException {
    Path table =
        Files.writeString(
            out.resolve("fouling.csv"), "time [h],gas.viscosity [Pa*s]\n500,2e-5\n500,1\n");
    Invocation run =
        follow(
            "sintering",
            "--time=1000 h;--set=bed.pressure-drop=ergun;--set=gas.viscosity=2e-5 Pa*s;--schedule="
                + table
                + ";--out="
                + out);
    assertThat(run.status()).as(run.err()).isEqualTo(Main.NO_SOLUTION);
    assertThat(run.err()).contains("The run of 1000 h ended early");
    assertThat(run.out()).contains("mean a");
    assertThat(lines("history.csv"))
        .hasSizeGreaterThan(10)
        .last()
        .asString()
        .startsWith("1800000,2.0E-5,");
    assertThat(out.resolve("summary.json")).content().contains("\"ending\": \"failed\"");
  }

  @Test
  void aBedWithNoStateToStartFromSaysWhy() {
    Invocation run =
        follow(
            "sintering",
            "--time=1 h;--set=bed.pressure-drop=ergun;--set=gas.viscosity=1 Pa*s;--json");
    assertThat(run.status()).as(run.err()).isEqualTo(Main.NO_SOLUTION);
    assertThat(run.json().at("/reason").asText()).startsWith("At the start").contains("pressure");
  }

  @Test
  void progressShowsTheTimeReached() {
    StringWriter screen = new StringWriter();
    Progress progress = new Progress(new PrintWriter(screen), true, Duration.ZERO);
    Transient run = Transient.of(Examples.open("second-order").load().problem(), 7200);
    progress.following(run, new DisplayUnit("h", 3600, 0)).progress().accept(1800);
    progress.draw();
    assertThat(screen.toString()).contains("at 0.5 h of 2 h (25 %)");
  }
}
