package org.thiele.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thiele.cases.CaseFile;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.Place;
import org.thiele.cli.serve.Job;
import org.thiele.output.document.Document;
import org.thiele.output.document.HtmlReport;
import org.thiele.output.format.Json;
import org.thiele.output.view.View;

/**
 * A command that the workbench runs: its case is the editor's text, and its result is the page's.
 */
final class PageRun {
  private final Job job;
  private final Map<String, Object> answer = Json.object();
  private final List<Object> faults = new ArrayList<>();

  private PageRun(Job job) {
    this.job = job;
  }

  /** The command line, the faults, and the report or the files if there is a result. */
  static Map<String, Object> answer(Job job) {
    PageRun page = new PageRun(job);
    List<String> steps = job.repeatedBy().stream().map(Main::quoted).toList();
    String commandLine = String.join(" && ", steps);
    StringWriter said = new StringWriter();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    try (Watch watch = new Watch(new Progress(nowhere, false, Progress.DELAY))) {
      job.tellProgressBy(watch.progress::line);
      Main.attempt(
          job.arguments().toArray(new String[0]),
          new Console(nowhere, new PrintWriter(said), commandLine, watch, page));
    }
    String message = said.toString().strip().replaceFirst("^error: ", "");
    if (!message.isEmpty()) {
      page.mark(List.of(new Fault(Place.argument("", ""), message, "")));
    }
    page.answer.put("command", commandLine);
    page.answer.put("faults", page.faults);
    return page.answer;
  }

  CaseFile caseFile() {
    return job.caseFile();
  }

  void mark(List<Fault> found) {
    for (Fault fault : found) {
      Place place = fault.place();
      boolean inCase = place.file().equals(job.file().toString());
      faults.add(
          Json.object(
              "line", inCase ? place.line() : 0,
              "column", place.column(),
              "where", inCase ? "" : place.toString(),
              "cause", fault.cause(),
              "remedy", fault.remedy()));
    }
  }

  int show(View view) {
    Document document = view.document(true);
    if (job.wantsFiles()) {
      Map<String, String> files = new TreeMap<>(view.files());
      files.put(Subcommand.SUMMARY, Json.text(view.json(), true));
      files.put(Subcommand.REPORT, HtmlReport.of(document));
      answer.put("files", files);
    } else {
      answer.put("report", document.tree());
    }
    return document.isGood() ? Main.OK : Main.NO_SOLUTION;
  }
}
