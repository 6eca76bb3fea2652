package org.thiele.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thiele.output.document.Document;
import org.thiele.output.document.HtmlReport;
import org.thiele.output.format.Json;
import org.thiele.output.format.OutputFolder;
import org.thiele.output.view.Context;
import org.thiele.output.view.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: their output options, and the way a result reaches the user. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n", abbreviateSynopsis = true)
abstract class Subcommand {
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

  /** Shows a result, writes its files, and returns the exit status. */
  int show(View view, Context context, Console console) {
    Document document = view.document(writesFiles());
    if (json) {
      console.print(Json.text(view.json(), true));
    }
    return conclude(view, document, context, console);
  }

  /** All of {@link #show} but the JSON. */
  int conclude(View view, Document document, Context context, Console console) {
    console.print(json ? "" : document.text());
    context.notes().forEach(note -> console.say("note: " + note));
    document.warnings.forEach(warning -> console.say("warning: " + warning));
    if (!document.isGood()) {
      console.say("no solution: " + document.answer());
    }
    if (writesFiles()) {
      Map<String, String> files = new TreeMap<>(view.files());
      files.put("summary.json", Json.text(view.json(), true));
      files.put("report.html", HtmlReport.of(document));
      OutputFolder folder = folder();
      folder.write(files);
      console.say("Wrote " + String.join(", ", files.keySet()) + " in " + out);
      if (open) {
        browse(folder.claim("report.html").toAbsolutePath(), console);
      }
    }
    return document.isGood() ? Main.OK : Main.NO_SOLUTION;
  }

  private static void browse(Path page, Console console) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String opener =
        system.startsWith("windows") ? "explorer" : system.startsWith("mac") ? "open" : "xdg-open";
    try {
      new ProcessBuilder(opener, page.toString())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      console.say("warning: no browser could be started. Open " + page + " yourself.");
    }
  }
}
