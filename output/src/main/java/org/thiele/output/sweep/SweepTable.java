package org.thiele.output.sweep;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.PerBed;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.Outcome;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.TimeResult;
import org.thiele.engine.time.TimedSolution;
import org.thiele.output.format.Csv;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.view.Axis;
import org.thiele.output.view.HotSpots;
import org.thiele.output.view.Summary;
import org.thiele.output.view.TimeRequest;

/**
 * The columns of a sweep: its inputs, the status, the results, and the reason and warnings. Results
 * that came after the first release stand behind those, then those of each of several beds, and
 * those of a radial bed. A sweep of transients ends with their own results and their ending.
 */
public final class SweepTable {
  private static final String BETWEEN_WARNINGS = " | ";
  private static final String BEDS = "beds";
  private static final String ENDING = "ending";

  /** Not every result of a bed: its flows and mole fractions would swamp the table. */
  private static final List<PerBed> BED_COLUMNS =
      List.of(
          PerBed.VOLUME,
          PerBed.CATALYST_MASS,
          PerBed.INLET_TEMPERATURE,
          PerBed.OUTLET_TEMPERATURE,
          PerBed.OUTLET_PRESSURE,
          PerBed.CONVERSION,
          PerBed.HOT_SPOT_TEMPERATURE,
          PerBed.PRESSURE_DROP,
          PerBed.HEAT_DUTY,
          PerBed.EXCHANGER_DUTY);

  /** A result, with its place in the JSON summary. */
  record Column(List<String> steps, String si, ToDoubleFunction<Solution> value) {
    String path() {
      return String.join(".", steps);
    }
  }

  final List<Axis> inputs;
  final List<Column> results = new ArrayList<>();
  final Problem problem;
  final Optional<TimeRequest> inTime;

  private final DisplayUnits units;

  /** The count of inputs and results ahead of the reason. */
  private int leading;

  /** The problem is that of any one point; it gives the species. */
  public SweepTable(List<Axis> inputs, Problem problem, DisplayUnits units) {
    this(inputs, problem, units, Optional.empty());
  }

  /** The same for points that may be the ends of transients. */
  public SweepTable(
      List<Axis> inputs, Problem problem, DisplayUnits units, Optional<TimeRequest> inTime) {
    this.inTime = inTime;
    this.inputs = inputs;
    this.problem = problem;
    this.units = units;
    for (Result result : Result.values()) {
      if (result == Result.MODEL_ERROR) {
        leading = inputs.size() + results.size();
      }
      if (result.isColumn()) {
        addColumns(result.path(), result.unit(), result.scope(), result::of);
      }
    }
    for (int k = 0; problem.beds().size() > 1 && k < problem.beds().size(); k++) {
      int bed = k;
      for (PerBed result : BED_COLUMNS) {
        addColumns(
            BEDS + "." + bed + "." + result.path(),
            result.unit(),
            result.scope(),
            (run, name) -> result.of(run, bed, name));
      }
    }
    if (problem.beds().stream().anyMatch(bed -> bed.flowModel() == FlowModel.RADIAL)) {
      for (Result result : List.of(Result.HOT_SPOT_MEAN_TEMPERATURE, Result.RADIAL_ERROR)) {
        addColumns(result.path(), result.unit(), result.scope(), result::of);
      }
    }
    if (inTime.isPresent()) {
      Stream.of(TimeResult.values()).forEach(this::addColumns);
    }
  }

  private void addColumns(TimeResult result) {
    if (!result.isByName()) {
      addColumns(result.path(), result.unit(), Result.Scope.REACTOR, result::of);
    }
    for (String name : result.names(problem)) {
      results.add(
          new Column(
              List.of(result.path(), name),
              result.unit(),
              run -> result.of(run, name).orElse(Double.NaN)));
    }
  }

  private void addColumns(
      String path,
      String unit,
      Result.Scope scope,
      BiFunction<Solution, String, OptionalDouble> value) {
    List<String> steps = List.of(path.split("\\."));
    if (scope == Result.Scope.REACTOR) {
      results.add(new Column(steps, unit, run -> value.apply(run, "").orElse(Double.NaN)));
    }
    List<String> own = scope.species(problem);
    for (String name : problem.species()) {
      if (own.contains(name) || (scope == Result.Scope.REACTANTS && isSweptReactant(name))) {
        results.add(
            new Column(
                Stream.concat(steps.stream(), Stream.of(name)).toList(),
                unit,
                run -> value.apply(run, name).orElse(Double.NaN)));
      }
    }
  }

  /** A reactant that this point does not feed may be fed at others, perhaps by a parameter. */
  private boolean isSweptReactant(String name) {
    return inputs.stream()
            .map(Axis::path)
            .anyMatch(
                path ->
                    path.endsWith("." + name)
                        || (path.startsWith("parameters.") && isListedInFeed(name)))
        && problem.beds().stream().anyMatch(bed -> bed.kinetics().consumes(name));
  }

  private boolean isListedInFeed(String name) {
    return Stream.concat(
            Stream.of(problem.feed()),
            problem.beds().stream().flatMap(bed -> bed.quench().stream()))
        .anyMatch(stream -> stream.flows().containsKey(name));
  }

  /** A result that is also an input is headed result.PATH, so that no two columns have one name. */
  public String heading() {
    List<String> names = new ArrayList<>(inputs.stream().map(Axis::siHeading).toList());
    names.add("status");
    results.forEach(
        column ->
            names.add(
                DisplayUnit.si(column.si)
                    .heading((isInput(column) ? "result." : "") + column.path())));
    names.addAll(leading + 1, List.of("reason", "warnings"));
    inTime.ifPresent(asked -> names.add(ENDING));
    return new Csv(names).toString();
  }

  boolean isInput(Column column) {
    return inputs.stream().anyMatch(input -> input.path().equals(column.path()));
  }

  public SweepRow row(double[] set, Outcome outcome) {
    Solution solution = outcome.solution();
    double[] numbers = Arrays.copyOf(set, set.length + results.size());
    StringBuilder line = new StringBuilder(32 * numbers.length);
    String status = outcome.status().label();
    List<String> warnings = solution == null ? List.of() : Summary.warnings(solution, units);
    for (int k = 0; k < numbers.length; k++) {
      if (k >= set.length) {
        numbers[k] =
            solution == null
                ? Double.NaN
                : results.get(k - set.length).value.applyAsDouble(solution);
      }
      line.append(k == 0 ? "" : ",")
          .append(k == set.length ? status + "," : "")
          .append(
              k == leading
                  ? Csv.cell(outcome.reason())
                      + ","
                      + Csv.cell(String.join(BETWEEN_WARNINGS, warnings))
                      + ","
                  : "")
          .append(Numbers.exact(numbers[k]));
    }
    String ending = "";
    if (inTime.isPresent()) {
      ending =
          (solution == null ? Ending.FAILED : TimedSolution.of(solution).history().ending())
              .label();
      line.append(',').append(ending);
    }
    return new SweepRow(
        numbers, status, outcome.reason(), warnings, ending, line.append('\n').toString());
  }

  /** Reads back a line that {@link #row} wrote; null if it is not one. */
  @Nullable SweepRow parse(String line) {
    try (CSVParser parser = CSVFormat.DEFAULT.parse(new StringReader(line))) {
      List<CSVRecord> records = parser.getRecords();
      double[] numbers = new double[inputs.size() + results.size()];
      int width = numbers.length + (inTime.isPresent() ? 4 : 3);
      if (records.size() != 1 || records.get(0).size() != width) {
        return null;
      }
      CSVRecord cells = records.get(0);
      for (int k = 0; k < numbers.length; k++) {
        String cell = cells.get(k < inputs.size() ? k : k < leading ? k + 1 : k + 3);
        numbers[k] = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
      }
      String warnings = cells.get(leading + 2);
      return new SweepRow(
          numbers,
          cells.get(inputs.size()),
          cells.get(leading + 1),
          warnings.isEmpty()
              ? List.of()
              : List.of(warnings.split(Pattern.quote(BETWEEN_WARNINGS), -1)),
          inTime.isPresent() ? cells.get(width - 1) : "",
          line);
    } catch (IOException | UncheckedIOException | NumberFormatException notARow) {
      return null;
    }
  }

  /** The row as a summary with its {@code set}. */
  public Map<String, Object> json(SweepRow row) {
    Map<String, Object> set = new LinkedHashMap<>();
    inputs.forEach(input -> set.put(input.path(), row.numbers()[set.size()]));
    Map<String, Object> json =
        Json.object("set", set, "status", row.status(), "reason", row.reason());
    for (int k = 0; k < results.size(); k++) {
      Json.put(json, results.get(k).steps, row.numbers()[inputs.size() + k]);
    }
    if (json.get(BEDS) instanceof Map<?, ?> byIndex) {
      json.put(BEDS, List.copyOf(byIndex.values()));
    }
    inTime.ifPresent(asked -> json.put(ENDING, row.ending()));
    json.put("warnings", row.warnings());
    return json;
  }

  /** Whether a row's highest temperature is other than that of its inlet or its outlet. */
  boolean hasHotSpot(SweepRow row) {
    double place = valueIn(row, Result.HOT_SPOT_VOLUME);
    double rise =
        valueIn(row, Result.HOT_SPOT_TEMPERATURE) - valueIn(row, Result.OUTLET_TEMPERATURE);
    return place != 0 && place != valueIn(row, Result.VOLUME) && rise > HotSpots.LEAST_RISE;
  }

  /** NaN if the result has no column. */
  private double valueIn(SweepRow row, Result result) {
    int index = results.stream().map(Column::path).toList().indexOf(result.path());
    return index < 0 ? Double.NaN : row.numbers()[inputs.size() + index];
  }
}
