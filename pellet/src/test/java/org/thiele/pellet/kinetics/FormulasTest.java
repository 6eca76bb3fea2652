package org.thiele.pellet.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.pellet.SinglePellet;
import org.thiele.pellet.criteria.IntrinsicRate;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;
import org.thiele.pellet.shared.formula.FunctionSet;

class FormulasTest {
  @Test
  void aFormulaHasItsValueAndExactDerivatives() {
    Formulas names = Formulas.SI.define("E", 8e4).define("k", "1e3 * exp(-E/(R*T))");
    Kinetics kinetics =
        Kinetics.of(
            List.of("A", "B"), Reaction.of("A -> B", "k * c(A)^2 * p(B) / (y(B) * P)", names));
    IntrinsicRate rate =
        SinglePellet.of(
                kinetics,
                Pellet.of(Shape.sphere(1e-3)).withDiffusivity(1e-6),
                600,
                2e5,
                Map.of("A", 3.0, "B", 1.0))
            .intrinsicRates()
            .get(0);
    assertThat(rate.rate())
        .isCloseTo(9e3 * Math.exp(-8e4 / (LocalState.GAS_CONSTANT * 600)), withinPercentage(1e-11));
    assertThat(rate.orders().get("A")).isCloseTo(2, within(1e-13));
    assertThat(rate.activationEnergy()).isCloseTo(8e4, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 * k * c(A)|character 5",
        "c(A) c(B)|expected an operator",
        "c(Z)|no species 'Z'",
        "log(T)|ambiguous"
      })
  void aFaultIsNamed(String rate, String message) {
    assertThatThrownBy(() -> Kinetics.of(List.of("A", "B"), Reaction.of("A -> B", rate)))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"T", "2k", "k 1", ""})
  void aNameThatIsTakenOrCannotBeWrittenIsRefused(String name) {
    assertThatThrownBy(() -> Formulas.SI.define(name, 1))
        .isInstanceOf(InvalidProblemException.class);
  }

  @Test
  void aNumberNamedLikeALookupLeavesTheLookupAlone() {
    StateFunction rate = Formulas.SI.define("c", 3).parse("c * c(A)");
    assertThat(rate.at(FunctionSet.stateOf(List.of("A"), new double[] {2, 500, 1e5}))).isEqualTo(6);
  }
}
