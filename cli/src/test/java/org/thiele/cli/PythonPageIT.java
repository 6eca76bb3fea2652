package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.thiele.cli.Invocation.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the code of docs/python.md against the built jar. */
class PythonPageIT {
  /** One that is named is not probed, so that what it lacks fails the test. */
  private static Optional<String> findPython() {
    return Optional.ofNullable(System.getenv("PYTHON"))
        .or(
            () ->
                Stream.of("python3", "/usr/bin/python3", "python")
                    .filter(PythonPageIT::hasModules)
                    .findFirst());
  }

  private static boolean hasModules(String python) {
    try {
      return Invocation.ofProgram(ROOT, python, "-c", "import jpype, scipy").status() == 0;
    } catch (IOException absent) {
      return false;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.joining());
  }

  @Test
  void thePagePrintsWhatItSaysAndNothingElse() throws Exception {
    Optional<String> python = findPython();
    if (python.isEmpty()) {
      System.out.println(
          "Skipping the Python test: no Python has JPype and SciPy, and PYTHON names none.");
    }
    assumeTrue(python.isPresent(), "no Python with JPype and SciPy");
    String page = Files.readString(ROOT.resolve("docs/python.md"));
    String code = all("(?s)```python\n(.*?)```", page);

    Invocation run = Invocation.ofProgram(ROOT, python.orElseThrow(), "-c", code).ok();

    assertThat(run.out())
        .isNotBlank()
        .isEqualToNormalizingNewlines(
            all("print\\(.*  # (.*\n)", code) + all("(?s)```text\n(.*?)```", page));
    assertThat(run.err()).isEmpty();
  }
}
