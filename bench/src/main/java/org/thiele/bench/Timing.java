package org.thiele.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Times whole commands. Rivals take turns, so that a machine's drift touches all alike. */
final class Timing {
  private Timing() {}

  /** The seconds of each rival in each round, after some rounds to warm up. */
  static double[][] inTurns(int warmUp, int rounds, Runnable... rivals) {
    double[][] seconds = new double[rivals.length][rounds];
    for (int round = -warmUp; round < rounds; round++) {
      for (int k = 0; k < rivals.length; k++) {
        long start = System.nanoTime();
        rivals[k].run();
        seconds[k][Math.max(0, round)] = (double) (System.nanoTime() - start) / 1e9;
      }
    }
    return seconds;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static double medianRatio(double[] above, double[] below) {
    return median(IntStream.range(0, above.length).mapToDouble(k -> above[k] / below[k]).toArray());
  }

  /** Runs a program to its end, and returns what it printed. */
  static String output(String... command) {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
      // Settings that hold OpenBLAS to an older processor would slow the baseline.
      builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
      Process process = builder.start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
