package org.thiele.pellet.shared.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.kinetics.Formulas;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.RateBatch;

class BulkValuesTest {
  private static final List<String> SPECIES = List.of("A", "B");

  private static LocalRates ratesOf(StateFunction law) {
    return new LocalRates(
        Kinetics.of(SPECIES, Reaction.of("A -> B", law)).network(), new double[] {1});
  }

  private static Surroundings fluid() {
    Surroundings around = new Surroundings(2, 1);
    System.arraycopy(new double[] {2, 3, 500}, 0, around.state, 0, 3);
    around.reference[0] = 1;
    around.reference[1] = 1;
    around.pressure = 1e5;
    return around;
  }

  @Test
  void followsTheBulkAtAFixedTemperatureAndPressure() {
    StateFunction lambda = state -> state.fugacity("A") * (1 + state.conversion("B"));
    for (StateFunction law : List.of(lambda, Formulas.SI.parse("f(A) * (1 + conversion(B))"))) {
      LocalRates rates = ratesOf(law);
      RateBatch batch = new RateBatch(rates);
      batch.reserve(2);
      batch.states[0][0] = 2;
      batch.states[2][0] = 500;
      Surroundings around = fluid();
      for (double z : new double[] {1, 0.9, 1.2}) {
        around.compressibility = z;
        around.fugacityCoefficient[0] = z * z;
        around.conversion[1] = z - 1;
        double slope = Math.pow(z, 4) * GAS_CONSTANT * 500;
        rates.settle(around);
        assertThat(rates.value(0, around.state)).isCloseTo(2 * slope, withinPercentage(1e-10));
        assertThat(rates.value(0, new double[] {1e-200, 3, 500}))
            .isCloseTo(1e-200 * slope, withinPercentage(1e-6));
        if (batch.states[1].length > 0) {
          batch.states[1][0] = 3;
        }
        batch.compute(1, false, false, false);
        assertThat(batch.work[batch.first + rates.network.rates.firstValue])
            .isCloseTo(2 * slope, withinPercentage(1e-10));
      }
    }
  }

  @Test
  void differentiatesOnlyTheBranchTakenAndSeesWhatDecidesIt() {
    LocalRates rates = ratesOf(Formulas.SI.parse("if(c(B) > 1, c(A)^2, sqrt(1 - c(A)) * ln(-T))"));
    Surroundings around = fluid();
    rates.settle(around);
    rates.gradients(around.state, true);
    assertThat(rates.rate).containsExactly(4);
    assertThat(rates.gradient).containsExactly(4, 0);
    assertThat(rates.thermalSlope).containsExactly(0);
    assertThat(ratesOf(Formulas.SI.parse("if(T < 1, 1, 2)")).network.rates.dependsOnTemperature)
        .isTrue();
  }
}
