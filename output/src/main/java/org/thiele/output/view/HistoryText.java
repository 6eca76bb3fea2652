package org.thiele.output.view;

import java.util.List;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Reading;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;
import org.thiele.pellet.shared.text.Words;

/** A transient in words, with its totals and its accuracy. */
final class HistoryText {
  private final Timeline line;
  private final History history;
  private final TimeRequest request;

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
    String when =
        time == 0
            ? "At the start"
            : "After " + line.number(time, line.clock) + " " + line.clock.label();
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
              + request.moved().orElseThrow().unit().show(input())
              + ".";
      case FAILED ->
          "The run of "
              + request.timeUnit().show(request.duration())
              + " ended early: "
              + history.reason()
              + ".";
    };
  }

  private String state() {
    if (request.hold().isPresent()) {
      return moved() + " holds " + request.hold().get().text();
    }
    Reading end = history.end().reading();
    List<String> converted =
        line.leading().stream()
            .filter(name -> Double.isFinite(Timeline.conversion(end, name)))
            .map(
                name ->
                    line.rounded(Timeline.conversionOf(name), Timeline.conversion(end, name))
                        + " of "
                        + name)
            .toList();
    return converted.isEmpty()
        ? "the fluid leaves at "
            + line.rounded(line.temperature("outlet"), end.outlet().temperature())
        : "the bed converts " + Words.listed(converted);
  }

  private String moved() {
    Axis axis = request.moved().orElseThrow();
    return axis.path() + " = " + axis.unit().show(input());
  }

  private double input() {
    return history.end().reading().input().orElse(Double.NaN);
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
                    + until.rounded(until.result().applyAsDouble(history.end()))
                    + ".")
        .orElse("");
  }

  private String peak() {
    String fluid =
        line.temperatureVaries()
            ? "\nThe fluid's peak temperature is " + describe(history.peak())
            : "";
    return fluid
        + line.notablePelletPeak()
            .map(peak -> "\nThe pellets get hotter: their surface reaches " + describe(peak))
            .orElse("");
  }

  private String describe(History.Peak peak) {
    DisplayUnit named = request.namedIn().orElse(line.clock);
    DisplayUnit clock =
        named.convert(peak.time()) < 0.1 ? DisplayUnits.time(peak.time(), named) : named;
    double size = history.end().solution().volume();
    return line.rounded(line.temperature("hot-spot"), peak.temperature())
        + (peak.time() == 0 ? ", at the start, " : ", after " + clock.brief(peak.time()) + ", ")
        + (peak.volume() == 0
            ? "at the inlet."
            : peak.volume() >= size * (1 - 1e-9)
                ? "at the outlet."
                : line.places.show(peak.volume(), 4) + " into the bed.");
  }

  /** What has left the bed, such as a cold start's emissions or a catalyst's whole output. */
  Table totals() {
    Table table = new Table("", "species", "left the bed in all [mol]");
    if (history.end().time() > 0) {
      for (String name : PelletPlots.shown(line.problem)) {
        table.add(
            line.problem.fluid().species(name).isSolid() ? name + " (a solid, formed)" : name,
            Rounded.of(history.end().reading().cumulative().getOrDefault(name, Double.NaN))
                .number());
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
