package org.thiele.output.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiele.engine.study.FitResult;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.Csv;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.Json;
import org.thiele.output.format.Rounded;

/** Fitted parameters, their uncertainty, and the residuals. */
public final class FitView implements View {
  /** More runs than this are not told apart in a plot. */
  private static final int MOST_CURVES = 8;

  /**
   * Where a measurement comes from.
   *
   * @param line in the data file
   * @param time since the start of its transient, s; empty in a steady fit
   */
  public record Source(int line, OptionalDouble time) {}

  private final FitResult fit;
  private final List<Axis> parameters;
  private final Map<String, Axis> measured;
  private final List<Source> sources;
  private final String fittedCase;
  private final Context context;

  /** Takes the measured results by name, the source of each residual, and the fitted case. */
  public FitView(
      FitResult fit,
      List<Axis> parameters,
      Map<String, Axis> measured,
      List<Source> sources,
      String fittedCase,
      Context context) {
    this.fit = fit;
    this.parameters = parameters;
    this.measured = measured;
    this.sources = sources;
    this.fittedCase = fittedCase;
    this.context = context;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> estimates = new LinkedHashMap<>();
    fit.estimates()
        .forEach(
            estimate ->
                estimates.put(
                    estimate.name(),
                    Json.object(
                        "value",
                        estimate.value(),
                        "standard-error",
                        estimate.standardError(),
                        "determined",
                        estimate.determined(),
                        "bound",
                        side(estimate))));
    return Json.object(
        "name",
        context.name(),
        "status",
        fit.converged() ? "ok" : "failed",
        "estimates",
        estimates,
        "correlations",
        fit.correlations(),
        "sum-of-squares",
        fit.sumOfSquares(),
        "degrees-of-freedom",
        fit.residuals().size() - parameters.size(),
        "residuals",
        IntStream.range(0, sources.size()).mapToObj(this::residual).toList(),
        "warnings",
        Stream.concat(context.warnings().stream(), fit.warnings().stream()).toList());
  }

  private boolean isInTime() {
    return sources.get(0).time().isPresent();
  }

  private Map<String, Object> residual(int index) {
    FitResult.Residual row = fit.residuals().get(index);
    Map<String, Object> json =
        Json.object(
            "line", sources.get(index).line(),
            "result", row.name(),
            "measured", row.measured(),
            "predicted", row.predicted(),
            "residual", row.predicted() - row.measured());
    if (isInTime()) {
      json.put("run", row.experiment() + 1);
      json.put("time", timeOf(index));
    }
    return json;
  }

  private double timeOf(int index) {
    return sources.get(index).time().orElseThrow();
  }

  @Override
  public Document document(boolean withPlots) {
    long runs = fit.residuals().stream().map(FitResult.Residual::experiment).distinct().count();
    String size =
        parameters.size()
            + (parameters.size() == 1 ? " parameter" : " parameters")
            + " to "
            + fit.residuals().size()
            + " measurements"
            + (!isInTime() ? "" : runs == 1 ? " in one transient" : " in " + runs + " transients");
    Document document =
        context.begin(
            fit.converged()
                ? "Fitted " + size + undetermined() + "."
                : "The fit of " + size + " did not converge; these are the best values so far.",
            fit.converged());
    document.warnings.addAll(fit.warnings());
    Table estimates =
        new Table("", "parameter", "value", "standard error", "correlation with those above");
    for (int p = 0; p < parameters.size(); p++) {
      DisplayUnit unit = parameters.get(p).unit();
      FitResult.Estimate estimate = fit.estimates().get(p);
      estimates.add(
          estimate.name(),
          unit.show(estimate.value()),
          standardError(estimate, unit),
          fit.correlations().get(p).stream()
              .limit(p)
              .map(value -> Rounded.fraction(value, DisplayUnit.NONE).number())
              .collect(Collectors.joining("  ")));
    }
    Table scatter = new Table("", "result", "points", "root mean square residual", "largest");
    document.add(estimates);
    List<Plot> plots = new ArrayList<>();
    measured.forEach((name, axis) -> describe(name, axis, scatter, plots));
    document.add(scatter);
    plots.forEach(document::add);
    return context.end(document);
  }

  private String undetermined() {
    List<String> names =
        fit.estimates().stream()
            .filter(one -> !one.determined() && one.bound() == FitResult.Bound.NONE)
            .map(FitResult.Estimate::name)
            .toList();
    return names.isEmpty() ? "" : ", but the data cannot determine " + String.join(", ", names);
  }

  private String standardError(FitResult.Estimate estimate, DisplayUnit unit) {
    if (estimate.bound() != FitResult.Bound.NONE) {
      return "at " + side(estimate) + " bound";
    }
    return fit.converged() && !estimate.determined()
        ? "not determined"
        : unit.difference().show(estimate.standardError(), 3);
  }

  private static String side(FitResult.Estimate estimate) {
    return estimate.bound().name().toLowerCase(Locale.ROOT);
  }

  private void describe(String name, Axis axis, Table scatter, List<Plot> plots) {
    List<Integer> indices =
        IntStream.range(0, sources.size())
            .filter(k -> fit.residuals().get(k).name().equals(name))
            .boxed()
            .toList();
    List<FitResult.Residual> rows = indices.stream().map(fit.residuals()::get).toList();
    DisplayUnit difference = axis.unit().difference();
    double[] residuals =
        rows.stream().mapToDouble(row -> row.predicted() - row.measured()).toArray();
    FitResult.Residual worst =
        Collections.max(
            rows, Comparator.comparingDouble(row -> Math.abs(row.predicted() - row.measured())));
    scatter.add(
        name,
        String.valueOf(rows.size()),
        difference.show(Math.sqrt(Arrays.stream(residuals).map(r -> r * r).average().orElse(0)), 3),
        difference.show(worst.predicted() - worst.measured(), 3)
            + " on line "
            + sources.get(indices.get(rows.indexOf(worst))).line());
    if (isInTime()) {
      plots.add(inTime(axis, indices));
    }
    double[] x = rows.stream().mapToDouble(row -> axis.unit().convert(row.measured())).toArray();
    double[] y = rows.stream().mapToDouble(row -> axis.unit().convert(row.predicted())).toArray();
    double[] ends = {Arrays.stream(x).min().orElseThrow(), Arrays.stream(x).max().orElseThrow()};
    plots.add(
        new Plot("Parity of " + name, axis.unit().heading("measured"), axis.unit().heading("model"))
            .add("model = measurement", ends, ends, Plot.Style.DOTTED, -1)
            .add("runs", x, y, Plot.Style.DOTS, 0));
    plots.add(
        new Plot(
                "Residuals of " + name,
                axis.unit().heading("model"),
                difference.heading("model less measurement"))
            .add(
                "runs",
                y,
                Arrays.stream(residuals).map(difference::convert).toArray(),
                Plot.Style.DOTS)
            .mark("", Double.NaN, 0));
  }

  private Plot inTime(Axis axis, List<Integer> indices) {
    DisplayUnit clock = context.units().of("s");
    Map<Integer, List<Integer>> runs =
        indices.stream()
            .sorted(Comparator.comparingDouble(this::timeOf))
            .collect(
                Collectors.groupingBy(
                    k -> fit.residuals().get(k).experiment(), TreeMap::new, Collectors.toList()));
    boolean few = runs.size() <= MOST_CURVES;
    Plot plot = new Plot(axis.path() + " in time", clock.heading("time"), axis.heading());
    (few ? runs : Map.of(0, indices))
        .forEach(
            (run, own) -> {
              String label = few ? "run " + (run + 1) + ", " : "";
              double[] x = own.stream().mapToDouble(k -> clock.convert(timeOf(k))).toArray();
              List<FitResult.Residual> rows = own.stream().map(fit.residuals()::get).toList();
              plot.add(
                  label + "measured",
                  x,
                  rows.stream().mapToDouble(row -> axis.unit().convert(row.measured())).toArray(),
                  Plot.Style.DOTS,
                  run);
              plot.add(
                  label + "model",
                  x,
                  rows.stream().mapToDouble(row -> axis.unit().convert(row.predicted())).toArray(),
                  few ? Plot.Style.LINE : Plot.Style.CROSSES,
                  run);
            });
    return plot;
  }

  @Override
  public Map<String, String> files() {
    List<String> headings =
        new ArrayList<>(List.of("line", "result", "unit", "measured", "predicted", "residual"));
    headings.addAll(isInTime() ? List.of("run", "time [s]") : List.of());
    Csv csv = new Csv(headings);
    for (int k = 0; k < sources.size(); k++) {
      List<Object> row = new ArrayList<>(residual(k).values());
      row.add(2, requireNonNull(measured.get(fit.residuals().get(k).name())).si());
      csv.add(row);
    }
    return fit.converged()
        ? Map.of("residuals.csv", csv.toString(), "fitted.yaml", fittedCase)
        : Map.of("residuals.csv", csv.toString());
  }
}
