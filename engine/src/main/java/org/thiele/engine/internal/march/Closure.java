package org.thiele.engine.internal.march;

import java.util.Arrays;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.result.Balance;
import org.thiele.pellet.shared.rates.Network;

/** How well a finished march closes its balances of mass and energy. */
final class Closure {

  /** A bed that moves next to no heat is measured against this warming of its flow, K. */
  private static final double LEAST_WARMING = 0.01;

  private final BedMarch march;
  private final BedPhysics physics;
  private final StateLayout layout;

  Closure(BedMarch march) {
    this.march = march;
    physics = march.equations.physics;
    layout = march.layout;
  }

  Balance balance() {
    Network network = physics.catalyst.network;
    double[] y = march.trajectory.at(march.trajectory.end);
    double[] in = layout.inlet.flows();
    double[] out = layout.sectionOf(y).flows();
    double total = 0;
    double mismatch = 0;
    for (int j = 0; j < in.length; j++) {
      double made = 0;
      for (int i = 0; i < network.reactions; i++) {
        made += network.coefficients[i][j] * y[layout.firstExtent + i];
      }
      total += in[j];
      mismatch = Math.max(mismatch, Math.abs(out[j] - in[j] - made));
    }
    return new Balance(mismatch / total, energyClosure(y, out));
  }

  private double energyClosure(double[] y, double[] out) {
    Section inlet = layout.inlet;
    double temperature = y[layout.temperature];
    boolean isothermal = physics.bed.heatExchange().kind() == HeatExchange.Kind.ISOTHERMAL;
    // Enthalpy is a function of the state unless some of the matter holds no heat.
    boolean ofState = !physics.caloric.isGiven() && physics.solids.isEmpty();
    double mismatch;
    if (physics.enthalpiesComputed && (isothermal || ofState)) {
      // Species that pass through unchanged may lack data, and count for nothing if T is constant.
      double[] made = new double[out.length];
      Arrays.setAll(made, j -> out[j] - inlet.flows()[j]);
      mismatch =
          physics.caloric.enthalpyFlow(made, temperature)
              + (isothermal ? 0 : physics.caloric.idealHeatTo(inlet, temperature))
              + physics.caloric.residualEnthalpy(layout.sectionOf(y))
              - physics.caloric.residualEnthalpy(inlet)
              - y[layout.wallHeat];
    } else {
      double sensible =
          isothermal
              ? 0
              : physics.caloric.isConstant() && physics.solids.isEmpty() && !physics.isRealGas()
                  ? physics.caloric.heatTo(inlet, temperature)
                  : sensibleHeat();
      mismatch = sensible - y[layout.reactionHeat] - y[layout.wallHeat];
    }

    mismatch += layout.storedOf(y);
    double moved =
        Math.max(
            Math.max(Math.abs(y[layout.reactionHeat]), Math.abs(y[layout.wallHeat])),
            LEAST_WARMING * physics.capacityFlow);
    return moved > 0 ? Math.abs(mismatch + march.section.surplusEnthalpy(y)) / moved : 0;
  }

  /** The integral of C dT along the march, by a three-point Gauss rule on each step. */
  private double sensibleHeat() {
    double sum = 0;
    for (Step step : march.trajectory.steps) {
      double from = step.from;
      double width = Math.min(march.trajectory.end, step.to) - from;
      for (int k = -1; k <= 1; k++) {
        double place = from + width * (0.5 + k * Math.sqrt(0.15));
        double[] y = step.at(place);
        double capacity = physics.caloric.capacityFlow(layout.sectionOf(y));
        sum += width * (k == 0 ? 8 : 5) / 18 * capacity * step.slopeAt(place, layout.temperature);
      }
    }
    return sum;
  }
}
