package org.thiele.output.view;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Reading;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;

/** The main results of a transient, with a row for each reported time. */
final class HistoryTable {
  /** A run that ends before so many of its default times is filled in from its steps. */
  private static final int FEWEST_ROWS = 5;

  private record Column(String heading, Function<Reading, String> cell) {}

  private final Timeline line;
  private final Map<Double, Reading> rows = new TreeMap<>();
  private final Map<Double, Moment> moments = new HashMap<>();

  /** By path, so that a condition's result gets no second column. */
  private final Map<String, Column> columns = new LinkedHashMap<>();

  HistoryTable(Timeline line) {
    this.line = line;
    for (Moment moment : line.moments()) {
      rows.put(moment.time(), moment.reading());
      moments.put(moment.time(), moment);
    }
    if (line.request.namedIn().isEmpty() && rows.size() < FEWEST_ROWS) {
      fillIn();
    }
    addInputs();
    addResults();
  }

  private void fillIn() {
    for (int k = 1; k < FEWEST_ROWS; k++) {
      double time = line.history.end().time() * k / FEWEST_ROWS;
      line.history.readings().stream()
          .min(Comparator.comparingDouble(reading -> Math.abs(reading.time() - time)))
          .ifPresent(nearest -> rows.putIfAbsent(nearest.time(), nearest));
    }
  }

  private void add(Axis axis, String name, ToDoubleFunction<Reading> value) {
    columns.putIfAbsent(
        axis.path(),
        new Column(
            axis.unit().heading(name), at -> line.rounded(axis, value.applyAsDouble(at)).number()));
  }

  private void add(Axis axis, ToDoubleFunction<Reading> value) {
    add(axis, axis.path(), value);
  }

  private void addInputs() {
    TimeRequest request = line.request;
    DisplayUnit clock = request.namedIn().orElse(line.clock);
    columns.put("time", new Column(clock.heading("time"), at -> line.number(at.time(), clock)));
    for (Axis axis : request.scheduled()) {
      int index = request.scheduled().indexOf(axis);
      add(axis, at -> line.scheduledAfter(at.time())[index]);
    }
    request.moved().ifPresent(axis -> add(axis, at -> at.input().orElse(Double.NaN)));
  }

  private void addResults() {
    for (String name : line.leading()) {
      add(
          Timeline.conversionOf(name),
          "conversion of " + name,
          at -> Timeline.conversion(at, name));
    }
    if (line.temperatureVaries()) {
      add(line.temperature("outlet"), "outlet", at -> at.outlet().temperature());
    }
    if (line.hasHotSpot()) {
      add(
          line.temperature("hot-spot"),
          HotSpots.name(rows.values().stream().allMatch(line::hasHotSpot)),
          at -> at.hotSpot().temperature());
    }
    line.request.hold().ifPresent(this::addWatched);
    line.request.until().ifPresent(this::addWatched);
    for (String name : line.ageingNames()) {
      add(
          new Axis("ageing." + name, "", DisplayUnit.NONE),
          "mean " + name,
          at -> at.meanAgeing().getOrDefault(name, Double.NaN));
    }
  }

  /** It needs a whole solution, which a row that was filled in lacks. */
  private void addWatched(TimeRequest.Watched watched) {
    add(
        watched.axis(),
        at -> {
          Moment moment = moments.get(at.time());
          return moment == null ? Double.NaN : watched.result().applyAsDouble(moment);
        });
  }

  Table table() {
    Collection<Column> all = columns.values();
    Table table = new Table("", all.stream().map(Column::heading).toArray(String[]::new));
    for (Reading row : rows.values()) {
      table.add(all.stream().map(column -> column.cell.apply(row)).toArray(String[]::new));
    }
    return table;
  }
}
