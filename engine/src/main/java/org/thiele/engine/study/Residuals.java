package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;

/** The scaled differences between the model and the measurements, for values of the parameters. */
final class Residuals {
  /**
   * Values of the parameters, and what they give.
   *
   * @param residuals NaN for a run that fails
   * @param sum of their squares; infinite if a run fails
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Point(double[] values, double[] residuals, double sum) {
    static Point of(double[] values, double[] residuals) {
      double sum = Arrays.stream(residuals).map(r -> r * r).sum();
      return new Point(values, residuals, Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum);
    }

    boolean isSolved() {
      return Double.isFinite(sum);
    }

    double[] with(int parameter, double value) {
      double[] changed = values.clone();
      changed[parameter] = value;
      return changed;
    }
  }

  /** Residuals under this share of the measurements are the solver's own error. */
  private static final double EXACT = 1e-7;

  private final List<Experiment> experiments;
  private final Method method;
  private final double[] measured;
  private volatile String lastFailure = "";

  Residuals(List<Experiment> experiments, Method method) {
    this.experiments = experiments;
    this.method = Optimization.fine(method);
    measured =
        experiments.stream()
            .flatMap(experiment -> experiment.measurements().stream())
            .mapToDouble(m -> m.value() / m.scale())
            .toArray();
  }

  int count() {
    return measured.length;
  }

  /** The length of the vector of scaled measurements. */
  double size() {
    return Math.sqrt(Arrays.stream(measured).map(v -> v * v).sum());
  }

  /** The same for the model's values. */
  double predictedSize(Point point) {
    return Math.sqrt(
        IntStream.range(0, count())
            .mapToDouble(k -> Math.pow(point.residuals()[k] + measured[k], 2))
            .sum());
  }

  /** The scatter of one measurement, as a square: the yardstick for a change of the sum. */
  double variance(Point point) {
    return Math.max(
        point.sum() / Math.max(1, count() - point.values().length), Math.pow(EXACT * size(), 2));
  }

  boolean isExact(Point point) {
    return Math.sqrt(point.sum()) <= EXACT * size();
  }

  String lastFailure() {
    return lastFailure;
  }

  /** The runs of all the points share the cores, however few the experiments. */
  List<Point> at(List<double[]> points) {
    int count = experiments.size();
    List<double[]> runs = new ArrayList<>();
    Sweep.run(
        0,
        (long) points.size() * count,
        Runtime.getRuntime().availableProcessors(),
        k -> ofRun((int) (k % count), points.get((int) (k / count))),
        runs::add);
    Interruption.check();
    return IntStream.range(0, points.size())
        .mapToObj(
            p ->
                Point.of(
                    points.get(p),
                    runs.subList(p * count, (p + 1) * count).stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray()))
        .toList();
  }

  private double[] ofRun(int k, double[] values) {
    List<Experiment.Measurement> measurements = experiments.get(k).measurements();
    Prediction prediction = Prediction.of(experiments.get(k), values, method);
    double[] found = new double[measurements.size()];
    Arrays.setAll(
        found,
        m -> (prediction.values()[m] - measurements.get(m).value()) / measurements.get(m).scale());
    if (!isFinite(found)) {
      lastFailure = "run " + (k + 1) + " has no result: " + prediction.whyNot();
    }
    return found;
  }

  /** What the runs warn of at these values: each kind once, as the first run to have it says. */
  List<String> warningsAt(double[] values) {
    List<List<Warning>> byRun = new ArrayList<>();
    Sweep.run(
        0,
        experiments.size(),
        Runtime.getRuntime().availableProcessors(),
        k ->
            experiments
                .get((int) k)
                .simulation()
                .run(method, values)
                .throughTheBed()
                .map(Solution::warnings)
                .orElse(List.of()),
        byRun::add);
    List<String> texts = new ArrayList<>();
    Set<List<?>> told = new HashSet<>();
    for (int k = 0; k < byRun.size(); k++) {
      for (Warning warning : byRun.get(k)) {
        List<?> topic = topicOf(warning);
        if (told.add(topic)) {
          long others =
              byRun.stream()
                  .skip(k + 1)
                  .filter(own -> own.stream().anyMatch(one -> topicOf(one).equals(topic)))
                  .count();
          texts.add(
              "At the fitted values, in run "
                  + (k + 1)
                  + (others > 0 ? " and " + others + " more" : "")
                  + ": "
                  + warning.text()
                  + ".");
        }
      }
    }
    return texts;
  }

  private static List<?> topicOf(Warning warning) {
    return List.of(warning.kind(), warning.subject());
  }

  private static boolean isFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }

  List<FitResult.Residual> rows(Point point) {
    List<FitResult.Residual> rows = new ArrayList<>();
    for (int k = 0; k < experiments.size(); k++) {
      for (Experiment.Measurement m : experiments.get(k).measurements()) {
        rows.add(
            new FitResult.Residual(
                k, m.name(), m.value(), m.value() + m.scale() * point.residuals()[rows.size()]));
      }
    }
    return List.copyOf(rows);
  }
}
