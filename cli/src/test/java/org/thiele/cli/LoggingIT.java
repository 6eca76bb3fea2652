package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.ROOT;
import static org.thiele.cli.Invocation.example;
import static org.thiele.cli.Invocation.ofProgram;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiele.cases.Examples;
import org.thiele.engine.Reactor;

/** Logs appear only where they were asked for. */
class LoggingIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");
  private static final Path JAR = ROOT.resolve("cli/target/thiele.jar");
  private static final String LOGGED = "The march starts";

  @TempDir Path folder;

  /** A user's program. */
  static final class Client {
    public static void main(String[] args) {
      System.out.print(Reactor.solve(Examples.open("o-xylene").load().problem()).beds().size());
    }
  }

  /** Runs it apart from the tests' folder, whose configuration would silence Logback. */
  private Invocation client(String libraries) throws Exception {
    String name = Client.class.getName();
    String file = name.replace('.', '/') + ".class";
    Files.createDirectories(folder.resolve(file).getParent());
    Files.copy(ROOT.resolve("cli/target/test-classes").resolve(file), folder.resolve(file));
    String path = folder + File.pathSeparator + libraries;
    return ofProgram(folder, JAVA, "-XX:TieredStopAtLevel=1", "-cp", path, name).ok();
  }

  private static String artifacts(Predicate<String> wanted) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(wanted.and(path -> !path.endsWith("test-classes")))
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void theJarIsSilentAsALibrary() throws Exception {
    assertThat(client(JAR.toString())).isEqualTo(new Invocation(0, "1", ""));
  }

  @Test
  void theArtifactsAreSilentWithoutAProvider() throws Exception {
    assertThat(client(artifacts(path -> !path.contains("logback"))))
        .isEqualTo(new Invocation(0, "1", ""));
  }

  @Test
  void aProgramsOwnProviderGetsTheLogs() throws Exception {
    assertThat(client(artifacts(path -> true)).out()).contains(LOGGED);
  }

  @Test
  void verboseLogsToStandardErrorAlone() throws Exception {
    Invocation run =
        ofProgram(
                ROOT,
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                JAR,
                "run",
                example("o-xylene"),
                "--verbose")
            .ok();
    assertThat(run.err()).contains(LOGGED).doesNotContain("SLF4J");
    assertThat(run.out()).doesNotContain(LOGGED);
  }
}
