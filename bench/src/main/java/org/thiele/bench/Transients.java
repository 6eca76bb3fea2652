package org.thiele.bench;

import java.util.List;
import org.thiele.cases.Examples;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Transient;

/** Times transients beside a steady run of the same case, and each example as a whole process. */
final class Transients {
  private static final double WARM_UP_SECONDS = 6;
  private static final double TURN_SECONDS = 0.1;
  private static final int ROUNDS = 21;
  private static final int PROCESSES = 5;

  /** Each example, with the options that its heading suggests. */
  private static final List<String> COMMANDS =
      List.of(
          "sintering.yaml --time '4000 h'",
          "poisoning.yaml --time '200 h'",
          "wrong-way.yaml --time '400 s' --from 'feed.temperature=500 K'",
          "cold-start.yaml --time '120 s' --from-temperature '300 K'",
          "methanol-ageing.yaml --time '8000 h' --hold 'outlet.flows.CH3OH=0.03 mol/s'"
              + " --vary 'bed.wall.temperature=490 K..520 K'");

  private Transients() {}

  static void run() {
    warm("sintering", Transient.of(Cases.named("sintering"), 4000 * 3600));
    Problem before = Examples.open("wrong-way").with("feed.temperature", "500 K").load().problem();
    warm("wrong-way", Transient.of(Cases.named("wrong-way"), 400).startingFrom(before));
    for (String command : COMMANDS) {
      Commands.time(
          command.substring(0, command.indexOf('.')),
          "transient cases/examples/" + command,
          PROCESSES);
    }
  }

  private static void warm(String name, Transient run) {
    Runnable follow = () -> Reactor.follow(run);
    Contender.secondsOf(follow, WARM_UP_SECONDS);
    Contender.secondsOf(run.problem(), WARM_UP_SECONDS / 2);
    double[] inTime = new double[ROUNDS];
    double[] steady = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      inTime[round] = Contender.secondsOf(follow, TURN_SECONDS);
      steady[round] = Contender.secondsOf(run.problem(), TURN_SECONDS);
    }
    Report.print(
        "%-20s %8.1f ms, %5.0f steady runs",
        name, 1e3 * Timing.median(inTime), Timing.medianRatio(inTime, steady));
  }
}
