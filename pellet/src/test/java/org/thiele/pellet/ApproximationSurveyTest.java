package org.thiele.pellet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thiele.pellet.Pellets.activity;
import static org.thiele.pellet.Pellets.assertClose;
import static org.thiele.pellet.Pellets.eta;
import static org.thiele.pellet.Pellets.rate;
import static org.thiele.pellet.Pellets.textbook;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.particle.Activity;

/** Measures every fast model against collocation. It prints the table of docs/pellet-models.md. */
class ApproximationSurveyTest {
  private static final double[] MODULI =
      IntStream.rangeClosed(0, 90)
          .mapToDouble(k -> k < 70 ? 0.3 * Math.pow(1.06, k) : 17 * Math.pow(1.5, k - 70))
          .toArray();

  private static Map<String, List<String>> families() {
    Map<String, List<String>> families = new LinkedHashMap<>();
    families.put(
        "orders 0 to 0.9",
        DoubleStream.of(0, 0.02, 0.07, 0.15, 0.25, 0.4, 0.5, 0.7, 0.9)
            .mapToObj(m -> "C^" + m)
            .toList());
    families.put(
        "orders 1 to 3",
        DoubleStream.of(1, 1.3, 1.7, 2, 2.3, 2.6, 2.9, 3).mapToObj(m -> "C^" + m).toList());
    families.put(
        "C/(1+KC)",
        DoubleStream.of(0.3, 2, 5, 15, 50, 200, 1e3, 1e5)
            .mapToObj(k -> "C/(1+" + k + "*C)")
            .toList());
    List<String> cooling = new ArrayList<>();
    for (String law : List.of("C^0", "C^0.3", "C", "C^2", "C^3", "C/(1+10*C)")) {
      for (double beta : new double[] {0.01, 0.04, 0.1, 0.2, 0.5}) {
        cooling.add(law + "*exp(-20*" + beta + "*(1-C)/(1-" + beta + "*(1-C)))");
      }
    }
    families.put("endothermic", cooling);
    return families;
  }

  private static double[] curve(DimensionlessPellet pellet, PelletModel model) {
    return pellet.curve(model, MODULI).stream().mapToDouble(CurvePoint::eta).toArray();
  }

  private static double largestError(double[] fast, double[] full) {
    return IntStream.range(0, full.length)
        .mapToDouble(k -> Math.abs(fast[k] / full[k] - 1))
        .max()
        .orElseThrow();
  }

  @Test
  void rationalIsWithinThreePercentAndBeatsEveryPublishedModel() {
    boolean everyModel = Boolean.getBoolean("survey");
    families()
        .forEach(
            (family, laws) -> {
              Map<PelletModel, Double> worst = new EnumMap<>(PelletModel.class);
              for (String law : laws) {
                for (int n = 0; n <= 2; n++) {
                  DimensionlessPellet pellet = textbook(n, law);
                  double[] full = curve(pellet, PelletModel.COLLOCATION);
                  for (PelletModel model :
                      everyModel
                          ? List.of(PelletModel.values())
                          : List.of(PelletModel.RATIONAL, PelletModel.TWO_PARAMETER)) {
                    try {
                      double error = largestError(curve(pellet, model), full);
                      worst.merge(model, error, Math::max);
                      assertThat(model != PelletModel.RATIONAL || error < 0.03)
                          .as("%s, exponent %d: %s", law, n, error)
                          .isTrue();
                    } catch (NotApplicableException e) {
                      assertThat(model)
                          .isIn(
                              PelletModel.WEDEL_LUSS, PelletModel.FOUR_PARAMETER, PelletModel.HONG);
                    }
                  }
                }
              }
              worst.forEach(
                  (model, error) ->
                      System.out.printf(
                          "%-16s %-15s %6.1f %%%n", family, model.label(), 100 * error));
              assertThat(worst.get(PelletModel.RATIONAL))
                  .isLessThan(worst.get(PelletModel.TWO_PARAMETER));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2-x", "3-x", "1+x", "x", "0.1+x", "exp(x/2)", "1.05-x", "x^4", "1+x^2", "2-x^2"})
  void rationalIsCloseOrHandsOverWithUnevenActivity(String profile) {
    for (String law : List.of("C^0", "C^0.5", "C^0.8", "C", "C^2", "C^3", "C/(1+3*C)")) {
      for (int n = 0; n <= 2; n++) {
        DimensionlessPellet pellet = textbook(n, law).withActivity(activity(profile));
        for (double h = 0.5; h < 50; h *= 1.7) {
          assertThat(eta(pellet, h, PelletModel.RATIONAL) / eta(pellet, h))
              .as("%s n=%d h=%f", law, n, h)
              .isBetween(0.97, 1.03);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(1+C)/2", "exp(C)", "exp(-C)", "1/(1+3*C)"})
  void rationalFollowsAVaryingDiffusivity(String diffusivity) {
    for (String law : List.of("C^0.5", "C", "C^2")) {
      DimensionlessPellet pellet = textbook(2, law).withDiffusivity(rate(diffusivity));
      assertThat(pellet.at(3).solve(PelletModel.RATIONAL).warnings()).isEmpty();
      assertThat(
              largestError(
                  curve(pellet, PelletModel.RATIONAL), curve(pellet, PelletModel.COLLOCATION)))
          .isLessThan(0.03);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "CHURCHILL,1,C,2,0.707106781",
    "WEDEL_LUSS,2,C^2,4,0.4755533",
    "HONG,2,C/(1+3*C),2.5,0.864075003",
    "FOUR_PARAMETER,1,C,3,0.540748855",
    "TWO_PARAMETER,2,C^0.5,3,0.76885488"
  })
  void publishedFormulasGiveTheirValues(
      PelletModel model, double n, String law, double h, double expected) {
    assertClose(eta(textbook(n, law), h, model), expected, 1e-5);
  }

  @Test
  void aModelOutsideItsRangeSaysSo() {
    assertThatThrownBy(() -> eta(textbook(0, "C"), 2, PelletModel.HONG))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("spheres");
    assertThatThrownBy(() -> eta(textbook(0, "C"), 2, PelletModel.FOUR_PARAMETER))
        .isInstanceOf(NotApplicableException.class);
    assertThat(textbook(0, "C/(1+20*C)^2").at(0.72).solve(PelletModel.CHURCHILL).warnings())
        .singleElement()
        .asString()
        .contains("unreliable");
  }

  @Test
  void anInactiveSurfaceTakesMorbidelliAndVarmasNormalisation() {
    // f = 4 (1-x)^3 in a slab, so that m/(b+1) = 1 and v = 1/5.
    assertClose(
        eta(textbook(0, "C").withActivity(activity("(1-x)^3")), 30, PelletModel.ASYMPTOTIC),
        Math.pow(900, 0.2) / 900,
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-4, 0.3, 100})
  void theFilmConvergesHoweverStronglyItControls(double biot) {
    for (String law : List.of("C^0", "C^0.5", "C", "C^2")) {
      DimensionlessPellet pellet = textbook(2, law).withBiot(biot);
      assertThat(pellet.at(8).solve(PelletModel.RATIONAL).warnings()).isEmpty();
      assertClose(eta(pellet, 8, PelletModel.RATIONAL), eta(pellet, 8), 0.015);
    }
  }

  @Test
  void anInertShellIsAResistanceInSeries() {
    DimensionlessPellet yolk = textbook(2, "C").withActivity(Activity.layer(0, 0.6));
    assertClose(eta(yolk, 5, PelletModel.FIRST_ORDER), eta(yolk, 5), 1e-6);
  }
}
