package org.thiele.engine.internal.radial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.march.CrossSection;
import org.thiele.engine.internal.march.PlugFlowEquations;
import org.thiele.engine.internal.march.StateLayout;
import org.thiele.engine.internal.march.Streamline;
import org.thiele.engine.internal.march.Tolerances;
import org.thiele.engine.internal.march.Trajectory;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Caloric;
import org.thiele.engine.internal.physics.Section;
import org.thiele.pellet.error.ConvergenceException;

/** A section in {@link Rings}, each with properties, a pellet solver and a memory of its own. */
final class RingSection implements CrossSection {
  /**
   * A step's error in a mode is this many times that allowed in the mean. It moves no mean to first
   * order, and dies away instead of adding up.
   */
  private static final double MODE_SLACK = 20;

  /** The modes that carry a pellet model's small error well enough. */
  private static final int LEADING_MODES = 2;

  final Modes modes;
  final Truncation truncation;

  /** Those of its march, which are tighter than the run's if a coolant is shot for. */
  final Settings settings;

  /** In time: the truncation error with which this many rings were last found to be enough. */
  double passedError;

  private final Rings rings;
  private final StateLayout layout;
  private final PlugFlowEquations mean;
  private final List<Streamline> lines = new ArrayList<>();
  private final RingRates[] local;
  private final RingBalances balances;
  private final int[] driving;

  /** By ring: its rates, and a change of them. */
  private final double[][] rates;

  private final double[][] changes;

  /** The mean that was solved last. */
  private final double[] last;

  /** About the spectral radius of the fastest ring's reactions. */
  private double reactionRadius;

  private boolean kinked;

  /** Takes the physics of the mean, and one for each ring. */
  RingSection(
      int index, BedPhysics physics, List<BedPhysics> ofRings, Section inlet, Settings settings) {
    this.settings = settings;
    rings = Rings.of(ofRings.size());
    mean = equationsOf(physics, inlet, settings);
    layout = mean.layout;
    modes = new Modes(rings, layout, physics);
    local = new RingRates[rings.count];
    rates = new double[rings.count][];
    for (int i = 0; i < rings.count; i++) {
      PlugFlowEquations own = equationsOf(ofRings.get(i), inlet, settings);
      local[i] = new RingRates(own, settings.tolerance());
      rates[i] = local[i].rates;
      lines.add(new Streamline(own, index, Math.sqrt(rings.u[i]), rings.share[i]));
    }
    changes = new double[rings.count][rates[0].length];
    last = new double[layout.size];
    balances = new RingBalances(modes, mean, local);
    truncation = new Truncation(modes, physics);
    driving =
        IntStream.concat(
                Arrays.stream(mean.driving()),
                IntStream.range(balances.capacityVaries ? modes.offset : modes.first, modes.size))
            .toArray();
  }

  private static PlugFlowEquations equationsOf(
      BedPhysics physics, Section inlet, Settings settings) {
    physics.move(inlet.flows(), inlet.temperature(), inlet.pressure());
    return new PlugFlowEquations(settings.sourcesOf(physics), inlet);
  }

  /** The work of all pellets so far, in the units of {@code PelletSolver.work}. */
  long pelletWork() {
    return lines.stream().mapToLong(line -> line.equations.sources.solver.work()).sum();
  }

  @Override
  public PlugFlowEquations mean() {
    return mean;
  }

  @Override
  public List<Streamline> lines() {
    return lines;
  }

  @Override
  public int size() {
    return modes.size;
  }

  @Override
  public int[] driving() {
    return driving;
  }

  @Override
  public int[] leading() {
    return Arrays.stream(driving).filter(k -> k < modes.index(LEADING_MODES + 1, 0)).toArray();
  }

  @Override
  public double[] at(double[] y, double position) {
    double[] state = new double[layout.size];
    modes.write(y, rings.shapeAt(position * position), state);
    return state;
  }

  @Override
  public double[] onLine(int line, double[] y) {
    double[] state = new double[layout.size];
    modes.write(y, rings.shape[line], state);
    local[line].lift(state, y);
    return state;
  }

  @Override
  public boolean solvePellets(double[] y, boolean derivatives) {
    kinked = false;
    for (int i = 0; i < rings.count; i++) {
      modes.write(y, rings.shape[i], local[i].state);
      if (!local[i].solve(y, derivatives)) {
        return false;
      }
      kinked |= local[i].equations.sources.solver.isKinked();
    }
    try {
      mean.moveTo(y);
    } catch (ConvergenceException e) {
      mean.fault = e;
      return false;
    }
    System.arraycopy(y, 0, last, 0, last.length);
    balances.settle(y);
    return true;
  }

  @Override
  public boolean writeSlopes(double[] y, double[] slope, double @Nullable [][] jacobian) {
    balances.write(y, rates, true, y[layout.coolant], slope);
    if (jacobian != null) {
      differentiate(y[layout.coolant], jacobian);
    }
    return Double.isFinite(
        slope[layout.temperature] + slope[layout.pressure] + slope[modes.index(1, modes.heat)]);
  }

  /** The Jacobian at fixed properties. */
  private void differentiate(double coolant, double[][] jacobian) {
    reactionRadius = 0;
    double[][][] byField = new double[rings.count][][];
    for (int i = 0; i < rings.count; i++) {
      local[i].differentiate();
      byField[i] = ratesByField(local[i]);
    }
    int ofMean = mean.driving().length;
    double[] unit = new double[modes.size];
    double[] column = new double[modes.size];
    for (int a = 0; a < driving.length; a++) {
      // The offset is mode 0 of the last field, T.
      int behind = driving[a] - modes.first + modes.fields;
      for (int i = 0; i < rings.count; i++) {
        double[] by = a < ofMean ? local[i].slopes[a] : byField[i][behind % modes.fields];
        double factor = a < ofMean ? 1 : rings.shape[i][behind / modes.fields];
        for (int r = 0; r < by.length; r++) {
          changes[i][r] = factor * by[r];
        }
      }
      unit[driving[a]] = 1;
      balances.write(unit, changes, false, coolant, column);
      unit[driving[a]] = 0;
      for (int k = 0; k < column.length; k++) {
        jacobian[k][a] = column[k];
      }
    }
  }

  /** By field: the derivatives of a ring's rates. Also notes how stiff they make it. */
  private double[][] ratesByField(RingRates ring) {
    double[][] by = new double[modes.fields][ring.rates.length];
    by[modes.heat] = ring.slopes[layout.temperature];
    double radius =
        Math.abs(ring.equations.sources.heatRelease(by[modes.heat])) / ring.physics.capacityFlow;
    for (int key = 0; key < modes.heat; key++) {
      for (int k = 0; k < layout.reacting.length; k++) {
        for (int r = 0; r < ring.rates.length; r++) {
          by[key][r] += modes.follows[key][k] * ring.slopes[k][r];
        }
      }
      radius +=
          Math.abs(ring.equations.sources.formation(layout.reacting[modes.meanOf[key]], by[key]));
    }
    reactionRadius = Math.max(reactionRadius, radius);
    return by;
  }

  @Override
  public double[] changeOfSlopes(int line, double[] change, double[] y) {
    for (int i = 0; i < rings.count; i++) {
      for (int r = 0; r < change.length; r++) {
        changes[i][r] = i == line ? local[i].scale(r) * change[r] : 0;
      }
    }
    double[] slope = new double[modes.size];
    balances.write(new double[modes.size], changes, false, y[layout.coolant], slope);
    return slope;
  }

  @Override
  public double tolerance(Tolerances ofMean, int component, double size) {
    if (component < layout.size) {
      return ofMean.at(component, size, kinked);
    }
    int field = (component - modes.first + modes.fields) % modes.fields;
    int k = modes.meanOf[field];
    // Newton's method has to resolve the ramp under which such a reactant runs out.
    boolean sharp = field < modes.heat && mean.physics.traces.sharp[layout.reacting[k]];
    return (sharp ? 1 : MODE_SLACK) * ofMean.at(k, Math.max(size, Math.abs(last[k])), false);
  }

  @Override
  public double fleetingRadius(double radius) {
    return reactionRadius;
  }

  @Override
  public void accept() {
    mean.physics.narrowScales();
    mean.fault = null;
    truncation.add(rates);
  }

  @Override
  public boolean isUniform() {
    return false;
  }

  @Override
  public Peak hottest(Trajectory trajectory, double tolerance) {
    return new PeakSearch(modes, trajectory).find(tolerance);
  }

  @Override
  public double surplusEnthalpy(double[] y) {
    Caloric caloric = mean.physics.caloric;
    double surplus = -caloric.residualEnthalpy(layout.sectionOf(y));
    double[] state = new double[layout.size];
    for (int i = 0; i < rings.count; i++) {
      modes.write(y, rings.shape[i], state);
      Section ring = layout.signedSectionOf(state);
      surplus +=
          rings.share[i]
              * (caloric.residualEnthalpy(ring) - caloric.idealHeatTo(ring, y[layout.temperature]));
    }
    return surplus;
  }
}
