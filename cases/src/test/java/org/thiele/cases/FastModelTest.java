package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.PelletModel;

/**
 * The rational model against collocation in whole beds. With -Dpoints=1000 it prints the table of
 * docs/pellet-models.md. The model's constants were chosen on other seeds.
 */
class FastModelTest {
  private static final int POINTS = Integer.getInteger("points", 12);

  /**
   * The largest relative error in the size, the hot spot's rise, or a major reactant's conversion.
   */
  private static double errorOf(Solution fast, Solution full) {
    Problem problem = full.problem();
    double peak = full.hotSpot().temperature();
    double error =
        Math.max(
            Math.abs(fast.volume() / full.volume() - 1),
            Math.abs(fast.hotSpot().temperature() - peak)
                / Math.max(peak / 20, peak - problem.feed().temperature()));
    double most =
        problem.species().stream()
            .mapToDouble(name -> Math.abs(full.outlet().flow(name) - full.fed(name)))
            .max()
            .orElseThrow();
    for (String name : problem.species()) {
      boolean major =
          full.fed(name) - full.outlet().flow(name) > 0.1 * most
              || problem.keyReactant().equals(Optional.of(name));
      error =
          major
              ? Math.max(error, Math.abs(fast.conversion(name) / full.conversion(name) - 1))
              : error;
    }
    return error;
  }

  private static Solution run(CaseFile file, PelletModel model) {
    return Reactor.attempt(file.load().problem().withModel(model), Method.DEFAULT);
  }

  private static boolean warns(Solution solution) {
    return solution.warnings().stream()
        .anyMatch(warning -> warning.kind() == Warning.Kind.MODEL_ERROR);
  }

  static List<String> plants() {
    return OperatingPoints.PLANTS;
  }

  @ParameterizedTest
  @MethodSource("plants")
  void itIsWithinOnePercentAtNinePointsInTenAndNeverSilentlyThreeOff(String plant) {
    Random random = new Random(20261220);
    List<Double> errors = new ArrayList<>();
    List<Double> shown = new ArrayList<>(List.of(1.0));
    Work work = Work.NONE;
    int warned = 0;
    double worstUnwarned = 0;
    for (int k = 0; k < POINTS; k++) {
      CaseFile file = OperatingPoints.draw(plant, random);
      Solution full = run(file, PelletModel.COLLOCATION);
      Solution fast = run(file, PelletModel.RATIONAL);
      assertThat(fast.status())
          .as("point %d", k)
          .isEqualTo(full.status())
          .isNotEqualTo(Status.FAILED);
      double error = errorOf(fast, full);
      errors.add(error);
      work = work.plus(fast.work());
      warned += warns(fast) ? 1 : 0;
      worstUnwarned = warns(fast) ? worstUnwarned : Math.max(worstUnwarned, error);
      if (error > 0.002) {
        shown.add(fast.modelError().orElseThrow() / error);
      }
    }
    Collections.sort(errors);
    Collections.sort(shown);
    System.out.printf(
        "Survey %-20s nine in ten %.2f %%, worst unwarned %.2f %%, worst %.1f %%, %d warned, %.2f %% handed over, estimate %.2f to %.1f times%n",
        plant,
        100 * errors.get(POINTS * 9 / 10),
        100 * worstUnwarned,
        100 * errors.get(POINTS - 1),
        warned,
        100.0 * work.fallbacks() / work.pelletSolves(),
        shown.get(shown.size() / 20),
        shown.get(shown.size() * 19 / 20));
    assertThat(errors.get(POINTS * 9 / 10)).isLessThan(0.01);
    assertThat(worstUnwarned).isLessThan(0.03);
    assertThat(work.fallbacks()).isLessThan(work.pelletSolves() / 20);
  }

  @ParameterizedTest
  @CsvSource({
    "reformer-pellets,CH4,0.735482824",
    "methanol-pellets,CO2,0.178977047",
    "partial-oxidation,A,0.839418995",
    "series,A,0.816509002"
  })
  void bothModelsGiveTheConversionOfAnIndependentSolver(
      String plant, String species, double conversion) {
    assertThat(run(Examples.open(plant), PelletModel.COLLOCATION).conversion(species))
        .isCloseTo(conversion, withinPercentage(0.002));
    Solution fast = run(Examples.open(plant), PelletModel.RATIONAL);
    assertThat(fast.conversion(species)).isCloseTo(conversion, withinPercentage(0.3));
    assertThat(fast.warnings()).allMatch(warning -> warning.kind() == Warning.Kind.NOT_IDEAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"second-order", "catalytic-converter", "methanol-pellets", "partial-oxidation"})
  void theEstimateIsOfTheSizeOfTheError(String plant) {
    Solution full = run(Examples.open(plant), PelletModel.COLLOCATION);
    Solution fast = run(Examples.open(plant), PelletModel.RATIONAL);
    assertThat(fast.modelError().orElseThrow() / errorOf(fast, full)).isBetween(0.5, 10.0);
    assertThat(full.modelError()).isEmpty();
  }

  @Test
  void aBedOnTheEdgeOfLightingOffSaysWhatCouldDiffer() {
    CaseFile converter =
        Examples.open("catalytic-converter").with("target", "").with("bed.volume", "1 L");
    double cold = 480;
    double hot = 560;
    Solution fast = null;
    while (hot - cold > 0.2) {
      double middle = (cold + hot) / 2;
      fast = run(converter.with("feed.temperature", middle + " K"), PelletModel.RATIONAL);
      cold = fast.conversion("CO") < 0.5 ? middle : cold;
      hot = fast.conversion("CO") < 0.5 ? hot : middle;
    }
    assertThat(fast.warnings())
        .anyMatch(
            warning ->
                warning.kind() == Warning.Kind.MODEL_ERROR && warning.text().contains("ignition"));
  }

  @Test
  void itFollowsAnIgnitionThatTheClosedFormsMiss() {
    CaseFile file = Examples.open("catalytic-converter");
    for (String change :
        List.of(
            "target=",
            "bed.volume=1 L",
            "bed.pressure-drop=none",
            "pellet.radius=1.811 mm",
            "pellet.conductivity=0.1 W/(m*K)",
            "film.heat-transfer=128.5 W/(m^2*K)",
            "film.mass-transfer.O2=0.09955 m/s",
            "film.mass-transfer.default=0.09634 m/s",
            "feed.temperature=549.44 K",
            "feed.pressure=203.7 kPa",
            "feed.velocity=25.68 cm/s",
            "feed.composition.CO=2.9985 %",
            "feed.composition.O2=1.591 %",
            "feed.composition.C3H6=0.0178 %")) {
      file = file.with(change.split("=", -1)[0], change.split("=", -1)[1]);
    }
    assertThat(run(file, PelletModel.RATIONAL).conversion("CO"))
        .isCloseTo(0.9903, withinPercentage(0.5));
  }
}
