package org.thiele.engine.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.engine.Beds.assertClose;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.engine.fluid.CommonGases;
import org.thiele.engine.fluid.LennardJones;
import org.thiele.engine.fluid.Species;

/** Holds the errors that docs/validation.md states. */
class GasTransportTest {
  private static Species gas(String name) {
    return CommonGases.find(name).orElseThrow();
  }

  private static GasTransport mixed(double temperature, double[] flows, Species... species) {
    GasTransport mixture =
        new GasTransport(List.of(species), IntStream.range(0, flows.length).toArray());
    mixture.mix(flows, temperature, true);
    return mixture;
  }

  private static GasTransport pure(Species species, double temperature) {
    return mixed(temperature, new double[] {2}, species);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double[] perry(String name) throws IOException {
    try (InputStream table = GasTransportTest.class.getResourceAsStream("perry-transport.txt")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(name + " "))
          .map(line -> numbers(line.substring(name.length() + 1)))
          .findFirst()
          .orElseThrow();
    }
  }

  /** In percent; 0 outside the correlation's range. */
  private static double error(double value, double[] row, int at, double t) {
    double reference =
        row[at] * Math.pow(t, row[at + 1]) / (1 + row[at + 2] / t + row[at + 3] / (t * t));
    return t < row[at + 4] || t > row[at + 5] ? 0 : 100 * Math.abs(value / reference - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "H2 He Ar N2 O2 Cl2 CO CO2 NO N2O CH4 C2H4 dimethyl-ether, 7, 10, 10",
    "H2O, 10, 1, 1",
    "NH3 CH3OH C2H5OH HCl H2S SO2, 5, 4, 6",
    "CH2O, 21, 4, 4",
    "SO3, 15, 17, 17",
    "C2H2 C2H6 C3H6 C3H8 C4H10 isobutane n-pentane isopentane n-hexane n-heptane n-octane isooctane, 10, 11, 19",
    "1-butene cis-2-butene trans-2-butene isobutene butadiene cyclohexane, 4, 13, 38",
    "benzene toluene ethylbenzene styrene o-xylene m-xylene p-xylene, 6, 19, 27"
  })
  void theWorstErrorsAgainstPerryAreThoseStated(
      String names, int viscosity, int conductivityTo600, int conductivity) throws IOException {
    double[] worst = new double[3];
    for (String name : names.split(" ", -1)) {
      double[] row = perry(name);
      for (int t = 300; t <= 1000; t += 100) {
        GasTransport ours = pure(gas(name), t);
        worst[0] = Math.max(worst[0], error(ours.viscosity, row, 0, t));
        double error = error(ours.conductivity, row, 6, t);
        worst[1] = Math.max(worst[1], t <= 600 ? error : 0);
        worst[2] = Math.max(worst[2], error);
      }
    }
    assertThat(Arrays.stream(worst).map(Math::ceil).toArray())
        .containsExactly(viscosity, conductivityTo600, conductivity);
  }

  /** The VDI Heat Atlas's polynomials in T, to which nothing was fitted. */
  @ParameterizedTest
  @CsvSource({
    "H2O, 1200, 0.04, 0.013918 -4.7e-5 2.58066e-7 -1.83149e-10 5.5092e-14",
    "NH3, 1200, 0.04, -0.006678 9.2e-5 4.767e-8",
    "CH3OH, 800, 0.05, 0.002362 5e-6 1.3151e-7",
    "C2H5OH, 800, 0.05, -0.002398 2.4e-5 1.18133e-7 -9.986e-12 3.912e-15",
    "CH2O, 800, 0.05, 0.000887 2.3e-5 9.256e-8",
    "HCl, 800, 0.05, 0.001233 4.5e-5 3.7e-10",
    "H2S, 700, 0.05, -0.037786 3.66e-4 -9.8022e-7 1.34111e-9 -6.6284e-13",
    "SO2, 800, 0.05, 0.000358 1.3e-5 6.952e-8 -3.207e-11 -8.3e-15"
  })
  void polarConductivitiesAgreeWithASecondSource(
      String name, int highest, double tolerance, String polynomial) {
    double[] terms = numbers(polynomial);
    for (int t = 300; t <= highest; t += 100) {
      double reference = 0;
      for (int k = terms.length - 1; k >= 0; k--) {
        reference = reference * t + terms[k];
      }
      assertClose(pure(gas(name), t).conductivity, reference, tolerance);
    }
  }

  @Test
  void aPolarGasIsKnownUnderAnyNameAndFromItsIsomer() {
    Species steam =
        gas("H2O").renamed("steam").withLennardJones(new LennardJones(2.605e-10, 572.4, 1.844));
    assertThat(PolarGas.of(steam)).isEqualTo(PolarGas.WATER);
    assertThat(PolarGas.of(gas("C2H5OH").renamed("A"))).isEqualTo(PolarGas.ETHANOL);
    assertThat(PolarGas.of(gas("DME"))).isNull();
  }

  @Test
  void aPolarGasMixesByWilkesWeights() {
    GasTransport steam = pure(gas("H2O"), 1000);
    GasTransport hydrogen = pure(gas("H2"), 1000);
    double ratio = steam.viscosity / hydrogen.viscosity;
    double masses = 18.015 / 2.016;
    double weight =
        Math.pow(1 + Math.sqrt(ratio) * Math.pow(masses, -0.25), 2) / Math.sqrt(8 * (1 + masses));
    assertClose(
        mixed(1000, new double[] {3, 1}, gas("H2O"), gas("H2")).conductivity,
        3 * steam.conductivity / (3 + weight)
            + hydrogen.conductivity / (1 + 3 * weight * masses / ratio),
        1e-12);
  }
}
