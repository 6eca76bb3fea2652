package org.thiele.cases.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.internal.schema.KeyPath;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.internal.formula.Spelling;
import org.thiele.pellet.internal.formula.TextException;

/**
 * A table with a run in each row. A column headed by a case path sets the run, one headed by a
 * result is a measurement, and one headed {@code uncertainty.RESULT} is that result's uncertainty.
 */
public final class RunTable {
  private static final String UNCERTAINTY = "uncertainty.";

  /**
   * One row.
   *
   * @param place where it stands in the file
   * @param settings a value for each of the table's inputs
   * @param measurements the results that the row has a value for
   */
  public record Run(Place place, List<Quantity> settings, List<Measured> measurements) {}

  /**
   * One measured result.
   *
   * @param result what was measured
   * @param value as written
   * @param uncertainty in SI; NaN if the table gives none
   */
  public record Measured(ResultPath result, Quantity value, double uncertainty) {}

  private final DataTable table;
  private final Map<Integer, CaseInput> inputs = new LinkedHashMap<>();
  private final Map<Integer, ResultPath> results = new LinkedHashMap<>();
  private final Map<String, Integer> uncertainties = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();

  private RunTable(Path path, CaseFile file) {
    table =
        new DataTable(
            path,
            name ->
                (CaseInput.isPath(name) && name.contains(".")) || ResultPath.looksLikeOne(name));
    Set<String> seen = new HashSet<>();
    for (int k = 0; k < table.columns.size(); k++) {
      DataTable.Column column = table.columns.get(k);
      if (!column.path().isEmpty() && !seen.add(column.path())) {
        throw new InputException(
            column.place(),
            "the column " + column.path() + " is given twice",
            "Keep one of the two.");
      }
      if (CaseInput.isPath(column.path()) && column.path().contains(".")) {
        inputs.put(k, file.input(column.path(), column.place()));
      }
    }
    if (table.rows.isEmpty()) {
      throw new InputException(
          table.columns.get(0).place(),
          "the table has no rows under its heading",
          "Add a row for each run.");
    }
    // The first row may supply keys that the case leaves out.
    Problem problem =
        file.with(inputs(), settings(table.rows.get(0)).toArray(new Quantity[0])).load().problem();
    for (int k = 0; k < table.columns.size(); k++) {
      if (!inputs.containsKey(k)) {
        classify(k, problem);
      }
    }
    for (DataTable.Row row : table.rows) {
      runs.add(new Run(row.place(), settings(row), measurements(row)));
    }
  }

  /** Reads a table of runs of a case. */
  public static RunTable read(Path path, CaseFile file) {
    return new RunTable(path, file);
  }

  private void classify(int index, Problem problem) {
    DataTable.Column column = table.columns.get(index);
    String path = column.path();
    if (path.toLowerCase(Locale.ROOT).startsWith(UNCERTAINTY)) {
      uncertainties.put(
          ResultPath.parse(path.substring(UNCERTAINTY.length()), problem, column.place())
              .toString(),
          index);
    } else if (ResultPath.find(path, problem).isPresent() || ResultPath.looksLikeOne(path)) {
      results.put(index, ResultPath.parse(path, problem, column.place()));
    } else if (path.matches("\\S+\\.\\S+")) {
      String remedy = Spelling.suggest(path, ResultPath.all(problem));
      try {
        KeyPath.parse(path);
      } catch (TextException e) {
        remedy += remedy.isEmpty() ? e.remedy() + " " : "";
      }
      throw new InputException(
          column.place(),
          "'" + path + "' is neither a number of the case nor a result",
          remedy + "A heading with no dot is ignored.");
    } else if (table.rows.stream().anyMatch(row -> !row.cells().get(index).isBlank())) {
      table.warnings.add(
          column.place()
              + ": The column '"
              + path
              + "' is neither a case path nor a result, and is ignored.");
    }
  }

  private List<Quantity> settings(DataTable.Row row) {
    List<Quantity> settings = new ArrayList<>();
    inputs.forEach(
        (index, input) -> {
          String cell = table.cell(row, index);
          if (!cell.isEmpty()) {
            settings.add(input.parse(cell, table.placeOf(row, index)));
            return;
          }
          settings.add(
              input
                  .current()
                  .orElseThrow(
                      () ->
                          new InputException(
                              row.place(),
                              "this row has no " + input.path() + ", and neither has the case",
                              "Fill the cell.")));
          if (table.warnings.size() < 20) {
            table.warnings.add(
                row.place()
                    + ": This row has no "
                    + input.path()
                    + ", so it takes the case's "
                    + input.current().orElseThrow()
                    + ".");
          }
        });
    return settings;
  }

  private List<Measured> measurements(DataTable.Row row) {
    List<Measured> measured = new ArrayList<>();
    results.forEach(
        (index, result) -> {
          String cell = table.cell(row, index);
          Integer beside = uncertainties.get(result.toString());
          String doubt = beside == null ? "" : table.cell(row, beside);
          if (!cell.isEmpty()) {
            measured.add(
                new Measured(
                    result,
                    result.parse(cell, false, table.placeOf(row, index)),
                    doubt.isEmpty() ? Double.NaN : result.parse(doubt, true, row.place()).si()));
          }
        });
    return measured;
  }

  /** Returns the places in the case that the table sets. */
  public List<CaseInput> inputs() {
    return List.copyOf(inputs.values());
  }

  /** Returns the rows. */
  public List<Run> runs() {
    return Collections.unmodifiableList(runs);
  }

  /** Returns what was skipped or filled in, each with its position. */
  public List<String> warnings() {
    return table.warnings.stream().distinct().toList();
  }
}
