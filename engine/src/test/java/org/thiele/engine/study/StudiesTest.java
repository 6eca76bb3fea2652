package org.thiele.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.thiele.engine.Beds.SPHERE;
import static org.thiele.engine.Beds.TOTAL_CONCENTRATION;
import static org.thiele.engine.Beds.assertClose;
import static org.thiele.engine.Beds.bed;
import static org.thiele.engine.Beds.problem;
import static org.thiele.engine.Beds.reaction;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Shape;

class StudiesTest {
  /** With this volume, a first-order constant of 1/s takes A down by a factor of e. */
  private static final double UNIT = 1 / (0.6 * TOTAL_CONCENTRATION);

  private static final Bed SERIES =
      bed(reaction("A -> B", "4*A"), reaction("B -> C", "B")).withModel(PelletModel.IDEAL);
  private static final List<Variable> VOLUME =
      List.of(new Variable("volume", 0.01 * UNIT, 3 * UNIT));

  private static double intermediate(Solution run) {
    return run.outlet().flow("B");
  }

  private static Problem firstOrder(double constant, double volume) {
    return problem(
        bed(Reaction.of("A -> B", s -> constant * s.concentration("A")))
            .withModel(PelletModel.IDEAL)
            .withVolume(volume * UNIT));
  }

  @Test
  void aSweepGivesTheSameResultsInOrderOnAnyNumberOfThreads() {
    Function<Integer, List<Double>> sweep =
        threads -> {
          List<Double> volumes = new ArrayList<>();
          Sweep.run(
              0,
              300,
              threads,
              k ->
                  Reactor.solve(
                          problem(SERIES.withModel(PelletModel.COLLOCATION))
                              .withTargets(Target.conversion("A", 0.1 + (double) k / 400)))
                      .volume(),
              volumes::add);
          return volumes;
        };
    assertThat(sweep.apply(5)).hasSize(300).isSorted().isEqualTo(sweep.apply(1));
  }

  @Test
  void aSweepMarksAFailedOrSlowPointAndGoesOn() {
    Problem good = firstOrder(1, 1);
    assertThat(
            Sweep.of(
                List.of(problem(SERIES), good.withTargets(Target.conversion("A", 0.9)), good),
                Method.DEFAULT))
        .extracting(Outcome::status)
        .containsExactly(Status.FAILED, Status.TARGET_NOT_REACHED, Status.OK);
    assertThat(Outcome.of(() -> good, Method.DEFAULT.withTimeLimit(Duration.ofNanos(-1))).reason())
        .contains("time limit");
  }

  @Test
  void theBestBedForAnIntermediateIsExact() {
    Optimum best =
        Optimization.maximize(
            x -> problem(SERIES.withVolume(x[0])),
            VOLUME,
            StudiesTest::intermediate,
            List.of(),
            Method.DEFAULT);
    assertClose(best.values().get(0), UNIT * Math.log(4) / 3, 1e-4);
    assertThat(best.binding()).isEmpty();
  }

  @Test
  void aSearchSaysWhatBindsAndWhenNothingIsFeasible() {
    DoubleFunction<Optimum> limited =
        most ->
            Optimization.maximize(
                x -> problem(SERIES.withVolume(x[0])),
                VOLUME,
                StudiesTest::intermediate,
                List.of(Constraint.atMost("limit", run -> run.conversion("A"), most)),
                Method.DEFAULT);
    assertThat(limited.apply(0.5).binding()).containsExactly("limit");
    assertClose(limited.apply(0.5).values().get(0), UNIT * Math.log(2) / 4, 1e-5);
    assertThat(limited.apply(0.001).feasible()).isFalse();
  }

  @Test
  void aSearchSolvesAheadOnOtherCoresAndTakesTheSameCourse() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    List<Integer> runs = new ArrayList<>();
    List<List<Optimum.Trial>> courses = new ArrayList<>();
    // Only runs that take a while are worth solving ahead.
    for (long nanos : new long[] {0, 1_000_000}) {
      AtomicInteger count = new AtomicInteger();
      Set<Thread> threads = ConcurrentHashMap.newKeySet();
      Optimum best =
          Optimization.minimize(
              x -> {
                count.incrementAndGet();
                threads.add(Thread.currentThread());
                LockSupport.parkNanos(nanos);
                return firstOrder(x[0], x[1]);
              },
              List.of(new Variable("k", 0.5, 10), new Variable("V", 0.2, 5)),
              run ->
                  Math.pow(run.conversion("A") - 0.8, 2) + Math.pow(run.volume() / UNIT - 1, 2) + 1,
              List.of(),
              Method.DEFAULT);
      courses.add(best.trials());
      runs.add(count.get());
      assertThat(nanos == 0 || threads.size() > 2).isTrue();
    }
    assertThat(courses.get(1)).isEqualTo(courses.get(0));
    assertThat(runs.get(1)).isGreaterThan(courses.get(1).size());
  }

  @Test
  void twoVariablesMeetACurvedConstraint() {
    // The least of k + 4 V with k V >= 2 lies at k = 4 V.
    Optimum best =
        Optimization.minimize(
            x -> firstOrder(x[0], x[1]),
            List.of(new Variable("k", 0.5, 10), new Variable("V", 0.2, 5)),
            run ->
                -Math.log1p(-run.conversion("A")) * UNIT / run.volume() + 4 * run.volume() / UNIT,
            List.of(Constraint.atLeast("enough", run -> run.conversion("A"), 1 - Math.exp(-2))),
            Method.DEFAULT);
    assertThat(best.feasible() && best.converged()).isTrue();
    assertClose(best.values().get(0), Math.sqrt(8), 1e-3);
    assertThat(best.binding()).containsExactly("enough");
  }

  @Test
  void theInverseFindsEveryValueThatMeetsATarget() {
    assertClose(
        Inverse.meetingTargets(
                k -> firstOrder(k, 1).withTargets(Target.conversion("A", 0.9)),
                new Variable("k", 0.1, 50),
                Method.DEFAULT)
            .value(),
        Math.log(10),
        1e-6);
    assertThat(
            Inverse.find(
                    volume -> problem(SERIES.withVolume(volume)),
                    VOLUME.get(0),
                    StudiesTest::intermediate,
                    0.04,
                    Method.DEFAULT)
                .values())
        .hasSize(2);
    assertThat(
            Inverse.find(
                    volume -> problem(SERIES.withVolume(volume)),
                    VOLUME.get(0),
                    StudiesTest::intermediate,
                    0.09,
                    Method.DEFAULT)
                .values())
        .isEmpty();
  }

  private static Experiment measuring(Function<double[], Problem> problem, double conversion) {
    return new Experiment(
        problem,
        List.of(
            new Experiment.Measurement("conversion", run -> run.conversion("A"), conversion, 1)));
  }

  @Test
  void aFitSeesThroughDiffusionFromAPoorStart() {
    List<Experiment> runs = new ArrayList<>();
    for (double temperature : new double[] {480, 500, 520}) {
      for (double radius : new double[] {1e-4, 4e-3}) {
        Function<double[], Problem> run =
            p ->
                problem(
                        bed(Reaction.of(
                                "A -> B",
                                s ->
                                    p[0]
                                        * Math.exp(-p[1] / (8.314 * s.temperature()))
                                        * s.concentration("A")))
                            .withPellet(SPHERE.withShape(Shape.sphere(radius)))
                            .withVolume(0.3 * UNIT))
                    .withFeed(Feed.of(temperature, Map.of("A", 0.1, "inert", 0.9)), 1e5);
        runs.add(
            measuring(
                run,
                Reactor.solve(
                        run.apply(new double[] {1e15, 1.4e5}), Method.DEFAULT.withTolerance(1e-9))
                    .conversion("A")));
      }
    }
    FitResult fit = Fit.of(List.of("A", "E"), new double[] {1e10, 1.1e5}, runs, Method.DEFAULT);
    assertThat(fit.converged()).isTrue();
    assertClose(fit.estimates().get(0).value(), 1e15, 1e-4);
    assertClose(fit.estimates().get(1).value(), 1.4e5, 1e-5);
  }

  @Test
  void theStandardErrorOfRepeatsIsThatOfTheirMean() {
    FitResult fit =
        Fit.of(
            List.of("k"),
            new double[] {2},
            DoubleStream.of(0.49, 0.5, 0.51)
                .mapToObj(x -> measuring(p -> firstOrder(p[0], 1), x))
                .toList(),
            Method.DEFAULT);
    assertClose(fit.estimates().get(0).value(), Math.log(2), 1e-6);
    assertClose(fit.estimates().get(0).standardError(), 0.01 / Math.sqrt(3) / 0.5, 1e-4);
  }

  @Test
  void aFitWarnsOfParametersThatTheDataCannotTellApart() {
    FitResult fit =
        Fit.of(
            List.of("a", "b", "idle"),
            new double[] {1, 2, 3},
            DoubleStream.of(1, 2, 3, 4)
                .mapToObj(v -> measuring(p -> firstOrder(p[0] * p[1], v), 0.2 * v))
                .toList(),
            Method.DEFAULT);
    assertThat(fit.warnings())
        .anyMatch(text -> text.contains("cannot tell apart a and b"))
        .anyMatch(text -> text.contains("do not depend on idle"));
    assertThat(fit.estimates()).allMatch(estimate -> Double.isNaN(estimate.standardError()));
  }
}
