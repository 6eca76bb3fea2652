package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.cli.SummariesTest.thiele;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which plots a report has, and what they show. */
class ReportContentsTest {
  @TempDir Path out;

  private JsonNode report(String command) throws IOException {
    thiele(command + ";--out=" + out).ok();
    String page = Files.readString(out.resolve("report.html"));
    return new ObjectMapper().readTree(page.substring(page.indexOf("{\"title\""))).get("blocks");
  }

  private static JsonNode plot(JsonNode blocks, String title) {
    return blocks.findParents("title").stream()
        .filter(block -> block.get("title").asText().equals(title))
        .findFirst()
        .orElseThrow();
  }

  private static double last(JsonNode values) {
    return values.get(values.size() - 1).asDouble();
  }

  @Test
  void aDispersedBedsWorkIsInElements() {
    assertThat(thiele("run;laboratory-bed").ok().out()).containsPattern("work +\\d+ elements, ");
  }

  @Test
  void aLiquidIsPlottedByConcentration() throws IOException {
    JsonNode plot = plot(report("run;liquid-hydration"), "Composition of the reacting species");
    double left =
        1 - thiele("run;liquid-hydration;--json").json().at("/conversion/epoxide").asDouble();
    assertThat(plot.get("yLabel").asText()).isEqualTo("concentration [mol/L]");
    assertThat(plot.at("/series/0/y/0").asDouble()).isCloseTo(2, within(1e-6));
    assertThat(last(plot.at("/series/0/y"))).isCloseTo(2 * left, within(1e-5));
  }

  @Test
  void aLiquidsHistoryFollowsItsChangingFlow() throws IOException {
    Path schedule =
        Files.writeString(
            out.resolve("feed.csv"), "time [h],feed.volumetric-flow [L/h]\n0,400\n1,800\n");
    JsonNode blocks =
        report(
            "transient;liquid-hydration;--time=1 h;--tolerance=1e-3;--set=bed.energy=isothermal;--set=pellet.heat-capacity=1 kJ/(kg*K);--schedule="
                + schedule);
    JsonNode plot = plot(blocks, "Reacting species in the outlet");
    double left = 1 - last(plot(blocks, "Conversion").at("/series/0/y")) / 100;
    assertThat(plot.get("yLabel").asText()).isEqualTo("concentration [mol/L]");
    assertThat(last(plot.at("/series/0/y"))).isCloseTo(2 * left, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "run;first-order,Pressure,false",
    "run;reformer-tube,Pressure,true",
    "run;so2-as-printed,Pressure,true",
    "run;first-order;--model=ideal,Effectiveness,false",
    "run;first-order;--set=pellet.radius=0.001 mm,Effectiveness,true",
    "pellet;ammonia-autothermal,Inside the pellet,false",
    "pellet;first-order,Inside the pellet,true"
  })
  void onlyWhatCanSaySomethingIsShown(String command, String title, boolean shown)
      throws IOException {
    assertThat(report(command).findValuesAsText("title").contains(title)).isEqualTo(shown);
  }

  /**
   * The shift's rate in the gas passes zero twice; its mean rate does so once, which is no pole.
   */
  @Test
  void theEffectivenessIsBrokenAtItsPolesAlone() throws IOException {
    JsonNode series = plot(report("run;reformer-tube"), "Effectiveness").get("series");
    assertThat(series.at("/0/y")).noneMatch(JsonNode::isNull);
    JsonNode shift = series.at("/1/y");
    assertThat(shift).filteredOn(JsonNode::isNull).hasSize(2);
    for (int k = 1; k < shift.size(); k++) {
      assertThat(shift.get(k - 1).asDouble() * shift.get(k).asDouble()).isGreaterThan(-1e-5);
    }
  }

  @Test
  void theSummaryHasFewerZonesThanTheJson() {
    List<String> rows =
        thiele("run;reformer-tube")
            .ok()
            .out()
            .lines()
            .dropWhile(line -> !line.startsWith("What controls"))
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .toList();
    assertThat(rows)
        .hasSize(3)
        .allMatch(row -> row.contains("pore diffusion") && row.contains("pores"));
    assertThat(rows.get(1)).contains("0.134 to 0.933 m, 3.95 to 11 m");
    assertThat(rows.get(2)).contains("nearly all along the bed");
    assertThat(thiele("run;reformer-tube;--json").json().get("mechanisms")).hasSize(8);
  }

  @Test
  void aShortZoneStaysIfMuchReactsInIt() {
    assertThat(thiele("run;hot-pellet;--set=target=;--set=bed.length=20 m").ok().out())
        .containsPattern("kinetics and transport +0 to 0\\.");
  }
}
