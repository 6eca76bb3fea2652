package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.thiele.cases.message.InputException;
import org.thiele.engine.fluid.Thermo;

class HeatCapacityTest {
  private static final String CASE =
      """
      format: 1
      species:
        A:
          heat-capacity: {DATA}
        B: {}
      kinetics:
        units: {rate: mol/(m^3*s), pressure: bar}
        basis: bed
        reactions: [{equation: A -> B, rate: p(A)}]
      pellet: {model: ideal}
      bed: {volume: 1 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
      feed: {temperature: 500 K, pressure: 1 bar, flows: {A: 1 mol/s}}
      """;

  private static Case load(String data) {
    return Variants.load(CASE.replace("DATA", data));
  }

  private static Thermo thermo(String data) {
    return load(data).problem().fluid().species("A").thermo().orElseThrow();
  }

  @Test
  void aPolynomialAndAFormulaTakeTheScaleOfTheirSource() {
    for (String form :
        new String[] {"polynomial: [7, 2e-3, 1e-6]", "formula: 7 + T/500 + T^2/1e6"}) {
      double fahrenheit = 700 * 1.8 - 459.67;
      assertThat(thermo(form + ", unit: J/(mol*K), temperature: degF").heatCapacity(700))
          .isCloseTo(7 + 2e-3 * fahrenheit + 1e-6 * fahrenheit * fahrenheit, within(1e-9));
    }
  }

  @Test
  void aFormulaIsIntegratedToItsClosedForm() {
    Thermo thermo = thermo("formula: 30 + 20*((900/T)/sinh(900/T))^2, unit: J/(mol*K)");
    assertThat(thermo.enthalpy(1200) - thermo.enthalpy(300))
        .isCloseTo(30 * 900 + 20 * 900 * (1 / Math.tanh(0.75) - 1 / Math.tanh(3)), within(1e-3));
    thermo = thermo("formula: 30 + abs(T - 600)/10, unit: J/(mol*K)");
    assertThat(thermo.enthalpy(700) - thermo.enthalpy(500)).isCloseTo(7000, within(1e-3));
    thermo = thermo("formula: 2*sqrt(T), unit: J/(mol*K)");
    assertThat(thermo.entropy(900) - thermo.entropy(400)).isCloseTo(40, within(1e-6));
  }

  @Test
  void aFormulaEndsWhereItIsNoLongerPositive() {
    assertThat(thermo("formula: 50 - T/20, unit: J/(mol*K)").highestTemperature())
        .isBetween(995.0, 1000.0);
    assertThatThrownBy(() -> load("formula: ln(T - 400), unit: J/(mol*K)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at 298 K");
  }

  @Test
  void anEnglishUnitWithoutAScaleWarns() {
    String data = "polynomial: [7, 2e-3], unit: Btu/(lbmol degR)";
    assertThat(load(data).warnings()).singleElement().asString().contains("T is in K");
    assertThat(load(data + ", temperature: degR").warnings()).isEmpty();
  }
}
