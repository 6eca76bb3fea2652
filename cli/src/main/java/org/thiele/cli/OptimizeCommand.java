package org.thiele.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.Variation;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.Constraint;
import org.thiele.engine.study.Optimization;
import org.thiele.engine.study.Optimum;
import org.thiele.engine.study.Simulation;
import org.thiele.engine.study.Variable;
import org.thiele.engine.time.TimeResult;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.output.view.SearchView;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the best values of some inputs, within bounds and constraints.",
    footer = {
      "  thiele optimize case.yaml --vary 'pellet.diameter=1 mm..8 mm' \\",
      "    --minimize bed.catalyst-mass --subject-to 'pressure-drop<=0.3 bar'",
      "  thiele optimize case.yaml --vary 'bed.wall.temperature=500 K..540 K' --time '2 years' \\",
      "    --until 'conversion.A<=90 %%' --maximize time"
    })
final class OptimizeCommand extends CaseCommand {
  @Option(
      names = "--vary",
      order = 1,
      required = true,
      paramLabel = "path=FROM..TO",
      description = "An input and its bounds.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--maximize",
      order = 2,
      paramLabel = "RESULT",
      description = "A result path, such as outlet.flows.B.")
  @Nullable String maximized;

  @Option(
      names = "--minimize",
      order = 3,
      paramLabel = "RESULT",
      description = "A result path, such as bed.catalyst-mass.")
  @Nullable String minimized;

  @Option(
      names = "--subject-to",
      order = 4,
      paramLabel = "LIMIT",
      description = "A result, <= or >=, and a value.")
  List<String> limits = new ArrayList<>();

  @Mixin TransientOptions inTime = new TransientOptions();
  @Mixin TableOptions tableOptions = new TableOptions();
  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    Require.that(
        (maximized == null) != (minimized == null), "give one of --maximize and --minimize.");
    List<Variation> variations = varied.stream().map(text -> Variation.parse(text, file)).toList();
    List<Variable> variables = variations.stream().map(Variation::variable).toList();
    List<CaseInput> inputs = variations.stream().map(Variation::input).toList();
    Grid.requireDistinct(inputs);
    Case loaded = Grid.loadWithin(file, variations);
    tables.addAll(inTime.tables());
    StudyRuns runs = new StudyRuns(file, loaded, inputs, inTime, tableOptions.ofSchedule(inTime));
    String goal = requireNonNull(maximized != null ? maximized : minimized);
    ResultPath objective =
        ResultPath.parse(
            goal,
            loaded.problem(),
            runs.isInTime(),
            Place.argument(maximized != null ? "--maximize" : "--minimize", goal));
    Require.that(
        !objective.timeResult().equals(Optional.of(TimeResult.TIME)) || !inTime.until.isEmpty(),
        "every run lasts the whole --time. Say what ends one, as with --until 'conversion.A<=90 %'.");
    List<Condition> conditions =
        limits.stream().map(text -> runs.condition("--subject-to", text)).toList();
    List<Constraint> constraints = conditions.stream().map(Condition::constraint).toList();
    RunCounter counter = new RunCounter(console);
    Simulation simulation =
        runs.simulation(
            values ->
                counter.counted(
                    IntStream.range(0, values.length)
                        .mapToObj(k -> variations.get(k).values().first().withSi(values[k]))
                        .toArray(Quantity[]::new)));
    Context context = runs.context(List.of(), console);
    Method method = console.watch().progress.following(loaded.method(), context.units());
    return solve(
        "In the first run of the search",
        () ->
            maximized != null
                ? Optimization.maximize(simulation, variables, objective, constraints, method)
                : Optimization.minimize(simulation, variables, objective, constraints, method),
        optimum -> view(optimum, variations, objective, conditions, context).inTime(runs.request()),
        context,
        console);
  }

  private static SearchView view(
      Optimum optimum,
      List<Variation> variations,
      ResultPath objective,
      List<Condition> conditions,
      Context context) {
    Optional<Solution> there = optimum.outcome().throughTheBed();
    Stream.concat(Stream.of(objective), conditions.stream().map(Condition::result))
        .forEach(
            result ->
                Require.that(
                    there
                        .filter(solution -> Double.isNaN(result.applyAsDouble(solution)))
                        .isEmpty(),
                    "the case lacks the data for "
                        + result
                        + (there.filter(run -> run.problem().beds().get(0).isByMass()).isPresent()
                                && result.siUnit().label().equals("m^3")
                            ? ": its bed has no density, and so no volume. Use bed.catalyst-mass."
                            : ": a radius, a density, an enthalpy or a target.")));
    double best = there.map(objective::applyAsDouble).orElse(Double.NaN);
    String si = objective.siUnit().label();
    return SearchView.of(
        optimum,
        variations.stream().map(one -> Contexts.axis(one.input(), one.values().first())).toList(),
        new Axis(
            objective.toString(), si, context.units().forResult(objective.toString(), si, best)),
        best,
        conditions.stream().map(Condition::constraint).toList(),
        conditions.stream()
            .map(condition -> Contexts.axis(condition.result(), condition.value().unit()))
            .toList(),
        context);
  }
}
