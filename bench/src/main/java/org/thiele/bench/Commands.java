package org.thiele.bench;

import java.util.ArrayList;
import java.util.List;

/** Times a command with its report as a whole process, in a heap of 256 MB. */
final class Commands {
  private static final int ROUNDS = 7;

  private Commands() {}

  static void run() {
    List<String> names = new ArrayList<>(Cases.NETWORKS);
    names.addAll(List.of("catalytic-converter", "reformer-radial"));
    for (String name : names) {
      time(name, "run cases/examples/" + name + ".yaml", ROUNDS);
    }
  }

  static void time(String name, String arguments, int rounds) {
    String command =
        "THIELE_OPTS=-Xmx256m ./thiele " + arguments + " --out bench/target/report 2>&1";
    double[] seconds = Timing.inTurns(1, rounds, () -> Timing.output("sh", "-c", command))[0];
    Report.print("%-20s %.2f s as a whole process", name, Timing.median(seconds));
  }
}
