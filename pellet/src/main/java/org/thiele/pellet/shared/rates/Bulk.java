package org.thiele.pellet.shared.rates;

import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;

/** Hands formulas the values of the fluid and the catalyst that hold throughout a pellet. */
public final class Bulk {
  private Bulk() {}

  /** As {@link FunctionSet#setBulk}, from a pellet's surroundings. */
  public static boolean set(FunctionSet functions, double[] work, Surroundings around) {
    return functions.setBulk(
        work, around.compressibility, around.fugacityCoefficient, around.conversion, around.ageing);
  }
}
