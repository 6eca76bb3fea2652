package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.cli.Invocation.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.output.format.DisplayUnits;

/** How summaries and reports read: their digits, their places, and what they call a hot spot. */
class SummariesTest {
  @TempDir Path out;

  /** The words are separated by semicolons, and the second names an example. */
  static Invocation thiele(String command) {
    String[] words = command.split(";");
    words[1] = example(words[1]);
    return Invocation.of(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run;reformer-tube | 89.88 L (11 m long, 99.49 kg of catalyst) converts 80.34 % of CH4
          run;reformer-tube | 793 K in, 1118.9 K out
          run;poisoning | 99.959 %
          run;first-order;--set=bed.volume=10 m^3 | converts > 99.9999 % of A
          run;o-xylene | hot spot     656.6 K at 0.5046 m
          run;ammonia-quench | hottest point  768.2 K at 1.105 m
          run;series | 0 to 21 L
          run;steam-reforming;--set=feed.flows.H2=;--model=collocation | transport raises the rate  0 to
          run;reformer-tube | 2.724 mol/mol  3.39 mol/mol
          run;reformer-tube | 60.96 %
          run;methanol-bench | 2.117 mol/mol
          sweep;reformer-tube;--vary=feed.temperature=790, 800 K | yield.H2 [mol/mol]
          compare;ammonia-quench | it converts 20.13 % of H2, not 20.11 %
          compare;zero-order | it agrees with collocation
          compare;zero-order | size error
          compare;ammonia-quench | temperature error
          diagnose;five-states | Back-mixing matters, and the case's dispersed model follows it.
          diagnose;five-states;--set=bed.model=plug-flow | Only 'bed.model: dispersed' follows it.
          diagnose;o-xylene-radial | matters, and the case's radial model follows it.
          diagnose;o-xylene-radial;--set=bed.model=plug-flow | Only 'bed.model: radial' with a wall
          pellet;weisz-hicks | normalised  the modulus scaled
          pellet;weisz-hicks | 509.3 K
          diagnose;first-order-film | -57.2 %
          sweep;first-order;--vary=pellet.radius=3, 3.0001 mm | 3.0001
          optimize;pellet-size;--vary=pellet.diameter=1..8 mm;--minimize=bed.catalyst-mass;--subject-to=pressure-drop<=0.3 bar | 1173 kg, at pellet.diameter = 3.5425
          transient;sintering;--time=1 h;--at=0, 5, 10, 30 min | time [min]
          transient;sintering;--time=1 h;--at=30 s, 1 h | time [s]
          transient;sintering;--time=1 h | The fluid's peak temperature is 533.6 K
          """)
  void says(String command, String words) {
    assertThat(thiele(command).ok().out()).contains(words);
  }

  @Test
  void modelsThatDoNotApplyShareTheirReason() {
    Invocation compare = thiele("compare;reformer-tube").ok();
    assertThat(compare.out())
        .containsOnlyOnce("not applicable")
        .contains("first-order, asymptotic, ", "hong: one reaction feeds another")
        .doesNotContain("+0.00");
    assertThat(compare.err()).contains("The wall correlation of Li-Finlayson holds for spheres");
  }

  @Test
  void aBedThatJustMissesItsTargetDoesNotSeemToMeetIt() {
    double needed = thiele("run;first-order;--json").json().at("/bed/volume").asDouble();
    assertThat(thiele("run;first-order;--set=bed.volume=" + 0.9999 * needed + " m^3").out())
        .contains("96.999 %");
  }

  @Test
  void pelletsThatOutrunTheFluidAreReportedEverywhere() throws IOException {
    String text =
        thiele(
                "transient;cold-start;--time=20 s;--from-temperature=500 K;--tolerance=1e-3;--out="
                    + out)
            .ok()
            .out();
    JsonNode peak = new ObjectMapper().readTree(out.resolve("summary.json").toFile()).get("peak");
    double pellet = peak.at("/pellet/temperature").asDouble();
    assertThat(pellet).isGreaterThan(peak.get("temperature").asDouble() + 2);
    assertThat(peak.at("/pellet/time").asDouble()).isStrictlyBetween(0.0, 20.001);
    assertThat(text).contains("their surface reaches " + DisplayUnits.SI.degrees(pellet));
    List<String> rows = Files.readAllLines(out.resolve("history.csv"));
    assertThat(rows.get(0)).endsWith(",hottest-pellet.temperature [K]");
    assertThat(
            rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                .max()
                .orElseThrow())
        .isCloseTo(pellet, within(5.0));
    assertThat(out.resolve("report.html")).content().contains("hottest pellet");
    assertThat(text).containsPattern("of CO, \\S+ % of O2 and ");
  }

  @Test
  void pelletsThatStoreNoHeatHaveNoPeak() {
    assertThat(
            thiele("transient;sintering;--time=1 h;--json").ok().json().get("peak").has("pellet"))
        .isFalse();
  }

  @Test
  void aSolvedInputReproducesItsResult() {
    String sized = "first-order;--set=target=;--set=bed.volume=1 m^3";
    String answer =
        thiele("solve;" + sized + ";--vary=pellet.radius=1..9 mm;--until=conversion.A=90 %")
            .ok()
            .out();
    String value =
        Pattern.compile("pellet.radius = (\\S+ mm)")
            .matcher(answer)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    thiele("run;" + sized + ";--json;--set=pellet.radius=" + value)
        .assertHas("/conversion/A", 0.9, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run;reformer-tube",
        "run;hot-pellet",
        "run;styrene-three-beds;--model=ideal",
        "compare;hot-pellet",
        "compare;hot-pellet;--beds",
        "sweep;hot-pellet;--vary=feed.temperature=490..510 K:3"
      })
  void aWarmEndIsNoHotSpot(String command) throws IOException {
    assertThat(thiele(command + ";--out=" + out).ok().out()).doesNotContain("hot spot", "hot-spot");
    assertThat(Files.readString(out.resolve("report.html")).contains("hot spot")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run;o-xylene", "compare;hot-pellet", "compare;hot-pellet;--beds"})
  void aTubeIsPlottedAlongItsLength(String command) {
    thiele(command + ";--out=" + out).ok();
    assertThat(out.resolve("report.html"))
        .content()
        .contains("length [m]")
        .doesNotContain("bed volume [");
  }

  @ParameterizedTest
  @CsvSource({
    "compare;reformer-tube,where a rate passes zero",
    "compare;steam-reforming;--set=feed.flows.H2=,where a trace was added"
  })
  void aComparisonHasNoAbsurdPercentage(String command, String remark) {
    assertThat(thiele(command).ok().out())
        .contains(remark)
        .doesNotContainPattern("[+-]\\d{4,}[.\\d]* %");
  }

  @ParameterizedTest
  @CsvSource({"0:00,90 min", "5 blinks,'s, min, h'"})
  void aFaultyTimeGetsARemedyAboutTimes(String time, String remedy) throws IOException {
    Path schedule =
        Files.writeString(out.resolve("feed.csv"), "time,feed.temperature [K]\n" + time + ",500\n");
    assertThat(thiele("transient;sintering;--time=1 h;--schedule=" + schedule).err())
        .contains(remedy)
        .doesNotContain("mol/");
  }
}
