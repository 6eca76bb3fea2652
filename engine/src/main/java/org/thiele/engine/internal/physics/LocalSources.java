package org.thiele.engine.internal.physics;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Bed;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSolver;
import org.thiele.pellet.solver.Review;

/**
 * What is formed and released at one place in a bed, whatever the flow through it. With r the mean
 * rates per pellet volume, s the share of the bed that is active pellets, and g the rates of
 * reactions in the voids e, reaction i runs at
 *
 * <pre>
 *   R_i = s r_i + e g_i
 * </pre>
 *
 * per bed volume. A bed model keeps one pellet memory for each place, and asks here at each. All
 * that this holds is of the last {@link #evaluate}. For one thread.
 */
public final class LocalSources {
  public final BedPhysics physics;
  public final PelletSolver solver;

  /** r and R, mol/(m3 s). */
  public final double[] meanRates;

  public final double[] rates;

  /** The calls of the pellet model so far. */
  public long solves;

  private final Network network;
  private final double activeShare;
  private final @Nullable LocalRates voidRates;
  private final double[] byBulk;

  /** Takes the relative tolerance of the pellets' mean rates. */
  public LocalSources(BedPhysics physics, double tolerance) {
    this.physics = physics;
    Bed bed = physics.bed;
    network = physics.catalyst.network;

    bed.solverFactory().checkFilm(physics.around);
    solver = bed.solverFactory().solver(physics.pelletSetup(tolerance));
    activeShare = (1 - bed.porosity()) * (1 - bed.dilution());
    meanRates = new double[network.reactions];
    rates = new double[network.reactions];
    byBulk = new double[network.reactions * (network.species + 1)];
    double[] inVoids = new double[network.reactions];
    boolean any = false;
    for (int i = 0; i < inVoids.length; i++) {
      inVoids[i] = physics.catalyst.homogeneous[i] ? bed.porosity() : 0;
      any |= inVoids[i] > 0;
    }
    voidRates = any ? new LocalRates(network, inVoids) : null;
  }

  /**
   * Finds the properties and the rates in a fluid of these flows (mol/s), temperature (K) and
   * pressure (Pa), and if asked prepares {@link #changeOfRates}.
   *
   * @throws ConvergenceException if it cannot
   */
  public void evaluate(
      double[] flows,
      double temperature,
      double pressure,
      PelletMemory memory,
      boolean derivatives) {
    if (!(temperature > 0)) {
      throw new ConvergenceException("the temperature falls to absolute zero");
    }
    physics.move(flows, temperature, pressure);
    solve(memory, derivatives);
  }

  /** Finds the rates in the fluid of the last evaluation. */
  public void solve(PelletMemory memory, boolean derivatives) {
    Surroundings around = physics.around;
    solves++;
    // A model that adds to them must not find the last ones.
    Arrays.fill(meanRates, 0);
    if (derivatives) {
      solver.solve(around, memory, meanRates, byBulk);
    } else {
      solver.solve(around, memory, meanRates);
    }
    if (voidRates != null) {
      voidRates.settle(around);
      if (derivatives) {
        voidRates.gradients(around.state, true);
      } else {
        voidRates.values(around.state);
      }
    }
    for (int i = 0; i < rates.length; i++) {
      if (!Double.isFinite(meanRates[i])) {
        throw new ConvergenceException(
            "the "
                + physics.bed.solverFactory().label()
                + " model gives a rate that is not finite");
      }
      rates[i] = activeShare * meanRates[i] + (voidRates == null ? 0 : voidRates.rate[i]);
    }
  }

  /**
   * Writes the derivatives of R along a change of the concentrations and T, at fixed properties.
   * The last evaluation must have asked for derivatives.
   */
  public void changeOfRates(double[] change, double[] out) {
    for (int i = 0; i < out.length; i++) {
      int row = i * change.length;
      double sum = byBulk[row + network.species] * change[network.species];
      for (int j : network.relevant) {
        sum += byBulk[row + j] * change[j];
      }
      out[i] = activeShare * sum + (voidRates == null ? 0 : voidRates.slopeAlong(i, change));
    }
  }

  /** Has the pellet model judge the last evaluation, and writes its errors of R. */
  public Review review(PelletMemory memory, double[] errors) {
    Review review = solver.review(physics.around, memory, errors);
    for (int i = 0; review != Review.NONE && i < errors.length; i++) {
      errors[i] *= activeShare;
    }
    return review;
  }

  /** The moles of a species that these rates or extents form. */
  public double formation(int species, double[] byReaction) {
    double sum = 0;
    for (int i = 0; i < byReaction.length; i++) {
      sum += network.coefficients[i][species] * byReaction[i];
    }
    return sum;
  }

  /** The heat that they release. */
  public double heatRelease(double[] byReaction) {
    double sum = 0;
    for (int i = 0; i < byReaction.length; i++) {
      sum -= physics.around.enthalpy[i] * byReaction[i];
    }
    return sum;
  }

  /** Solves the pellet at a section, and returns its state. */
  public PelletState describe(Section section, PelletMemory memory, boolean withProfile) {
    physics.move(section.flows(), section.temperature(), section.pressure());
    physics.narrowScales();
    Optional<PelletState> own = solver.describe(physics.around, memory, withProfile);
    if (own.isPresent()) {
      return own.get();
    }
    evaluate(section.flows(), section.temperature(), section.pressure(), memory, false);
    return physics.pellet().stateAt(meanRates);
  }
}
