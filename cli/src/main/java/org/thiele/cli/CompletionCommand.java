package org.thiele.cli;

import java.util.Map;
import org.thiele.output.format.Json;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(thiele completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Console console) {
    String script = AutoComplete.bash("thiele", Main.withAllCommands());
    if (out != null) {
      folder().write(Map.of("thiele-completion.bash", script));
    }
    console.print(
        json ? Json.text(Json.object("script", script), true) : out == null ? script : "");
    return Main.OK;
  }
}
