package org.thiele.engine.internal.march;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.internal.physics.Solids;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.solver.PelletMemory;

/**
 * The balances of one bed over its volume V, with R the rates of the {@link LocalSources}:
 *
 * <pre>
 *   dN_j/dV = sum_i nu_ij R_i
 *   C dT/dV = -sum_i dH_i R_i - (dH/dP) dP/dV + q - s,   q = 2 U (T_c - T)/R_t
 *   C_c dT_c/dV = -q if the coolant flows with the bed, and q if against it
 *   d(P^2)/dV = 2 P dP/dV, with dP/dV from the bed's law
 * </pre>
 *
 * Here s is the heat that the pellets store, which is 0 in a steady bed. The pellet travels with
 * the fluid, so one memory serves the whole bed. A section with a profile has these for each of its
 * rings, and for its mean.
 */
public final class PlugFlowEquations {
  public final LocalSources sources;
  public final BedPhysics physics;
  public final StateLayout layout;
  final PelletMemory memory;

  /** By flow: whether nothing makes it and it can run out altogether. */
  final boolean[] runsOut;

  /** Why the last evaluation that failed did so. */
  public @Nullable RuntimeException fault;

  /** The share of the radius at which its pellets lie. */
  double position;

  private final Network network;
  private final HeatExchange exchange;
  private final double[] flows;
  private final int[] driving;

  /** A change of the concentrations and T. */
  private final double[] direction;

  public PlugFlowEquations(LocalSources sources, Section inlet) {
    this.sources = sources;
    physics = sources.physics;
    layout = new StateLayout(physics, inlet, sources.past != null);
    memory = sources.solver.newMemory();
    network = physics.catalyst.network;
    exchange = physics.bed.heatExchange();
    flows = inlet.flows().clone();
    driving = findDriving();
    direction = new double[physics.around.state.length];
    runsOut = new boolean[layout.reacting.length];
    for (int k = 0; k < runsOut.length; k++) {
      runsOut[k] = physics.traces.sharp[layout.reacting[k]] && !network.made[layout.reacting[k]];
    }
  }

  /** Moves the physics to a state without solving the pellet. */
  public void moveTo(double[] y) {
    takePellets(y);
    physics.move(flowsAt(y), y[layout.temperature], layout.pressureOf(y));
  }

  private void takePellets(double[] y) {
    if (layout.isInTime()) {
      sources.moveTo(y[layout.place], position);
    }
  }

  /** A reactant that has run out stays out. */
  private double[] flowsAt(double[] y) {
    for (int k = 0; k < runsOut.length; k++) {
      flows[layout.reacting[k]] = staysOut(k, y) ? 0 : y[k];
    }
    return flows;
  }

  private boolean staysOut(int k, double[] y) {
    return runsOut[k] && y[k] <= 0 && !network.isReversibleIn(layout.reacting[k]);
  }

  /** Advances the reactions by small extents (mol/s), at the section last evaluated. */
  void react(double[] y, double[] extents) {
    double[] change = new double[y.length];
    slopesOf(extents, y, change);
    Arrays.setAll(y, k -> y[k] + change[k]);
  }

  /** Writes the slopes that reactions at these rates would cause, at the section last evaluated. */
  void slopesOf(double[] rates, double[] y, double[] slope) {
    setReactions(rates, slope);
    addChangeOfStored(0, slope);
    addHeat(0, y[layout.coolant], slope);
  }

  /** The components that some slope depends on. */
  public int[] driving() {
    return driving;
  }

  private int[] findDriving() {
    boolean[] drives = new boolean[layout.size];
    Arrays.fill(drives, 0, layout.temperature, true);
    drives[layout.temperature] = exchange.kind() != HeatExchange.Kind.ISOTHERMAL;
    drives[layout.pressure] = physics.bed.hasPressureDrop();
    drives[layout.coolant] = exchange.hasWall() && exchange.kind() != HeatExchange.Kind.WALL;
    return Network.indices(drives);
  }

  /** Evaluates the sources at a state, and if asked their derivatives; false if it cannot. */
  public boolean solvePellet(double[] y, boolean derivatives) {
    try {
      requireSolids(y);
      takePellets(y);
      sources.evaluate(
          flowsAt(y), y[layout.temperature], layout.pressureOf(y), memory, derivatives);
      return true;
    } catch (ConvergenceException | NotApplicableException e) {
      fault = e;
      return false;
    }
  }

  /** A step far past the end of a solid would drive its reactions back at any rate. */
  private void requireSolids(double[] y) {
    for (int k = 0; !physics.solids.isEmpty() && k < runsOut.length; k++) {
      int j = layout.reacting[k];
      if (physics.solids.has(j)
          && physics.traces.sharp[j]
          && !staysOut(k, y)
          && Solids.FAINT * y[k] < -physics.traces.level[j] * physics.volumetricFlow) {
        throw new ConvergenceException("a reaction consumes more of a solid than there is");
      }
    }
  }

  /** Writes the slopes where the pellet was solved last; returns false if it cannot. */
  boolean writeSlopes(double[] y, double[] slope, double @Nullable [][] jacobian) {
    setReactions(sources.rates, slope);
    addPressure(1, slope);
    if (sources.stored != null) {
      slope[layout.stored] = sources.stored.power;
    }
    addHeat(wallHeat(y[layout.coolant] - y[layout.temperature]), y[layout.coolant], slope);
    if (jacobian != null) {
      differentiate(y, jacobian);
    }
    return Double.isFinite(
        slope[layout.temperature] + slope[layout.pressure] + slope[layout.reactionHeat]);
  }

  /**
   * Adds the loss of pressure, with the volumetric flow so many times that of the last section, and
   * returns it in Pa/m3.
   */
  public double addPressure(double swelling, double[] slope) {
    if (!physics.bed.hasPressureDrop()) {
      return 0;
    }
    double atInlet = layout.inlet.pressure();
    double drop = swelling * physics.bed.pressureLossPerVolume(physics.pressureGradient) / atInlet;
    slope[layout.pressure] =
        physics.isLiquid() ? -drop : -2 * drop * physics.around.pressure / atInlet;
    // A real gas's heat of expansion is booked with the heat of reaction.
    slope[layout.reactionHeat] += physics.enthalpyByPressure * drop * atInlet;
    return drop * atInlet;
  }

  /** Sets the slopes to what reactions at these rates per bed volume make of them. */
  public void setReactions(double[] rates, double[] slope) {
    Arrays.fill(slope, 0);
    for (int k = 0; k < layout.reacting.length; k++) {
      slope[k] = sources.formation(layout.reacting[k], rates);
    }
    System.arraycopy(rates, 0, slope, layout.firstExtent, rates.length);
    slope[layout.reactionHeat] = sources.heatRelease(rates);
  }

  /**
   * The Jacobian at fixed properties. Rates and the wall make a bed stiff, and properties do not.
   */
  private void differentiate(double[] y, double[][] jacobian) {
    double[] rates = new double[network.reactions];
    double[] column = new double[y.length];
    for (int a = 0; a < driving.length; a++) {
      int k = driving[a];
      ratesBy(k, y, rates);
      setReactions(rates, column);
      addChangeOfStored(k == layout.temperature ? 1 : 0, column);
      double warmer = k == layout.coolant ? 1 : k == layout.temperature ? -1 : 0;
      addHeat(wallHeat(warmer), y[layout.coolant], column);
      for (int i = 0; i < y.length; i++) {
        jacobian[i][a] = column[i];
      }
    }
  }

  /** Adds to a change of the reactions' slopes, in a fluid so much warmer, what is stored of it. */
  private void addChangeOfStored(double warmer, double[] slope) {
    if (sources.stored != null) {
      slope[layout.stored] = sources.stored.changeOfPower(warmer, slope[layout.reactionHeat]);
    }
  }

  /** Writes the derivatives of the rates by a component, at the state that was solved last. */
  public void ratesBy(int k, double[] y, double[] rates) {
    double[] state = physics.around.state;
    double dilation = physics.isLiquid() ? 0 : dilationBy(k, y);
    Arrays.fill(direction, 0);
    for (int j : network.relevant) {
      direction[j] = -dilation * state[j];
    }
    direction[state.length - 1] = k == layout.temperature ? 1 : 0;
    if (k < layout.reacting.length && !staysOut(k, y)) {
      int j = layout.reacting[k];
      direction[j] =
          (physics.solids.has(j) ? Solids.FAINT : 1) / physics.volumetricFlow - dilation * state[j];
    }
    sources.changeOfRates(direction, rates);
  }

  /** The derivative of the logarithm of a gas's volumetric flow by a component, at fixed Z. */
  private double dilationBy(int k, double[] y) {
    if (k < layout.reacting.length) {
      return physics.solids.has(layout.reacting[k])
          ? 0
          : physics.around.compressibility
              * LocalState.GAS_CONSTANT
              * y[layout.temperature]
              / (physics.around.pressure * physics.volumetricFlow);
    }
    if (k == layout.temperature) {
      return 1 / y[k];
    }
    return k == layout.pressure && y[k] > layout.exhaustedLevel() ? -0.5 / y[k] : 0;
  }

  /** The heat through the wall, W/m3 of bed, with the coolant this much warmer than the fluid. */
  public double wallHeat(double warmer) {
    return exchange.hasWall()
        ? 2 / physics.bed.tubeRadius().orElseThrow() * physics.wallCoefficient * warmer
        : 0;
  }

  /** Adds the energy balances, with this heat through the wall. */
  public void addHeat(double wall, double coolantTemperature, double[] slope) {
    double given = slope[layout.reactionHeat] - layout.storedOf(slope);
    if (exchange.kind() == HeatExchange.Kind.ISOTHERMAL) {
      slope[layout.wallHeat] = -given;
    } else {
      slope[layout.wallHeat] = wall;
      slope[layout.temperature] =
          physics.capacityFlow > 0 ? (given + wall) / physics.capacityFlow : Double.NaN;
    }
    slope[layout.coolant] =
        switch (exchange.kind()) {
          case FEED -> wall / physics.caloric.capacityFlow(layout.inlet.at(coolantTemperature));
          case COUNTER_CURRENT -> wall / exchange.capacityFlow();
          case CO_CURRENT -> -wall / exchange.capacityFlow();
          case ISOTHERMAL, ADIABATIC, WALL -> 0;
        };
  }
}
