package org.thiele.bench;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;

/**
 * One case and pellet model in a Java process of its own, which solves it for a moment whenever it
 * is asked to. It uses only what the first release had, so that it runs on any.
 */
public final class Contender implements AutoCloseable {
  private static final double WARM_UP_SECONDS = 6;
  private static final double TURN_SECONDS = 0.05;

  private final Process process;
  private final BufferedReader answers;

  /** Returns once it is warm. */
  Contender(String classPath, String name, String model) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:FreqInlineSize=100",
                "-Xmx256m",
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                "-Dslf4j.internal.verbosity=WARN",
                "-cp",
                "bench/target/classes" + File.pathSeparator + classPath,
                Contender.class.getName(),
                name,
                model)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = process.inputReader(StandardCharsets.UTF_8);
    turn();
  }

  /** The seconds of one solve, now. */
  double turn() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    return Double.parseDouble(requireNonNull(answers.readLine(), "a contender has failed"));
  }

  @Override
  public void close() {
    process.destroy();
  }

  public static void main(String[] args) throws IOException {
    Problem problem = Cases.named(args[0]).withModel(PelletModel.named(args[1]).orElseThrow());
    secondsOf(problem, WARM_UP_SECONDS);
    while (System.in.read() >= 0) {
      System.out.println(secondsOf(problem, TURN_SECONDS));
    }
  }

  static double secondsOf(Problem problem, double atLeast) {
    return secondsOf(() -> Reactor.solve(problem), atLeast);
  }

  static double secondsOf(Runnable work, double atLeast) {
    long start = System.nanoTime();
    int count = 0;
    do {
      work.run();
      count++;
    } while (System.nanoTime() - start < 1e9 * atLeast);
    return (double) (System.nanoTime() - start) / 1e9 / count;
  }
}
