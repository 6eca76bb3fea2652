package org.thiele.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.ROOT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Whatever is bundled comes with its licence. */
class LicencesIT {
  private static final File JAR = ROOT.resolve("cli/target/thiele.jar").toFile();
  private static final String FOLDER = "META-INF/licenses/";

  private static String text(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    assertThat(entry).as("%s in %s", name, zip.getName()).isNotNull();
    return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
  }

  private static List<String> names(ZipFile zip, String pattern) {
    return Collections.list(zip.entries()).stream()
        .map(ZipEntry::getName)
        .filter(name -> name.matches(pattern))
        .toList();
  }

  /** The texts that the index names for an artifact. */
  private static String noticesOf(String artifact, ZipFile jar) throws IOException {
    List<String> lines =
        text(jar, FOLDER + "README.txt")
            .lines()
            .filter(line -> line.contains(":" + artifact + " "))
            .toList();
    assertThat(lines).as("the line for %s in %sREADME.txt", artifact, FOLDER).hasSize(1);
    StringBuilder texts = new StringBuilder();
    for (String file : lines.get(0).replaceFirst(".*\\| ", "").split(" ", -1)) {
      texts.append(text(jar, FOLDER + file));
    }
    return texts.toString();
  }

  @Test
  void everyBundledLibraryIsListedWithAllTheNoticesOfItsOwnJar() throws IOException {
    Path repository = Path.of(System.getProperty("maven.repository"));
    List<String> bundled = new ArrayList<>();
    try (ZipFile jar = new ZipFile(JAR)) {
      for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        Path path = Path.of(element);
        if (!path.startsWith(repository) || path.startsWith(repository.resolve("org/thiele"))) {
          continue;
        }
        try (ZipFile library = new ZipFile(path.toFile())) {
          if (names(library, ".*\\.(class|js|css)").stream()
              .allMatch(name -> jar.getEntry(name) == null)) {
            continue;
          }
          String artifact = path.getParent().getParent().getFileName().toString();
          bundled.add(artifact);
          String notices = noticesOf(artifact, jar);
          assertThat(notices).as(artifact).containsIgnoringCase("copyright");
          for (String own : names(library, ".*(LICENSE|NOTICE)(\\.txt|\\.md)?")) {
            assertThat(comparable(notices))
                .as("%s of %s", own, artifact)
                .contains(comparable(text(library, own)));
          }
        }
      }
    }
    assertThat(bundled).contains("asm", "logback-core", "uplot");
  }

  /** Copies of one licence differ in their layout, and in the scheme of their links. */
  private static String comparable(String licence) {
    return licence.replaceAll("\\s+", "").replace("https:", "http:");
  }

  @Test
  void theArchiveHasTheJarsLicences() throws IOException {
    String release = "thiele-" + System.getProperty("thiele.version");
    try (ZipFile jar = new ZipFile(JAR);
        ZipFile archive = new ZipFile(ROOT.resolve("cli/target/" + release + ".zip").toFile())) {
      List<String> licences = names(jar, FOLDER + ".+");
      assertThat(licences).isNotEmpty();
      for (String name : licences) {
        assertThat(text(archive, name.replace("META-INF", release))).isEqualTo(text(jar, name));
      }
    }
  }
}
