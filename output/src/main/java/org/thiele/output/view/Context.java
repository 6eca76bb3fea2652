package org.thiele.output.view;

import java.util.List;
import org.thiele.output.document.Document;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;

/**
 * What a view needs to know of the case behind a result.
 *
 * @param inputs each value's path, its text, and its value in SI as text
 * @param command the command line, to repeat the run
 */
public record Context(
    String name,
    DisplayUnits units,
    List<String> warnings,
    List<String> notes,
    List<List<String>> inputs,
    String command,
    String version) {
  /** The same for a study in time, which shows times in the unit that they were asked in. */
  public Context withTime(DisplayUnit unit) {
    return new Context(name, units.withTime(unit), warnings, notes, inputs, command, version);
  }

  /** A document that starts with the case's own warnings. */
  public Document begin(String answer, boolean good) {
    Document document = new Document(name, answer, good);
    document.warnings.addAll(warnings);
    return document;
  }

  /** Ends a report with all that it takes to repeat the run. */
  public Document end(Document document) {
    document.heading("Inputs and version");
    Table origin =
        new Table("").reportOnly().add("command", command).add("Thiele version", version);
    notes.forEach(note -> origin.add("note", note));
    return document.add(inputTable().reportOnly()).add(origin);
  }

  Table inputTable() {
    Table table = new Table("The case as understood", "key", "as written", "in SI");
    inputs.forEach(row -> table.add(row.toArray(new String[0])));
    return table;
  }
}
