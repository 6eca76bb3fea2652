package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;

class ParametersTest {
  private static final Place HERE = Place.argument("--vary", "");
  private static final String CASE =
      """
      format: 1
      parameters:
        T0: 300 degC   # the inlet
        hot: 340 degC
        rise: 20 K
        step: 20 degC
        Tk: 600 K
        gap: $hot - $T0
        P: 2 barg
        dp: 0.5 bar
        d: 3 mm
        n: 4
        share: 80 %
        total: 36 kmol/h
        k: 2
        pores: 1.5
        edge: 0.5
        cp: 30 J/(mol*K)
      species:
        A: {heat-capacity: $cp}
        B: {heat-capacity: 30 J/(mol*K)}
      kinetics:
        units: {rate: mol/(m^3*s), concentration: mol/m^3}
        basis: pellet
        define:
          K1: 3 * $k
          open: $pores^2
        reactions:
          - {equation: A -> B, rate: K1 * c(A), enthalpy: -1 kJ/mol}
      pellet:
        shape: sphere
        diameter: $d
        density: 1000 kg/m^3
        diffusivity: {formula: 1e-6 * open, unit: m^2/s}
        activity: 1 + $edge * x
      bed: {density: 600 kg/m^3, volume: 30 L, energy: adiabatic, pressure-drop: none}
      feed:
        temperature: $T0
        pressure: $P
        flows: {A: $share * $total, B: (1 - $share) * $total}
      """;

  private static CaseFile parse(String text) {
    return CaseFile.parse(text, "case.yaml", Path.of(""));
  }

  private static List<Fault> faults(CaseFile file) {
    return catchThrowableOfType(InputException.class, file::load).faults();
  }

  private static Problem varied(CaseFile file, String name, String value) {
    CaseInput input = file.input("parameters." + name, HERE);
    return file.problemWith(List.of(input), input.parse(value, HERE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feed.temperature | $T0 + 10 K | 310 degC
          feed.temperature | 10 K + $T0 | 310 degC
          feed.temperature | $T0 + $rise | 320 degC
          feed.temperature | $T0 + $step | 320 degC
          feed.temperature | $T0 - 10 degC | 290 degC
          feed.temperature | $T0 + 18 degF | 310 degC
          feed.temperature | $T0 + 2 * $step | 340 degC
          feed.temperature | ($T0 + $hot) / 2 | 320 degC
          feed.temperature | $share * $T0 + (1 - $share) * $hot | 308 degC
          feed.temperature | $Tk + $gap / 4 | 610 K
          feed.temperature | 1.1 * $Tk | 660 K
          feed.temperature | (100 * $n) °C | 400 degC
          feed.temperature | -$n degC | -4 degC
          feed.pressure | $P + $dp | 2.5 barg
          feed.pressure | $dp + $P | 2.5 barg
          feed.pressure | $n barg | 4 barg
          pellet.diameter | 2 * $d | 6 mm
          pellet.diameter | $n^2 mm / 8 | 2 mm
          pellet.diameter | ($d² + 16 mm^2)^0.5 | 5 mm
          pellet.diameter | (1 + 2) * 2 mm | 6 mm
          bed.volume | pi / 4 * $d^2 * 4 m / pi | 9 cm^3
          feed.flows.A | 0.5 * $n mol/s | 2 mol/s
          feed.flows.A | $n mol s-1 * 0,5 | 2 mol/s
          feed.flows.A | 8 mol / ($n s) | 2 mol/s
          feed.flows.A | $total * ($share + 10 %) | 9 mol/s
          feed.flows.B | (1 - 0.9 - 0.1) * $total | 0 mol/s
          bed.dilution | $n % | 0.04
          species.A.heat-capacity | $n J/(mol*K) * 10 | 40 J/(mol*K)
          """)
  void anExpressionHasTheValueThatItsWriterExpects(String path, String text, String expected) {
    double si = Quantity.parse(expected).si();
    assertThat(parse(CASE).with(path, text).load().values())
        .filteredOn(value -> value.path().equals(path))
        .singleElement()
        .satisfies(
            value -> {
              assertThat(value.written()).isEqualTo(text);
              assertThat(value.si()).isCloseTo(si, within(1e-13 * si));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          feed.temperature | 2 * $T0 | from 0 degC or from absolute zero
          feed.temperature | $Tk + 10 degC | may be a temperature or a difference
          feed.temperature | $T0 + $rise - $step | may be a temperature or a difference
          feed.temperature | $gap | may be a temperature or a difference
          feed.temperature | $T0 + 10 | differ in dimension
          feed.temperature | $T0 K | already in degC
          feed.temperature | $Tk - 700 K | above absolute zero
          feed.temperature | $d | must be a temperature
          feed.temperature | $n | needs a unit
          feed.pressure | 2 * $P | from 0 barg or from vacuum
          feed.pressure | $P - 1 barg | may be a pressure or a difference
          feed.flows.A | $total + 10 % | For a share of it, multiply
          feed.flows.A | $total / ($n - 4) | divides by zero
          feed.flows.A | (1 - $n) * $total | Here $n is 4, $total is 36 kmol/h
          feed.flows.A | $totl | Did you mean '$total'?
          feed.flows.A | ${total} | name after $
          feed.flows.A | $n * total | For a parameter write $total
          feed.flows.A | 2 $total | expected an operator
          feed.flows.A | ($total | never closed
          feed.flows.A | exec($total) | expected a number
          bed.tubes | $n + 10 % | may be a share of 4
          bed.tubes | $n / 3 | a whole number
          bed.dilution | 2 * $share | between 0 and 100 %, not 160 %
          pellet.diameter | $d^$d | an exponent cannot be in mm
          pellet.diameter | (-$n)^0.5 mm | has no power
          pellet.diameter | $n^9999 mm | too large
          kinetics.reactions.0.rate | $d * c(A) | a formula takes only plain numbers
          kinetics.reactions.0.rate | $kk * c(A) | unknown parameter '$kk'
          kinetics.reactions.0.rate | k * c(A) | For the parameter write $k
          kinetics.define.$z | 1 | cannot hold a $
          pellet.activity | $d * x | a formula takes only plain numbers
          parameters.d | 2 * $d | defined by itself
          parameters.hot | $T0 + $gap | defined by each other
          parameters.d | $n mm | used above its definition
          parameters.shar | 1 % | Did you mean 'share'?
          format | $n | expected a number
          """)
  void aSlipGivesOneFaultThatNamesIt(String path, String text, String expected) {
    assertThat(faults(parse(CASE).with(path, text))).singleElement().asString().contains(expected);
  }

  @Test
  void faultsComeInOneRoundEachAtItsPlace() {
    String text =
        CASE.replace("n: 4", "n: 4 / 0 / $edge")
            .replace("c(A),", "c(Z) * $k,")
            .replace("30 L", "30 kg")
            .replace("(1 - $share)", "(1 - $shore)");
    assertThat(faults(parse(text)))
        .extracting(fault -> fault.place().text().substring(fault.place().column() - 1))
        .satisfiesExactly(
            rest -> assertThat(rest).startsWith("$edge"),
            rest -> assertThat(rest).startsWith("Z)"),
            rest -> assertThat(rest).startsWith("30 kg"),
            rest -> assertThat(rest).startsWith("$shore"));
  }

  @Test
  void aParameterThatNothingLeadsToGetsANote() {
    assertThat(parse(CASE).with("feed.temperature", "$Tk + $gap").load().notes())
        .anyMatch(note -> note.startsWith("case.yaml:5:3: parameters.rise is ignored"))
        .noneMatch(note -> note.matches(".*(parameters.(hot|k|edge|pores)|define\\S*) is.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "T0, 600 K",
    "share, 0.5",
    "d, 5 mm",
    "k, 7",
    "pores, 0.5",
    "edge, 3",
    "cp, 90 J/(mol*K)"
  })
  void aPointOfAStudyIsTheCaseWithThatValueAndSharesItsRateLaws(String name, String value) {
    CaseFile file = parse(CASE);
    Problem base = file.problemWith(List.of());
    Problem point = varied(file, name, value);
    Problem fresh = parse(CASE).with("parameters." + name, value).load().problem();
    assertThat(Reactor.solve(point).outlet())
        .isEqualTo(Reactor.solve(fresh).outlet())
        .isNotEqualTo(Reactor.solve(base).outlet());
    assertThat(point.beds().get(0).kinetics().reactions().get(0).rate())
        .isSameAs(base.beds().get(0).kinetics().reactions().get(0).rate());
    assertThat(Reactor.solve(file.problemWith(List.of())).outlet())
        .isEqualTo(Reactor.solve(base).outlet());
  }

  @Test
  void aLongStudyOfARateConstantCompilesOnce() {
    CaseFile file = parse(CASE);
    assertThat(
            IntStream.range(1, 200)
                .mapToObj(k -> varied(file, "k", "" + k).beds().get(0).kinetics())
                .map(kinetics -> kinetics.reactions().get(0).rate())
                .distinct())
        .hasSize(1);
  }

  @Test
  void aStudyIsHeldToTheParametersUnitAndItsUsersRanges() {
    CaseFile file = parse(CASE);
    assertThatThrownBy(() -> varied(file, "d", "3 kg")).hasMessageContaining("is in mm");
    assertThatThrownBy(() -> varied(file, "d", "3")).hasMessageContaining("needs a unit");
    assertThatThrownBy(() -> varied(file, "share", "50")).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> varied(file, "share", "120 %")).hasMessageContaining("feed.flows.B");
    assertThatThrownBy(() -> varied(file, "dd", "1 mm")).hasMessageContaining("no parameter");
    assertThatThrownBy(() -> varied(file, "rise", "1 K")).hasMessageContaining("no effect");
    assertThatThrownBy(() -> file.with("parameters.k", "2 m")).hasMessageContaining("plain number");
  }

  @Test
  void aStudyMayReplaceAnExpressionThatItWouldPutOutOfRange() {
    CaseFile file = parse(CASE);
    Problem problem =
        file.problemWith(
            List.of(file.input("parameters.share", HERE), file.input("feed.flows.B", HERE)),
            Quantity.parse("120 %"),
            Quantity.parse("1 mol/s"));
    assertThat(problem.totalFed("A")).isCloseTo(12, within(1e-12));
    assertThat(problem.totalFed("B")).isEqualTo(1);
  }

  @Test
  void aChangedCaseKeepsItsExpressions() {
    CaseFile file = parse(CASE);
    assertThat(
            file.with(List.of(file.input("parameters.T0", HERE)), Quantity.parse("310 degC"))
                .text())
        .isEqualTo(CASE.replace("300 degC", "310 degC"));
    assertThat(parse(file.with("name", "Rewritten").text()).load().values())
        .containsAll(file.load().values());
  }

  @Test
  void anUnfamiliarUnitHasItsSiUnit() {
    assertThat(parse(CASE.replace("n: 4", "n: 2 / $dp")).load().values())
        .filteredOn(value -> value.path().equals("parameters.n"))
        .extracting(Case.Value::si, Case.Value::siUnit)
        .containsExactly(tuple(4e-5, "kg^-1*m*s^2"));
  }

  @Test
  void inputPastALimitIsRefused() {
    CaseFile file = parse(CASE);
    assertThatThrownBy(() -> file.with("bed.tubes", "$n" + " + 1".repeat(300)).load())
        .hasMessageContaining("longer than the limit");
    assertThatThrownBy(() -> file.with("bed.tubes", "(".repeat(99) + "$n").load())
        .hasMessageContaining("deeper than the limit");
    String many =
        IntStream.range(0, 500).mapToObj(k -> "  p" + k + ": 1\n").collect(Collectors.joining());
    assertThatThrownBy(() -> parse(CASE.replace("species:", many + "species:")).load())
        .hasMessageContaining("limit of 500 parameters");
  }
}
