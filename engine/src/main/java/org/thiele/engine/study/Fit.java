package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.shared.check.Require;

/**
 * Least squares through the whole reactor model, by Levenberg and Marquardt's method. A parameter
 * that acts as a factor is searched by its logarithm, and one that acts in an exponent as it is, so
 * that the valley between a pre-exponential factor and its activation energy is straight.
 */
public final class Fit {
  /** The most parameters in one fit. */
  public static final int MAX_PARAMETERS = 50;

  /** A step of the search coordinates for differences. */
  private static final double STEP = 3e-4;

  /** The longest move of a coordinate in one iteration; a longer one may land on a plateau. */
  private static final double REACH = 2;

  private final double[] start;
  private final List<Experiment> experiments;
  private final List<Experiment.Measurement> measurements;
  private final Method method;

  /** The change of a parameter for one unit of its coordinate; 0 where that is its logarithm. */
  private final double[] unit;

  private double[] best;
  private double[] bestResiduals;
  private double least = Double.POSITIVE_INFINITY;
  private volatile String lastFailure = "";

  /** Whether a first round of the search has come near the best values. */
  private boolean closing;

  private Fit(double[] start, List<Experiment> experiments, Method method) {
    this.start = start;
    this.experiments = experiments;
    this.method = Optimization.fine(method);
    measurements =
        experiments.stream().flatMap(experiment -> experiment.measurements().stream()).toList();
    unit = Arrays.stream(start).map(value -> value == 0 ? 1 : 0).toArray();
    best = new double[start.length];
    bestResiduals = new double[0];
  }

  /**
   * Fits parameters from starting values. A fit that is interrupted, or cannot go on, has not
   * converged: it has its best values so far, with no standard errors.
   *
   * @throws ConvergenceException if some experiment cannot be solved at the starting values
   */
  public static FitResult of(
      List<String> names, double[] start, List<Experiment> experiments, Method method) {
    Require.that(
        start.length >= 1 && start.length <= MAX_PARAMETERS && names.size() == start.length,
        "a fit takes from 1 to " + MAX_PARAMETERS + " named parameters");
    Fit fit = new Fit(start.clone(), experiments, method);
    Require.that(
        fit.measurements.size() >= start.length,
        "a fit needs at least as many measurements as parameters, and has "
            + fit.measurements.size());
    fit.bestResiduals = fit.residuals(fit.best);
    if (!isFinite(fit.bestResiduals)) {
      throw new ConvergenceException("at the starting values, " + fit.lastFailure);
    }
    try {
      fit.chooseCoordinates();
      return fit.result(names, fit.search());
    } catch (ConvergenceException e) {
      return fit.unfinished(names, e);
    }
  }

  private void chooseCoordinates() {
    double[] residuals = bestResiduals;
    double size =
        Math.sqrt(
            IntStream.range(0, residuals.length)
                .mapToDouble(
                    k -> residuals[k] + measurements.get(k).value() / measurements.get(k).scale())
                .map(v -> v * v)
                .sum());
    RealMatrix slopes = jacobian(best, residuals);
    for (int p = 0; p < start.length; p++) {
      double elasticity = slopes.getColumnVector(p).getNorm() / size;
      // An order or a small coefficient must be free to change its sign.
      boolean modest = Math.abs(start[p]) > 0.05 && Math.abs(start[p]) < 5;
      if (start[p] != 0 && (elasticity > 2 || modest)) {
        unit[p] = Math.abs(start[p]) / Math.max(1, elasticity);
      }
    }
  }

  private boolean search() {
    for (int round = 0; round < 12; round++) {
      double before = least;
      closing = round > 0;
      try {
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(1e-9)
            .withParameterRelativeTolerance(1e-8)
            .optimize(
                new LeastSquaresBuilder()
                    .start(best.clone())
                    .target(new double[measurements.size()])
                    .maxEvaluations(80)
                    .maxIterations(80)
                    .parameterValidator(this::withinReach)
                    .model(point -> evaluate(point.toArray()))
                    .build());
      } catch (MathIllegalStateException outOfIterations) {
        // The next round starts afresh from the best point.
        continue;
      }
      if (before - least <= 1e-7 * least + Double.MIN_NORMAL || (round > 0 && isExact())) {
        return true;
      }
    }
    return isExact();
  }

  /** Whether the residuals are down to the solver's own error, where they no longer settle. */
  private boolean isExact() {
    return least
        <= 1e-14
            * measurements.stream().mapToDouble(m -> m.value() / m.scale()).map(v -> v * v).sum();
  }

  private RealVector withinReach(RealVector point) {
    RealVector from = new ArrayRealVector(best);
    RealVector move = point.subtract(from);
    return from.add(move.mapMultiply(Math.min(1, REACH / move.getLInfNorm())));
  }

  private Pair<RealVector, RealMatrix> evaluate(double[] point) {
    double[] residuals = residuals(point);
    double sum = Arrays.stream(residuals).map(r -> r * r).sum();
    if (!(sum <= least)) {
      // The optimiser rejects this point, and never looks at its Jacobian.
      Arrays.setAll(
          residuals, k -> Double.isFinite(sum) ? residuals[k] : 10 * Math.sqrt(least) + 1);
      return new Pair<>(
          new ArrayRealVector(residuals),
          MatrixUtils.createRealMatrix(residuals.length, point.length));
    }
    least = sum;
    best = point;
    bestResiduals = residuals;
    return new Pair<>(new ArrayRealVector(residuals), jacobian(point, residuals));
  }

  private double[] parameters(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(
            p -> unit[p] == 0 ? start[p] * Math.exp(point[p]) : start[p] + unit[p] * point[p])
        .toArray();
  }

  /** The scaled residuals; NaN for a run that fails. */
  private double[] residuals(double[] point) {
    return residualsAt(List.of(point)).get(0);
  }

  /** The same at several points. All their runs share the cores, however few the experiments. */
  private List<double[]> residualsAt(List<double[]> points) {
    List<double[]> values = points.stream().map(this::parameters).toList();
    int count = experiments.size();
    List<double[]> runs = new ArrayList<>();
    Sweep.run(
        0,
        (long) points.size() * count,
        Runtime.getRuntime().availableProcessors(),
        k -> residualsOfRun((int) (k % count), values.get((int) (k / count))),
        runs::add);
    Interruption.check();
    return IntStream.range(0, points.size())
        .mapToObj(
            p ->
                runs.subList(p * count, (p + 1) * count).stream()
                    .flatMapToDouble(Arrays::stream)
                    .toArray())
        .toList();
  }

  private double[] residualsOfRun(int k, double[] values) {
    Outcome outcome = Outcome.of(() -> experiments.get(k).problem().apply(values), method);
    Optional<Solution> solution = outcome.throughTheBed();
    double[] found =
        experiments.get(k).measurements().stream()
            .mapToDouble(
                m ->
                    (solution.map(m.measure()::applyAsDouble).orElse(Double.NaN) - m.value())
                        / m.scale())
            .toArray();
    if (!isFinite(found)) {
      lastFailure =
          "run "
              + (k + 1)
              + " has no result: "
              + (solution.isPresent()
                  ? "the case lacks the data for a measured column"
                  : outcome.reason());
    }
    return found;
  }

  private static boolean isFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }

  /**
   * By differences. They are central once the search is {@link #closing}, and otherwise, or beside
   * values at which a run fails, one-sided.
   */
  private RealMatrix jacobian(double[] point, double[] residuals) {
    int count = point.length;
    List<double[]> near =
        residualsAt(
            IntStream.range(0, closing ? 2 * count : count)
                .mapToObj(k -> moved(point, k % count, k < count ? STEP : -STEP))
                .toList());
    RealMatrix slopes = MatrixUtils.createRealMatrix(residuals.length, count);
    for (int p = 0; p < count; p++) {
      double[] above = near.get(p);
      Optional<double[]> below =
          Optional.ofNullable(
                  closing
                      ? near.get(count + p)
                      : isFinite(above) ? null : residuals(moved(point, p, -STEP)))
              .filter(Fit::isFinite);
      if (!isFinite(above) && below.isEmpty()) {
        throw new ConvergenceException(
            "beside the present values of the parameters, " + lastFailure);
      }
      slopes.setColumnVector(
          p,
          new ArrayRealVector(isFinite(above) ? above : residuals)
              .subtract(new ArrayRealVector(below.orElse(residuals)))
              .mapDivide(isFinite(above) && below.isPresent() ? 2 * STEP : STEP));
    }
    return slopes;
  }

  private static double[] moved(double[] point, int p, double step) {
    double[] moved = point.clone();
    moved[p] += step;
    return moved;
  }

  private FitResult result(List<String> names, boolean converged) {
    double[] residuals = bestResiduals;
    closing = true;
    double[] values = parameters(best);
    double size =
        Math.sqrt(
            measurements.stream().mapToDouble(m -> m.value() / m.scale()).map(v -> v * v).sum());
    Uncertainty uncertainty =
        new Uncertainty(
            jacobian(best, residuals), least / (residuals.length - values.length), size);
    List<FitResult.Estimate> estimates = new ArrayList<>();
    for (int p = 0; p < values.length; p++) {
      estimates.add(
          new FitResult.Estimate(
              names.get(p),
              values[p],
              uncertainty.standardError(p) * (unit[p] == 0 ? Math.abs(values[p]) : unit[p])));
    }
    return new FitResult(
        converged,
        List.copyOf(estimates),
        uncertainty.correlations(),
        rows(),
        least,
        uncertainty.warnings(estimates));
  }

  private FitResult unfinished(List<String> names, ConvergenceException cause) {
    double[] values = parameters(best);
    return new FitResult(
        false,
        IntStream.range(0, values.length)
            .mapToObj(p -> new FitResult.Estimate(names.get(p), values[p], Double.NaN))
            .toList(),
        Collections.nCopies(values.length, Collections.nCopies(values.length, Double.NaN)),
        rows(),
        Arrays.stream(bestResiduals).map(r -> r * r).sum(),
        List.of(
            "The fit did not finish, so there are no standard errors: "
                + cause.getMessage()
                + "."));
  }

  private List<FitResult.Residual> rows() {
    List<FitResult.Residual> rows = new ArrayList<>();
    for (int k = 0; k < experiments.size(); k++) {
      for (Experiment.Measurement m : experiments.get(k).measurements()) {
        rows.add(
            new FitResult.Residual(
                k, m.name(), m.value(), m.value() + m.scale() * bestResiduals[rows.size()]));
      }
    }
    return List.copyOf(rows);
  }
}
