package org.thiele.pellet.shared.catalyst;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.Bulk;

/** A workspace for the enthalpies of reaction that are functions of the bulk state. */
final class Enthalpies {
  private final Kinetics kinetics;
  private final @Nullable FunctionSet functions;
  private final double[] work;

  Enthalpies(Kinetics kinetics) {
    this.kinetics = kinetics;
    FunctionSet given = kinetics.enthalpyFunctions();
    functions = given == null ? null : kinetics.bind(given);
    work = functions == null ? new double[0] : functions.newWorkspace();
  }

  void fill(Surroundings around) {
    if (functions == null) {
      return;
    }
    Bulk.set(functions, work, around);
    functions.prepare(work, around.state[around.heat], around.pressure);
    for (int j = 0; j < around.heat; j++) {
      work[j] = Math.max(0, around.state[j]);
    }
    functions.values(work);
    for (int i = 0, at = functions.firstValue; i < around.enthalpy.length; i++) {
      if (kinetics.reactions().get(i).enthalpyFunction().isPresent()) {
        around.enthalpy[i] = work[at++];
        if (!Double.isFinite(around.enthalpy[i])) {
          throw new ConvergenceException(
              "the enthalpy of " + kinetics.reactions().get(i).equation() + " is not finite");
        }
      }
    }
  }
}
