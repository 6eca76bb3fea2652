package org.thiele.pellet.shared.catalyst;

import java.util.List;
import java.util.Optional;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.formula.Factors;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.Inputs;

/**
 * How an ageing law's mean over a pellet is found.
 *
 * @param uniform the part of the law that is the same throughout the pellet
 * @param reaction of a {@link Kind#MULTIPLE}, the one whose rate law is the other part
 */
record LawMean(Kind kind, StateFunction uniform, int reaction) {
  private static final Formula ONE = Formula.constant(1);

  enum Kind {
    /** The law is the same throughout the pellet. */
    UNIFORM,
    /** It follows a reaction's mean rate exactly, whatever the model, and at no cost. */
    MULTIPLE,
    /** The pellet model has to integrate it. */
    INTEGRATED
  }

  /** Takes whether the temperature can differ from point to point of the pellet. */
  static LawMean of(StateFunction law, Catalyst catalyst, boolean conducts) {
    if (law instanceof Formula formula) {
      Inputs inputs = new Inputs(formula);
      if (inputs.species.isEmpty() && !(conducts && inputs.hasTemperature())) {
        return new LawMean(Kind.UNIFORM, law, -1);
      }
      for (int i = 0; i < catalyst.network.reactions; i++) {
        Optional<Formula> factor =
            mayFollow(inputs, catalyst, i) ? factorOf(formula, catalyst, i) : Optional.empty();
        if (factor.isPresent() && !(conducts && new Inputs(factor.get()).hasTemperature())) {
          return new LawMean(Kind.MULTIPLE, factor.get(), i);
        }
      }
    }
    return new LawMean(Kind.INTEGRATED, ONE, -1);
  }

  /**
   * A reaction stops where a reactant runs out, though its rate law may not say so. A law that does
   * not name that reactant goes on.
   */
  private static boolean mayFollow(Inputs law, Catalyst catalyst, int i) {
    List<String> species = catalyst.kinetics.species();
    for (int j = 0; j < species.size(); j++) {
      if (catalyst.network.canConsume(i, j) && !law.species.contains(species.get(j))) {
        return false;
      }
    }
    return catalyst.rateScale[i] > 0 && (catalyst.activity.uniform || !catalyst.homogeneous[i]);
  }

  private static Optional<Formula> factorOf(Formula law, Catalyst catalyst, int i) {
    return catalyst.kinetics.reactions().get(i).rate() instanceof Formula rate
        ? Factors.uniformQuotient(law, rate, catalyst.kinetics.species())
            // A rate constant of zero switches the reaction off, and need not stop the law.
            .filter(
                factor ->
                    new Inputs(factor)
                        .parameters.stream().noneMatch(catalyst.network.rates::hasZeroParameter))
        : Optional.empty();
  }
}
