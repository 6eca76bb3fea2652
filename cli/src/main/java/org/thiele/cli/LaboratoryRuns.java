package org.thiele.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.InputException;
import org.thiele.cases.study.RunTable;
import org.thiele.cases.study.ScheduleTable;
import org.thiele.cases.study.TableLayout;
import org.thiele.cases.study.TransientCase;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.Simulation;
import org.thiele.pellet.shared.check.Require;

/**
 * The runs that a fit's measured rows belong to. With no times each row is a steady run. With them,
 * the rows that share their inputs are one transient, or all are if the table is its own schedule.
 */
final class LaboratoryRuns {
  /** The rows of each run. */
  final List<List<RunTable.Run>> runs;

  final List<String> warnings = new ArrayList<>();

  private final CaseFile file;
  private final boolean ownSchedule;
  private final List<CaseInput> inputs;
  private final @Nullable TransientCase inTime;

  /**
   * @param rows those that have measurements
   * @param inputs the table's, and then the parameters
   */
  LaboratoryRuns(
      Path data,
      List<RunTable.Run> rows,
      List<CaseInput> inputs,
      CaseFile file,
      Problem sample,
      TransientOptions options,
      TableLayout layout) {
    this.file = file;
    boolean timed = rows.get(0).time().isPresent();
    Require.that(
        timed || options.given().isEmpty(),
        data
            + " has no column headed 'time', which a transient needs. Head one as in 'time [h]', or"
            + " say which it is with --column 'HEADING=time'.");
    ownSchedule = options.schedule != null && isSameFile(options.schedule, data);
    this.inputs = inputs.subList(ownSchedule ? rows.get(0).settings().size() : 0, inputs.size());
    if (!timed) {
      inTime = null;
      runs = rows.stream().map(List::of).toList();
      return;
    }
    inTime = options.read(file, sample, this.inputs, ownSchedule ? layout : TableLayout.DEFAULT);
    warnings.addAll(options.checkStart(file));
    if (!ownSchedule) {
      inTime.schedule().map(ScheduleTable::warnings).ifPresent(warnings::addAll);
    }
    runs =
        List.copyOf(
            rows.stream()
                .collect(
                    Collectors.groupingBy(
                        this::conditions, LinkedHashMap::new, Collectors.toList()))
                .values());
    if (runs.size() > 1 && isOneSeries(rows)) {
      warnings.add(
          "The rows are taken as "
              + runs.size()
              + " runs, each from time 0 at its own constant conditions, yet their times never start"
              + " again. If they are one run whose conditions change, add --schedule "
              + data
              + ".");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      // Reading the schedule will say what is wrong with it.
      return false;
    }
  }

  private List<Quantity> settings(RunTable.Run row) {
    return ownSchedule ? List.of() : row.settings();
  }

  /** In single precision, since the same value in another unit may differ in its last digits. */
  private List<Float> conditions(RunTable.Run row) {
    return settings(row).stream().map(value -> (float) value.si()).toList();
  }

  /** Runs side by side share their times, or at least overlap. */
  private boolean isOneSeries(List<RunTable.Run> rows) {
    return IntStream.range(1, rows.size()).allMatch(k -> time(rows.get(k - 1)) <= time(rows.get(k)))
        && time(rows.get(0)) < time(rows.get(rows.size() - 1))
        && runs.stream().anyMatch(run -> time(run.get(0)) >= lastTime(runs.get(0)));
  }

  private static double time(RunTable.Run row) {
    return row.time().orElseThrow().si();
  }

  private static double lastTime(List<RunTable.Run> run) {
    return run.stream().mapToDouble(LaboratoryRuns::time).max().orElseThrow();
  }

  /** The latest time of any row, as it is written. */
  Optional<Quantity> longest() {
    return runs.stream()
        .flatMap(List::stream)
        .flatMap(row -> row.time().stream())
        .max(Comparator.comparingDouble(Quantity::si));
  }

  /** A run as a function of the parameters, checked at their starting values. */
  Simulation simulation(
      List<RunTable.Run> run, Function<double[], Stream<Quantity>> parameters, double[] start) {
    Function<double[], Quantity[]> point =
        values ->
            Stream.concat(settings(run.get(0)).stream(), parameters.apply(values))
                .toArray(Quantity[]::new);
    TransientCase asked = inTime;
    if (asked == null) {
      return Simulation.steady(
          checked(point.andThen(values -> file.problemWith(inputs, values)), start, run));
    }
    double duration = lastTime(run);
    return Simulation.inTime(
        checked(point.andThen(values -> asked.lasting(duration, inputs, values)), start, run));
  }

  /** Blames the row, since the same case serves all of them. */
  private static <T> Function<double[], T> checked(
      Function<double[], T> built, double[] start, List<RunTable.Run> run) {
    try {
      requireNonNull(built.apply(start));
      return built;
    } catch (InputException e) {
      throw new InputException(
          run.get(0).place(), e.faults().get(0).cause(), e.faults().get(0).remedy());
    }
  }
}
