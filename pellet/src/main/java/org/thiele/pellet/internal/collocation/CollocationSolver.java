package org.thiele.pellet.internal.collocation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.internal.solver.Catalyst;
import org.thiele.pellet.internal.solver.PelletSolver;
import org.thiele.pellet.particle.PelletState;

/** The full pellet model: see {@link PelletEquations}. It starts each solve from the last. */
public final class CollocationSolver implements PelletSolver {
  /** Within this the modulus moves by a few per cent, and the mesh's error by a factor of two. */
  private static final double UNCHECKED_REACH = 0.1;

  private final Catalyst catalyst;
  private final double tolerance;
  private final boolean ignited;
  private @Nullable BranchFollower follower;
  private @Nullable Predictor predictor;
  private @Nullable Profile marked;

  private boolean warm;

  /** How far the bulk state has moved, relatively, since the mesh was last checked. */
  private double unchecked;

  /** Takes the relative tolerance of the mean rates, and the branch to start on. */
  public CollocationSolver(Catalyst catalyst, double tolerance, boolean ignited) {
    this.catalyst = catalyst;
    this.tolerance = tolerance;
    this.ignited = ignited;
  }

  @Override
  public void solve(Surroundings around, double[] meanRates) {
    System.arraycopy(converged(around).equations.rates.mean, 0, meanRates, 0, meanRates.length);
  }

  private BranchFollower converged(Surroundings around) {
    if (follower == null) {
      follower = new BranchFollower(catalyst, around);
      predictor = new Predictor(follower);
    }
    follower.equations.settle(around);
    double moved = Double.POSITIVE_INFINITY;
    if (warm) {
      // A failure leaves nothing to start from, unless the caller restores its mark.
      warm = false;
      moved = requireNonNull(predictor).predict();
    } else if (ignited) {
      follower.startIgnited();
    } else {
      follower.startExtinguished(1);
    }
    unchecked += moved;
    if (!(unchecked < UNCHECKED_REACH
        && follower.control.isWithin(tolerance / 2)
        && follower.polish(tolerance))) {
      follower.converge(tolerance);
      unchecked = 0;
    }
    requireNonNull(predictor).remember();
    warm = true;
    return follower;
  }

  @Override
  public PelletState describe(Surroundings around, boolean withProfile) {
    ProfileReader reader = new ProfileReader(catalyst, converged(around));
    return withProfile ? reader.read(tolerance, true) : reader.readSurface();
  }

  @Override
  public void mark() {
    if (follower != null && warm) {
      if (marked == null) {
        marked = follower.equations.newProfile();
      }
      marked.copy(follower.equations.profile);
    }
  }

  @Override
  public void restore() {
    if (follower != null && marked != null) {
      follower.control.load(marked);
      requireNonNull(predictor).forget();
      follower.equations.rates.multiplier = 1;
    }
    warm = marked != null;
  }
}
