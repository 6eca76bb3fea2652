package org.thiele.engine.internal.physics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.AgeingRates;
import org.thiele.pellet.solver.PelletMemory;

/**
 * How fast the pellets change at the places of a bed whose fluid is solved. It is the {@link
 * LocalSources} again, with the means of the ageing laws. For one thread.
 */
public final class PelletChange {
  /** The relative step of a difference in an ageing variable: well over the pellets' noise. */
  private static final double PROBE = 1e-3;

  public final LocalSources sources;

  /** Of the last place: each ageing variable's change, 1/s, and the active pellets' T_s, K. */
  public final double[] ageing;

  public double surfaceTemperature;

  private final AgeingRates laws;
  private final Optional<Branches> branches;
  private final Surroundings around;
  private final double[] probed;
  private PelletMemory memory;

  /** The bed's own pellet that the memory was last taken from. */
  private @Nullable PelletMemory source;

  /** Takes sources with a past, and the relative tolerance of the pellets. */
  public PelletChange(LocalSources sources, double tolerance) {
    this.sources = sources;
    BedPhysics physics = sources.physics;
    around = physics.around;
    laws = new AgeingRates(physics.bed.solverFactory(), physics.pelletSetup(tolerance));
    branches = Branches.of(physics.bed.kinetics());
    ageing = new double[around.ageing.length];
    probed = ageing.clone();
    memory = newMemory();
  }

  private PelletMemory newMemory() {
    return laws.readsPelletInside() ? laws.newMemory() : sources.solver.newMemory();
  }

  /** Starts again at the inlet. The places then come in the order of the flow. */
  public void rewind() {
    memory = newMemory();
    source = null;
  }

  /** Whether {@link #differentiate} has to solve pellets. */
  public boolean readsPelletInside() {
    return laws.readsPelletInside();
  }

  /** Takes the next place. {@link #infer} or {@link #solve} has to follow. */
  public void moveTo(double volume, double position, Section fluid) {
    sources.moveTo(volume, position);
    sources.physics.move(fluid.flows(), fluid.temperature(), fluid.pressure());
    sources.physics.narrowScales();
  }

  /**
   * Spares the solve if the heat that the pellets take up says all, and returns whether it did.
   *
   * @param power gives that heat, W/m3 of bed, if it knows it to within an error
   */
  public boolean infer(DoubleFunction<OptionalDouble> power) {
    StoredHeat heat = sources.stored;
    if (heat == null || laws.readsPelletInside() || !heat.infer(power)) {
      return false;
    }
    surfaceTemperature = heat.surfaceTemperature();
    laws.atSurface(around, surfaceTemperature, ageing);
    return true;
  }

  /**
   * Solves the place, from the pellet that the bed has near it if that is of use.
   *
   * @throws ConvergenceException if it cannot
   */
  @SuppressWarnings("ReferenceEquality")
  public void solve(Optional<PelletMemory> near) {
    boolean film = around.transfer[around.heat] < Double.POSITIVE_INFINITY;
    if (laws.readsPelletInside()) {
      sources.solveAndStore(rates -> laws.solve(around, memory, rates, ageing));
    } else if (film || sources.stored != null) {
      if (near.isPresent() && near.get() != source) {
        source = near.get();
        memory.restore(source);
      }
      sources.solveAndStore(rates -> solveIf(film, rates));
    }

    surfaceTemperature = film ? sources.surfaceTemperature() : around.state[around.heat];
    if (!laws.readsPelletInside()) {
      laws.atSurface(around, surfaceTemperature, ageing);
    }
  }

  /** With no film the rates have no part in the pellets' temperature. */
  private void solveIf(boolean film, double[] rates) {
    if (film) {
      sources.solver.solve(around, memory, rates);
    }
  }

  /**
   * Writes the derivatives of the laws by one variable, in the fluid of the last place.
   *
   * @param scale a positive size for that variable
   */
  public void differentiate(int variable, double scale, double[] out) {
    double value = around.ageing[variable];
    // Toward the middle of its range, since a law may have no value past 0 or 1.
    double step = PROBE * (value > 0.5 ? -1 : 1) * Math.max(Math.abs(value), PROBE * scale);
    around.ageing[variable] += step;
    try {
      if (laws.readsPelletInside()) {
        sources.solveWith(rates -> laws.solve(around, memory, rates, probed));
      } else {
        laws.atSurface(around, surfaceTemperature, probed);
      }
      Arrays.setAll(out, m -> (probed[m] - ageing[m]) / step);
    } catch (ConvergenceException e) {
      // The derivatives only speed an iteration that is judged by itself.
      Arrays.fill(out, 0);
    }
    around.ageing[variable] = value;
  }

  /** Which conditions of the laws' {@code if}s hold at the last place. */
  public BitSet branches() {
    return branches.map(all -> all.at(around, surfaceTemperature)).orElseGet(BitSet::new);
  }

  /** Why the last means of the laws may be off, if they may. */
  public Optional<String> caution() {
    return laws.readsPelletInside() ? laws.caution() : Optional.empty();
  }
}
