package org.thiele.pellet.internal.approximation;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.Expansion;
import org.thiele.pellet.internal.solver.ReactionPath;
import org.thiele.pellet.particle.Shape;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.ActivityProfile;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.catalyst.Diffusivities;
import org.thiele.pellet.shared.rates.Network;

/**
 * What a fast model makes of trial mean rates: the film gives the surface state (GG 47-48), and a
 * formula for eta gives each reaction's mean rate from that. A solution reproduces its trial rates.
 */
final class SurfaceResponse {

  /**
   * A smooth species stays this far above its trace, where the ramp does not shape the rate law.
   */
  private static final double CLEAR_OF_TRACE = 1e6;

  /** A rate of a lower order at the surface rises enough to spoil the closed forms. */
  private static final double RISING_ORDER = -0.08;

  /** So does one whose mean along the path is this many times its value at the surface. */
  private static final double RISING_MEAN = 1.05;

  /** Where transport changes a rate by less than this, no formula can be far off. */
  private static final double SLIGHT = 0.03;

  /** From this t on a rising rate is past its folds, and the asymptote holds. */
  private static final double PAST_FOLDS = 10;

  /** Coupled reactions are in doubt once the first term of 1 - eta is this large. */
  private static final double COUPLED_TERM = 0.05;

  /** And it is this large against t, as in no lone rate law that was measured. */
  private static final double COUPLED_STEEPNESS = 0.8;

  /** Two rates fall alike if their means agree to this share, the formula's own error. */
  private static final double ALIKE_MEAN = 0.03;

  /** And their orders to this. */
  private static final double ALIKE_ORDER = 0.1;

  /** Above this effectiveness the split between unlike rates cannot be far off. */
  private static final double LIMITED_ETA = 0.95;

  static final String RISING_RATE =
      "the rate rises into the film or the pellet (self-inhibition or a hot pellet), where the error can reach 40 % and further steady states go unseen";
  static final String UNUSUAL_RATE =
      "the rate falls off into the pellet far more abruptly than a power does, as under product inhibition";
  static final String STRONG_COUPLING =
      "one reaction changes the conditions of another sharply inside the pellet";
  static final String SMALL_MODULUS =
      "the modulus is too small for the asymptote, which gives an effectiveness factor above 1";

  final ReactionPath path;

  /** The bulk state, raised to the trace levels. */
  final double[] bulk;

  /** By variable: the resistance of the film and of an inert shell, per pellet volume. */
  final double[] outerResistance;

  final double[] response;
  boolean resisted;
  @Nullable String caution;

  /** Why the formula does not apply to the last trial; null if it does. */
  @Nullable String objection;

  private final Catalyst catalyst;
  private final Network network;
  private final EtaFormula formula;
  private final ActivityProfile core;
  private final double sizeSquared;
  private final double shell;
  private final Expansion expansion = new Expansion();
  private final double[] surfaceRate;
  private final double[] slope;

  /** By reaction, from the last trial: eta, R'(1) and the integral of R. */
  private final double[] etas;

  private final double[] orders;
  private final double[] meanRates;
  private final Diffusivities diffusivities;
  private @Nullable Diffusivities varying;

  SurfaceResponse(Catalyst catalyst, EtaFormula formula) {
    this.catalyst = catalyst;
    this.formula = formula;
    network = catalyst.network;
    path = new ReactionPath(catalyst.newRates());
    diffusivities = catalyst.newDiffusivities();
    core = catalyst.activity.core();
    Shape shape = catalyst.pellet.shape();
    double area = shape.size() * shape.size();
    double edge = catalyst.activity.given.to();
    sizeSquared = edge == 1 ? area : area * Math.pow(edge, 1 - shape.exponent());
    shell = edge == 1 ? 0 : area * catalyst.activity.shellResistance() / (shape.exponent() + 1);
    bulk = new double[network.species + 1];
    outerResistance = new double[bulk.length];
    response = new double[network.reactions];
    surfaceRate = new double[network.reactions];
    slope = new double[network.reactions];
    etas = new double[network.reactions];
    orders = new double[network.reactions];
    meanRates = new double[network.reactions];
  }

  /** Takes up new surroundings. Returns why the method cannot treat them, or null. */
  @Nullable String settle(Surroundings around) {
    path.rates.settle(around);
    System.arraycopy(around.state, 0, bulk, 0, bulk.length);
    double thickness = catalyst.pellet.shape().volumePerSurface();
    resisted = resist(around.heat, thickness, around);
    for (int j : network.relevant) {

      bulk[j] =
          Math.max(
              bulk[j],
              (path.rates.traces.sharp[j] ? 1 : CLEAR_OF_TRACE) * path.rates.traces.level[j]);
    }
    for (int j : network.reacting) {
      resisted |= resist(j, thickness, around);
    }
    varying = diffusivities.varyInside(around) ? diffusivities : null;
    boolean oneVariable =
        network.reactions == 1
            && !network.reversible[0]
            && !around.isThermal()
            && shell == 0
            && varying != null
            && varying.involveOneSpecies(network);
    return varying == null || oneVariable
        ? null
        : "a diffusivity varies inside the pellet with more than the one reactant";
  }

  private boolean resist(int j, double thickness, Surroundings around) {
    double film =
        around.transfer[j] < Double.POSITIVE_INFINITY ? thickness / around.transfer[j] : 0;
    outerResistance[j] = shell > 0 ? film + shell / around.diffusivity[j] : film;
    return outerResistance[j] > 0;
  }

  /** Writes the state at the surface of the active part for some mean rates. */
  void surface(Surroundings around, double[] trial, double[] state) {
    System.arraycopy(bulk, 0, state, 0, bulk.length);
    for (int i = 0; resisted && i < trial.length; i++) {
      for (int j : network.reacting) {
        state[j] += outerResistance[j] * network.coefficients[i][j] * trial[i];
      }
      state[around.heat] -= outerResistance[around.heat] * around.enthalpy[i] * trial[i];
    }
  }

  /** Fills {@link #response}; it is zero where the trial rates ask more than the film can bring. */
  void respond(Surroundings around, double[] trial) {
    surface(around, trial, path.origin);
    path.rates.gradients(path.origin, around.isThermal());
    respondAtOrigin(around, trial);
  }

  /** The same where nothing resists. The trial rates are then the bulk's, which it writes. */
  void respondToBulk(Surroundings around, double[] bulkRates) {
    System.arraycopy(bulk, 0, path.origin, 0, bulk.length);
    path.rates.gradients(path.origin, around.isThermal());
    System.arraycopy(path.rates.rate, 0, bulkRates, 0, bulkRates.length);
    respondAtOrigin(around, bulkRates);
  }

  /** Needs the rates and their gradients at the path's origin. */
  private void respondAtOrigin(Surroundings around, double[] trial) {
    caution = null;
    objection = null;
    if (varying != null) {
      varying.evaluate(path.origin, around, false);
    }
    path.resistance[around.heat] = 1 / around.diffusivity[around.heat];
    for (int j : network.reacting) {
      path.resistance[j] =
          1 / (varying == null ? around.diffusivity[j] : varying.value(j, around.diffusivity[j]));
    }
    System.arraycopy(trial, 0, path.pace, 0, trial.length);
    path.lay(around);
    for (int i = 0; i < trial.length; i++) {
      surfaceRate[i] = path.rates.rate[i];
      slope[i] = path.rates.slopeAlong(i, path.direction);
    }
    for (int i = 0; i < trial.length; i++) {
      etas[i] = Double.NaN;
      boolean runs = surfaceRate[i] / trial[i] > 0 && path.stop[i] > 0;
      response[i] = !runs ? 0 : surfaceRate[i] * (path.key[i] < 0 ? 1 : eta(i, around));
    }
  }

  private double eta(int i, Surroundings around) {
    expansion.atSurface(path, i, surfaceRate[i], slope[i], sizeSquared);
    expansion.integrate(path, i, surfaceRate[i], formula.rule(expansion.slope), varying, around);
    double eta = formula.eta(expansion, core);
    if (!(eta > 0 && eta < Double.POSITIVE_INFINITY)) {
      objection = formula.range();
      return 1;
    }
    double rho1 = expansion.rho1(core);
    double firstTerm = expansion.s1(core) * expansion.modulusSquared;
    boolean rises =
        expansion.slope < RISING_ORDER
            || expansion.meanRate > RISING_MEAN * expansion.meanDiffusivity;
    boolean limited =
        Math.abs(eta - 1)
                + Math.abs(firstTerm)
                + (rises ? expansion.modulusSquared / (rho1 * rho1) : 0)
            > SLIGHT;
    boolean unusual = limited && response.length == 1 && !rises && !expansion.isUsual();
    if (rises
        && limited
        && (expansion.modulusSquared < PAST_FOLDS * rho1 * rho1 || expansion.innerRate > 1)) {
      caution = RISING_RATE;

    } else if (unusual) {
      caution = UNUSUAL_RATE;
    } else if (response.length > 1
        && firstTerm > COUPLED_TERM
        && expansion.s1(core) * rho1 * rho1 > COUPLED_STEEPNESS) {
      caution = STRONG_COUPLING;
    } else if (formula == PublishedFormula.ASYMPTOTIC && eta > 1) {
      caution = SMALL_MODULUS;
    }
    etas[i] = eta;
    orders[i] = expansion.slope;
    meanRates[i] = expansion.meanRate;
    for (int k = 0; k < i; k++) {
      if (competeUnevenly(i, k)) {
        objection = "reactions of different orders compete for one reactant";
      }
    }
    return eta;
  }

  /** The path gives the sum of two such reactions well, but not the split between them. */
  private boolean competeUnevenly(int i, int k) {
    boolean alike =
        path.key[i] == path.key[k]
            && Math.abs(meanRates[i] / meanRates[k] - 1) < ALIKE_MEAN
            && Math.abs(orders[i] - orders[k]) < ALIKE_ORDER;
    return Math.min(etas[i], etas[k]) < LIMITED_ETA
        && !alike
        && (usesKeyOf(i, k) || usesKeyOf(k, i));
  }

  private boolean usesKeyOf(int user, int other) {
    int key = path.key[other];
    return key >= 0
        && key < network.species
        && network.coefficients[user][key] * path.pace[user] < 0;
  }
}
