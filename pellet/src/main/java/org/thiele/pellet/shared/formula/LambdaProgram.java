package org.thiele.pellet.shared.formula;

import java.util.List;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;

/** Runs functions written in Java, with derivatives by central differences. */
final class LambdaProgram implements Program {

  /**
   * The relative step of a difference: well above rounding, and small enough for Newton's method.
   */
  private static final double STEP = 1e-6;

  private final List<StateFunction> functions;
  private final List<String> species;
  private final BulkInputs bulk;

  LambdaProgram(List<StateFunction> functions, List<String> species, BulkInputs bulk) {
    this.functions = functions;
    this.species = species;
    this.bulk = bulk;
  }

  /** The same functions in a workspace with other ageing variables. */
  LambdaProgram reading(BulkInputs other) {
    return new LambdaProgram(functions, species, other);
  }

  @Override
  public void prepare(double[] work, int offset) {
    // A lambda cannot be split into parts.
  }

  @Override
  public void values(double[] work, int offset) {
    compute(work, offset, false, false);
  }

  @Override
  public void gradients(double[] work, int offset) {
    compute(work, offset, true, false);
  }

  @Override
  public void thermalGradients(double[] work, int offset) {
    compute(work, offset, true, true);
  }

  /** Works at the head of the workspace, and moves the point there and back. */
  private void compute(double[] work, int offset, boolean gradients, boolean thermal) {
    int n = species.size();
    int count = functions.size();
    System.arraycopy(work, offset, work, 0, n);
    LocalState state = new WorkspaceState(species, work, bulk);
    for (int i = 0; i < count; i++) {
      work[n + 2 + i] = functions.get(i).at(state);
    }
    for (int j = 0; gradients && j < n; j++) {
      difference(work, j, n + 2 + count + j, n);
    }
    if (thermal) {
      difference(work, n, n + 2 + count * (1 + n), 1);
    }
    System.arraycopy(
        work, n + 2, work, offset + n + 2, count * (thermal ? n + 2 : gradients ? n + 1 : 1));
  }

  private void difference(double[] work, int input, int first, int stride) {
    LocalState state = new WorkspaceState(species, work, bulk);
    double centre = work[input];
    double total = 0;
    for (int j = 0; j < species.size(); j++) {
      total += work[j];
    }
    for (int i = 0; i < functions.size(); i++) {
      double step = STEP * centre;
      double slope = slope(functions.get(i), state, work, input, step);
      // A trace beside large terms is lost in rounding: step on the scale of the mixture instead.
      if (!(Math.abs(slope) * step > 1e-12 * Math.abs(work[species.size() + 2 + i]))) {
        slope = slope(functions.get(i), state, work, input, Math.max(step, 1e-8 * total));
      }
      work[first + i * stride] = slope;
    }
  }

  private static double slope(
      StateFunction function, LocalState state, double[] work, int input, double step) {
    double centre = work[input];
    double low = Math.max(centre - step, 0.5 * centre);
    work[input] = centre + step;
    double rise = function.at(state);
    work[input] = low;
    rise -= function.at(state);
    work[input] = centre;
    return step == 0 ? 0 : rise / (centre + step - low);
  }
}
