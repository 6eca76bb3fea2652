package org.thiele.cases.internal.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.cantera.CanteraFile;
import org.thiele.cases.internal.cantera.Matter;
import org.thiele.cases.internal.cantera.SpeciesEntry;
import org.thiele.cases.internal.cantera.SpeciesLibrary;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.engine.fluid.CommonGases;
import org.thiele.engine.fluid.Species;
import org.thiele.pellet.shared.text.Spelling;

/** Finds a species in the species files or the built-in gases, in the state that the case needs. */
final class SpeciesSources {
  static final String LIQUID_RULE =
      "A liquid takes no thermodynamic data from the built-in gases, and from a species file only"
          + " those that a phase or an equation-of-state marks as a liquid's.";

  private static final String BUILT_IN = "built-in gases";

  record Found(Species species, String origin) {}

  /** The state that a species is wanted in. */
  private enum State {
    GAS("part of the gas"),
    LIQUID("part of the liquid"),
    SOLID("a solid of the case");

    final String role;

    State(String role) {
      this.role = role;
    }

    boolean takes(Matter matter) {
      return switch (this) {
        case GAS -> matter.mayBeGas();
        case LIQUID -> matter == Matter.CONDENSED;
        case SOLID -> matter == Matter.CONDENSED || matter == Matter.SOLID;
      };
    }
  }

  /** An entry, and the file that the user knows it by. */
  private record Candidate(SpeciesEntry entry, String origin) {}

  private final Reading reading;
  private final State fluid;
  private final SpeciesLibrary library;
  private final Map<String, CanteraFile> files = new LinkedHashMap<>();

  SpeciesSources(Block root, Path folder, Memory memory) {
    reading = root.reading;
    fluid = root.has("liquid") ? State.LIQUID : State.GAS;
    for (Node item : root.items("species-files")) {
      String name = ((Node.Scalar) reading.usable(item)).text();
      Path path;
      try {
        path = folder.resolve(name);
      } catch (InvalidPathException e) {
        throw reading.fault(
            item.place(), "this is not a file's name", "Give a path relative to the case file.");
      }
      if (!memory.isFile(path, item.place())) {
        throw reading.fault(
            item.place(),
            "there is no species file " + path,
            "Give a path relative to the case file.");
      }
      files.put(name, memory.speciesFile(path));
    }
    library =
        new SpeciesLibrary(
            List.copyOf(files.values()), memory::isFile, memory::speciesFile, reading::warn);
  }

  Found find(String name, Block block) {
    Found found =
        find(block.text("like", name), block.is("phase", "solid") ? State.SOLID : fluid, block);
    return new Found(found.species().renamed(name), found.origin());
  }

  /** The listed files' own entries come first, so that no other file is read without need. */
  private Found find(String name, State state, Block block) {
    List<Candidate> unfit = new ArrayList<>();
    for (boolean imported : new boolean[] {false, true}) {
      for (Map.Entry<String, CanteraFile> file : files.entrySet()) {
        List<SpeciesEntry> entries =
            imported ? library.imported(file.getValue(), name) : own(file.getValue(), name);
        SpeciesEntry chosen = choose(name, entries, state);
        if (chosen != null) {
          return new Found(
              state == State.GAS ? completed(chosen, block) : chosen.species(),
              imported ? chosen.place().file() : file.getKey());
        }
        entries.forEach(entry -> unfit.add(new Candidate(entry, file.getKey())));
      }
    }
    return substitute(name, state, unfit, block);
  }

  /** An entry that no phase lists gives way to the one that a phase names in another file. */
  private static List<SpeciesEntry> own(CanteraFile file, String name) {
    return file.entries(name).stream()
        .filter(entry -> entry.isInPhase() || !file.importsByName(name))
        .toList();
  }

  /** The first entry in the wanted state; one in no phase only if there is no other. */
  private @Nullable SpeciesEntry choose(String name, List<SpeciesEntry> entries, State state) {
    List<SpeciesEntry> fitting = entries.stream().filter(one -> state.takes(one.matter())).toList();
    if (fitting.stream().anyMatch(SpeciesEntry::isInPhase)) {
      fitting = fitting.stream().filter(SpeciesEntry::isInPhase).toList();
    }
    if (fitting.isEmpty()) {
      return null;
    }
    SpeciesEntry first = fitting.get(0);
    fitting.stream()
        .filter(other -> !other.place().equals(first.place()))
        .findFirst()
        .ifPresent(second -> reportTwins(name, first.place(), second.place(), state));
    return first;
  }

  /** Cantera takes the first phase by default; but of two condensed ones, either may be a solid. */
  private void reportTwins(String name, Place first, Place second, State state) {
    String cause =
        name
            + " has two entries, here and on line "
            + first.line()
            + (first.file().equals(second.file()) ? "" : " of " + first.file());
    if (state != State.GAS) {
      throw new InputException(second, cause, "Remove or rename the one not meant.");
    }
    reading.warn(second, cause + ". That one is used.");
  }

  /** A file's gas, with the collision parameters and critical constants of its built-in twin. */
  private static Species completed(SpeciesEntry entry, Block block) {
    Species species = entry.species();
    Optional<Species> gas = BuiltInGases.matching(species);
    if (species.lennardJones().isEmpty() || entry.criticalPoint(Optional.empty()).isEmpty()) {
      gas.ifPresent(lender -> BuiltInGases.noteBorrowed(lender, block));
    }
    if (species.lennardJones().isEmpty()) {
      species = gas.flatMap(Species::lennardJones).map(species::withLennardJones).orElse(species);
    }
    return entry
        .criticalPoint(gas.flatMap(Species::criticalPoint))
        .map(species::withCriticalPoint)
        .orElse(species);
  }

  /** What can be known of a species that no file has in the wanted state. */
  private Found substitute(String name, State state, List<Candidate> unfit, Block block) {
    for (Candidate other : unfit) {
      if (other.entry.matter().mayBeGas()) {
        if (state == State.SOLID) {
          reading.note(
              other.entry.place(),
              name
                  + " is "
                  + other.entry.matter().description
                  + " here, so the solid takes only its composition.");
        }
        return new Found(other.entry.composition(), other.origin);
      }
    }
    Species gas = BuiltInGases.named(name, block).orElse(null);
    if (!unfit.isEmpty()) {
      SpeciesEntry other = unfit.get(0).entry;
      String cause = name + " is " + other.matter().description + " here";
      if (gas == null) {
        throw new InputException(
            other.place(),
            cause + ", and cannot be " + state.role,
            (State.SOLID.takes(other.matter()) ? "If it is a solid, mark it 'phase: solid'. " : "")
                + "If this file has its state wrong, correct the file, or give the species another"
                + " name and its data in the case.");
      }
      reading.warn(other.place(), cause + ", so this entry is not used.");
    }
    if (gas == null && block.has("like")) {
      List<String> known = Stream.concat(CommonGases.names().stream(), library.names()).toList();
      String isomers = BuiltInGases.isomerRemedy(name);
      throw block.fault(
          "like",
          "there is no species '" + name + "' in the species files or the built-in gases",
          isomers.isEmpty()
              ? Spelling.suggest(name, known) + "Check its spelling there."
              : isomers);
    }
    return new Found(
        gas == null ? Species.named(name) : state == State.GAS ? gas : gas.withoutGasThermo(),
        BUILT_IN);
  }
}
