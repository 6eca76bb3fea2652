package org.thiele.pellet.shared.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.LocalState;

/** A live view of the inputs in a workspace of a {@link FunctionSet}. */
final class WorkspaceState implements LocalState {
  private final List<String> species;
  private final double[] work;

  /** Null if the array has no bulk values, and the gas is ideal. */
  private final @Nullable BulkInputs bulk;

  WorkspaceState(List<String> species, double[] work, @Nullable BulkInputs bulk) {
    this.species = species;
    this.work = work;
    this.bulk = bulk;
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
    return bulk == null ? 1 : work[bulk.first];
  }

  @Override
  public double fugacityCoefficient(String name) {
    return bulk == null ? 1 : work[bulk.fugacitySlot(FunctionSet.indexOf(species, name))];
  }

  @Override
  public double conversion(String name) {
    return bulk == null ? 0 : work[bulk.conversionSlot(FunctionSet.indexOf(species, name))];
  }

  @Override
  public double ageing(String name) {
    return bulk == null
        ? LocalState.super.ageing(name)
        : work[bulk.ageingSlot(BulkInputs.indexOfAgeing(bulk.ageing, name))];
  }
}
