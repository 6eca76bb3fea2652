package org.thiele.engine.correlation;

import java.util.List;
import java.util.Set;
import org.thiele.pellet.particle.Shape.Form;

/** Across the bed, 1/Pe = 1/(40 - 29 exp(-7/Re)) + e/(1.2 Re Sc). */
final class GunnRadial implements DispersionCorrelation {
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
    return "Gunn (1987), across the bed";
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
    return Set.of(Form.SPHERE);
  }

  @Override
  public double peclet(Flow flow) {
    double molecular = GunnAxial.molecularPeclet(flow);
    return 1
        / (1 / (40 - 29 * Math.exp(-7 / flow.reynolds())) + flow.porosity() / (1.2 * molecular));
  }
}
