package org.thiele.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.error.RateLawException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.shared.formula.Formula;

/** Puts the parts of a case together, and places the engine's complaints in the file. */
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
  }

  /** Throws an {@link InputException} with every fault found. */
  public Problem read() {
    Problem problem = reading.attempt(root.place, this::assemble);
    if (problem != null && reading.faults.isEmpty() && reading.thorough) {
      try {
        reading.attempt(root.place, () -> checked(problem));
      } catch (ConvergenceException e) {
        reading.fault(
            new Fault(formulaPlace(e), "at the feed, " + e.getMessage(), "Check its formula."));
      }
    }
    if (problem == null || !reading.faults.isEmpty()) {
      reading.faults.sort(Comparator.comparingInt(fault -> fault.place().line()));
      throw new InputException(reading.faults);
    }
    return problem;
  }

  /** The enthalpy formula that a complaint names, or else the pellet with its diffusivities. */
  private Place formulaPlace(ConvergenceException complaint) {
    for (int k = 0; k < Math.max(1, root.items("beds").size()); k++) {
      Block kinetics = part(k, "kinetics");
      for (int i = 0; i < kinetics.items("reactions").size(); i++) {
        Block reaction = kinetics.item("reactions", i);
        if (reaction.isSection("enthalpy")
            && String.valueOf(complaint.getMessage())
                .contains("enthalpy of " + reaction.text("equation", ""))) {
          return reaction.section("enthalpy").placeOf("formula");
        }
      }
    }
    return root.placeOf("pellet");
  }

  private void refuseDispersedSolids(Problem problem) {
    for (int k = 0; k < problem.beds().size(); k++) {
      for (String name : problem.species()) {
        if (problem.beds().get(k).flowModel() == FlowModel.DISPERSED
            && problem.fluid().species(name).isSolid()) {
          throw bedBlock(k)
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
      throw allMissing(problem, e);
    } catch (InvalidProblemException e) {
      throw placed(e);
    }
    new AgeingCheck(problem, reading).run(k -> part(k, "kinetics"));
    boolean anyModel =
        IntStream.range(0, problem.beds().size())
            .anyMatch(k -> new MixingReader(bedBlock(k)).servesOtherModels());
    new UnusedKeys(root, problem).note(anyModel);
    return problem;
  }

  /** What several beds lack alike is said once. */
  private InputException allMissing(Problem problem, MissingDataException first) {
    Map<String, Fault> faults = new LinkedHashMap<>();
    for (int k = first.bed(); k < problem.beds().size(); k++) {
      Block own = root.items("beds").isEmpty() ? bedBlock(k) : root.item("beds", k);
      for (MissingDataException missing : MissingData.of(problem, k)) {
        Fault fault =
            placed(missing, MissingData.otherRemedy(problem, missing, bedBlock(k), own))
                .faults()
                .get(0);
        faults.putIfAbsent(fault.place() + " " + missing.datum() + missing.subject(), fault);
      }
    }
    return faults.isEmpty() ? placed(first) : new InputException(List.copyOf(faults.values()));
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
    for (int k = 0; k < Math.max(1, root.items("beds").size()); k++) {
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
    SeriesCheck.run(all, this::bedBlock, stream);
    return targets.attach(
        Problem.of(Reading.needed(feed), stream.value("pressure"), all.toArray(new Bed[0]))
            .withFluid(fluid),
        Reading.needed(wanted));
  }

  /** Where the rest cannot be read, the kinetics' faults still come in the same round. */
  private void checkFormulasAlone(List<String> names) {
    for (int k = 0; k < Math.min(MAX_BEDS, Math.max(1, root.items("beds").size())); k++) {
      Block kinetics = part(k, "kinetics");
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
            bedBlock(k).place,
            k < beds.size() - 1
                ? "only the last bed can be sized to the target"
                : "a bed with a counter-current coolant needs a size",
            "Give it a length, volume or catalyst-mass. 'thiele solve' finds the size that meets a target.");
      }
    }
    if (targets.isEmpty() && beds.get(beds.size() - 1).volume().isEmpty()) {
      reading.unsized =
          new Fault(
              bedBlock(beds.size() - 1).place,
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

  private Block bedBlock(int index) {
    return root.items("beds").isEmpty()
        ? root.section("bed")
        : root.item("beds", index).over(root.section("bed"));
  }

  private Block part(int index, String name) {
    Block own = bedBlock(index).section(name);
    return name.equals("kinetics") && !own.entries.isEmpty() ? own : own.over(root.section(name));
  }

  private Bed bed(int index, List<String> names, Fluid fluid, Table table) {
    Block block = bedBlock(index);
    Block chemistry = part(index, "kinetics");
    Block particle = part(index, "pellet");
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
    Block filmBlock = part(index, "film");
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
    if (complaint instanceof InputException placed) {
      return placed;
    }
    String cause = String.valueOf(complaint.getMessage());
    if (complaint instanceof RateLawException e) {
      return new InputException(
          part(e.bed(), "kinetics").item("reactions", e.reaction()).placeOf("rate"),
          e.problem(),
          e.remedy());
    }
    if (complaint instanceof NotApplicableException) {
      return new InputException(
          root.section("pellet").placeOf("model"),
          cause,
          "Choose rational or collocation, which cover every case.");
    }
    return complaint instanceof MissingDataException e
        ? placed(e, "")
        : new InputException(root.place, cause, "Correct the case.");
  }

  private InputException placed(MissingDataException e, String orGiven) {
    String cause = String.valueOf(e.getMessage());
    String fluid = root.has("liquid") ? "liquid" : "gas";
    // The cause ends with every species that lacks the data, and the subject is the first.
    String underSpecies =
        "under species."
            + e.subject()
            + (cause.contains(" of " + e.subject() + ", ") ? ", and so on." : ".");
    String orSpecies = e.subject().isEmpty() ? "." : ", or give these data " + underSpecies;
    String noGasData = root.has("liquid") ? " " + SpeciesSources.LIQUID_RULE : "";
    Place ofFluid =
        root.has(fluid) || e.subject().isEmpty()
            ? root.placeOf(fluid)
            : root.section("species").placeOf(e.subject());

    return switch (e.datum()) {
      case MOLAR_MASS ->
          new InputException(
              root.section("species").placeOf(e.subject()),
              cause,
              "Give its molar-mass or its formula " + underSpecies);
      case HEAT_CAPACITY ->
          new InputException(
              ofFluid, cause, "Add " + fluid + ".heat-capacity" + orSpecies + noGasData);
      case VISCOSITY ->
          new InputException(ofFluid, cause, "Add " + fluid + ".viscosity" + orSpecies + orGiven);
      case CONDUCTIVITY ->
          new InputException(
              ofFluid, cause, "Add " + fluid + ".conductivity" + orSpecies + orGiven);
      case MOLECULAR_DIFFUSIVITY ->
          new InputException(ofFluid, cause, "Add " + fluid + ".diffusivity" + orSpecies + orGiven);
      case EFFECTIVE_DIFFUSIVITY ->
          new InputException(
              part(e.bed(), "pellet").placeOf("diffusivity"),
              cause,
              "Give pellet.diffusivity, or the pellet's porosity and tortuosity to compute it from.");
      case PELLET_CONDUCTIVITY ->
          new InputException(
              part(e.bed(), "pellet").place,
              cause,
              "Add pellet.conductivity, as in 0.3 W/(m*K)." + orGiven);
      case PELLET_SHAPE ->
          new InputException(
              part(e.bed(), "pellet").place, cause, "Add the pellet's shape and its radius.");
      case INNER_COEFFICIENT ->
          new InputException(
              bedBlock(e.bed()).section("wall").placeOf("heat-transfer"),
              cause,
              "Add inner-heat-transfer beside it: a value, or a correlation such as martin-nilles."
                  + " The other bed models go on using heat-transfer.");
      case BED_POROSITY ->
          new InputException(
              bedBlock(e.bed()).placeOf("porosity"), cause, "Give it as in 'porosity: 0.4'.");
      case RADIUS ->
          new InputException(bedBlock(e.bed()).place, cause, "Add the bed's radius or diameter.");
      case ENTHALPY ->
          new InputException(
              reactionPlace(e.bed(), e.subject()),
              cause,
              "Add its enthalpy, as in 'enthalpy: -120 kJ/mol', or give its species' enthalpies of formation."
                  + noGasData);
    };
  }

  private Place reactionPlace(int bed, String equation) {
    Block kinetics = part(bed, "kinetics");
    return IntStream.range(0, kinetics.items("reactions").size())
        .mapToObj(i -> kinetics.item("reactions", i))
        .filter(reaction -> reaction.text("equation", "").equals(equation))
        .map(reaction -> reaction.placeOf("equation"))
        .findFirst()
        .orElse(kinetics.place);
  }
}
