package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class OpenerTest {
  @Test
  void warnsOfAProgramThatIsMissingOrFails() {
    assertThat(new Opener("no-such-opener").open("report.html").orElseThrow())
        .contains("cannot be run", "Open report.html yourself");
    assertThat(new Opener("false").open("report.html").orElseThrow())
        .contains("ended with status 1", "Open report.html yourself");
  }

  @Test
  void isSilentAboutOneThatWorksOrStaysOpen() {
    assertThat(new Opener("true").open("report.html")).isEmpty();
    assertThat(new Opener("sleep").open("3")).isEmpty();
  }
}
