package org.thiele.pellet.internal.rational;

import java.util.Optional;
import org.thiele.pellet.internal.solver.Memories;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSolver;

/**
 * A closed form for a network that carries ageing laws. It has no profile to average them over, so
 * it gives the rates, and the rational model gives the laws.
 */
public final class ClosedFormWithLaws implements PelletSolver {
  private final PelletSolver closedForm;
  private final PelletSolver profiled;
  private final double[] rates;

  private record Pair(PelletMemory ofRates, PelletMemory ofLaws) implements PelletMemory {
    @Override
    public PelletMemory copy() {
      return new Pair(ofRates.copy(), ofLaws.copy());
    }

    @Override
    public void restore(PelletMemory earlier) {
      Pair other = Memories.as(Pair.class, earlier);
      ofRates.restore(other.ofRates);
      ofLaws.restore(other.ofLaws);
    }
  }

  /** Takes the closed form of the real reactions, and the catalyst that carries the laws too. */
  public ClosedFormWithLaws(PelletSolver closedForm, Catalyst catalyst, double tolerance) {
    this.closedForm = closedForm;
    profiled = new RationalSolver(catalyst, tolerance, false);
    rates = new double[catalyst.network.firstLaw];
  }

  @Override
  public PelletMemory newMemory() {
    return new Pair(closedForm.newMemory(), profiled.newMemory());
  }

  @Override
  public void solve(Surroundings around, PelletMemory memory, double[] meanRates) {
    Pair own = Memories.as(Pair.class, memory);
    closedForm.solve(around, own.ofRates, rates);
    profiled.solve(around, own.ofLaws, meanRates);
    System.arraycopy(rates, 0, meanRates, 0, rates.length);
  }

  @Override
  public Optional<String> caution() {
    return closedForm.caution().or(profiled::caution);
  }

  @Override
  public long work() {
    return closedForm.work() + profiled.work();
  }
}
