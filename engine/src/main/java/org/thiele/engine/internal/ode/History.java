package org.thiele.engine.internal.ode;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The last states and slopes of a march, as Krogh's scaled divided differences. For a step h to t,
 * with psi_i the distance from t back to the i-th point and s = (t' - t)/h, the polynomial through
 * the last points is
 *
 * <pre>
 *   sum_k D_k c_k(s),   c_k(s) = prod_(i = 1..k) (1 + s h/psi_i).
 * </pre>
 *
 * Every {@link Formula} then reads y = P + gamma (f(y) - P'), with P and P' predicted at t. States
 * and slopes are both kept where the equations may be stiff, so that the formula can change at any
 * step.
 */
final class History implements StepSolver.Prediction {
  /** A march starts with a second point this share of its first step back along the tangent. */
  private static final double TANGENT = 1e-3;

  /** 1/(p + 1), the integral of s^p. */
  private static final double[] MOMENTS =
      IntStream.rangeClosed(1, Formula.DEEPEST_ADAMS + 1).mapToDouble(p -> 1.0 / p).toArray();

  private final double[] predicted;
  private final double[] predictedSlope;
  private double gamma;

  /** The components that the tables hold, and their number. */
  private final int[] moving;

  private final int size;

  /** All components at the end of the trial step, until it is accepted or dropped. */
  private double[] trialState = new double[0];

  private double[] trialSlope = trialState;
  private double[] lastSlope = trialState;
  private final Table slopes;
  private final Table states;

  /** From 1: the distances back from the end of the trial step, and from the last point. */
  private final double[] psi = new double[Formula.DEEPEST_ADAMS + 3];

  private final double[] lastPsi = new double[psi.length];

  /** What the k-th differences grow by as they are carried to the trial step. */
  private final double[] stretch = new double[psi.length];

  /** The integrals of c_k over the step, and the coefficients of one c_k in s. */
  private final double[] integral = new double[psi.length];

  private final double[] coefficients = new double[psi.length + 1];

  /** The weights of the differences in P and in P'. */
  private final double[] toState = new double[psi.length];

  private final double[] toSlope = new double[psi.length];

  /** The differences of one quantity: the k-th of moving component i at {@code k * size + i}. */
  private final class Table {
    /** At the last point, and at the end of the trial step. */
    double[] last;

    double[] trial;

    /** How many points it holds. */
    int count;

    private final int most;

    Table(int most) {
      this.most = most;
      last = new double[(most + 1) * size];

      trial = new double[last.length];
    }

    void extend(double[] value) {
      double[] old = last;
      double[] fresh = trial;
      // Two components at a time, each kept in a register from one difference to the next.
      for (int i = 0; i < size; i += 2) {
        int other = Math.min(1, size - 1 - i);
        double first = value[moving[i]];
        double second = value[moving[i + other]];
        fresh[i] = first;
        fresh[i + other] = second;
        for (int k = 0, at = i; k < count; k++, at += size) {
          first -= stretch[k] * old[at];
          second -= stretch[k] * old[at + other];
          fresh[at + size] = first;
          fresh[at + size + other] = second;
        }
      }
    }

    void mapInto(Table other, UnaryOperator<double[]> map) {
      other.count = count;
      for (int k = 0; k < count; k++) {
        double[] mapped = map.apply(Arrays.copyOfRange(last, k * size, (k + 1) * size));
        System.arraycopy(mapped, 0, other.last, k * mapped.length, mapped.length);
      }
    }

    void accept(int wanted) {
      double[] old = last;
      last = trial;
      trial = old;
      count = Math.min(Math.min(count + 1, wanted), most);
    }
  }

  History(int components, int[] moving) {
    this.moving = moving;
    size = moving.length;
    predicted = new double[components];
    predictedSlope = new double[components];
    slopes = new Table(Formula.DEEPEST_ADAMS);
    states = new Table(Formula.DEEPEST_BACKWARD + 1);
  }

  @Override
  public double[] state() {
    return predicted;
  }

  @Override
  public double[] slope() {
    return predictedSlope;
  }

  @Override
  public double gamma() {
    return gamma;
  }

  /**
   * The same history after a linear map of the state, which may change its size. All of it moves.
   */
  History mapped(UnaryOperator<double[]> map) {
    double[] slope = map.apply(lastSlope);
    History other = new History(slope.length, IntStream.range(0, slope.length).toArray());
    other.lastSlope = slope;
    System.arraycopy(lastPsi, 0, other.lastPsi, 0, lastPsi.length);
    slopes.mapInto(other.slopes, map);
    states.mapInto(other.states, map);
    return other;
  }

  void start(double[] y, double[] slope, double firstStep) {
    System.arraycopy(y, 0, predicted, 0, predicted.length);
    for (int i = 0; i < size; i++) {
      states.last[i] = y[moving[i]];
      slopes.last[i] = slope[moving[i]];
    }
    Arrays.fill(lastPsi, TANGENT * firstStep);

    lastSlope = slope.clone();
    states.count = 1;
    slopes.count = 1;
    stiffen();
  }

  /** Gives the point behind the start its slope, from y''. */
  void bend(double[] second) {
    for (int i = 0; i < size; i++) {
      slopes.last[size + i] = lastPsi[1] * second[moving[i]];
    }
    slopes.count = 2;
  }

  /** Makes sure of the first backward formula, if need be by a point back along the tangent. */
  void stiffen() {
    for (int i = 0; states.count == 1 && i < size; i++) {
      states.last[size + i] = lastPsi[1] * slopes.last[i];
    }
    states.count = Math.max(2, states.count);
  }

  /** Takes the slopes to have been larger by this much all along, on the way to the last state. */
  void shift(double[] change) {
    lastSlope = lastSlope.clone();
    for (int i = 0; i < size; i++) {
      slopes.last[i] += change[moving[i]];
      states.last[size + i] += lastPsi[1] * change[moving[i]];
      lastSlope[moving[i]] = slopes.last[i];
    }
  }

  /** Whether there are enough points to use a formula, or to judge it after the trial step. */
  boolean supports(Formula formula) {
    return formula.depth() <= (formula.stiff() ? states.count - 1 : slopes.count);
  }

  /** Sets P, P' and gamma for a step. */
  void predict(Formula formula, double h) {
    stretch[0] = 1;
    psi[1] = h;
    for (int k = 2; k < psi.length; k++) {
      psi[k] = h + lastPsi[k - 1];
    }
    for (int k = 1; k < Math.max(slopes.count, states.count); k++) {
      stretch[k] = stretch[k - 1] * (psi[k] / lastPsi[k]);
    }

    integrate();
    if (formula.stiff()) {
      double steepness = 0;
      for (int k = 0; k < formula.depth(); k++) {
        steepness += 1 / psi[k + 1];
        toState[k] = stretch[k + 1];
        toSlope[k] = stretch[k + 1] * steepness;
      }
      gamma = 1 / steepness;
    } else {
      for (int k = 0; k < formula.depth(); k++) {
        toState[k] = stretch[k] * h * integral[k];
        toSlope[k] = stretch[k];
      }
      gamma = h * integral[formula.depth()];
    }
    double[] terms = formula.stiff() ? states.last : slopes.last;
    // Two components at a time, since entering the short loop costs more than running it.
    for (int i = 0; i < size; i += 2) {
      int other = Math.min(i + 1, size - 1);
      double state = 0;
      double slope = 0;
      double otherState = 0;
      double otherSlope = 0;
      for (int k = 0, at = formula.stiff() ? size : 0; k < formula.depth(); k++, at += size) {
        state += toState[k] * terms[at + i];
        slope += toSlope[k] * terms[at + i];
        otherState += toState[k] * terms[at + other];
        otherSlope += toSlope[k] * terms[at + other];
      }
      predicted[moving[i]] = states.last[i] + state;
      predictedSlope[moving[i]] = slope;
      predicted[moving[other]] = states.last[other] + otherState;
      predictedSlope[moving[other]] = otherSlope;
    }
  }

  private void integrate() {
    coefficients[0] = 1;
    integral[0] = 1;
    for (int k = 1; k <= slopes.count; k++) {
      double ratio = psi[1] / psi[k];
      double sum = 1;
      coefficients[k] = 0;
      for (int p = k; p > 0; p--) {
        coefficients[p] -= ratio * coefficients[p - 1];
        sum += coefficients[p] * MOMENTS[p];
      }
      integral[k] = sum;
    }
  }

  /** Takes in the end of the trial step. */
  void extend(double[] y, double[] slope) {
    trialState = y;
    trialSlope = slope;
    states.extend(y);
    slopes.extend(slope);
  }

  /** What a formula's error would have been in the trial step, in a norm with these weights. */
  double error(Formula formula, double[] weights) {
    int k = formula.depth();
    double[] terms = formula.stiff() ? states.trial : slopes.trial;
    int first = (formula.stiff() ? k + 1 : k) * size;
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double scaled = weights[moving[i]] * terms[first + i];
      sum += scaled * scaled;
    }
    return Math.sqrt(sum)
        * psi[1]
        * (formula.stiff() ? 1 / psi[k + 1] : integral[k - 1] - integral[k]);
  }

  /**
   * Makes the trial step the last, and returns it with its polynomial. Unless {@code mayStiffen},
   * only the last state is kept.
   */
  Step accept(Formula formula, double from, double to, double[] start, boolean mayStiffen) {
    int depth = formula.depth();
    Step step =
        new Step(
            from,
            to,
            formula.stiff(),
            start,
            trialState.clone(),
            lastSlope,
            trialSlope.clone(),
            moving,
            Arrays.copyOf(formula.stiff() ? states.trial : slopes.trial, (depth + 1) * size),
            Arrays.copyOf(psi, depth + 1));
    lastSlope = step.endSlope;
    // Points far older than the formula needs would only overflow.
    slopes.accept(depth + 2);
    states.accept(mayStiffen ? depth + 3 : 1);
    System.arraycopy(psi, 0, lastPsi, 0, psi.length);
    return step;
  }
}
