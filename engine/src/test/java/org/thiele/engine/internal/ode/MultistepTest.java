package org.thiele.engine.internal.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultistepTest {
  /** Equations with a Jacobian by differences, that count their evaluations. */
  private static final class Plain implements Equations {
    final int size;
    final double tolerance;
    final UnaryOperator<double[]> slopes;
    int evaluations;

    Plain(int size, double tolerance, UnaryOperator<double[]> slopes) {
      this.size = size;
      this.tolerance = tolerance;
      this.slopes = slopes;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int[] driving() {
      return IntStream.range(0, size).toArray();
    }

    @Override
    public boolean evaluate(double[] y, double[] slope, double[][] jacobian) {
      evaluations++;
      System.arraycopy(slopes.apply(y), 0, slope, 0, size);
      for (int j = 0; jacobian != null && j < size; j++) {
        double[] moved = y.clone();
        moved[j] += 1e-8;
        double[] other = slopes.apply(moved);
        for (int i = 0; i < size; i++) {
          jacobian[i][j] = (other[i] - slope[i]) / 1e-8;
        }
      }
      return true;
    }

    @Override
    public double tolerance(int component, double magnitude) {
      return tolerance * (1e-4 + magnitude);
    }

    @Override
    public void reject() {
      assertThat(evaluations).isLessThan(100_000);
    }
  }

  private static List<Step> march(Plain equations, double end, double... start) {
    Multistep integrator = new Multistep(new Corrector(equations));
    assertThat(integrator.start(0, start, 1e-6)).isTrue();
    List<Step> steps = new ArrayList<>();
    do {
      steps.add(integrator.advance(end));
    } while (steps.get(steps.size() - 1).to < end);
    return steps;
  }

  /** The error of one step of y' = y from an exact history on uneven steps of about this size. */
  private static double localError(Formula formula, double h) {
    History history = new History(1, new int[] {0});
    history.start(new double[] {1}, new double[] {1}, h);
    double t = 0;
    for (int k = 1; k <= 14; k++) {
      double step = h * (1 + 0.3 * Math.sin(k));
      Formula used = history.supports(formula) ? formula : Formula.of(formula.stiff(), k);
      history.predict(used, step);
      double[] exact = {Math.exp(t + step)};
      if (k == 14) {
        double y =
            (history.state()[0] - history.gamma() * history.slope()[0]) / (1 - history.gamma());
        return Math.abs(y / exact[0] - 1);
      }
      history.extend(exact, exact);
      history.accept(used, t, t + step, new double[0], true);
      t += step;
    }
    throw new AssertionError();
  }

  @ParameterizedTest
  @CsvSource({
    "false, 1, 2", "false, 2, 3", "false, 4, 5", "false, 7, 8",
    "true, 1, 1", "true, 2, 2", "true, 3, 3", "true, 5, 5"
  })
  void eachFormulaHasItsOrder(boolean stiff, int depth, int order) {
    Formula formula = Formula.of(stiff, depth);
    double h = depth < 7 ? 0.04 : 0.12;
    double observed = Math.log(localError(formula, h) / localError(formula, h / 2)) / Math.log(2);
    assertThat(observed).isCloseTo(order + 1, within(0.35));
  }

  @Test
  void theErrorFollowsTheToleranceAtTheEndsOfTheStepsAndBetween() {
    for (double tolerance = 1e-4; tolerance > 1e-11; tolerance /= 10) {
      Plain logistic = new Plain(1, tolerance, y -> new double[] {y[0] * (1 - y[0])});
      for (Step step : march(logistic, 10, 0.01)) {
        double t = (step.from + 2 * step.to) / 3;
        double exact = 1 / (1 + 99 * Math.exp(-t));
        assertThat(step.at(t)[0]).isCloseTo(exact, within(5 * tolerance * exact));
        assertThat(step.slopeAt(t, 0)).isCloseTo(exact * (1 - exact), within(100 * tolerance));
        assertThat(step.at(step.from)[0]).isCloseTo(step.start[0], within(1e-13));
      }
      assertThat(logistic.evaluations).isLessThan(300);
    }
  }

  @Test
  void theErrorOfASlopeBetweenTheStepsIsWithinItsEstimate() {
    // The slope of the second component depends on the place alone, so only its polynomial errs.
    Plain growth = new Plain(2, 1e-8, y -> new double[] {1, Math.exp(y[0])});
    List<Step> steps = march(growth, 5, 0, 1);
    for (Step step : steps) {
      double t = (step.from + step.to) / 2;
      assertThat(step.slopeError(1)).isLessThan(1e-4 * Math.exp(t));
      assertThat(step.slopeAt(t, 1)).isCloseTo(Math.exp(t), within(step.slopeError(1) + 1e-12));
    }
  }

  @Test
  void aStiffProblemWithAKnownSolutionTakesFewSteps() {
    // Prothero and Robinson's y' = -L (y - sin t) + cos t, with t as a component.
    for (double stiffness : new double[] {1e3, 1e6, 1e9}) {
      Plain equations =
          new Plain(
              2,
              1e-7,
              y -> new double[] {-stiffness * (y[0] - Math.sin(y[1])) + Math.cos(y[1]), 1});
      List<Step> steps = march(equations, 3, 1, 0);
      assertThat(steps.get(steps.size() - 1).end[0]).isCloseTo(Math.sin(3), within(1e-7));
      assertThat(steps.get(steps.size() - 1).stiff).isTrue();
      assertThat(steps).hasSizeLessThan(400);
    }
  }

  @Test
  void robertsonsKineticsKeepTheirMassAndMatchThePublishedValues() {
    Plain equations =
        new Plain(
            3,
            1e-8,
            y -> {
              double first = 0.04 * y[0] - 1e4 * y[1] * y[2];
              double second = 3e7 * y[1] * y[1];
              return new double[] {-first, first - second, second};
            });
    List<Step> steps = march(equations, 40, 1, 0, 0);
    double[] end = steps.get(steps.size() - 1).end;
    assertThat(end[0]).isCloseTo(0.7158271, within(2e-7));
    assertThat(end[0] + end[1] + end[2]).isCloseTo(1, within(1e-10));
  }

  @Test
  void aRoughRootIsWithinOnePerCent() {
    Random random = new Random(1);
    for (int k = 0; k < 10_000; k++) {
      double x = Math.exp(30 * random.nextGaussian());
      int n = random.nextInt(2, 11);
      assertThat(Multistep.roughRoot(x, n)).isCloseTo(Math.pow(x, 1.0 / n), withinPercentage(1));
    }
  }
}
