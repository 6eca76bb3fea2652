package org.thiele.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Times this build beside the jar of a release. They take short turns, and the median of the ratios
 * counts, so that a machine's changes of pace touch both alike.
 */
final class Beside {
  private static final int ROUNDS = 31;

  /** Fewer for the cases that take a release a second. */
  private static final int SLOW_ROUNDS = 7;

  private Beside() {}

  static void run(String jar, List<String> chosen) throws IOException {
    List<String> names = new ArrayList<>(Cases.NETWORKS);
    names.addAll(List.of("second-order", "catalytic-converter", "reactions-20", "reactions-50"));
    for (String name : chosen.isEmpty() ? names : chosen) {
      String own = System.getProperty("java.class.path");
      boolean isNetwork = Cases.NETWORKS.contains(name) || name.startsWith("reactions");
      try (Contender before = new Contender(jar, name, "collocation");
          Contender full = new Contender(own, name, "collocation");
          Contender fast = new Contender(own, name, "rational")) {
        compare(name, "collocation", before, "collocation", full);
        compare(name, "collocation", before, "rational", fast);
        if (!isNetwork) {
          try (Contender fastBefore = new Contender(jar, name, "rational")) {
            compare(name, "rational", fastBefore, "rational", fast);
          }
        }
      }
    }
  }

  private static void compare(
      String name, String oldModel, Contender old, String model, Contender own) throws IOException {
    double[] before = new double[name.equals("reactions-50") ? SLOW_ROUNDS : ROUNDS];
    double[] now = new double[before.length];
    for (int round = 0; round < before.length; round++) {
      before[round] = old.turn();
      now[round] = own.turn();
    }
    Report.print(
        "%-20s %-11s %8.3f ms, %5.2f times as fast as the release's %s (%.3f ms)",
        name,
        model,
        1e3 * Timing.median(now),
        Timing.medianRatio(before, now),
        oldModel,
        1e3 * Timing.median(before));
  }
}
