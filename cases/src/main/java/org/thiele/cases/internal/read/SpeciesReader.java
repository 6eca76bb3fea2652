package org.thiele.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.message.InputException;
import org.thiele.engine.fluid.CommonGases;
import org.thiele.engine.fluid.CriticalPoint;
import org.thiele.engine.fluid.Elements;
import org.thiele.engine.fluid.LennardJones;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.fluid.Thermo;
import org.thiele.engine.result.Origin;
import org.thiele.pellet.shared.text.TextException;

/**
 * Reads the species. A value in the case wins over a species file, and that over the built-in
 * gases.
 */
final class SpeciesReader {
  static final int MAX_SPECIES = 200;

  private static final String[] CRITICAL_KEYS = {
    "critical-temperature", "critical-pressure", "acentric-factor"
  };
  private static final Pattern SOLID_NAME =
      Pattern.compile("(?i)coke|carbon|graphite|soot|char|.+(\\((s|cr|gr)\\)|[-_]solid)");

  private final Block root;
  private final SpeciesSources sources;

  SpeciesReader(Block root, Path folder, Memory memory) {
    this.root = root;
    sources = new SpeciesSources(root, folder, memory);
  }

  List<Species> read() {
    Block all = root.section("species");
    List<Species> species = new ArrayList<>();
    for (String name : all.entries.keySet()) {
      // A species with a fault keeps its name, so that the rest of the case is still checked.
      Species one = root.reading.attempt(all.keyPlace(name), () -> read(name, all.section(name)));
      species.add(one == null ? Species.named(name) : one);
    }
    return species;
  }

  private Species read(String name, Block block) {
    SpeciesSources.Found found = sources.find(name, block);
    Species species = found.species();
    if (block.has("formula")) {
      Map<String, Double> atoms = atoms(block);
      // Other atoms make it another substance than the one that has its name.
      species = atoms.equals(species.atoms()) ? species : Species.named(name).withAtoms(atoms);
    }
    species =
        withTransport(
            block.has("molar-mass") ? species.withMolarMass(block.value("molar-mass")) : species,
            block);
    species = block.is("phase", "solid") ? species.asSolid() : withCriticalPoint(species, block);
    Thermo thermo = thermo(species, block);
    species = thermo == null ? species : species.withThermo(thermo);
    if (block.reading.thorough) {
      report(species, block, found.origin());
      if (species.isSolid()) {
        block.ignore("it is a solid", CRITICAL_KEYS);
      } else if (!block.has("phase") && looksSolid(species)) {
        block.reading.warn(
            block.place,
            name
                + " looks like a solid, but counts as part of the fluid. Add 'phase: solid', or"
                + " 'phase: fluid' if that is meant.");
      }
    }
    return species;
  }

  /** A bare C is carbon among carbon compounds, and a mere letter beside A or B. */
  private boolean looksSolid(Species species) {
    Block all = root.section("species");
    boolean carbon =
        species.atoms().isEmpty()
            ? species.name().equals("C")
                && !all.has("A")
                && !all.has("B")
                && all.entries.keySet().stream().anyMatch(name -> name.matches("CO2?|C\\d*H\\d+.*"))
            : species.atoms().keySet().equals(Set.of("C"));
    return carbon || SOLID_NAME.matcher(species.name()).matches();
  }

  /** Each constant that the case gives replaces that one of the listed three. */
  private static Species withCriticalPoint(Species species, Block block) {
    if (Arrays.stream(CRITICAL_KEYS).noneMatch(block::has)) {
      return species;
    }
    CriticalPoint listed = species.criticalPoint().orElse(null);
    if (listed == null) {
      block.require("; the three critical constants go together", CRITICAL_KEYS);
    }
    return species.withCriticalPoint(
        new CriticalPoint(
            listed == null || block.has("critical-temperature")
                ? block.value("critical-temperature")
                : listed.temperature(),
            listed == null || block.has("critical-pressure")
                ? block.value("critical-pressure")
                : listed.pressure(),
            listed == null || block.has("acentric-factor")
                ? block.value("acentric-factor")
                : listed.acentricFactor()));
  }

  private static Map<String, Double> atoms(Block block) {
    try {
      return Elements.parse(block.text("formula", ""));
    } catch (TextException e) {
      throw new InputException(List.of(block.scalar("formula").fault(e)));
    }
  }

  private static Species withTransport(Species base, Block block) {
    Species species = base;
    if (block.has("diffusion-volume")) {
      species = species.withDiffusionVolume(block.value("diffusion-volume"));
    } else if (!species.atoms().isEmpty()) {
      species = withMolecularVolume(species);
    }
    if (block.has("collision-diameter") || block.has("well-depth")) {
      block.require(
          "; the two Lennard-Jones parameters go together", "collision-diameter", "well-depth");
      species =
          species.withLennardJones(
              new LennardJones(block.value("collision-diameter"), block.value("well-depth"), 0));
    }
    return species;
  }

  /** Fuller lists simple molecules whole, with volumes far from the sums of their atoms. */
  private static Species withMolecularVolume(Species species) {
    OptionalDouble whole = CommonGases.diffusionVolumeOf(species.atoms());
    return whole.isPresent() ? species.withDiffusionVolume(whole.getAsDouble()) : species;
  }

  private static @Nullable Thermo thermo(Species species, Block block) {
    Thermo listed = species.thermo().orElse(null);
    Thermo thermo = listed;
    if (block.has("heat-capacity")) {
      thermo = heatCapacity(species, block);
      if (listed != null && !thermo.hasEnthalpyOfFormation()) {
        thermo =
            thermo
                .withEnthalpyOfFormation(listed.enthalpy(Thermo.REFERENCE_TEMPERATURE))
                .withEntropy(
                    listed.entropy(Thermo.REFERENCE_TEMPERATURE),
                    listed.standardPressure().orElseThrow());
      }
    }
    String entropy = block.oneOf("entropy", "gibbs-energy-of-formation");
    if (thermo == null) {
      if (block.has("enthalpy-of-formation") || !entropy.isEmpty()) {
        block.require("; formation data need it to reach other temperatures", "heat-capacity");
      }
      return null;
    }
    thermo =
        block.has("enthalpy-of-formation")
            ? thermo.withEnthalpyOfFormation(block.value("enthalpy-of-formation"))
            : thermo;
    if (entropy.isEmpty()) {
      if (!block.isSection("heat-capacity") || !block.section("heat-capacity").has("nasa")) {
        block.ignore("the case gives no entropy for it to refer to", "standard-pressure");
      }
      return thermo;
    }
    block.require(
        "; 1 bar and 1 atm differ by 1.3 % in an equilibrium constant for each mole of change",
        "standard-pressure");
    return entropy.equals("entropy")
        ? thermo.withEntropy(block.value(entropy), block.value("standard-pressure"))
        : thermo.withGibbsEnergyOfFormation(block.value(entropy), block.value("standard-pressure"));
  }

  private static Thermo heatCapacity(Species species, Block block) {
    if (!block.isSection("heat-capacity")) {
      boolean perMass =
          Measure.HEAT_CAPACITY.alternative(block.quantity("heat-capacity").unit()) == 0;
      if (perMass && species.molarMass().isEmpty()) {
        block.require("; a heat capacity per mass needs it", "molar-mass");
      }
      return Thermo.polynomial(
          block.value("heat-capacity") * (perMass ? species.molarMass().orElseThrow() : 1));
    }
    Block data = block.section("heat-capacity");
    if (data.oneOf("formula", "polynomial", "nasa").equals("nasa")) {
      data.ignore("NASA polynomials are in K", "temperature");
      block.require(
          "; NASA polynomials hold an entropy, usually at 1 atm or 1 bar", "standard-pressure");
      return Thermo.nasa(
          data.numbers(data.node("temperatures")),
          data.items("nasa").stream().map(data::numbers).toArray(double[][]::new),
          block.value("standard-pressure"));
    }
    return new HeatCapacityReader(data).read();
  }

  private static void report(Species species, Block block, String source) {
    Origin origin = Origin.of(Origin.Kind.SPECIES_DATA, source);
    Reading reading = block.reading;
    String name = species.name();
    if (species.molarMass().isPresent() && !block.has("molar-mass")) {
      reading.derive(
          "molar mass of " + name,
          species.molarMass().getAsDouble(),
          "kg/mol",
          block.has("formula") ? Origin.of(Origin.Kind.DERIVED, "its formula") : origin);
    }
    Thermo thermo = species.thermo().orElse(null);
    if (thermo != null) {
      reading.derive(
          "heat capacity of " + name + " at 298.15 K",
          thermo.heatCapacity(Thermo.REFERENCE_TEMPERATURE),
          "J/(mol*K)",
          block.has("heat-capacity") ? Origin.GIVEN : origin);
      if (thermo.hasEnthalpyOfFormation() && !block.has("enthalpy-of-formation")) {
        reading.derive(
            "enthalpy of formation of " + name,
            thermo.enthalpy(Thermo.REFERENCE_TEMPERATURE),
            "J/mol",
            block.has("standard-pressure")
                    && block.isSection("heat-capacity")
                    && block.section("heat-capacity").has("nasa")
                ? Origin.GIVEN
                : origin);
      }
    }
  }
}
