package org.thiele.cases.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedUnitsTest {
  @ParameterizedTest
  @CsvSource({
    "2 bar(g), 301325",
    "2 bar (g), 301325",
    "2 bar g, 301325",
    "2 barg, 301325",
    "2 bar(a), 2e5",
    "2 bar abs, 2e5",
    "1 psi(g), 108219.757293",
    "1 MPa(G), 1101325",
    "1 kPa gauge, 102325",
    "1 mol/(bar g), 0.01",
    "1 lb_cat, 0.45359237",
    "1 lb cat., 0.45359237",
    "1 kg_cat, 1",
    "1 kg cat, 1",
    "1 g-cat, 1e-3",
    "1 mg_cat, 1e-6",
    "1 kg of catalyst, 1",
    "1 mol/(s g_{cat}), 1000",
    "1 mol/(s g(cat)), 1000",
    "1 mol/(g-cat.s), 1000",
    "1 mol/(s gCat), 1000"
  })
  void marksOfPressureAndOfCatalystAreUnderstood(String text, double si) {
    assertThat(Quantity.parse(text).si()).isCloseTo(si, withinPercentage(1e-8));
  }

  @Test
  void aVolumeOfCatalystPointsToTheBasis() {
    assertThatThrownBy(() -> Unit.parse("mol/(m^3 cat s)")).hasMessageContaining("basis");
  }
}
