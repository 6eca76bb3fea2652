package org.thiele.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.thiele.cases.message.InputException;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs a command, and turns whatever goes wrong into a message and an exit status. */
@Command(
    name = "thiele",
    versionProvider = Version.class,
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "Simulates and sizes fixed-bed catalytic reactors.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  thiele serve                           try the examples in a browser",
      "  thiele new catalytic-converter         write a commented case to start from",
      "  thiele run catalytic-converter.yaml    size its bed",
      "  thiele run case.yaml --out results --open",
      "  thiele sweep --help                    a command's options, with examples",
      "",
      "Exit status: 0 a result, 2 bad input, 3 no solution or out of time, 130 Ctrl-C, 1 a bug."
    })
public final class Main {
  static final int OK = 0;
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int NO_SOLUTION = 3;

  /** As Java and the shells report Ctrl-C. */
  static final int INTERRUPTED = 130;

  private static final List<String> COMMANDS =
      List.of(
          "run",
          "check",
          "compare",
          "pellet",
          "eta",
          "diagnose",
          "transient",
          "sweep",
          "solve",
          "optimize",
          "fit",
          "serve",
          "new",
          "schema",
          "completion");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // No option is a date or a connection, and their converters take long to load.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Logging.start(List.of(args).contains("--verbose"));
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
  }

  /** Runs a command and returns its exit status. Interrupting the thread acts as Ctrl-C does. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    try (Watch watch = new Watch(new Progress(err, Progress.isOnTerminal(), Progress.DELAY))) {
      Console console = new Console(out, err, quoted(List.of(args)), watch, null);
      int status = attempt(args, console);
      // A PrintWriter swallows its failures, and checking for them flushes it.
      if (out.checkError()) {
        console.say(
            "error: cannot write to standard output, so the result there is incomplete. Its disk may be full, or its reader may have closed it.");
      }
      return (err.checkError() || out.checkError()) && status != BUG ? BAD_INPUT : status;
    }
  }

  /** The command line for a POSIX shell. */
  static String quoted(List<String> args) {
    StringJoiner line = new StringJoiner(" ", "thiele ", "");
    for (String arg : args) {
      line.add(arg.matches("[\\w./=:-]+") ? arg : "'" + arg.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }

  static int attempt(String[] args, Console console) {
    try {
      return dispatch(args, console);
    } catch (CommandLine.ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      List<String> known =
          e.getCommandLine().getParent() == null
              ? COMMANDS
              : List.copyOf(e.getCommandLine().getCommandSpec().optionsMap().keySet());
      String near =
          e instanceof CommandLine.UnmatchedArgumentException unmatched
                  && !unmatched.getUnmatched().isEmpty()
              ? Spelling.suggest(unmatched.getUnmatched().get(0), known)
              : "";
      console.say("error: " + e.getMessage() + "\n  " + near + "See '" + command + " --help'.");
      return BAD_INPUT;
    } catch (InputException e) {
      console.complain(e.faults());
      return BAD_INPUT;
    } catch (InvalidProblemException | TextException e) {
      console.say("error: " + e.getMessage());
      return BAD_INPUT;
    } catch (ConvergenceException e) {
      console.say("no solution: " + e.getMessage() + ".");
      return NO_SOLUTION;
    } catch (RuntimeException | Error e) {
      console.say(
          e instanceof OutOfMemoryError
              ? "error: out of memory. Give Java more, as with THIELE_OPTS=-Xmx2g."
              : "error: a bug in Thiele ("
                  + e
                  + "). Please report it, with the output of --verbose.");
      if (List.of(args).contains("--verbose")) {
        e.printStackTrace(console.err());
      }
      return BUG;
    }
  }

  private static int dispatch(String[] args, Console console) {
    // Reading the annotations of every command would take a good part of a short run.
    CommandLine line =
        commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS)
            .setOut(console.out());
    CommandLine.ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return OK;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(console.err());
      return BAD_INPUT;
    }
    try {
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(console);
    } finally {
      console.watch().finish();
    }
  }

  static CommandLine withAllCommands() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> names) {
    CommandLine line = new CommandLine(new Main());
    for (String name : names) {
      Subcommand command = command(name);
      CommandLine own = new CommandLine(command);
      command.adaptOptions(own.getCommandSpec());
      line.addSubcommand(name, own);
    }
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(100);
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "check" -> new CheckCommand();
      case "compare" -> new CompareCommand();
      case "pellet" -> new PelletCommand();
      case "eta" -> new EtaCommand();
      case "diagnose" -> new DiagnoseCommand();
      case "transient" -> new TransientCommand();
      case "sweep" -> new SweepCommand();
      case "solve" -> new SolveCommand();
      case "optimize" -> new OptimizeCommand();
      case "fit" -> new FitCommand();
      case "serve" -> new ServeCommand();
      case "new" -> new NewCommand();
      case "schema" -> new SchemaCommand();
      default -> new CompletionCommand();
    };
  }
}
