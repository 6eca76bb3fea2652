package org.thiele.output.view;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Reading;
import org.thiele.engine.time.TimedSolution;
import org.thiele.output.document.Document;
import org.thiele.output.format.Json;

/** What a search adds to the run at its answer, if that run is the end of a transient. */
final class TransientEnd {
  private static final String HISTORY = "history.csv";

  private final History history;
  private final Timeline line;

  TransientEnd(TimedSolution end, TimeRequest request, Context context) {
    history = end.history();
    line = new Timeline(history, request, context.units());
  }

  Map<String, Object> json() {
    Reading end = history.end().reading();

    return Json.object(
        "time", end.time(),
        "ending", history.ending().label(),
        "peak", line.peakJson(),
        "cumulative", end.cumulative(),
        "ageing", end.meanAgeing());
  }

  void addTo(Document document, boolean withPlots) {
    HistoryText text = new HistoryText(line);
    document.addToAnswer("The results are those at the end of a transient. " + text.answer());
    if (withPlots && history.end().time() > 0) {
      new HistoryPlots(line).addTo(document);
    }
    document.heading("The whole transient").add(text.totals()).add(text.accuracy());
  }

  Map<String, String> files() {
    return Map.of(HISTORY, requireNonNull(new HistoryFiles(line).files.get(HISTORY)));
  }
}
