package org.thiele.pellet.internal.collocation;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.Memories;
import org.thiele.pellet.solver.PelletMemory;

/** The last solution at one place. */
final class CollocationMemory implements PelletMemory {
  /** The mean rates, by which a solve that has to start again finds its branch. */
  final double[] rates;

  /** The solver that wrote this last; null if none has since it was made or restored. */
  @Nullable CollocationSolver writer;

  /** Whether a memory with no profile has rates to find its branch by. */
  boolean hinted;

  private @Nullable Profile storage;
  private boolean blank = true;

  CollocationMemory(int reactions) {
    rates = new double[reactions];
  }

  static CollocationMemory of(PelletMemory memory) {
    return Memories.as(CollocationMemory.class, memory);
  }

  /** Null if there is nothing to start from. */
  @Nullable Profile profile() {
    return blank ? null : storage;
  }

  void forget() {
    blank = true;
    hinted = false;
    writer = null;
  }

  void hint(double[] meanRates) {
    System.arraycopy(meanRates, 0, rates, 0, rates.length);
    hinted = true;
  }

  void keep(Profile profile, double[] meanRates) {
    if (storage == null || storage.fields != profile.fields) {
      storage = profile.compactCopy();
    } else {
      storage.copy(profile);
    }
    System.arraycopy(meanRates, 0, rates, 0, rates.length);
    blank = false;
  }

  @Override
  public PelletMemory copy() {
    CollocationMemory copy = new CollocationMemory(rates.length);
    copy.restore(this);
    return copy;
  }

  @Override
  public void restore(PelletMemory earlier) {
    CollocationMemory other = of(earlier);
    Profile profile = other.profile();
    forget();
    if (profile != null) {
      keep(profile, other.rates);
    } else if (other.hinted) {
      hint(other.rates);
    }
  }
}
