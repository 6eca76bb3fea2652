package org.thiele.cases.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Schedule;

/** A table of inputs against time: a column headed {@code time}, and others by case paths. */
public final class ScheduleTable {
  private final Map<Integer, CaseInput> inputs = new LinkedHashMap<>();
  private final List<Place> headings = new ArrayList<>();
  private final List<Place> rows;
  private final List<Quantity> firstRow;
  private final Schedule schedule;
  private final List<String> warnings;

  private ScheduleTable(DataTable table, CaseFile file, Problem problem) {
    int clock = timeColumn(table);
    List<Integer> strays = takeInputs(table, file, clock);
    requireRows(table);
    firstRow = settings(table, 0, file);
    new StrayColumns(table, file, problem, firstRow.stream().map(Quantity::unit).toList())
        .judge(strays);
    if (inputs.isEmpty()) {
      throw new InputException(
          table.columns.get(clock).place(),
          "no column of the schedule is headed by a case path, so it changes nothing",
          "Add one, as in 'feed.temperature [K]'.");
    }
    rows = List.copyOf(table.rows);
    List<Double> times = new ArrayList<>();
    List<List<Double>> values = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      times.add(time(table, row, clock, times));
      values.add(inSi(settings(table, row, file), rows.get(row)));
    }
    schedule = new Schedule(times, values);
    warnings = table.warnings();
  }

  /**
   * Reads delimited text or an .xlsx workbook.
   *
   * @param problem the case's, by which a heading that is nearly a path is told
   */
  public static ScheduleTable read(Path path, CaseFile file, Problem problem, TableLayout layout) {
    return new ScheduleTable(
        DataTable.read(path, layout, file.keysAt("species"), true), file, problem);
  }

  private static int timeColumn(DataTable table) {
    int[] found =
        IntStream.range(0, table.columns.size())
            .filter(k -> Headings.isTime(table.columns.get(k).path()))
            .toArray();
    if (found.length == 0) {
      throw new InputException(
          table.columns.get(0).place(),
          "the schedule has no column headed 'time'",
          "Head one as in 'time [h]', or say which it is with --column 'HEADING=time'.");
    }
    if (found.length > 1) {
      throw twice("time", table.columns.get(found[1]));
    }
    return found[0];
  }

  private static InputException twice(String path, DataTable.Column column) {
    return new InputException(
        column.place(), "the column " + path + " is given twice", "Keep one of the two.");
  }

  /** Returns the columns that have no meaning. */
  private List<Integer> takeInputs(DataTable table, CaseFile file, int clock) {
    List<Integer> strays = new ArrayList<>();
    for (int k = 0; k < table.columns.size(); k++) {
      DataTable.Column column = table.columns.get(k);
      if (Headings.isSetting(column.path())) {
        CaseInput input = file.input(column.path(), column.place());
        if (inputs.values().stream().anyMatch(other -> other.path().equals(input.path()))) {
          throw twice(input.path(), column);
        }
        inputs.put(k, input);
        headings.add(column.place());
      } else if (ResultPath.looksLikeOne(column.path()) || Headings.isUncertainty(column.path())) {
        table.warn(column.place(), column.path() + " is a result, which a schedule ignores.");
      } else if (k != clock) {
        strays.add(k);
      }
    }
    return strays;
  }

  private static void requireRows(DataTable table) {
    if (table.rows.isEmpty()) {
      throw new InputException(
          table.columns.get(0).place(),
          "the schedule has no rows under its heading",
          "Add a row for each time at which an input bends or steps.");
    }
    if (table.rows.size() > Schedule.MAX_ROWS) {
      throw new InputException(
          table.rows.get(Schedule.MAX_ROWS),
          "the schedule is past the limit of " + Schedule.MAX_ROWS + " rows",
          "Inputs are linear between rows, so keep only those at which one bends or steps.");
    }
  }

  private static double time(DataTable table, int row, int clock, List<Double> earlier) {
    Quantity time = filled(table, row, clock, Times::parse);
    if (row > 0 && time.si() < earlier.get(row - 1)) {
      throw new InputException(
          table.placeOf(row, clock),
          time + " is before the " + time.withSi(earlier.get(row - 1)) + " of the row above",
          "Sort the rows by time, which counts from the start of the run.");
    }
    if (row > 1 && time.si() == earlier.get(row - 2)) {
      throw new InputException(
          table.placeOf(row, clock),
          time + " stands in a third row",
          "A step takes two rows: the values before it, and those after it.");
    }
    return time.si();
  }

  private List<Quantity> settings(DataTable table, int row, CaseFile file) {
    List<Quantity> settings = new ArrayList<>();
    inputs.forEach(
        (index, input) ->
            settings.add(
                filled(table, row, index, (text, place) -> inRange(input, text, place, file))));
    return settings;
  }

  private static Quantity inRange(CaseInput input, String text, Place place, CaseFile file) {
    Quantity value = input.parse(text, place);
    file.with(List.of(input), value);
    return value;
  }

  private static Quantity filled(
      DataTable table, int row, int index, BiFunction<String, Place, Quantity> reader) {
    Quantity value = table.value(row, index, reader);
    if (value == null) {
      throw new InputException(
          table.placeOf(row, index),
          "this row has no " + table.columns.get(index).path(),
          "Fill the cell: a schedule needs every value in every row.");
    }
    return value;
  }

  /** A flow by mass and one in moles have no values between them. */
  private List<Double> inSi(List<Quantity> settings, Place row) {
    for (int k = 0; k < settings.size(); k++) {
      if (!settings.get(k).unit().measuresAs(firstRow.get(k).unit())) {
        throw new InputException(
            row,
            settings.get(k) + " is of another kind than the first row's " + firstRow.get(k),
            "Use one kind of unit in a column.");
      }
    }
    return settings.stream().map(Quantity::si).toList();
  }

  /** Refuses the first row with which the case is not valid, before a run gets that far. */
  public void checkRows(CaseFile file) {
    for (int row = 0; row < rows.size(); row++) {
      List<Double> values = schedule.rows().get(row);
      try {
        file.problemWith(
            inputs(),
            IntStream.range(0, values.size())
                .mapToObj(k -> firstRow.get(k).withSi(values.get(k)))
                .toArray(Quantity[]::new));
      } catch (InputException e) {
        Fault fault = e.faults().get(0);
        throw new InputException(rows.get(row), "with this row, " + fault.cause(), fault.remedy());
      }
    }
  }

  /** Refuses a column that sets an input which something else varies. */
  public void requireWithout(CaseInput varied) {
    int column = inputs().stream().map(CaseInput::path).toList().indexOf(varied.path());
    if (column >= 0) {
      throw new InputException(
          headings.get(column),
          varied.path() + " is both scheduled and varied",
          "Vary another input, or take this column out of the schedule.");
    }
  }

  /** Returns the places in the case that the table sets. */
  public List<CaseInput> inputs() {
    return List.copyOf(inputs.values());
  }

  /** Returns the inputs' first values, in the units that they are written in. */
  public List<Quantity> firstRow() {
    return List.copyOf(firstRow);
  }

  /** Returns the times and values, in SI. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns what was skipped, each with its position. */
  public List<String> warnings() {
    return warnings;
  }
}
