package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.engine.Reactor;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.ReactionState;

/** The figures of docs/validation.md. */
class ExamplesTest {
  private static Solution run(String name, String... changes) {
    CaseFile file = Examples.open(name);
    for (String change : changes) {
      file =
          change.isEmpty()
              ? file
              : file.with(
                  change.substring(0, change.indexOf('=')),
                  change.substring(change.indexOf('=') + 1));
    }
    Case loaded = file.load();
    return Reactor.attempt(loaded.problem(), loaded.method());
  }

  private static double result(Solution solution, String path) {
    return ResultPath.find(path, solution.problem()).orElseThrow().applyAsDouble(solution);
  }

  private static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  @Test
  void everyExampleIsListedAndRunsCleanly() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("thiele.root"), "cases/examples"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".yaml")))
          .containsExactlyInAnyOrderElementsOf(
              Examples.NAMES.stream().map(name -> name + ".yaml").toList());
    }
    for (String name : Examples.NAMES) {
      Solution solution = run(name);
      assertThat(Examples.open(name).load().warnings()).as(name).isEmpty();
      assertThat(solution.status()).as(name).isEqualTo(Status.OK);
      assertThat(Math.max(solution.balance().mass(), solution.balance().energy()))
          .as(name)
          .isLessThan(1e-6);
    }
  }

  /** The values come from an independent finite-volume and shooting solver. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "first-order|''|bed.volume|1.31216404",
        "first-order-film|''|bed.catalyst-mass|2045.12849",
        "first-order-film|film.mass-transfer=1.4 cm/s|bed.catalyst-mass|850.189925",
        "second-order|''|bed.volume|0.366243895",
        "hougen-watson|''|bed.volume|0.000233545202",
        "catalytic-converter|''|bed.volume|0.00101043844",
        "catalytic-converter|''|outlet.temperature|479.697026",
        "catalytic-converter|''|outlet.pressure|198541.312",
        "catalytic-converter|''|hot-spot.temperature|626.039333",
        "series|''|outlet.flows.B|0.472279491",
        "hot-pellet|''|bed.volume|0.133091832",
        "hot-pellet|''|outlet.pressure|493311.98",
        "o-xylene|''|hot-spot.temperature|656.611941",
        "o-xylene|''|outlet.flows.product|0.000246226481",
        "zero-order|''|bed.volume|1.87314839",
        "steam-reforming|''|outlet.flows.CO|6.11029747e-06",
        "steam-reforming|pellet.model=collocation|outlet.flows.CO2|5.12727215e-06",
        "steam-reforming|pellet.model=collocation;bed.catalyst-mass=10 kg;feed.temperature=1100 K|outlet.flows.CH4|4.00924738e-05",
        "second-order|pellet.model=first-order|bed.volume|0.36059335",
        "second-order|pellet.model=asymptotic|bed.volume|0.3327083"
      })
  void agreesWithAnIndependentSolver(String name, String changes, String path, double expected) {
    assertClose(result(run(name, changes.split(";", -1)), path), expected, 2e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "first-order,0.015",
    "first-order-film,0.01",
    "second-order,0.01",
    "hougen-watson,0.005",
    "catalytic-converter,0.02",
    "hot-pellet,0.03"
  })
  void theRationalModelSizesTheBedOnItsOwn(String name, double error) {
    Solution fast = run(name, "pellet.model=rational");
    assertClose(fast.volume(), run(name).volume(), error);
    assertThat(fast.work().fallbacks()).isZero();
  }

  @Test
  void aFastModelCountsWhatItHandsOverOrWarnsWhereItIsWeak() {
    Solution varying =
        run(
            "series",
            "pellet.model=rational",
            "pellet.diffusivity={formula: 1e-6 * (1 + c(B)/100), unit: m^2/s}");
    assertThat(varying.work().fallbacks()).isEqualTo(varying.work().pelletSolves());
    assertThat(run("catalytic-converter", "pellet.model=churchill").warnings())
        .singleElement()
        .matches(
            warning ->
                warning.text().contains("unreliable")
                    && warning.from() == 0
                    && warning.to() < 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rational", "first-order", "churchill"})
  void aFastModelFollowsANetworkThroughIgnition(String model) {
    List<String> lightOff =
        List.of(
            "target=",
            "bed.volume=0.2 L",
            "bed.energy=adiabatic",
            "bed.pressure-drop=none",
            "pellet.radius=2.3 mm",
            "pellet.conductivity=0.84 W/(m*K)",
            "film.heat-transfer=724 W/(m^2*K)",
            "film.mass-transfer.O2=0.56 m/s",
            "film.mass-transfer.default=0.543 m/s",
            "feed.temperature=615.5 K",
            "feed.pressure=153 kPa",
            "feed.velocity=7.1 m/s",
            "feed.composition.CO=3.9 %",
            "feed.composition.O2=4.2 %",
            "feed.composition.C3H6=0.127 %",
            "pellet.model=" + model);
    Solution fast = run("catalytic-converter", lightOff.toArray(String[]::new));
    assertClose(fast.conversion("CO"), 0.66229, 0.025);
    assertThat(fast.jumps()).hasSize(1);
  }

  @Test
  void theConverterCannotMeetTheTextbooksTarget() {
    Solution quenched = run("catalytic-converter", "target.conversion.C3H6=99.6 %");
    assertThat(quenched.status()).isEqualTo(Status.TARGET_NOT_REACHED);
    assertThat(quenched.reason()).contains("quenched", "C3H6 is 99.49 %");
    assertThat(run("catalytic-converter", "feed.velocity=500 cm/s").status())
        .isEqualTo(Status.PRESSURE_EXHAUSTED);
  }

  @Test
  void singlePellets() {
    List<ReactionState> converter =
        Reactor.pelletAtFeed(Examples.open("converter-pellet").load().problem())
            .solve(PelletModel.COLLOCATION)
            .states()
            .get(0)
            .reactions();
    assertClose(converter.get(0).rate(), 8.02621942, 1e-6);
    assertClose(converter.get(1).rate(), 0.167673707, 1e-6);
    List<PelletState> hot =
        Reactor.pelletAtFeed(Examples.open("weisz-hicks").load().problem())
            .solve(PelletModel.COLLOCATION)
            .states();
    assertThat(hot.stream().mapToDouble(state -> state.reactions().get(0).eta()).toArray())
        .containsExactly(new double[] {1.21907, 4.34014, 73.0343}, within(1e-4));
  }

  @Test
  void methanol() {
    Solution bench = run("methanol-bench");
    assertClose(bench.conversion("CO2"), 0.3384, 0.01);
    assertClose(bench.outlet().temperature(), 553.1, 0.002);
    Map.of(1.74, 505.44, 3.48, 517.44, 6.96, 545.99)
        .forEach(
            (grams, kelvin) ->
                assertClose(
                    run("methanol-bench", "bed.catalyst-mass=" + grams + " g")
                        .outlet()
                        .temperature(),
                    kelvin,
                    0.002));
    Solution tubes = run("methanol-cooled-tubes");
    assertClose(tubes.outlet().flow("CH3OH"), 11637.9 / 3.6 / 32.042, 0.005);
    assertClose(tubes.outlet().flow("CO"), 4707.2 / 3.6 / 28.01, 0.005);
    assertClose(tubes.outlet().temperature(), 529.89, 0.002);
    assertClose(tubes.outlet().pressure(), 66.77e5, 0.002);
  }

  @Test
  void styrene() {
    List<BedResult> beds = run("styrene-three-beds").beds();
    double[][] published = {{250.2, 827.6, 1.162}, {429.9, 858.5, 0.887}, {513.2, 882.4, 0.481}};
    for (int k = 0; k < 3; k++) {
      assertClose(beds.get(k).outlet().flow("styrene") * 3.6, published[k][0], 0.01);
      assertClose(beds.get(k).outlet().temperature(), published[k][1], 0.002);
      assertClose(beds.get(k).outlet().pressure() / 1e5, published[k][2], 0.01);
    }
    assertThat(run("styrene-three-beds", "feed.pressure=1.25 bar").status())
        .isEqualTo(Status.PRESSURE_EXHAUSTED);
  }

  @Test
  void ammonia() {
    List<Solution> states = run("ammonia-autothermal").steadyStates();
    double[][] published = {
      {323.01, 323.00, 0.01501}, {672.03, 391.18, 0.11543}, {904.60, 443.77, 0.20759}
    };
    assertThat(states).hasSize(3);
    for (int k = 0; k < 3; k++) {
      assertClose(states.get(k).beds().get(0).inlet().temperature(), published[k][0], 1e-4);
      assertClose(states.get(k).outlet().temperature(), published[k][1], 1e-4);
      assertClose(states.get(k).outlet().moleFraction("NH3"), published[k][2], 1e-3);
    }
  }

  @Test
  void rateLawsThatAreSingularAtTheInletRun() {
    Solution dry = run("steam-reforming", "feed.flows.H2=0 mol/h");
    assertClose(dry.conversion("CH4"), 0.3044, 0.002);
    assertThat(dry.warnings())
        .singleElement()
        .matches(warning -> warning.text().contains("without H2"));
    assertThat(run("steam-reforming", "feed.flows.H2=0 mol/h", "pellet.model=collocation").status())
        .isEqualTo(Status.OK);
    assertThat(run("ammonia-autothermal", "feed.composition={N2: 25 %, H2: 75 %}").steadyStates())
        .hasSize(3);
  }
}
