package org.thiele.cli;

import java.util.List;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.output.view.Context;
import org.thiele.output.view.RunView;
import org.thiele.pellet.error.InvalidProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "March the bed, or size it to its target.",
    footer = {
      "  thiele run case.yaml",
      "  thiele run case.yaml --model rational --set 'feed.temperature=600 K'",
      "  thiele run case.yaml --out results --open"
    })
final class RunCommand extends CaseCommand {
  @Option(
      names = "--state",
      order = 1,
      paramLabel = "N",
      description = "Of several steady states, show this one; 1 is the coldest.")
  int state;

  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    Case loaded = file.load();
    Context context = Contexts.of(loaded, console);
    Progress progress = console.watch().progress;
    progress.stage(() -> "marching");
    Method method = progress.following(loaded.method(), context.units());
    return solve(
        "In the bed",
        () -> chosen(Reactor.attempt(loaded.problem(), method).steadyStates()),
        shown -> {
          progress.stage(() -> "describing the pellets");
          return new RunView(shown, context).checkingPelletStarts();
        },
        context,
        console);
  }

  private Solution chosen(List<Solution> states) {
    // A run that was cut short says nothing of how many states there are.
    boolean unfinished =
        Watch.isStopping() || states.stream().allMatch(one -> one.status() == Status.FAILED);
    if (state < 0 || (state > states.size() && !unfinished)) {
      throw new InvalidProblemException(
          "there is no steady state " + state + "; the reactor has " + states.size() + ".");
    }
    return state > 0
        ? states.get(Math.min(state, states.size()) - 1)
        : states.stream()
            .filter(one -> one.status() == Status.OK)
            .findFirst()
            .orElse(states.get(0));
  }
}
