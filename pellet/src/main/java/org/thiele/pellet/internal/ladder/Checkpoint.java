package org.thiele.pellet.internal.ladder;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.NodeValues;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.Network;

/**
 * Where a ladder's error was last checked, and how far from there that check holds. The error rises
 * steeply with the modulus, and changes more slowly with the fluid. Immutable.
 */
final class Checkpoint {
  /**
   * The fluid may move this far, relatively, and as far again for each digit that the error had to
   * spare.
   */
  private static final double RANGE = 0.8;

  private static final double LONGEST_RANGE = 2.5;

  /** The observable modulus may rise by this share of that. */
  private static final double RISE = 0.2;

  /** A species under this share of its scale no longer counts as moving. */
  private static final double ABSENT = 0.02;

  /** Under this observable modulus every ladder is as good as exact. */
  private static final double SLIGHT = 0.3;

  private final double[] state;
  private final double[] ageing;
  private final double modulus;
  private final double range;

  /**
   * Takes the last solution.
   *
   * @param spare the aim over the error that was found
   * @param gain the solution's; a fold is about 1/gain^2 away, and must not come between two checks
   */
  Checkpoint(LadderEquations equations, double spare, double gain) {
    state = equations.around.state.clone();
    ageing = equations.around.ageing.clone();
    modulus = observableModulus(equations);
    double free = Math.min(LONGEST_RANGE, RANGE * (1 + Math.max(0, Math.log10(spare))));
    range = Math.min(free, LONGEST_RANGE / (gain * gain));
  }

  /** Whether the last solution is still within range. */
  boolean covers(LadderEquations equations) {
    Surroundings around = equations.around;
    double temperature = around.state[around.heat];
    boolean near =
        Network.THERMAL_SENSITIVITY * Math.abs(temperature - state[around.heat])
            < range * temperature;
    // About exp(range) - 1.
    double growth = range * (1 + range);
    for (int j : equations.rates.local.network.relevant) {
      double least = Math.min(around.state[j], state[j]) + ABSENT * around.reference[j];
      near &= Math.abs(around.state[j] - state[j]) < growth * least;
    }
    for (int l = 0; l < ageing.length; l++) {
      double least = Math.min(Math.abs(around.ageing[l]), Math.abs(ageing[l]));
      near &= Math.abs(around.ageing[l] - ageing[l]) <= growth * least;
    }
    return (near && observableModulus(equations) < (1 + RISE * growth) * modulus)
        || (Arrays.equals(state, around.state) && Arrays.equals(ageing, around.ageing));
  }

  /** Weisz's eta h^2, of the key that has the largest. */
  private static double observableModulus(LadderEquations equations) {
    NodeValues u = equations.u;
    Surroundings around = equations.around;
    double largest = SLIGHT;
    for (int k = 0; k < u.fields; k++) {
      int j = u.key[k];
      double level = Math.abs(u.values[u.size() - u.fields + k]);
      level =
          j == around.heat
              ? level / Network.THERMAL_SENSITIVITY
              : level + (u.flux[k] > 0 ? 1 : ABSENT * ABSENT) * around.reference[j];
      largest = Math.max(largest, Math.abs(u.flux[k]) * equations.resistance[k] / level);
    }
    return largest;
  }
}
