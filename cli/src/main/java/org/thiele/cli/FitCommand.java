package org.thiele.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.InputException;
import org.thiele.cases.study.Estimated;
import org.thiele.cases.study.RunTable;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.Experiment;
import org.thiele.engine.study.Fit;
import org.thiele.engine.study.FitResult;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.output.view.FitView;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Fit numbers of a case to laboratory runs, through the whole reactor and pellet model.",
    footer = {
      "  thiele fit case.yaml runs.csv --estimate kinetics.define.A --estimate kinetics.define.E \\",
      "    --out results",
      "  thiele fit case.yaml lab.xlsx --sheet Runs --column 'T=feed.temperature' \\",
      "    --column 'X=conversion.A' --estimate 'kinetics.define.order=0..2'"
    })
final class FitCommand extends CaseCommand {
  /** Runs times parameters, each of which costs some tens of solves. */
  private static final int MAX_WORK = 100_000;

  @Parameters(
      index = "1",
      paramLabel = "DATA",
      description =
          "A CSV or .xlsx table: case paths head what was set, result paths what was measured.")
  Path data = Path.of("");

  @Option(
      names = "--estimate",
      order = 1,
      required = true,
      paramLabel = "path[=FROM..TO]",
      description =
          "A number to fit, and its bounds if it has any; the case's value is where the search starts.")
  List<String> estimated = new ArrayList<>();

  @Option(
      names = "--uncertainty",
      order = 2,
      paramLabel = "result=value",
      description = "Divide a result's residuals by this.")
  List<String> uncertainties = new ArrayList<>();

  @Option(
      names = "--relative",
      order = 3,
      description = "Divide the other residuals by their measured values.")
  boolean relative;

  @Mixin TableOptions tableOptions = new TableOptions();

  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    tables.add(data);
    RunTable table = RunTable.read(data, file, tableOptions.layout());
    List<Estimated> wanted = estimated.stream().map(text -> Estimated.parse(text, file)).toList();
    List<CaseInput> parameters = wanted.stream().map(Estimated::input).toList();
    List<Quantity> start =
        wanted.stream().map(one -> one.written().withSi(one.parameter().start())).toList();
    List<CaseInput> inputs = Stream.concat(table.inputs().stream(), parameters.stream()).toList();
    Grid.requireDistinct(inputs);
    List<RunTable.Run> runs = measuredRuns(table, parameters.size());
    Case loaded =
        Grid.loadAtAny(
            file,
            table.inputs(),
            runs.stream().map(run -> run.settings().toArray(new Quantity[0])));
    Weights weights = new Weights(uncertainties, relative, loaded.problem());
    RunCounter counter = new RunCounter(console);
    List<Experiment> experiments = new ArrayList<>();
    for (RunTable.Run run : runs) {
      Function<double[], Problem> problem = problemOf(run, file, inputs, start);
      experiments.add(
          new Experiment(
              values -> counter.counted(problem.apply(values)), weights.measurementsOf(run)));
    }
    Map<String, Axis> measured = measuredAxes(runs);
    List<String> warnings = new ArrayList<>(table.warnings());
    wanted.forEach(one -> one.warning().ifPresent(warnings::add));
    weights.doubt(runs.get(0), measured.values()).ifPresent(warnings::add);
    Context context = Contexts.of(loaded, warnings, console);
    List<Axis> axes =
        IntStream.range(0, start.size())
            .mapToObj(k -> Contexts.axis(parameters.get(k), start.get(k)))
            .toList();
    return solve(
        "In the fit",
        () ->
            Fit.of(
                wanted.stream().map(Estimated::parameter).toList(), experiments, loaded.method()),
        fit ->
            new FitView(
                fit,
                axes,
                measured,
                runs.stream().map(RunTable.Run::line).toList(),
                fittedCase(file, parameters, start, fit),
                context),
        context,
        console);
  }

  private List<RunTable.Run> measuredRuns(RunTable table, int parameters) {
    List<RunTable.Run> runs =
        table.runs().stream().filter(run -> !run.measurements().isEmpty()).toList();
    Require.that(
        !runs.isEmpty(),
        data
            + " has no measurement. Head a column with a result path, such as conversion.A,"
            + " or name one with --column 'HEADING=conversion.A'.");
    Require.that(
        (long) runs.size() * parameters <= MAX_WORK,
        "a fit of "
            + parameters
            + " parameters to "
            + runs.size()
            + " runs is past the limit of "
            + MAX_WORK
            + " for their product.");
    return runs;
  }

  /** Each measured result, in the unit of its first value. */
  private static Map<String, Axis> measuredAxes(List<RunTable.Run> runs) {
    Map<String, Axis> measured = new LinkedHashMap<>();
    for (RunTable.Run run : runs) {
      for (RunTable.Measured one : run.measurements()) {
        measured.putIfAbsent(
            one.result().toString(), Contexts.axis(one.result(), one.value().unit()));
      }
    }
    return measured;
  }

  /** A run's problem as a function of the parameters, checked at their starting values. */
  private static Function<double[], Problem> problemOf(
      RunTable.Run run, CaseFile file, List<CaseInput> inputs, List<Quantity> start) {
    Function<double[], Problem> problem =
        values ->
            file.problemWith(
                inputs,
                Stream.concat(run.settings().stream(), withValues(start, values))
                    .toArray(Quantity[]::new));
    requireValid(run, () -> problem.apply(start.stream().mapToDouble(Quantity::si).toArray()));
    return problem;
  }

  private static String fittedCase(
      CaseFile file, List<CaseInput> parameters, List<Quantity> start, FitResult fit) {
    double[] values = fit.estimates().stream().mapToDouble(FitResult.Estimate::value).toArray();
    return file.with(parameters, withValues(start, values).toArray(Quantity[]::new))
        .relocatable()
        .text();
  }

  private static Stream<Quantity> withValues(List<Quantity> units, double[] values) {
    return IntStream.range(0, values.length).mapToObj(k -> units.get(k).withSi(values[k]));
  }

  /** Blames the row, since the same case serves all of them. */
  private static void requireValid(RunTable.Run run, Supplier<Problem> problem) {
    try {
      requireNonNull(problem.get());
    } catch (InputException e) {
      throw new InputException(run.place(), e.faults().get(0).cause(), e.faults().get(0).remedy());
    }
  }
}
