package org.thiele.engine.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.engine.Beds.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonGasesTest {
  private static Species gas(String name) {
    return CommonGases.find(name).orElseThrow();
  }

  /** Against Yaws's table and the NIST WebBook, which are not these gases' source. */
  @ParameterizedTest
  @CsvSource({
    "isobutane, -135.0, 295.34",
    "trans-2-butene, -11.0, 296.48",
    "n-pentane, -146.92, 347.82",
    "cyclohexane, -123.73, 298.19",
    "n-octane, -208.69, 467.06",
    "toluene, 50.2, 321.08",
    "styrene, 148.3, 344.93"
  })
  void formationDataAgreeWithASecondSource(String name, double enthalpy, double entropy) {
    Thermo thermo = gas(name).thermo().orElseThrow();
    assertThat(thermo.enthalpy(298.15)).isCloseTo(1000 * enthalpy, within(500.0));
    assertClose(thermo.entropy(298.15), entropy, 0.005);
  }

  /** Against Poling's values at 298.15 K. */
  @ParameterizedTest
  @CsvSource({
    "DME, 65.57",
    "isobutane, 96.65",
    "1-butene, 85.56",
    "isobutene, 88.09",
    "butadiene, 79.54",
    "pentane, 120.04",
    "isopentane, 118.97",
    "hexane, 142.59",
    "cyclohexane, 106.1",
    "octane, 187.78",
    "benzene, 82.43",
    "toluene, 103.75",
    "ethylbenzene, 127.4",
    "o-xylene, 132.31",
    "m-xylene, 125.71",
    "p-xylene, 126.02"
  })
  void heatCapacitiesAgreeWithPolings(String name, double capacity) {
    assertClose(gas(name).thermo().orElseThrow().heatCapacity(298.15), capacity, 0.01);
  }

  @Test
  void everyGasHasCriticalConstants() {
    assertThat(CommonGases.names()).allMatch(name -> gas(name).criticalPoint().isPresent());
    CriticalPoint ammonia = gas("NH3").criticalPoint().orElseThrow();
    assertThat(ammonia.temperature()).isEqualTo(405.56);
    assertClose(ammonia.pressure(), 113.634e5, 1e-15);
    assertThat(ammonia.acentricFactor()).isEqualTo(0.256);
  }

  @Test
  void aRingCountsForTheGasAndNotForItsFormula() {
    assertClose(gas("benzene").diffusionVolume().orElseThrow(), 90.68e-6, 1e-12);
    assertThat(CommonGases.diffusionVolumeOf(gas("benzene").atoms())).isEmpty();
  }

  @Test
  void aFormulaListsItsIsomersAndNamesNone() {
    assertThat(CommonGases.find("C4H8")).isEmpty();
    assertThat(CommonGases.withFormula("C4H8"))
        .containsExactly("1-butene", "cis-2-butene", "trans-2-butene", "isobutene");
    assertThat(gas("n-butane").name()).isEqualTo("n-butane");
  }
}
