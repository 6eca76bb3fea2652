package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial as a reader does, block by block. */
class TutorialTest {
  @TempDir Path folder;

  @Test
  void everyStepPrintsWhatThePageQuotes() throws IOException {
    String page = Files.readString(Invocation.ROOT.resolve("docs/tutorial.md"));
    List<String> file = new ArrayList<>();
    String printed = "";
    int quotes = 0;
    List<JsonNode> results = new ArrayList<>();
    for (MatchResult block :
        Pattern.compile("(?s)```(\\w+)\n(.*?)```").matcher(page).results().toList()) {
      List<String> lines = block.group(2).lines().toList();
      if (block.group(1).equals("yaml")) {
        // A later block replaces the lines of the sections that it names.
        lines.forEach(
            line -> file.removeIf(old -> old.startsWith(line.substring(0, line.indexOf(':') + 1))));
        file.addAll(lines);
        Files.write(folder.resolve("paper.yaml"), file);
      } else if (block.group(1).equals("sh")) {
        printed = Invocation.of(words(block.group(2))).ok().out();
        results.add(Invocation.of(words(block.group(2) + " --json")).ok().json());
      } else {
        assertThat(printed).contains(lines);
        quotes++;
      }
    }
    assertThat(quotes).isEqualTo(5);
    assertThat(folder.resolve("results/report.html")).content().contains("Inside the pellet");
    assertFigures(results.get(1), "/bed/catalyst-mass", "136.753");
    assertFigures(
        results.get(2),
        "/bed/volume",
        "0.244858",
        "/bed/length",
        "1.24705",
        "/bed/catalyst-mass",
        "176.297");
    JsonNode points = results.get(3).get("points");
    assertPoint(points.get(0), "0.199236", "143.450", "4785.41");
    assertPoint(points.get(1), "0.225428", "162.308", "2443.90");
    assertPoint(points.get(2), "0.267584", "192.660", "1865.07");
    assertFigures(
        results.get(4),
        "/conversion/A",
        "0.928364",
        "/target/volume",
        "0.225428",
        "/bed/length",
        "1.27324");
  }

  private static void assertPoint(JsonNode point, String volume, String mass, String drop) {
    assertFigures(point, "/bed/volume", volume, "/bed/catalyst-mass", mass, "/pressure-drop", drop);
  }

  /** Takes pointers, each followed by its value to six digits, of which the page quotes four. */
  private static void assertFigures(JsonNode result, String... figures) {
    for (int k = 0; k < figures.length; k += 2) {
      assertThat(result.at(figures[k]).decimalValue().round(new MathContext(6)))
          .as(figures[k])
          .isEqualByComparingTo(figures[k + 1]);
    }
  }

  private String[] words(String command) {
    return Pattern.compile("'([^']*)'|(\\S+)")
        .matcher(command)
        .results()
        .skip(1)
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .map(
            word ->
                word.equals("paper.yaml") || word.equals("results")
                    ? folder.resolve(word).toString()
                    : word)
        .toArray(String[]::new);
  }
}
