package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;

class PrintedFormulasTest {
  private static final String RATE = "kinetics.reactions.0.rate";
  private static final String CASE =
      """
      format: 1
      species: {EB: {}, B: {}}
      kinetics:
        units: {rate: mol/(m^3*s), pressure: bar}
        basis: bed
        define: {k: 1}
        reactions:
          - {equation: EB -> B, rate: k * p(EB)}
          - {equation: B -> EB, rate: 0 * p(B), enthalpy: 0 J/mol}
      pellet: {model: ideal}
      gas: {heat-capacity: 100 J/(mol*K)}
      bed: {volume: 1 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
      feed: {temperature: 500 K, pressure: 1 bar, flows: {EB: 1 mol/s}}
      """;

  private static CaseFile file(String... changes) {
    CaseFile file = CaseFile.parse(CASE, "case.yaml", Path.of(""));
    for (int k = 0; k < changes.length; k += 2) {
      file = file.with(changes[k], changes[k + 1]);
    }
    return file;
  }

  private static double left(CaseFile file) {
    return Reactor.solve(file.load().problem()).outlet().flow("EB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "K|T/500",
        "degR|T/900",
        "degC|T/226.85",
        "degF|T/440.33",
        "degR|R*T/(8.314462618*500)",
        "K|f(EB)/p(EB)",
        "K|y(EB)/(1 - conversion(EB))",
        "K|if(T < 400, sqrt(400 - T), if(T ≥ 500, 1, ln(-1)))"
      })
  void readsFactorsThatAreOne(String scale, String one) {
    assertThat(left(file("kinetics.units.temperature", scale, RATE, "(" + one + ") * p(EB)")))
        .isCloseTo(Math.exp(-1), within(2e-6));
  }

  @Test
  void warnsOfRWithAScaleThatDoesNotStartAtZero() {
    assertThat(
            file("kinetics.units.temperature", "degC", RATE, "exp(-1/(R*T)) * p(EB)")
                .load()
                .warnings())
        .anyMatch(text -> text.contains("absolute zero"));
  }

  @Test
  void followsAnEnthalpyFormulaAndItsNamedNumbers() {
    // 100 dT = h T dX, so T = 500 exp(h X/100).
    CaseFile file =
        file(
            "bed.energy",
            "adiabatic",
            "kinetics.define.h",
            "20",
            "kinetics.reactions.0.enthalpy",
            "{formula: -h * T/1000, unit: kJ/mol}");
    List<CaseInput> input = List.of(file.input("kinetics.define.h", Place.argument("vary", "h")));
    for (double h : new double[] {20, -30}) {
      Problem problem = file.problemWith(input, new Quantity(h, Unit.NONE));
      assertThat(Reactor.solve(problem).outlet().temperature())
          .isCloseTo(500 * Math.exp(h * (1 - Math.exp(-1)) / 100), within(1e-3));
    }
  }

  @Test
  void takesAnEqualsSignAsReversibleAndFindsAnEquilibriumInConversion() {
    CaseFile file =
        file(
            "kinetics.reactions",
            "[{equation: EB = B, rate: 0.8 - conversion(EB)}]",
            "bed.volume",
            "",
            "target.approach-to-equilibrium.EB",
            "50 %");
    assertThat(file.load().warnings()).isEmpty();
    assertThat(left(file)).isCloseTo(0.6, within(1e-6));
  }

  @Test
  void letsDefinitionsKeepTheNewNames() {
    assertThat(
            left(
                file(
                    "kinetics.define",
                    "{f: 2, conversion: 0.25, if: 2}",
                    RATE,
                    "f * conversion * if * p(EB)")))
        .isCloseTo(Math.exp(-1), within(2e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pEB|write p(EB)",
        "P_EB|write p(EB)",
        "cB|write c(B)",
        "C_B|write c(B)",
        "X_EB|write conversion(EB)",
        "if(T, 1, 2)|comparison",
        "if(T == 1, 1, 2)|comparison",
        "if(1 < T < 2, 1, 2)|one if inside another",
        "if(T < 1, 1)|two values",
        "if(T < 1, 0,5, 2)|third value",
        "(T < 1) * 2|only at the start of an if"
      })
  void saysWhatToWrite(String rate, String remedy) {
    assertThatThrownBy(() -> file(RATE, rate).load())
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.faults().toString()).contains(remedy));
  }

  @ParameterizedTest
  @CsvSource({
    "kinetics.units.pressure, furlong",
    "kinetics.units.rate, furlong",
    "kinetics.reactions.1.enthalpy, 3 furlong",
    "kinetics.reactions.1.equation, B -> furlong",
    "kinetics.reactions.0.enthalpy, '{formula: furlong, unit: J/mol}'",
    "kinetics.basis, furlong",
    "species.B.molar-mass, 3 furlong",
    "bed.volume, 3 furlong"
  })
  void reportsBadFormulasWithOtherFaults(String path, String value) {
    CaseFile file =
        file(
            path,
            value,
            RATE,
            "p(EB) * one * two",
            "kinetics.reactions.1.rate",
            "p(three)",
            "kinetics.define.k",
            "2 * four");
    assertThatThrownBy(file::load)
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.faults()).hasSize(5))
        .hasMessageContainingAll("furlong", "'one'", "'two'", "'three'", "'four'");
  }

  @Test
  void placesAnEnthalpyThatIsNotFinite() {
    assertThatThrownBy(
            () -> file("kinetics.reactions.0.enthalpy", "{formula: ln(-T), unit: J/mol}").load())
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.faults().toString())
                    .contains("kinetics.reactions.0.enthalpy", "is not finite"));
  }
}
