package org.thiele.engine.internal.physics;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.formula.Inputs;
import org.thiele.pellet.shared.rates.Bulk;

/** Tells which branch each {@code if} in the ageing laws and the rates takes in the bulk fluid. */
final class Branches {
  private final FunctionSet comparisons;
  private final int count;
  private final double[] work;

  private Branches(FunctionSet comparisons, int count) {
    this.comparisons = comparisons;
    this.count = count;
    work = comparisons.newWorkspace();
  }

  /** Empty if there is no {@code if}. */
  static Optional<Branches> of(Kinetics kinetics) {
    List<StateFunction> found =
        Stream.concat(
                kinetics.ageing().stream().map(AgeingLaw::rate),
                kinetics.reactions().stream().map(Reaction::rate))
            .flatMap(
                law ->
                    law instanceof Formula own
                        ? new Inputs(own).comparisons.stream()
                        : Stream.<StateFunction>empty())
            .distinct()
            .map(StateFunction.class::cast)
            .toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new Branches(kinetics.compile(found), found.size()));
  }

  /** The conditions that hold at a temperature, K. */
  BitSet at(Surroundings around, double temperature) {
    Bulk.set(comparisons, work, around);
    comparisons.prepare(work, temperature, around.pressure);
    System.arraycopy(around.state, 0, work, 0, around.heat);
    comparisons.values(work);
    BitSet holding = new BitSet();
    for (int k = 0; k < count; k++) {
      holding.set(k, work[comparisons.firstValue + k] > 0.5);
    }
    return holding;
  }
}
