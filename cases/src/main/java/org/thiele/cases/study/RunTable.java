package org.thiele.cases.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;

/**
 * A table with a run in each row. A column headed by a case path sets the run, one headed by a
 * result is a measurement, and one headed {@code uncertainty.RESULT} is that result's uncertainty.
 */
public final class RunTable {
  /**
   * One row.
   *
   * @param place where it stands in the file
   * @param settings a value for each of the table's inputs
   * @param measurements the results that the row has a value for
   * @param line the number of its line in a text, or of its row in a sheet
   * @param time since the start of its run; empty unless the table is read in time and has one
   */
  public record Run(
      Place place,
      List<Quantity> settings,
      List<Measured> measurements,
      int line,
      Optional<Quantity> time) {
    /** A row with no time. */
    public Run(Place place, List<Quantity> settings, List<Measured> measurements, int line) {
      this(place, settings, measurements, line, Optional.empty());
    }

    /** Takes the line from the place. */
    public Run(Place place, List<Quantity> settings, List<Measured> measurements) {
      this(place, settings, measurements, place.line());
    }
  }

  /**
   * One measured result.
   *
   * @param result what was measured
   * @param value as written
   * @param uncertainty in SI; NaN if the table gives none
   */
  public record Measured(ResultPath result, Quantity value, double uncertainty) {}

  private final List<CaseInput> inputs;
  private final List<Run> runs;
  private final List<String> warnings;

  /** The table's text is not kept, since it is as large as the runs. */
  private RunTable(RunReader reader) {
    runs = reader.runs();
    inputs = reader.inputs();
    warnings = reader.warnings();
  }

  /** Reads a table of runs of a case, from delimited text or an .xlsx workbook. */
  public static RunTable read(Path path, CaseFile file) {
    return read(path, file, TableLayout.DEFAULT);
  }

  /** Reads a table that has its own headings, or is one sheet of several. */
  public static RunTable read(Path path, CaseFile file, TableLayout layout) {
    return new RunTable(new RunReader(path, file, layout, false));
  }

  /** Reads a table in which a column headed {@code time}, if there is one, dates each row. */
  public static RunTable readInTime(Path path, CaseFile file, TableLayout layout) {
    return new RunTable(new RunReader(path, file, layout, true));
  }

  /** Returns the places in the case that the table sets. */
  public List<CaseInput> inputs() {
    return inputs;
  }

  /** Returns the rows. */
  public List<Run> runs() {
    return runs;
  }

  /** Returns what was skipped or filled in, each with its position. */
  public List<String> warnings() {
    return warnings;
  }
}
