package org.thiele.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.message.InputException;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.fluid.Thermo;

class SpeciesFileTest {
  private static final String CASE =
      """
      format: 1
      species-files: [data.yaml]
      species: {A: {molar-mass: 30 g/mol}, W: {}}
      kinetics:
        units: {rate: mol/(m^3*s), concentration: mol/m^3}
        basis: bed
        reactions: [{equation: A -> W, rate: c(A)}]
      pellet: {model: ideal}
      bed: {volume: 1 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
      feed: {temperature: 300 K, pressure: 1 bar, flows: {A: 1 mol/s}}
      """;

  /** The start of an entry, up to its thermodynamic data. */
  private static final String X =
      "{name: X, composition: {H: 2, O: 1}, thermo: {model: constant-cp, ";

  private static final String STEAM = X + "cp0: 34 J/mol/K}}";
  private static final String WATER = X + "cp0: 75 J/mol/K}}";
  private static final String DENSE =
      X + "cp0: 75 J/mol/K}, equation-of-state: {model: constant-volume}}";

  @TempDir Path folder;

  private Case load(String data, String like, boolean liquid) throws IOException {
    Files.writeString(folder.resolve("data.yaml"), data.replace('~', '\n'));
    return CaseFile.parse(CASE, "case.yaml", folder)
        .with("species.W.like", like)
        .with("liquid.density", liquid ? "1000 kg/m^3" : "")
        .load();
  }

  private Species read(String data, boolean liquid) throws IOException {
    return load(data, "X", liquid).problem().fluid().species("W");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "species: [" + X + "h0: -12e6, reference-pressure: 2e5}}]",
        "units: {energy: kJ, quantity: mol, pressure: bar}~species: ["
            + X
            + "h0: -12, reference-pressure: 2}}]",
        "species: [{units: {energy: kJ, quantity: mol, pressure: bar}}, "
            + X
            + "h0: -12, reference-pressure: 2}}]",
        "units: {quantity: mol, energy: cal}~species: [{units: {pressure: bar}}, "
            + X
            + "h0: -12, reference-pressure: 2}, units: {energy: kJ}}]",
        "species: ["
            + X
            + "units: {energy: eV, quantity: molec, pressure: dyn/cm^2}, h0: -0.124371236, reference-pressure: 2e6}}]",
        "species: [" + X + "h0: -0.124371236 eV/molec, reference-pressure: 2e6 dyn/cm^2}}]",
        "species: ["
            + X
            + "h0: -12, reference-pressure: 2}}]~units: {energy: kJ, quantity: gmol, pressure: bar}",
        "base: &base {h0: -12e6}~species: [" + X + "<<: *base, reference-pressure: 2e5}}]",
        "species: &all [" + X + "h0: -12e6, reference-pressure: 2e5}}]",
        "other: [{units: {energy: cal}}]~species: [" + X + "h0: -12e6, reference-pressure: 2 bar}}]"
      })
  void takesEachUnitFromTheNearestMappingThatGivesIt(String data) throws IOException {
    Thermo thermo = read(data, false).thermo().orElseThrow();
    assertThat(thermo.enthalpy(298.15)).isCloseTo(-12_000, within(1e-3));
    assertThat(thermo.standardPressure().orElseThrow()).isCloseTo(2e5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "elements: [{symbol: O, atomic-weight: 18}]|20.016",
        "heavy: [{symbol: H, atomic-weight: 3}]|18.015",
        "heavy: [{symbol: H, atomic-weight: 3}]~phases: [{thermo: ideal-gas, elements: [{heavy: [H]}, {default: [O]}]}]|21.999",
        "elements: [{symbol: O, atomic-weight: 18}]~phases: [{thermo: ideal-gas, elements: [{default: [H, O]}]}]|18.015"
      })
  void weighsAtomsAsTheFileDefinesThem(String elements, double grams) throws IOException {
    assertThat(read(elements + "~species: [" + STEAM + "]", false).molarMass().orElseThrow())
        .isCloseTo(grams / 1000, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "phases: [{thermo: ideal-condensed, species: [{wet: all}]}, {thermo: ideal-gas}]~wet: ["
            + WATER
            + "]~species: ["
            + STEAM
            + "]",
        "phases: [{thermo: Peng-Robinson, species: [{dry: [X]}]}, {thermo: fixed-stoichiometry, species: [X]}]~species: ["
            + WATER
            + "]~dry: ["
            + STEAM
            + "]",
        "species: [" + DENSE + "]~dry: [" + STEAM + "]"
      })
  void takesTheEntryOfTheFluidsOwnState(String data) throws IOException {
    assertThat(read(data, false).thermo().orElseThrow().heatCapacity(300))
        .isCloseTo(34, within(1e-9));
    assertThat(read(data, true).thermo().orElseThrow().heatCapacity(300))
        .isCloseTo(75, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "phases: [{thermo: ideal-gas}]~"})
  void aLiquidTakesOnlyTheAtomsOfAGas(String phases) throws IOException {
    Species species = read(phases + "species: [" + STEAM + "]", true);
    assertThat(species.thermo()).isEmpty();
    assertThat(species.molarMass().orElseThrow()).isCloseTo(0.018015, within(1e-9));
  }

  @Test
  void saysSoWhenABuiltInGasStandsInForAFilesLiquid() throws IOException {
    Case loaded = load("species: [" + DENSE.replace("X", "H2O") + "]", "H2O", false);
    assertThat(loaded.problem().fluid().species("W").thermo().orElseThrow().heatCapacity(298.15))
        .isCloseTo(33.6, within(0.1));
    assertThat(loaded.warnings()).anyMatch(text -> text.contains("a liquid or a solid"));
  }

  @ParameterizedTest
  @CsvSource({"C(gr),false", "H2O(L),false", "H2O(s),true"})
  void goesByANamesEndingWhereNoPhaseIsStated(String name, boolean liquid) {
    assertThatThrownBy(() -> load("species: [" + WATER.replace("X", name) + "]", name, liquid))
        .hasMessageContaining("cannot be part of");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "species: [" + DENSE + "]|cannot be part of the gas",
        "species: [" + STEAM + "]~phases: [{thermo: ideal-surface}]|a surface species",
        "phases: [{thermo: ideal-gas, species: [{far.yaml/species: [X]}]}]~species: [{name: Y, composition: {H: 1}}]|far.yaml",
        "phases: [{thermo: ideal-gas, elements: [{far.yaml/isotopes: [O]}]}]~species: ["
            + STEAM
            + "]|no atomic-weight",
        "species: [" + STEAM + ", {units: {energy: kJ}}]|first item",
        "species: [" + X + "h0: 5 kJ/kg}}]|does not convert",
        "species: [" + X + "h0: 5, units: {energy: kJ/mol}}}]|does not convert",
        "species: [" + X + "h0: 5, units: {enrgy: kJ}}}]|Did you mean 'energy'",
        "species: [" + X + "T0: 25 C}}]|ambiguous",
        "species: [" + X + "H0: 5}}]|Did you mean 'h0'",
        "species: [" + X + "reference_pressure: 1 bar}}]|Did you mean",
        "species: [" + X + "h0: 5, h0: 6}}]|twice",
        "species: [" + X + "<<: 5}}]|merge key",
        "species: [{name: X, composition: {H: 1}, thermo: {model: piecewise-Gibbs}}]|not supported",
        "species: [{name: X, composition: {H: 1}, thermo: {model: Shomate, temperature-ranges: [300, 900], data: [[1, 2]]}}]|Shomate needs 7",
        "species: [" + X + "h0: 5}, critical-parameters: {critical-presure: 5}}]|Did you mean",
        "species: ["
            + X
            + "h0: 5}, critical-parameters: {critical-pressure: 5 K}}]|does not convert"
      })
  void refusesWhatItWouldMisread(String data, String words) {
    assertThatThrownBy(() -> read(data, false))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.faults().get(0).toString()).contains("data.yaml:1:", words));
  }
}
