package org.thiele.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thiele.engine.Beds.TOTAL_CONCENTRATION;
import static org.thiele.engine.Beds.assertClose;
import static org.thiele.engine.Beds.bed;
import static org.thiele.engine.Beds.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.kinetics.Reaction;

class InterruptedStudiesTest {
  private static final Variable CONSTANT = new Variable("k", 1, 4);

  private final Thread caller = Thread.currentThread();
  private final AtomicInteger runs = new AtomicInteger();

  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  /** Its conversion is 1 - exp(-constant). */
  private static Problem firstOrder(double constant) {
    return problem(
        bed(Reaction.of("A -> B", s -> constant * s.concentration("A")))
            .withModel(PelletModel.IDEAL)
            .withVolume(1 / (0.6 * TOTAL_CONCENTRATION)));
  }

  private Problem interruptingRun(int run, double constant) {
    if (runs.incrementAndGet() == run) {
      caller.interrupt();
    }
    return firstOrder(constant);
  }

  private static double conversion(Solution run) {
    return run.conversion("A");
  }

  private Optimum maximize(int interruptedRun) {
    return Optimization.maximize(
        values -> interruptingRun(interruptedRun, values[0]),
        List.of(CONSTANT),
        InterruptedStudiesTest::conversion,
        List.of(),
        Method.DEFAULT);
  }

  @Test
  void anOptimizationKeepsItsBestPointSoFar() {
    // The 25 runs of the scan go side by side, and those after it one at a time.
    Optimum optimum = maximize(30);
    assertThat(optimum.stopped()).isTrue();
    assertThat(optimum.converged()).isFalse();
    assertThat(optimum.trials()).hasSize(29).allMatch(Optimum.Trial::feasible);
    assertClose(optimum.values().get(0), 4, 1e-12);
    assertThat(runs).hasValue(30);
    assertThat(caller.isInterrupted()).isTrue();
  }

  @Test
  void aSearchWithNoFinishedRunHasNoResult() {
    // A run on another core could finish before the caller hears, so each is cut short itself.
    Function<double[], Problem> cutShort =
        values -> {
          caller.interrupt();
          Thread.currentThread().interrupt();
          return firstOrder(values[0]);
        };
    assertThatThrownBy(
            () ->
                Optimization.maximize(
                    cutShort,
                    List.of(CONSTANT),
                    InterruptedStudiesTest::conversion,
                    List.of(),
                    Method.DEFAULT))
        .isInstanceOf(ConvergenceException.class);
  }

  @Test
  void anInverseKeepsItsNearestRunAndClaimsNoRoot() {
    Inverse found =
        Inverse.find(
            constant -> interruptingRun(35, constant),
            CONSTANT,
            InterruptedStudiesTest::conversion,
            0.9,
            Method.DEFAULT);
    assertThat(found.stopped()).isTrue();
    assertThat(found.values()).isEmpty();
    assertClose(found.value(), Math.log(10), 1e-3);
    assertThat(found.outcome().status()).isEqualTo(Status.OK);
    assertThat(runs).hasValue(35);
  }

  @Test
  void aFitKeepsItsBestValuesWithoutStandardErrors() {
    double measured = 1 - Math.exp(-2);
    Experiment experiment =
        new Experiment(
            values -> interruptingRun(8, values[0]),
            List.of(
                new Experiment.Measurement("X", InterruptedStudiesTest::conversion, measured, 1)));
    FitResult fit = Fit.of(List.of("k"), new double[] {1}, List.of(experiment), Method.DEFAULT);
    FitResult.Estimate estimate = fit.estimates().get(0);
    assertThat(fit.converged()).isFalse();
    assertThat(estimate.value()).isStrictlyBetween(1.2, 2.0);
    assertThat(estimate.standardError()).isNaN();
    assertClose(fit.residuals().get(0).predicted(), 1 - Math.exp(-estimate.value()), 1e-7);
    assertThat(runs).hasValue(8);
  }

  @Test
  void aSweepStopsItsHelpersAndDeliversNoPointThatWasCutShort() {
    List<Long> delivered = new ArrayList<>();
    Sweep.run(
        0,
        1000,
        4,
        k -> {
          if (k < 1) {
            return k;
          }
          if (runs.incrementAndGet() == 4) {
            caller.interrupt();
          }
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
          return -1L;
        },
        delivered::add);
    assertThat(delivered).containsExactly(0L);
    assertThat(caller.isInterrupted()).isTrue();
  }

  @Test
  void aModelThatIsStoppedDoesNotSpoilTheOthers() {
    List<ModelComparison> models =
        ModelComparison.of(
            firstOrder(2),
            Method.DEFAULT,
            (model, turn) -> {
              if (model == PelletModel.RATIONAL) {
                caller.interrupt();
              }
              turn.run();
              Thread.interrupted();
            });
    assertThat(models).hasSize(PelletModel.values().length);
    assertThat(models.get(1).solution().status()).isEqualTo(Status.FAILED);
    assertThat(models.get(1).flowError()).isNaN();
    assertThat(models)
        .filteredOn(one -> one.model() == PelletModel.FIRST_ORDER)
        .singleElement()
        .satisfies(one -> assertThat(one.flowError()).isLessThan(1e-5));
  }

  @Test
  void anInterruptedComparisonEndsWithTheModelThatWasRunning() {
    Method interrupting = Method.DEFAULT.withProgress(volume -> caller.interrupt());
    assertThat(ModelComparison.of(firstOrder(2), interrupting)).hasSize(1);
  }
}
