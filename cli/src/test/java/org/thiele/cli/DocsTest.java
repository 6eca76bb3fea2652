package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.ROOT;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiele.cases.Examples;

/** Keeps the documents true to the program. */
class DocsTest {
  @TempDir Path out;

  static Stream<String> recipes() throws IOException {
    return Files.readString(ROOT.resolve("docs/recipes.md"))
        .replace("\\\n", " ")
        .lines()
        .filter(line -> line.startsWith("./thiele "));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void everyRecipeRuns(String command) {
    String[] args =
        Pattern.compile("'([^']*)'|(\\S+)")
            .matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .map(
                word ->
                    word.startsWith("cases/")
                        ? ROOT.resolve(word).toString()
                        : word.equals("results") ? out.toString() : word)
            .toArray(String[]::new);
    assertThat(Invocation.of(args).ok().out()).isNotBlank();
  }

  @Test
  void theSchemaFileIsCurrentAndTellsGoodCasesFromBad() throws IOException {
    String text = Invocation.of("schema").ok().out();
    assertThat(ROOT.resolve("cases/case.schema.json"))
        .content()
        .as("refresh it with: ./thiele schema --out cases")
        .isEqualTo(text);
    JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(text);
    Examples.NAMES.forEach(
        name ->
            assertThat(schema.validate(Examples.text(name), InputFormat.YAML)).as(name).isEmpty());
    Map.of("diffusivity:", "difusivity:", "0.45 cm", "0.45", "sphere", "cube")
        .forEach(
            (good, bad) ->
                assertThat(
                        schema.validate(
                            Examples.text("second-order").replace(good, bad), InputFormat.YAML))
                    .isNotEmpty());
  }

  @Test
  void theCaseFilePageNamesEveryKey() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/case-file.md"));

    Pattern.compile("\"([a-z-]+)\": \\{\n *\"description\"")
        .matcher(Invocation.of("schema").out())
        .results()
        .map(key -> key.group(1))
        .filter(key -> !key.equals("items"))
        .forEach(key -> assertThat(page).containsPattern("[`. {]" + key + "[`.:]"));
  }
}
