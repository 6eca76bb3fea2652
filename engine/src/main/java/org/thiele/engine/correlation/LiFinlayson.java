package org.thiele.engine.correlation;

import java.util.List;
import java.util.Set;
import org.thiele.pellet.particle.Shape.Form;

/** Nu = factor Re^exponent, from beds of pellets of one form in air. */
final class LiFinlayson implements WallFilmCorrelation {
  static final LiFinlayson SPHERES =
      new LiFinlayson(
          "li-finlayson",
          "Li-Finlayson",
          Form.SPHERE,
          0.17,
          0.79,
          List.of(Range.reynolds(20, 7600), Range.tubeRatio(3.3, 20)));

  static final LiFinlayson CYLINDERS =
      new LiFinlayson(
          "li-finlayson-cylinders",
          "Li-Finlayson for cylinders",
          Form.CYLINDER,
          0.16,
          0.93,
          List.of(Range.reynolds(20, 800), Range.tubeRatio(5, 33)));

  private final String name;
  private final String title;
  private final Form form;
  private final double factor;
  private final double exponent;
  private final List<Range> validity;

  private LiFinlayson(
      String name, String title, Form form, double factor, double exponent, List<Range> validity) {
    this.name = name;
    this.title = title;
    this.form = form;
    this.factor = factor;
    this.exponent = exponent;
    this.validity = validity;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String source() {
    return "Li and Finlayson (1977)";
  }

  @Override
  public Set<Need> needs() {
    return Set.of(Need.VISCOSITY);
  }

  @Override
  public List<Range> validity() {
    return validity;
  }

  @Override
  public Set<Form> forms() {
    return Set.of(form);
  }

  @Override
  public boolean isForGases() {
    return true;
  }

  @Override
  public double nusselt(Flow flow) {
    return factor * Math.pow(flow.reynolds(), exponent);
  }
}
