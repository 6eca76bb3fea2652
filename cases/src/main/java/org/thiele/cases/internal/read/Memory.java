package org.thiele.cases.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.cantera.CanteraFile;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.shared.Enclosure;

/** What the variants of one case share, so that a study reads and compiles each thing once. */
public final class Memory {
  private static final int GENERATION = 128;

  private final Map<Path, CanteraFile> speciesFiles = new ConcurrentHashMap<>();

  // What a generation has not asked for goes with the next, so that what is in use always stays.
  private volatile Map<List<Object>, Object> built = new ConcurrentHashMap<>();
  private volatile Map<List<Object>, Object> older = Map.of();

  private final @Nullable Enclosure enclosure;

  public Memory() {
    this(null);
  }

  /** With an enclosure, no species file outside it is read. */
  public Memory(@Nullable Enclosure enclosure) {
    this.enclosure = enclosure;
  }

  /** Builds a value unless one was built from equal parts. A build that throws leaves nothing. */
  <T> T recall(List<Object> parts, Class<T> type, Supplier<T> build) {
    Object known = built.get(parts);
    if (known == null) {
      known = older.get(parts);
      if (known == null) {
        known = build.get();
      }
      keep(parts, known);
    }
    return type.cast(known);
  }

  private synchronized void keep(List<Object> parts, Object value) {
    if (built.size() >= GENERATION) {
      older = built;
      built = new ConcurrentHashMap<>();
    }
    built.put(parts, value);
  }

  /** Compares by identity, which is enough for the parts of a tree that a variant leaves alone. */
  static final class Same {
    private final @Nullable Object part;

    Same(@Nullable Object part) {
      this.part = part;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Same same && same.part == part;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(part);
    }
  }

  /**
   * Whether there is such a file; one that may not be read is a fault at the place that names it.
   */
  boolean isFile(Path path, Place named) {
    if (enclosure != null && !enclosure.holds(path)) {
      throw new InputException(
          named, "this file is outside the folder that may be read", "Copy it beside the case.");
    }
    return Files.isRegularFile(path);
  }

  CanteraFile speciesFile(Path path) {
    return speciesFiles.computeIfAbsent(path, CanteraFile::read);
  }

  /** The species files that have been read, those that others take species from included. */
  public Set<Path> files() {
    return speciesFiles.keySet();
  }
}
