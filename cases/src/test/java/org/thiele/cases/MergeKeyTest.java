package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.message.InputException;

class MergeKeyTest {
  private static final String CASE =
      """
      format: 1  # a comment
      species: {A: {}, B: {}}
      kinetics:
        units: {rate: mol/(m^3*s), concentration: mol/m^3}
        basis: bed
        reactions: [{equation: A -> B, rate: 0.01 * c(A)}]
      pellet: {model: ideal}
      feed: {temperature: 500 K, pressure: 1 bar, flows: {A: 1 mol/s}}
      beds:
        - &a {volume: 1 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
        - &b {<<: *a, volume: 2 m^3}
        - LAST
      """;

  private static CaseFile parse(String text) {
    return CaseFile.parse(text, "case.yaml", Path.of(""));
  }

  private static CaseFile ending(String last) {
    return parse(CASE.replace("LAST", last));
  }

  private static List<String> values(CaseFile file) {
    return file.load().values().stream().map(value -> value.path() + "=" + value.si()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{<<: *b}|2",
        "{<<: *a, volume: 3 m^3}|3",
        "{volume: 3 m^3, <<: *a}|3",
        "{<<: [*a, *b]}|1",
        "{<<: [*b, *a]}|2",
        "{<<: [{volume: 4 m^3}, *a]}|4"
      })
  void ownKeysWinAndThenTheEarlierSource(String last, double volume) {
    assertThat(values(ending(last))).contains("beds.2.volume=" + volume, "beds.2.porosity=0.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{<<: a}|takes a section",
        "{<<: [*a, 5]}|takes a section",
        "{<<: *a, <<: *b}|given twice",
        "&c {<<: *c}|no such anchor",
        "{\"<<\": *a}|unknown key"
      })
  void refusesWhatIsNoMerge(String last, String words) {
    assertThatThrownBy(() -> ending(last).load())
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.faults().toString()).contains("case.yaml:12:", words));
  }

  @Test
  void mergedValuesCountTowardTheLimit() {
    String bomb =
        IntStream.range(1, 40)
            .mapToObj(k -> "a%d: &a%d {x: {<<: *a%d}, y: {<<: *a%3$d}}".formatted(k, k, k - 1))
            .collect(Collectors.joining("\n", "a0: &a0 {x: 1}\n", ""));
    assertThatThrownBy(() -> parse(bomb)).hasMessageContaining("past the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "beds.0.porosity, 0.5, false",
    "beds.1.porosity, 0.5, false",
    "beds.1.volume, 5 m^3, false",
    "beds.2.volume, 5 m^3, false",
    "beds.0.volume, 5 m^3, true",
    "beds.0.porosity beds.1.porosity beds.2.porosity, 0.45, true"
  })
  void aSavedCaseHasJustTheChangesMade(String paths, String value, boolean commentStays) {
    CaseFile changed = ending("*b");
    for (String path : paths.split(" ", -1)) {
      changed = changed.with(path, value);
    }
    assertThat(values(parse(changed.text())))
        .isEqualTo(values(changed))
        .isNotEqualTo(values(ending("*b")));
    assertThat(changed.text().contains("# a comment")).isEqualTo(commentStays);
  }
}
