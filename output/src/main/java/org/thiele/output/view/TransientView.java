package org.thiele.output.view;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.result.Status;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Moment;
import org.thiele.output.document.Document;
import org.thiele.output.format.Json;

/** A bed through time: how it ended, its reported times, and its history. */
public final class TransientView implements View {
  private final History history;
  private final Timeline line;
  private final Context context;
  private @Nullable HistoryFiles written;

  public TransientView(History history, TimeRequest request, Context context) {
    this.history = history;
    this.context = context;
    line = new Timeline(history, request, context.units());
  }

  private boolean isGood() {
    return history.ending() != Ending.FAILED;
  }

  private HistoryFiles written() {
    if (written == null) {
      written = new HistoryFiles(line);
    }
    return written;
  }

  private List<String> warnings() {
    return Stream.of(
            context.warnings(),
            Summary.warnings(history.warnings(), line.places),
            written == null ? List.<String>of() : written.doubts)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public Map<String, Object> json() {

    History.Effort effort = history.effort();
    Map<String, Object> json = Json.object("name", context.name());
    json.put("status", (isGood() ? Status.OK : Status.FAILED).label());
    json.put("ending", history.ending().label());
    json.put("reason", history.reason());
    json.put("peak", line.peakJson());
    json.put("times", history.times().stream().map(this::summary).toList());
    json.put("end", summary(history.end()));
    json.put("stores-heat", history.storesHeat());
    Json.put(json, List.of("balance", "energy"), history.energyClosure());
    json.put("tolerance", history.tolerance());
    json.put(
        "work",
        Json.object(
            "steps", effort.steps(),
            "bed-solves", effort.bedSolves(),
            "pellet-solves", effort.pelletSolves(),
            "most-points", effort.mostPoints()));
    json.put("warnings", warnings());
    json.put("notes", context.notes());
    json.put("version", context.version());
    return json;
  }

  private Map<String, Object> summary(Moment moment) {
    Map<String, Object> json = Json.object("time", moment.time());
    List<Double> input = List.of(moment.reading().input().orElse(Double.NaN));
    line.request.moved().ifPresent(axis -> json.put("set", Axis.set(List.of(axis), input)));
    json.putAll(Summary.json(moment.solution(), context));
    json.put("cumulative", moment.reading().cumulative());
    json.put("ageing", moment.reading().meanAgeing());
    return json;
  }

  @Override
  public Document document(boolean withPlots) {
    HistoryText text = new HistoryText(line);
    Document document =
        new Document(context.name(), text.answer(), isGood()).add(new HistoryTable(line).table());
    if (withPlots) {
      // The files are made first, so that the warnings can say what they lack.
      written();
    }
    if (withPlots && history.end().time() > 0) {
      new HistoryPlots(line).addTo(document);
      if (history.frames().size() > 1) {
        document.add(new FramePlots(line).film());
      }
    }
    document.heading("Totals and accuracy").add(text.totals()).add(text.accuracy());
    document.warnings.addAll(warnings());
    return context.end(document);
  }

  @Override
  public Map<String, String> files() {
    return written().files;
  }
}
