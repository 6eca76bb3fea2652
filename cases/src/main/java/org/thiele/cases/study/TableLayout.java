package org.thiele.cases.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a table stands in its file, and what its own headings mean. Immutable. */
public final class TableLayout {
  /** A table that is headed by paths, and is the only one in its file. */
  public static final TableLayout DEFAULT = new TableLayout(Optional.empty(), List.of());

  final Optional<String> sheet;
  final List<Alias> aliases;

  private TableLayout(Optional<String> sheet, List<Alias> aliases) {
    this.sheet = sheet;
    this.aliases = aliases;
  }

  /** Returns a copy that reads this sheet of a workbook. */
  public TableLayout withSheet(String name) {
    return new TableLayout(Optional.of(name), aliases);
  }

  /**
   * Returns a copy in which a heading stands for a path.
   *
   * @param heading as in the table, without its unit
   * @param path a case path or a result, followed by a unit in brackets if the table gives none;
   *     empty to leave the column out
   */
  public TableLayout withColumn(String heading, String path) {
    return new TableLayout(
        sheet, Stream.concat(aliases.stream(), Stream.of(new Alias(heading, path))).toList());
  }
}
