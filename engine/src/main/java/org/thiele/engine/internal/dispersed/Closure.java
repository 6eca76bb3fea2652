package org.thiele.engine.internal.dispersed;

import java.util.Arrays;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Caloric;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.result.Balance;

/** How well a solved bed closes its balances of mass and energy, and the heat that it takes in. */
final class Closure {
  /** A bed that moves next to no heat is measured against this warming of its flow, K. */
  private static final double LEAST_WARMING = 0.01;

  /** W. */
  final double duty;

  final double stored;

  final Balance balance;

  /** Takes the fluid at both ends, and the integral of each term. */
  Closure(LocalBalances local, Section inlet, Section outlet, double[] integrals) {
    BedPhysics physics = local.physics;
    Caloric caloric = physics.caloric;
    double[] extents = Arrays.copyOfRange(integrals, local.firstRate, integrals.length);
    double[] made = new double[inlet.flows().length];
    double total = 0;
    double unexplained = 0;
    for (int j = 0; j < made.length; j++) {
      made[j] = outlet.flows()[j] - inlet.flows()[j];
      total += inlet.flows()[j];
      unexplained = Math.max(unexplained, Math.abs(made[j] - local.sources.formation(j, extents)));
    }
    boolean isothermal = local.variables.heat == Variables.ABSENT;
    double residual = caloric.residualEnthalpy(outlet) - caloric.residualEnthalpy(inlet);
    double released = integrals[local.released];
    stored = integrals[local.stored];
    duty = isothermal ? residual - released + stored : integrals[local.wall];
    double gained;
    if (physics.enthalpiesComputed && (isothermal || !caloric.isGiven())) {
      // Enthalpy is a function of the state, and owes nothing to the integrals.
      gained =
          caloric.enthalpyFlow(made, outlet.temperature())
              + (isothermal ? 0 : caloric.idealHeatTo(inlet, outlet.temperature()));
    } else {
      double reference = local.variables.inlet.temperature();
      gained =
          (isothermal
                  ? 0
                  : caloric.idealHeatTo(inlet, reference) - caloric.idealHeatTo(outlet, reference))
              - released;
    }
    double moved =
        Math.max(
            Math.max(Math.abs(released), Math.abs(duty)), LEAST_WARMING * physics.capacityFlow);
    balance =
        new Balance(
            unexplained / total,
            moved > 0 ? Math.abs(gained + residual + stored - duty) / moved : 0);
  }
}
