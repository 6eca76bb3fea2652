package org.thiele.pellet.kinetics;

import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.check.Require;

/**
 * A number that each pellet carries and that changes slowly, such as an activity or a coke content.
 * It has one value throughout a pellet, and changes at the mean of its rate over the pellet.
 *
 * @param name by which formulas and {@code LocalState.ageing} read it
 * @param start its value in the fresh catalyst, which is all that a steady problem sees
 * @param rate its change per second
 */
public record AgeingLaw(String name, double start, StateFunction rate) {
  /** Checks the name and the start. */
  public AgeingLaw {
    Require.that(!name.isBlank(), "an ageing variable needs a name");
    Require.that(
        Double.isFinite(start), "the start of '" + name + "' must be finite, not " + start);
  }
}
