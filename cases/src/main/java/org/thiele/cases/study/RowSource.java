package org.thiele.cases.study;

import java.util.List;
import java.util.function.Consumer;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/**
 * Rows of cells as text, from a text file or a sheet, before anything is known of their meaning.
 */
interface RowSource {
  int MAX_BYTES = 8 << 20;
  int MAX_ROWS = 200_000;
  int MAX_COLUMNS = 20_000;
  int MAX_CELLS = 1_000_000;

  /** How far down, and how far across, the headings are looked for. */
  int MAX_TITLE_ROWS = 50;

  int MAX_SEARCHED_COLUMNS = 1000;

  /**
   * One row.
   *
   * @param number of its line or row, from 1
   * @param mark what stands between the cells in the place's text
   */
  record Row(List<String> cells, int number, Place place, char mark) {}

  /** The file, and the sheet if it has one. */
  String name();

  /** The rows among which the headings are, each split in every way that it may be. */
  List<Row> top();

  /** Delivers one of {@link #top} in full, and then every row under it. */
  void read(Row headings, Consumer<Row> sink);

  /** The place of a cell that starts some characters into its row's text. */
  Place placeOf(Place row, int index, int offset);

  /** Whether a decimal comma can split a cell in two, and so push the rest out of their columns. */
  boolean isDelimited();

  static InputException tooLarge(String name) {
    return new InputException(
        new Place(name, 0, 1, ""),
        "the table is past the limit of "
            + MAX_ROWS
            + " rows, "
            + MAX_COLUMNS
            + " columns or "
            + MAX_CELLS
            + " cells",
        "Split it, or use ranges.");
  }
}
