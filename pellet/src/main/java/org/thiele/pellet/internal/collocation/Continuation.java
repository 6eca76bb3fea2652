package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.internal.solver.Catalyst;
import org.thiele.pellet.internal.solver.ReactionPath;
import org.thiele.pellet.particle.PelletState;

/**
 * Follows the steady states of one reaction as its rate is multiplied up, round every fold, by
 * pseudo-arclength continuation. Arclength is measured in four numbers that do not depend on the
 * mesh: the logarithms of the multiplier and of the mean rate, and the key's depletion at the
 * centre and on average.
 */
public final class Continuation {
  private static final int MAX_STEPS = 5000;
  private static final double TRACING_TOLERANCE = 1e-7;
  private static final double FOLD_RESOLUTION = 1e-4;
  private static final double DEPLETION_WEIGHT = 4;

  /** Hears of the points along the curve, in order. */
  public interface Listener {
    /** A state at exactly the multiplier with this index. */
    void crossed(int level, PelletState state);

    /** A point of the tracing, with its mean rate. */
    default void passed(double multiplier, double rate, boolean stable) {}
  }

  private final Catalyst catalyst;
  private final BranchFollower follower;
  private final PelletEquations equations;
  private final double tolerance;
  private final double span;
  private final Profile base;
  private final double[] tangent = {Math.sqrt(0.5), Math.sqrt(0.5), 0, 0};
  private double[] origin = new double[4];
  private double[] sensitivity = new double[0];

  public Continuation(Catalyst catalyst, Surroundings around, double tolerance) {
    this.catalyst = catalyst;
    this.tolerance = tolerance;
    follower = new BranchFollower(catalyst, around);
    equations = follower.equations;
    equations.settle(around);
    base = equations.newProfile();
    span = spanOfKey(around);
  }

  /** How far the key can move before the reaction stops. */
  private double spanOfKey(Surroundings around) {
    ReactionPath path = new ReactionPath(catalyst.newRates());
    path.rates.settle(around);
    System.arraycopy(around.state, 0, path.origin, 0, path.origin.length);
    System.arraycopy(around.state, 0, path.state, 0, path.origin.length);
    for (int j : catalyst.network.reacting) {
      path.resistance[j] = catalyst.pellet.isPorous() ? 1 / around.diffusivity[j] : 1;
    }
    path.rates.values(around.state);
    path.layAlone(0, Math.signum(path.rates.rate[0]), around);
    int key = equations.fields.key[0];
    return Math.abs(catalyst.network.coefficients[0][key]) * path.resistance[key] * path.stop[0];
  }

  /** Traces the whole curve and reports each crossing of the multipliers, which must ascend. */
  public void trace(double[] levels, Listener listener) {
    double stiffness = follower.flood();
    double top = Math.max(2 * levels[levels.length - 1], follower.controlledLevel(stiffness));
    equations.rates.multiplier = Math.min(levels[0] / 2, 1e-3 / stiffness);
    follower.converge(TRACING_TOLERANCE);
    origin = position();
    base.copy(equations.profile);
    boolean stable = true;
    double length = 0.1;
    for (int count = 0; count < MAX_STEPS; count++) {
      boolean moved =
          advance(length)
              || (stable
                  && tangent[0] > 0.3
                  && settleAt(Math.exp(origin[0] + length * tangent[0])));
      boolean corner = !moved && length <= FOLD_RESOLUTION;
      if (corner) {
        turnCorner(levels);
      }
      double[] reached = position();
      double[] chord = direction(origin, reached);
      boolean nowStable = equations.matrix.negativePivots == 0;
      double alignment = dot(chord, tangent);
      boolean folded = nowStable != stable || chord[0] * tangent[0] < 0;
      if (!corner && (!moved || ((alignment < 0.98 || folded) && length > FOLD_RESOLUTION))) {
        length /= 2;
        continue;
      }
      Profile ahead = equations.newProfile();
      ahead.copy(equations.profile);
      double rate = equations.rates.mean[0];
      reportCrossings(levels, reached[0], length, listener);
      listener.passed(Math.exp(reached[0]), rate, nowStable);
      boolean filmControls = chord[0] > 0.999 && reached[0] > Math.log(levels[levels.length - 1]);
      if (nowStable && (reached[0] > Math.log(top) || filmControls)) {
        return;
      }
      base.copy(ahead);
      origin = reached;
      stable = nowStable;
      System.arraycopy(corner ? new double[] {1, 0, 0, 0} : chord, 0, tangent, 0, 4);
      // Short steps where the curve is steep, so that a narrow pair of folds is not stepped over.
      length =
          Math.min(length * (alignment > 0.995 ? 2 : 1), Math.abs(chord[0]) < 0.15 ? 0.05 : 0.4);
    }
    throw new ConvergenceException("the search for all steady states did not finish");
  }

  /**
   * Where a dead core is born the curve has a corner, and leaves it on a stable branch. A slightly
   * faster reaction, left to settle, finds that branch. The step stops short of the next level.
   */
  private void turnCorner(double[] levels) {
    double here = Math.exp(origin[0]);
    double next =
        Arrays.stream(levels).filter(level -> level >= here).findFirst().orElse(Double.MAX_VALUE);
    if (!settleAt(Math.min(1.001 * here, (here + next) / 2))) {
      throw new ConvergenceException("the search for all steady states lost the curve");
    }
  }

  /** From the base, finds the stable state at a multiplier; this copes better with a dead core. */
  private boolean settleAt(double multiplier) {
    follower.control.load(base);
    equations.rates.multiplier = multiplier;
    try {
      follower.converge(TRACING_TOLERANCE);
      return true;
    } catch (ConvergenceException e) {
      return false;
    }
  }

  private void reportCrossings(double[] levels, double end, double length, Listener listener) {
    boolean rising = end > origin[0];
    for (int k = 0; k < levels.length; k++) {
      int index = rising ? k : levels.length - 1 - k;
      double level = Math.log(levels[index]);
      if ((origin[0] < level) != (end < level)) {
        land(levels[index], origin[0] - level, end - level, length);
        boolean stable = equations.matrix.negativePivots == 0;
        listener.crossed(index, new ProfileReader(catalyst, follower).read(tolerance, stable));
      }
    }
  }

  /** Narrows the arclength by false position, and then holds the multiplier at the level. */
  private void land(double level, double missAtStart, double missAtEnd, double length) {
    double low = 0;
    double high = length;
    for (int k = 0; k < 4 && missAtStart != missAtEnd; k++) {
      double s = (low * missAtEnd - high * missAtStart) / (missAtEnd - missAtStart);
      if (!advance(s)) {
        follower.control.load(base);
        break;
      }
      double miss = Math.log(equations.rates.multiplier / level);
      if (miss * missAtStart > 0) {
        low = s;
        missAtStart = miss;
      } else {
        high = s;
        missAtEnd = miss;
      }
    }
    equations.rates.multiplier = level;
    do {
      if (!follower.newton.solve(tolerance, 0, Newton.Stability.ANY)) {
        follower.converge(tolerance);
      }
    } while (follower.control.refine(tolerance));
  }

  /** Solves for the point at this distance from the base along the tangent. */
  private boolean advance(double length) {
    follower.control.load(base);
    equations.rates.multiplier = Math.exp(origin[0]);
    for (int pass = 0; correct(length); pass++) {
      if (!follower.control.refine(TRACING_TOLERANCE)
          && !(pass == 0 && follower.control.coarsen(TRACING_TOLERANCE))) {
        return true;
      }
    }
    return false;
  }

  /** Newton's method on the balances and the arclength together, by block elimination. */
  private boolean correct(double length) {
    for (int k = 0; k < (equations.rates.local.hasSharpSpecies() ? 60 : 12); k++) {
      if (!equations.assemble(true, 0, base)) {
        return false;
      }
      double[] step = equations.step;
      sensitivity = sensitivity.length < step.length ? new double[step.length] : sensitivity;
      equations.sources(sensitivity);
      equations.matrix.factor(equations.fields);
      equations.matrix.solve(step);
      equations.matrix.solve(sensitivity);
      double miss = length - dot(position(), tangent) + dot(origin, tangent);
      double change = (miss - alongTangent(step)) / (tangent[0] + alongTangent(sensitivity));
      for (int at = 0; at < equations.profile.size() + equations.fields.count; at++) {
        step[at] += change * sensitivity[at];
      }
      double norm = Math.max(Math.abs(change), equations.measureStep());
      if (!(norm < 2)) {
        return false;
      }
      equations.takeStep();
      equations.rates.multiplier *= Math.exp(change);
      if (norm < TRACING_TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  private double[] position() {
    Profile profile = equations.profile;
    double[] drop = Arrays.copyOf(profile.values, profile.size());
    for (int at = 0; at < drop.length; at += profile.fields) {
      drop[at] -= profile.bulk[profile.key[0]];
    }
    return new double[] {
      Math.log(equations.rates.multiplier),
      Math.log(Math.abs(profile.flux[0])),
      centreOf(drop),
      meanOf(drop)
    };
  }

  private double alongTangent(double[] change) {
    return tangent[1] * change[equations.profile.size()] / equations.profile.flux[0]
        + tangent[2] * centreOf(change)
        + tangent[3] * meanOf(change);
  }

  private double centreOf(double[] values) {
    // Beside a dead core the value at the centre depends on the mesh.
    return equations.mesh.elements == 0 || equations.rates.local.hasSharpSpecies()
        ? 0
        : weighted(equations.mesh.centre.atZero, ReferenceElement.NODES, values);
  }

  private double meanOf(double[] values) {
    return weighted(equations.mesh.nodeVolume, equations.mesh.nodes(), values);
  }

  private double weighted(double[] weights, int count, double[] values) {
    double sum = 0;
    for (int node = 0; node < count; node++) {
      sum += weights[node] * values[node * equations.fields.count];
    }
    return DEPLETION_WEIGHT * sum / span;
  }

  private static double[] direction(double[] from, double[] to) {
    double[] unit = new double[from.length];
    Arrays.setAll(unit, i -> to[i] - from[i]);
    double length = Math.sqrt(dot(unit, unit));
    Arrays.setAll(unit, i -> unit[i] / length);
    return unit;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}
