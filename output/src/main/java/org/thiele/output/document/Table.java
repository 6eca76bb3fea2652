package org.thiele.output.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thiele.output.format.Json;

/** Rows of text under headings. */
public final class Table {
  final String title;
  final List<String> headings;
  final List<List<String>> rows = new ArrayList<>();
  boolean reportOnly;

  /** With no headings it is a list of labelled values. */
  public Table(String title, String... headings) {
    this.title = title;
    this.headings = List.of(headings);
  }

  public Table add(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** Marks a table of inputs: the terminal leaves it out, and the report shows it to the letter. */
  public Table reportOnly() {
    reportOnly = true;
    return this;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  Map<String, Object> tree() {
    return Json.object(
        "type",
        "table",
        "title",
        title,
        "headings",
        headings,
        "rows",
        rows,
        "verbatim",
        reportOnly);
  }

  /** Columns with nothing in them are left out. */
  String text() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int k = 0; k < row.size(); k++) {
        // A row that ends early may run on into the columns that it lacks.
        boolean runsOn = k == row.size() - 1 && row.size() < widths.length;
        widths[k] =
            row.get(k).isEmpty() || runsOn
                ? widths[k]
                : Math.max(
                    widths[k],
                    Math.max(
                        row.get(k).length(), k < headings.size() ? headings.get(k).length() : 0));
      }
    }
    StringBuilder text = new StringBuilder(title.isEmpty() ? "" : title + "\n");
    for (List<String> row :
        headings.isEmpty() ? rows : Stream.concat(Stream.of(headings), rows.stream()).toList()) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < Math.min(row.size(), widths.length); k++) {
        if (widths[k] > 0 || row.size() < widths.length) {
          line.append("  ")
              .append(row.get(k).replace('\n', ' '))
              .append(" ".repeat(Math.max(0, widths[k] - row.get(k).length())));
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
