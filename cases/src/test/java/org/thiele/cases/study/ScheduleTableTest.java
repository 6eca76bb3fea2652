package org.thiele.cases.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.Examples;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Schedule;
import org.thiele.engine.time.Transient;

class ScheduleTableTest {
  private static final CaseFile CASE = Examples.open("second-order");
  private static final Place HERE = Place.argument("--time", "");

  @TempDir Path folder;

  private static ScheduleTable read(Path path, TableLayout layout) {
    return ScheduleTable.read(path, CASE, CASE.load().problem(), layout);
  }

  private Path write(String rows) throws IOException {
    return Files.writeString(folder.resolve("feed.csv"), rows.replace('~', '\n'));
  }

  private static void assertRampAndStep(ScheduleTable table) {
    assertThat(table.schedule().times()).containsExactly(0.0, 5400.0, 5400.0);
    assertThat(table.schedule().after(2700)[0]).isCloseTo(550, within(1e-9));
    assertThat(table.schedule().after(5400)[0]).isCloseTo(520, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time [h],feed.temperature [K]~0,500~1.5,600~1.5,520",
        "feed.temperature,Time~500 K,0~600 K,90 min~520 K,1.5 hours",
        "Start-up~time;feed.temperature;notes~h;°C;~0;226,85;cold~1,5;326,85;~1,5;246,85;trip",
        "time/min\tfeed.temperature [K]\tconversion.A~0\t500\t0.1~90\t600\t0.2~90\t520\t"
      })
  void readsAnyDialect(String rows) throws IOException {
    assertRampAndStep(read(write(rows), TableLayout.DEFAULT));
  }

  @Test
  void readsAWorkbookWithItsOwnHeadings() throws IOException {
    Path book =
        new Xlsx()
            .sheet("Log", "t [h]|T [K]", "0|500", "1.5|600", "1.5|520")
            .write(folder.resolve("log.xlsx"));
    assertRampAndStep(
        read(
            book, TableLayout.DEFAULT.withColumn("t", "time").withColumn("T", "feed.temperature")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t [h],feed.temperature [K]~0,500 | 1:1 | no column headed 'time'
          time [h],time [s],feed.temperature [K]~0,0,500 | 1:10 | given twice
          time [h],notes~0,cold | 1:1 | changes nothing
          time [h],feed.temperature [K] | 1:1 | no rows
          time [h],feed.temprature [K]~0,500 | 1:10 | feed.temperature
          time,feed.temperature [K]~0,500~2,510 | 3:1 | time [h]
          time [h],feed.temperature [K]~2,500~1,510 | 3:1 | 1 h is before the 2 h
          time [h],feed.temperature [K]~1,500~1,510~1,520 | 4:1 | third row
          time [h],feed.temperature [K]~0,500~1,-4 | 3:3 | feed.temperature
          time [h],feed.temperature [K]~0,500~1,n/a | 3:3 | Fill the cell
          """)
  void aFaultHasItsPlace(String rows, String place, String words) throws IOException {
    assertRefused(write(rows), "feed.csv:" + place + ":", words);
  }

  private static void assertRefused(Path path, String... words) {
    assertThatThrownBy(() -> read(path, TableLayout.DEFAULT))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.faults().get(0).toString()).contains(words));
  }

  @Test
  void keepsTheLimitOfRows() throws IOException {
    StringBuilder rows = new StringBuilder("time [s],feed.temperature [K]");
    for (int k = 0; k < Schedule.MAX_ROWS; k++) {
      rows.append('~').append(k).append(",500");
    }
    assertThat(read(write(rows.toString()), TableLayout.DEFAULT).schedule().rows())
        .hasSize(Schedule.MAX_ROWS);
    assertRefused(write(rows + "~1e6,500"), "feed.csv:10002:", "limit");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "2 seconds,2",
    "2 mins,120",
    "2hrs,7200",
    "2 Days,172800",
    "1 week,604800",
    "1 yr,31557600"
  })
  void timesTakeTheUsualSpellings(String text, double seconds) {
    assertThat(Times.parse(text, HERE).si()).isEqualTo(seconds);
  }

  @Test
  void aStudysValuesHoldThroughoutExceptWhereTheStartSaysOtherwise() throws IOException {
    ScheduleTable table = read(write("time [h],pellet.radius [mm]~0,3"), TableLayout.DEFAULT);
    List<CaseInput> varied =
        List.of(CASE.input("feed.temperature", HERE), CASE.input("feed.pressure", HERE));
    Transient run =
        TransientCase.of(CASE)
            .startingFrom(StartingCase.of(CASE, List.of("feed.temperature=400 K")))
            .following(table)
            .lasting(60, varied, Quantity.parse("600 K"), Quantity.parse("7 bar"));
    Problem later = run.problemWith(new double[] {0.002});
    assertThat(List.of(run.before().orElseThrow(), run.problem(), later))
        .allMatch(problem -> problem.pressure() == 7e5)
        .map(problem -> problem.feed().temperature())
        .containsExactly(400.0, 600.0, 600.0);
    assertThat(later.beds().get(0).pellet().shape().size()).isEqualTo(0.002);
  }
}
