package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thiele.cli.Invocation.ROOT;
import static org.thiele.cli.Invocation.example;
import static org.thiele.cli.Invocation.ofProgram;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses what the build makes as a user would, from other folders. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  private static final String VERSION = System.getProperty("thiele.version");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");
  private static final Path JAR = ROOT.resolve("cli/target/thiele.jar");

  @TempDir Path temporary;

  private Path folder(String name) throws IOException {
    return Files.createDirectories(temporary.resolve(name));
  }

  @Test
  void theJarAloneSizesTheConverterInASmallHeap() throws Exception {
    Path here = folder("my reactors");
    Files.copy(JAR, here.resolve("thiele.jar"));
    ofProgram(here, JAVA, "-jar", "thiele.jar", "new", "catalytic-converter").ok();
    Invocation run =
        ofProgram(
                here,
                JAVA,
                "-Xmx32m",
                "-jar",
                "thiele.jar",
                "run",
                "catalytic-converter.yaml",
                "--json")
            .ok();
    run.assertHas("/bed/volume", 1.01043844e-3, 1e-6);
    assertThat(run.err()).isEmpty();
    assertThat(
            ofProgram(
                    here,
                    JAVA,
                    "-jar",
                    "thiele.jar",
                    "run",
                    "catalytic-converter.yaml",
                    "--json",
                    "--verbose",
                    "--set",
                    "bed.volume=20 L")
                .ok()
                .json()
                .isObject())
        .isTrue();
  }

  @Test
  void theArchivesLauncherWorksThroughALink() throws Exception {
    Path installed = folder("program files");
    ofProgram(installed, "tar", "xzf", ROOT.resolve("cli/target/thiele-" + VERSION + ".tar.gz"))
        .ok();
    Path link =
        Files.createSymbolicLink(
            folder("my bin").resolve("thiele"),
            Path.of("../program files/thiele-" + VERSION + "/bin/thiele"));
    Path work = folder("some work");
    Files.copy(Path.of(example("catalytic-converter")), work.resolve("my case.yaml"));
    assertThat(ofProgram(work, link, "run", "my case.yaml", "--out", "my results").ok().out())
        .contains("1010 cm^3");
    new Invocation(0, Files.readString(work.resolve("my results/summary.json")), "")
        .assertHas("/bed/volume", 1010.44e-6, 4.9e-6);
    assertThat(work.resolve("my results/report.html")).exists();
    try (ZipFile zip =
        new ZipFile(ROOT.resolve("cli/target/thiele-" + VERSION + ".zip").toFile())) {
      assertThat(zip.getEntry("thiele-" + VERSION + "/bin/thiele.cmd")).isNotNull();
    }
  }

  @Test
  void theArchiveServesACaseInAFolderWithASpace() throws Exception {
    Path installed = folder("program files");
    ofProgram(installed, "tar", "xzf", ROOT.resolve("cli/target/thiele-" + VERSION + ".tar.gz"))
        .ok();
    Files.copy(Path.of(example("o-xylene")), folder("my reactors").resolve("my case.yaml"));
    Path launcher = installed.resolve("thiele-" + VERSION + "/bin/thiele");
    try (Served served = Served.by(launcher, temporary, "my reactors/my case.yaml")) {
      assertThat(served.send("GET", served.withToken("/"), "").body())
          .contains("CodeMirror", "uPlot");
      String text = served.post("/open", "name", "my case.yaml").json().get("text").asText();
      var answer = served.run("my case.yaml", text).json();
      assertThat(answer.at("/report/good").asBoolean()).isTrue();
      assertThat(answer.get("command").asText()).isEqualTo("thiele run 'my reactors/my case.yaml'");
    }
  }

  @Test
  void aKilledSweepResumesAndALongOneNeedsLittleMemory() throws Exception {
    List<String> command =
        List.of(
            JAVA.toString(),
            "-Xmx24m",
            "-jar",
            JAR.toString(),
            "sweep",
            example("second-order"),
            "--model",
            "rational",
            "--vary",
            "pellet.radius=1..5 mm:100000",
            "--out",
            temporary.toString());
    Path rows = temporary.resolve("sweep.csv");
    Process first =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (first.isAlive() && !(Files.exists(rows) && Files.size(rows) > 100_000)) {
      Thread.sleep(10);
    }
    first.destroyForcibly().waitFor();
    assertThat(ofProgram(temporary, command.toArray()).ok().err()).contains("Resuming");
    try (Stream<String> lines = Files.lines(rows)) {
      assertThat(
              lines
                  .skip(1)
                  .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(','))))
                  .toArray())
          .hasSize(100_000)
          .isSorted()
          .doesNotHaveDuplicates();
    }
    assertThat(Files.size(temporary.resolve("report.html"))).isLessThan(500_000);
  }

  /** The project gets a local repository of its own, and takes everything else from the build's. */
  @Test
  void anOutsideProjectBuildsAndRunsTheReadmesExample() throws Exception {
    Path repository = folder("repository");
    Files.copy(
        ROOT.resolve("pom.xml"),
        folder("repository/org/thiele/thiele/" + VERSION).resolve("thiele-" + VERSION + ".pom"));
    for (String module : List.of("pellet", "engine", "cases")) {
      String name = "thiele-" + module + "-" + VERSION;
      Path installed = folder("repository/org/thiele/thiele-" + module + "/" + VERSION);
      Files.copy(ROOT.resolve(module + "/pom.xml"), installed.resolve(name + ".pom"));
      for (String ending : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        Files.copy(
            ROOT.resolve(module + "/target/" + name + ending), installed.resolve(name + ending));
      }
    }
    String readme = Files.readString(ROOT.resolve("README.md"));
    Files.writeString(
        folder("project/src/main/java").resolve("SizeABed.java"), fenced(readme, "java"));
    String cache =
        "<id>build</id><url>"
            + Path.of(System.getProperty("maven.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
    Files.writeString(
        temporary.resolve("project/pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>outside</artifactId><version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <repositories><repository>CACHE</repository></repositories>
          <pluginRepositories><pluginRepository>CACHE</pluginRepository></pluginRepositories>
          <dependencies>DEPENDENCY</dependencies>
        </project>
        """
            .replace("CACHE", cache)
            .replace("DEPENDENCY", fenced(readme, "xml")));
    Path project = temporary.resolve("project");
    ofProgram(
            project,
            Path.of(System.getProperty("maven.home"), "bin/mvn"),
            "-B",
            "-q",
            "-Dmaven.repo.local=" + repository,
            "org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
            "-Dmdep.outputFile=classpath")
        .ok();
    String printed =
        ofProgram(
                project,
                JAVA,
                "-cp",
                "target/classes"
                    + File.pathSeparator
                    + Files.readString(project.resolve("classpath")),
                "SizeABed")
            .ok()
            .out();
    assertThat(Double.parseDouble(printed.substring(0, printed.indexOf(' '))))
        .isCloseTo(0.366243895, withinPercentage(1e-4));
  }

  private static String fenced(String page, String language) {
    int start = page.indexOf("```" + language + "\n") + language.length() + 4;
    return page.substring(start, page.indexOf("```", start));
  }
}
