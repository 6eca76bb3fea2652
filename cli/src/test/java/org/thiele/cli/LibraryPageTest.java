package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the library page's snippets on transients as one program. */
class LibraryPageTest {
  @TempDir Path folder;

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @Test
  void theSnippetsOnTransientsPrintWhatTheirCommentsSay() throws IOException, InterruptedException {
    String page = Files.readString(Invocation.ROOT.resolve("docs/library.md"));
    String body =
        String.join(
            "", all("(?s)```java\n(.*?)```", page.substring(page.indexOf("### Transients"))));
    String imports =
        Stream.of(
                "engine",
                "engine.problem",
                "engine.result",
                "engine.study",
                "engine.time",
                "pellet",
                "pellet.kinetics",
                "pellet.particle")
            .map(name -> "import org.thiele." + name + ".*;\n")
            .collect(
                Collectors.joining("", "import java.util.*; import java.util.function.*;", ""));
    Files.writeString(
        folder.resolve("Page.java"),
        imports + "class Page { public static void main(String[] args) {\n" + body + "}}");

    Invocation run =
        Invocation.ofProgram(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Duser.language=en",
            "-cp",
            System.getProperty("java.class.path"),
            "Page.java");

    assertThat(run.ok().out().lines().toList()).hasSize(5).isEqualTo(all("; // (\\S+)\n", body));
  }
}
