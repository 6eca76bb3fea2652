package org.thiele.pellet.shared.formula;

import java.util.List;
import org.thiele.pellet.function.LocalState;

/** A live view of the inputs in a workspace of a {@link FunctionSet}. */
final class WorkspaceState implements LocalState {
  /** In place of the first bulk value's index: the array has none, and the gas is ideal. */
  static final int IDEAL = -1;

  private final List<String> species;
  private final double[] work;
  private final int firstBulk;

  WorkspaceState(List<String> species, double[] work, int firstBulk) {
    this.species = species;
    this.work = work;
    this.firstBulk = firstBulk;
  }

  @Override
  public double temperature() {
    return work[species.size()];
  }

  @Override
  public double pressure() {
    return work[species.size() + 1];
  }

  @Override
  public double concentration(String name) {
    return work[FunctionSet.indexOf(species, name)];
  }

  @Override
  public double compressibility() {
    return firstBulk == IDEAL ? 1 : work[firstBulk];
  }

  @Override
  public double fugacityCoefficient(String name) {
    return firstBulk == IDEAL ? 1 : work[firstBulk + 1 + FunctionSet.indexOf(species, name)];
  }

  @Override
  public double conversion(String name) {
    return firstBulk == IDEAL
        ? 0
        : work[firstBulk + 1 + species.size() + FunctionSet.indexOf(species, name)];
  }
}
