package org.thiele.cases.study;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thiele.cases.internal.yaml.TextFile;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/** The rows of a text file as a spreadsheet saves it, with any delimiter. */
final class TextRows implements RowSource {
  private static final String DELIMITERS = ",;\t|";

  private final String file;
  private final String text;
  private final String[] lines;
  private final List<Row> top = new ArrayList<>();

  TextRows(Path path) {
    file = path.toString();
    text = TextFile.read(path, MAX_BYTES);
    if (text.chars().filter(c -> c == '\n').count() > 2L * MAX_ROWS
        || text.chars().filter(c -> DELIMITERS.indexOf(c) >= 0).count() > 2L * MAX_CELLS) {
      throw RowSource.tooLarge(file);
    }
    lines = text.split("\n", -1);
    for (int k = 0; k < Math.min(lines.length, MAX_TITLE_ROWS); k++) {
      for (int d = 0; d < DELIMITERS.length(); d++) {
        char delimiter = DELIMITERS.charAt(d);
        top.add(new Row(split(k, delimiter), k + 1, placeOf(k), delimiter));
      }
    }
  }

  /** A heading in quotes may hold a delimiter or a line break; a title may hold a stray quote. */
  private List<String> split(int line, char delimiter) {
    if (lines[line].indexOf('"') >= 0) {
      try (CSVParser parser = parserFrom(line, delimiter)) {
        return parser.iterator().next().stream().limit(MAX_SEARCHED_COLUMNS).toList();
      } catch (IOException | UncheckedIOException notQuotedCells) {
        return splitPlainly(line, delimiter);
      }
    }
    return splitPlainly(line, delimiter);
  }

  private List<String> splitPlainly(int line, char delimiter) {
    return List.of(
        lines[line]
            .replace("\"", "")
            .split(Pattern.quote(String.valueOf(delimiter)), MAX_SEARCHED_COLUMNS));
  }

  private CSVParser parserFrom(int line, char delimiter) throws IOException {
    StringReader reader = new StringReader(text);
    reader.skip(Arrays.stream(lines, 0, line).mapToLong(before -> before.length() + 1L).sum());
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get()
        .parse(reader);
  }

  @Override
  public String name() {
    return file;
  }

  @Override
  public List<Row> top() {
    return top;
  }

  @Override
  public void read(Row headings, Consumer<Row> sink) {
    // One column has no delimiter to go by, and its commas can only be decimal ones.
    char delimiter = headings.cells().size() == 1 ? ';' : headings.mark();
    int first = headings.number() - 1;
    int line = first;
    try (CSVParser parser = parserFrom(first, delimiter)) {
      for (CSVRecord record : parser) {
        if (record.size() > MAX_COLUMNS) {
          throw RowSource.tooLarge(file);
        }
        sink.accept(new Row(record.toList(), line + 1, placeOf(line), delimiter));
        line = first + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          placeOf(Math.min(line, lines.length - 1)),
          "a quote on or after this line is not closed, or has text after it",
          "Save the table again as CSV.");
    }
  }

  @Override
  public Place placeOf(Place row, int index, int offset) {
    return row.plus(offset);
  }

  private Place placeOf(int line) {
    return new Place(file, line + 1, 1, lines[line]);
  }

  @Override
  public boolean isDelimited() {
    return true;
  }
}
