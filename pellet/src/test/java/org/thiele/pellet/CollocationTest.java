package org.thiele.pellet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thiele.pellet.Pellets.activity;
import static org.thiele.pellet.Pellets.assertClose;
import static org.thiele.pellet.Pellets.eta;
import static org.thiele.pellet.Pellets.only;
import static org.thiele.pellet.Pellets.rate;
import static org.thiele.pellet.Pellets.textbook;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.pellet.internal.approximation.FirstOrderCurve;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Activity;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.Shape;

class CollocationTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 0.1, 1, 3, 30, 300, 1e4, 1e5})
  void firstOrderIsExactAtEveryModulus(double h) {
    assertClose(eta(textbook(0, "C"), h), Math.tanh(h) / h, 1e-8);
    assertClose(
        eta(textbook(2, "C"), h),
        h < 0.01 ? 1 - h * h / 15 : 3 / h * (1 / Math.tanh(h) - 1 / h),
        1e-8);
    for (double n : new double[] {0.4, 1, 3.25}) {
      assertClose(eta(textbook(n, "C"), h), FirstOrderCurve.eta(n, h), 1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.12, 0.5, 0.9, 0.9999})
  void zeroOrderSphereHasItsExactDeadCore(double core) {
    double h = Math.sqrt(6 / ((1 - core) * (1 - core) * (1 + 2 * core)));
    PelletState state = only(textbook(2, "C^0").at(h), PelletModel.COLLOCATION);
    assertClose(state.reactions().get(0).eta(), 1 - core * core * core, 1e-7);
    assertThat(state.deadCore()).isCloseTo(core, within(1e-3 * (1 - core)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.25, 0.5, 0.75})
  void fractionalOrderSlabHasItsExactDeadCore(double order) {
    double h = 20;
    PelletState state = only(textbook(0, "C^" + order).at(h), PelletModel.COLLOCATION);
    assertClose(state.reactions().get(0).eta(), Math.sqrt(2 / (order + 1)) / h, 1e-7);
    assertClose(1 - state.deadCore(), Math.sqrt(2 * (order + 1)) / ((1 - order) * h), 1e-3);
  }

  /** The values come from an independent finite-volume and shooting solver. */
  @ParameterizedTest
  @CsvSource({
    "1,C,3,0.539990196",
    "2,C^2,10,0.221285155",
    "0,C^3,50,0.0141421237",
    "2,C^0.5,4,0.647074788",
    "2,C^0.5,12,0.264731408",
    "1,C^0.25,6,0.385827038",
    "2,C/(1+100*C),5,0.672031448"
  })
  void agreesWithAnIndependentSolver(double n, String law, double h, double expected) {
    assertClose(eta(textbook(n, law), h), expected, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "2,C,6,x^4,0.583468899",
    "0,C,30,(1-x)^3,0.00380667818",
    "1,C^2,8,2-x,0.169415522",
    "0,C,6,1.05-x,0.0931187327"
  })
  void followsAnActivityProfile(double n, String law, double h, String profile, double expected) {
    assertClose(eta(textbook(n, law).withActivity(activity(profile)), h), expected, 2e-6);
  }

  @ParameterizedTest
  @CsvSource({"0.8,1", "0.3,0.6", "0,0.4", "0.999,1"})
  void aLayerInASlabIsAThinSlabBehindAShell(double from, double to) {
    double h = 7;
    double inner = h * Math.sqrt(to - from);
    double layer = Math.tanh(inner) / inner;
    assertClose(
        eta(textbook(0, "C").withActivity(Activity.layer(from, to)), h),
        1 / (1 / layer + h * h * (1 - to)),
        1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 3, 1e4})
  void aFilmIsAResistanceInSeries(double biot) {
    double h = 5.79;
    assertClose(
        eta(textbook(2, "C").withBiot(biot), h),
        1 / (1 / FirstOrderCurve.eta(2, h) + h * h / (3 * biot)),
        1e-8);
  }

  @Test
  void aDiffusivityMayFollowTheConcentration() {
    assertClose(eta(textbook(2, "C").withDiffusivity(rate("(1+C)/2")), 4), 0.537324897, 1e-7);
    assertClose(
        eta(textbook(0, "C").withDiffusivity(rate("exp(2*C)")), 100),
        Math.sqrt((1 + Math.exp(-2)) / 2) / 100,
        1e-8);
  }

  @Test
  void aLambdaGivesWhatItsFormulaGives() {
    assertClose(eta(DimensionlessPellet.of(2, c -> c * c), 10), eta(textbook(2, "C^2"), 10), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "0,C/(1+20*C)^2,0.72,1.28577056,2.7609657,2.95808423",
    "2,C*exp(12*(1-C)/(1+0.4*(1-C))),0.44453722,1.21907291,4.34013682,73.0343188"
  })
  void findsAllThreeStates(double n, String law, double h, double low, double middle, double high) {
    SteadyStates found = textbook(n, law).at(h).solve(PelletModel.COLLOCATION);
    assertThat(found.warnings()).isEmpty();
    assertThat(found.states()).extracting(PelletState::stable).containsExactly(true, false, true);
    double[] expected = {low, middle, high};
    for (int k = 0; k < 3; k++) {
      assertClose(found.states().get(k).reactions().get(0).eta(), expected[k], 1e-6);
    }
  }

  @Test
  void theCurveTurnsAtFrankKamenetskiisLimit() {
    // With a large exponent the depletion is small, and the slab ignites at 0.87846 = 40 h^2.
    var curve = textbook(0, "exp(40*(1-C))").curve(PelletModel.COLLOCATION, 0.1, 0.2);
    double fold =
        curve.stream()
            .takeWhile(CurvePoint::stable)
            .mapToDouble(CurvePoint::modulus)
            .max()
            .orElseThrow();
    assertClose(40 * fold * fold, 0.8784577, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.9999, 2.0001, 50})
  void aReversibleReactionRunsFromEitherSide(double product) {
    Kinetics kinetics =
        Kinetics.of(List.of("A", "B"), Reaction.of("A <=> B", rate("40 * (A - B/2)")));
    Pellet pellet = Pellet.of(Shape.slab(1)).withDiffusivity("A", 1).withDiffusivity("B", 0.25);
    SinglePellet single =
        SinglePellet.of(kinetics, pellet, 300, 1e5, Map.of("A", 1.0, "B", product));
    double h = Math.sqrt(40 * (1 + 2));
    assertClose(
        only(single, PelletModel.COLLOCATION).reactions().get(0).eta(), Math.tanh(h) / h, 1e-7);
    assertClose(
        only(single, PelletModel.FIRST_ORDER).reactions().get(0).eta(), Math.tanh(h) / h, 1e-5);
  }

  @Test
  void anIntermediateReactsBeforeTheFluidHoldsAny() {
    Kinetics kinetics =
        Kinetics.of(
            List.of("A", "B", "C"),
            Reaction.of("A -> B", rate("25*A")),
            Reaction.of("B -> C", rate("4*B")));
    PelletState state =
        only(
            SinglePellet.of(
                kinetics, Pellet.of(Shape.slab(1)).withDiffusivity(1), 300, 1e5, Map.of("A", 1.0)),
            PelletModel.COLLOCATION);
    assertClose(
        state.reactions().get(1).rate(),
        4 * 25.0 / 21 * (Math.tanh(2) / 2 - Math.tanh(5) / 5),
        1e-8);
    assertThat(state.reactions().get(1).eta()).isNaN();
  }

  @Test
  void aReactionConsumesNoMoreThanArrives() {
    Kinetics kinetics =
        Kinetics.of(
            List.of("A", "B", "C"),
            Reaction.of("A -> B", rate("25*A")),
            Reaction.of("B -> C", rate("1000")));
    PelletState state =
        only(
            SinglePellet.of(
                kinetics, Pellet.of(Shape.slab(1)).withDiffusivity(1), 300, 1e5, Map.of("A", 1.0)),
            PelletModel.COLLOCATION);
    assertClose(state.reactions().get(1).rate(), 5 * Math.tanh(5), 1e-6);
  }

  @Test
  void aProfileKeepsItsDigitsOverManyDecades() {
    for (PelletPoint point : only(textbook(0, "C").at(30), PelletModel.COLLOCATION).profile()) {
      assertClose(
          point.concentrations().get(0), Math.cosh(30 * point.position()) / Math.cosh(30), 1e-4);
    }
  }

  @Test
  void aNonPorousPelletObeysFilmTheory() {
    Kinetics kinetics =
        Kinetics.of(
            List.of("A", "B"), Reaction.of("A -> B", rate("3*A^2")).per(RateBasis.CATALYST_AREA));
    SinglePellet single =
        SinglePellet.of(
                kinetics, Pellet.of(Shape.sphere(0.01)).nonPorous(), 300, 1e5, Map.of("A", 1.0))
            .withFilm(1, Double.POSITIVE_INFINITY);
    assertClose(
        only(single, PelletModel.COLLOCATION).reactions().get(0).eta(),
        Math.pow((Math.sqrt(13) - 1) / 6, 2),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"0.5,0.982", "1,0.932", "2,0.791", "4,0.549", "8,0.322"})
  void theEquivalentBodyMatchesPanAndZhusCylinder(double h, double exact) {
    Shape body = Shape.cylinder(1, 2);
    assertClose(eta(textbook(body.exponent(), "C"), h * body.size()), exact, 0.01);
  }
}
