package org.thiele.cases.study;

import static java.util.Objects.requireNonNull;
import static org.thiele.cases.study.Headings.UNCERTAINTY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.RunTable.Measured;
import org.thiele.cases.study.RunTable.Run;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.TimeResult;

/** Gives each column of a table its role in a case, and turns the rows into runs. */
final class RunReader {
  private static final int MAX_TRIED_ROWS = 33;

  private final DataTable table;
  private final Map<Integer, CaseInput> inputs = new LinkedHashMap<>();
  private final Map<Integer, ResultPath> results = new LinkedHashMap<>();
  private final Map<String, Integer> uncertainties = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The column of times; negative if there is none. */
  private int clock = -1;

  /** {@code timed} says whether a column headed 'time' counts. */
  RunReader(Path path, CaseFile file, TableLayout layout, boolean timed) {
    table = DataTable.read(path, layout, file.keysAt("species"), timed);
    for (int k = 0; k < table.columns.size(); k++) {
      DataTable.Column column = table.columns.get(k);
      if (Headings.isSetting(column.path())) {
        CaseInput input = file.input(column.path(), column.place());
        take(input.path(), column);
        inputs.put(k, input);
      } else if (timed && Headings.isTime(column.path())) {
        take("time", column);
        clock = k;
      }
    }
    if (table.rows.isEmpty()) {
      throw new InputException(
          table.columns.get(0).place(),
          "the table has no rows under its heading",
          "Add a row for each run.");
    }
    Problem problem = problemAtAnyRow(file);
    StrayColumns strays =
        new StrayColumns(table, file, problem, settings(0).stream().map(Quantity::unit).toList());
    List<Integer> others = new ArrayList<>();
    for (int k = 0; k < table.columns.size(); k++) {
      if (k != clock && !inputs.containsKey(k) && !takeResult(k, problem)) {
        others.add(k);
      }
    }
    strays.judge(others);
    uncertainties.forEach(
        (result, index) -> {
          if (results.values().stream().noneMatch(one -> one.toString().equals(result))) {
            throw new InputException(
                table.columns.get(index).place(),
                "this is the uncertainty of " + result + ", which no column measures",
                "Add that column, or correct this heading.");
          }
        });
  }

  private void take(String path, DataTable.Column column) {
    if (!taken.add(path)) {
      throw new InputException(
          column.place(), "the column " + path + " is given twice", "Keep one of the two.");
    }
  }

  /** Rows may supply keys that the case leaves out, and a sweep may hold some that cannot run. */
  private Problem problemAtAnyRow(CaseFile file) {
    InputException first = null;
    int tries = Math.min(table.rows.size(), MAX_TRIED_ROWS);
    for (int k = 0; k < tries; k++) {
      int row = k * (table.rows.size() - 1) / Math.max(1, tries - 1);
      Quantity[] settings = settings(row).toArray(new Quantity[0]);
      try {
        return file.with(inputs(), settings).load().problem();
      } catch (InputException e) {
        first = first == null ? e : first;
      }
    }
    throw requireNonNull(first);
  }

  private boolean takeResult(int index, Problem problem) {
    DataTable.Column column = table.columns.get(index);
    String path = column.path();
    if (Headings.isUncertainty(path)) {
      ResultPath result = result(path.substring(UNCERTAINTY.length()), problem, column.place());
      take(UNCERTAINTY + result, column);
      uncertainties.put(result.toString(), index);
      return true;
    }
    if (ResultPath.looksLikeOne(path)) {
      ResultPath result = result(path, problem, column.place());
      take(result.toString(), column);
      results.put(index, result);
    }
    return results.containsKey(index);
  }

  private ResultPath result(String path, Problem problem, Place place) {
    ResultPath result = ResultPath.parse(path, problem, clock >= 0, place);
    if (result.timeResult().equals(Optional.of(TimeResult.PEAK_TEMPERATURE))) {
      throw new InputException(
          place,
          result + " belongs to a whole run, and not to the time of a row",
          "Head the column hot-spot.temperature, the highest in the bed at that time.");
    }
    return result;
  }

  List<CaseInput> inputs() {
    return List.copyOf(inputs.values());
  }

  List<Run> runs() {
    return IntStream.range(0, table.rows.size()).mapToObj(this::run).toList();
  }

  /** Complete once the runs have been read. */
  List<String> warnings() {
    return table.warnings();
  }

  private Run run(int row) {
    Place place = table.rows.get(row);
    List<Quantity> settings = settings(row);
    List<Measured> measured = measurements(row);
    Quantity time = clock < 0 ? null : table.value(row, clock, RunReader::time);
    if (clock >= 0 && time == null && !measured.isEmpty()) {
      throw new InputException(
          table.placeOf(row, clock),
          "this row has measurements and no time",
          "Fill the cell; fresh catalyst is at 0.");
    }
    Run run = new Run(place, settings, measured, table.number(row), Optional.ofNullable(time));
    inputs.forEach(
        (index, input) -> {
          if (table.isEmpty(row, index)) {
            table.warn(
                place,
                "This row has no "
                    + input.path()
                    + ", so it takes the case's "
                    + input.current().orElseThrow()
                    + ".");
          }
        });
    return run;
  }

  private static Quantity time(String text, Place place) {
    try {
      return Times.parse(text, place);
    } catch (InputException e) {
      Fault fault = e.faults().get(0);
      throw new InputException(
          place,
          fault.cause(),
          fault.remedy() + " If it is not the time on stream, leave it out with --column 'time='.");
    }
  }

  private List<Quantity> settings(int row) {
    List<Quantity> settings = new ArrayList<>();
    inputs.forEach(
        (index, input) -> {
          Quantity value = table.value(row, index, input::parse);
          if (value == null && input.current().isEmpty()) {
            throw new InputException(
                table.rows.get(row),
                "this row has no " + input.path() + ", and neither has the case",
                "Fill the cell.");
          }
          settings.add(value != null ? value : input.current().orElseThrow());
        });
    return List.copyOf(settings);
  }

  private List<Measured> measurements(int row) {
    List<Measured> measured = new ArrayList<>();
    results.forEach(
        (index, result) -> {
          Quantity value =
              table.value(row, index, (text, place) -> result.parse(text, false, place));
          if (value != null) {
            measured.add(new Measured(result, value, uncertainty(row, result, value)));
          }
        });
    return List.copyOf(measured);
  }

  private double uncertainty(int row, ResultPath result, Quantity value) {
    Integer index = uncertainties.get(result.toString());
    if (index == null) {
      return Double.NaN;
    }
    Quantity doubt = table.value(row, index, (text, place) -> result.parse(text, true, place));
    if (doubt != null && doubt.unit().label().isEmpty() && value.unit().factor() != 1) {
      throw new InputException(
          table.placeOf(row, index),
          "this uncertainty is ambiguous: it has no unit, and " + result + " is in " + value.unit(),
          "Give it in the same unit, with [" + value.unit() + "] in its heading.");
    }
    return doubt == null ? Double.NaN : doubt.si();
  }
}
