package org.thiele.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.Variation;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.Inverse;
import org.thiele.engine.study.Variable;
import org.thiele.engine.time.TimeResult;
import org.thiele.output.view.Context;
import org.thiele.output.view.SearchView;
import org.thiele.output.view.TimeRequest;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    description = "Find the value of one input at which a given bed just meets a target.",
    footer = {
      "  thiele solve case.yaml --set 'bed.volume=1 m^3' --vary 'feed.temperature=500 K..700 K'",
      "  thiele solve case.yaml --vary 'bed.wall.temperature=600 K..640 K' \\",
      "    --until 'hot-spot.temperature=660 K'",
      "  thiele solve case.yaml --vary 'bed.length=1 m..8 m' --time '20000 h' \\",
      "    --until 'conversion.A<=90 %%' --until 'time=8000 h'"
    })
final class SolveCommand extends CaseCommand {
  @Option(
      names = "--vary",
      order = 1,
      required = true,
      paramLabel = "path=FROM..TO",
      description = "The input and its bounds.")
  String varied = "";

  /** Its --until is also the goal of the search. */
  @Mixin TransientOptions inTime = new TransientOptions();

  @Mixin TableOptions tableOptions = new TableOptions();
  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Override
  void adaptOptions(CommandSpec command) {
    String text =
        "What is to hold; the default is the case's target at the outlet. With --time, a second"
            + " one with <= or >= ends each run.";
    TransientOptions.reshape(
        command, "--until", option -> option.order(2).paramLabel("result=value").description(text));
  }

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    Variation variation = Variation.parse(varied, file);
    Variable variable = variation.variable();
    Case loaded = Grid.loadWithin(file, List.of(variation));
    Problem sample = loaded.problem();
    Quantity unit = variation.values().first();
    tables.addAll(inTime.tables());
    Condition condition = takeGoal(sample);
    List<CaseInput> inputs = List.of(variation.input());
    StudyRuns runs = new StudyRuns(file, loaded, inputs, inTime, tableOptions.ofSchedule(inTime));
    runs.request().ifPresent(request -> requireTelling(requireNonNull(condition), request));
    RunCounter counter = new RunCounter(console);
    DoubleFunction<Quantity[]> point =
        value -> counter.counted(new Quantity[] {unit.withSi(value)});
    Require.that(
        condition != null
            || (!sample.targets().isEmpty()
                && sample.beds().stream().allMatch(bed -> bed.volume().isPresent())),
        "solve needs a bed of given size and a target. Set them, as with --set 'bed.volume=1 m^3', or give --until.");
    Context context = runs.context(List.of(), console);
    Method method = console.watch().progress.following(loaded.method(), context.units());
    return solve(
        "In the first run of the search",
        () ->
            condition == null
                ? Inverse.meetingTargets(
                    value -> file.problemWith(inputs, point.apply(value)), variable, method)
                : Inverse.find(
                    runs.simulation(values -> point.apply(values[0])),
                    variable,
                    condition.result(),
                    condition.value().si(),
                    method),
        found ->
            SearchView.of(
                    found,
                    Contexts.axis(variation.input(), unit),
                    condition == null ? "the target" : condition.toString(),
                    context)
                .inTime(runs.request()),
        context,
        console);
  }

  /** Takes the goal out of the --until options, and leaves any that ends a transient. */
  private @Nullable Condition takeGoal(Problem sample) {
    boolean timed = inTime.time != null;
    List<Condition> goals = new ArrayList<>();
    for (String text : List.copyOf(inTime.until)) {
      Condition condition = Condition.parse(text, sample, timed, Place.argument("--until", text));
      if (!timed || condition.relation().equals("=")) {
        goals.add(condition);
        inTime.until.remove(text);
      }
    }
    Require.that(
        goals.size() <= 1,
        "solve meets one --until. Keep one; with --time, another with <= or >= may end each run.");
    Require.that(
        !timed || !goals.isEmpty(),
        "with --time, say with = what is to hold at the end, as in --until 'conversion.A=90 %' or"
            + " --until 'time=8000 h'. One with <= or >= only ends each run.");
    return goals.isEmpty() ? null : goals.get(0);
  }

  /** Refuses a goal that whole ranges of the input would meet, or none. */
  private static void requireTelling(Condition goal, TimeRequest request) {
    if (goal.result().timeResult().equals(Optional.of(TimeResult.TIME))) {
      Require.that(
          request.until().isPresent(),
          "every run lasts the whole --time. Say what ends one, as with --until 'conversion.A<=90 %'.");
      Require.that(
          goal.value().si() > 0 && goal.value().si() < request.duration() * (1 - 1e-4),
          goal
              + " does not lie inside the run. Give a time above 0, and a longer --time than that.");
    }
    Require.that(
        request.until().filter(end -> end.axis().path().equals(goal.result().toString())).isEmpty(),
        goal.result()
            + " both ends each run and is the goal. Leave out the --until with <= or >=, or make"
            + " the goal a time, as in --until 'time=8000 h'.");
  }
}
