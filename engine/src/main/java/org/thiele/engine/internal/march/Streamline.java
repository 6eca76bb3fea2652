package org.thiele.engine.internal.march;

import java.util.TreeMap;
import org.thiele.engine.internal.physics.RangeWatch;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.solver.PelletMemory;

/** The pellets at one distance from the axis, along a march: their past, and what is watched. */
public final class Streamline {
  /** A copy is kept once the pellet has cost this much work since, against which it is free. */
  private static final int WORTH_KEEPING = 2;

  public final PlugFlowEquations equations;

  /** Its distance from the axis over the radius, and its share of the section. */
  final double position;

  final double share;
  final PelletWatch pellets;
  final RangeWatch ranges;
  final RateErrors errors;

  /** The pellet at the volumes where it was kept. */
  final TreeMap<Double, PelletMemory> kept = new TreeMap<>();

  /** Ideal pellets have one state. */
  final boolean canJump;

  /** Whether the last review changed the pellet model. */
  boolean revised;

  private final PelletMemory accepted;
  private long workWhenKept;

  public Streamline(PlugFlowEquations equations, int bedIndex, double position, double share) {
    this.equations = equations;
    this.position = position;
    equations.position = position;
    this.share = share;
    accepted = equations.sources.solver.newMemory();
    pellets = new PelletWatch(equations, bedIndex);
    ranges = new RangeWatch(equations.physics);
    errors = new RateErrors(equations);
    canJump = equations.physics.bed.solverFactory() != PelletModel.IDEAL;
  }

  /**
   * Takes the pellet's last solution as that at the end of a stretch, and returns if it jumped. A
   * copy is kept if one is {@code due}, or {@code welcome} and worth it.
   */
  boolean accept(double from, double to, double[] end, boolean welcome, boolean due) {
    accepted.restore(equations.memory);
    equations.physics.narrowScales();
    equations.fault = null;
    ranges.observe();
    boolean jumped = pellets.observe(from, to, end);
    long work = equations.sources.solver.work();
    if ((welcome && work - workWhenKept >= WORTH_KEEPING) || due || jumped || revised) {
      kept.put(to, accepted.copy());
      workWhenKept = work;
    }
    return jumped;
  }

  boolean permits(double[] start, double[] end, double tolerance) {
    return pellets.permits(start, end, accepted, tolerance);
  }

  void reject() {
    equations.memory.restore(accepted);
  }
}
