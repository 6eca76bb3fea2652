package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thiele.cli.Invocation.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.Examples;
import org.thiele.output.format.Csv;
import org.thiele.pellet.PelletModel;

class CommandsTest {
  private static final String CONVERTER = example("catalytic-converter");

  @TempDir Path out;

  @Test
  void runAnswersInTheCasesUnitsInAnyLocale() {
    Locale before = Locale.getDefault();
    String english = Invocation.of("run", CONVERTER).ok().out();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(
              Invocation.of(
                      "run",
                      CONVERTER,
                      "--set",
                      "PELLET.DENSITY=0.68 g/cm^3",
                      "--model",
                      "COLLOCATION")
                  .ok()
                  .out())
          .isEqualTo(english)
          .contains("1010 cm^3", "198.5 kPa", "pore diffusion");
      Invocation exact = Invocation.of("run", example("catalytic-converter"), "--json");
      exact.assertHas("/bed/volume", 1010.44e-6, 4.9e-6);
      exact.assertHas("/outlet/pressure", 198_541, 2.5e-6);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void runWritesItsFiles() throws IOException {
    Invocation run = Invocation.of("run", CONVERTER, "--json", "--out", out.toString()).ok();
    run.assertHas("/bed/volume", 1.01043844e-3, 1e-6);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "summary.json", "profile.csv", "pellet-profiles.csv", "report.html");
    assertThat(out.resolve("summary.json")).content().isEqualTo(run.out());
    List<String> profile = Files.readAllLines(out.resolve("profile.csv"));
    assertThat(profile.get(0))
        .contains(
            "volume [m^3]",
            "flows.CO [mol/s]",
            "eta.1",
            "modulus.0",
            "surface.concentration.O2 [mol/m^3]");
    assertThat(profile.get(profile.size() - 1)).startsWith(run.json().at("/bed/volume").asText());
    assertThat(out.resolve("pellet-profiles.csv")).content().doesNotContain(",-");
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(500_000);
  }

  @Test
  void noSolutionExitsWithThreeAndKeepsTheProfileSoFar() {
    Invocation run =
        Invocation.of(
            "run", CONVERTER, "--json", "--set", "feed.velocity=500 cm/s", "--out", out.toString());
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().at("/status").asText()).isEqualTo("pressure-exhausted");
    assertThat(run.err()).contains("uses up its pressure");
    assertThat(out.resolve("profile.csv")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run|missing.yaml|no such file",
        "run CASE --set|pellet.radios=1 mm|Did you mean 'radius'",
        "run CASE --model|ratonal|Did you mean 'rational'",
        "run CASE --model|hong|not applicable",
        "rnu|CASE|Did you mean 'run'",
        "sweep CASE --vary feed.velocity=1..2m/s:100000 --vary|feed.temperature=500..600 K:100000|10000000000 points",
        "optimize CASE --vary feed.velocity=1..2m/s --maximize|yeild.CO2|Did you mean 'yield.CO2'",
        "eta --shape slab --modulus 1 --rate|C+x|unknown name"
      })
  void badInputExitsWithTwoAndNoStackTrace(String words, String last, String cause) {
    Invocation run =
        Invocation.of(
            Stream.concat(Pattern.compile(" ").splitAsStream(words), Stream.of(last))
                .map(word -> word.replace("CASE", CONVERTER))
                .toArray(String[]::new));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path input = Files.copy(Path.of(CONVERTER), out.resolve("summary.json"));
    assertThat(Invocation.of("run", input.toString(), "--out", out.toString()).err())
        .contains("an input");
    assertThat(input).hasSameTextualContentAs(Path.of(CONVERTER));
    assertThat(out.toFile().list()).hasSize(1);
  }

  @Test
  void checkShowsOriginsOrdersAndActivationEnergies() {
    Invocation check = Invocation.of("check", example("hot-pellet"), "--json").ok();
    check.assertHas("/reactions/0/orders/A", 1, 1e-12);
    check.assertHas("/reactions/0/activation-energy", 8000 * 8.314462618, 1e-12);
    assertThat(Invocation.of("check", example("reformer-tube")).ok().out())
        .contains("Wakao", "Knudsen", "built-in gases", "0.017 m");
  }

  @Test
  void compareListsEveryModel() {
    Invocation compare = Invocation.of("compare", example("second-order"), "--json").ok();
    compare.assertHas("/models/asymptotic/error/volume", 0.3327083 / 0.36624389 - 1, 1e-4);
    assertThat(compare.json().at("/models").size() + compare.json().at("/not-applicable").size())
        .isEqualTo(PelletModel.values().length);
    assertThat(compare.json().at("/verdict").asText()).startsWith("You may use");
  }

  @Test
  void etaGivesStatesOrACurveWithItsFolds() {
    Invocation.of(
            "eta", "--shape", "sphere", "--rate", "C", "--modulus", "5.79", "--biot", "3", "--json")
        .ok()
        .assertHas("/states/0/eta", 0.165077247, 1e-7);
    assertThat(
            Invocation.of(
                    "eta",
                    "--shape",
                    "slab",
                    "--rate",
                    "C/(1+20*C)^2",
                    "--modulus",
                    "0.1..10",
                    "--out",
                    out.toString())
                .ok()
                .out())
        .contains("folds at");
    assertThat(out.resolve("curve.csv")).content().contains(",false");
  }

  @Test
  void diagnoseTakesItsVerdictFromTheSolvedRate() {
    Invocation film =
        Invocation.of(
                "diagnose",
                example("first-order"),
                "--json",
                "--set",
                "film.mass-transfer=1.4 cm/s")
            .ok();
    film.assertHas("/reactions/0/intraparticle/value", 2.23714286, 1e-7);
    film.assertHas("/reactions/0/interphase/value", 0.0739734754, 1e-7);
    assertThat(
            Invocation.of(
                    "diagnose", example("zero-order"), "--json", "--set", "kinetics.define.k=1e-3")
                .ok()
                .json()
                .at("/reactions/0/intraparticle/negligible")
                .asBoolean(true))
        .isFalse();
  }

  @Test
  void optimizeAndSolve() {
    Invocation best =
        Invocation.of(
                "optimize",
                example("o-xylene"),
                "--json",
                "--vary",
                "feed.composition.xylene=1 %..2 %",
                "--maximize",
                "outlet.flows.product",
                "--subject-to",
                "hot-spot.temperature<=670 K")
            .ok();
    best.assertHas("/best/set/feed.composition.xylene", 0.0176356316, 1e-5);
    assertThat(best.json().at("/binding/0").asText()).isEqualTo("hot-spot.temperature <= 670 K");
    Invocation none =
        Invocation.of(
            "optimize",
            example("o-xylene"),
            "--vary",
            "feed.composition.xylene=1..2 %",
            "--maximize",
            "yield.product",
            "--subject-to",
            "hot-spot.temperature<=300 degC");
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.err()).contains("Nothing in the bounds is feasible");
    Invocation.of(
            "solve",
            example("second-order"),
            "--json",
            "--set",
            "bed.volume=0.256816852 m^3",
            "--vary",
            "pellet.radius=1..5 mm")
        .ok()
        .assertHas("/best/set/pellet.radius", 3e-3, 1e-6);
  }

  @Test
  void fitRecoversTheTrueKineticsAndWritesTheCase() {
    Invocation fit =
        Invocation.of(
                "fit",
                example("disguised-kinetics"),
                example("disguised-kinetics.csv"),
                "--relative",
                "--json",
                "--out",
                out.toString(),
                "--estimate",
                "kinetics.define.A",
                "--estimate",
                "kinetics.define.E",
                "--estimate",
                "kinetics.define.order")
            .ok();
    Map.of("A", 1e15, "E", 145.0, "order", 1.5)
        .forEach(
            (name, truth) -> {
              JsonNode estimate = fit.json().at("/estimates/kinetics.define." + name);
              assertThat(estimate.get("value").asDouble())
                  .isCloseTo(truth, within(3 * estimate.get("standard-error").asDouble()))
                  .isCloseTo(truth, withinPercentage(10));
            });
    Invocation.of("check", out.resolve("fitted.yaml").toString(), "--json")
        .ok()
        .assertHas("/reactions/0/orders/A", 1.5, 0.01);
  }

  private Invocation sweep(String folder, String... more) {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "sweep",
                    CONVERTER,
                    "--json",
                    "--vary",
                    "feed.velocity=500..75 cm/s:3",
                    "--vary",
                    "bed.density=0.51, 0.9 g/cm^3",
                    "--out",
                    out.resolve(folder).toString()),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void aSweepMarksFailuresIsTheSameOnAnyThreadsAndResumes() throws IOException {
    Invocation whole = sweep("a", "--threads", "1").ok();
    assertThat(whole.json().at("/points").findValuesAsText("status"))
        .containsExactly(
            "pressure-exhausted", "failed", "pressure-exhausted", "failed", "ok", "failed");
    assertThat(whole.json().at("/points/1/reason").asText()).contains("denser");
    whole.assertHas("/points/4/bed/volume", 1.0104384e-3, 1e-6);
    assertThat(sweep("b", "--threads", "4").ok().out()).isEqualTo(whole.out());

    // As a kill leaves it: cut in the middle of a row, and not marked as finished.
    String rows = Files.readString(out.resolve("a/sweep.csv"));
    Files.writeString(
        out.resolve("b/sweep.csv"),
        rows.substring(0, rows.lastIndexOf("denser", rows.lastIndexOf(",ok,"))));
    Files.writeString(
        out.resolve("b/sweep.resume"),
        Files.readString(out.resolve("b/sweep.resume")).replace(" finished", ""));
    assertThat(sweep("b", "--set", "feed.temperature=560 K").err()).contains("another sweep");
    Invocation resumed = sweep("b").ok();
    assertThat(resumed.err()).contains("Resuming: 3 of 6");
    assertThat(resumed.out()).isEqualTo(whole.out());
    assertThat(out.resolve("b/sweep.csv")).content().isEqualTo(rows);
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    Path file =
        Files.writeString(
            out.resolve("case.yaml"),
            Examples.text("second-order")
                .replace("inert: ", "=1+1: ")
                .replaceFirst("name: .*", "name: \"</script><b>\\\\e[2J\""));
    Invocation run =
        Invocation.of(
                "sweep",
                file.toString(),
                "--vary",
                "feed.flows.A=1, 2 mol/s",
                "--out",
                out.toString())
            .ok();
    assertThat(run.out()).startsWith("</script><b>?[2J");
    assertThat(out.resolve("report.html")).content().doesNotContain("</script><b>");
    assertThat(Csv.cell("=1+1")).isEqualTo("'=1+1");
    assertThat(out.resolve("sweep.csv")).content().doesNotContainPattern("(?m)(^|,)\"?[=+@]");
  }

  @Test
  void newWritesACommentedCaseOnce() {
    Invocation.of("new", "mine", "--from", "o-xylene", "--out", out.toString()).ok();
    assertThat(out.resolve("mine.yaml")).content().startsWith("#").contains("xylene");
    assertThat(Invocation.of("new", "mine", "--out", out.toString()).err())
        .contains("exists already");
    assertThat(Invocation.of("new").ok().out()).contains(Examples.NAMES);
  }

  @Test
  void everyCommandHasHelpWithExamplesAndCompletion() {
    String completion = Invocation.of("completion").ok().out();
    for (String command : Main.withAllCommands().getSubcommands().keySet()) {
      assertThat(Invocation.of(command, "--help").ok().out())
          .containsPattern("Examples:\\R.*thiele " + command);
      assertThat(completion).contains("_picocli_thiele_" + command);
    }
  }
}
