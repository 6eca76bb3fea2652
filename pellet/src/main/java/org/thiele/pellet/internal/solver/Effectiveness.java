package org.thiele.pellet.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.ReactionState;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.catalyst.Diffusivities;
import org.thiele.pellet.shared.rates.LocalRates;

/** Describes solved mean rates by their effectiveness factors and moduli. */
public final class Effectiveness {
  private final Catalyst catalyst;
  private final Surroundings around;
  private final ReactionPath path;
  private final @Nullable Diffusivities varying;

  /** Looks at each reaction alone, from a state (concentrations and T) at the pellet's surface. */
  public Effectiveness(Catalyst catalyst, Surroundings around, double[] surface) {
    this.catalyst = catalyst;
    this.around = around;
    path = new ReactionPath(catalyst.newRates());
    path.rates.settle(around);
    Diffusivities diffusivities = catalyst.newDiffusivities();
    varying = diffusivities.varyInside(around) ? diffusivities : null;
    diffusivities.evaluate(surface, around, false);
    for (int j = 0; j < surface.length; j++) {
      path.origin[j] = surface[j];
      path.state[j] = surface[j];
      path.resistance[j] =
          1 / (varying == null ? around.diffusivity[j] : varying.value(j, around.diffusivity[j]));
    }
  }

  /** The mean rates are those of rate laws times the multiplier. */
  public static List<ReactionState> of(
      Catalyst catalyst,
      Surroundings around,
      PelletPoint surface,
      double[] mean,
      double multiplier) {
    Effectiveness view = new Effectiveness(catalyst, around, stateOf(surface));
    List<ReactionState> states = new ArrayList<>();
    for (int i = 0; i < mean.length; i++) {
      Expansion expansion = view.expand(i);
      double modulus =
          expansion == null ? Double.NaN : Math.sqrt(multiplier * expansion.modulusSquared);
      double normalised =
          expansion == null ? Double.NaN : modulus / expansion.rho1(catalyst.activity);
      states.add(
          new ReactionState(
              mean[i],
              ratio(mean[i], multiplier * view.rate(i, around.state)),
              ratio(mean[i], multiplier * view.rate(i, view.path.origin)),
              modulus,
              Double.isFinite(normalised) ? normalised : Double.NaN));
    }
    return states;
  }

  public static double[] stateOf(PelletPoint point) {
    int species = point.concentrations().size();
    double[] state = new double[species + 1];
    Arrays.setAll(state, j -> j < species ? point.concentrations().get(j) : point.temperature());
    return state;
  }

  /** A state of a model that computes no profile. */
  public static PelletState withoutProfile(
      Catalyst catalyst, Surroundings around, double[] surface, double[] mean, double deadCore) {
    PelletPoint point =
        new PelletPoint(
            1,
            surface[around.heat],
            Arrays.stream(surface, 0, around.heat).map(c -> Math.max(0, c)).boxed().toList());
    return new PelletState(
        of(catalyst, around, point, mean, 1), point, List.of(), deadCore, true, 0);
  }

  /** As {@link #withoutProfile}, with the surface state that the film gives at these rates. */
  public static PelletState behindFilm(Catalyst catalyst, Surroundings around, double[] mean) {
    double[] surface = around.state.clone();
    double thickness = catalyst.pellet.shape().volumePerSurface();
    for (int j = 0; j < surface.length; j++) {
      for (int i = 0; i < mean.length; i++) {
        surface[j] +=
            thickness / around.transfer[j] * catalyst.network.coefficient(around, i, j) * mean[i];
      }
    }
    LocalRates rates = catalyst.newRates();
    rates.settle(around);
    boolean mayRunOut = rates.traces.sharpSpecies.length > 0;
    return withoutProfile(catalyst, around, surface, mean, mayRunOut ? Double.NaN : 0);
  }

  private static double ratio(double mean, double rate) {
    return rate == 0 ? Double.NaN : mean / rate;
  }

  public double rate(int reaction, double[] state) {
    path.rates.values(state);
    return path.rates.rate[reaction];
  }

  /** Null if the reaction does not run at the surface, or the diffusivities are unknown. */
  public @Nullable Expansion expand(int reaction) {
    double rate = rate(reaction, path.origin);
    path.layAlone(reaction, Math.signum(rate), around);
    if (!(path.stop[reaction] > 0 && path.stop[reaction] < Double.POSITIVE_INFINITY)) {
      return null;
    }
    path.rates.gradients(path.origin, around.isThermal());
    Expansion expansion = new Expansion();
    double size = catalyst.pellet.shape().size();
    expansion.atSurface(
        path, reaction, rate, path.rates.slopeAlong(reaction, path.direction), size * size);
    expansion.integrate(path, reaction, rate, Expansion.Rule.PRECISE, varying, around);
    return expansion;
  }
}
