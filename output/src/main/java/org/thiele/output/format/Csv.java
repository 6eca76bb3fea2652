package org.thiele.output.format;

import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;

/** A table as CSV text. A cell is a number or a text; a number that is not finite is left empty. */
public final class Csv {
  private final StringBuilder text = new StringBuilder();

  public Csv(List<String> headings) {
    add(headings);
  }

  public void add(List<?> cells) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      line.add(
          cell instanceof Number number
              ? Numbers.exact(number.doubleValue())
              : cell(cell.toString()));
    }
    text.append(line);
  }

  /** A text on one line, marked with an apostrophe if a spreadsheet would take it for a formula. */
  public static String cell(String written) {
    String text = TerminalText.printable(written.replace('\n', ' ').replace('\t', ' ')).strip();
    return text.isEmpty()
        ? ""
        : CSVFormat.DEFAULT.format("=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
