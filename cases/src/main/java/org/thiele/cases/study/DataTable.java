package org.thiele.cases.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.RowSource.Row;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;

/** A table as a laboratory keeps it: title rows, a row of units, remarks, empty rows and cells. */
final class DataTable {
  private static final int MAX_WARNINGS = 20;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+−-]?[\\d ']*\\d,\\d[^.,]*");
  private static final Pattern THOUSANDS_COMMA =
      Pattern.compile("\\D*[1-9]\\d{0,2},\\d{3}(\\D.*)?");
  private static final Pattern THOUSANDS_POINT =
      Pattern.compile("\\D*[1-9]\\d{0,2}\\.\\d{3}(?![\\d,.]).*");

  /** A failed formula's cell begins with # as a comment does. */
  private static final Pattern FAILED_CELL = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  private static final Set<String> NO_VALUE =
      Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null");

  /** A column's path, and the unit in its heading or in the row under that. */
  record Column(String path, String unit, Place place) {}

  final List<Column> columns = new ArrayList<>();
  final List<Place> rows = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();
  private final RowSource source;
  private final Headings headings;
  private final List<Integer> numbers = new ArrayList<>();

  /** Cells share their units, each of which is several times the size of a number. */
  private final Map<String, Unit> units = new HashMap<>();

  /** The first column with a heading; a table need not start at the left edge. */
  private int firstHeaded;

  private boolean decimalCommas;
  private int unshownWarnings;

  /** All cells end to end, row by row: a string for each would take ten times the memory. */
  private final StringBuilder cells = new StringBuilder();

  private int[] cellStarts = new int[64];

  DataTable(RowSource source, Headings headings) {
    this.source = source;
    this.headings = headings;
    Row heading = headings.find(source.top()).orElseThrow(() -> headings.notFoundIn(source));
    source.read(
        heading,
        row -> {
          if (columns.isEmpty()) {
            readHeadings(row, headings.read(row));
          } else if (!row.place().text().equals(heading.place().text())) {
            add(row);
          }
        });
  }

  /**
   * Reads a text file or a workbook, whichever its bytes show it to be.
   *
   * @param timed whether a column headed "time" counts
   */
  static DataTable read(Path path, TableLayout layout, Collection<String> species, boolean timed) {
    Headings headings = new Headings(layout.aliases, species, timed);
    if (WorkbookFile.check(path)) {
      return Workbook.read(path, layout.sheet, headings);
    }
    TextRows text = new TextRows(path);
    if (layout.sheet.isPresent()) {
      throw WorkbookFile.fault(path, "this is text, and has no sheets", "Leave out --sheet.");
    }
    return new DataTable(text, headings);
  }

  private void readHeadings(Row row, List<Heading> read) {
    int at = 0;
    for (String cell : row.cells()) {
      Heading heading = read.get(columns.size());
      boolean inLine = cell.indexOf('\n') < 0 && cell.indexOf('"') < 0;
      at = inLine ? Math.max(at, row.place().text().indexOf(cell, at)) : at;
      columns.add(
          new Column(
              heading.path(), heading.unit(), source.placeOf(row.place(), columns.size(), at)));
      at += inLine ? cell.length() : 0;
    }
    firstHeaded = (int) row.cells().stream().takeWhile(String::isBlank).count();
  }

  private void add(Row written) {
    List<String> row = new ArrayList<>(written.cells());
    int first = (int) row.stream().takeWhile(String::isBlank).count();
    if (first == row.size() || (first <= firstHeaded && isComment(row.get(first)))) {
      return;
    }
    fitToHeadings(row, written.place());
    if (first >= row.size()) {
      return;
    }
    if (rows.isEmpty() && isUnits(row)) {
      for (int k = 0; k < row.size(); k++) {
        columns.set(k, withUnit(columns.get(k), Heading.bare(row.get(k)), written.place()));
      }
    } else if (row.size() > 1
        && first <= firstHeaded
        && row.subList(first + 1, row.size()).stream().allMatch(String::isBlank)
        && Character.isLetter(row.get(first).charAt(0))) {
      warn(written.place(), "This line of text is not a run, and is skipped.");
    } else if (rows.size() >= RowSource.MAX_ROWS
        || (long) rows.size() * columns.size() > RowSource.MAX_CELLS) {
      throw RowSource.tooLarge(source.name());
    } else {
      store(row, source.isDelimited() && written.mark() != ',');
      rows.add(written.place());
      numbers.add(written.number());
    }
  }

  private static boolean isComment(String cell) {
    return cell.startsWith("#") && !FAILED_CELL.matcher(cell).matches();
  }

  private void fitToHeadings(List<String> row, Place place) {
    while (row.size() > columns.size() && row.get(row.size() - 1).isBlank()) {
      row.remove(row.size() - 1);
    }
    if (row.size() > columns.size()) {
      if (source.isDelimited()) {
        throw new InputException(
            place,
            "this row has " + row.size() + " cells, and the heading has " + columns.size(),
            "If its numbers have decimal commas, save the table with semicolons, or write decimal points.");
      }
      warn(place, "What stands to the right of the last heading is ignored.");
      row.subList(columns.size(), row.size()).clear();
    }
    row.addAll(Collections.nCopies(columns.size() - row.size(), ""));
  }

  private void store(List<String> row, boolean mayHaveDecimalCommas) {
    int next = rows.size() * columns.size() + 1;
    if (next + row.size() > cellStarts.length) {
      cellStarts = Arrays.copyOf(cellStarts, 2 * (next + row.size()));
    }
    for (String cell : row) {
      cellStarts[next++] = cells.append(cell.strip()).length();
      decimalCommas |=
          mayHaveDecimalCommas
              && cell.indexOf(',') >= 0
              && DECIMAL_COMMA.matcher(cell.strip()).matches()
              && !THOUSANDS_COMMA.matcher(cell).matches();
    }
  }

  private Column withUnit(Column column, String unit, Place place) {
    if (column.unit().isEmpty()) {
      return new Column(column.path(), unit, column.place());
    }
    if (Heading.isUnit(unit) && !unit.equals("-") && !Heading.agree(unit, column.unit())) {
      throw new InputException(
          place,
          column.path() + " is in " + column.unit() + " by its heading, and in " + unit + " here",
          "Keep one of the two.");
    }
    return column;
  }

  /** Keeps the first few, since there may be one for each row. */
  void warn(Place place, String text) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(place + ": " + text);
    } else {
      unshownWarnings++;
    }
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (unshownWarnings > 0) {
      all.add(source.name() + ": " + unshownWarnings + " more warnings are not shown.");
    }
    return List.copyOf(all);
  }

  /** Goes by the columns that count: under a date's heading there may be its format. */
  private boolean isUnits(List<String> row) {
    List<String> labels =
        IntStream.range(0, row.size())
            .filter(k -> headings.counts(columns.get(k).path()))
            .mapToObj(k -> Heading.bare(row.get(k)))
            .filter(unit -> !unit.isEmpty())
            .toList();
    // A lone 1 is a unit too, so there must be something that no run could hold.
    return labels.stream().allMatch(Heading::isUnit)
        && (labels.stream().anyMatch(unit -> !unit.equals("1") && !NO_VALUE.contains(unit))
            || (row.stream().map(Heading::bare).allMatch(u -> u.isEmpty() || Heading.isUnit(u))
                && !row.stream().allMatch(cell -> cell.isBlank() || cell.equals("1"))));
  }

  /** The number of a run's line, or of its row in a sheet. */
  int number(int row) {
    return numbers.get(row);
  }

  /** Whether a column stands where the rows are often numbered, under no heading. */
  boolean isMargin(int index) {
    return index == 0 || index == firstHeaded - 1;
  }

  String written(int row, int index) {
    int cell = row * columns.size() + index;
    return cells.substring(cellStarts[cell], cellStarts[cell + 1]);
  }

  boolean isEmpty(int row, int index) {
    return NO_VALUE.contains(written(row, index).toLowerCase(Locale.ROOT));
  }

  /** A cell with its column's unit, unless it has its own; empty if it holds no value. */
  String cell(int row, int index) {
    if (isEmpty(row, index)) {
      return "";
    }
    String cell = written(row, index);
    if (cell.equals(CellText.UNCALCULATED)) {
      throw new InputException(
          placeOf(row, index),
          "this cell has a formula, but the workbook stores no value for it",
          "Open the workbook in a spreadsheet program, and save it.");
    }
    if (cell.equals(CellText.DATE)) {
      throw new InputException(
          placeOf(row, index),
          "this cell is a date or a time, not a number",
          "Format it as a number, and check its value.");
    }
    if (decimalCommas && THOUSANDS_POINT.matcher(cell).matches()) {
      throw new InputException(
          placeOf(row, index),
          "the point in " + cell + " is ambiguous in a table with decimal commas",
          "Write the number without a mark for thousands.");
    }
    cell = decimalCommas && cell.indexOf('.') < 0 ? cell.replace(',', '.') : cell;
    return new Node.Scalar(rows.get(row), cell, 0).isNumber()
        ? cell + " " + columns.get(index).unit()
        : cell;
  }

  /** A cell's value, if it has one. A fault of the reader's is placed at the cell. */
  @Nullable Quantity value(int row, int index, BiFunction<String, Place, Quantity> reader) {
    String cell = cell(row, index);
    if (cell.isEmpty()) {
      return null;
    }
    try {
      Quantity read = reader.apply(cell, rows.get(row));
      return new Quantity(
          read.si(), units.computeIfAbsent(read.unit().label(), label -> read.unit()));
    } catch (InputException e) {
      // Finding a cell in its line is slow, so it is done only for a fault.
      Fault fault = e.faults().get(0);
      throw new InputException(placeOf(row, index), fault.cause(), fault.remedy());
    }
  }

  Place placeOf(int row, int index) {
    int at = 0;
    for (int k = 0; k <= index; k++) {
      String cell = written(row, k);
      at = Math.max(at, rows.get(row).text().indexOf(cell, at)) + (k < index ? cell.length() : 0);
    }
    return source.placeOf(rows.get(row), index, at);
  }
}
