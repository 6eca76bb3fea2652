package org.thiele.engine;

import java.util.List;
import java.util.Map;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.internal.physics.CubicGas;
import org.thiele.pellet.shared.check.Require;

/** What a gas's equation of state says of one stream. */
public final class RealGas {
  private RealGas() {}

  /**
   * Returns Z = P v/(R T), which is 1 for an ideal gas.
   *
   * @param amounts the species' flows or mole fractions
   * @param temperature K
   * @param pressure Pa
   */
  public static double compressibility(
      Fluid gas, Map<String, Double> amounts, double temperature, double pressure) {
    if (!gas.isRealGas()) {
      return 1;
    }
    List<String> names = amounts.keySet().stream().sorted().toList();
    for (String name : names) {
      Require.that(
          gas.species(name).isSolid() || gas.species(name).criticalPoint().isPresent(),
          gas.equationOfState().label() + " needs the critical constants of " + name);
    }
    CubicGas cubic = new CubicGas(gas.equationOfState(), gas, names);
    cubic.solve(
        names.stream().mapToDouble(name -> amounts.getOrDefault(name, 0.0)).toArray(),
        Require.positive(temperature, "a temperature"),
        Require.positive(pressure, "a pressure"));
    return cubic.compressibility;
  }
}
