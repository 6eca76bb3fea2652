package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Work;
import org.thiele.pellet.internal.rates.Network;

/**
 * Finds every steady state of a bed with a counter-current coolant. The unknown is the coolant's
 * temperature beside the bed's inlet; the miss is its error at the far end, where it enters. The
 * search scans all temperatures that the heat of reaction could explain, and looks closer wherever
 * the miss turns back toward zero.
 */
final class CoolantShooting {
  private static final int SCAN_POINTS = 48;

  Work work = Work.NONE;

  /** Why a steady state may be missing; empty if there is no such doubt. */
  String doubt = "";

  private final DoubleFunction<BedMarch> shoot;
  private final double supplyTemperature;
  private final double tolerance;
  private final TreeMap<Double, Double> misses = new TreeMap<>();

  CoolantShooting(DoubleFunction<BedMarch> shoot, double supplyTemperature, double tolerance) {
    this.shoot = shoot;
    this.supplyTemperature = supplyTemperature;
    this.tolerance = tolerance;
  }

  /** Returns the marches that meet the coolant's inlet, coldest first; never none. */
  List<BedMarch> solve(BedPhysics physics, Section inlet) {
    double[] range = range(physics, inlet);
    for (int k = 0; k <= SCAN_POINTS; k++) {
      miss(range[0] + (range[1] - range[0]) * k / SCAN_POINTS);
    }
    miss(supplyTemperature);
    for (int k = 0; k < 6 && misses.lastEntry().getValue() < 0; k++) {
      miss(1.3 * misses.lastKey());
    }
    for (int k = 0; k < 6 && misses.firstEntry().getValue() > 0; k++) {
      miss(0.7 * misses.firstKey());
    }
    boolean refined = true;
    for (int pass = 0; pass < 12 && refined; pass++) {
      refined = refine();
    }
    List<BedMarch> found = new ArrayList<>();
    List<Double> tried = List.copyOf(misses.keySet());
    for (int k = 1; k < tried.size(); k++) {
      if (miss(tried.get(k - 1)) * miss(tried.get(k)) <= 0 && miss(tried.get(k - 1)) != 0) {
        land(tried.get(k - 1), tried.get(k), found);
      }
    }
    if (found.isEmpty()) {
      BedMarch nearest =
          shoot.apply(
              Collections.min(tried, Comparator.comparingDouble(guess -> Math.abs(miss(guess)))));
      if (nearest.status == Status.OK) {
        nearest.status = Status.FAILED;
        nearest.reason =
            "no steady state with the counter-current coolant was found"
                + (doubt.isEmpty() ? "" : ": " + doubt);
      }
      found.add(nearest);
    }
    return found;
  }

  private double[] range(BedPhysics physics, Section inlet) {
    double released = 0;
    double absorbed = 0;
    Network network = physics.catalyst.network;
    for (int i = 0; i < network.reactions; i++) {
      double extent = Double.POSITIVE_INFINITY;
      for (int j : network.reacting) {
        extent =
            network.coefficients[i][j] < 0
                ? Math.min(extent, physics.flowScale[j] / -network.coefficients[i][j])
                : extent;
      }
      released += Math.max(0, -physics.around.enthalpy[i] * extent);
      absorbed += Math.max(0, physics.around.enthalpy[i] * extent);
    }
    Bed bed = physics.bed;
    double exchange =
        2 / bed.tubeRadius().orElseThrow() * physics.wallCoefficient * bed.volume().orElseThrow();
    double degreesPerWatt =
        bed.heatExchange().kind() == HeatExchange.Kind.FEED
            ? exchange / (physics.capacityFlow * physics.capacityFlow)
            : 1 / bed.heatExchange().capacityFlow();
    double coldest = Math.min(supplyTemperature, inlet.temperature());
    double hottest = Math.max(supplyTemperature, inlet.temperature());
    return new double[] {
      Math.max(0.2 * coldest, coldest - degreesPerWatt * absorbed - 0.01),
      Math.min(4000, hottest + degreesPerWatt * released + 0.01)
    };
  }

  /**
   * Halves the intervals beside a point where the miss comes toward zero and turns away, or bends.
   */
  private boolean refine() {
    List<Double> tried = List.copyOf(misses.keySet());
    for (int k = 1; k + 1 < tried.size(); k++) {
      double before = miss(tried.get(k - 1));
      double here = miss(tried.get(k));
      double after = miss(tried.get(k + 1));
      double share = (tried.get(k) - tried.get(k - 1)) / (tried.get(k + 1) - tried.get(k - 1));
      double bend = Math.abs(before + share * (after - before) - here);
      double nearest = Math.min(Math.abs(here), Math.min(Math.abs(before), Math.abs(after)));
      if (4 * bend > nearest
          && bend > 1e-3
          && tried.get(k + 1) - tried.get(k - 1) > 0.02
          && misses.size() < 400) {
        miss((tried.get(k - 1) + tried.get(k)) / 2);
        miss((tried.get(k) + tried.get(k + 1)) / 2);
      }
    }
    return misses.size() > tried.size();
  }

  private void land(double low, double high, List<BedMarch> found) {
    double root;
    try {
      root =
          new BrentSolver(1e-14, 1e-12, 0.01 * tolerance * supplyTemperature)
              .solve(100, this::miss, low, high);
    } catch (MathRuntimeException e) {
      doubt = "the search did not converge near " + Math.round(low) + " K";
      return;
    }
    if (Math.abs(miss(root)) <= 10 * tolerance * supplyTemperature) {
      found.add(shoot.apply(root));
    } else {
      doubt =
          "the bed is too sensitive to the coolant's temperature near " + Math.round(root) + " K";
    }
  }

  private double miss(double guess) {
    Double known = misses.get(guess);
    if (known != null) {
      return known;
    }
    BedMarch march = shoot.apply(guess);
    work = work.plus(march.work());
    double reached = march.trajectory.at(march.trajectory.end)[march.equations.coolant];
    if (march.status == Status.FAILED && reached > 0.5 * supplyTemperature && reached < 3000) {
      doubt = "a trial march failed (" + march.reason + ")";
    }
    misses.put(guess, reached - supplyTemperature);
    return reached - supplyTemperature;
  }
}
