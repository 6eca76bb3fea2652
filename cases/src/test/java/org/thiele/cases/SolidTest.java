package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.cases.Variants.load;
import static org.thiele.cases.Variants.run;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.engine.Reactor;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.function.LocalState;

class SolidTest {
  private static final String CRACKING = Examples.text("methane-cracking");

  /** A gas of which one half deposits, with no change in what is left. */
  private static final String DEPOSIT =
      """
      format: 1
      species:
        A: {molar-mass: 40 g/mol, heat-capacity: 40 J/(mol*K)}
        B: {molar-mass: 10 g/mol, heat-capacity: 40 J/(mol*K)}
        S: {molar-mass: 30 g/mol, phase: solid}
      kinetics:
        units: {rate: mol/(m^3*s), concentration: mol/m^3}
        basis: pellet
        reactions: [{equation: A -> B + S, rate: 4 * c(A), enthalpy: -4 kJ/mol}]
      pellet: {shape: sphere, radius: 1 mm, diffusivity: 1e-6 m^2/s, model: collocation}
      bed: {diameter: 0.5 m, volume: 0.01 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
      feed: {temperature: 500 K, pressure: 1 bar, flows: {A: 1 mol/s}}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"ideal", "rational", "collocation"})
  void aSolidHasNoPartInAnEquilibrium(String model) {
    Solution run =
        run(CRACKING, "pellet.model=" + model, "bed.pressure-drop=none", "bed.catalyst-mass=5 t");
    // K = 4 x^2 P/(1 - x^2).
    double x = Math.sqrt(3.2 / (3.2 + 4 * 2));
    assertThat(run.outlet().flow("carbon")).isCloseTo(x, within(1e-5));
    assertThat(run.outlet().moleFraction("H2")).isCloseTo(2 * x / (1 + x), within(1e-5));
    assertThat(run.outlet().moleFraction("carbon")).isZero();
  }

  @Test
  void aSolidTakesNoVolume() {
    double eta = 3 * (2 / Math.tanh(2) - 1) / 4;
    double flow = LocalState.GAS_CONSTANT * 500 / 1e5;
    assertThat(run(DEPOSIT).outlet().flow("A"))
        .isCloseTo(Math.exp(-eta * 4 * 0.006 / flow), within(1e-5));
  }

  @Test
  void aSolidHoldsNoHeatAndNoMass() {
    Solution run = run(DEPOSIT, "bed.energy=adiabatic");
    assertThat(run.outlet().temperature()).isCloseTo(500 + 100 * run.conversion("A"), within(1e-3));
    // (40 - 30 x) g/s at 1 J/(g K): dT = 4000 dx/(40 - 30 x).
    run = run(DEPOSIT, "bed.energy=adiabatic", "gas.heat-capacity=1 kJ/(kg*K)");
    assertThat(run.outlet().temperature())
        .isCloseTo(500 - 4000.0 / 30 * Math.log(1 - 0.75 * run.conversion("A")), within(1e-3));
    assertThat(run.balance().energy()).isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ideal", "rational", "collocation"})
  void aReactionEndsWithItsSolid(String model) {
    Solution run =
        run(
            CRACKING,
            "pellet.model=" + model,
            "feed.flows.CH4=0.01 mol/s",
            "feed.flows.H2=1 mol/s",
            "feed.flows.carbon=0.02 mol/s");
    assertThat(run.outlet().flow("CH4")).isCloseTo(0.03, within(1e-6));
    assertThat(run.outlet().flow("carbon")).isCloseTo(0, within(1e-6));
    assertThat(run.jumps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ideal", "rational", "collocation"})
  void aSolidThatIsNotThereIsNotConsumed(String model) {
    Solution run =
        run(
            CRACKING,
            "pellet.model=" + model,
            "feed.flows.CH4=0.01 mol/s",
            "feed.flows.H2=1 mol/s");
    assertThat(run.outlet().flow("CH4")).isCloseTo(0.01, within(1e-7));
    assertThat(run.balance().mass()).isLessThan(1e-7);
  }

  @Test
  void aTargetOfMoleFractionCountsTheGasAlone() {
    Solution run = run(CRACKING, "bed.catalyst-mass=", "target.mole-fraction.H2=40 %");
    assertThat(run.conversion("CH4")).isCloseTo(0.25, within(1e-6));
  }

  @Test
  void carbonThatIsNotMarkedWarns() {
    assertThat(
            load(CRACKING, "pellet.model=ideal", "bed.pressure-drop=none", "species.carbon.phase=")
                .warnings())
        .anyMatch(text -> text.contains("carbon looks like a solid"));
    assertThat(load(Examples.text("series")).warnings()).isEmpty();
  }

  @Test
  void aSolidReactantSaysThatItIsMissingOrThatItsHeatIsLeftOut() {
    CaseFile file =
        CaseFile.parse(
            """
            format: 1
            species: {CO: {}, CO2: {}, C: {formula: C, phase: solid}}
            kinetics:
              units: {rate: mol/(kg s), pressure: bar}
              reactions:
                - {equation: C + CO2 -> 2 CO, rate: 0.01*p(CO2), enthalpy: 172 kJ/mol}
            pellet: {model: ideal}
            bed: {catalyst-mass: 10 kg, energy: adiabatic, pressure-drop: none}
            feed: {temperature: 1200 K, pressure: 1 bar, flows: {CO2: 1 mol/s}}
            """,
            "gasifier.yaml",
            Path.of("."));
    assertThat(Reactor.solve(file.load().problem()).warnings())
        .anyMatch(warning -> warning.text().contains("neither fed nor formed"));
    CaseFile fed = file.with("feed.flows.C", "5 mol/s");
    assertThat(Reactor.solve(fed.load().problem()).warnings())
        .anyMatch(warning -> warning.text().contains("heat capacity is left out"));
    assertThat(Reactor.solve(fed.with("bed.energy", "isothermal").load().problem()).warnings())
        .isEmpty();
  }
}
