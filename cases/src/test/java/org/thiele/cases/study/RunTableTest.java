package org.thiele.cases.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.Examples;
import org.thiele.cases.message.InputException;
import org.thiele.cases.units.Quantity;

class RunTableTest {
  @TempDir Path folder;

  private RunTable read(String text) throws IOException {
    return RunTable.read(
        Files.writeString(folder.resolve("runs.csv"), text.replace("~", "\n").replace("→", "\t")),
        Examples.open("second-order"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "feed.temperature [K],conversion.A~550.5,0.125~600,0.5",
        "sep=;~Runs of May;~;~feed.temperature [K];conversion.A~550,5;0,125~;~600;0,5~",
        "\ufeffFeed.Temperature (°C)→conversion.A [%]→~277,35→12,5→~326,85→50→",
        "run,\"feed.temperature\",conversion.A~,K,-~1,\"550,5\",0.125~2,600,0.5~3,,~Measured by hand",
        "feed.temperature, conversion.A~550.5 K, 12.5 %~600 K, 50 %"
      })
  void readsATableHoweverItWasSaved(String text) throws IOException {
    List<RunTable.Run> runs =
        read(text).runs().stream().filter(run -> !run.measurements().isEmpty()).toList();
    assertThat(
            runs.stream()
                .flatMap(run -> Stream.of(run.settings().get(0), run.measurements().get(0).value()))
                .mapToDouble(Quantity::si)
                .toArray())
        .containsExactly(new double[] {550.5, 0.125, 600, 0.5}, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "feed.temperature [K],conversion.A~550,5,0,125|2|decimal commas",
            "feed.temperature,conversion.A~550,0.1|2|needs a unit",
            "feed.temperature [K],conversion.A~550,0.1~560,lost|3|expected a number",
            "feed.temperature [K],conversion.A~550,12|2|far over 1",
        "feed.temperature [K],conversoin.A~550,0.1|1|Did you mean 'conversion.A'",
            "feed.temperature [K];conversion.A~1.050;0,1|2|ambiguous", "T,X~550,0.1|1|no row",
            "feed.temperature [K],conversion.A~\"550,0.1|2|quote"
      })
  void placesAndExplainsAFault(String text, int line, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.faults().get(0).toString()).contains("runs.csv:" + line + ":", words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1 mm..0.3 cm:3", "1..3 mm:3", "1, 2, 3 mm", "1,0 mm; 2 mm; 0,3 cm"})
  void readsRangesAndLists(String text) {
    Values values =
        Variation.parse("pellet.radius=" + text, Examples.open("second-order")).values();
    assertThat(values.count()).isEqualTo(3);
    assertThat(values.get(1).si()).isCloseTo(2e-3, within(1e-15));
    assertThat(
            Variation.parse("kinetics.define.k=1..100:3:log", Examples.open("second-order"))
                .values()
                .get(1)
                .si())
        .isEqualTo(10);
  }
}
