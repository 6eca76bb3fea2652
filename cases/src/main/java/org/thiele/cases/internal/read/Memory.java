package org.thiele.cases.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.cantera.CanteraFile;

/** What the variants of one case share, so that a study reads and compiles each thing once. */
public final class Memory {
  private static final int MAX_REMEMBERED = 64;

  private final Map<Path, CanteraFile> speciesFiles = new ConcurrentHashMap<>();

  private final Map<List<Object>, Object> built = new ConcurrentHashMap<>();

  /** Builds a value unless one was built from equal parts. A build that throws leaves nothing. */
  <T> T recall(List<Object> parts, Class<T> type, Supplier<T> build) {
    Object known = built.get(parts);
    if (known == null) {
      known = build.get();
      if (built.size() > MAX_REMEMBERED) {
        built.clear();
      }
      built.put(parts, known);
    }
    return type.cast(known);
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

  CanteraFile speciesFile(Path path) {
    return speciesFiles.computeIfAbsent(path, CanteraFile::read);
  }

  /** The species files that have been read, those that others take species from included. */
  public Set<Path> files() {
    return speciesFiles.keySet();
  }
}
