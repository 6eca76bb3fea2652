package org.thiele.cases.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/** Opens a workbook and chooses its sheet. A table of text never loads the library behind it. */
final class Workbook {
  private Workbook() {}

  static DataTable read(Path path, Optional<String> chosen, Headings headings) {
    try (ReadableWorkbook book = open(path)) {
      List<Sheet> sheets = book.getSheets().toList();
      Function<Sheet, SheetRows> rows = sheet -> new SheetRows(path, sheet);
      return chosen.isPresent()
          ? new DataTable(rows.apply(named(chosen.get(), sheets, path)), headings)
          : onlyTable(
              sheets.stream()
                  .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                  .map(rows)
                  .filter(sheet -> !sheet.top().isEmpty())
                  .toList(),
              sheets,
              path,
              headings);
    } catch (IOException e) {
      throw WorkbookFile.damaged(path.toString());
    }
  }

  private static ReadableWorkbook open(Path path) throws IOException {
    try {
      // With the cells' formats, and with a cell that cannot be read as a fault of that cell alone.
      return new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
    } catch (RuntimeException e) {
      // The library reports a malformed part by whatever exception it runs into.
      throw new IOException(e);
    }
  }

  private static Sheet named(String name, List<Sheet> sheets, Path path) {
    // No two sheets of a workbook differ in letter case alone.
    return sheets.stream()
        .filter(sheet -> sheet.getName().equals(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                    .findFirst())
        .orElseThrow(
            () -> WorkbookFile.fault(path, "there is no sheet '" + name + "'", toChoose(sheets)));
  }

  private static DataTable onlyTable(
      List<SheetRows> filled, List<Sheet> sheets, Path path, Headings headings) {
    if (filled.size() == 1) {
      return new DataTable(filled.get(0), headings);
    }
    List<SheetRows> headed =
        filled.stream().filter(sheet -> headings.find(sheet.top()).isPresent()).toList();
    if (headed.size() != 1) {
      throw unchosen(path, filled.isEmpty(), sheets);
    }
    DataTable table = new DataTable(headed.get(0), headings);
    table.warn(
        new Place(headed.get(0).name(), 0, 1, ""),
        "This sheet is read, as the only one with known headings. Name it, or another, with --sheet.");
    return table;
  }

  private static InputException unchosen(Path path, boolean empty, List<Sheet> sheets) {
    return WorkbookFile.fault(
        path,
        empty
            ? "no visible sheet of this workbook holds anything"
            : "this workbook has several sheets, and it is not clear which holds the runs",
        toChoose(sheets));
  }

  private static String toChoose(List<Sheet> sheets) {
    return "Choose one with --sheet. The sheets are "
        + Headings.quoted(sheets.stream().map(Sheet::getName).toList())
        + ".";
  }
}
