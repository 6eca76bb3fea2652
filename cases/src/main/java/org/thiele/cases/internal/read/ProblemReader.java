package org.thiele.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.Reactor;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Film;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.MissingDataException;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.shared.formula.Formula;

/** Puts the parts of a case together. */
public final class ProblemReader {
  static final int MAX_BEDS = 100;

  /** A case's species, as a value that variants can share. */
  private static final class Table {
    final List<Species> species;

    Table(List<Species> species) {
      this.species = species;
    }
  }

  private final Reading reading;
  private final Block root;
  private final BedBlocks blocks;
  private final Path folder;
  private final Memory memory;

  public ProblemReader(Node.Mapping tree, Path folder, Memory memory, Reading reading) {
    this.reading = reading;
    this.folder = folder;
    this.memory = memory;
    root =
        new Block(
            reading,
            "",
            new Place(tree.place().file(), tree.place().line(), 1, ""),
            tree.entries());
    blocks = new BedBlocks(root);
  }

  /** Throws an {@link InputException} with every fault found. */
  public Problem read() {
    Problem problem = reading.attempt(root.place, this::assemble);
    if (problem != null && reading.faults.isEmpty() && reading.thorough) {
      try {
        reading.attempt(root.place, () -> checked(problem));
      } catch (ConvergenceException e) {
        reading.fault(
            new Fault(
                new Complaints(root).formulaPlace(e),
                "at the feed, " + e.getMessage(),
                "Check its formula."));
      }
    }
    if (problem == null || !reading.faults.isEmpty()) {
      reading.faults.sort(Comparator.comparingInt(fault -> fault.place().line()));
      throw new InputException(reading.faults);
    }
    return problem;
  }

  private void refuseDispersedSolids(Problem problem) {
    for (int k = 0; k < problem.beds().size(); k++) {
      for (String name : problem.species()) {
        if (problem.beds().get(k).flowModel() == FlowModel.DISPERSED
            && problem.fluid().species(name).isSolid()) {
          throw blocks
              .at(k)
              .fault(
                  "model",
                  "the dispersed model mixes the fluid only, and cannot carry the solid " + name,
                  "Use 'model: plug-flow'.");
        }
      }
    }
  }

  private Problem checked(Problem problem) {
    refuseDispersedSolids(problem);
    try {
      Reactor.check(problem);
    } catch (MissingDataException e) {
      throw new Complaints(root).allMissing(problem, e);
    } catch (InvalidProblemException e) {
      throw placed(e);
    }
    new AgeingCheck(problem, reading).run(k -> blocks.part(k, "kinetics"));
    boolean anyModel =
        IntStream.range(0, problem.beds().size())
            .anyMatch(k -> new MixingReader(blocks.at(k)).servesOtherModels());
    new UnusedKeys(root, problem).note(anyModel);
    return problem;
  }

  private Problem assemble() {
    if (!root.has("feed") && root.has("species")) {
      checkFormulasAlone(List.copyOf(root.section("species").entries.keySet()));
    }
    root.require("", "species", "feed");
    Block declared = root.section("species");
    List<String> names = List.copyOf(declared.entries.keySet());
    if (names.isEmpty()
        || names.size() > SpeciesReader.MAX_SPECIES
        || root.items("beds").size() > MAX_BEDS) {
      throw root.fault(
          "species",
          names.isEmpty()
              ? "the case has no species"
              : "the case is past the limit of "
                  + SpeciesReader.MAX_SPECIES
                  + " species or "
                  + MAX_BEDS
                  + " beds",
          names.isEmpty() ? "List them under species, as in 'A: {}'." : "Lump some together.");
    }
    Supplier<Table> read = () -> new Table(new SpeciesReader(root, folder, memory).read());
    List<Object> source =
        List.of(
            new Memory.Same(root.entries.get("species")),
            new Memory.Same(root.entries.get("species-files")),
            root.has("liquid"));
    Table fresh = reading.thorough ? reading.attempt(declared.place, read) : null;
    if (reading.thorough && fresh == null) {
      checkFormulasAlone(names);
      throw new Reading.Abandoned();
    }
    Table table = memory.recall(source, Table.class, () -> fresh != null ? fresh : read.get());
    Fluid given = reading.attempt(root.place, () -> fluid(table.species));
    Fluid fluid = given != null ? given : Fluid.gas(table.species);

    List<@Nullable Bed> beds = new ArrayList<>();
    for (int k = 0; k < blocks.count(); k++) {
      int index = k;
      beds.add(
          reading.attempt(
              root.placeOf(root.has("beds") ? "beds" : "bed"),
              () -> bed(index, names, fluid, table)));
    }
    Supplier<List<Bed>> sound = () -> beds.stream().map(Reading::needed).toList();
    Block stream = root.section("feed");
    Feed feed =
        reading.attempt(
            stream.place,
            () -> {
              stream.require("", "temperature", "pressure");
              return new FeedReader(stream, names, fluid, stream.value("pressure"), sound).read();
            });
    TargetReader targets = new TargetReader(root, names, fluid);
    List<Target> wanted = reading.attempt(root.placeOf("target"), targets::read);
    List<Bed> all = sound.get();
    requireSizes(all, Reading.needed(wanted));
    SeriesCheck.run(all, blocks::at, stream);
    return targets.attach(
        Problem.of(Reading.needed(feed), stream.value("pressure"), all.toArray(new Bed[0]))
            .withFluid(fluid),
        Reading.needed(wanted));
  }

  /** Where the rest cannot be read, the kinetics' faults still come in the same round. */
  private void checkFormulasAlone(List<String> names) {
    for (int k = 0; k < Math.min(MAX_BEDS, blocks.count()); k++) {
      Block kinetics = blocks.part(k, "kinetics");
      if (!names.isEmpty() && kinetics.has("reactions")) {
        reading.attempt(
            kinetics.place,
            () ->
                new KineticsReader(
                        kinetics, names, Fluid.gas(names.stream().map(Species::named).toList()))
                    .checkWithoutData());
      }
    }
  }

  private void requireSizes(List<Bed> beds, List<Target> targets) {
    for (int k = 0; k < beds.size(); k++) {
      if (beds.get(k).volume().isEmpty()
          && (k < beds.size() - 1 || beds.get(k).heatExchange().isCounterCurrent())) {
        throw reading.fault(
            blocks.at(k).place,
            k < beds.size() - 1
                ? "only the last bed can be sized to the target"
                : "a bed with a counter-current coolant needs a size",
            "Give it a length, volume or catalyst-mass. 'thiele solve' finds the size that meets a target.");
      }
    }
    if (targets.isEmpty() && beds.get(beds.size() - 1).volume().isEmpty()) {
      reading.unsized =
          new Fault(
              blocks.at(beds.size() - 1).place,
              "the bed has no size and the case has no target",
              "Give the bed a length, volume or catalyst-mass, or add a target such as 'conversion: {A: 90 %}'.");
    }
  }

  private Fluid fluid(List<Species> species) {
    boolean liquid = root.oneOf("gas", "liquid").equals("liquid");
    Block block = root.section(liquid ? "liquid" : "gas");
    Fluid fluid =
        liquid ? Fluid.liquid(species, block.value("density")) : GasReader.read(root, species);
    if (block.has("heat-capacity")) {
      Quantity capacity = block.quantity("heat-capacity");
      boolean perMass = Measure.HEAT_CAPACITY.alternative(capacity.unit()) == 0;
      if (!perMass && root.section("feed").has("concentrations")) {
        throw block.fault(
            "heat-capacity",
            "a solution's heat capacity must be per mass, since its solvent is not counted in moles",
            "Write it as in 4.2 kJ/(kg*K).");
      }
      fluid =
          perMass
              ? fluid.withSpecificHeat(capacity.si())
              : fluid.withMolarHeatCapacity(capacity.si());
    }
    fluid = block.has("viscosity") ? fluid.withViscosity(block.value("viscosity")) : fluid;
    fluid = block.has("conductivity") ? fluid.withConductivity(block.value("conductivity")) : fluid;
    return block.has("diffusivity") ? fluid.withDiffusivity(block.value("diffusivity")) : fluid;
  }

  private Bed bed(int index, List<String> names, Fluid fluid, Table table) {
    Block block = blocks.at(index);
    Block chemistry = blocks.part(index, "kinetics");
    Block particle = blocks.part(index, "pellet");
    BedReader bedReader = new BedReader(block, particle);
    Kinetics kinetics =
        reading.attempt(
            chemistry.place, () -> new KineticsReader(chemistry, names, fluid).read(memory, table));
    HeatExchange exchange = reading.attempt(block.place, bedReader::heatExchange);
    if (kinetics != null) {
      bedReader.refuseEmptyTube(kinetics);
    }
    boolean reacts = kinetics == null || !kinetics.reactions().isEmpty();
    PelletReader pelletReader = new PelletReader(particle, names, memory, reacts);
    Pellet pellet =
        reading.attempt(
            particle.place,
            () ->
                pelletReader.read(
                    bedReader.usesPelletSize(), text -> formula(text, chemistry, names, fluid)));
    Block filmBlock = blocks.part(index, "film");
    Film film = reading.attempt(filmBlock.place, () -> pelletReader.film(filmBlock));
    Bed bed =
        bedReader
            .read(
                Reading.needed(kinetics),
                Reading.needed(pellet),
                pelletReader.model,
                Reading.needed(exchange))
            .withFilm(Reading.needed(film));
    if (particle.has("heat-capacity") && (bed.isByMass() || bed.pellet().density().isEmpty())) {
      throw particle.fault(
          "heat-capacity",
          "a heat capacity per mass needs the pellet's density",
          "Add pellet.density, as in 1200 kg/m^3, or the bed's density beside its porosity.");
    }
    if (filmBlock.isSection("mass-transfer")
        && !filmBlock.section("mass-transfer").has("default")) {
      for (int j : bed.kinetics().network().relevant) {
        if (Arrays.binarySearch(bed.kinetics().network().reacting, j) >= 0
            && !fluid.species(names.get(j)).isSolid()
            && !filmBlock.section("mass-transfer").has(names.get(j))) {
          reading.warn(
              filmBlock.placeOf("mass-transfer"),
              names.get(j)
                  + " has no mass-transfer coefficient and there is no default, so the film does not resist it.");
        }
      }
    }
    return block.has("quench") && !isShut(block.section("quench"), names)
        ? bed.withQuench(
            new FeedReader(
                    block.section("quench"),
                    names,
                    fluid,
                    root.section("feed").value("pressure"),
                    List::of)
                .read())
        : bed;
  }

  /** A formula with a fault gives a stand-in, so that the pellet's other formulas are read too. */
  private Formula formula(Node.Scalar text, Block chemistry, List<String> names, Fluid fluid) {
    Formula formula =
        reading.attempt(
            text.place(),
            () ->
                memory.recall(
                    FormulaInputs.of(text, chemistry),
                    Formula.class,
                    () -> new KineticsReader(chemistry, names, fluid).formula(text)));
    return formula == null ? FormulaScope.STAND_IN : formula;
  }

  /** A study of the split between feed and quench may leave the quench with nothing. */
  private static boolean isShut(Block quench, List<String> names) {
    Block flows = quench.section("flows");
    flows.requireSpecies(names, "");
    return !flows.entries.isEmpty()
        && quench.oneOf("flows", "composition", "concentrations").equals("flows")
        && !quench.has("volumetric-flow")
        && flows.entries.keySet().stream().allMatch(name -> flows.value(name) == 0);
  }

  /** Gives a complaint of the engine its place in the file, and a remedy in the file's keys. */
  public InputException placed(InvalidProblemException complaint) {
    return new Complaints(root).placed(complaint);
  }
}
