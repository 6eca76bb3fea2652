package org.thiele.engine.fluid;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.thiele.pellet.shared.check.Require;

/**
 * A species' heat capacity and, if known, its enthalpy and entropy, in pieces of NASA form.
 * Immutable.
 */
public final class Thermo {
  /** The temperature of formation data, K. */
  public static final double REFERENCE_TEMPERATURE = 298.15;

  /** Up to this many joints, a scan is faster than bisection. */
  private static final int FEW_JOINTS = 24;

  /** The temperatures between pieces; the end pieces reach beyond them. */
  private final double[] joints;

  /** cp/R = a0/T^2 + a1/T + a2 + ... + a6 T^4; then the constants of H/R and S/R. */
  private final double[][] pieces;

  private double lowest;
  private double highest = Double.POSITIVE_INFINITY;
  private boolean hasEnthalpy;
  private OptionalDouble standardPressure = OptionalDouble.empty();
  private boolean entropyOfFormation;
  private boolean ofGas;

  private Thermo(double[] joints, double[][] pieces) {
    this.joints = joints;
    this.pieces = pieces;
  }

  /** Returns cp = c0 + c1 T + ... + c4 T^4, J/(mol K), with no enthalpy of formation or entropy. */
  public static Thermo polynomial(double... coefficients) {
    Require.that(
        coefficients.length >= 1 && coefficients.length <= 5,
        "a heat capacity polynomial has one to five coefficients");
    double[] piece = new double[9];
    for (int k = 0; k < coefficients.length; k++) {
      piece[2 + k] = coefficients[k] / GAS_CONSTANT;
    }
    return new Thermo(new double[0], new double[][] {piece});
  }

  /**
   * Returns any function cp(T), J/(mol K) of K, with no enthalpy of formation or entropy. Its range
   * is the span around {@code holdsAt}, K, in which it is positive, from 20 to 6000 K at most;
   * beyond that it keeps its last value.
   */
  public static Thermo of(DoubleUnaryOperator heatCapacity, double holdsAt) {
    CapacityFit fit = new CapacityFit(heatCapacity, holdsAt);
    double[] joints = fit.joints.stream().mapToDouble(Double::doubleValue).toArray();
    double[][] pieces = fit.pieces.toArray(new double[0][]);
    for (int k = 0; k < joints.length; k++) {
      double[] next = pieces[k + 1];
      next[7] = enthalpyOf(pieces[k], joints[k]) - enthalpyOf(next, joints[k]);
      next[8] = entropyOf(pieces[k], joints[k]) - entropyOf(next, joints[k]);
    }
    return new Thermo(joints, pieces).withRange(joints[0], joints[joints.length - 1]);
  }

  /**
   * Returns NASA polynomials.
   *
   * @param temperatures the limits of the ranges, ascending, K
   * @param coefficients seven or nine for each range
   * @param standardPressure that the entropy refers to, Pa
   */
  public static Thermo nasa(
      double[] temperatures, double[][] coefficients, double standardPressure) {
    Require.that(
        coefficients.length > 0 && temperatures.length == coefficients.length + 1,
        "NASA polynomials need one more temperature than they have ranges");
    double[][] pieces = new double[coefficients.length][9];
    for (int k = 0; k < pieces.length; k++) {
      int count = coefficients[k].length;
      Require.that(count == 7 || count == 9, "a NASA polynomial has seven or nine coefficients");
      Require.that(
          temperatures[k] < temperatures[k + 1],
          "the temperatures of NASA polynomials must ascend");
      System.arraycopy(coefficients[k], 0, pieces[k], 9 - count, count);
    }
    Thermo thermo =
        new Thermo(Arrays.copyOfRange(temperatures, 1, pieces.length), pieces)
            .withRange(temperatures[0], temperatures[pieces.length]);
    thermo.hasEnthalpy = true;
    thermo.standardPressure =
        OptionalDouble.of(Require.positive(standardPressure, "a standard pressure"));
    return thermo;
  }

  /** A smooth curve through tabulated heat capacities, which goes on straight past both ends. */
  static Thermo tabulated(double[] t, double[] cp) {
    int last = t.length - 1;
    double[] slope = new double[t.length];
    for (int k = 0; k <= last; k++) {
      // The slope of the parabola through the nearest three points.
      int m = Math.max(1, Math.min(last - 1, k));
      double left = (cp[m] - cp[m - 1]) / (t[m] - t[m - 1]);
      double bend = ((cp[m + 1] - cp[m]) / (t[m + 1] - t[m]) - left) / (t[m + 1] - t[m - 1]);
      slope[k] = left + bend * (2 * t[k] - t[m] - t[m - 1]);
    }
    double[][] pieces = new double[t.length + 1][];
    Thermo thermo = new Thermo(t.clone(), pieces);
    pieces[0] = cubic(t[0], cp[0], slope[0], 0, 0);
    for (int k = 0; k <= last; k++) {
      double width = k < last ? t[k + 1] - t[k] : 1;
      double chord = k < last ? (cp[k + 1] - cp[k]) / width : slope[k];
      double next = slope[Math.min(k + 1, last)];
      double[] piece =
          cubic(
              t[k],
              cp[k],
              slope[k],
              (3 * chord - 2 * slope[k] - next) / width,
              (slope[k] + next - 2 * chord) / (width * width));
      piece[7] = enthalpyOf(pieces[k], t[k]) - enthalpyOf(piece, t[k]);
      piece[8] = entropyOf(pieces[k], t[k]) - entropyOf(piece, t[k]);
      pieces[k + 1] = piece;
    }
    return thermo;
  }

  /** The sum of some data, each times a coefficient: the change in a reaction. */
  static Thermo sum(Thermo[] terms, double[] coefficients) {
    double[] joints =
        Arrays.stream(terms)
            .flatMapToDouble(term -> Arrays.stream(term.joints))
            .distinct()
            .sorted()
            .toArray();
    double[][] pieces = new double[joints.length + 1][9];
    for (int k = 0; k < pieces.length; k++) {
      for (int n = 0; n < terms.length; n++) {
        double[] own = terms[n].pieceAt(k < joints.length ? joints[k] : Double.MAX_VALUE);
        for (int p = 0; p < own.length; p++) {
          pieces[k][p] += coefficients[n] * own[p];
        }
      }
    }
    return new Thermo(joints, pieces);
  }

  /** a + b (T-t) + c (T-t)^2 + d (T-t)^3 in powers of T. */
  static double[] cubic(double t, double a, double b, double c, double d) {
    return polynomial(a - t * (b - t * (c - t * d)), b - t * (2 * c - 3 * t * d), c - 3 * t * d, d)
        .pieces[0];
  }

  private Thermo shifted(int constant, double by) {
    double[][] moved = new double[pieces.length][];
    for (int k = 0; k < moved.length; k++) {
      moved[k] = pieces[k].clone();
      moved[k][constant] += by / GAS_CONSTANT;
    }
    Thermo copy = new Thermo(joints, moved);
    copy.lowest = lowest;
    copy.highest = highest;
    copy.hasEnthalpy = hasEnthalpy;
    copy.standardPressure = standardPressure;
    copy.entropyOfFormation = entropyOfFormation;
    copy.ofGas = ofGas;
    return copy;
  }

  /** Returns a copy marked as a gas's data, which a liquid does not use. */
  public Thermo ofGas() {
    Thermo copy = shifted(7, 0);
    copy.ofGas = true;
    return copy;
  }

  /** Returns a copy that warns outside these temperatures, K. */
  public Thermo withRange(double lowest, double highest) {
    Require.that(lowest >= 0 && lowest < highest, "a range of temperature must ascend");
    Thermo copy = shifted(7, 0);
    copy.lowest = lowest;
    copy.highest = highest;
    return copy;
  }

  /** Returns a copy with an enthalpy of formation at 298.15 K, J/mol. */
  public Thermo withEnthalpyOfFormation(double enthalpy) {
    Thermo copy = shifted(7, enthalpy - enthalpy(REFERENCE_TEMPERATURE));
    copy.hasEnthalpy = true;
    return copy;
  }

  /**
   * Returns a copy with an absolute entropy at 298.15 K, J/(mol K), and its standard pressure, Pa.
   */
  public Thermo withEntropy(double entropy, double standardPressure) {
    Thermo copy = shifted(8, entropy - entropy(REFERENCE_TEMPERATURE));
    copy.standardPressure =
        OptionalDouble.of(Require.positive(standardPressure, "a standard pressure"));
    copy.entropyOfFormation = false;
    return copy;
  }

  /**
   * Returns a copy whose entropy follows from a Gibbs energy of formation at 298.15 K, J/mol. Such
   * entropies cannot stand in one reaction with absolute ones.
   */
  public Thermo withGibbsEnergyOfFormation(double gibbsEnergy, double standardPressure) {
    Require.that(hasEnthalpy, "a Gibbs energy of formation needs an enthalpy of formation");
    Thermo copy =
        withEntropy(
            (enthalpy(REFERENCE_TEMPERATURE) - gibbsEnergy) / REFERENCE_TEMPERATURE,
            standardPressure);
    copy.entropyOfFormation = true;
    return copy;
  }

  /** Returns cp at a temperature, J/(mol K). */
  public double heatCapacity(double t) {
    double[] a = pieceAt(t);
    return GAS_CONSTANT
        * ((a[0] / t + a[1]) / t + a[2] + t * (a[3] + t * (a[4] + t * (a[5] + t * a[6]))));
  }

  /** Returns H at a temperature, J/mol; without an enthalpy of formation only differences count. */
  public double enthalpy(double t) {
    return GAS_CONSTANT * enthalpyOf(pieceAt(t), t);
  }

  /** Returns S at a temperature and the standard pressure, J/(mol K). */
  public double entropy(double t) {
    return GAS_CONSTANT * entropyOf(pieceAt(t), t);
  }

  private static double enthalpyOf(double[] a, double t) {
    return a[7]
        - a[0] / t
        + (a[1] == 0 ? 0 : a[1] * Math.log(t))
        + t * (a[2] + t * (a[3] / 2 + t * (a[4] * (1.0 / 3) + t * (a[5] / 4 + t * a[6] * 0.2))));
  }

  private static double entropyOf(double[] a, double t) {
    return a[8]
        - (a[0] / (2 * t) + a[1]) / t
        + a[2] * Math.log(t)
        + t * (a[3] + t * (a[4] / 2 + t * (a[5] * (1.0 / 3) + t * a[6] / 4)));
  }

  private double[] pieceAt(double t) {
    if (joints.length > FEW_JOINTS) {
      int found = Arrays.binarySearch(joints, t);
      return pieces[found < 0 ? -found - 1 : found];
    }
    int k = 0;
    while (k < joints.length && t > joints[k]) {
      k++;
    }
    return pieces[k];
  }

  /** Returns whether the enthalpy includes that of formation. */
  public boolean hasEnthalpyOfFormation() {
    return hasEnthalpy;
  }

  /** Returns the pressure that the entropy refers to, Pa, if the entropy is known. */
  public OptionalDouble standardPressure() {
    return standardPressure;
  }

  /** Returns whether the entropy is counted from the elements, and not from absolute zero. */
  public boolean isEntropyOfFormation() {
    return entropyOfFormation;
  }

  /** Returns whether the data are marked as a gas's. */
  public boolean isOfGas() {
    return ofGas;
  }

  /** Returns the lowest temperature at which the data hold, K. */
  public double lowestTemperature() {
    return lowest;
  }

  /** Returns the highest temperature at which the data hold, K. */
  public double highestTemperature() {
    return highest;
  }
}
