package org.thiele.engine.internal.march;

import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.internal.physics.Solids;

/**
 * Where the march keeps what: the reacting flows, T, pressure and the coolant's T, and then sums
 * that only the closure needs: the heat through the wall, the heat of reaction, and each reaction's
 * extent. In a step through time the volume itself and the stored heat follow. The pressure's
 * component is (P/P_in)^2, which stays smooth as a gas runs out of pressure; a liquid's is P/P_in.
 */
public final class StateLayout {
  /** The share of the inlet's pressure at which it counts as used up. */
  private static final double EXHAUSTED = 1e-3;

  /** Trial states past that only have to be evaluable, and are held at this share of its level. */
  private static final double LOWEST_TRIAL = 0.01;

  public final Section inlet;

  /** The species of each flow. */
  public final int[] reacting;

  public final int temperature;
  public final int pressure;
  public final int coolant;
  final int wallHeat;
  public final int reactionHeat;
  final int firstExtent;
  public final int size;

  /** Both are past the end of a steady bed's state. */
  final int place;

  final int stored;

  private final boolean liquid;
  private final Solids solids;

  StateLayout(BedPhysics physics, Section inlet, boolean inTime) {
    this.inlet = inlet;
    solids = physics.solids;
    liquid = physics.isLiquid();
    reacting = physics.catalyst.network.reacting;
    temperature = reacting.length;
    pressure = temperature + 1;
    coolant = temperature + 2;
    wallHeat = temperature + 3;
    reactionHeat = temperature + 4;
    firstExtent = temperature + 5;
    place = firstExtent + physics.catalyst.network.reactions;
    stored = place + 1;
    size = inTime ? stored + 1 : place;
  }

  double[] initialState(double coolantTemperature) {
    double[] y = new double[size];
    for (int k = 0; k < reacting.length; k++) {
      y[k] = inlet.flows()[reacting[k]];
    }
    y[temperature] = inlet.temperature();
    y[pressure] = 1;
    y[coolant] = coolantTemperature;
    return y;
  }

  /** The state of a fluid, with no coolant and no sums. */
  double[] stateOf(Section fluid) {
    double[] y = new double[size];
    for (int k = 0; k < reacting.length; k++) {
      y[k] = fluid.flows()[reacting[k]];
    }
    y[temperature] = fluid.temperature();
    double ratio = fluid.pressure() / inlet.pressure();
    y[pressure] = liquid ? ratio : ratio * ratio;
    return y;
  }

  /** The value of the pressure's component at which the pressure is used up. */
  double exhaustedLevel() {
    return liquid ? EXHAUSTED : EXHAUSTED * EXHAUSTED;
  }

  public double pressureOf(double[] y) {
    double level = Math.max(y[pressure], LOWEST_TRIAL * exhaustedLevel());
    return inlet.pressure() * (liquid ? level : Math.sqrt(level));
  }

  /** The flows of all species. */
  public double[] flowsOf(double[] y) {
    double[] flows = inlet.flows().clone();
    for (int k = 0; k < reacting.length; k++) {
      flows[reacting[k]] = y[k];
    }
    return flows;
  }

  /** The fluid at a state, with any flow that has overshot below zero set to zero. */
  public Section sectionOf(double[] y) {
    double[] flows = flowsOf(y);
    for (int j : reacting) {
      flows[j] = Math.max(0, flows[j]);
    }
    return sectionOf(flows, y);
  }

  /** The same with the flows as they are, for a balance. */
  public Section signedSectionOf(double[] y) {
    return sectionOf(flowsOf(y), y);
  }

  private Section sectionOf(double[] flows, double[] y) {
    return new Section(
        flows, inlet.fed(), y[temperature], pressureOf(y), solids.massFlow(inlet, flows));
  }

  boolean isInTime() {
    return place < size;
  }

  /** The stored heat's part of a state or of its slopes. */
  double storedOf(double[] y) {
    return isInTime() ? y[stored] : 0;
  }
}
