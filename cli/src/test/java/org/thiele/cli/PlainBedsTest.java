package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases that give only what their physics needs, against closed forms. */
class PlainBedsTest {
  /** -ln(1 - X) is the integral of P dW / (100 bar kg). */
  private static final String BY_MASS =
      """
      format: 1
      species: {A: {molar-mass: 50 g/mol}, B: {molar-mass: 50 g/mol}}
      kinetics:
        units: {rate: mol/(kg_cat s), pressure: bar}
        reactions: [{equation: A -> B, rate: 0.01 * p(A)}]
      pellet: {model: ideal}
      bed: {catalyst-mass: 40 kg, energy: isothermal, pressure-drop: none}
      feed: {temperature: 500 K, pressure: 5 bar(a), composition: {A: 1}, molar-flow: 1 mol/s}
      """;

  private static final String PIPE =
      """
      format: 1
      species: {A: {molar-mass: 50 g/mol}}
      gas: {heat-capacity: 1 kJ/(kg K)}
      bed:
        length: 2 m
        diameter: 0.1 m
        energy: wall
        wall: {temperature: 300 K, heat-transfer: 80 W/(m^2 K)}
        pressure-drop: 0.3 bar
      feed: {temperature: 500 K, pressure: 5 bar, flows: {A: 1 mol/s}}
      """;

  @TempDir Path folder;

  /** An argument that is no option is a value to set. */
  private Invocation thiele(String command, String text, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), text);
    List<String> args = new ArrayList<>(List.of(command, file.toString()));
    for (String one : more) {
      args.add(one.startsWith("--") ? one : "--set=" + one);
    }
    return Invocation.of(args.toArray(String[]::new));
  }

  private void assertRefused(String reason, String text, String... more) throws IOException {
    Invocation run = thiele("run", text, more);
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains(reason);
  }

  @Test
  void aBedGivenByItsMassShowsNoVolume() throws IOException {
    Path out = folder.resolve("out");
    Invocation run = thiele("run", BY_MASS, "--json", "--out=" + out).ok();
    run.assertHas("/conversion/A", 1 - Math.exp(-2), 1e-6);
    run.assertHas("/bed/catalyst-mass", 40, 1e-12);
    for (String field :
        List.of("/bed/volume", "/bed/length", "/hot-spot/volume", "/beds/0/volume")) {
      assertThat(run.json().at(field).isNull()).as(field).isTrue();
    }
    assertThat(Files.readAllLines(out.resolve("profile.csv")))
        .last()
        .asString()
        .startsWith(",,40,");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("catalyst mass [kg]")
        .doesNotContain("bed volume");
    assertThat(thiele("pellet", BY_MASS).err()).contains("no pellet to study");
    assertRefused(
        "needs the bed's density", BY_MASS, "feed.molar-flow=", "feed.space-velocity=100 1/h");
  }

  @Test
  void sizingItGivesTheMass() throws IOException {
    thiele("run", BY_MASS, "--json", "bed.catalyst-mass=", "target.conversion.A=90 %")
        .ok()
        .assertHas("/bed/catalyst-mass", 20 * Math.log(10), 1e-5);
  }

  @Test
  void aGivenDropIsLinearInEachBed() throws IOException {
    Invocation run =
        thiele("run", BY_MASS + "beds: [{pressure-drop: 1 bar}, {pressure-drop: 2 bar}]", "--json")
            .ok();
    run.assertHas("/beds/0/outlet/pressure", 4e5, 1e-6);
    run.assertHas("/outlet/pressure", 2e5, 1e-6);
    run.assertHas("/outlet/flows/A", Math.exp(-0.4 * (4.5 + 3)), 1e-5);
  }

  @Test
  void whatCannotBeIsRefusedWithItsReason() throws IOException {
    assertRefused(
        "size is not given",
        BY_MASS,
        "bed.pressure-drop=1 bar",
        "bed.catalyst-mass=",
        "target.conversion.A=0.5");
    assertRefused(
        "6 bar with the beds ahead", BY_MASS + "beds: [{}, {}]", "bed.pressure-drop=3 bar");
    assertRefused("gauge", BY_MASS, "bed.pressure-drop=1 bar(g)");
    assertRefused("Give every bed a density", BY_MASS + "beds: [{density: 1 kg/L}, {}]");
    assertRefused("both diameter and area", PIPE, "bed.area=1 m^2");
    assertRefused("has no reactions", PIPE, "kinetics.units.pressure=bar");
  }

  @Test
  void aMassFluxCountsTheAreaOfAllTubes() throws IOException {
    Invocation run =
        thiele(
                "run",
                BY_MASS + "beds: [{area: 0.01 m^2}]",
                "--json",
                "bed.diameter=1 m",
                "bed.tubes=4",
                "bed.density=500 kg/m^3",
                "bed.voidage=0.4",
                "feed.molar-flow=",
                "feed.mass-flux=2.5 kg/(m^2 s)")
            .ok();
    run.assertHas("/beds/0/inlet/flows/A", 2, 1e-12);
    run.assertHas("/bed/length", 2, 1e-12);
    run.assertHas("/conversion/A", 1 - Math.exp(-1), 1e-6);
  }

  @Test
  void aPipeOnlyTradesHeatAndLosesPressure() throws IOException {
    for (String text : List.of(PIPE, PIPE + "kinetics: {reactions: []}")) {
      Invocation run =
          thiele("run", text, "--json", "--out=" + folder.resolve("out" + text.length())).ok();
      run.assertHas("/outlet/temperature", 300 + 200 * Math.exp(-80 * Math.PI * 0.2 / 50), 1e-6);
      run.assertHas("/outlet/pressure", 4.7e5, 1e-6);
    }
    thiele("check", PIPE).ok();
    assertThat(thiele("sweep", PIPE, "--vary=bed.pressure-drop=0 bar..1 bar:3").ok().out())
        .contains("3 ok");
    assertThat(thiele("compare", PIPE).err()).contains("nothing reacts");
  }
}
