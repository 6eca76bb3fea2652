package org.thiele.pellet.internal.solver;

import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.solver.PelletMemory;

/** Checks that a solver is given its own kind of memory. */
public final class Memories {
  private Memories() {}

  public static <M extends PelletMemory> M as(Class<M> kind, PelletMemory memory) {
    if (!kind.isInstance(memory)) {
      throw new InvalidProblemException(
          "the memory is that of another pellet model. A solver that wraps a built-in one has to pass on its newMemory too");
    }
    return kind.cast(memory);
  }
}
