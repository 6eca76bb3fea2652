package org.thiele.engine.internal.ode;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.jspecify.annotations.Nullable;

/**
 * The three-stage Radau IIA method: implicit, of order 5 and L-stable, forward only. The error
 * estimate is that of Hairer and Wanner. Simplified Newton iteration tolerates the Jacobian by
 * differences that a pellet model, itself solved to a tolerance, can give.
 */
public final class RadauIntegrator extends AdaptiveStepsizeIntegrator {
  private static final double ROOT6 = Math.sqrt(6);
  static final double[] NODES = {(4 - ROOT6) / 10, (4 + ROOT6) / 10, 1};
  private static final double[][] A = {
    {(88 - 7 * ROOT6) / 360, (296 - 169 * ROOT6) / 1800, (-2 + 3 * ROOT6) / 225},
    {(296 + 169 * ROOT6) / 1800, (88 + 7 * ROOT6) / 360, (-2 - 3 * ROOT6) / 225},
    {(16 - ROOT6) / 36, (16 + ROOT6) / 36, 1.0 / 9}
  };
  private static final double[] ERROR_WEIGHTS = {
    -(13 + 7 * ROOT6) / 3, (-13 + 7 * ROOT6) / 3, -1.0 / 3
  };

  /** The real eigenvalue of A. */
  private static final double GAMMA = (6 + Math.cbrt(81) - Math.cbrt(9)) / 30;

  private static final int MAX_ITERATIONS = 8;

  private final TrialSteps trials;
  private final boolean[] drives;
  private final int n;
  private final double[][] jacobian;
  private final double[] scale;
  private double contraction;

  /** {@code drives} marks the components that some derivative depends on. */
  public RadauIntegrator(
      double[] absolute, double[] relative, boolean[] drives, TrialSteps trials) {
    super("Radau IIA 5", 0, Double.POSITIVE_INFINITY, absolute, relative);
    this.trials = trials;
    this.drives = drives;
    n = absolute.length;
    jacobian = new double[n][n];
    scale = new double[n];
  }

  @Override
  public ODEStateAndDerivative integrate(ExpandableODE equations, ODEState initial, double end) {
    sanityChecks(initial, end);
    setStepStart(initIntegration(equations, initial, end));
    double h = getStepSizeHelper().getInitialStep();
    RadauInterpolator last = null;
    boolean current = false;
    boolean rejected = true;
    contraction = 1;
    setIsLastStep(false);
    while (!isLastStep()) {
      ODEStateAndDerivative start = getStepStart();
      double time = start.getTime();
      double next = time + 1.01 * h >= end ? end : time + h;
      h = next - time;
      double[] y = start.getCompleteState();
      Arrays.setAll(scale, i -> getStepSizeHelper().getTolerance(i, Math.abs(y[i])));
      if (!current && (contraction > 0.01 || rejected)) {
        differentiate(start, h);
        current = true;
      }
      double[] stages = guess(rejected ? null : last, y, time, h);
      double error =
          h > 0 && converge(time, y, h, stages) ? error(start, h, stages, rejected) : Double.NaN;
      double[] reached = plus(y, stages, 2);
      double[] slope = error < 1 ? computeDerivatives(next, reached) : reached;
      double growth = Math.max(0.2, Math.min(rejected ? 1 : 8, 0.85 / Math.sqrt(Math.sqrt(error))));
      rejected = !(error < 1) || Double.isNaN(slope[0]) || !trials.permits(y, reached);
      if (rejected) {
        trials.reject();
        h *= error >= 1 ? growth : 0.3;
        continue;
      }
      ODEStateAndDerivative finish =
          equations.getMapper().mapStateAndDerivative(next, reached, slope);
      last = new RadauInterpolator(start, finish, start, finish, equations.getMapper(), stages);
      setStepSize(h);
      setStepStart(acceptStep(last, end));
      current = false;
      h *= growth;
    }
    ODEStateAndDerivative result = getStepStart();
    resetInternalState();
    return result;
  }

  private void differentiate(ODEStateAndDerivative at, double h) {
    double[] y = at.getCompleteState();
    double[] base = computeDerivatives(at.getTime(), y);
    for (int j = 0; j < n; j++) {
      if (drives[j]) {
        double saved = y[j];
        y[j] +=
            1e-6 * Math.max(Math.abs(saved), Math.min(Math.abs(h * base[j]), 1e9 * scale[j]))
                + 1e-3 * scale[j];
        double[] moved = computeDerivatives(at.getTime(), y);
        for (int i = 0; i < n; i++) {
          jacobian[i][j] =
              Double.isNaN(moved[i] - base[i]) ? 0 : (moved[i] - base[i]) / (y[j] - saved);
        }
        y[j] = saved;
      }
    }
    trials.forget();
  }

  private double[] guess(@Nullable RadauInterpolator last, double[] y, double time, double h) {
    double[] stages = new double[3 * n];
    for (int s = 0; last != null && s < 3; s++) {
      double[] ahead = last.getInterpolatedState(time + NODES[s] * h).getCompleteState();
      for (int i = 0; i < n; i++) {
        stages[s * n + i] = ahead[i] - y[i];
      }
    }
    return stages;
  }

  private double[] plus(double[] y, double[] stages, int stage) {
    double[] sum = new double[n];
    Arrays.setAll(sum, i -> y[i] + stages[stage * n + i]);
    return sum;
  }

  /** Factors I - h (weights x J) in units of the tolerance; null if it is singular. */
  private @Nullable DecompositionSolver factor(double[][] weights, double h) {
    int size = weights.length * n;
    double[][] matrix = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        matrix[row][column] =
            (row == column ? 1 : 0)
                - h
                    * weights[row / n][column / n]
                    * jacobian[row % n][column % n]
                    * scale[column % n]
                    / scale[row % n];
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
    return solver.isNonSingular() ? solver : null;
  }

  private boolean converge(double time, double[] y, double h, double[] stages) {
    DecompositionSolver solver = factor(A, h);
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; solver != null && iteration < MAX_ITERATIONS; iteration++) {
      double[] residual = new double[3 * n];
      for (int s = 0; s < 3; s++) {
        double[] slope = computeDerivatives(time + NODES[s] * h, plus(y, stages, s));
        for (int row = 0; row < 3 * n; row++) {
          residual[row] +=
              (h * A[row / n][s] * slope[row % n] - (row / n == s ? stages[row] : 0))
                  / scale[row % n];
        }
      }
      RealVector change = solver.solve(new ArrayRealVector(residual, false));
      for (int row = 0; row < 3 * n; row++) {
        stages[row] += change.getEntry(row) * scale[row % n];
      }
      double size = change.getLInfNorm();
      contraction = size / previous;
      if (size < 0.02 || (iteration > 0 && size * contraction < 0.05 * (1 - contraction))) {
        return true;
      }
      if (!(contraction < 0.9)) {
        break;
      }
      previous = size;
    }
    contraction = 1;
    return false;
  }

  private double error(ODEStateAndDerivative start, double h, double[] stages, boolean careful) {
    DecompositionSolver filter = factor(new double[][] {{GAMMA}}, h);
    if (filter == null) {
      return Double.NaN;
    }
    RealVector error = filter.solve(rawError(start.getCompleteDerivative(), h, stages));
    if (careful && error.getNorm() >= 1) {
      // A second filtering removes what a very stiff component leaves in the first.
      double[] y = start.getCompleteState();
      for (int i = 0; i < n; i++) {
        y[i] += error.getEntry(i) * scale[i];
      }
      error = filter.solve(rawError(computeDerivatives(start.getTime(), y), h, stages));
    }
    return error.getNorm();
  }

  private RealVector rawError(double[] slope, double h, double[] stages) {
    double[] raw = new double[n];
    Arrays.setAll(
        raw,
        i ->
            GAMMA
                * (h * slope[i]
                    + ERROR_WEIGHTS[0] * stages[i]
                    + ERROR_WEIGHTS[1] * stages[n + i]
                    + ERROR_WEIGHTS[2] * stages[2 * n + i])
                / scale[i]);
    return new ArrayRealVector(raw, false);
  }
}
