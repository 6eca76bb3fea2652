package org.thiele.pellet.internal.approximation;

import org.thiele.pellet.internal.solver.Memories;
import org.thiele.pellet.solver.PelletMemory;

/** The last solution of a formula for eta at one place. */
final class ApproximateMemory implements PelletMemory {
  /** By reaction: the unknown of {@link FilmCoupling} less its value for an effectiveness of 1. */
  final double[] offset;

  ApproximateMemory(double[] offset) {
    this.offset = offset;
  }

  @Override
  public PelletMemory copy() {
    return new ApproximateMemory(offset.clone());
  }

  @Override
  public void restore(PelletMemory earlier) {
    System.arraycopy(
        Memories.as(ApproximateMemory.class, earlier).offset, 0, offset, 0, offset.length);
  }
}
