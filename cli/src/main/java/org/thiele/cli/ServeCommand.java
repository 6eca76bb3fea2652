package org.thiele.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.thiele.cli.serve.Server;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Open the workbench in a browser: edit a case, and the plots follow.",
    footer = {
      "  thiele serve                    the examples, and the cases in this folder",
      "  thiele serve case.yaml",
      "  thiele serve reactors --port 8080 --no-open"
    })
final class ServeCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "CASE|FOLDER",
      description = "The case to open, or the folder to work in. Nothing outside it is touched.")
  Path path = Path.of("");

  @Option(
      names = "--port",
      order = 1,
      paramLabel = "N",
      description = "The port on 127.0.0.1; 0, the default, takes a free one.")
  int port;

  @Option(names = "--no-open", order = 2, description = "Print the address, and start no browser.")
  boolean noOpen;

  @Override
  void adaptOptions(CommandSpec command) {
    List.of("--json", "--out", "--open").forEach(name -> command.remove(command.findOption(name)));
  }

  @Override
  int run(Console console) {
    Require.that(port >= 0 && port <= 65535, "--port takes a number from 0 to 65535.");
    try (Server server = new Server(path, port, PageRun::answer)) {
      console.print(server.address() + "\n");
      console.say("The workbench is at this address until you press Ctrl-C.");
      if (!noOpen) {
        Opener.ofThisSystem()
            .open(server.address())
            .ifPresent(warning -> console.say("warning: " + warning));
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.INTERRUPTED;
  }
}
