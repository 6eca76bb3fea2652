package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Moment;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.Numbers;

/** A transient in words and tables. */
final class HistoryText {
  private final Timeline line;
  private final History history;
  private final TimeRequest request;

  /** A column's path tells whether a condition's result has one already. */
  private record Column(
      String path, String name, DisplayUnit unit, ToDoubleFunction<Moment> value) {}

  HistoryText(Timeline line) {
    this.line = line;
    history = line.history;
    request = line.request;
  }

  /** When the run ended and why, and how hot it got. */
  String answer() {
    return ending() + unmet() + peak();
  }

  private String ending() {
    double time = history.end().time();
    String when = time == 0 ? "At the start" : "After " + line.clock.show(time);
    return switch (history.ending()) {
      case TIME_REACHED -> when + ", " + state() + ".";
      case CONDITION_MET ->
          when
              + ", "
              + request.until().orElseThrow().text()
              + (time == 0 ? " holds already." : " is met.")
              + (request.hold().isPresent() ? " Until then, " + state() + "." : "");
      case BOUND_REACHED ->
          when
              + ", no "
              + request.moved().orElseThrow().path()
              + " within its bounds holds "
              + request.hold().orElseThrow().text()
              + (time == 0 ? ". The nearest is " : " any longer. It has reached ")
              + request.moved().orElseThrow().unit().show(input(history.end()))
              + ".";
      case FAILED ->
          "The run of " + request.timeUnit().show(request.duration()) + " ended early: " + history.reason() + ".";
    };
  }

  private String state() {
    if (request.hold().isPresent()) {
      return moved() + " holds " + request.hold().get().text();
    }
    Moment end = history.end();
    return line.problem
        .keyReactant()
        .filter(key -> Double.isFinite(Timeline.conversion(end.reading(), key)))
        .map(
            key ->
                "the bed converts "
                    + Numbers.percent(Timeline.conversion(end.reading(), key), 6)
                    + " of "
                    + key)
        .orElse("the fluid leaves at " + line.degrees.show(end.reading().outlet().temperature()));
  }

  private String moved() {
    Axis axis = request.moved().orElseThrow();
    return axis.path() + " = " + axis.unit().show(input(history.end()));
  }

  private static double input(Moment moment) {
    return moment.reading().input().orElse(Double.NaN);
  }

  private String unmet() {
    return request
        .until()
        .filter(until -> history.ending() != Ending.CONDITION_MET)
        .map(
            until ->
                " The condition "
                    + until.text()
                    + " was never met: the result ends at "
                    + until
                        .axis()
                        .unit()
                        .show(until.result().applyAsDouble(history.end().solution()))
                    + ".")
        .orElse("");
  }

  private String peak() {
    History.Peak peak = history.peak();
    return !line.temperatureVaries()
        ? ""
        : "\nThe peak temperature is "
            + line.degrees.show(peak.temperature())
            + (peak.time() == 0
                ? ", at the start, "
                : ", after " + line.clock.show(peak.time(), 4) + ", ")
            + (peak.volume() == 0
                ? "at the inlet."
                : line.places.show(peak.volume(), 4) + " into the bed.");
  }

  Table times() {
    List<Column> columns = columns();
    Table table =
        new Table("", columns.stream().map(c -> c.unit.heading(c.name)).toArray(String[]::new));
    for (Moment moment : line.moments()) {
      table.add(
          columns.stream()
              .map(
                  column ->
                      Numbers.rounded(column.unit.convert(column.value.applyAsDouble(moment))))
              .toArray(String[]::new));
    }
    return table;
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("time", "time", line.clock, Moment::time));
    for (Axis axis : request.scheduled()) {
      int index = request.scheduled().indexOf(axis);
      columns.add(column(axis, moment -> request.schedule().after(moment.time())[index]));
    }
    request.moved().ifPresent(axis -> columns.add(column(axis, HistoryText::input)));
    line.problem.keyReactant().map(HistoryText::conversion).ifPresent(columns::add);
    if (line.temperatureVaries()) {
      columns.add(
          new Column(
              "outlet.temperature",
              "outlet",
              line.degrees,
              at -> at.reading().outlet().temperature()));
    }
    if (line.hasHotSpot()) {
      columns.add(
          new Column(
              "hot-spot.temperature",
              "hot spot",
              line.degrees,
              at -> at.reading().hotSpot().temperature()));
    }
    for (Optional<TimeRequest.Watched> watched : List.of(request.hold(), request.until())) {
      watched
          .filter(one -> columns.stream().noneMatch(c -> c.path.equals(one.axis().path())))
          .map(one -> column(one.axis(), at -> one.result().applyAsDouble(at.solution())))
          .ifPresent(columns::add);
    }
    for (String name : line.ageingNames()) {
      columns.add(
          new Column(
              "ageing." + name,
              "mean " + name,
              DisplayUnit.NONE,
              at -> at.reading().meanAgeing().getOrDefault(name, Double.NaN)));
    }
    return columns;
  }

  private static Column column(Axis axis, ToDoubleFunction<Moment> value) {
    return new Column(axis.path(), axis.path(), axis.unit(), value);
  }

  private static Column conversion(String key) {
    return new Column(
        "conversion." + key,
        "conversion of " + key,
        DisplayUnit.PERCENT,
        at -> Timeline.conversion(at.reading(), key));
  }

  /** What has left the bed, such as a cold start's emissions or a catalyst's whole output. */
  Table totals() {
    Table table = new Table("", "species", "left the bed in all [mol]");
    if (history.end().time() > 0) {
      for (String name : PelletPlots.shown(line.problem)) {
        table.add(
            name,
            Numbers.rounded(history.end().reading().cumulative().getOrDefault(name, Double.NaN)));
      }
    }
    return table;
  }

  Table accuracy() {
    History.Effort effort = history.effort();
    return new Table("")
        .add("model", RunView.models(line.problem, history.tolerance()))
        .add(
            "heat",
            history.storesHeat()
                ? "stored in the pellets; energy closes to "
                    + Numbers.rounded(history.energyClosure(), 1)
                : "not stored: temperatures are steady at every moment")
        .add(
            "work",
            effort.steps()
                + " steps in time, "
                + effort.bedSolves()
                + " bed solves, "
                + effort.pelletSolves()
                + " pellet solves");
  }
}
