package org.thiele.pellet.internal.approximation;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.internal.solver.Catalyst;
import org.thiele.pellet.internal.solver.Effectiveness;
import org.thiele.pellet.internal.solver.PelletSolver;
import org.thiele.pellet.particle.PelletState;

/**
 * A fast pellet model: a formula for eta, solved together with the film. Where that does not apply
 * it hands the point to the full model and counts it, or refuses if it was given none.
 */
public final class ApproximateSolver implements PelletSolver {
  private final String name;
  private final Catalyst catalyst;
  private final SurfaceResponse surface;
  private final FilmCoupling coupling;
  private final @Nullable PelletSolver full;
  private final @Nullable String standingObjection;
  private final double[] marked;
  private long fallbacks;
  private @Nullable String caution;

  public ApproximateSolver(
      String name,
      EtaFormula formula,
      Catalyst catalyst,
      double tolerance,
      boolean ignited,
      @Nullable PelletSolver full) {
    this.name = name;
    this.catalyst = catalyst;
    this.full = full;
    surface = new SurfaceResponse(catalyst, formula);
    coupling = new FilmCoupling(surface, tolerance);
    marked = new double[catalyst.network.reactions];
    standingObjection = ignited ? "it cannot find an ignited state" : objection(catalyst, formula);
  }

  private static @Nullable String objection(Catalyst catalyst, EtaFormula formula) {
    if (!catalyst.pellet.isPorous()) {
      return "the pellet has no pores";
    }
    if (catalyst.network.isChained()) {
      return "one reaction feeds another inside the pellet";
    }
    for (boolean homogeneous : catalyst.homogeneous) {
      if (homogeneous && !catalyst.activity.uniform) {
        return "a reaction in the pores' fluid does not follow the activity profile";
      }
    }
    return formula instanceof RationalFormula && !RationalFormula.covers(catalyst.activity.core())
        ? "the activity is too uneven"
        : null;
  }

  @Override
  public void solve(Surroundings around, double[] meanRates) {
    PelletSolver other = attempt(around, meanRates);
    if (other != null) {
      other.solve(around, meanRates);
    }
  }

  /** Returns the solver that has to take over, or null if the rates are found. */
  private @Nullable PelletSolver attempt(Surroundings around, double[] meanRates) {
    String objection = standingObjection != null ? standingObjection : surface.settle(around);
    boolean converged = objection != null || coupling.solve(around);
    objection = objection != null ? objection : surface.objection;
    if (converged && objection == null) {
      caution = surface.caution;
      for (int i = 0; i < meanRates.length; i++) {
        meanRates[i] = coupling.rate[i] * shareAvailable(i, around);
      }
      return null;
    }
    if (full == null) {
      throw objection != null
          ? new NotApplicableException(name, objection)
          : new ConvergenceException("the film's balances did not converge");
    }
    fallbacks++;
    caution = null;
    return full;
  }

  /** Under its trace level a reactant slows the reaction in proportion, as in the full model. */
  private double shareAvailable(int i, Surroundings around) {
    double share = 1;
    for (int j : catalyst.network.relevant) {
      if (around.state[j] < surface.bulk[j]
          && catalyst.network.coefficients[i][j] * coupling.rate[i] < 0
          && surface.bulk[j] > 0) {
        share = Math.min(share, around.state[j] / surface.bulk[j]);
      }
    }
    return share;
  }

  @Override
  public PelletState describe(Surroundings around, boolean withProfile) {
    double[] mean = new double[marked.length];
    PelletSolver other = attempt(around, mean);
    if (other != null) {
      return other.describe(around, withProfile);
    }
    double[] state = around.state.clone();
    double thickness = catalyst.pellet.shape().volumePerSurface();
    for (int j = 0; j < state.length; j++) {
      for (int i = 0; i < mean.length; i++) {
        state[j] +=
            thickness / around.transfer[j] * around.coefficient(catalyst.network, i, j) * mean[i];
      }
    }
    return Effectiveness.withoutProfile(catalyst, around, state, mean);
  }

  @Override
  public void mark() {
    System.arraycopy(coupling.offset, 0, marked, 0, marked.length);
    if (full != null) {
      full.mark();
    }
  }

  @Override
  public void restore() {
    System.arraycopy(marked, 0, coupling.offset, 0, marked.length);
    if (full != null) {
      full.restore();
    }
  }

  @Override
  public @Nullable String caution() {
    return caution;
  }

  @Override
  public long fallbacks() {
    return fallbacks;
  }
}
