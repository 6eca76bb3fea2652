package org.thiele.engine.internal.ode;

import java.util.function.UnaryOperator;

/**
 * Marches forward with the implicit multistep {@link Formula} that allows the longest step: Adams's
 * up to order 10, or a backward one up to order 5 where the equations are stiff. A step takes one
 * or two evaluations, each close to the solution and to the one before. That suits equations which
 * are dear to evaluate and start from their last answer.
 */
public final class Multistep {
  /** A step aims at this share of its tolerance. Aiming higher loses more to rejections. */
  private static final double AIM = 0.25;

  /** A step that is tried again is at most this share of the one rejected. */
  private static final double RETRY = 0.7;

  /**
   * Adams's formula keeps a result one order better than the one that it judges. A backward one
   * does not, and has to hold its estimate this many times lower.
   */
  private static final double BACKWARD_MARGIN = 3;

  /** Another order, and the other family, have to promise so many times as long a step. */
  private static final double ORDER_BIAS = 1.05;

  private static final double FAMILY_BIAS = 1.3;

  /**
   * The most that a step grows: at the lowest orders, by Adams's formula, and by a backward one.
   */
  private static final double FIRST_GROWTH = 10;

  private static final double ADAMS_GROWTH = 3;
  private static final double BACKWARD_GROWTH = 1.7;

  /** A step shrinks by no more than this after an error, and by this much after any other fault. */
  private static final double STEEPEST_CUT = 0.1;

  private static final double FAULT_CUT = 0.25;

  /** After so many rejections in a row the history is taken to have a kink in it. */
  private static final int KINK_REJECTIONS = 3;

  /** A step under this share of the place has few digits left once it is added to it. */
  private static final double UNRESOLVED = 1e-13;

  /** A first step is at most this share of the length over which a mode grows. */
  private static final double SAFE_GROWTH = 1e-3;

  /**
   * A first step that knows y'' is at most so many times the guess, and h^2 y'' at most so many
   * tolerances. It then passes if the Jacobian is right to a tenth.
   */
  private static final double CURVED_GROWTH = 100;

  private static final double CURVED_ERROR = 50;

  /** Up to this depth a march that starts deepens its formula at every step. */
  private static final int START_DEPTH = 4;

  /** A step that covers this share of what is left is stretched to the end. */
  private static final double NEARLY_THERE = 0.99;

  /** Under this h |lambda| no backward formula takes a longer step than Adams's. */
  private static final double NEARLY_STIFF = 0.3;

  /** The bits of a double's fraction, and the parabola that fits log2(1 + f) - f. */
  private static final long OCTAVE = 1L << 52;

  private static final double BULGE = 0.344;

  private final StepSolver solver;
  private History history;
  private Formula formula = Formula.of(false, 1);
  private double place;
  private double[] state = new double[0];
  private double h;

  public Multistep(StepSolver solver) {
    this.solver = solver;
    history = new History(solver.state().length, solver.moving());
  }

  /**
   * Starts anew from a state, with a first step that is a guess. Returns false if the equations
   * cannot be evaluated there.
   */
  public boolean start(double from, double[] y, double firstStep) {
    if (!solver.start(from, y)) {
      return false;
    }
    place = from;
    state = y;
    h = firstStep;
    while (!solver.keepsGrowth(h / SAFE_GROWTH)) {
      h *= STEEPEST_CUT;
    }
    formula = Formula.of(h > Formula.of(false, 1).longestStep(solver.radius()), 1);
    if (formula.stiff()) {
      // The tangent itself would throw a fast component far past where it settles.
      solver.damp(h);
    }
    history.start(y, solver.slope(), h);
    if (!formula.stiff()) {
      startOnCurve();
    }
    return true;
  }

  /** The Jacobian gives y'' too, which spares the first few steps of a slow start. */
  private void startOnCurve() {
    double[] bend = new double[state.length];
    double size = solver.bend(bend);
    double longer =
        Math.min(
            Math.min(CURVED_GROWTH * h, Math.sqrt(CURVED_ERROR / size)),
            CURVED_GROWTH * SAFE_GROWTH / solver.radius());
    if (longer > h) {
      h = longer;
      formula = Formula.of(false, 2);
      history.bend(bend);
    }
  }

  /**
   * Goes on with equations whose slopes have just changed a little, and keeps its order and step.
   */
  public void shift(double[] change) {
    history.shift(change);
  }

  /** Goes on with a linear map of the state, as onto another mesh, and keeps its order and step. */
  public void map(UnaryOperator<double[]> map) {
    history = history.mapped(map);
    state = map.apply(state);
  }

  /** Keeps the next step to at most this length. */
  public void limit(double longest) {
    h = Math.min(h, longest);
  }

  /** Takes one step toward the end, which it does not pass. */
  public Step advance(double end) {
    for (int rejections = 0; ; rejections++) {
      // Two even steps to the end are better than a full one and a sliver.
      double left = end - place;
      double next = h >= NEARLY_THERE * left ? end : place + Math.min(h, left / 2);
      // A step too short to show in the place still counts, as where a negative order collapses.
      h = h > UNRESOLVED * place ? next - place : h;
      history.predict(formula, h);
      double error = Double.NaN;
      if (h > 0 && solver.solve(next, history, state)) {
        history.extend(solver.state(), solver.slope());
        error = errorOf(formula);
      }
      if (error <= 1 && solver.permits(state, solver.state())) {
        Formula taken = formula;
        choose(error, rejections == 0, rejections == 0 ? Double.POSITIVE_INFINITY : 1);
        boolean mayStiffen = formula.stiff() || h * solver.radius() > NEARLY_STIFF;
        Step step = history.accept(taken, place, next, state, mayStiffen);
        solver.accept(step);
        place = next;
        state = step.end;
        return step;
      }
      solver.reject();
      if (error > 1 && rejections < KINK_REJECTIONS) {
        choose(error, false, RETRY);
      } else {
        h *= error > 1 ? STEEPEST_CUT : FAULT_CUT;
        if (rejections >= KINK_REJECTIONS) {
          history.stiffen();
          formula = Formula.of(true, 1);
        }
      }
    }
  }

  private double errorOf(Formula candidate) {
    return history.error(candidate, solver.weights()) * (candidate.stiff() ? BACKWARD_MARGIN : 1);
  }

  /** Sets the formula and the length of the next step from the errors of the trial step. */
  private void choose(double error, boolean mayRise, double largestGrowth) {
    Formula best = formula;
    double longest = growthOf(formula, error);
    double merit = longest;
    int depth = formula.depth();
    for (int family = 0; family < 2; family++) {
      boolean stiff = formula.stiff() == (family == 0);
      int top =
          Math.min(
              depth + (mayRise ? 1 : 0), stiff ? Formula.DEEPEST_BACKWARD : Formula.DEEPEST_ADAMS);
      for (int k = Math.max(1, Math.min(depth - 1, top)); k <= top; k++) {
        Formula candidate = Formula.of(stiff, k);
        boolean other = family == 1 || k != depth;
        double growth =
            other && history.supports(candidate) ? growthOf(candidate, errorOf(candidate)) : 0;
        double bias = family == 0 ? ORDER_BIAS : FAMILY_BIAS;
        if (growth > bias * merit) {
          merit = growth / bias;
          longest = growth;
          best = candidate;
        }
      }
    }
    // While the history is short nothing can speak for a higher order, and it is taken on trust.
    Formula deeper = Formula.of(formula.stiff(), Math.min(depth + 1, Formula.DEEPEST_ADAMS));
    if (mayRise && best.equals(formula) && depth < START_DEPTH && !history.supports(deeper)) {
      best = deeper;
    }
    formula = best;
    double limit = depth <= 2 ? FIRST_GROWTH : best.stiff() ? BACKWARD_GROWTH : ADAMS_GROWTH;
    h *= Math.max(STEEPEST_CUT, Math.min(longest, Math.min(limit, largestGrowth)));
  }

  private double growthOf(Formula candidate, double error) {
    return Math.min(
        roughRoot(AIM / error, candidate.depth() + 1), candidate.longestStep(solver.radius()) / h);
  }

  /**
   * The n-th root to within one per cent, which is all that a step needs. The bits of a double are
   * its logarithm but for a bulge between each two powers of two.
   */
  static double roughRoot(double x, int n) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return x;
    }
    long bits = Double.doubleToRawLongBits(x);
    double part = (bits & (OCTAVE - 1)) * (1.0 / OCTAVE);
    double log = (Math.getExponent(x) + part + BULGE * part * (1 - part)) / n;
    double whole = Math.floor(log);
    part = log - whole;
    return Double.longBitsToDouble(((long) whole + Double.MAX_EXPONENT) * OCTAVE)
        * (1 + part - BULGE * part * (1 - part));
  }
}
