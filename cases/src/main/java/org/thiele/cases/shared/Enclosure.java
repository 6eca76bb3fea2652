package org.thiele.cases.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A folder that no path may lead out of, by its name or through a link. */
public final class Enclosure {
  private final Path folder;

  public Enclosure(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** Whether a file is inside, or would be once it was made. A link to nothing is not. */
  public boolean holds(Path file) {
    Path whole = file.toAbsolutePath();
    try {
      Path inside = folder.toRealPath();
      // By name first, so that a path on another machine is not even looked at.
      if (!whole.normalize().startsWith(folder.normalize())
          && !whole.normalize().startsWith(inside)) {
        return false;
      }
      Path existing = whole;
      while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
        existing = existing.getParent();
      }
      return existing != null && existing.toRealPath().startsWith(inside);
    } catch (IOException e) {
      return false;
    }
  }
}
