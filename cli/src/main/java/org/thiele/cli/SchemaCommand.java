package org.thiele.cli;

import java.util.Map;
import org.thiele.cases.CaseSchema;
import org.thiele.output.format.Json;
import picocli.CommandLine.Command;

@Command(
    description = "Print the JSON Schema of a case file, for an editor.",
    footer = "  thiele schema > case.schema.json")
final class SchemaCommand extends Subcommand {
  @Override
  int run(Console console) {
    String schema = Json.text(CaseSchema.tree(), true);
    if (out != null) {
      folder().write(Map.of("case.schema.json", schema));
    }
    console.print(out == null || json ? schema : "");
    return Main.OK;
  }
}
