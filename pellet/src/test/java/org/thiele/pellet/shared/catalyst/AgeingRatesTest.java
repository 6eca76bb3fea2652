package org.thiele.pellet.shared.catalyst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Formulas;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Activity;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.rates.Traces;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSetup;
import org.thiele.pellet.solver.PelletSolverFactory;

class AgeingRatesTest {
  private static final List<String> SPECIES = List.of("A", "B");
  private static final Formulas NAMES = Formulas.SI.ageing("a").ageing("coke");
  private static final double TOLERANCE = 1e-6;

  /** D/R^2 is 1/s, so that a first-order rate constant is the square of the modulus. */
  private static final Pellet SPHERE = Pellet.of(Shape.sphere(1e-3)).withDiffusivity(1e-6);

  /** One pellet in a fluid with 1 mol/m3 of A at 500 K. */
  private static final class Place {
    final AgeingRates rates;
    final Surroundings around;
    final PelletMemory memory;
    final double[] mean;
    final double[] changes;
    private final Diffusivities diffusivities;

    Place(PelletSolverFactory model, Kinetics kinetics, Pellet pellet) {
      PelletSetup setup =
          new PelletSetup(kinetics, pellet, OptionalDouble.empty(), TOLERANCE, false);
      rates = new AgeingRates(model, setup);
      memory = rates.newMemory();
      around = Catalyst.of(setup).newSurroundings();
      diffusivities = Catalyst.of(setup).newDiffusivities();
      around.state[0] = 1;
      around.state[around.heat] = 500;
      around.pressure = 1e5;
      Arrays.fill(around.reference, 1);
      mean = new double[kinetics.reactions().size()];
      changes = new double[kinetics.ageing().size()];
    }

    Place solve() {
      diffusivities.fill(around);
      rates.solve(around, memory, mean, changes);
      return this;
    }
  }

  private static Kinetics kinetics(String rate, String law) {
    return kinetics(NAMES.parse(rate), NAMES.parse(law));
  }

  private static Kinetics kinetics(StateFunction rate, StateFunction law) {
    return Kinetics.of(SPECIES, Reaction.of("A -> B", rate).withEnthalpy(-1e5))
        .withAgeing(new AgeingLaw("a", 1, law));
  }

  private static double eta(double modulus) {
    return 3 / modulus * (1 / Math.tanh(modulus) - 1 / modulus);
  }

  /** The ladder of the rational model aims at 0.4 %, and may be three times as far off. */
  private static Percentage accuracyOf(PelletModel model) {
    return withinPercentage(model == PelletModel.COLLOCATION ? 100 * 3 * TOLERANCE : 1.2);
  }

  @ParameterizedTest
  @EnumSource(PelletModel.class)
  void aMultipleOfARateFollowsItExactlyInEveryModel(PelletModel model) {
    for (String order : List.of("1", "0.5", "0")) {
      String term = "a * c(A)^" + order;
      Place place = new Place(model, kinetics("60 * " + term, "-60 * " + term + " / 40"), SPHERE);
      place.around.transfer[0] = 0.05;
      place.around.ageing[0] = 0.7;
      try {
        place.solve();
      } catch (NotApplicableException e) {
        assertThat(order).as("a closed form's refusal").isNotEqualTo("1");
        continue;
      }
      assertThat(place.mean[0]).isPositive();
      assertThat(place.changes[0]).isCloseTo(-place.mean[0] / 40, withinPercentage(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 1, 0.5, 0.2, 0})
  void aLambdaThatIsAMultipleFollowsTheRateToTheTolerance(double order) {
    List<Pellet> pellets =
        List.of(
            SPHERE,
            SPHERE.withActivity(Activity.layer(0.8, 1)),
            SPHERE.nonPorous(),
            SPHERE.withConductivity(0.2));
    for (PelletModel model : List.of(PelletModel.COLLOCATION, PelletModel.RATIONAL)) {
      for (Pellet pellet : pellets) {
        for (double k : new double[] {0.1, 8, 100, 1e4}) {
          for (double film : new double[] {Double.POSITIVE_INFINITY, 0.01}) {
            StateFunction law =
                s ->
                    s.concentration("A") > 0
                        ? -1e-9 * k * s.ageing("a") * Math.pow(s.concentration("A"), order)
                        : 0;
            Place place =
                new Place(model, kinetics(NAMES.parse(k + " * a * c(A)^" + order), law), pellet);
            place.around.transfer[0] = film;
            assertThat(place.solve().changes[0])
                .as("%s, pellet %d, k %s, film %s", model, pellets.indexOf(pellet), k, film)
                .isCloseTo(-1e-9 * place.mean[0], withinPercentage(100 * TOLERANCE));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(value = PelletModel.class, names = "IDEAL", mode = EnumSource.Mode.EXCLUDE)
  void otherLawsHaveTheirExactMeansInAFirstOrderSphere(PelletModel model) {
    for (double h : new double[] {0.5, 3, 30}) {
      Kinetics kinetics =
          Kinetics.of(SPECIES, Reaction.of("A -> B", h * h + " * a * c(A)", NAMES))
              .withAgeing(
                  new AgeingLaw("a", 1, NAMES.parse("-1e-8 * c(A)^2")),
                  new AgeingLaw("coke", 0, NAMES.parse("1e-6 * c(B)")));
      Place place = new Place(model, kinetics, SPHERE).solve();
      double square = 3 * (Math.sinh(2 * h) / (4 * h) - 0.5) / Math.pow(Math.sinh(h), 2);
      assertThat(place.changes[0]).as("h %s", h).isCloseTo(-1e-8 * square, accuracyOf(model));
      assertThat(place.changes[1]).as("h %s", h).isCloseTo(1e-6 * (1 - eta(h)), accuracyOf(model));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLLOCATION", "RATIONAL"})
  void aLawOfLowOrderIsFollowedFartherInThanTheRate(PelletModel model) {
    for (double h : new double[] {3, 30, 300}) {
      double exact = 0;
      int panels = 400_000;
      for (int k = 0; k < panels; k++) {
        double x = (k + 0.5) / panels;
        exact += 3 * x * x * Math.sqrt(Math.sinh(h * x) / (x * Math.sinh(h))) / panels;
      }
      Place place = new Place(model, kinetics(h * h + " * a * c(A)", "sqrt(c(A))"), SPHERE);
      assertThat(place.solve().changes[0]).as("h %s", h).isCloseTo(exact, accuracyOf(model));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLLOCATION", "RATIONAL"})
  void aLawGoesOnInADeadCoreIfItNeedsNoReactant(PelletModel model) {
    // In this slab c = (2 x - 1)^2 in the outer half, whose mean over the whole is 1/6.
    Pellet slab = SPHERE.withShape(Shape.slab(1e-3));
    Place place = new Place(model, kinetics("8 * a", "1 + 3 * c(A) + sqrt(c(A))"), slab).solve();
    assertThat(place.mean[0]).isCloseTo(4, accuracyOf(model));
    assertThat(place.changes[0]).isCloseTo(1 + 0.5 + 0.25, accuracyOf(model));
  }

  @ParameterizedTest
  @EnumSource(names = {"COLLOCATION", "RATIONAL"})
  void oneSolverFollowsAnyChangeOfAVariable(PelletModel model) {
    for (String law : List.of("-a", "-c(A)^2")) {
      Place place = new Place(model, kinetics("1e4 * (1 - a) * c(A)", law), SPHERE);
      assertThat(place.solve().mean[0]).isZero();
      Random random = new Random(1);
      for (int k = 0; k < 200; k++) {
        double left = Math.pow(10, -6 * random.nextDouble());
        place.around.ageing[0] = 1 - left;
        assertThat(place.solve().mean[0])
            .isCloseTo(1e4 * left * eta(100 * Math.sqrt(left)), accuracyOf(model));
      }
    }
  }

  @Test
  void lambdasDiffusivitiesEnthalpiesAndComparisonsReadTheVariables() {
    Kinetics kinetics =
        Kinetics.of(
                SPECIES,
                Reaction.of("A -> B", s -> 9 * s.ageing("a") * s.concentration("A"))
                    .withEnthalpy(NAMES.parse("-1e5 * a")),
                Reaction.of("A -> B", "if(coke > 2, 7, 0) * c(A)", NAMES))
            .withAgeing(
                new AgeingLaw("coke", 0, NAMES.parse("a")),
                new AgeingLaw("a", 1, NAMES.parse("-coke")));
    assertThat(kinetics.reactions().get(0).enthalpy()).hasValue(-1e5);
    Place place =
        new Place(
            PelletModel.COLLOCATION,
            kinetics,
            SPHERE.withDiffusivity(NAMES.parse("1e-6 / (1 + coke)")));
    assertThat(place.solve().mean[0]).isCloseTo(9 * eta(3), withinPercentage(1e-4));
    place.around.ageing[0] = 3;
    place.around.ageing[1] = 2;
    assertThat(place.solve().mean[1]).isCloseTo(7 * eta(10), withinPercentage(1e-4));
    assertThat(place.around.enthalpy[0]).isEqualTo(-2e5);
    assertThat(place.changes).containsExactly(2, -3);
    assertThat(place.around.copy().ageing).containsExactly(3, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1 - a) * c(A)^0.5",
        "coke * c(A)^0.5",
        "c(A) + coke * c(A)^0.5",
        "max(0, coke - 5) * c(A)^0.5",
        "if(coke > 5, c(A)^0.5, c(A))"
      })
  void aRateThatIsOffAtFirstIsStillClassified(String rate) {
    Kinetics kinetics =
        Kinetics.of(SPECIES, Reaction.of("A -> B", rate, NAMES))
            .withAgeing(new AgeingLaw("a", 1, s -> 0), new AgeingLaw("coke", 0, s -> 0));
    Traces traces =
        Traces.of(kinetics.network(), new Place(PelletModel.IDEAL, kinetics, SPHERE).around);
    assertThat(traces.sharp[0]).isTrue();
    assertThat(traces.order[0]).isCloseTo(0.5, withinPercentage(0.1));
  }

  @Test
  void aLawOfTemperatureAloneIsTakenAtTheSurface() {
    Kinetics kinetics = kinetics("9 * a * c(A)", "-a * T");
    Place place = new Place(PelletModel.COLLOCATION, kinetics, SPHERE);
    place.around.transfer[place.around.heat] = 20;
    double surface = 500 + 1e5 * 9 * eta(3) * 1e-3 / 3 / 20;
    assertThat(place.solve().changes[0]).isCloseTo(-surface, withinPercentage(1e-5));
    assertThat(place.rates.readsPelletInside()).isFalse();
    place.rates.atSurface(place.around, 600, place.changes);
    assertThat(place.changes).containsExactly(-600);

    // Prater's relation gives the temperature inside from the concentration.
    Place conducting = new Place(PelletModel.COLLOCATION, kinetics, SPHERE.withConductivity(0.01));
    assertThat(conducting.rates.readsPelletInside()).isTrue();
    assertThat(conducting.solve().changes[0] + 500)
        .isCloseTo(-10 * (1 - eta(3)), withinPercentage(1e-3));
  }

  @Test
  void namedNumbersReachEveryKindOfLaw() {
    Formula k = Formula.parameter("k", 1);
    Formula kd = Formula.parameter("kd", 1);
    Formula c = Formula.concentration("A");
    Kinetics kinetics =
        Kinetics.of(SPECIES, Reaction.of("A -> B", k.times(c)))
            .withAgeing(
                new AgeingLaw("uniform", 1, kd),
                new AgeingLaw("multiple", 1, kd.times(c)),
                new AgeingLaw("other", 1, kd.times(Formula.concentration("B"))));
    double[] none = {Double.NaN};
    Place place =
        new Place(
                PelletModel.COLLOCATION,
                kinetics.withValues(Map.of("k", 9.0, "kd", 2.0), none),
                SPHERE)
            .solve();
    assertThat(place.changes[0]).isEqualTo(2);
    assertThat(place.changes[1]).isCloseTo(2 * eta(3), withinPercentage(1e-4));
    assertThat(place.changes[2]).isCloseTo(2 - 2 * eta(3), withinPercentage(1e-4));
    Place idle =
        new Place(PelletModel.COLLOCATION, kinetics.withValues(Map.of("k", 0.0), none), SPHERE);
    assertThat(idle.solve().changes[1]).isCloseTo(1, withinPercentage(1e-10));
  }

  @Test
  void itServesKineticsWithNoLaws() {
    Place place =
        new Place(
            PelletModel.COLLOCATION,
            Kinetics.of(SPECIES, Reaction.of("A -> B", "9 * c(A)")),
            SPHERE);
    assertThat(place.solve().mean[0]).isCloseTo(9 * eta(3), withinPercentage(1e-4));
    assertThat(place.rates.readsPelletInside()).isFalse();
  }

  @Test
  void aVariableWithNoLawIsRefused() {
    for (Runnable slip :
        List.<Runnable>of(
            () -> kinetics("coke * c(A)", "-a"),
            () -> kinetics("a * c(A)", "-coke"),
            () ->
                new Place(
                    PelletModel.IDEAL,
                    Kinetics.of(SPECIES, Reaction.of("A -> B", "coke", NAMES)),
                    SPHERE),
            () ->
                new Place(
                    PelletModel.IDEAL,
                    kinetics("a", "-a"),
                    SPHERE.withDiffusivity(NAMES.parse("coke"))),
            () ->
                new Place(PelletModel.IDEAL, kinetics(s -> s.ageing("coke"), s -> 0), SPHERE)
                    .solve())) {
      assertThatThrownBy(slip::run)
          .isInstanceOf(InvalidProblemException.class)
          .hasMessageContaining("'coke', for which the kinetics has no law");
    }
  }

  @Test
  void aLawThatIsNotFiniteIsNamed() {
    Place place = new Place(PelletModel.COLLOCATION, kinetics("a * c(A)", "ln(1 - a)"), SPHERE);
    assertThatThrownBy(place::solve)
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("ageing law of a");
  }
}
