package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.cases.Variants.load;
import static org.thiele.cases.Variants.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.message.InputException;
import org.thiele.engine.RealGas;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.result.FluidState;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.function.LocalState;

class RealGasTest {
  private static final String AMMONIA =
      """
      format: 1
      species: {N2: {}, H2: {}, NH3: {}}
      kinetics:
        units: {rate: mol/(m^3*s), pressure: atm}
        basis: bed
        define:
          Ka: 10^(2.6899 + 2001.6/T - 2.691122*log10(T) - 5.519265e-5*T + 1.848863e-7*T^2)
        reactions:
          - {equation: 0.5 N2 + 1.5 H2 <=> NH3, rate: (Ka * f(N2)^0.5 * f(H2)^1.5 - f(NH3)) / P}
      pellet: {model: ideal}
      gas: {equation-of-state: peng-robinson}
      bed: {volume: 200 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
      feed: {temperature: 450 degC, pressure: 300 atm, flows: {N2: 1 mol/s, H2: 3 mol/s}}
      """;

  /** The table of docs/validation.md, in mol %. */
  @ParameterizedTest
  @CsvSource({
    "10, 2.04, 2.06, 2.07, 2.07",
    "50, 9.17, 8.90, 9.10, 9.09",
    "100, 16.43, 15.37, 16.02, 15.99",
    "300, 35.82, 30.81, 34.18, 34.16",
    "600, 53.71, 42.53, 50.07, 50.33",
    "1000, 69.69, 51.17, 62.80, 63.50"
  })
  void ammoniaComesNearLarsonAndDodge(
      int atm, double measured, double ideal, double pengRobinson, double soave) {
    assertThat(percent(atm, "ideal")).isCloseTo(ideal, within(0.01));
    assertThat(percent(atm, "soave-redlich-kwong")).isCloseTo(soave, within(0.01));
    assertThat(percent(atm, "peng-robinson"))
        .isCloseTo(pengRobinson, within(0.01))
        .isCloseTo(measured, within(Math.max(0.05, 0.4 * (measured - ideal))));
  }

  private static double percent(int atm, String equation) {
    return 100
        * run(AMMONIA, "feed.pressure=" + atm + " atm", "gas.equation-of-state=" + equation)
            .outlet()
            .moleFraction("NH3");
  }

  /** From Z alone: H - H_ideal = -R T^2 times the integral of (dZ/dT)/P over P, by midpoints. */
  private static double enthalpy(Fluid gas, FluidState stream) {
    double t = stream.temperature();
    double residual = 0;
    for (int k = 0; k < 400; k++) {
      double p = stream.pressure() * (k + 0.5) / 400;
      double rise =
          RealGas.compressibility(gas, stream.flows(), t + 0.01, p)
              - RealGas.compressibility(gas, stream.flows(), t - 0.01, p);
      residual -= LocalState.GAS_CONSTANT * t * t * rise / 0.02 / (k + 0.5);
    }
    double sum = 0;
    for (String name : stream.flows().keySet()) {
      sum += stream.flow(name) * (gas.species(name).thermo().orElseThrow().enthalpy(t) + residual);
    }
    return sum;
  }

  private static double enthalpy(Fluid gas, Feed feed, double pressure) {
    return enthalpy(gas, new FluidState(feed.temperature(), pressure, feed.flows()));
  }

  @Test
  void energyClosesOverBedsQuenchesAnExchangerAndAPressureDrop() {
    Solution run =
        run(
            Examples.text("ammonia-quench"),
            "bed.diameter=1.2 m",
            "beds.2.inlet-temperature=680 K");
    Fluid gas = run.problem().fluid();
    double in = enthalpy(gas, run.problem().feed(), run.problem().pressure());
    for (int k = 1; k < 3; k++) {
      Feed quench = run.problem().beds().get(k).quench().orElseThrow();
      in += enthalpy(gas, quench, run.beds().get(k).inlet().pressure());
      in += run.beds().get(k).exchangerDuty();
    }
    assertThat(run.pressureDrop()).isGreaterThan(10e5);
    // The reaction releases 3e7 W.
    assertThat(enthalpy(gas, run.outlet())).isCloseTo(in, within(300.0));
    assertThat(run.balance().energy()).isLessThan(1e-5);
  }

  @Test
  void energyClosesWithTheFeedAsCoolant() {
    Solution first =
        run(
            Examples.text("ammonia-autothermal"),
            "gas.heat-capacity=",
            "kinetics.reactions.0.enthalpy=",
            "gas.equation-of-state=soave-redlich-kwong");
    Fluid gas = first.problem().fluid();
    double in = enthalpy(gas, first.problem().feed(), first.problem().pressure());
    for (Solution state : first.steadyStates()) {
      assertThat(enthalpy(gas, state.outlet())).isCloseTo(in, within(200.0));
    }
  }

  @Test
  void aVolumetricFlowCountsTheRealVolume() {
    Feed feed =
        load(
                AMMONIA,
                "feed.flows=",
                "feed.composition.N2=20 %",
                "feed.composition.H2=60 %",
                "feed.composition.NH3=20 %",
                "feed.volumetric-flow=1 L/s")
            .problem()
            .feed();
    assertThat(feed.flows().getOrDefault("N2", 0.0))
        .isCloseTo(
            0.2e-3 * 300 * 101325 / (1.06796 * LocalState.GAS_CONSTANT * 723.15), within(1e-5));
  }

  private static List<Warning.Kind> kinds(String... changes) {
    return run(AMMONIA, changes).warnings().stream().map(Warning::kind).toList();
  }

  @Test
  void anIdealGasWarnsWhereItIsNot() {
    assertThat(kinds("gas.equation-of-state=ideal")).contains(Warning.Kind.NOT_IDEAL);
    assertThat(kinds("gas.equation-of-state=ideal", "feed.pressure=50 atm"))
        .doesNotContain(Warning.Kind.NOT_IDEAL);
    assertThat(kinds()).doesNotContain(Warning.Kind.NOT_IDEAL, Warning.Kind.CONDENSATION);
  }

  /** Ammonia boils at 10.6 bar at 300 K. */
  @ParameterizedTest
  @CsvSource({
    "ideal, 10, false",
    "ideal, 11.5, true",
    "peng-robinson, 10, false",
    "peng-robinson, 200, true"
  })
  void aGasWarnsPastItsDewPoint(String equation, double bar, boolean wet) {
    List<Warning.Kind> kinds =
        kinds(
            "gas.equation-of-state=" + equation,
            "feed.temperature=300 K",
            "feed.pressure=" + bar + " bar",
            "bed.volume=1 mL",
            "feed.flows.NH3=1e5 mol/s");
    assertThat(kinds.contains(Warning.Kind.CONDENSATION)).isEqualTo(wet);
  }

  @Test
  void faultsOfTheGasSectionAreNamed() {
    assertThatThrownBy(() -> load(AMMONIA, "species.X.molar-mass=30 g/mol"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("critical constants of X");
    assertThatThrownBy(
            () ->
                load(
                    AMMONIA,
                    "gas.binary-coefficients.N2.H2=0.1",
                    "gas.binary-coefficients.H2.N2=0.2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two different binary coefficients");
    Fluid gas = load(AMMONIA, "gas.binary-coefficients.N2.H2=0.1").problem().fluid();
    assertThat(gas.binaryCoefficient("H2", "N2")).isEqualTo(0.1);
  }
}
