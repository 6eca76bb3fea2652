package org.thiele.engine.internal.ode;

import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;

/** The cubic through a Radau step's start and its three stages. */
final class RadauInterpolator extends AbstractODEStateInterpolator {
  private static final long serialVersionUID = 1;

  /** The stages less the start, one after the other. */
  private final double[] stages;

  RadauInterpolator(
      ODEStateAndDerivative start,
      ODEStateAndDerivative end,
      ODEStateAndDerivative softStart,
      ODEStateAndDerivative softEnd,
      EquationsMapper mapper,
      double[] stages) {
    super(true, start, end, softStart, softEnd, mapper);
    this.stages = stages;
  }

  @Override
  protected RadauInterpolator create(
      boolean forward,
      ODEStateAndDerivative start,
      ODEStateAndDerivative end,
      ODEStateAndDerivative softStart,
      ODEStateAndDerivative softEnd,
      EquationsMapper mapper) {
    return new RadauInterpolator(start, end, softStart, softEnd, mapper, stages);
  }

  @Override
  protected ODEStateAndDerivative computeInterpolatedStateAndDerivatives(
      EquationsMapper mapper, double time, double theta, double thetaH, double oneMinusThetaH) {
    double[] state = getGlobalPreviousState().getCompleteState();
    double[] slope = new double[state.length];
    double[] c = RadauIntegrator.NODES;
    for (int s = 0; s < 3; s++) {
      double a = c[(s + 1) % 3];
      double b = c[(s + 2) % 3];
      double scale = 1 / (c[s] * (c[s] - a) * (c[s] - b));
      double basis = scale * theta * (theta - a) * (theta - b);
      double basisSlope =
          scale
              * ((theta - a) * (theta - b) + theta * (2 * theta - a - b))
              / (thetaH + oneMinusThetaH);
      for (int i = 0; i < state.length; i++) {
        state[i] += basis * stages[s * state.length + i];
        slope[i] += basisSlope * stages[s * state.length + i];
      }
    }
    return mapper.mapStateAndDerivative(time, state, slope);
  }
}
