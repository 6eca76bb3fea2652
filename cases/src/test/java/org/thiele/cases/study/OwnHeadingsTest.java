package org.thiele.cases.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.Examples;
import org.thiele.cases.message.InputException;

class OwnHeadingsTest {
  @TempDir Path folder;

  private RunTable read(String text, String columns) throws IOException {
    TableLayout layout = TableLayout.DEFAULT;
    for (String column : columns.split("&", -1)) {
      String[] sides = column.split("=", -1);
      layout = column.isEmpty() ? layout : layout.withColumn(sides[0], sides[1]);
    }
    return RunTable.read(
        Files.writeString(folder.resolve("runs.csv"), text.replace("~", "\n")),
        Examples.open("second-order"),
        layout);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T (°C),X [%]~276.85,25|T=feed.temperature&X=conversion.A",
        "T (K),X (A)~550,0.25|T (K)=feed.temperature&X (A)=conversion.A",
        "Title~T;X~K;%~550;25,0|T=feed.temperature&X=conversion.A",
        "T/K,\"X, %\"~550,25|T=feed.temperature&X=conversion.A",
        "\"T₀~(K)\",conversion.A~550,0.25|T0=feed.temperature",
        "T_K,conversion.A~550,0.25|T_K=feed.temperature [K]",
        "#,T in K,feed.pressure,conversion.A~1,550,lost,0.25|#=&T=feed.temperature&feed.pressure="
      })
  void readsTheUsersHeadings(String text, String columns) throws IOException {
    RunTable table = read(text, columns);
    assertThat(table.warnings()).isEmpty();
    assertThat(table.inputs()).hasSize(1);
    assertThat(table.runs().get(0).settings().get(0).si()).isCloseTo(550, within(1e-10));
    assertThat(table.runs().get(0).measurements().get(0).value().si()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T (K),X_A (%)~550,25|''|--column 'T=feed.temperature'~    --column 'X_A=conversion.A'",
        "Runs~dp;y_A0~mm;%~1;25|''|'dp=pellet.diameter'~    --column 'y_A0=feed.composition.A'",
        "T (K),W (g),X_A~550,1,0.1~560,2,0.2|T=feed.temperature|'W=bed.catalyst-mass'~    --column 'X_A=",
        "Temp (K),X~550,0.1|T=feed.temperature|The headings are 'Temp', 'X'",
        "T (K),T (°C)~550,277|T=feed.temperature|several columns",
        "T (K)~550|T=feed.temprature|temperature",
        "T (K)~550|T=feed.temperature&T=|twice",
        "T (K)~550|T=feed.temperature [degC]|another unit"
      })
  void saysWhatToAddOrCorrect(String text, String columns, String words) {
    assertThatThrownBy(() -> read(text, columns))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.faults().get(0).toString()).contains(words.replace("~", "\n")));
  }
}
