package org.thiele.cases.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.Examples;
import org.thiele.cases.message.InputException;

class WorkbookTest {
  private static final String HEADINGS = "feed.temperature [K]|conversion.A";

  @TempDir Path folder;

  private Path write(Xlsx book) throws IOException {
    return book.write(folder.resolve("runs.xlsx"));
  }

  private static RunTable read(Path path, TableLayout layout) {
    return RunTable.read(path, Examples.open("second-order"), layout);
  }

  private static void assertRefused(Path path, TableLayout layout, String... words) {
    assertThatThrownBy(() -> read(path, layout))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.faults().get(0).toString()).contains(words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADINGS + "~550.125|0.125~600|0.5",
        HEADINGS + "~=550.125|=0.125@1~6E2|0.5@2",
        HEADINGS + " [%]~550.125|0.125@2~600|50",
        HEADINGS + "~550.125|12.5@3~600 K|0,5",
        "Runs of May~~||Day|feed.temperature|conversion.A~||dd.mm.yy|°C|%"
            + "~||45000@4|276.975|12.5||7~||After regeneration~||=|326.85|50"
      })
  void readsASheetHoweverItIsLaidOut(String rows) throws IOException {
    RunTable table = read(write(new Xlsx().sheet("Runs", rows.split("~"))), TableLayout.DEFAULT);
    assertThat(
            table.runs().stream()
                .flatMapToDouble(
                    run ->
                        DoubleStream.of(
                            run.settings().get(0).si(), run.measurements().get(0).value().si()))
                .toArray())
        .containsExactly(new double[] {550.125, 0.125, 600, 0.5}, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"lost,expected a number", "=,stores no value", "45000@4,a date", "=#DIV/0!,number"})
  void aFaultNamesTheSheetAndTheCell(String cell, String words) throws IOException {
    assertRefused(
        write(new Xlsx().sheet("May", "Title", HEADINGS, "", "550|" + cell)),
        TableLayout.DEFAULT,
        "runs.xlsx, sheet 'May', row 4, column B: ",
        words);
  }

  @Test
  void neverChoosesBetweenSheetsInSilence() throws IOException {
    Xlsx book = new Xlsx().sheet("Notes", "Catalyst 7").sheet("May", HEADINGS, "550|0.1");
    assertThat(read(write(book), TableLayout.DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("sheet 'May'", "--sheet");
    Path path = write(book.sheet("June", "", HEADINGS, "560|0.2"));
    assertRefused(path, TableLayout.DEFAULT, "--sheet", "'Notes', 'May', 'June'");
    assertRefused(path, TableLayout.DEFAULT.withSheet("July"), "no sheet 'July'", "'June'");
    RunTable.Run run = read(path, TableLayout.DEFAULT.withSheet("june")).runs().get(0);
    assertThat(run.settings().get(0).si()).isEqualTo(560);
    assertThat(run.line()).isEqualTo(3);
  }

  @Test
  void saysWhyAFileIsNoWorkbookThatItCanRead() throws IOException {
    Path path = write(new Xlsx().sheet("Runs", HEADINGS, "550|0.1"));
    Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 300));
    assertRefused(path, TableLayout.DEFAULT, "damaged");
    write(new Xlsx().sheet("Runs").part("xl/worksheets/sheet1.xml", "<worksheet><sheetData><row"));
    assertRefused(path, TableLayout.DEFAULT, "damaged", "sheet 'Runs'");
    Files.writeString(path, "\u00d0\u00cf\u0011\u00e0", ISO_8859_1);
    assertRefused(path, TableLayout.DEFAULT, "old .xls");
    Files.writeString(path, "EncryptedPackage", UTF_16LE, StandardOpenOption.APPEND);
    assertRefused(path, TableLayout.DEFAULT, "encrypted");
    assertRefused(
        Files.writeString(folder.resolve("runs.csv"), "feed.temperature [K]\n550"),
        TableLayout.DEFAULT.withSheet("Runs"),
        "has no sheets");
  }

  @Test
  void keepsTheLimits() throws IOException {
    String[] rows = new String[RowSource.MAX_ROWS + 2];
    Arrays.fill(rows, "550");
    rows[0] = HEADINGS;
    assertRefused(write(new Xlsx().sheet("Runs", rows)), TableLayout.DEFAULT, "past the limit");
    Xlsx book = new Xlsx().sheet("Runs", HEADINGS, "550|0.1");
    String megabyte = " ".repeat(1 << 20);
    for (int k = 0; k < WorkbookFile.MAX_UNPACKED_BYTES >> 20; k++) {
      book.part("filler" + k, megabyte);
    }
    assertRefused(write(book), TableLayout.DEFAULT, "unpacked", "100 MB");
  }
}
