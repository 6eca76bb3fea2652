package org.thiele.output.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Result;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.TimeResult;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.output.view.TimeRequest;
import org.thiele.output.view.View;

/**
 * Watches a sweep's rows go by, and keeps a bounded sample of them for the summary and the plots.
 */
public final class SweepView implements View {
  private static final int LISTED_ROWS = 40;
  private static final int LINE_POINTS = 1000;
  private static final int MAP_CELLS = 100;
  private static final int MAX_PLOTS = 6;

  private final SweepTable table;
  private final Context context;
  private final long count;
  private final List<Boolean> logarithmic;

  /** The points along the axis that changes fastest, if the sweep is a grid of two; else 1. */
  private final long inner;

  private final int height;
  private final int width;
  private final List<Integer> shown = new ArrayList<>();

  /**
   * For each cell of the plots, the inputs and results of one point: a failed one if there is any.
   */
  private final double[] @Nullable [] cells;

  private final BitSet failed = new BitSet();
  private final List<SweepRow> listed = new ArrayList<>();
  private final Map<String, Long> statuses = new TreeMap<>();
  private boolean anyHotSpot;
  private long seen;
  private long warned;
  private String firstWarning = "";

  /** {@code shape} has the number of values on each axis of the grid, the last changing fastest. */
  public SweepView(SweepTable table, List<Long> shape, List<Boolean> logarithmic, Context context) {
    this.table = table;
    this.context = context;
    this.logarithmic = logarithmic;
    count = shape.stream().reduce(1L, (a, b) -> a * b);
    inner = shape.size() == 2 && table.inputs.size() == 2 && shape.get(0) > 1 ? shape.get(1) : 1;
    height = (int) Math.min(inner, MAP_CELLS);
    width = (int) Math.min(count / inner, inner > 1 ? MAP_CELLS : LINE_POINTS);
    cells = new double[width * height][];
    Problem problem = table.problem;
    boolean sizing = problem.beds().get(problem.beds().size() - 1).volume().isEmpty();
    List<String> sizes =
        problem.beds().get(0).isByMass()
            ? List.of("bed.catalyst-mass")
            : List.of("bed.volume", "bed.catalyst-mass");
    List<String> wanted = new ArrayList<>(sizing ? sizes : List.of());
    table.inTime.flatMap(TimeRequest::until).ifPresent(until -> wanted.add(0, "time"));
    problem.keyReactant().ifPresent(key -> wanted.add("conversion." + key));
    // These two have a column only in a sweep of transients.
    wanted.add("peak.temperature");
    TimeResult.AGEING.names(problem).stream().limit(1).forEach(n -> wanted.add("ageing." + n));
    wanted.addAll(List.of("hot-spot.temperature", "pressure-drop", "outlet.temperature"));
    List<String> products = Result.Scope.PRODUCTS.species(problem);
    products.stream()
        .limit(products.size() > 1 ? MAX_PLOTS : 0)
        .forEach(name -> wanted.add("yield." + name));
    for (String path : wanted) {
      IntStream.range(0, table.results.size())
          .filter(k -> table.results.get(k).path().equals(path))
          .forEach(shown::add);
    }
  }

  public void add(SweepRow row) {
    int cell =
        (int) (seen % inner * height / inner) * width
            + (int) (seen / inner * width / (count / inner));
    if (cells[cell] == null || (!row.isOk() && !failed.get(cell))) {
      int inputs = table.inputs.size();
      double[] kept =
          cells[cell] != null ? cells[cell] : Arrays.copyOf(row.numbers(), inputs + shown.size());
      for (int k = 0; k < shown.size(); k++) {
        kept[inputs + k] = row.isOk() ? row.numbers()[inputs + shown.get(k)] : Double.NaN;
      }
      cells[cell] = kept;
      failed.set(cell, !row.isOk());
    }
    if (listed.size() < LISTED_ROWS) {
      listed.add(row);
    }
    anyHotSpot |= row.isOk() && table.hasHotSpot(row);
    statuses.merge(row.status(), 1L, Long::sum);
    if (!row.warnings().isEmpty() && warned++ == 0) {
      firstWarning = row.warnings().get(0);
    }
    seen++;
  }

  public long seen() {
    return seen;
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "name",
        context.name(),
        "count",
        count,
        "statuses",
        statuses,
        "warnings",
        context.warnings());
  }

  private double[] column(int index) {
    return Arrays.stream(cells)
        .mapToDouble(cell -> cell == null ? Double.NaN : cell[index])
        .toArray();
  }

  @Override
  public Document document(boolean withPlots) {
    Document document =
        context.begin(
            (seen < count ? seen + " of " : "")
                + count
                + (count == 1 ? " point" : " points")
                + (seen > 0 ? ": " : "")
                + statuses.entrySet().stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(", "))
                + "."
                + table.inTime.map(SweepView::when).orElse(""),
            true);
    if (warned > 0) {
      document.warnings.add(warned + " of the points have warnings. The first: " + firstWarning);
    }
    Map<Integer, Axis> results = new LinkedHashMap<>();
    for (int k = 0; k < shown.size() && results.size() < MAX_PLOTS; k++) {
      var range =
          Arrays.stream(column(table.inputs.size() + k))
              .filter(Double::isFinite)
              .summaryStatistics();
      SweepTable.Column column = table.results.get(shown.get(k));
      if ((range.getMax() - range.getMin() > 1e-5 * Math.abs(range.getMax()) || k == 0)
          && !table.isInput(column)
          && (anyHotSpot || !column.path().equals("hot-spot.temperature"))) {
        results.put(
            k,
            new Axis(
                column.path(),
                column.si(),
                context.units().forResult(column.path(), column.si(), range.getMax())));
      }
    }
    // A map needs all its cells for its axes.
    if (withPlots && (seen == count || (inner == 1 && seen > 0))) {
      results.forEach((k, axis) -> document.add(inner > 1 ? map(k, axis) : line(k, axis)));
    }
    return context.end(document.add(rows(results)));
  }

  private static String when(TimeRequest asked) {
    String duration = asked.timeUnit().show(asked.duration());
    return " Each is the end of a transient: "
        + asked.until().map(until -> "once " + until.text() + ", or else ").orElse("")
        + "after "
        + duration
        + ".";
  }

  private String remark(SweepRow row) {
    if (!row.isOk()) {
      return row.status() + ": " + row.reason();
    }
    return table
        .inTime
        .flatMap(TimeRequest::until)
        .filter(until -> row.ending().equals(Ending.TIME_REACHED.label()))
        .map(until -> "never met " + until.text())
        .orElse("");
  }

  private Table rows(Map<Integer, Axis> results) {
    List<String> headings =
        Stream.concat(
                Stream.concat(table.inputs.stream(), results.values().stream()).map(Axis::heading),
                Stream.of(""))
            .toList();
    Table rows =
        new Table(
            seen > LISTED_ROWS
                ? "The first " + LISTED_ROWS + " points; all are in the sweep.csv of --out"
                : "",
            headings.toArray(new String[0]));
    for (SweepRow row : listed) {
      List<String> texts = new ArrayList<>();
      table.inputs.forEach(
          input -> texts.add(Numbers.rounded(input.unit().convert(row.numbers()[texts.size()]))));
      results.forEach((k, axis) -> texts.add(row.isOk() ? cell(row, shown.get(k), axis) : "-"));
      texts.add(remark(row));
      rows.add(texts.toArray(new String[0]));
    }
    return rows;
  }

  /** With the digits to show a trend among the listed rows, however slight. */
  private String cell(SweepRow row, int result, Axis axis) {
    int index = table.inputs.size() + result;
    var range =
        listed.stream()
            .filter(SweepRow::isOk)
            .mapToDouble(one -> one.numbers()[index])
            .summaryStatistics();
    double limit =
        table
            .inTime
            .flatMap(TimeRequest::until)
            .filter(until -> until.axis().path().equals(axis.path()))
            .map(TimeRequest.Watched::limit)
            .orElse(Double.NaN);
    return axis.rounded(row.numbers()[index])
        .resolving(range.getMax() - range.getMin())
        .beside(limit)
        .number();
  }

  private double[] converted(int index, Axis axis) {
    return Arrays.stream(column(index)).map(axis.unit()::convert).toArray();
  }

  private Plot line(int k, Axis result) {
    boolean single = table.inputs.size() == 1;
    double[] x =
        single
            ? converted(0, table.inputs.get(0))
            : IntStream.range(0, width)
                .mapToDouble(cell -> 1 + Math.ceil((double) cell * (double) count / width))
                .toArray();
    double[] y = converted(table.inputs.size() + k, result);
    int[] order =
        IntStream.range(0, width)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> x[cell]))
            .mapToInt(Integer::intValue)
            .toArray();
    // Failed points stand clear under the curve, so that they are not read as values.
    var range = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    double floor =
        range.getCount() == 0
            ? 0
            : range.getMin()
                - Math.min(0.5 * Math.abs(range.getMin()), 0.1 * (range.getMax() - range.getMin()));
    Plot plot =
        new Plot(result.path(), single ? table.inputs.get(0).heading() : "point", result.heading())
            .with("xLog", single && logarithmic.get(0))
            .with("canLog", true)
            .with("dots", width <= 60);
    plot.add(
        result.path(),
        Arrays.stream(order).mapToDouble(cell -> x[cell]).toArray(),
        Arrays.stream(order).mapToDouble(cell -> y[cell]).toArray(),
        single ? Plot.Style.LINE : Plot.Style.DOTS);
    return plot.add(
        "no solution",
        failed.stream().mapToDouble(cell -> x[cell]).toArray(),
        failed.stream().mapToDouble(cell -> floor).toArray(),
        Plot.Style.CROSSES);
  }

  private Plot map(int k, Axis result) {
    double[] second = converted(1, table.inputs.get(1));
    return new Plot(result.path(), table.inputs.get(0).heading(), table.inputs.get(1).heading())
        .with("xLog", logarithmic.get(0))
        .with("yLog", logarithmic.get(1))
        .map(
            result.heading(),
            Arrays.copyOf(converted(0, table.inputs.get(0)), width),
            IntStream.range(0, height).mapToDouble(row -> second[row * width]).toArray(),
            converted(2 + k, result),
            failed.stream().boxed().toList());
  }
}
