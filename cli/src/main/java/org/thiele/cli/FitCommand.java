package org.thiele.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.study.Estimated;
import org.thiele.cases.study.RunTable;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.study.Experiment;
import org.thiele.engine.study.Fit;
import org.thiele.engine.study.FitResult;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.output.view.FitView;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Fit numbers of a case to laboratory runs, through the whole reactor and pellet model.",
    footer = {
      "  thiele fit case.yaml runs.csv --estimate kinetics.define.A --estimate kinetics.define.E \\",
      "    --out results",
      "  thiele fit case.yaml lab.xlsx --sheet Runs --column 'T=feed.temperature' \\",
      "    --column 'X=conversion.A' --estimate 'kinetics.define.order=0..2'",
      "  thiele fit case.yaml life-test.csv --column 'TOS=time' --estimate kinetics.define.kd"
    })
final class FitCommand extends CaseCommand {
  /** Runs times parameters, each of which costs some tens of solves. */
  private static final int MAX_WORK = 100_000;

  private static final Pattern NAMES_TIME = Pattern.compile("(?is).*=\\s*time\\b[^=.]*");

  @Parameters(
      index = "1",
      paramLabel = "DATA",
      description =
          "A CSV or .xlsx table: case paths head what was set, result paths what was measured, and 'time' when.")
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
  @Mixin TransientOptions inTime = new TransientOptions();
  @Mixin TimeLimit timeLimit = new TimeLimit();

  /** The table says how long each run lasts. */
  @Override
  void adaptOptions(CommandSpec command) {
    TransientOptions.reshape(command, "--time", option -> option.hidden(true));
    TransientOptions.reshape(command, "--until", option -> option.hidden(true));
  }

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    tables.add(data);
    tables.addAll(inTime.tables());
    Require.that(
        inTime.time == null && inTime.until.isEmpty(),
        "a fit follows each run to the last time in its table. Leave out --time and --until.");
    RunTable table =
        readsTime(file)
            ? RunTable.readInTime(data, file, tableOptions.layout())
            : RunTable.read(data, file, tableOptions.layout());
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
    LaboratoryRuns laboratory =
        new LaboratoryRuns(
            data, runs, inputs, file, loaded.problem(), inTime, tableOptions.layout());
    Optional<Quantity> longest = laboratory.longest();
    Weights weights = new Weights(uncertainties, relative, loaded.problem(), longest.isPresent());
    RunCounter counter = new RunCounter(console);
    List<Experiment> experiments = new ArrayList<>();
    for (List<RunTable.Run> rows : laboratory.runs) {
      experiments.add(
          new Experiment(
              laboratory.simulation(
                  rows,
                  values -> counter.counted(withValues(start, values)),
                  start.stream().mapToDouble(Quantity::si).toArray()),
              rows.stream().flatMap(row -> weights.measurementsOf(row).stream()).toList()));
    }
    Map<String, Axis> measured = measuredAxes(runs);
    List<String> warnings = new ArrayList<>(table.warnings());
    wanted.forEach(one -> one.warning().ifPresent(warnings::add));
    weights.doubt(runs.get(0), measured.values()).ifPresent(warnings::add);
    warnings.addAll(laboratory.warnings);
    Context steady = Contexts.of(loaded, warnings, console);
    Context context =
        longest.map(time -> steady.withTime(Contexts.display(time.unit()))).orElse(steady);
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
                sources(laboratory),
                fittedCase(file, parameters, start, fit),
                context),
        context,
        console);
  }

  /**
   * Where nothing changes in time, such a column is the time of day or a remark, and is ignored.
   */
  private boolean readsTime(CaseFile file) {
    return !inTime.given().isEmpty()
        || tableOptions.columns.stream().anyMatch(NAMES_TIME.asMatchPredicate())
        || Stream.concat(
                Stream.of(""),
                Stream.iterate(0, k -> !file.keysAt("beds." + k).isEmpty(), k -> k + 1)
                    .map(k -> "beds." + k + "."))
            .anyMatch(bed -> !file.keysAt(bed + "kinetics.ageing").isEmpty());
  }

  private static List<FitView.Source> sources(LaboratoryRuns laboratory) {
    List<FitView.Source> sources = new ArrayList<>();
    for (RunTable.Run row : laboratory.runs.stream().flatMap(List::stream).toList()) {
      OptionalDouble time = row.time().stream().mapToDouble(Quantity::si).findAny();
      sources.addAll(
          Collections.nCopies(row.measurements().size(), new FitView.Source(row.line(), time)));
    }
    return sources;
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
}
