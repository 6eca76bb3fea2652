package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.Extrapolation;

/** An {@link Extrapolation} of the profiles, whose past is carried over when the mesh changes. */
final class Predictor {
  /** With this many solutions one Newton step is usually enough at the bed's tolerance. */
  private static final int DEPTH = Extrapolation.DEEPEST;

  private final BranchFollower follower;
  private final PelletEquations equations;
  private final Extrapolation past;

  /** The last solution, whose mesh and keys the past has. */
  private final Profile last;

  private final Profile before;
  private final Profile after;
  private boolean extrapolated;
  private int relaxations;

  Predictor(BranchFollower follower) {
    this.follower = follower;
    equations = follower.equations;
    last = equations.newProfile();
    before = equations.newProfile();
    after = equations.newProfile();
    past = new Extrapolation(DEPTH, last.fields, equations.around, equations.rates.local.traces);
  }

  /**
   * How far the fluid has moved from the last solution, relatively; infinite if that is unknown.
   */
  double movement() {
    return past.movement;
  }

  void forget() {
    past.forget();
  }

  /** Goes back to the profile that has just been loaded. */
  void rewind() {
    past.returnTo(equations.profile);
    last.copy(equations.profile);
  }

  void remember() {
    Profile now = equations.profile;
    boolean remeshed = !equations.mesh.hasEdges(last.depth, last.elements);
    if (relaxations != follower.relaxations
        || !Arrays.equals(last.key, now.key)
        || (remeshed && equations.rates.isAtTrace())) {
      past.forget();
    }
    for (int h = 0; remeshed && h < past.known; h++) {
      before.resize(last.depth, last.elements);
      before.copyValues(past.history[h]);
      after.copyValues(before);
      after.resize(now.depth, now.elements);
      after.interpolate(before, equations.mesh);
      past.history[h].copyValues(after);
    }
    relaxations = follower.relaxations;
    past.remember(now, equations.around);
    last.copy(now);
  }

  void predict() {
    equations.measureMargins();
    if (equations.isSwitching()) {
      // A scaled profile would move the ramp off its elements; Newton's step takes them along.
      past.forget();
      after.copy(equations.profile);
      extrapolated = past.predict(after, equations.around, false, false);
      System.arraycopy(after.bulk, 0, equations.profile.bulk, 0, after.bulk.length);
      return;
    }
    extrapolated =
        past.predict(equations.profile, equations.around, true, equations.rates.isAtTrace());
  }

  /**
   * Guesses from the last solution alone, if the guess was bolder, and returns whether it was. Near
   * a fold an extrapolation can land beyond the unstable state, from where the pellet would jump.
   */
  boolean retreat() {
    if (!extrapolated) {
      return false;
    }
    follower.control.load(last);
    extrapolated =
        past.predict(equations.profile, equations.around, false, equations.rates.isAtTrace());
    return true;
  }
}
