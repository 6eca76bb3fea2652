package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.CaseFile;
import org.thiele.cases.Examples;

class LaboratoryTablesTest {
  @TempDir Path folder;
  private String table;

  @BeforeEach
  void writeTheTable() throws IOException {
    table =
        Files.writeString(
                folder.resolve("runs.csv"), "T (K),oven (K),X (%)\n550,555,40\n560,565,50")
            .toString();
  }

  private Invocation fit(String estimate) {
    return Invocation.of(
        "fit",
        example("disguised-kinetics"),
        table,
        "--json",
        "--column=T=feed.temperature",
        "--column=oven=",
        "--column=X=conversion.A",
        "--estimate=" + estimate);
  }

  @ParameterizedTest
  @CsvSource({"1..2 mg,2e-6,upper", "..2 mg,2e-6,upper", "20 g..,0.02,lower"})
  void aFitSaysThatItEndedAtABound(String bounds, double kilograms, String side) {
    Invocation fit = fit("bed.catalyst-mass=" + bounds).ok();
    fit.assertHas("/estimates/bed.catalyst-mass/value", kilograms, 1e-12);
    assertThat(fit.json().at("/estimates/bed.catalyst-mass/bound").asText()).isEqualTo(side);
    assertThat(fit.err()).contains(side + " bound", "the search starts from");
  }

  @ParameterizedTest
  @CsvSource({"3 g,expected bounds", "1..2 g:5,no count", "2..1 g,under the second", "1..2,unit"})
  void badBoundsAreRefused(String bounds, String words) {
    Invocation fit = fit("bed.catalyst-mass=" + bounds);
    assertThat(fit.status()).isEqualTo(2);
    assertThat(fit.err()).contains("--estimate", words);
  }

  private Invocation sweep(String... more) {
    return Invocation.of(
        Stream.concat(Stream.of("sweep", example("disguised-kinetics")), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void aSweepsFingerprintCoversItsColumnsAndSheet() throws IOException {
    SweepCommand first = new SweepCommand();
    SweepCommand second = new SweepCommand();
    CaseFile file = Examples.open("disguised-kinetics");
    first.tableOptions.columns.add("T=feed.temperature");
    second.tableOptions.columns.add("oven=feed.temperature");
    String mark = first.fingerprint(file);
    assertThat(second.fingerprint(file)).isNotEqualTo(mark);
    first.tableOptions.sheet = "May";
    assertThat(first.fingerprint(file)).isNotEqualTo(mark);
  }

  @Test
  void aSweepTakesTheUsersHeadingsOnlyWithATable() {
    sweep("--json", "--table", table, "--column=oven=feed.temperature")
        .ok()
        .assertHas("/points/1/outlet/temperature", 565, 1e-12);
    assertThat(sweep("--vary=feed.temperature=500, 510 K", "--sheet=May").err())
        .contains("Give one with --table");
  }
}
