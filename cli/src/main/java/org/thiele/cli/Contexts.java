package org.thiele.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiele.cases.Case;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.ScheduleTable;
import org.thiele.cases.study.TransientCase;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.Reactor;
import org.thiele.engine.time.Schedule;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.output.view.TimeRequest;

/** Tells the output module what it needs to know of a case, of which it otherwise knows nothing. */
final class Contexts {
  /** The keys whose units results are shown in; of those that measure the same, the first wins. */
  private static final List<String> UNIT_SOURCES =
      List.of(
          "feed.temperature",
          "feed.pressure",
          "feed.flows.",
          "feed.molar-flow",
          "feed.concentrations.",
          "kinetics.units.",
          "bed.volume",
          "bed.length",
          "bed.catalyst-mass",
          "beds.0.volume",
          "beds.0.length",
          "beds.0.catalyst-mass",
          "bed.radius",
          "bed.diameter");

  private Contexts() {}

  static Context of(Case loaded, List<String> moreWarnings, Console console) {
    List<List<String>> inputs = new ArrayList<>();
    for (Case.Value value : loaded.values()) {
      inputs.add(
          List.of(
              value.path(),
              value.written(),
              Double.isNaN(value.si()) ? "" : DisplayUnit.si(value.siUnit()).show(value.si(), 9)));
    }
    List<String> warnings = new ArrayList<>(loaded.warnings());
    warnings.addAll(moreWarnings);
    return new Context(
        loaded.name(),
        units(loaded),
        warnings,
        loaded.notes(),
        inputs,
        console.commandLine(),
        Version.number());
  }

  static Context of(Case loaded, Console console) {
    return of(loaded, List.of(), console);
  }

  static Context withoutCase(String title, Console console) {
    return new Context(
        title,
        DisplayUnits.SI,
        List.of(),
        List.of(),
        List.of(),
        console.commandLine(),
        Version.number());
  }

  private static DisplayUnits units(Case loaded) {
    Map<String, DisplayUnit> units = new HashMap<>();
    for (String source : UNIT_SOURCES) {
      for (Case.Value value : loaded.values()) {
        if (value.path().startsWith(source) && !Double.isNaN(value.si())) {
          Unit unit = Unit.parse(value.unit());
          // Tubes are given in millimetres, but nobody gives their length so.
          if (!value.siUnit().equals("m") || source.endsWith("length") || unit.factor() >= 0.01) {
            units.putIfAbsent(value.siUnit(), display(unit));
          }
        }
      }
    }
    DisplayUnit length = units.get("m");
    if (length != null && (length.label().equals("cm") || length.label().equals("ft"))) {
      units.putIfAbsent("m^3", display(Unit.parse(length.label() + "^3")));
    }
    DisplayUnits own = new DisplayUnits(units);
    return loaded.problem().beds().get(0).isByMass() ? own.byMass() : own;
  }

  static DisplayUnit display(Unit unit) {
    return new DisplayUnit(unit.label(), unit.factor(), unit.offset());
  }

  static Axis axis(CaseInput input, Quantity sample) {
    return new Axis(input.path(), input.siUnit(sample).label(), display(sample.unit()));
  }

  static Axis axis(ResultPath result, Unit unit) {
    return new Axis(result.toString(), result.siUnit().label(), display(unit));
  }

  static TimeRequest request(TransientCase asked, Quantity duration, Optional<Unit> namedIn) {
    List<Axis> scheduled = new ArrayList<>();
    asked
        .schedule()
        .ifPresent(
            table ->
                table
                    .inputs()
                    .forEach(
                        input ->
                            scheduled.add(axis(input, table.firstRow().get(scheduled.size())))));
    return new TimeRequest(
        duration.si(),
        display(duration.unit()),
        namedIn.map(Contexts::display),
        scheduled,
        asked.schedule().map(ScheduleTable::schedule).orElse(Schedule.NONE),
        asked.until().map(Contexts::watched),
        asked.held().map(Contexts::watched),
        asked.moved().map(moved -> axis(moved.input(), moved.values().first())));
  }

  private static TimeRequest.Watched watched(Condition condition) {
    return new TimeRequest.Watched(
        condition.toString(),
        axis(condition.result(), condition.value().unit()),
        condition.result()::at,
        condition.value().si());
  }

  /** With the warnings of the feed, for a command that does not march and so would miss them. */
  static Context atFeed(Case loaded, Console console) {
    return of(
        loaded,
        Reactor.check(loaded.problem()).stream()
            .map(warning -> warning.text() + ".")
            .distinct()
            .toList(),
        console);
  }
}
