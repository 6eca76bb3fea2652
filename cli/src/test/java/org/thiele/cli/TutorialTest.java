package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
      } else {
        assertThat(printed).contains(lines);
        quotes++;
      }
    }
    assertThat(quotes).isEqualTo(5);
    assertThat(folder.resolve("results/report.html")).content().contains("Inside the pellet");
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
