package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiele.cases.Examples;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.InputException;
import org.thiele.engine.Reactor;
import org.thiele.engine.result.AxialProfile;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.error.InvalidProblemException;

/** A program finds columns and results under the names that the command's files give them. */
class ResultsByNameTest {
  private final Solution solution = Reactor.solve(Examples.open("o-xylene").load().problem());

  @Test
  void theColumnsAndResultsAreThoseOfTheFiles(@TempDir Path out) throws IOException {
    Invocation run =
        Invocation.of("run", Invocation.example("o-xylene"), "--json", "--out", out.toString())
            .ok();
    List<List<String>> rows =
        Files.readAllLines(out.resolve("profile.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    AxialProfile profile = AxialProfile.of(solution, 160);

    assertThat(profile.names()).hasSameSizeAs(rows.get(0)).contains("temperature", "rate.0");
    for (String heading : rows.get(0)) {
      int k = rows.get(0).indexOf(heading);
      double[] written =
          rows.stream()
              .skip(1)
              .map(row -> row.get(k))
              .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
              .toArray();
      assertThat(profile.column(heading))
          .as(heading)
          .isEqualTo(written)
          .isEqualTo(profile.column(profile.names().get(k)));
    }
    run.assertHas(
        "/hot-spot/temperature", ResultPath.value(solution, "hot-spot.temperature"), 1e-12);
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertThatThrownBy(() -> AxialProfile.of(solution, 5).column("temperatur"))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("Did you mean 'temperature'?");
    assertThatThrownBy(() -> ResultPath.value(solution, "conversion.xylen"))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.faults().get(0).remedy()).contains("'conversion.xylene'"));
  }
}
