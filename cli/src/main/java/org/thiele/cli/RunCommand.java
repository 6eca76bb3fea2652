package org.thiele.cli;

import java.util.List;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.engine.Reactor;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.output.view.Context;
import org.thiele.output.view.RunView;
import org.thiele.pellet.error.InvalidProblemException;
import picocli.CommandLine.Command;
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

  @Override
  int run(CaseFile file, Console console) {
    Case loaded = file.load();
    List<Solution> states = Reactor.attempt(loaded.problem(), loaded.method()).steadyStates();
    if (state < 0 || state > states.size()) {
      throw new InvalidProblemException(
          "there is no steady state " + state + "; the reactor has " + states.size() + ".");
    }
    Solution shown =
        state > 0
            ? states.get(state - 1)
            : states.stream()
                .filter(one -> one.status() == Status.OK)
                .findFirst()
                .orElse(states.get(0));
    Context context = Contexts.of(loaded, console);
    return show(new RunView(shown, context), context, console);
  }
}
