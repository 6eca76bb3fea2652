package org.thiele.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.ScheduleTable;
import org.thiele.cases.study.TableLayout;
import org.thiele.cases.study.TransientCase;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Method;
import org.thiele.engine.study.Outcome;
import org.thiele.engine.study.Simulation;
import org.thiele.output.view.Context;
import org.thiele.output.view.TimeRequest;
import org.thiele.pellet.shared.check.Require;

/** How a study runs its case at a point: steady, or through time to the end of a transient. */
final class StudyRuns {
  private record InTime(TransientCase asked, Quantity duration) {}

  private final CaseFile file;
  private final Case loaded;
  private final List<CaseInput> inputs;
  private final @Nullable InTime inTime;
  private final List<String> startRemarks;

  /** Takes the case at any valid point, the inputs that are varied, and a schedule's layout. */
  StudyRuns(
      CaseFile file,
      Case loaded,
      List<CaseInput> inputs,
      TransientOptions options,
      TableLayout layout) {
    this.file = file;
    this.loaded = loaded;
    this.inputs = inputs;
    Require.that(
        options.time != null || options.given().isEmpty(),
        String.join(" ", options.given().stream().limit(1).toList())
            + " describes a transient. Say how long to follow the bed, as with --time '4000 h'.");
    inTime =
        options.time == null
            ? null
            : new InTime(options.read(file, loaded.problem(), inputs, layout), options.duration());
    startRemarks = options.checkStart(file);
  }

  boolean isInTime() {
    return inTime != null;
  }

  Optional<TimeRequest> request() {
    return Optional.ofNullable(inTime)
        .map(t -> Contexts.request(t.asked, t.duration, Optional.empty()));
  }

  Context context(List<String> moreWarnings, Console console) {
    if (inTime == null) {
      return Contexts.of(loaded, moreWarnings, console);
    }
    List<String> warnings = new ArrayList<>(moreWarnings);
    inTime.asked.schedule().map(ScheduleTable::warnings).ifPresent(warnings::addAll);
    warnings.addAll(startRemarks);
    if (!loaded.problem().targets().isEmpty()
        && loaded.problem().beds().stream().allMatch(bed -> bed.volume().isPresent())) {
      warnings.add("The case's target has no part in a transient of a bed of given size.");
    }
    return Contexts.of(loaded, warnings, console)
        .withTime(Contexts.display(inTime.duration.unit()));
  }

  Condition condition(String option, String text) {
    return Condition.parse(text, loaded.problem(), isInTime(), Place.argument(option, text));
  }

  Outcome run(Quantity[] values, Method method) {
    return simulation(none -> values).run(method);
  }

  /** Takes what turns a search's numbers into values of the inputs. */
  Simulation simulation(Function<double[], Quantity[]> point) {
    InTime timed = inTime;
    return timed == null
        ? Simulation.steady(point.andThen(values -> file.problemWith(inputs, values)))
        : Simulation.inTime(
            point.andThen(values -> timed.asked.lasting(timed.duration.si(), inputs, values)));
  }
}
