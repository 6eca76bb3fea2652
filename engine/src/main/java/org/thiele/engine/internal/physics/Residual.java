package org.thiele.engine.internal.physics;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.List;
import org.thiele.engine.fluid.Fluid;

/** A workspace for the derivatives of a real gas's residual enthalpy H_R(N, T, P). */
final class Residual {
  /** The relative step in T, which balances truncation and rounding near 1e-10. */
  private static final double STEP = 1e-5;

  /** dH_R/dT in W/K, dH_R/dP in W/Pa, and dH_R/dN_j in J/mol, at the last state. */
  double byTemperature;

  double byPressure;
  final double[] byFlow;

  private final CubicGas gas;
  private final Solids solids;

  Residual(Fluid fluid, List<String> species, Solids solids) {
    gas = new CubicGas(fluid.equationOfState(), fluid, species);
    this.solids = solids;
    byFlow = new double[species.size()];
  }

  /** W. */
  double enthalpy(double[] flows, double temperature, double pressure) {
    gas.solve(flows, temperature, pressure);
    return gas.residualEnthalpy;
  }

  /** dH_R/dN_j = -R T^2 d(ln phi_j)/dT, and dH_R/dP = -(N R T^2/P) dZ/dT. */
  void differentiate(double[] flows, double temperature, double pressure) {
    double colder = enthalpy(flows, temperature * (1 - STEP), pressure);
    double z = gas.compressibility;
    System.arraycopy(gas.logFugacity, 0, byFlow, 0, byFlow.length);
    double warmer = enthalpy(flows, temperature * (1 + STEP), pressure);
    double scale = -GAS_CONSTANT * temperature / (2 * STEP);
    byTemperature = (warmer - colder) / (2 * STEP * temperature);
    byPressure = scale * (gas.compressibility - z) * solids.fluidFlow(flows) / pressure;
    for (int j = 0; j < byFlow.length; j++) {
      byFlow[j] = scale * (gas.logFugacity[j] - byFlow[j]);
    }
  }

  /** What the gas's non-ideality adds to the enthalpy of a reaction, J/mol. */
  double ofReaction(double[] coefficients) {
    double sum = 0;
    for (int j = 0; j < byFlow.length; j++) {
      sum += coefficients[j] * byFlow[j];
    }
    return sum;
  }
}
