package org.thiele.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.CaseFile;
import org.thiele.cases.message.Fault;
import org.thiele.output.format.TerminalText;

/**
 * The two streams of a command. Messages go to the second, so that JSON stands alone on the first.
 *
 * @param page in the workbench, what holds the case and takes the result
 */
record Console(
    PrintWriter out, PrintWriter err, String commandLine, Watch watch, @Nullable PageRun page) {
  CaseFile readCase(Path path) {
    return page == null ? CaseFile.read(path) : page.caseFile();
  }

  void complain(List<Fault> faults) {
    if (page == null) {
      faults.forEach(fault -> say(fault.toString()));
    } else {
      page.mark(faults);
    }
  }

  void say(String message) {
    watch.progress.clear();
    err.print(TerminalText.printable(message) + "\n");
    err.flush();
  }

  void print(String text) {
    out.print(text);
    out.flush();
  }
}
