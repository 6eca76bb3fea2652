package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.Constraint;
import org.thiele.engine.study.Optimum;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.Csv;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;

/**
 * What an optimisation adds to the run at its best point.
 *
 * @param best the objective's value there
 * @param limited the result of each constraint
 */
record OptimumReport(
    Optimum optimum,
    List<Axis> variables,
    Axis objective,
    double best,
    List<Constraint> constraints,
    List<Axis> limited,
    Context context) {
  /** A constraint that is broken by less than this share of its limit is kept, but for rounding. */
  private static final double KEPT = 1e-6;

  private Optional<Solution> solution() {
    return optimum.outcome().throughTheBed();
  }

  private double valueOf(Constraint constraint) {
    return solution().map(constraint.measure()::applyAsDouble).orElse(Double.NaN);
  }

  private boolean binds(Constraint constraint) {
    return optimum.binding().contains(constraint.name());
  }

  private boolean isKept(Constraint constraint) {
    return solution().filter(found -> constraint.violation(found) < KEPT).isPresent();
  }

  Map<String, Object> facts() {
    List<Map<String, Object>> limits =
        constraints.stream()
            .map(
                one ->
                    Json.object(
                        "constraint",
                        one.name(),
                        "value",
                        valueOf(one),
                        "limit",
                        one.limit(),
                        "binding",
                        binds(one),
                        "satisfied",
                        isKept(one)))
            .toList();
    return Json.object(
        "status",
        optimum.feasible() ? "ok" : "infeasible",
        "converged",
        optimum.converged(),
        "objective",
        best,
        "binding",
        optimum.binding(),
        "constraints",
        limits,
        "runs",
        optimum.trials().size());
  }

  Document opening(boolean withPlots) {
    Document document =
        context.begin(optimum.feasible() ? success() : failure(), optimum.feasible()).add(table());
    if (!optimum.converged()) {
      document.warnings.add(
          "The search had not settled after "
              + optimum.trials().size()
              + " runs; this is the best point so far.");
    }
    for (int v = 0; withPlots && v < variables.size(); v++) {
      addPlots(document, v);
    }
    return document.heading("The run at this point");
  }

  private String where() {
    return IntStream.range(0, variables.size())
        .mapToObj(
            k ->
                variables.get(k).path()
                    + " = "
                    + variables.get(k).unit().show(optimum.values().get(k)))
        .collect(Collectors.joining(", "));
  }

  private String success() {
    String holders =
        optimum.binding().isEmpty()
            ? " No constraint or bound binds."
            : " It is held by " + String.join(" and ", optimum.binding()) + ".";
    return "The best "
        + objective.path()
        + (optimum.stopped() ? " so far is " : " is ")
        + objective.rounded(best)
        + ", at "
        + where()
        + "."
        + (optimum.stopped() ? "" : holders);
  }

  private String failure() {
    String broken =
        constraints.stream()
            .filter(one -> solution().filter(found -> one.violation(found) > KEPT).isPresent())
            .map(Constraint::name)
            .collect(Collectors.joining(" and "));
    return "Nothing "
        + (optimum.stopped() ? "tried so far" : "in the bounds")
        + " is feasible. The nearest is "
        + where()
        + (broken.isEmpty()
            ? Summary.there(optimum.outcome(), context)
            : ", which breaks " + broken + ".");
  }

  private Table table() {
    Table table = new Table("Constraints", "constraint", "at the best point", "");
    for (int k = 0; k < constraints.size(); k++) {
      Constraint one = constraints.get(k);
      table.add(
          one.name(),
          shown(one, limited.get(k)),
          !isKept(one) ? "broken" : binds(one) ? "binds" : "has room");
    }
    return table;
  }

  /** A value that is held at its limit may read as the limit; no other may, nor as past it. */
  private String shown(Constraint constraint, Axis result) {
    Rounded value = result.rounded(valueOf(constraint));
    boolean readsAsLimit =
        value.number().equals(Numbers.rounded(result.unit().convert(constraint.limit())));
    return (readsAsLimit && binds(constraint) && isKept(constraint)
            ? value
            : value.beside(constraint.limit()))
        .toString();
  }

  private void addPlots(Document document, int v) {
    double at = variables.get(v).unit().convert(optimum.values().get(v));
    document.add(
        plot(v, objective, Optimum.Trial::objective)
            .mark("best", at, objective.unit().convert(best)));
    for (int k = 0; k < constraints.size(); k++) {
      int index = k;
      document.add(
          plot(v, limited.get(k), trial -> trial.limited().get(index))
              .mark("limit", Double.NaN, limited.get(k).unit().convert(constraints.get(k).limit()))
              .mark("best", at, Double.NaN));
    }
  }

  private Plot plot(int v, Axis result, ToDoubleFunction<Optimum.Trial> value) {
    Plot plot =
        new Plot(result.path() + " in the search", variables.get(v).heading(), result.heading());
    int stride = 1 + optimum.trials().size() * variables.size() / 1000;
    for (boolean feasible : new boolean[] {true, false}) {
      List<Optimum.Trial> trials =
          IntStream.range(0, optimum.trials().size())
              .filter(k -> k % stride == 0)
              .mapToObj(optimum.trials()::get)
              .filter(trial -> trial.feasible() == feasible)
              .toList();
      plot.add(
          feasible ? "feasible" : "not feasible",
          trials.stream()
              .mapToDouble(trial -> variables.get(v).unit().convert(trial.values().get(v)))
              .toArray(),
          trials.stream()
              .mapToDouble(trial -> result.unit().convert(value.applyAsDouble(trial)))
              .toArray(),
          feasible ? Plot.Style.DOTS : Plot.Style.CROSSES);
    }
    return plot;
  }

  /** Every run of the search, as CSV. */
  String trials() {
    List<String> headings = new ArrayList<>();
    variables.forEach(axis -> headings.add(axis.siHeading()));
    headings.add(objective.siHeading());
    limited.forEach(axis -> headings.add(axis.siHeading()));
    headings.add("feasible");
    Csv csv = new Csv(headings);
    for (Optimum.Trial trial : optimum.trials()) {
      List<Object> row = new ArrayList<>(trial.values());
      row.add(trial.objective());
      row.addAll(trial.limited());
      row.add(trial.feasible());
      csv.add(row);
    }
    return csv.toString();
  }
}
