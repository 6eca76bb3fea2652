package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parameters and the results of each bed, on two adiabatic beds with a closed-form answer. */
class ParameterStudiesTest {
  /** Each bed converts k mol/s, which warms 10 mol/s by 10 k kelvin. */
  private static final String CASE =
      """
      format: 1
      parameters:
        T0: 300 degC
        total: 10 mol/s
        share: 50 %
        k: 1
      species: {A: {}, B: {}}
      kinetics:
        units: {rate: mol/(m^3*s)}
        basis: bed
        reactions:
          - {equation: A -> B, rate: $k, enthalpy: -3 kJ/mol}
      pellet: {model: ideal}
      gas: {heat-capacity: 30 J/(mol*K)}
      bed: {volume: 1 m^3, porosity: 0.4, energy: adiabatic, pressure-drop: none}
      beds:
        - {}
        - quench: {temperature: $T0 - 100 K, flows: {A: (1 - $share) * $total}}
      feed: {temperature: $T0, pressure: 1 barg, flows: {A: $share * $total}}
      """;

  private static final double T0 = 573.15;

  @TempDir Path folder;

  private Invocation thiele(String command, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), CASE);
    return Invocation.of(
        Stream.concat(Stream.of(command, file.toString()), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void theSummaryHasEachBedsOwnResults() throws IOException {
    Invocation run = thiele("run", "--json").ok();
    run.assertHas("/beds/0/conversion/A", 0.2, 1e-6);
    run.assertHas("/beds/1/conversion/A", 0.2, 1e-6);
    run.assertHas("/beds/0/hot-spot/temperature", T0 + 20, 1e-6);
    run.assertHas("/beds/1/inlet/temperature", T0 - 40, 1e-6);
    run.assertHas("/beds/1/hot-spot/temperature", T0 - 30, 1e-6);
    run.assertHas("/beds/1/hot-spot/volume", 1, 1e-6);
    run.assertHas("/beds/1/pressure-drop", 0, 0);
    assertThat(thiele("run").ok().out()).contains("300 degC in");
  }

  @Test
  void checkShowsWhatEachExpressionComesTo() throws IOException {
    assertThat(thiele("check").ok().out())
        .containsPattern("parameters.T0 +300 degC +573.15 K")
        .containsPattern("quench.temperature +\\$T0 - 100 K +473.15 K");
  }

  @Test
  void aSweepEndsWithTheColumnsOfEachBed() throws IOException {
    Path out = folder.resolve("out");
    JsonNode last =
        thiele("sweep", "--vary", "parameters.share=25..100 %:4", "--json", "--out", "" + out)
            .ok()
            .json()
            .at("/points/3/beds");
    assertThat(last.isArray()).isTrue();
    assertThat(last.at("/0/outlet/temperature").asDouble()).isCloseTo(T0 + 10, within(1e-4));
    assertThat(Files.readAllLines(out.resolve("sweep.csv")).get(0))
        .startsWith("parameters.share,status,")
        .contains("reason,warnings,model-error,", ",beds.1.outlet.temperature [K],")
        .endsWith("beds.1.exchanger-duty [W]");
  }

  @Test
  void aBedThatTheMarchDidNotReachHasNoValue() {
    JsonNode beds =
        Invocation.of(
                "sweep",
                Invocation.example("styrene-three-beds"),
                "--model",
                "ideal",
                "--vary",
                "feed.pressure=0.5 bar",
                "--json")
            .json()
            .at("/points/0/beds");
    assertThat(beds.at("/0/inlet/temperature").asDouble()).isEqualTo(886);
    assertThat(beds.at("/2/outlet/temperature").isNull()).isTrue();
  }

  @Test
  void searchesVaryAParameterAgainstABedsResult() throws IOException {
    String vary = "parameters.share=20 %..90 %";
    String limit = "beds.0.outlet.temperature%s325 degC";
    assertThat(
            List.of(
                thiele("solve", "--vary", vary, "--until", limit.formatted("="), "--json"),
                thiele(
                    "optimize",
                    "--vary",
                    vary,
                    "--maximize",
                    "beds.0.conversion.A",
                    "--subject-to",
                    limit.formatted("<="),
                    "--json")))
        .allSatisfy(
            found ->
                assertThat(found.ok().json().findValue("parameters.share").asDouble())
                    .isCloseTo(0.4, within(1e-4)));
    assertThat(thiele("solve", "--vary", vary, "--until", "beds.2.volume=1 m^3").err())
        .contains("the last of this case is beds.1");
    assertThat(thiele("solve", "--vary", vary, "--until", "beds.1.heat-dutty=1 W").err())
        .contains("Did you mean 'beds.1.heat-duty'?");
  }

  @Test
  void aFitReadsBedsInputsAndResultsAndKeepsTheExpressions() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("runs.csv"),
            """
            parameters.share [%],beds.1.volume [m^3],beds.1.outlet.flows.B [mol/s]
            50,1,3
            60,2,4.5
            70,3,6
            """);
    Path out = folder.resolve("out");
    thiele("fit", "" + data, "--estimate", "parameters.k", "--out", "" + out).ok();
    Path fitted = out.resolve("fitted.yaml");
    assertThat(fitted).content().contains("rate: $k", "(1 - $share) * $total");
    Invocation.of("run", "" + fitted, "--json").ok().assertHas("/outlet/flows/B", 3, 1e-6);
  }

  @Test
  void theSchemaAcceptsParametersAndExpressions() {
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Invocation.of("schema").ok().out())
                .validate(CASE, InputFormat.YAML))
        .isEmpty();
  }
}
