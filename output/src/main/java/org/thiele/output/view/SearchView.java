package org.thiele.output.view;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.Constraint;
import org.thiele.engine.study.Inverse;
import org.thiele.engine.study.Optimum;
import org.thiele.engine.study.Outcome;
import org.thiele.engine.time.TimedSolution;
import org.thiele.output.document.Document;
import org.thiele.output.document.Table;
import org.thiele.output.format.Json;

/** The result of a search: the values that it found, and the run there. */
public final class SearchView implements View {
  private final Context context;
  private final List<Axis> variables;
  private final List<Double> values;
  private final Outcome outcome;
  private final Map<String, Object> facts;
  private final Function<Boolean, Document> opening;
  private final Map<String, String> ownFiles = new HashMap<>();
  private final @Nullable RunView run;
  private @Nullable TransientEnd end;

  private SearchView(
      Context context,
      List<Axis> variables,
      List<Double> values,
      Outcome outcome,
      Map<String, Object> facts,
      Function<Boolean, Document> opening) {
    this.context = context;
    this.variables = variables;
    this.values = values;
    this.outcome = outcome;
    this.facts = facts;
    this.opening = opening;
    Solution solution = outcome.solution();
    run = solution == null ? null : new RunView(solution, context);
  }

  /** The values of one input that meet a condition. */
  public static SearchView of(Inverse inverse, Axis variable, String condition, Context context) {
    boolean found = !inverse.values().isEmpty();
    String others =
        inverse.values().size() < 2
            ? ""
            : " So does "
                + inverse.values().stream()
                    .skip(1)
                    .map(variable.unit()::show)
                    .collect(Collectors.joining(" and "))
                + ".";
    String jumps =
        inverse.jumps().isEmpty()
            ? ""
            : inverse.jumps().stream()
                .map(variable.unit()::show)
                .collect(
                    Collectors.joining(
                        " and ", " The result jumps over it at ", ", as where a bed ignites."));
    String answer =
        found
            ? variable.path()
                + " = "
                + variable.unit().show(inverse.value())
                + " meets "
                + condition
                + "."
                + others
                + jumps
            : "No "
                + variable.path()
                + (inverse.stopped() ? " tried so far" : " in the range")
                + " just meets "
                + condition
                + "."
                + jumps
                + " The nearest is "
                + variable.unit().show(inverse.value())
                + Summary.there(inverse.outcome(), context);
    return new SearchView(
        context,
        List.of(variable),
        List.of(inverse.value()),
        inverse.outcome(),
        Json.object(
            "status",
            found ? "ok" : "infeasible",
            "values",
            inverse.values(),
            "jumps-at",
            inverse.jumps()),
        withPlots -> context.begin(answer, found));
  }

  /** The best point of an optimisation; {@code limited} has the result of each constraint. */
  public static SearchView of(
      Optimum optimum,
      List<Axis> variables,
      Axis objective,
      double best,
      List<Constraint> constraints,
      List<Axis> limited,
      Context context) {
    OptimumReport report =
        new OptimumReport(optimum, variables, objective, best, constraints, limited, context);
    SearchView view =
        new SearchView(
            context,
            variables,
            optimum.values(),
            optimum.outcome(),
            report.facts(),
            report::opening);
    view.ownFiles.put("trials.csv", report.trials());
    return view;
  }

  /** Says of a search over transients that its run is the end of one. */
  public SearchView inTime(Optional<TimeRequest> request) {
    if (request.isPresent() && outcome.solution() instanceof TimedSolution timed) {
      end = new TransientEnd(timed, request.get(), context);
    }
    return this;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> best = Json.object("set", Axis.set(variables, values));
    best.putAll(end == null ? Map.of() : end.json());
    Solution solution = outcome.solution();
    best.putAll(
        solution == null
            ? Json.object("status", outcome.status().label(), "reason", outcome.reason())
            : Summary.json(solution, context));
    Map<String, Object> json = Json.object("name", context.name());
    json.putAll(facts);
    // A point that breaks a constraint must not be taken for the answer.
    json.put("ok".equals(facts.get("status")) ? "best" : "nearest", best);
    return json;
  }

  @Override
  public Document document(boolean withPlots) {
    Document document = opening.apply(withPlots);
    if (run != null) {
      document.add(
          new Table("")
              .add("bed", Summary.size(requireNonNull(outcome.solution()), context.units())));
      run.addTo(document, withPlots);
    }
    if (end != null) {
      end.addTo(document, withPlots);
    }
    return context.end(document);
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new HashMap<>(ownFiles);
    files.putAll(run == null ? Map.of() : run.files());
    files.putAll(end == null ? Map.of() : end.files());
    return files;
  }
}
