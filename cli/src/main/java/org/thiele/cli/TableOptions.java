package org.thiele.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.TableLayout;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. */
final class TableOptions {
  @Option(
      names = "--column",
      order = 5,
      paramLabel = "HEADING=path",
      description =
          "Say what a column of the table holds. HEADING is without its unit; with no path, the"
              + " column is left out.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      order = 6,
      paramLabel = "NAME",
      description = "The sheet of an .xlsx workbook that holds the table.")
  @Nullable String sheet;

  TableLayout layout() {
    TableLayout layout = sheet == null ? TableLayout.DEFAULT : TableLayout.DEFAULT.withSheet(sheet);
    for (String text : columns) {
      // A heading may hold an equals sign, and a path cannot.
      int equals = text.lastIndexOf('=');
      if (equals < 0) {
        throw new InputException(
            Place.argument("--column", text),
            "expected HEADING=path",
            "Write it as in 'T=feed.temperature', or 'T=' to leave the column out.");
      }
      layout = layout.withColumn(text.substring(0, equals), text.substring(equals + 1));
    }
    return layout;
  }

  /** The layout in a command whose only table is a schedule. */
  TableLayout ofSchedule(TransientOptions inTime) {
    Require.that(
        inTime.schedule != null || given().isEmpty(),
        "--column and --sheet describe a table. Give one with --schedule.");
    return layout();
  }

  /** The options as they were given; empty if none was. */
  List<String> given() {
    List<String> given = new ArrayList<>();
    columns.forEach(column -> given.add("--column " + column));
    if (sheet != null) {
      given.add("--sheet " + sheet);
    }
    return given;
  }
}
