package org.thiele.cases.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.internal.cantera.CanteraFile;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.internal.yaml.YamlReader;
import org.thiele.cases.message.InputException;
import org.thiele.engine.fluid.CriticalPoint;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.fluid.Thermo;

class SpeciesSourcesTest {
  /** The rest of an entry, after its name. */
  private static final String CARBON =
      ", composition: {C: 1}, thermo: {model: constant-cp, cp0: 8}";

  private static final String X = "[{name: X" + CARBON + "}]";

  @TempDir Path folder;

  private final Memory memory = new Memory();
  private final Reading reading = new Reading(new ArrayList<>(), Set.of(), true);

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private static String importing(String selection) {
    return "phases: [{thermo: ideal-gas, species: [{" + selection + "}]}]";
  }

  private Species find(String files, String name, String entry) {
    String text = "species-files: [" + files + "]\nentry: {" + entry + "}";
    Node.Mapping tree = (Node.Mapping) YamlReader.read(text, "case.yaml", reading.faults);
    Block root = new Block(reading, "", tree.place(), tree.entries());
    return new SpeciesSources(root, folder, memory).find(name, root.section("entry")).species();
  }

  private static String faultOf(ThrowingCallable call) {
    return catchThrowableOfType(InputException.class, call).faults().get(0).toString();
  }

  private static double capacity(Species species) {
    return species.thermo().orElseThrow().heatCapacity(300);
  }

  /** Carbon monoxide as in Cantera's reference, against the JANAF tables. */
  @ParameterizedTest
  @CsvSource({
    "298.15, 29.142, -110.527, 197.653",
    "1000, 33.183, -88.837, 234.538",
    "2000, 36.250, -53.783, 258.714"
  })
  void readsShomateData(double t, double capacity, double enthalpy, double entropy)
      throws IOException {
    write(
        "a.yaml",
        """
        units: {energy: cal}
        species:
        - name: X
          composition: {C: 1, O: 1}
          thermo:
            model: Shomate
            temperature-ranges: [298, 1300, 6000]
            data:
            - [25.56759, 6.096130, 4.054656, -2.671301, 0.131021,
              -118.0089, 227.3665]
            - [35.15070, 1.300095, -0.205921, 0.013550, -3.282780, -127.8375, 231.7120]
        """);
    Thermo thermo = find("a.yaml", "X", "").thermo().orElseThrow();
    assertThat(thermo.heatCapacity(t)).isCloseTo(capacity, within(0.06));
    assertThat(thermo.enthalpy(t)).isCloseTo(1000 * enthalpy, within(20.0));
    assertThat(thermo.entropy(t)).isCloseTo(entropy, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../b.yaml/more: [X]",
        "../b.yaml/more: all",
        "c.yaml/species: [X]",
        "c.yaml/species: all"
      })
  void takesSpeciesFromAFileBesideTheImportingOneInThatFilesUnits(String selection)
      throws IOException {
    write("sub/a.yaml", "units: {energy: cal}~" + importing(selection));
    write("sub/c.yaml", importing("../b.yaml/more: all"));
    write("b.yaml", "units: {quantity: mol}~more: " + X + "~species: " + X.replace('8', '9'));
    assertThat(capacity(find("sub/a.yaml", "X", ""))).isCloseTo(8, within(1e-9));
    assertThat(memory.files().stream().map(Path::normalize)).contains(folder.resolve("b.yaml"));
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void anImportMayBeListedFromAnotherFolderAndBeatsAnEntryInNoPhase() throws IOException {
    write("a.yaml", importing("b.yaml/species: [X]") + "~species: " + X.replace('8', '9'));
    write("far/b.yaml", "units: {quantity: mol}~species: " + X);
    assertThat(capacity(find("a.yaml, far/b.yaml", "X", ""))).isCloseTo(8, within(1e-9));
  }

  @Test
  void twoFilesMayTakeEachOthersOwnSpecies() throws IOException {
    write("a.yaml", importing("b.yaml/species: all") + "~species: " + X.replace('X', 'Y'));
    write("b.yaml", importing("a.yaml/species: all") + "~species: " + X);
    assertThat(find("a.yaml", "X", "").atoms()).containsOnlyKeys("C");
    assertThat(find("a.yaml", "N2", "").atoms()).containsOnlyKeys("N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gone.yaml/species: [X]|there is no file",
        "gone.yaml/species: all|there is no file",
        "back.yaml/species: [X]|a.yaml -> back.yaml -> a.yaml",
        "back.yaml/species: all|in a circle",
        "a.yaml/species: [X]|a.yaml -> a.yaml",
        "b.yaml/species: [X]|b.yaml has no species X",
        "b.yaml/specis: all|no section of species named 'specis'"
      })
  void saysWhyAnImportFails(String selection, String words) throws IOException {
    write("a.yaml", importing(selection));
    write("back.yaml", importing("a.yaml/species: all"));
    write("b.yaml", "species: " + X.replace('X', 'Y'));
    assertThat(faultOf(() -> find("a.yaml", "X", ""))).contains(".yaml:1:").contains(words);
  }

  /** The tests run in 256 MB. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "- equation: A + B <=> C@\n  rate-constant: {A: 1, b: 0, Ea: 1, A: 2}\n  efficiencies: *some\n",
        "- name: S@\n  composition: {C: 1}\n  thermo:\n    model: NASA7\n    data:\n    - [1, 2, 3, 4, 5, 6, 7]\n"
      })
  void readsAFileOfTheLargestSize(String item) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("a.yaml"))) {
      out.write("some: &some {H2: 2}\nmany:\n");
      int size = 1000;
      for (int k = 0; size < CanteraFile.MAX_BYTES; k++) {
        String text = item.replace("@", Integer.toString(k));
        out.write(text);
        size += text.length();
      }
      out.write("species: " + X);
    }
    assertThat(capacity(find("a.yaml", "X", ""))).isCloseTo(0.008, within(1e-12));
  }

  @Test
  void aFaultInAnEntryHasItsPlaceInTheFile() throws IOException {
    write(
        "a.yaml",
        "species:~- {name: Y"
            + CARBON
            + ", h0: 1}~- name: X~  composition: {C: 1}~  thermo: {model: constant-cp, H0: 1}~- {name: Z, composition: {}, thermo: {H0: 1}}");
    assertThat(faultOf(() -> find("a.yaml", "X", ""))).contains("a.yaml:5:32");
    assertThat(faultOf(() -> find("a.yaml", "Z", ""))).contains("a.yaml:6:39");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "phases: [{thermo: fixed-stoichiometry, species: [C(gr)]}]~"})
  void aSolidTakesACondensedEntry(String phases) throws IOException {
    write("a.yaml", phases + "species: [{name: C(gr)" + CARBON + "}]");
    assertThat(capacity(find("a.yaml", "coke", "like: C(gr), phase: solid").asSolid()))
        .isCloseTo(0.008, within(1e-12));
    assertThat(faultOf(() -> find("a.yaml", "C(gr)", ""))).contains("phase: solid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"X", "H2O"})
  void aSolidTakesOnlyTheAtomsOfAGas(String name) throws IOException {
    write("a.yaml", "species: " + X);
    Species solid = find("a.yaml", name, "phase: solid");
    assertThat(solid.thermo()).isEmpty();
    assertThat(solid.atoms()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AR|note: none|150.687|48.63|-0.00219",
        "AR|critical-parameters: {critical-temperature: 150, critical-pressure: 48}|150|48|-0.00219",
        "X|critical-parameters: {critical-temperature: 150 K, critical-pressure: 4 MPa, acentric-factor: 0.1}|150|40|0.1",
        "X|critical-parameters: {critical-temperature: 150, critical-pressure: 48}, transport: {diameter: 3, well-depth: 99, acentric-factor: 0.2}|150|48|0.2"
      })
  void criticalConstantsAreTheFilesOrElseTheBuiltInGass(
      String name, String data, double temperature, double bars, double acentric)
      throws IOException {
    write(
        "a.yaml",
        "units: {pressure: bar}~species: [{name: "
            + name
            + ", composition: {Ar: 1}, "
            + data
            + "}]");
    CriticalPoint point = find("a.yaml", name, "").criticalPoint().orElseThrow();
    assertThat(new double[] {point.temperature(), point.pressure() / 1e5, point.acentricFactor()})
        .containsExactly(new double[] {temperature, bars, acentric}, within(1e-9));
  }

  @Test
  void noCriticalConstantIsGuessed() throws IOException {
    write(
        "a.yaml",
        "species: [{name: CO"
            + CARBON
            + ", critical-parameters: {critical-temperature: 150, critical-pressure: 5e6}}]");
    assertThat(find("a.yaml", "CO", "").criticalPoint()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "benzene, '', true",
    "benzene, formula: C6H6, false",
    "o-xylene, molar-mass: 29 g/mol, false",
    "benzene, 'like: benzene, molar-mass: 78 g/mol', true",
    "CH4, molar-mass: 16 g/mol, true"
  })
  void aCasesOwnHydrocarbonTakesNothingUnlessItAsks(String name, String entry, boolean builtIn) {
    assertThat(find("", name, entry).thermo().isPresent()).isEqualTo(builtIn);
    assertThat(reading.warnings).isEmpty();
    assertThat(reading.notes).isEmpty();
  }

  @Test
  void aFormulaPicksNoIsomerInSilence() {
    assertThat(find("", "C4H10", "").thermo()).isPresent();
    assertThat(find("", "C4H8", "").thermo()).isEmpty();
    assertThat(reading.notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("is n-butane"),
            note -> assertThat(note).contains("1-butene, cis-2-butene"));
    assertThatThrownBy(() -> find("", "A", "like: C8H10")).isInstanceOf(Reading.Abandoned.class);
    assertThat(reading.faults.toString()).contains("ethylbenzene, o-xylene");
  }
}
