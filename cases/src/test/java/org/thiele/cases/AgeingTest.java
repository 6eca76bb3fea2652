package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Property;

class AgeingTest {
  private static final String CASE =
      """
      format: 1
      parameters: {kd: 0.5}
      species: {A: {}, B: {}, N2: {}}
      kinetics:
        units: {rate: mol/(m^3*s), concentration: mol/L, pressure: bar}
        basis: pellet
        define: {k: 2000, loss: $kd * a^2}
        ageing:
          a: {start: 0.5, rate: -loss * p(A), per: h}
        reactions:
          - {equation: A -> B, rate: a * k * c(A)}
      pellet:
        shape: sphere
        diameter: 3 mm
        density: 1400 kg/m^3
        heat-capacity: 0.9 kJ/(kg*K)
        diffusivity: 2e-6 m^2/s
      bed: {diameter: 0.5 m, length: 1 m, porosity: 0.4, energy: isothermal, pressure-drop: none}
      feed: {temperature: 500 K, pressure: 5 bar, velocity: 0.5 m/s, composition: {A: 2 %, N2: balance}}
      """;

  private static CaseFile parse(String text) {
    return CaseFile.parse(text, "case.yaml", Path.of(""));
  }

  private static CaseFile edited(String old, String replacement) {
    assertThat(CASE).contains(old);
    return parse(CASE.replace(old, replacement.replace("\\n", "\n")));
  }

  private static double conversion(Problem problem) {
    return Reactor.solve(problem).conversion("A");
  }

  @Test
  void aLawIsReadInTheUnitsOfTheCase() {
    Case loaded = parse(CASE).load();
    double change = -0.5 * 0.25 * 0.1 / 3600;
    assertThat(Reactor.ageingRates(loaded.problem(), 0).get(0))
        .isCloseTo(change, withinPercentage(1e-9));
    assertThat(loaded.problem().beds().get(0).pellet().heatCapacity()).hasValue(900);
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.notes()).isEmpty();
    assertThat(loaded.derived()).extracting(Property::name).contains("start of a", "change of a");
    assertThat(loaded.derived())
        .extracting(Property::origin)
        .anyMatch(text -> text.endsWith("-0.01250 per h"));
  }

  @Test
  void aSteadyRunSeesTheStart() {
    assertThat(conversion(parse(CASE).load().problem()))
        .isCloseTo(conversion(edited("a * k", "0.5 * k").load().problem()), withinPercentage(1e-9));
  }

  @Test
  void settingsCanAddAVariable() {
    Problem problem =
        parse(CASE)
            .with("kinetics.ageing.coke.start", "0")
            .with("kinetics.ageing.coke.per", "d")
            .with("kinetics.ageing.coke.rate", "3 * a - coke")
            .load()
            .problem();
    assertThat(Reactor.ageingRates(problem, 0).get(1))
        .isCloseTo(1.5 / 86400, withinPercentage(1e-9));
  }

  @Test
  void aStudyVariesTheStartAndTheLawWithoutCompilingAgain() {
    CaseFile file =
        edited("diffusivity: 2e-6 m^2/s", "diffusivity: {formula: 4e-6 * a, unit: m^2/s}");
    List<CaseInput> inputs =
        Stream.of("kinetics.ageing.a.start", "parameters.kd")
            .map(path -> file.input(path, new Place("test", 0, 0, "")))
            .toList();
    Problem first = file.problemWith(inputs, Quantity.parse("0.5"), Quantity.parse("0.5"));
    Problem second = file.problemWith(inputs, Quantity.parse("0.2"), Quantity.parse("3"));
    assertThat(Reactor.ageingRates(second, 0).get(0))
        .isCloseTo(-3 * 0.04 * 0.1 / 3600, withinPercentage(1e-9));
    assertThat(conversion(second))
        .isEqualTo(conversion(file.with("kinetics.ageing.a.start", "0.2").load().problem()))
        .isLessThan(conversion(first));
    assertThat(second.beds().get(0).kinetics().ageing().get(0).rate())
        .isSameAs(first.beds().get(0).kinetics().ageing().get(0).rate());
    assertThat(second.beds().get(0).pellet().diffusivity("A"))
        .isEqualTo(first.beds().get(0).pellet().diffusivity("A"));
  }

  @Test
  void eachBedMayHaveItsOwn() {
    String beds =
        """
        beds:
          - {}
          - pellet: {heat-capacity: 1.2 kJ/(kg*K)}
            kinetics:
              units: {rate: mol/(m^3*s), concentration: mol/m^3}
              basis: pellet
              ageing: {free: {start: 1, rate: -free, per: min}}
              reactions: [{equation: A -> B, rate: free * c(A)}]
        """;
    Case loaded = parse(CASE + beds).load();
    assertThat(loaded.problem().beds())
        .extracting(
            bed ->
                bed.kinetics().ageing().get(0).name()
                    + " "
                    + bed.pellet().heatCapacity().orElseThrow())
        .containsExactly("a 900.0", "free 1200.0");
    assertThat(loaded.derived()).extracting(Property::name).contains("change of free in bed 2");
  }

  @Test
  void aVariableWithNoEffectGetsAWarningUnlessAnEffectiveLawReadsIt() {
    String more = "per: h}\n    coke: {start: 0, rate: 1 - coke, per: h}";
    assertThat(edited("per: h}", more).load().warnings())
        .singleElement()
        .asString()
        .contains("case.yaml:10", "ageing variable coke, so it has no effect");
    assertThat(edited(", per: h}", " * coke, " + more).load().warnings()).isEmpty();
  }

  @Test
  void aReversibleRateThatIsOffAtTheStartIsNotBlamedForIt() {
    String old = "A -> B, rate: a * k * c(A)";
    assertThat(edited(old, "A <=> B, rate: (0.5 - a) * (c(A) - c(B))").load().warnings()).isEmpty();
    assertThat(edited(old, "A <=> B, rate: a * c(A)").load().warnings())
        .singleElement()
        .asString()
        .contains("cannot turn negative");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ', per: h'       | ''               | 9  | kinetics.ageing.a.per is missing   | per: h
          'start: 0.5, '   | ''               | 9  | kinetics.ageing.a.start is missing | start: 1
          'rate: -loss * p(A), ' | ''         | 9  | kinetics.ageing.a.rate is missing  | formula
          per: h           | per: 1/h         | 9  | must be a unit of time             | as in h
          start: 0.5       | start: 0.5 kg    | 9  | must be a number                   | 2.5
          -loss            | -lost            | 9  | unknown name 'lost'                | loss
          -loss * p(A)     | -p(A)/p(B)       | 9  | law of a is not finite at the feed | not fed
          k: 2000          | 'a: 1, k: 2000'  | 9  | both an ageing variable and a definition | rename
          'ageing:'        | 'ageing:\\n    T: {start: 1, rate: 0, per: s}'   | 9 | T has a fixed meaning | another name
          'ageing:'        | 'ageing:\\n    a-b: {start: 1, rate: 0, per: s}' | 9 | cannot be used in a formula | letters
          kJ/(kg*K)        | J/(mol*K)        | 16 | a heat capacity per mass           | kJ/(kg*K)
          'density: 1400 kg/m^3' | ''         | 16 | needs the pellet's density         | pellet.density
          """)
  void aSlipGetsOneFaultWithItsLineAndARemedy(
      String old, String replacement, int line, String cause, String remedy) {
    List<Fault> faults =
        catchThrowableOfType(InputException.class, () -> edited(old, replacement).load()).faults();
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0).place().line()).isEqualTo(line);
    assertThat(faults.get(0).toString()).contains(cause, remedy);
  }
}
