package org.thiele.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.ScheduleTable;
import org.thiele.cases.study.StartingCase;
import org.thiele.cases.study.TableLayout;
import org.thiele.cases.study.Times;
import org.thiele.cases.study.TransientCase;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Result;
import org.thiele.engine.time.TimeResult;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of every command that follows a bed through time. */
final class TransientOptions {
  @Option(
      names = "--time",
      order = 20,
      paramLabel = "TIME",
      description = "Follow the bed for this long, in s, min, h, d, week or year.")
  @Nullable String time;

  @Option(
      names = "--from",
      order = 22,
      paramLabel = "path=value",
      description = "Start in the steady state with this setting; at time 0 the case's own holds.")
  List<String> from = new ArrayList<>();

  @Option(
      names = "--from-temperature",
      order = 23,
      paramLabel = "T",
      description = "Start with all pellets at this temperature.")
  @Nullable String fromTemperature;

  @Option(
      names = "--schedule",
      order = 24,
      paramLabel = "TABLE",
      description =
          "Inputs against a time column, in CSV or .xlsx. They are linear between rows, and a"
              + " repeated time is a step.")
  @Nullable Path schedule;

  /** A list, so that a command with an --until of its own can take that one out first. */
  @Option(
      names = "--until",
      order = 25,
      paramLabel = "CONDITION",
      description = "End the run once this holds, as in 'conversion.A<=90 %%'.")
  List<String> until = new ArrayList<>();

  /** The options as they were given; empty if none was. */
  List<String> given() {
    List<String> given = new ArrayList<>();
    if (time != null) {
      given.add("--time " + time);
    }
    from.forEach(setting -> given.add("--from " + setting));
    if (fromTemperature != null) {
      given.add("--from-temperature " + fromTemperature);
    }
    tables().forEach(table -> given.add("--schedule " + table));
    until.forEach(condition -> given.add("--until " + condition));
    return given;
  }

  /** The files that the options name, which must not be written over. */
  List<Path> tables() {
    return schedule == null ? List.of() : List.of(schedule);
  }

  Quantity duration() {
    if (time == null) {
      throw new InvalidProblemException(
          "say how long to follow the bed, as with --time '4000 h'."
              + (until.isEmpty() ? "" : " --until may end the run sooner."));
    }
    return Times.parse(time, Place.argument("--time", time));
  }

  /**
   * Reads all but {@code --time}, once. The result makes a run for each point of a study.
   *
   * @param sample the problem at any valid point
   * @param varied the inputs that a study varies
   * @param layout of the schedule
   */
  TransientCase read(CaseFile file, Problem sample, List<CaseInput> varied, TableLayout layout) {
    Require.that(
        from.isEmpty() || fromTemperature == null,
        "--from and --from-temperature both say how the bed starts. Keep one.");
    TransientCase runs = TransientCase.of(file);
    // A study's case need not be valid, or differ from its start, until its values are in.
    boolean complete = varied.isEmpty();
    if (schedule != null) {
      ScheduleTable table = ScheduleTable.read(schedule, file, sample, layout);
      varied.forEach(table::requireWithout);
      if (complete) {
        table.checkRows(file);
      }
      runs = runs.following(table);
    }
    if (!from.isEmpty()) {
      StartingCase start = StartingCase.of(file, from);
      if (complete) {
        start.requireChanges(runs.schedule().map(ScheduleTable::inputs).orElse(List.of()));
      }
      runs = runs.startingFrom(start);
    }
    if (fromTemperature != null) {
      Place place = Place.argument("--from-temperature", fromTemperature);
      runs = runs.startingAt(Arguments.positive(fromTemperature, place, "K").si());
    }
    return until.isEmpty() ? runs : runs.until(ending(sample));
  }

  /**
   * Refuses a faulty {@code --from} ahead of a study, and returns what may be a slip in it. A case
   * that is only valid with the study's values is left to its runs.
   */
  List<String> checkStart(CaseFile file) {
    if (from.isEmpty()) {
      return List.of();
    }
    try {
      file.load();
    } catch (InputException incomplete) {
      return List.of();
    }
    return StartingCase.of(file, from).remarks();
  }

  private Condition ending(Problem sample) {
    Require.that(until.size() == 1, "a run can end at one --until only. Keep one.");
    Place place = Place.argument("--until", until.get(0));
    Condition condition = Condition.parse(until.get(0), sample, true, place);
    if (condition.relation().equals("=")) {
      throw new InputException(
          place,
          "this does not say from which side the result comes",
          "Write <= to end once it has fallen that far, or >= once it has risen.");
    }
    return condition.result().timeResult().filter(result -> !result.isByName()).isEmpty()
        ? condition
        : ofTheMoment(condition, sample, place);
  }

  /** A run can only watch the results of its present state. */
  private static Condition ofTheMoment(Condition asked, Problem sample, Place place) {
    TimeResult result = asked.result().timeResult().orElseThrow();
    if (result == TimeResult.PEAK_TEMPERATURE && asked.relation().equals(">=")) {
      // The peak first reaches a value when the hot spot does.
      return new Condition(
          ResultPath.parse(Result.HOT_SPOT_TEMPERATURE.path(), sample, place), ">=", asked.value());
    }
    throw new InputException(
        place,
        "a run cannot end at " + asked,
        result == TimeResult.TIME
            ? "Give that time as --time."
            : "A peak never falls. Watch hot-spot.temperature.");
  }

  /** For a command in which one of these options has another meaning, or none. */
  static void reshape(CommandSpec command, String name, UnaryOperator<OptionSpec.Builder> change) {
    OptionSpec option = command.findOption(name);
    command.remove(option).addOption(change.apply(option.toBuilder()).build());
  }
}
