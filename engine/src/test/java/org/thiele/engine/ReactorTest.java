package org.thiele.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thiele.engine.Beds.SPHERE;
import static org.thiele.engine.Beds.TOTAL_CONCENTRATION;
import static org.thiele.engine.Beds.assertClose;
import static org.thiele.engine.Beds.bed;
import static org.thiele.engine.Beds.problem;
import static org.thiele.engine.Beds.reaction;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.RombergIntegrator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Film;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.RateLawException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;

class ReactorTest {
  private static final Bed FIRST_ORDER = bed(reaction("A -> B", "4*A").withEnthalpy(-3e4));

  /** The volume in which A falls by a factor of e; the modulus is 4. */
  private static final double DECAY =
      1 / (TOTAL_CONCENTRATION * 0.6 * 4 * (3 * (4 / Math.tanh(4) - 1) / 16));

  private static Solution attempt(Problem problem) {
    return Reactor.attempt(problem, Method.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
  void theErrorFollowsTheTolerance(double tolerance) {
    for (double conversion : new double[] {0.01, 0.9, 0.999999}) {
      Solution sized =
          Reactor.solve(
              problem(FIRST_ORDER).withTargets(Target.conversion("A", conversion)),
              Method.DEFAULT.withTolerance(tolerance));
      assertClose(sized.volume(), -DECAY * Math.log1p(-conversion), tolerance);
    }
  }

  @Test
  void theTotalFlowChanges() {
    Solution sized =
        Reactor.solve(
            problem(bed(reaction("A -> 3 B", "4*A")).withModel(PelletModel.IDEAL))
                .withTargets(Target.conversion("A", 0.8)));
    assertClose(
        sized.volume(), (1.2 * Math.log(5) - 0.2 * 0.8) / (TOTAL_CONCENTRATION * 0.6 * 4), 1e-6);
  }

  @Test
  void anAdiabaticBedRisesInStepWithConversion() {
    Solution run =
        Reactor.solve(
            problem(FIRST_ORDER.withHeatExchange(HeatExchange.ADIABATIC).withVolume(DECAY)));
    assertClose(run.outlet().temperature() - 500, 100 * run.conversion("A"), 1e-9);
    assertThat(run.hotSpot().volume()).isEqualTo(DECAY);
  }

  @Test
  void theHotSpotOfAWallCooledLiquidIsExact() {
    // N = 0.1 exp(-aV), and T - 500 = 100 a (exp(-aV) - exp(-bV))/(b - a).
    double a = 0.6 * 4 / 3e-5;
    double b = 2 / 0.01 * 3e4 / 30;
    Bed cooled =
        FIRST_ORDER
            .withModel(PelletModel.IDEAL)
            .withTubes(1, 0.01)
            .withHeatExchange(HeatExchange.wall(500).withCoefficient(3e4))
            .withVolume(1e-4);
    Fluid liquid = Fluid.liquid(List.of(), 1000).withSpecificHeat(1000);
    HotSpot peak =
        Reactor.solve(
                Problem.of(Feed.of(500, Map.of("A", 0.1)).withVolumetricFlow(3e-5), 1e5, cooled)
                    .withFluid(liquid))
            .hotSpot();
    double place = Math.log(b / a) / (b - a);
    assertClose(peak.volume(), place, 1e-5);
    assertClose(
        peak.temperature(),
        500 + 100 * a * (Math.exp(-a * place) - Math.exp(-b * place)) / (b - a),
        1e-7);
  }

  @Test
  void theSquareOfThePressureFallsLinearlyUntilItIsUsedUp() {
    double section = Math.PI * 0.05 * 0.05;
    double gradient =
        0.6
            / TOTAL_CONCENTRATION
            / section
            / (4e-3 * 0.064)
            * (150 * 0.6 * 2.5e-5 / 4e-3 + 1.75 * 0.03 / section);
    double end = 1e5 / (2 * gradient) * section;
    Bed packed = FIRST_ORDER.withTubes(1, 0.05).withErgunPressureDrop();
    assertClose(
        Reactor.solve(problem(packed.withVolume(0.75 * end))).outlet().pressure(), 5e4, 1e-6);
    Solution exhausted = attempt(problem(packed.withVolume(2 * end)));
    assertThat(exhausted.status()).isEqualTo(Status.PRESSURE_EXHAUSTED);
    assertClose(exhausted.volume(), end, 2e-6);
  }

  @Test
  void aTargetBeyondReachSaysWhy() {
    Target most = Target.conversion("A", 0.9);
    assertThat(attempt(problem(bed(reaction("A <=> B", "4*(A - B/3)"))).withTargets(most)).reason())
        .contains("equilibrium", "75.00 %");
    assertThat(
            attempt(problem(bed(reaction("A + 18 inert -> B", "A*inert"))).withTargets(most))
                .reason())
        .contains("inert is spent", "50.00 %");
    assertThat(
            attempt(
                    problem(
                            bed(reaction("A -> B", "4*exp(40-20000/T)*A").withEnthalpy(2e5))
                                .withHeatExchange(HeatExchange.ADIABATIC))
                        .withTargets(most))
                .reason())
        .contains("quenched");
    assertThat(attempt(problem(bed(reaction("A + B -> C", "A*B"))).withTargets(most)).reason())
        .contains("B is spent");
    assertThatThrownBy(
            () -> Reactor.solve(problem(FIRST_ORDER.withVolume(DECAY)).withTargets(most)))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("63.21 %");
  }

  @Test
  void aSlowStepBehindAFastEquilibriumIsNotTakenForTheEnd() {
    Bed drained =
        bed(reaction("A <=> B", "1e3*(A - B)"), reaction("B -> C", "1e-5*B"))
            .withModel(PelletModel.IDEAL);
    assertClose(
        Reactor.solve(problem(drained).withTargets(Target.conversion("A", 0.9))).volume(),
        Math.log(5) / (TOTAL_CONCENTRATION * 0.6 * 0.5e-5),
        1e-5);
  }

  @Test
  void aBedIsSizedToAFlowAFractionAYieldOrAnApproach() {
    for (Target half :
        List.of(
            new Target(Target.Kind.FLOW, "A", 0.05),
            new Target(Target.Kind.FLOW, "B", 0.05),
            new Target(Target.Kind.MOLE_FRACTION, "A", 0.05),
            new Target(Target.Kind.YIELD, "B", 0.5))) {
      assertClose(
          Reactor.solve(problem(FIRST_ORDER).withTargets(half)).volume(),
          DECAY * Math.log(2),
          1e-6);
    }
    Solution near =
        Reactor.solve(
            problem(bed(reaction("A <=> B", "4*(A - B/3)")))
                .withTargets(new Target(Target.Kind.APPROACH_TO_EQUILIBRIUM, "A", 0.8)));
    assertClose(near.conversion("A"), 0.6, 1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "COLLOCATION,3",
    "COLLOCATION,3*A^0.5",
    "COLLOCATION,3*A",
    "IDEAL,3",
    "IDEAL,3*A^0.5",
    "RATIONAL,3",
    "RATIONAL,3*A"
  })
  void anOversizedBedTakesHundredsOfStepsAndNeverLosesConversion(PelletModel model, String law) {
    double last = 0;
    for (double volume = 0.01; volume < 1e6; volume *= 10) {
      Solution run =
          Reactor.solve(problem(bed(reaction("A -> B", law)).withModel(model).withVolume(volume)));
      assertThat(run.conversion("A")).isBetween(last - 1e-10, 1.0);
      assertThat(run.work().steps()).isLessThan(400);
      last = run.conversion("A");
    }
    assertClose(last, 1, 1e-10);
  }

  @Test
  void aRunawayTakesHundredsOfSteps() {
    Bed tube =
        bed(reaction("A -> B", "exp(30-15000/T)*A").withEnthalpy(-2e5))
            .withModel(PelletModel.IDEAL)
            .withTubes(1, 0.05)
            .withHeatExchange(HeatExchange.wall(500).withCoefficient(20));
    Solution run = Reactor.solve(problem(tube.withVolume(10)));
    assertThat(run.hotSpot().temperature()).isBetween(1100.0, 1166.7);
    assertClose(run.duty(), -2e4, 1e-6);
    assertThat(run.work().steps()).isLessThan(600);
    assertThat(run.work().implicitSteps()).isPositive();
  }

  @Test
  void pelletsStayOnTheirBranchAndJumpAtItsEnd() {
    // A non-porous pellet with c - c_s = 400 c_s/(1 + 20 c_s)^2 has two states over a range of c.
    DoubleUnaryOperator bulk = surface -> surface + 400 * surface / Math.pow(1 + 20 * surface, 2);
    UnivariateFunction slope =
        surface -> 1 + 400 * (1 - 20 * surface) / Math.pow(1 + 20 * surface, 3);
    BrentSolver roots = new BrentSolver(1e-14);
    double volumeToTheFold =
        new RombergIntegrator(1e-11, 0, 3, 30)
            .integrate(
                1 << 24,
                surface ->
                    slope.value(surface)
                        / (0.6 * TOTAL_CONCENTRATION * (bulk.applyAsDouble(surface) - surface)),
                roots.solve(200, slope, 0.2, 2),
                roots.solve(
                    200,
                    surface -> bulk.applyAsDouble(surface) - 0.1 * TOTAL_CONCENTRATION,
                    1,
                    30));
    Bed plates =
        Bed.of(
                Kinetics.of(Beds.SPECIES, reaction("A -> B", "400*A/(1+20*A)^2")),
                Pellet.of(Shape.slab(1)).nonPorous(),
                0.4)
            .withFilm(Film.NONE.withMassTransfer(1));
    Target most = Target.conversion("A", 0.9);
    Solution cold = Reactor.solve(problem(plates).withTargets(most));
    assertThat(cold.jumps()).hasSize(1);
    // The rate has a root's corner at the fold, where a step errs by more than its estimate.
    assertClose(cold.jumps().get(0), volumeToTheFold, 20 * Method.DEFAULT_TOLERANCE);
    Solution fine =
        Reactor.solve(problem(plates).withTargets(most), Method.DEFAULT.withTolerance(1e-8));
    assertClose(fine.jumps().get(0), volumeToTheFold, 20 * 1e-8);
    Solution ignited = Reactor.solve(problem(plates.startingIgnited()).withTargets(most));
    assertThat(ignited.jumps()).isEmpty();
    assertThat(ignited.volume()).isLessThan(cold.volume());
  }

  @Test
  void resultsDoNotDependOnTheOrderOfSpeciesOrReactions() {
    Reaction first = reaction("A -> B", "4*A/(1+B)");
    Reaction second = reaction("A + B -> C", "A*B");
    Solution one = Reactor.solve(problem(bed(first, second).withVolume(0.05)));
    Solution other =
        Reactor.solve(
            problem(
                Bed.of(Kinetics.of(List.of("inert", "C", "B", "A"), second, first), SPHERE, 0.4)
                    .withVolume(0.05)));
    Beds.SPECIES.forEach(
        name -> assertClose(other.outlet().flow(name), one.outlet().flow(name), 1e-7));
  }

  @Test
  void aNegativeOneWayRateIsAnError() {
    Bed heated =
        bed(reaction("A -> B", "4*(A - B*exp(20-10000/T))").withEnthalpy(0))
            .withModel(PelletModel.IDEAL)
            .withTubes(1, 0.05)
            .withHeatExchange(HeatExchange.wall(600).withCoefficient(2));
    assertThatThrownBy(() -> Reactor.solve(problem(heated.withVolume(1))))
        .isInstanceOf(RateLawException.class)
        .hasMessageContaining("<=>");
  }

  @Test
  void aRateThatDividesByAnAbsentProductGetsAReportedTrace() {
    Solution run =
        Reactor.solve(
            problem(bed(reaction("A -> B", "A/B")).withModel(PelletModel.IDEAL))
                .withTargets(Target.conversion("A", 0.5)));
    assertClose(run.volume(), 0.1 * (Math.log(2) - 0.5) / 0.6, 1e-6);
    assertThat(run.warnings())
        .singleElement()
        .extracting(Warning::text)
        .asString()
        .contains("trace", "B");
  }

  @Test
  void bedsInSeriesDilutionAndAQuenchAddUp() {
    Bed diluted =
        FIRST_ORDER
            .withDilution(0.5)
            .withVolume(2 * DECAY)
            .withQuench(Feed.of(300, Map.of("inert", 1.0)))
            .withInletTemperature(500);
    Solution run = Reactor.solve(problem(FIRST_ORDER.withVolume(DECAY), diluted));
    assertClose(run.outlet().flow("A"), 0.1 * Math.exp(-1.5), 1e-6);
    assertClose(run.beds().get(1).exchangerDuty(), 60 * 100, 1e-9);
    assertClose(run.catalystMass(), 2 * DECAY * 900, 1e-12);
  }

  @Test
  void aReactionInTheFluidRunsInVoidsAndPores() {
    Bed thermal =
        bed(reaction("A -> B", "0.01*A").per(RateBasis.FLUID_VOLUME))
            .withPellet(SPHERE.withPorosity(0.5).withDiffusivity(1))
            .withVolume(1);
    assertClose(
        Reactor.solve(problem(thermal)).outlet().flow("A"),
        0.1 * Math.exp(-0.01 * 0.7 * TOTAL_CONCENTRATION),
        1e-6);
  }

  @Test
  void coolantsFollowTheTheoryOfHeatExchangers() {
    Bed idle =
        bed(reaction("A -> B", "0").withEnthalpy(0))
            .withModel(PelletModel.IDEAL)
            .withTubes(7, 0.02)
            .withVolume(0.01);
    // Two transfer units, and a ratio of capacities of one half.
    Solution with =
        Reactor.solve(
            problem(idle.withHeatExchange(HeatExchange.coCurrent(400, 60).withCoefficient(60))));
    assertClose(500 - with.outlet().temperature(), 100 * (1 - Math.exp(-3)) / 1.5, 1e-6);
    Solution against =
        Reactor.solve(
            problem(
                idle.withHeatExchange(HeatExchange.counterCurrent(400, 60).withCoefficient(60))));
    assertClose(
        500 - against.outlet().temperature(),
        100 * (1 - Math.exp(-1)) / (1 - 0.5 * Math.exp(-1)),
        1e-6);
    assertClose(
        60 * (against.beds().get(0).coolantOutletTemperature() - 400), -against.duty(), 1e-6);
  }
}
