package org.thiele.engine.internal.physics;

import java.util.List;
import java.util.Locale;
import org.thiele.engine.fluid.Thermo;
import org.thiele.engine.result.Warning;

/** Notes the extremes that a bed visits, and warns once for each fit that they fall outside. */
public final class RangeWatch {
  private final BedPhysics physics;
  private double coldest = Double.POSITIVE_INFINITY;
  private double hottest;
  private double slowest = Double.POSITIVE_INFINITY;
  private double fastest;

  public RangeWatch(BedPhysics physics) {
    this.physics = physics;
  }

  /** Takes the section that the physics is at. */
  public void observe() {
    double temperature = physics.around.state[physics.around.heat];
    coldest = Math.min(coldest, temperature);
    hottest = Math.max(hottest, temperature);
    slowest = Math.min(slowest, physics.reynolds);
    fastest = Math.max(fastest, physics.reynolds);
  }

  public void report(List<Warning> warnings) {
    Needs needs = physics.needs;
    if (needs.filmHeat || needs.filmDiffusing.length > 0) {
      reportReynolds(
          "Wakao's film correlation",
          Correlations.WAKAO_LOWEST,
          Correlations.WAKAO_HIGHEST,
          warnings);
    }
    if (needs.wallCorrelation) {
      reportReynolds(
          "Li and Finlayson's wall correlation",
          Correlations.LI_FINLAYSON_LOWEST,
          Correlations.LI_FINLAYSON_HIGHEST,
          warnings);
    }
    boolean used = needs.heatCapacity && !physics.caloric.isGiven();
    for (int i = 0; i < physics.catalyst.network.reactions; i++) {
      used |= physics.isEnthalpyComputed(i) && needs.enthalpies;
    }
    used |= physics.catalyst.network.rates.usesExternals();
    for (int k = 0; used && k < needs.present.length; k++) {
      Thermo thermo = physics.caloric.thermo(needs.present[k]);
      if (thermo != null
          && (coldest < thermo.lowestTemperature() || hottest > thermo.highestTemperature())) {
        warnings.add(
            Warning.of(
                String.format(
                    Locale.ROOT,
                    "The thermodynamic data of %s hold from %.0f to %.0f K, and are extrapolated to %.0f K",
                    physics.problem.species().get(needs.present[k]),
                    thermo.lowestTemperature(),
                    thermo.highestTemperature(),
                    hottest > thermo.highestTemperature() ? hottest : coldest)));
      }
    }
  }

  private void reportReynolds(
      String correlation, double lowest, double highest, List<Warning> warnings) {
    if (slowest < lowest || fastest > highest) {
      warnings.add(
          Warning.of(
              String.format(
                  Locale.ROOT,
                  "%s holds for Reynolds numbers from %.0f to %.0f, and is used at %.3g",
                  correlation,
                  lowest,
                  highest,
                  fastest > highest ? fastest : slowest)));
    }
  }
}
