package org.thiele.engine.internal.ode;

import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/** Dormand and Prince's 5(4) pair, which also rejects a step that fails and notices stiffness. */
public final class ExplicitIntegrator extends DormandPrince54Integrator {
  /** The stability region ends at h lambda = 3.3. */
  private static final double STABILITY_LIMIT = 2.8;

  private static final int STIFF_STEPS = 6;

  private final TrialSteps trials;
  private final double[] weights = getB();
  private final double[] lastStage = getA()[4];
  private int stiffSteps;

  public ExplicitIntegrator(double[] absolute, double[] relative, TrialSteps trials) {
    super(0, Double.POSITIVE_INFINITY, absolute, relative);
    this.trials = trials;
    // A much longer step than the last can pass its error test by chance.
    setMaxGrowth(4);
  }

  /** Whether stability, not accuracy, has set the last few steps. */
  public boolean isStiff() {
    return stiffSteps >= STIFF_STEPS;
  }

  @Override
  protected double estimateError(double[][] slopes, double[] start, double[] end, double h) {
    // The root of the sum, not of the mean, so that idle components do not loosen the others.
    double error = super.estimateError(slopes, start, end, h) * Math.sqrt(start.length);
    if (!(error < 1) || !trials.permits(start, end)) {
      trials.reject();
      return error >= 1 ? error : 1e3;
    }
    // The last two stages stand at the same place, so their difference gives the largest
    // eigenvalue.
    double slopeChange = 0;
    double stateChange = 0;
    for (int i = 0; i < start.length; i++) {
      double apart = weights[5] * slopes[5][i];
      for (int k = 0; k < 5; k++) {
        apart += (weights[k] - lastStage[k]) * slopes[k][i];
      }
      double scale = 1 / getStepSizeHelper().getTolerance(i, Math.abs(end[i]));
      double difference = (slopes[6][i] - slopes[5][i]) * scale;
      slopeChange += difference * difference;
      stateChange += apart * apart * scale * scale;
    }
    boolean limited = slopeChange > STABILITY_LIMIT * STABILITY_LIMIT * stateChange;
    stiffSteps = limited ? stiffSteps + 2 : Math.max(0, stiffSteps - 1);
    return error;
  }
}
