package org.thiele.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.ROOT;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What can be checked of the archive's thiele.cmd without running it. */
class WindowsLauncherIT {
  private static String launcher(String name) throws IOException {
    String release = "thiele-" + System.getProperty("thiele.version");
    try (ZipFile zip = new ZipFile(ROOT.resolve("cli/target/" + release + ".zip").toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(release + "/bin/" + name)).readAllBytes(), UTF_8);
    }
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @Test
  void itsLinesEndAsWindowsNeeds() throws IOException {
    assertThat(launcher("thiele.cmd")).endsWith("\r\n").doesNotContainPattern("[^\r]\n|\r\r");
  }

  @Test
  void itTunesJavaAsTheShellLauncherDoes() throws IOException {
    String shell = launcher("thiele");
    String batch = launcher("thiele.cmd");
    String option = "(-X[\\w:+=.-]+)";
    assertThat(all(option, batch))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(all(option, shell));
    String shortCommands = all("  (.*)\\) compiler='", shell).get(0).replace(" | ", " ");
    assertThat(batch).contains("in (" + shortCommands + ")");
  }
}
