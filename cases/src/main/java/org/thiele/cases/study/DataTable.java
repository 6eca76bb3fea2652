package org.thiele.cases.study;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.internal.yaml.TextFile;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.internal.formula.TextException;

/** A table of text as a spreadsheet saves it: any delimiter, title rows, empty rows and cells. */
final class DataTable {
  static final int MAX_BYTES = 8 << 20;
  static final int MAX_ROWS = 200_000;
  static final int MAX_CELLS = 1_000_000;

  private static final Pattern HEADING =
      Pattern.compile("(.*?)\\s*(?:\\[(.*)]|\\s\\((.*)\\)|\\s/\\s*(.+))?");
  private static final int MAX_TITLE_ROWS = 50;

  /** A column's path, and the unit in its heading or in the row under that. */
  record Column(String path, String unit, Place place) {}

  /** The cells of a row, as many as there are columns. */
  record Row(Place place, List<String> cells) {}

  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final String file;
  private final String[] lines;
  private boolean decimalCommas;

  /** The heading is the row that names the most paths; the first such, if several do. */
  DataTable(Path path, Predicate<String> isPath) {
    file = path.toString();
    String text = TextFile.read(path, MAX_BYTES);
    if (text.chars().filter(c -> c == '\n').count() > 2L * MAX_ROWS
        || text.chars().filter(c -> c == ',' || c == ';' || c == '\t').count() > 2L * MAX_CELLS) {
      throw tooLarge();
    }
    lines = text.split("\n", -1);
    int heading = -1;
    char delimiter = ',';
    long most = 0;
    for (int k = 0; k < Math.min(lines.length, MAX_TITLE_ROWS); k++) {
      for (char candidate : ",;\t|".toCharArray()) {
        long named =
            Arrays.stream(lines[k].split(Pattern.quote(String.valueOf(candidate)), 1000))
                .filter(
                    cell ->
                        cell.length() < 300
                            && isPath.test(column(cell.replace("\"", ""), 0).path()))
                .count();
        if (named > most && !lines[k].startsWith("#")) {
          most = named;
          heading = k;
          delimiter = candidate;
        }
      }
    }
    if (heading < 0) {
      throw new InputException(
          placeOf(0),
          "no row of this table names a case path or a result",
          "Head each column with one, as in 'feed.temperature [K]' or 'conversion.CH4'.");
    }
    // One column has no delimiter to go by, and its commas can only be decimal ones.
    readFrom(heading, lines[heading].indexOf(delimiter) < 0 ? ';' : delimiter);
  }

  private InputException tooLarge() {
    return new InputException(
        new Place(file, 0, 1, ""),
        "the table is past the limit of " + MAX_ROWS + " rows or " + MAX_CELLS + " cells",
        "Split it, or use ranges.");
  }

  private Column column(String cell, int line) {
    Matcher match = HEADING.matcher(cell.strip().replace('\n', ' '));
    String unit =
        !match.matches()
            ? ""
            : match.group(2) != null
                ? match.group(2)
                : match.group(3) != null ? match.group(3) : Objects.toString(match.group(4), "");
    return new Column(
        match.matches() ? match.group(1) : cell,
        unit.strip(),
        placeOf(line).plus(Math.max(0, lines[line].indexOf(cell.strip()))));
  }

  private void readFrom(int heading, char delimiter) {
    String body = String.join("\n", Arrays.asList(lines).subList(heading, lines.length));
    int line = heading;
    try (CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(new StringReader(body))) {
      for (CSVRecord record : parser) {
        if (line == heading) {
          record.forEach(cell -> columns.add(column(cell, heading)));
        } else {
          add(record.toList(), line, lines[heading]);
        }
        line = heading + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          placeOf(Math.min(line, lines.length - 1)),
          "a quote on or after this line is not closed, or has text after it",
          "Save the table again as CSV.");
    }
    decimalCommas =
        delimiter != ','
            && rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(
                    cell ->
                        cell.matches("[^.,]*\\d,\\d[^.,]*")
                            && !cell.matches("\\D*[1-9]\\d{0,2},\\d{3}(\\D.*)?"));
  }

  private void add(List<String> written, int line, String heading) {
    List<String> cells = new ArrayList<>(written);
    if (cells.stream().allMatch(String::isBlank)
        || cells.get(0).startsWith("#")
        || lines[line].equals(heading)) {
      return;
    }
    while (cells.size() > columns.size() && cells.get(cells.size() - 1).isBlank()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.size() > columns.size()) {
      throw new InputException(
          placeOf(line),
          "this row has " + cells.size() + " cells, and the heading has " + columns.size(),
          "If its numbers have decimal commas, save the table with semicolons, or write decimal points.");
    }
    cells.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
    if (rows.isEmpty() && isUnits(cells)) {
      for (int k = 0; k < cells.size(); k++) {
        Column old = columns.get(k);
        columns.set(
            k,
            old.unit().isEmpty() ? new Column(old.path(), bare(cells.get(k)), old.place()) : old);
      }
    } else if (cells.size() > 1
        && cells.subList(1, cells.size()).stream().allMatch(String::isBlank)
        && Character.isLetter(cells.get(0).charAt(0))) {
      warnings.add(placeOf(line) + ": This line of text is not a run, and is skipped.");
    } else if (rows.size() >= MAX_ROWS || (long) rows.size() * columns.size() > MAX_CELLS) {
      throw tooLarge();
    } else {
      rows.add(new Row(placeOf(line), cells));
    }
  }

  private static String bare(String unit) {
    return unit.strip().replaceFirst("^\\[(.*)]$|^\\(([^()]*)\\)$", "$1$2");
  }

  private static boolean isUnits(List<String> cells) {
    try {
      cells.forEach(cell -> Unit.parse(bare(cell)));
      return true;
    } catch (TextException e) {
      return false;
    }
  }

  /** A cell with its column's unit, unless it has its own; empty if it holds no value. */
  String cell(Row row, int index) {
    String cell = row.cells().get(index).strip();
    if (Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null")
        .contains(cell.toLowerCase(Locale.ROOT))) {
      return "";
    }
    if (decimalCommas && cell.matches("\\D*[1-9]\\d{0,2}\\.\\d{3}(?![\\d,.]).*")) {
      throw new InputException(
          placeOf(row, index),
          "the point in " + cell + " is ambiguous in a table with decimal commas",
          "Write the number without a mark for thousands.");
    }
    cell = decimalCommas && cell.indexOf('.') < 0 ? cell.replace(',', '.') : cell;
    return new Node.Scalar(row.place(), cell, 0).isNumber()
        ? cell + " " + columns.get(index).unit()
        : cell;
  }

  Place placeOf(Row row, int index) {
    int at = 0;
    for (int k = 0; k <= index; k++) {
      at =
          Math.max(at, row.place().text().indexOf(row.cells().get(k), at))
              + (k < index ? row.cells().get(k).length() : 0);
    }
    return row.place().plus(at);
  }

  private Place placeOf(int line) {
    return new Place(file, line + 1, 1, lines[line]);
  }
}
