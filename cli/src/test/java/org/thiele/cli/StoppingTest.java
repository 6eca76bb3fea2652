package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thiele.cli.Invocation.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiele.engine.problem.Method;
import org.thiele.output.format.DisplayUnits;
import org.thiele.pellet.PelletModel;

/** Progress, time limits and Ctrl-C. A limit of a nanosecond has always run out. */
class StoppingTest {
  @TempDir Path out;

  static Stream<String> commands() {
    return Stream.of(
        "run @second-order",
        "run @ammonia-autothermal --state 3",
        "compare @second-order",
        "pellet @second-order",
        "eta --shape slab --rate C^2 --modulus 3",
        "eta --shape slab --rate C^2 --modulus 1..3",
        "eta --shape slab --rate C^2 --modulus 1..3:500 --model rational",
        "diagnose @second-order",
        "transient @sintering --time 4000h",
        "solve @second-order --set bed.volume=200L --vary pellet.radius=1..5mm",
        "optimize @second-order --vary pellet.radius=1..5mm --minimize bed.volume",
        "fit @disguised-kinetics @disguised-kinetics.csv --estimate kinetics.define.A");
  }

  private String[] args(String command) {
    return Stream.concat(
            Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? example(word.substring(1)) : word),
            Stream.of("--json", "--out", out.toString()))
        .toArray(String[]::new);
  }

  private void assertStopped(Invocation run, int status, String cause) {
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.json().at("/status").asText()).isEqualTo("failed");
    assertThat(run.json().at("/stopped").asText()).isEqualTo(cause);
    assertThat(run.err()).contains("did not finish");
    assertThat(out.resolve("summary.json")).content().contains(cause);
    assertThat(out.resolve("report.html")).content().contains("did not finish");
    assertThat(Thread.interrupted()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandReportsAtItsTimeLimit(String command) {
    assertStopped(Invocation.of(args(command + " --time-limit 1e-9s")), 3, "time-limit");
  }

  @Test
  void aStoppedRunHasTheMarchSoFarAndItsProfile() throws IOException {
    Invocation run = Invocation.of(args("run @second-order --model rational --time-limit 1e-9s"));
    assertThat(run.json().at("/conversion/A").asDouble()).isStrictlyBetween(0.0, 0.75);
    assertThat(Files.readAllLines(out.resolve("profile.csv"))).hasSizeGreaterThan(10);
  }

  @Test
  void aStoppedCurveHasItsPointsSoFar() {
    String eta = "eta --shape slab --rate C^2 --modulus 1..3:500 --model rational";
    JsonNode whole = Invocation.of(args(eta)).ok().json().at("/curve");
    JsonNode part = Invocation.of(args(eta + " --time-limit 1e-9s")).json().at("/curve");
    assertThat(whole).hasSize(500);
    assertThat(part).hasSize(50);
    assertThat(part.get(49)).isEqualTo(whole.get(49));
  }

  @Test
  void compareGivesEachModelItsTurnAfterOneRanOut() {
    JsonNode json = Invocation.of(args("compare @second-order --time-limit 1e-9s")).json();
    assertThat(json.at("/models").size() + json.at("/not-applicable").size())
        .isEqualTo(PelletModel.values().length);
    assertThat(json.at("/models/rational/agrees").asBoolean(true)).isFalse();
  }

  @Test
  void aLimitThatIsNotReachedChangesNothing() {
    assertThat(Invocation.of(args("run @second-order --time-limit 1h")).ok())
        .isEqualTo(Invocation.of(args("run @second-order")));
  }

  @Test
  void anInterruptedSweepReportsItsRowsAndResumes() throws IOException {
    String[] args = args("sweep @second-order --vary pellet.radius=1..5mm:300 --threads 1");
    StringWriter printed =
        new StringWriter() {
          @Override
          public void write(char[] text, int offset, int length) {
            if (getBuffer().length() == 0) {
              Thread.currentThread().interrupt();
            }
            super.write(text, offset, length);
          }
        };
    StringWriter said = new StringWriter();
    int status = Main.run(args, new PrintWriter(printed), new PrintWriter(said));
    Invocation stopped = new Invocation(status, printed.toString(), said.toString());
    assertStopped(stopped, 130, "interrupt");
    int rows = stopped.json().at("/points").size();
    assertThat(rows).isBetween(1, 299);
    assertThat(Files.readAllLines(out.resolve("sweep.csv"))).hasSize(rows + 1);

    Invocation resumed = Invocation.of(args).ok();
    assertThat(resumed.err()).contains("Resuming: " + rows + " of 300");
    assertThat(resumed.json().at("/statuses/ok").asInt()).isEqualTo(300);
  }

  private static Watch unseenWatch() {
    return new Watch(new Progress(new PrintWriter(new StringWriter()), false, Duration.ZERO));
  }

  private static String untilInterrupted() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "so far";
  }

  @Test
  void ctrlCEndsTheSolvingAndLeavesTheThreadFitToWrite() {
    try (Watch watch = unseenWatch()) {
      assertThat(watch.solve(StoppingTest::untilInterrupted, watch::interrupt)).isEqualTo("so far");
      assertThat(watch.finish()).isEqualTo(Stop.INTERRUPT);
      assertThat(Thread.interrupted()).isFalse();
    }
  }

  @Test
  void aChoreThatFailsEndsTheCommandOnItsOwnThread() {
    RuntimeException full = new IllegalStateException("no space");
    Runnable chore =
        () -> {
          throw full;
        };
    try (Watch watch = unseenWatch()) {
      assertThatThrownBy(() -> watch.solve(StoppingTest::untilInterrupted, chore)).isSameAs(full);
      assertThat(Thread.interrupted()).isFalse();
    }
  }

  @Test
  void progressShowsOnlyOnATerminalAfterItsDelayAndIsWipedAway() {
    StringWriter screen = new StringWriter();
    new Progress(new PrintWriter(screen), false, Duration.ZERO).draw();
    new Progress(new PrintWriter(screen), true, Duration.ofDays(1)).draw();
    assertThat(screen.toString()).isEmpty();

    Progress progress = new Progress(new PrintWriter(screen), true, Duration.ZERO);
    progress.stage(() -> "marching");
    progress.following(Method.DEFAULT, DisplayUnits.SI).progress().accept(2.5);
    progress.draw();
    progress.clear();
    assertThat(screen.toString()).matches("\r\\d+ s: marching, at 2.5 m\\^3\r\r +\r");
  }
}
