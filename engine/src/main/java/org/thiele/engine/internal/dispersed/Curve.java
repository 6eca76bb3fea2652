package org.thiele.engine.internal.dispersed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.thiele.engine.internal.log.Logs;

/**
 * Follows the steady states as a parameter grows from next to nothing, or falls from where the
 * reactions are over, by pseudo-arclength continuation round their folds. It finds where a
 * condition holds on the way.
 */
final class Curve {
  private static final Logger LOG = Logs.of(Curve.class);

  /** A step of length 1 moves the fluid, stretches an element or shifts the parameter this far. */
  private static final double LONGEST_MOVE = 0.3;

  private static final double LONGEST_STRETCH = 0.8;
  private static final double LONGEST_SHIFT = 1.6;

  /** A shorter step than this has shrunk past any use. */
  private static final double SHORTEST = 1e-5;

  /** A shift of the parameter counts as this much movement of the fluid. */
  private static final double SHIFT_WEIGHT = 0.05;

  /** The cosine of the largest turn in one step, and of one that lets the next be longer. */
  private static final double SHARPEST_TURN = 0.7;

  private static final double GENTLE_TURN = 0.93;

  /** The most steps of Newton's method for a point, and how few let the next step be longer. */
  private static final int MOST_STEPS = 10;

  private static final int FEW_STEPS = 4;

  /** The budget of a curve, in tries of a step. */
  private static final int MOST_TRIES = 1500;

  /** The tolerance of a point. Its place on the curve is far better than its profiles. */
  private static final double TOLERANCE = 3 * SteadySolver.ROUGH;

  private static final double ALLOWED = SteadySolver.EDGE_MISS * TOLERANCE;

  /**
   * A step under this length that fails may have met a fold of the mesh's own making. The error
   * allowed is then halved, down to that share, and recovers by that factor with each longer step.
   */
  private static final double SHORT = 0.1;

  private static final double FINEST = 1e-3;
  private static final double RECOVERY = 1.2;

  /** Short steps keep their mesh, unless a moving front has left this many elements behind. */
  private static final int CROWDED = 30;

  /** A point is solved again on a finer mesh if its error is this many times that allowed. */
  private static final double OVERRUN = 4;

  private static final int MOST_MESHES = 5;

  /** The places at which the cubic through a step is looked at. */
  private static final int SAMPLES = 8;

  /** A crossing is closed in on until this share of its step's change is left, in so many tries. */
  private static final double LANDED = 1e-2;

  private static final int LANDINGS = 12;

  private static final String ABRUPT = "the bed ignites or goes out too abruptly to be followed";

  /** A state on the curve, with its tangent scaled to a step of length 1. */
  final class Point {
    final BedState state;
    final double[] inlet = solver.balances.edges[0];
    final double[] outlet = solver.balances.outlet();
    final double[] integrals;

    /** The condition's miss, and its slope along the tangent. */
    final double miss;

    final double slope;

    /** How far the fluid moves, at fixed places, for each unit of the parameter's logarithm. */
    final double sensitivity;

    /** The tangent's change of that logarithm. */
    final double shift;

    private final double[][] tangent;
    private final MeshMotion motion;
    private final double[] errors;

    /** The cosine of the turn since the last point, and the last tangent's length in this one's. */
    private double turn = 1;

    private double pace = 1;
    private int steps;

    /** Takes the state that was solved last. The determinant's sign says which way is on. */
    private Point(BedState state, double[] errors) {
      this.state = state;
      this.errors = errors;
      integrals = solver.balances.integrals(state);
      tangent = newton.answerTo(state, condition.parameter());
      sensitivity = solver.accuracy.movement(state, tangent);
      MeshMotion unit = motionOf(state, tangent);
      double length =
          Math.max(1 / LONGEST_SHIFT, solver.accuracy.movement(state, unit.change) / LONGEST_MOVE);
      for (double stretch : unit.stretch) {
        length = Math.max(length, Math.abs(stretch) / LONGEST_STRETCH);
      }
      shift = (newton.matrix.isNegative() ? -direction : direction) / length;
      for (double[] part : tangent) {
        Arrays.setAll(part, i -> shift * part[i]);
      }
      motion = motionOf(state, tangent);
      miss = condition.miss(state);
      slope = condition.slope(state, tangent, shift);
    }
  }

  /** That a correction is at right angles to a tangent. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Across(Curve curve, double[][] tangent, double shift) implements Condition {
    @Override
    public BedState.Parameter parameter() {
      return curve.condition.parameter();
    }

    @Override
    public double miss(BedState state) {
      return 0;
    }

    @Override
    public double slope(BedState state, double[][] change, double ownShift) {
      int points = state.element.size;
      double sum = 0;
      for (int e = 0; e < change.length; e++) {
        for (int i = curve.solver.balances.variables.forward * points; i < change[e].length; i++) {
          double weight = curve.solver.accuracy.weight(i / points, state.values[e][i]);
          sum += state.element.weights[i % points] * weight * weight * change[e][i] * tangent[e][i];
        }
      }
      return sum / change.length + SHIFT_WEIGHT * SHIFT_WEIGHT * shift * ownShift;
    }
  }

  private final SteadySolver solver;
  private final Newton newton;
  private final Condition condition;
  private final double resolution;
  private final int direction;
  private double length = 1;
  private double fineness = 1;
  private double taken;
  private int tries;

  /**
   * A step in which the miss turns back may change it by at most {@code resolution} times its
   * distance from zero, so that two crossings are not stepped over. The direction is 1 where the
   * parameter starts by growing, and -1 where it falls.
   */
  Curve(SteadySolver solver, Condition condition, double resolution, int direction) {
    this.direction = direction;
    this.solver = solver;
    newton = solver.newton;
    this.condition = condition;
    this.resolution = resolution;
  }

  private MeshMotion motionOf(BedState state, double[][] tangent) {
    return new MeshMotion(state, tangent, solver.balances.variables, solver.accuracy);
  }

  /** The first point, from a guess that it uses up; null if none is found, or it lies in a fold. */
  @Nullable Point start(BedState guess) {
    BedState state = solver.solve(guess, null, TOLERANCE, false);
    return state == null || newton.matrix.isNegative()
        ? null
        : new Point(state, solver.accuracy.errors(state, TOLERANCE));
  }

  /** The next point; or null, and Newton's fault says why. */
  @Nullable Point after(Point from) {
    for (; length > SHORTEST && !newton.isSpent(); length /= 2) {
      if (++tries > MOST_TRIES) {
        newton.fault = ABRUPT;
        return null;
      }
      Point to = step(from, length);
      if (to != null && (length < 2 * SHORTEST || isResolved(from, to))) {
        LOG.debug(
            "Length {}: miss {}, shift {}, {} elements, {} steps",
            length,
            to.miss,
            to.shift,
            to.errors.length,
            to.steps);
        taken = length;
        fineness = length > SHORT ? Math.min(1, RECOVERY * fineness) : fineness;
        length = Math.min(1, to.turn > GENTLE_TURN && to.steps <= FEW_STEPS ? 2 * length : length);
        return to;
      }
      fineness = to == null && length < SHORT ? Math.max(FINEST, fineness / 2) : fineness;
    }
    return null;
  }

  private @Nullable Point step(Point from, double size) {
    BedState state = from.state.copy();
    from.motion.apply(state, size);
    state.shift(condition.parameter(), size * from.shift);
    double[][] tangent = from.tangent;
    double[] errors = from.errors;
    int steps = 0;
    for (int mesh = 0; mesh < MOST_MESHES; mesh++) {
      boolean mayJoin = mesh == 0 && (size > SHORT || state.elements() > CROWDED);
      Remeshing remeshing = new Remeshing(state, errors, fineness * ALLOWED, mayJoin);
      state = remeshing.state();
      tangent = remeshing.carry(tangent);
      Across across = new Across(this, tangent, from.shift);
      if (state.elements() > SteadySolver.MOST_ELEMENTS
          || !newton.solve(state, across, null, TOLERANCE, TOLERANCE, MOST_STEPS)) {
        return null;
      }
      steps = Math.max(steps, newton.steps);
      errors = solver.accuracy.errors(state, TOLERANCE);
      if (SteadySolver.largest(errors) < OVERRUN * fineness * ALLOWED
          && !(mesh == 0 && solver.revises(state))) {
        if (!solver.isPossible(state, TOLERANCE)) {
          return null;
        }
        Point to = new Point(state, errors);
        double along = across.slope(state, to.tangent, to.shift);
        double old = across.slope(state, tangent, from.shift);
        double own = new Across(this, to.tangent, to.shift).slope(state, to.tangent, to.shift);
        to.turn = along / Math.sqrt(old * own);
        to.pace = old / along;
        to.steps = steps;
        newton.fault = ABRUPT;
        return to.turn > SHARPEST_TURN ? to : null;
      }
    }
    return null;
  }

  /** Whether the cubic through the misses of a step runs one way, or stays clear of zero. */
  private boolean isResolved(Point from, Point to) {
    double first = length * from.slope;
    double last = length * to.slope * to.pace;
    double rise = to.miss - from.miss;
    double least = Math.min(from.miss, to.miss);
    double most = Math.max(from.miss, to.miss);
    boolean turns = !(first * last > 0);
    double before = from.miss;
    for (int k = 1; k <= SAMPLES; k++) {
      double x = (double) k / SAMPLES;
      double miss =
          from.miss + x * (rise + (1 - x) * ((first - rise) * (1 - x) - (last - rise) * x));
      turns |= (miss - before) * rise < 0;
      least = Math.min(least, miss);
      most = Math.max(most, miss);
      before = miss;
    }
    return !turns || most - least <= resolution * Math.max(least, -most);
  }

  /** A point near where the miss changes sign in the last step, by the Illinois method. */
  Point crossing(Point from, Point to) {
    Point nearest = Math.abs(from.miss) < Math.abs(to.miss) ? from : to;
    double[] place = {0, taken};
    double[] miss = {from.miss, to.miss};
    int lastSide = -1;
    for (int n = 0;
        n < LANDINGS && Math.abs(nearest.miss) > LANDED * Math.abs(from.miss - to.miss);
        n++) {
      double size = place[0] + (place[1] - place[0]) * miss[0] / (miss[0] - miss[1]);
      Point point = step(from, size);
      if (point == null) {
        break;
      }
      int side = point.miss * from.miss > 0 ? 0 : 1;
      place[side] = size;
      miss[side] = point.miss;
      miss[1 - side] /= side == lastSide ? 2 : 1;
      lastSide = side;
      nearest = Math.abs(point.miss) < Math.abs(nearest.miss) ? point : nearest;
    }
    return nearest;
  }
}
