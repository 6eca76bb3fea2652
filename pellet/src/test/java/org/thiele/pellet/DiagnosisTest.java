package org.thiele.pellet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.pellet.Pellets.assertClose;
import static org.thiele.pellet.Pellets.eta;
import static org.thiele.pellet.Pellets.rate;
import static org.thiele.pellet.Pellets.textbook;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.thiele.pellet.criteria.Criterion;
import org.thiele.pellet.criteria.Diagnosis;
import org.thiele.pellet.criteria.Mechanism;
import org.thiele.pellet.criteria.NonPorousCatalyst;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.internal.approximation.FirstOrderCurve;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;

class DiagnosisTest {
  @Test
  void theCriteriaOfFirstOrderHaveClosedForms() {
    Diagnosis found = textbook(2, "C").withBiot(60).at(5).diagnose().get(0);
    double internal = FirstOrderCurve.eta(2, 5);
    assertClose(found.intraparticle().value(), 25.0 / 15, 1e-9);
    assertClose(found.interphase().value(), found.state().eta() * 25 / 180, 1e-7);
    assertClose(found.weiszPrater(), internal * 25, 1e-7);
    assertClose(found.mears(), found.state().eta() * 25 / 60, 1e-7);
    assertClose(FirstOrderCurve.eta(2, found.largestFreeSize()), 0.95, 1e-6);
    assertThat(found.mechanism()).isEqualTo(Mechanism.PORE_DIFFUSION);
  }

  @Test
  void theVerdictComesFromTheSolvedEffect() {
    Criterion pores = textbook(2, "C/(1+100*C)").at(5).diagnose().get(0).intraparticle();
    assertThat(pores.value()).isLessThan(Criterion.LIMIT);
    assertThat(pores.negligible()).isFalse();
  }

  @Test
  void poreDiffusionDisguisesOrderAndActivationEnergy() {
    Kinetics kinetics =
        Kinetics.of(List.of("A", "B"), Reaction.of("A -> B", rate("1e4*exp(20-10000/T)*A^2")));
    Diagnosis found =
        SinglePellet.of(
                kinetics, Pellet.of(Shape.slab(1)).withDiffusivity(1), 500, 1e5, Map.of("A", 1.0))
            .diagnose()
            .get(0);
    assertClose(found.apparentOrder(), 1.5, 1e-5);
    assertClose(found.apparentActivationEnergy(), 5000 * LocalState.GAS_CONSTANT, 1e-5);
  }

  @Test
  void aMeasuredRateGivesBackItsIntrinsicRate() {
    double observed = 36 * eta(textbook(2, "C^2").withBiot(10), 6);
    MeasuredRate measured =
        MeasuredRate.of(Pellet.of(Shape.sphere(1)).withDiffusivity(1), observed, 1, 500)
            .withKinetics(2, 8e4, 0)
            .withFilm(10, Double.POSITIVE_INFINITY);
    assertClose(measured.explain().intrinsicRates().get(0).rate(), 36, 1e-6);
    assertClose(measured.externalEffectiveness(), Math.pow(1 - observed / 30, 2), 1e-12);
  }

  @Test
  void filmTheoryAgreesWithASolvedNonPorousPellet() {
    Kinetics series =
        Kinetics.of(
            List.of("A", "B", "C"),
            Reaction.of("A -> B", rate("2*A")),
            Reaction.of("B -> C", rate("0.5*B")));
    Pellet plate = Pellet.of(Shape.slab(1)).nonPorous();
    var rates =
        Pellets.only(
                SinglePellet.of(series, plate, 500, 1e5, Map.of("A", 1.0, "B", 0.4))
                    .withFilm(1, Double.POSITIVE_INFINITY),
                PelletModel.COLLOCATION)
            .reactions();
    assertClose(
        NonPorousCatalyst.pointYield(2, 0.5, 0.4),
        1 - rates.get(1).rate() / rates.get(0).rate(),
        1e-9);

    Kinetics hot =
        Kinetics.of(
            List.of("A", "B"),
            Reaction.of("A -> B", rate("0.3*exp(10-5000/T)*A")).withEnthalpy(-50));
    var state =
        Pellets.only(
                SinglePellet.of(hot, plate, 500, 1e5, Map.of("A", 1.0)).withFilm(1, 1),
                PelletModel.COLLOCATION)
            .reactions()
            .get(0);
    assertClose(NonPorousCatalyst.effectiveness(state.rate(), 1, 10, 0.1), state.eta(), 1e-8);
  }

  @Test
  void theTransientSolvesItsBalance() {
    DoubleUnaryOperator eta = time -> NonPorousCatalyst.transientEffectiveness(3, time);
    assertClose(eta.applyAsDouble(0), 1, 1e-15);
    assertClose(
        (eta.applyAsDouble(0.2001) - eta.applyAsDouble(0.1999)) / 2e-4,
        1 - 4 * eta.applyAsDouble(0.2),
        1e-6);
  }
}
