package org.thiele.engine.internal.ode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One accepted step, with the polynomial that gives any state inside it. Nothing may write to it.
 */
public final class Step {
  public final double from;
  public final double to;

  /** Whether a formula for stiff equations took it. */
  public final boolean stiff;

  public final double[] start;
  public final double[] end;
  public final double[] startSlope;
  public final double[] endSlope;

  /** The components that can change, ascending. */
  private final int[] moving;

  /** Their differences at the end, in turn: of the states if stiff, or else of the slopes. */
  private final double[] terms;

  /** From 1: the distances back from the end to the points before it. */
  private final double[] psi;

  private volatile double @Nullable [] monomials;

  Step(
      double from,
      double to,
      boolean stiff,
      double[] start,
      double[] end,
      double[] startSlope,
      double[] endSlope,
      int[] moving,
      double[] terms,
      double[] psi) {
    this.from = from;
    this.to = to;
    this.stiff = stiff;
    this.start = start;
    this.end = end;
    this.startSlope = startSlope;
    this.endSlope = endSlope;
    this.moving = moving;
    this.terms = terms;
    this.psi = psi;
  }

  /** The state at a place. */
  public double[] at(double place) {
    if (place == to) {
      return end.clone();
    }
    double[] powers = powers();
    double s = (place - to) / (to - from);
    double[] state = end.clone();
    for (int i = 0; i < moving.length; i++) {
      double sum = 0;
      for (int at = powers.length - moving.length + i; at >= 0; at -= moving.length) {
        sum = (sum + powers[at]) * s;
      }
      state[moving[i]] += sum;
    }
    return state;
  }

  /** One component's slope at a place. */
  public double slopeAt(double place, int component) {
    int i = Arrays.binarySearch(moving, component);
    if (i < 0) {
      return 0;
    }
    double[] powers = powers();
    double s = (place - to) / (to - from);
    double sum = 0;
    for (int p = powers.length / moving.length; p > 0; p--) {
      sum = sum * s + p * powers[(p - 1) * moving.length + i];
    }
    return sum / psi[1];
  }

  /** A bound on the error of that slope: its polynomial's last term. Infinite if stiff. */
  public double slopeError(int component) {
    int i = Arrays.binarySearch(moving, component);
    return stiff
        ? Double.POSITIVE_INFINITY
        : i < 0 ? 0 : Math.abs(terms[terms.length - moving.length + i]);
  }

  /**
   * The state less that at the end, in powers of s from the first: moving component i of power p at
   * {@code (p - 1) * size + i}. Few steps are ever looked into, so this waits until one is.
   */
  private double[] powers() {
    double[] known = monomials;
    if (known != null) {
      return known;
    }
    int size = moving.length;
    int degree = psi.length - 1;
    double[] sum = Arrays.copyOf(terms, terms.length + size);
    // Horner's rule: term k + 1 stands behind the factor (s h + psi_k)/psi_(k+1), with psi_0 = 0.
    for (int k = degree - 1; k >= 0; k--) {
      double constant = psi[k] / psi[k + 1];
      double linear = psi[1] / psi[k + 1];
      for (int at = k * size; at < terms.length; at++) {
        sum[at] = (at < (k + 1) * size ? 1 : linear) * sum[at] + constant * sum[at + size];
      }
    }
    double[] found = Arrays.copyOfRange(sum, stiff ? size : 0, terms.length);
    for (int p = 0, at = 0; !stiff && p <= degree; p++) {
      double factor = psi[1] / (p + 1);
      for (int i = 0; i < size; i++, at++) {
        found[at] *= factor;
      }
    }
    monomials = found;
    return found;
  }

  /** All slopes at a place. */
  public double[] slopesAt(double place) {
    double[] slopes = new double[end.length];
    Arrays.setAll(slopes, i -> slopeAt(place, i));
    return slopes;
  }
}
