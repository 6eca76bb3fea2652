package org.thiele.cli;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Condition;
import org.thiele.cases.study.RunTable;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.Experiment;
import org.thiele.output.format.Numbers;
import org.thiele.output.view.Axis;

/** What each residual of a fit is divided by. */
final class Weights {
  private final Map<String, Double> given = new HashMap<>();
  private final boolean relative;

  /** Takes the values of --uncertainty and --relative. */
  Weights(List<String> uncertainties, boolean relative, Problem problem, boolean inTime) {
    this.relative = relative;
    for (String text : uncertainties) {
      Condition condition =
          Condition.parse(text, problem, inTime, Place.argument("--uncertainty", text));
      given.put(
          condition.result().toString(),
          condition.value().si() - condition.value().unit().offset());
    }
  }

  List<Experiment.Measurement> measurementsOf(RunTable.Run run) {
    return run.measurements().stream()
        .map(
            one ->
                new Experiment.Measurement(
                    one.result().toString(), one.result(), one.value().si(), scale(one, run)))
        .map(one -> run.time().map(time -> one.at(time.si())).orElse(one))
        .toList();
  }

  /** A warning if results of different kinds are not weighted at all. */
  Optional<String> doubt(RunTable.Run first, Collection<Axis> measured) {
    boolean unweighted =
        !relative
            && given.isEmpty()
            && first.measurements().stream().anyMatch(one -> Double.isNaN(one.uncertainty()));
    return unweighted && measured.stream().map(Axis::si).distinct().count() > 1
        ? Optional.of(
            "Results of different kinds are weighted by their size in SI units. Give --uncertainty for each, or --relative.")
        : Optional.empty();
  }

  private double scale(RunTable.Measured one, RunTable.Run run) {
    double scale =
        !Double.isNaN(one.uncertainty())
            ? one.uncertainty()
            : given.getOrDefault(
                one.result().toString(), relative ? Math.abs(one.value().si()) : 1);
    if (!(scale > 0)) {
      throw new InputException(
          run.place(),
          "the residual of " + one.result() + " would be divided by " + Numbers.rounded(scale),
          "Give it an uncertainty above zero, or leave the cell empty.");
    }
    return scale;
  }
}
