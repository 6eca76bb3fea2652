package org.thiele.engine.correlation;

import java.util.List;
import java.util.Set;
import org.thiele.pellet.particle.Shape.Form;

/**
 * Along the bed, where p is the chance that the fluid moves on at a pellet:
 *
 * <pre>
 *   1/Pe = (1 - p)/p (y - 1 + exp(-y))/y^2 + e/(tau Re Sc)
 *   y = 4 a^2 (1 - e)/(p (1 - p) Re Sc)        p = 0.17 + b exp(-24/Re)
 * </pre>
 */
final class GunnAxial implements DispersionCorrelation {
  /** a, the first zero of J0. */
  private static final double BESSEL_ZERO = 2.4048;

  @Override
  public String name() {
    return "gunn";
  }

  @Override
  public String title() {
    return "Gunn";
  }

  @Override
  public String source() {
    return "Gunn (1987), along the bed";
  }

  @Override
  public Set<Need> needs() {
    return Set.of(Need.VISCOSITY, Need.DIFFUSIVITY);
  }

  @Override
  public List<Range> validity() {
    return List.of();
  }

  @Override
  public Set<Form> forms() {
    return Set.of(Form.SPHERE, Form.CYLINDER, Form.RING);
  }

  @Override
  public double peclet(Flow flow) {
    return switch (flow.form()) {
      case SPHERE, OTHER -> peclet(flow, 0.33, 1.4);
      case CYLINDER -> peclet(flow, 0.29, 1.93);
      case RING -> peclet(flow, 0.20, 1.8);
    };
  }

  /** Re Sc. */
  static double molecularPeclet(Flow flow) {
    return flow.velocity() * flow.particleDiameter() / flow.diffusivity();
  }

  private static double peclet(Flow flow, double rise, double tortuosity) {
    double porosity = flow.porosity();
    double molecular = molecularPeclet(flow);
    double p = 0.17 + rise * Math.exp(-24 / flow.reynolds());
    double y = 4 * BESSEL_ZERO * BESSEL_ZERO * (1 - porosity) / (p * (1 - p) * molecular);
    double byFlow = (1 - p) / p * (y + Math.expm1(-y)) / (y * y);
    return 1 / (byFlow + porosity / (tortuosity * molecular));
  }
}
