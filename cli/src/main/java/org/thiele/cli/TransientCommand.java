package org.thiele.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.Times;
import org.thiele.cases.study.TransientCase;
import org.thiele.cases.study.Variation;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Transient;
import org.thiele.output.view.Context;
import org.thiele.output.view.TimeRequest;
import org.thiele.output.view.TransientView;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Follow the bed through time: catalyst life, start-up and upsets.",
    footer = {
      "  thiele transient case.yaml --time '2 years' --until 'conversion.A<=90 %%'",
      "  thiele transient case.yaml --time '8000 h' --hold 'conversion.A=90 %%' \\",
      "    --vary 'bed.wall.temperature=500 K..560 K'",
      "  thiele transient case.yaml --time '5 min' --from 'feed.temperature=500 K' --open",
      "  thiele transient case.yaml --time '5 min' --from-temperature '20 degC' --schedule feed.csv"
    })
final class TransientCommand extends CaseCommand {
  @Mixin TransientOptions inTime = new TransientOptions();

  @Option(
      names = "--at",
      order = 21,
      paramLabel = "TIMES",
      description = "The times to report: A, B, C or FROM..TO:COUNT. The default is every tenth.")
  @Nullable String at;

  @Option(
      names = "--hold",
      order = 26,
      paramLabel = "result=value",
      description = "Keep this result by moving the input of --vary, and end at its bound.")
  @Nullable String hold;

  @Option(
      names = "--vary",
      order = 27,
      paramLabel = "path=FROM..TO",
      description = "The input that --hold moves, and its bounds.")
  List<String> varied = new ArrayList<>();

  @Mixin TableOptions tableOptions = new TableOptions();
  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    requirePartners();
    tables.addAll(inTime.tables());
    Quantity duration = inTime.duration();
    Case loaded = file.load();
    TransientCase asked =
        holding(
            inTime.read(file, loaded.problem(), List.of(), tableOptions.layout()),
            file,
            loaded.problem());
    Context context = Contexts.of(loaded, asked.warnings(), console);
    Transient whole = asked.lasting(duration.si());
    Transient reported =
        at == null
            ? whole
            : whole.reportingAt(Times.within(at, duration, Place.argument("--at", at)));
    TimeRequest request =
        Contexts.request(
            asked,
            duration,
            Optional.ofNullable(at)
                .map(
                    times ->
                        Times.finestUnit(times, Place.argument("--at", times))
                            .orElse(duration.unit())));
    Progress progress = console.watch().progress;
    Transient run = progress.following(reported, request.timeUnit());
    return solve(
        "At the start",
        () -> Reactor.follow(run, loaded.method()),
        history -> {
          progress.stage(() -> "describing the reported times");
          return new TransientView(history, request, context);
        },
        context,
        console);
  }

  private void requirePartners() {
    Require.that(
        hold == null || !varied.isEmpty(),
        "--hold needs an input to move. Add one, as with --vary 'feed.temperature=500 K..600 K'.");
    Require.that(
        hold != null || varied.isEmpty(),
        "--vary names the input that --hold moves. Add --hold 'RESULT=VALUE', or compare runs with 'thiele sweep'.");
    Require.that(varied.size() <= 1, "--hold moves one input. Keep one --vary.");
    Require.that(
        inTime.schedule != null || tableOptions.given().isEmpty(),
        "--column and --sheet describe a table. Give one with --schedule.");
  }

  private TransientCase holding(TransientCase asked, CaseFile file, Problem problem) {
    if (hold == null) {
      return asked;
    }
    Place place = Place.argument("--hold", hold);
    Condition condition = Condition.parse(hold, problem, place);
    if (!condition.relation().equals("=")) {
      throw new InputException(
          place, "a result is held at one value", "Write = here. To end at a limit, use --until.");
    }
    return asked.holding(condition, Variation.parse(varied.get(0), file));
  }
}
