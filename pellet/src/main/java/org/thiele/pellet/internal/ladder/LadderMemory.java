package org.thiele.pellet.internal.ladder;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.NodeValues;

/** The last solution on a ladder at one place, and when its error is next to be checked. */
public final class LadderMemory {
  /** Null if there is nothing to start from. */
  @Nullable Ladder ladder;

  @Nullable NodeValues values;
  @Nullable Checkpoint check;

  /** The solver that wrote this last; null if none has since it was made or restored. */
  @Nullable LadderSolver writer;

  void keep(Ladder shells, NodeValues solution) {
    if (values == null || values.fields != solution.fields) {
      values = new NodeValues(solution.fields, solution.bulk.length);
    }
    values.copyValues(solution);
    ladder = shells;
  }

  public void forget() {
    ladder = null;
    check = null;
    writer = null;
  }

  public void restore(LadderMemory earlier) {
    forget();
    if (earlier.ladder != null && earlier.values != null) {
      keep(earlier.ladder, earlier.values);
      check = earlier.check;
    }
  }
}
