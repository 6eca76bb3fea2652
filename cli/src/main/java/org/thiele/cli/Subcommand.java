package org.thiele.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.NoSolutionException;
import org.thiele.engine.result.Status;
import org.thiele.output.document.Document;
import org.thiele.output.document.HtmlReport;
import org.thiele.output.format.Json;
import org.thiele.output.format.OutputFolder;
import org.thiele.output.view.Context;
import org.thiele.output.view.FailureView;
import org.thiele.output.view.View;
import org.thiele.pellet.error.ConvergenceException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What all commands share: their output options, and the way a result reaches the user. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n", abbreviateSynopsis = true)
abstract class Subcommand {
  static final String SUMMARY = "summary.json";
  static final String REPORT = "report.html";

  @Option(names = "--json", order = 90, description = "Print the result as JSON, in SI units.")
  boolean json;

  @Option(
      names = "--out",
      order = 91,
      paramLabel = "DIR",
      description = "Write the result's files into this folder.")
  @Nullable Path out;

  @Option(names = "--open", order = 92, description = "Show the report in a browser.")
  boolean open;

  @Option(
      names = "--verbose",
      order = 93,
      description = "Log what the solvers do, and show the stack trace of a bug.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 94,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  abstract int run(Console console);

  /** Adapts the help of options that it shares with other commands. */
  void adaptOptions(CommandSpec command) {}

  /** The files that must not be written over. */
  List<Path> inputs() {
    return List.of();
  }

  boolean writesFiles() {
    return out != null || open;
  }

  /** With --open and no --out, a new temporary folder. */
  OutputFolder folder() {
    try {
      out = out != null ? out : Files.createTempDirectory("thiele-");
    } catch (IOException e) {
      throw OutputFolder.failure(Path.of("a temporary folder"), e);
    }
    return new OutputFolder(out, inputs());
  }

  /** The files that the command writes by itself, as it goes. */
  List<String> streamedFiles() {
    return List.of();
  }

  /**
   * Solves under the watch, and shows the result, the result so far, or why there is none.
   *
   * @param where such as "At the feed", to go before the reason of a failure
   */
  <T> int solve(
      String where, Supplier<T> work, Function<T, View> view, Context context, Console console) {
    if (out != null) {
      // A folder that cannot be written is refused before the work, not after it.
      folder();
    }
    T result;
    try {
      result = console.watch().solve(work);
    } catch (ConvergenceException | NoSolutionException e) {
      return show(new FailureView(where + ", " + e.getMessage(), context), context, console);
    }
    return show(view.apply(result), context, console);
  }

  /** Shows a result, writes its files, and returns the exit status. */
  int show(View view, Context context, Console console) {
    return show(view, fields -> console.print(Json.text(fields, true)), context, console);
  }

  /** The same, for a command that has its own way to print the JSON. */
  int show(View view, Consumer<Map<String, Object>> printJson, Context context, Console console) {
    PageRun page = console.page();
    if (page != null) {
      return page.show(view);
    }
    Document document = view.document(writesFiles());
    Map<String, String> files = new TreeMap<>(writesFiles() ? view.files() : Map.of());
    Stop stop = console.watch().finish();
    Map<String, Object> fields =
        new LinkedHashMap<>(json || writesFiles() ? view.json() : Map.of());
    if (stop != null) {
      document.markUnfinished(stop.cause + ". It did not finish, and this is as far as it came.");
      fields.put("status", Status.FAILED.label());
      fields.merge("reason", stop.cause, (own, cause) -> own.equals("") ? cause : own);
      fields.put("stopped", stop.label);
    }
    if (writesFiles()) {
      listFiles(files.keySet(), fields, document);
    }
    if (json) {
      printJson.accept(fields);
    }
    console.print(json ? "" : document.text());
    context.notes().forEach(note -> console.say("note: " + note));
    document.warnings.forEach(warning -> console.say("warning: " + warning));
    if (!document.isGood()) {
      console.say((stop == null ? "no solution: " : "stopped: ") + document.answer());
    }
    if (writesFiles()) {
      files.put(SUMMARY, Json.text(fields, true));
      files.put(REPORT, HtmlReport.of(document));
      OutputFolder folder = folder();
      folder.write(files);
      Set<String> written = new TreeSet<>(files.keySet());
      written.addAll(streamedFiles());
      console.say("Wrote " + String.join(", ", written) + " in " + out);
      if (open) {
        Opener.ofThisSystem()
            .open(folder.claim(REPORT).toAbsolutePath().toString())
            .ifPresent(warning -> console.say("warning: " + warning));
      }
    }
    return stop != null ? stop.status : document.isGood() ? Main.OK : Main.NO_SOLUTION;
  }

  /** Says which files in the folder belong to this result, and which only look as if they did. */
  private void listFiles(Set<String> ofView, Map<String, Object> fields, Document document) {
    Set<String> own = new TreeSet<>(ofView);
    own.addAll(streamedFiles());
    own.addAll(List.of(SUMMARY, REPORT));
    List<String> others = folder().leftOvers(own);
    fields.put("files", own);
    fields.put("left-over-files", others);
    if (!others.isEmpty()) {
      document.warnings.add(
          out
              + " also holds "
              + String.join(", ", others)
              + ", from an earlier command and no part of this result. Nothing was deleted; give each command a folder of its own.");
    }
  }
}
