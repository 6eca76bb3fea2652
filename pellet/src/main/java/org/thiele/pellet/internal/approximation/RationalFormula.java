package org.thiele.pellet.internal.approximation;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.Expansion;
import org.thiele.pellet.shared.catalyst.ActivityProfile;

/**
 * Thiele's own approximation: 1/eta = b + sqrt(t + a^2 g(t)) with t = (h/rho1)^2, which matches two
 * terms of the series at small h and two at large h. Between them, where no series reaches, it
 * blends in the exact curve of order zero. The constants of that blend are empirical: a minimax fit
 * to exact curves of power, saturating and endothermic rate laws. See docs/pellet-models.md.
 */
public final class RationalFormula implements EtaFormula {
  /** With less weight than this the curve of order zero is not worth its cost. */
  private static final double NEGLIGIBLE_BLEND = 1e-3;

  /** The coarse quadrature is far better than the formula for orders from this to the next. */
  private static final double COARSE_FROM = -0.1;

  /** The highest order for it. */
  private static final double COARSE_TO = 3.5;

  /** The same for the fine one. */
  private static final double FINE_FROM = -3;

  /** The highest order for that. */
  private static final double FINE_TO = 15;

  /** The error is about this at this t. It falls off on both sides, and under 1/4 as t does. */
  private static final double USUAL_ERROR = 0.016;

  private static final double WORST_T = 2;
  private static final double ONSET = 4;

  /** Fitted: how fast g ends where a dead core forms, and how far steepness shifts that in t. */
  private static final double CORE_DECAY = 0.19;

  private static final double CORE_SHIFT = 1.4;

  /**
   * Fitted: a curved pellet's dip is deepest at this t^2, so deep at order one, and so much deeper
   * at order zero.
   */
  private static final double DIP_PLACE = 2.4;

  private static final double DIP_DEPTH = 0.004;
  private static final double FLAT_DIP_DEPTH = 0.055;

  /** Fitted: the bound on g's second term, and the bend of g where its first has the wrong sign. */
  private static final double SECOND_TERM = 0.15;

  private static final double BEND = 1.05;

  /** The blend is gone at this steepness, that of a rate which rises into the pellet. */
  private static final double UNTRUSTED = -0.25;

  private @Nullable ZeroOrderCurve zeroOrder;
  private double lastT;

  /**
   * About the largest relative error of the last eta, going by the rate laws that were surveyed.
   */
  public double usualError() {
    double x = lastT / WORST_T;
    return USUAL_ERROR * Math.min(2 * Math.sqrt(x) / (1 + x), ONSET * lastT);
  }

  @Override
  public double eta(Expansion e, ActivityProfile activity) {
    double n = activity.exponent;
    double rho1 = e.rho1(activity);
    double square = rho1 * rho1;
    double t = e.modulusSquared / square;
    lastT = t;
    double s1 = e.s1(activity) * square;
    double s2 = e.s2(activity) * square * square;
    double b = -e.rho2(activity) / square;
    // 0 for first order and 1 for order zero.
    double flatness = Math.max(0, Math.min(1, 2 * e.meanRate / e.meanDiffusivity - 1));
    // From b = 1 up the root would have to be negative at small t.
    if (!(b < 1)) {
      return Double.NaN;
    }
    double steepness = s1 * (n + 3) / (n + 1);
    double core = Math.min(1, e.innerRate);

    double eta = matched(t, s1, s2, b, 1 + CORE_DECAY * core * Math.max(0, steepness) * t * t);
    // The blend was fitted to rates that do not fall as concentration rises, and fades beyond them.
    double trust = Math.max(0, Math.min(1, 1 - steepness / UNTRUSTED));
    double weight = flatness * flatness * Math.sqrt(flatness);
    weight += 0.5 * core * (1 - weight);
    double x = t * t / DIP_PLACE;
    double correction =
        -(1 - weight)
            * n
            / (n + 0.5)
            * (DIP_DEPTH + FLAT_DIP_DEPTH * flatness)
            * 4
            * x
            / ((1 + x) * (1 + x));
    if (weight * trust > NEGLIGIBLE_BLEND) {
      correction += weight * zeroOrderShortfall(t / (1 + CORE_SHIFT * steepness), n);
    }
    return Math.min(eta * (1 + trust * correction), 1 / Math.sqrt(t));
  }

  private double zeroOrderShortfall(double t, double n) {
    if (zeroOrder == null) {
      zeroOrder = new ZeroOrderCurve(n);
    }
    return zeroOrder.eta(t) / matched(t, 0, 0, n / (3 * (n + 1)), 1) - 1;
  }

  /** g is 1 - c t + ... at small t. {@code decay} hastens its end where a dead core forms. */
  private static double matched(double t, double s1, double s2, double b, double decay) {
    double a = 1 - b;
    double c = (1 - 2 * a * s1) / (a * a);
    double second = c * c - (s1 * s1 + 2 * a * (s1 * s1 - s2)) / (a * a);
    // Bounded by c, so that the two forms of g meet at c = 0.
    second = Math.min(second, c * (SECOND_TERM + c));
    double g =
        c > 0
            ? 1
                / (1
                    + t
                        * (c
                            + t
                                * (Math.max(0, second)
                                    + t * Math.max(0, c * second - c * c * c / 3))))
            : 1 - c * t / (1 + BEND * t);
    return 1 / (b + Math.sqrt(t + a * a * g / decay));
  }

  @Override
  public String range() {
    return "a rate that falls off abruptly";
  }

  @Override
  public Expansion.Rule rule(double slope) {
    return slope > COARSE_FROM && slope < COARSE_TO
        ? Expansion.Rule.COARSE
        : slope > FINE_FROM && slope < FINE_TO ? Expansion.Rule.FINE : Expansion.Rule.PRECISE;
  }
}
