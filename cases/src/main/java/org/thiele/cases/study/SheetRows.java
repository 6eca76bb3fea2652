package org.thiele.cases.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.thiele.cases.message.Place;

/** The rows of one sheet that hold anything, streamed. */
final class SheetRows implements RowSource {
  /** Formatting alone makes empty cells, which cost time but no memory. */
  private static final long MAX_VISITED_CELLS = 50L * MAX_CELLS;

  /** Cells can share one long text, so the size of the file does not limit theirs. */
  private static final long MAX_CHARACTERS = 2L * MAX_BYTES;

  private final Sheet sheet;
  private final String name;
  private final List<Row> top = new ArrayList<>();

  SheetRows(Path path, Sheet sheet) {
    this.sheet = sheet;
    name = path + ", sheet '" + sheet.getName() + "'";
    readWhile(row -> top.add(row) && top.size() < MAX_TITLE_ROWS);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Row> top() {
    return top;
  }

  @Override
  public void read(Row headings, Consumer<Row> sink) {
    readWhile(
        row -> {
          if (row.number() >= headings.number()) {
            sink.accept(row);
          }
          return true;
        });
  }

  private void readWhile(Predicate<Row> sink) {
    long visited = 0;
    long characters = 0;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(this::open)) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      while (guarded(rows::hasNext)) {
        org.dhatim.fastexcel.reader.Row row = guarded(rows::next);
        List<String> cells = guarded(() -> textsOf(row));
        visited += row.getCellCount();
        characters += cells.stream().mapToLong(cell -> cell.length() + 1L).sum();
        if (cells.size() > MAX_COLUMNS
            || visited > MAX_VISITED_CELLS
            || characters > MAX_CHARACTERS) {
          throw RowSource.tooLarge(name);
        }
        // With no line, a place shows its name alone, which here says where the row is.
        Place place = new Place(name + ", row " + row.getRowNum(), 0, 1, String.join(", ", cells));
        if (!cells.isEmpty() && !sink.test(new Row(cells, row.getRowNum(), place, ','))) {
          return;
        }
      }
    }
  }

  private Stream<org.dhatim.fastexcel.reader.Row> open() {
    try {
      return sheet.openStream();
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The library reports a malformed part by whatever exception it runs into. */
  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw WorkbookFile.damaged(name);
    }
  }

  private static List<String> textsOf(org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(CellText.of(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  @Override
  public Place placeOf(Place row, int index, int offset) {
    return new Place(
        row.file() + ", column " + CellAddress.convertNumToColString(index),
        0,
        offset + 1,
        row.text());
  }

  @Override
  public boolean isDelimited() {
    return false;
  }
}
