package org.thiele.engine.internal.physics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.fluid.CriticalPoint;
import org.thiele.engine.fluid.EquationOfState;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Warning;

/**
 * Warns where a gas that is taken as ideal is not, and where any gas would condense. Cheap bounds
 * come first, so that a hot gas at a low pressure never reaches the equation of state.
 */
public final class PhaseCheck {
  /** An error of this share in the density or a fugacity matters. */
  private static final double MATTERS = 0.05;

  /** A gas under this share of its dew pressure by Raoult's law is dry by any model. */
  private static final double DRY = 0.1;

  /** The supersaturation that counts, so that a saturated feed passes. */
  private static final double WET = 1.02;

  private static final int SUBSTITUTIONS = 30;

  private final Fluid fluid;
  private final List<String> names;
  private final Solids solids;
  private final @Nullable CriticalPoint[] critical;
  private @Nullable CubicGas gas;

  public PhaseCheck(Problem problem) {
    fluid = problem.fluid();
    names = problem.species();
    solids = new Solids(fluid, names);
    critical = new CriticalPoint[names.size()];
    for (int j = 0; j < critical.length && fluid.liquidDensity().isEmpty(); j++) {
      Species species = fluid.species(names.get(j));
      critical[j] = species.isSolid() ? null : species.criticalPoint().orElse(null);
    }
  }

  /** Whether the fluid is a gas of which some critical point is known. */
  public boolean hasData() {
    for (CriticalPoint point : critical) {
      if (point != null) {
        return true;
      }
    }
    return false;
  }

  private CubicGas gas() {
    if (gas == null) {
      gas =
          new CubicGas(
              fluid.isRealGas() ? fluid.equationOfState() : EquationOfState.PENG_ROBINSON,
              fluid,
              names);
    }
    return gas;
  }

  /** Warns of the largest departure from an ideal gas among some sections of a bed. */
  public void checkIdeal(List<Section> sections, int[] reacting, List<Warning> warnings) {
    double worst = MATTERS;
    Section place = null;
    String what = "";
    double value = 1;
    for (Section at : sections) {
      if (fluid.isRealGas() || !mayDepart(at)) {
        continue;
      }
      CubicGas real = gas();
      real.solve(at.flows(), at.temperature(), at.pressure());
      if (Math.abs(real.compressibility - 1) > worst) {
        worst = Math.abs(real.compressibility - 1);
        place = at;
        what = "its compressibility factor";
        value = real.compressibility;
      }
      for (int j : reacting) {
        double coefficient = Math.exp(real.logFugacity[j]);
        if (critical[j] != null && Math.abs(coefficient - 1) > worst) {
          worst = Math.abs(coefficient - 1);
          place = at;
          what = "the fugacity coefficient of " + names.get(j);
          value = coefficient;
        }
      }
    }
    if (place != null) {
      warnings.add(
          Warning.of(
              Warning.Kind.NOT_IDEAL,
              "The gas is taken as ideal, but "
                  + where(place)
                  + " "
                  + what
                  + " is "
                  + rounded(value, 3)
                  + " by Peng-Robinson. Set gas.equation-of-state, and write f() for p() unless"
                  + " the rate law was fitted to partial pressures"));
    }
  }

  private static String where(Section at) {
    return "at "
        + Math.round(at.temperature())
        + " K and "
        + rounded(at.pressure() / 1e5, 4)
        + " bar";
  }

  /** A formatter would take a twentieth of a fast run. */
  private static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString()
        : String.valueOf(value);
  }

  /** The second virial term B P/(R T) of each pure species, generously bounded. */
  private boolean mayDepart(Section at) {
    for (CriticalPoint point : critical) {
      if (point != null) {
        double cold = point.temperature() / at.temperature();
        if (at.pressure() / point.pressure() * cold * (0.2 + cold * cold) > MATTERS) {
          return true;
        }
      }
    }
    return false;
  }

  /** Warns if a stream is below its dew point. The place is a phrase such as "in the feed". */
  public void checkDry(Section at, String place, List<Warning> warnings) {
    double total = solids.fluidFlow(at.flows());
    double saturation = 0;
    double most = 0;
    int wettest = -1;
    for (int j = 0; j < critical.length; j++) {
      CriticalPoint point = critical[j];
      if (point != null && at.temperature() < point.temperature() && at.flows()[j] > 0) {
        // Wilson's vapour pressure.
        double exponent =
            5.373 * (1 + point.acentricFactor()) * (point.temperature() / at.temperature() - 1);
        double own = at.flows()[j] / total * at.pressure() / point.pressure() * Math.exp(exponent);
        saturation += own;
        wettest = own > most ? j : wettest;
        most = Math.max(most, own);
      }
    }
    if (saturation > DRY && condenses(at, total, wettest)) {
      warnings.add(
          Warning.of(
                  Warning.Kind.CONDENSATION,
                  names.get(wettest)
                      + " would condense "
                      + place
                      + ", "
                      + where(at)
                      + ". Two phases are not modelled: the results are those of a supersaturated gas"
                      + (fluid.isRealGas()
                          ? ", or of a liquid where the equation of state has no gas, and a march may fail"
                              + " between the two"
                          : ""))
              .about(names.get(wettest)));
    }
  }

  /** Michelsen's tangent-plane test, from a drop of one species. */
  private boolean condenses(Section at, double total, int seed) {
    CubicGas real = gas();
    real.solve(at.flows(), at.temperature(), at.pressure());
    if (real.isLiquidLike()) {
      return true;
    }
    double[] fugacity = new double[critical.length];
    Arrays.setAll(
        fugacity,
        j -> critical[j] == null ? 0 : at.flows()[j] / total * Math.exp(real.logFugacity[j]));
    double[] drop = new double[critical.length];
    drop[seed] = 1;
    for (int k = 0; k < SUBSTITUTIONS; k++) {
      real.solve(drop, at.temperature(), at.pressure(), true);
      Arrays.setAll(drop, j -> fugacity[j] * Math.exp(-real.logFugacity[j]));
    }
    return Arrays.stream(drop).sum() > WET;
  }
}
