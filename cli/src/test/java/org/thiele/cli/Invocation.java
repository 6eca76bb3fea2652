package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command that has run, in this process or as a program of its own. */
record Invocation(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("thiele.root"));

  static String example(String name) {
    return ROOT.resolve("cases/examples/" + name + (name.contains(".") ? "" : ".yaml")).toString();
  }

  static Invocation of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Invocation(status, out.toString(), err.toString());
  }

  static Invocation ofProgram(Path folder, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("thiele", ".out");
    Path err = Files.createTempFile("thiele", ".err");
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  Invocation ok() {
    assertThat(status).as(err + out).isZero();
    return this;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void assertHas(String pointer, double expected, double relative) {
    assertThat(json().at(pointer).asDouble(Double.NaN))
        .as(pointer)
        .isCloseTo(expected, within(relative * Math.abs(expected)));
  }
}
