package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.SummariesTest.thiele;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.Examples;

/** A run says so if its result rests on which state its first pellets are in. */
class PelletStartTest {
  private static final String WARNING = "also have an ignited steady state";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "run;weisz-hicks,true",
    "run;weisz-hicks;--model=rational,true",
    "run;weisz-hicks;--set=pellet.start=ignited,false",
    "run;weisz-hicks;--set=pellet.start=extinguished,false",
    "run;weisz-hicks;--model=ideal,false",
    "run;weisz-hicks;--set=pellet.radius=0.5 mm,false",
    "run;weisz-hicks;--set=pellet.radius=4 mm,false",
    "run;catalytic-converter,false",
    "run;reformer-tube,false",
    "run;hot-pellet,false"
  })
  void warnsOnlyOfAChoiceThatIsOpen(String command, boolean warns) {
    Invocation run = thiele(command + ";--json").ok();
    assertThat(run.err().contains(WARNING)).isEqualTo(warns);
    assertThat(run.json().get("warnings").toString().contains("Set pellet.start")).isEqualTo(warns);
  }

  @Test
  void aLaterBedIsJudgedAtItsOwnInletAndByItsOwnKey() throws IOException {
    String beds =
        """
        beds:
          - {porosity: 0.4, energy: isothermal, pressure-drop: none, volume: 1 L, inlet-temperature: 400 K}
          - {porosity: 0.4, energy: isothermal, pressure-drop: none, inlet-temperature: 500 K}

        """;
    String file =
        Files.writeString(
                folder.resolve("two.yaml"),
                Examples.text("weisz-hicks").replaceFirst("(?s)\nbed:.*?\n\n", "\n" + beds))
            .toString();
    assertThat(Invocation.of("run", file).ok().err())
        .containsOnlyOnce(WARNING)
        .contains("inlet of bed 2", "Set beds.1.pellet.start");
    assertThat(Invocation.of("run", file, "--set=beds.1.pellet.start=ignited").ok().err())
        .doesNotContain(WARNING);
  }
}
