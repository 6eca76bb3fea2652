package org.thiele.engine.internal.series;

import java.util.List;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Warning;

/** Warns where a solid is used in a way that the model of a deposit does not suit. */
final class SolidCheck {
  private SolidCheck() {}

  /** Takes all that was fed, mol/s by species. */
  static void run(Problem problem, double[] fed, List<Warning> warnings) {
    for (int j = 0; j < fed.length; j++) {
      String name = problem.species().get(j);
      if (!problem.fluid().species(name).isSolid()) {
        continue;
      }
      if (fed[j] > 0 && problem.beds().stream().anyMatch(SolidCheck::changesTemperature)) {
        String text =
            " is fed as a solid, and its heat capacity is left out: the temperatures are those of"
                + " the fluid alone. To count it, give the fluid a heat-capacity that includes it";
        warnings.add(Warning.of(name + text).about(name));
      } else if (fed[j] == 0 && isOnlyConsumed(problem, j)) {
        String text =
            " is a solid that is neither fed nor formed, so nothing can consume it."
                + " Give it a flow under feed.flows";
        warnings.add(Warning.of(name + text).about(name));
      }
    }
  }

  private static boolean changesTemperature(Bed bed) {
    return bed.heatExchange().kind() != HeatExchange.Kind.ISOTHERMAL
        || bed.inletTemperature().isPresent();
  }

  private static boolean isOnlyConsumed(Problem problem, int j) {
    boolean consumed = false;
    for (Bed bed : problem.beds()) {
      var network = bed.kinetics().network();
      for (int i = 0; i < network.reactions; i++) {
        double coefficient = network.coefficients[i][j];
        if (coefficient > 0 || (coefficient < 0 && network.reversible[i])) {
          return false;
        }
        consumed |= coefficient < 0;
      }
    }
    return consumed;
  }
}
