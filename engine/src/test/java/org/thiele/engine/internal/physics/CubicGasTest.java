package org.thiele.engine.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thiele.engine.fluid.CriticalPoint;
import org.thiele.engine.fluid.EquationOfState;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;

class CubicGasTest {
  private static final List<String> NAMES = List.of("N2", "CH4");
  private static final Fluid GAS =
      Fluid.gas(
          List.of(
              Species.named("N2").withCriticalPoint(new CriticalPoint(126.1, 33.94e5, 0.04)),
              Species.named("CH4").withCriticalPoint(new CriticalPoint(190.6, 46.04e5, 0.011))));

  /** The worked example in the documentation of Bell's thermo. */
  @Test
  void matchesPublishedVolumesAndFugacities() {
    double[] flows = {1, 1};
    double ideal = GAS_CONSTANT * 115 / 1e6;
    CubicGas gas = new CubicGas(EquationOfState.PENG_ROBINSON, GAS, NAMES);
    gas.solve(flows, 115, 1e6);
    assertThat(gas.compressibility * ideal).isCloseTo(7.0066592e-4, within(1e-10));
    assertThat(5e5 * Math.exp(gas.logFugacity[0])).isCloseTo(436530.92, within(0.05));
    assertThat(5e5 * Math.exp(gas.logFugacity[1])).isCloseTo(358114.64, within(0.05));
    gas = new CubicGas(EquationOfState.SOAVE_REDLICH_KWONG, GAS, NAMES);
    gas.solve(flows, 115, 1e6);
    assertThat(gas.compressibility * ideal).isCloseTo(7.1101580e-4, within(1e-10));
  }

  /** At 1800 K the root of nitrogen's alpha has changed its sign. */
  @ParameterizedTest
  @EnumSource(names = {"PENG_ROBINSON", "SOAVE_REDLICH_KWONG"})
  void theDerivativesFromFugacitiesAreThoseOfTheEnthalpy(EquationOfState equation) {
    Fluid fluid = GAS.withEquationOfState(equation).withBinaryCoefficient("CH4", "N2", 0.1);
    Residual residual = new Residual(fluid, NAMES, new Solids(fluid, NAMES));
    double[] flows = {1, 3};
    for (double t : new double[] {250, 1800}) {
      residual.differentiate(flows, t, 1e7);
      assertThat(residual.ofReaction(flows))
          .isCloseTo(residual.enthalpy(flows, t, 1e7), within(1e-4));
      double byFlow =
          residual.enthalpy(new double[] {1.0001, 3}, t, 1e7)
              - residual.enthalpy(new double[] {0.9999, 3}, t, 1e7);
      assertThat(residual.byFlow[0]).isCloseTo(byFlow / 2e-4, within(1e-4));
      double byPressure =
          residual.enthalpy(flows, t, 1.0001e7) - residual.enthalpy(flows, t, 0.9999e7);
      assertThat(residual.byPressure).isCloseTo(byPressure / 2e3, within(1e-10));
    }
  }
}
