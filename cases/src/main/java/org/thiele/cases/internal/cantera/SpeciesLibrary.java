package org.thiele.cases.internal.cantera;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.cantera.CanteraFile.Import;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.pellet.shared.text.Spelling;

/** A case's species files, and those that their phases take species from. */
public final class SpeciesLibrary {
  /** Cantera itself follows one step; this is ample, and keeps the stack shallow. */
  private static final int MAX_CHAIN = 20;

  private final List<CanteraFile> listed;
  private final BiPredicate<Path, Place> isFile;
  private final Function<Path, CanteraFile> reader;
  private final BiConsumer<Place, String> warn;

  public SpeciesLibrary(
      List<CanteraFile> listed,
      BiPredicate<Path, Place> isFile,
      Function<Path, CanteraFile> reader,
      BiConsumer<Place, String> warn) {
    this.listed = listed;
    this.isFile = isFile;
    this.reader = reader;
    this.warn = warn;
  }

  /** The entries that a file's phases take from other files, which are read only now. */
  public List<SpeciesEntry> imported(CanteraFile file, String name) {
    List<SpeciesEntry> entries = new ArrayList<>();
    for (Import source : file.imports(name)) {
      for (CanteraFile.Listing listing : follow(source, name, List.of(file), new HashSet<>())) {
        entries.add(source.entry(listing, name));
      }
    }
    return entries;
  }

  /** The names that a file has or asks for, to suggest a spelling. */
  public Stream<String> names() {
    return listed.stream().flatMap(CanteraFile::names);
  }

  private List<CanteraFile.Listing> follow(
      Import source, String name, List<CanteraFile> chain, Set<Import> followed) {
    CanteraFile target = followed.add(source) ? open(source, chain.get(chain.size() - 1)) : null;
    if (target == null) {
      return List.of();
    }
    List<CanteraFile.Listing> found = target.listings(source.section(), name);
    if (!found.isEmpty() || (source.takesAll() && target.hasSpeciesIn(source.section()))) {
      return found;
    }
    List<CanteraFile> longer = Stream.concat(chain.stream(), Stream.of(target)).toList();
    boolean circle = chain.stream().anyMatch(target::isSameFile);
    if (circle || chain.size() > MAX_CHAIN) {
      throw new InputException(
          source.place(),
          "these files take species from each other "
              + (circle ? "in a circle" : "in more than " + MAX_CHAIN + " steps")
              + ", and none has "
              + name
              + ": "
              + longer.stream().map(CanteraFile::fileName).collect(Collectors.joining(" -> ")),
          "Name the file and the section that hold its data.");
    }
    List<Import> onward = target.imports(name);
    for (Import next : onward) {
      found = found.isEmpty() ? follow(next, name, longer, followed) : found;
    }
    if (found.isEmpty() && !source.takesAll()) {
      throw new InputException(
          source.place(),
          source.file() + " has no species " + name + " in a section '" + source.section() + "'",
          Spelling.suggest(name, target.names().filter(other -> !other.equals(name)).toList())
              + "Correct the species' name or the section's.");
    }
    if (!target.hasImports() && found.isEmpty()) {
      throw new InputException(
          source.place(),
          source.file() + " has no section of species named '" + source.section() + "'",
          "Correct the section's name.");
    }
    return found;
  }

  /** The file beside the importing one, or else the case's own of that name. */
  private @Nullable CanteraFile open(Import source, CanteraFile importer) {
    Path path;
    try {
      path = importer.path().resolveSibling(source.file());
    } catch (InvalidPathException e) {
      throw new InputException(
          source.place(), "this is not a file's name", "Write it as in gri30.yaml/species.");
    }
    if (isFile.test(path, source.place())) {
      return reader.apply(path);
    }
    for (CanteraFile file : listed) {
      if (file.fileName().equals(String.valueOf(path.getFileName()))) {
        return file;
      }
    }
    String cause = " phase takes species from " + source.file() + ", and there is no file " + path;
    String remedy = "Copy it there, or add it to the case's species-files.";
    // Nothing says that a whole section holds the species, and the file may serve without it.
    if (source.takesAll() && importer.hasSpecies()) {
      warn.accept(source.place(), "This" + cause + ". " + remedy);
      return null;
    }
    throw new InputException(source.place(), "this" + cause, remedy);
  }
}
