package org.thiele.pellet.internal.formula;

import java.util.List;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;

/** Runs functions written in Java, with derivatives by central differences. */
final class LambdaProgram implements Program {
  private static final double STEP = 1e-6;

  private final List<StateFunction> functions;
  private final List<String> species;

  LambdaProgram(List<StateFunction> functions, List<String> species) {
    this.functions = functions;
    this.species = species;
  }

  @Override
  public void prepare(double[] work) {
    // A lambda cannot be split into parts.
  }

  @Override
  public void values(double[] work) {
    LocalState state = FunctionSet.stateOf(species, work);
    for (int i = 0; i < functions.size(); i++) {
      work[species.size() + 2 + i] = functions.get(i).at(state);
    }
  }

  @Override
  public void gradients(double[] work) {
    values(work);
    int first = species.size() + 2 + functions.size();
    for (int j = 0; j < species.size(); j++) {
      difference(work, j, first + j, species.size());
    }
  }

  @Override
  public void thermalGradients(double[] work) {
    gradients(work);
    difference(
        work, species.size(), species.size() + 2 + functions.size() * (1 + species.size()), 1);
  }

  private void difference(double[] work, int input, int first, int stride) {
    LocalState state = FunctionSet.stateOf(species, work);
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
