package org.thiele.engine.internal.march;

import java.util.Arrays;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.internal.rates.LocalRates;
import org.thiele.pellet.internal.rates.Network;
import org.thiele.pellet.internal.rates.Surroundings;
import org.thiele.pellet.internal.solver.PelletSolver;

/**
 * The balances of one bed over its volume V, with r the mean rates per pellet volume, s the share
 * of the bed that is active pellets, and g the rates of reactions in the voids e:
 *
 * <pre>
 *   dN_j/dV = sum_i nu_ij (s r_i + e g_i)
 *   C dT/dV = -sum_i dH_i (s r_i + e g_i) + q,   q = 2 U (T_c - T)/R_t
 *   C_c dT_c/dV = -q if the coolant flows with the bed, and q if against it
 *   d(P^2)/dV = 2 P dP/dV, with Ergun's dP/dV
 * </pre>
 *
 * P^2 stays smooth as a gas runs out of pressure; a liquid marches P itself. The state holds the
 * reacting flows, T, pressure and T_c, and then sums that only the closure needs: the heat through
 * the wall, the heat of reaction, and each reaction's extent.
 */
final class BedEquations implements OrdinaryDifferentialEquation {
  /** The share of the inlet's pressure at which it counts as used up. */
  static final double EXHAUSTED = 1e-3;

  final BedPhysics physics;
  final PelletSolver solver;
  final Section inlet;
  final int[] reacting;
  final int temperature;
  final int pressure;
  final int coolant;
  final int wallHeat;
  final int reactionHeat;
  final int firstExtent;

  /** The mean rates per pellet volume at the last state evaluated. */
  final double[] meanRates;

  /**
   * Tightens the tolerances where a dead core puts kinks into the rates, which fool error
   * estimates.
   */
  final double margin;

  long solves;

  /** Why the last evaluation that failed did so. */
  @Nullable RuntimeException fault;

  private final Network network;
  private final HeatExchange exchange;
  private final double activeShare;
  private final double wallArea;
  private final double section;
  private final @Nullable LocalRates voidRates;
  private final double[] flows;

  BedEquations(BedPhysics physics, Section inlet, Settings settings) {
    this.physics = physics;
    this.inlet = inlet;
    physics.around.intermediateTrace = Math.min(1e-6, 0.01 * settings.tolerance());
    Bed bed = physics.bed;
    network = physics.catalyst.network;
    LocalRates probe = physics.catalyst.newRates();
    probe.settle(physics.around);
    margin = probe.hasSharpSpecies() ? 0.1 : 1;
    solver =
        bed.model()
            .solver(physics.catalyst, margin * settings.pelletTolerance(), bed.startsIgnited());
    exchange = bed.heatExchange();
    activeShare = (1 - bed.porosity()) * (1 - bed.dilution());
    wallArea = 2 / bed.tubeRadius().orElse(Double.NaN);
    section = bed.section().orElse(Double.NaN);
    reacting = network.reacting;
    temperature = reacting.length;
    pressure = temperature + 1;
    coolant = temperature + 2;
    wallHeat = temperature + 3;
    reactionHeat = temperature + 4;
    firstExtent = temperature + 5;
    meanRates = new double[network.reactions];
    flows = inlet.flows().clone();
    double[] inVoids = new double[network.reactions];
    boolean any = false;
    for (int i = 0; i < inVoids.length; i++) {
      inVoids[i] = physics.catalyst.homogeneous[i] ? bed.porosity() : 0;
      any |= inVoids[i] > 0;
    }
    voidRates = any ? new LocalRates(network, inVoids) : null;
  }

  @Override
  public int getDimension() {
    return firstExtent + network.reactions;
  }

  double[] initialState(double coolantTemperature) {
    double[] y = new double[getDimension()];
    for (int k = 0; k < reacting.length; k++) {
      y[k] = inlet.flows()[reacting[k]];
    }
    y[temperature] = inlet.temperature();
    y[pressure] = 1;
    y[coolant] = exchange.hasWall() ? coolantTemperature : 0;
    return y;
  }

  /** The value of the pressure's component at which the pressure is used up. */
  double exhaustedLevel() {
    return physics.isLiquid() ? EXHAUSTED : EXHAUSTED * EXHAUSTED;
  }

  double pressureOf(double[] y) {
    // Trial states past the end of the pressure only have to be evaluable.
    double level = Math.max(y[pressure], 0.01 * exhaustedLevel());
    return inlet.pressure() * (physics.isLiquid() ? level : Math.sqrt(level));
  }

  /** The flows of all species, in an array that the next call overwrites. */
  double[] flowsOf(double[] y) {
    for (int k = 0; k < reacting.length; k++) {
      flows[reacting[k]] = y[k];
    }
    return flows;
  }

  /** The fluid at a state, with any flow that has overshot below zero set to zero. */
  Section sectionOf(double[] y) {
    double[] copy = flowsOf(y).clone();
    for (int j : reacting) {
      copy[j] = Math.max(0, copy[j]);
    }
    return new Section(copy, inlet.fed(), y[temperature], pressureOf(y), inlet.massFlow());
  }

  @Override
  public double[] computeDerivatives(double volume, double[] y) {
    double[] slope = new double[y.length];
    if (!evaluate(y, slope)) {
      Arrays.fill(slope, Double.NaN);
    }
    return slope;
  }

  private boolean evaluate(double[] y, double[] slope) {
    if (!(y[temperature] > 0)) {
      fault =
          Double.isNaN(y[temperature])
              ? fault
              : new ConvergenceException("the temperature falls to absolute zero");
      return false;
    }
    Surroundings around = physics.around;
    try {
      physics.move(flowsOf(y), y[temperature], pressureOf(y));
      if (!(physics.volumetricFlow > 0)) {
        return false;
      }
      solves++;
      solver.solve(around, meanRates);
    } catch (ConvergenceException | NotApplicableException e) {
      fault = e;
      return false;
    }
    if (voidRates != null) {
      voidRates.settle(around);
      voidRates.values(around.state);
    }
    for (int i = 0; i < meanRates.length; i++) {
      double rate = activeShare * meanRates[i] + (voidRates == null ? 0 : voidRates.rate[i]);
      for (int k = 0; k < reacting.length; k++) {
        slope[k] += network.coefficients[i][reacting[k]] * rate;
      }
      slope[firstExtent + i] = rate;
      slope[reactionHeat] -= around.enthalpy[i] * rate;
    }
    addHeatAndPressure(y, slope);
    return Double.isFinite(slope[temperature] + slope[pressure] + slope[reactionHeat]);
  }

  private void addHeatAndPressure(double[] y, double[] slope) {
    double wall =
        exchange.hasWall() ? wallArea * physics.wallCoefficient * (y[coolant] - y[temperature]) : 0;
    if (exchange.kind() == HeatExchange.Kind.ISOTHERMAL) {
      slope[wallHeat] = -slope[reactionHeat];
    } else {
      slope[wallHeat] = wall;
      slope[temperature] =
          physics.capacityFlow > 0
              ? (slope[reactionHeat] + wall) / physics.capacityFlow
              : Double.NaN;
    }
    if (exchange.kind() == HeatExchange.Kind.FEED) {
      slope[coolant] =
          wall / physics.caloric.capacityFlow(inlet.flows(), inlet.massFlow(), y[coolant]);
    } else if (exchange.capacityFlow() > 0) {
      slope[coolant] = (exchange.isCounterCurrent() ? wall : -wall) / exchange.capacityFlow();
    }
    if (physics.bed.hasPressureDrop()) {
      double drop = physics.pressureGradient / section / inlet.pressure();
      slope[pressure] =
          physics.isLiquid() ? -drop : -2 * drop * physics.around.pressure / inlet.pressure();
    }
  }
}
