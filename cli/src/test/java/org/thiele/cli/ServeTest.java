package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.Examples;

/** The workbench's server, by plain HTTP. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "makes links")
class ServeTest {
  private static final String CASE = Examples.text("o-xylene");
  private static final String SPECIES = "species: [{name: air, composition: {N: 2}}]\n";

  @TempDir static Path around;
  private static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws IOException {
    folder = Files.createDirectory(around.resolve("my cases"));
    Files.writeString(around.resolve("outside.yaml"), SPECIES);
    Files.createSymbolicLink(folder.resolve("link.yaml"), around.resolve("outside.yaml"));
    Files.createSymbolicLink(folder.resolve("dangling.yaml"), around.resolve("new.yaml"));
    Files.createSymbolicLink(folder.resolve("up"), around);
    served = Served.on(folder);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static Served.Reply save(String name, String text, String version) throws IOException {
    return served.post("/save", "name", name, "text", text, "version", version);
  }

  private static String version(String name) throws IOException {
    return served.post("/open", "name", name).json().get("version").asText();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/start",
        "/cases",
        "/example",
        "/open",
        "/save",
        "/run",
        "/files",
        "/progress",
        "/stop",
        "/other"
      })
  void everyRequestNeedsTheTokenTheHostAndTheOrigin(String route) throws IOException {
    String method = route.equals("/") ? "GET" : "POST";
    String target = served.withToken(route);
    assertThat(
            List.of(
                served.send(method, route, ""),
                served.send(method, route + "?token=", ""),
                served.send(method, target + "0", ""),
                served.send(method, target, "", "Host: other.test:" + served.address().getPort()),
                served.send(method, target, "", "Origin: http://other.test"),
                served.send(method, target, "", "Origin: http://127.0.0.1"),
                served.send(method, target, "", "Origin: null")))
        .allMatch(reply -> reply.status() == 403);
  }

  @Test
  void thePageComesOnLoopbackWithItsPolicy() throws IOException {
    assertThat(served.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w{48}");
    Served.Reply page =
        served.send(
            "GET", served.withToken("/"), "", "Origin: http://" + served.address().getAuthority());
    assertThat(page.status()).isEqualTo(200);
    assertThat(page.head())
        .contains("default-src 'none'", "script-src 'sha256-", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void theGalleryHasALineOnEveryExampleAndNoFileFromOutside() throws IOException {
    assertThat(served.post("/start").json().get("examples").findValuesAsText("name"))
        .as("the examples in gallery.txt")
        .containsExactlyInAnyOrderElementsOf(Examples.NAMES);
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a.yml"), CASE);
    assertThat(served.post("/cases").body())
        .contains("sub/a.yml")
        .doesNotContain("link.yaml", "outside");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.yaml",
        "../new.yaml",
        "AROUND/outside.yaml",
        "link.yaml",
        "dangling.yaml",
        "up/outside.yaml",
        "up/new.yaml",
        "up/../new.yaml"
      })
  void nothingOutsideTheFolderIsReadOrWritten(String written) throws IOException {
    String name = written.replace("AROUND", around.toString());
    assertThat(
            List.of(
                served.post("/open", "name", name),
                save(name, CASE, ""),
                served.run(name, CASE),
                served.run("a.yaml", CASE, "option", "--schedule=" + name)))
        .allMatch(reply -> reply.status() == 403);
    String files = "species-files: ['" + name + "']";
    assertThat(
            List.of(
                served.run("a.yaml", CASE + files),
                served.run("a.yaml", CASE, "option", "--set=" + files.replace(": ", "="))))
        .allSatisfy(
            reply ->
                assertThat(reply.json().at("/faults/0/cause").asText())
                    .contains("outside the folder"));
    assertThat(around.resolve("outside.yaml")).hasContent(SPECIES);
    assertThat(around.resolve("new.yaml")).doesNotExist();
  }

  @Test
  void aSpeciesFileInsideIsReadButLeadsNowhereOutside() throws IOException {
    Files.writeString(folder.resolve("inside.yaml"), SPECIES);
    Files.writeString(
        folder.resolve("onward.yaml"),
        "phases: [{thermo: ideal-gas, species: [{../outside.yaml/species: all}]}]");
    assertThat(served.run("a.yaml", CASE + "species-files: [inside.yaml]").json().get("faults"))
        .isEmpty();
    assertThat(served.run("a.yaml", CASE + "species-files: [onward.yaml]").body())
        .contains("outside the folder");
  }

  @Test
  void badRequestsAreRefusedInWords() throws IOException {
    assertThat(
            List.of(
                served.run("a.yaml", CASE, "option", "--out=results"),
                served.run("a.yaml", CASE, "option", "--set=--open"),
                served.post("/run", "command", "new", "name", "a.yaml", "text", CASE),
                served.post("/open", "name", "a\0.yaml"),
                served.post("/example", "name", "../a"),
                served.post("/save"),
                served.send("POST", served.withToken("/run"), "text=%zz")))
        .allMatch(reply -> reply.status() == 400 && !reply.body().contains("Exception"));
    assertThat(save("notes.txt", CASE, "").status()).isEqualTo(403);
    assertThat(served.run("a.yaml", "x".repeat((1 << 20) + 1)).status()).isEqualTo(413);
    assertThat(served.post("/stop", "x", "x".repeat(4 << 20)).status()).isEqualTo(413);
  }

  @Test
  void aFaultHasItsLineCauseAndRemedy() throws IOException {
    JsonNode fault =
        served.run("a.yaml", CASE.replace("  length:", "  lenght:")).json().at("/faults/0");
    assertThat(fault.get("line").asInt())
        .isEqualTo(CASE.lines().toList().indexOf("  length: 3 m") + 1);
    assertThat(fault.get("cause").asText()).contains("lenght");
    assertThat(fault.get("remedy").asText()).contains("length");
  }

  @Test
  void theFilesAreThoseOfTheCommandLineShown(@TempDir Path out) throws IOException {
    Path file = Files.writeString(folder.resolve("it's.yaml"), CASE);
    JsonNode answer =
        served
            .post(
                "/files",
                "command",
                "run",
                "name",
                "it's.yaml",
                "text",
                CASE.replace("3 m\n", "2 m\n"),
                "unsaved",
                "bed.length=2 m",
                "option",
                "--model=ideal")
            .json();
    assertThat(answer.get("command").asText())
        .isEqualTo(
            "thiele run '" + folder + "/it'\\''s.yaml' --set 'bed.length=2 m' --model ideal");
    Invocation.of(
            "run",
            file.toString(),
            "--set",
            "bed.length=2 m",
            "--model",
            "ideal",
            "--out",
            out.toString())
        .ok();
    assertThat(out.resolve("profile.csv")).hasContent(answer.at("/files/profile.csv").asText());
  }

  @Test
  void anExamplesCommandLineSuitsWhatIsOnDisk() throws IOException {
    Path file = folder.resolve("series.yaml");
    Path other = folder.resolve("series-2.yaml");
    assertThat(commandOfExample("series"))
        .isEqualTo("thiele new '%s' && thiele run '%s'", folder.resolve("series"), file);
    Invocation.of("new", file.toString()).ok();
    assertThat(commandOfExample("series")).isEqualTo("thiele run '%s'", file);
    Files.writeString(file, CASE);
    assertThat(commandOfExample("series"))
        .isEqualTo("thiele new '%s' --from series && thiele run '%s'", other, other);
    Files.delete(file);
  }

  private static String commandOfExample(String name) throws IOException {
    return served.run(name, Examples.text(name), "example", "yes").json().get("command").asText();
  }

  @Test
  void aNewerRunEndsAnOlderOne() throws Exception {
    // Minutes of work, were it not ended.
    String slow = Examples.text("cold-start").replace("\nbed:", "\ntolerance: 1e-10\nbed:");
    FutureTask<Served.Reply> older =
        new FutureTask<>(
            () ->
                served.post(
                    "/run",
                    "command",
                    "transient",
                    "name",
                    "a.yaml",
                    "text",
                    slow,
                    "option",
                    "--time=1 h",
                    "option",
                    "--from-temperature=300 K"));
    new Thread(older).start();
    while (!older.isDone()) {
      Thread.sleep(100);
      served.run("a.yaml", CASE);
    }
    assertThat(older.get().status()).isEqualTo(409);
    assertThat(served.run("a.yaml", CASE).json().at("/report/good").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-32LE, true"
  })
  void savingKeepsTheEncodingTheLineEndsAndThePermissions(Charset encoding, boolean marked)
      throws IOException {
    String before = (marked ? "\ufeff" : "") + "# 20\u00a0°C\r\na: 1 µm\r\n\r\nb: 2\nc: 3";
    Path file = Files.writeString(folder.resolve("coded.yaml"), before, encoding);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    String text = served.post("/open", "name", "coded.yaml").json().get("text").asText();
    assertThat(text).isEqualTo("# 20\u00a0°C\na: 1 µm\n\nb: 2\nc: 3");
    JsonNode saved = save("coded.yaml", text.replace("1 µm", "5 µm"), version("coded.yaml")).json();
    assertThat(file).hasBinaryContent(before.replace("1 µm", "5 µm").getBytes(encoding));
    assertThat(saved.get("version").asText()).isEqualTo(version("coded.yaml"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aLetterThatTheEncodingLacksTurnsTheFileIntoUtf8() throws IOException {
    Path file =
        Files.writeString(folder.resolve("old.yaml"), "# °C\r\n", Charset.forName("windows-1252"));
    save("old.yaml", "# °C\n# η\n", version("old.yaml")).json();
    assertThat(Files.readString(file)).isEqualTo("# °C\r\n# η\r\n");
  }

  @Test
  void savingNeverGoesOverAnotherOrAChangedFile() throws IOException {
    String version = save("mine.yaml", CASE, "").json().get("version").asText();
    assertThat(save("mine.yaml", "another", "").status()).isEqualTo(409);
    Path file = folder.resolve("mine.yaml");
    assertThat(file).hasContent(CASE);
    Files.writeString(file, "changed elsewhere");
    assertThat(save("mine.yaml", CASE, version).status()).isEqualTo(409);
    assertThat(file).hasContent("changed elsewhere");
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void aMissingCaseOrATakenPortIsBadInput() {
    assertThat(Invocation.of("serve", folder.resolve("none.yaml").toString(), "--no-open").err())
        .contains("no such file");
    Invocation taken =
        Invocation.of("serve", "--no-open", "--port", "" + served.address().getPort());
    assertThat(taken.status()).isEqualTo(2);
    assertThat(taken.err()).contains("cannot listen on port");
  }
}
