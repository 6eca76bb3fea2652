package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Caloric;
import org.thiele.engine.internal.physics.PelletChange;
import org.thiele.engine.internal.physics.StoredHeat;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.Surroundings;

/** Finds how fast everything in the {@link Layout} changes, in the fluid of one instant. */
final class Changes {
  /** The slopes, in the layout. */
  final double[] slope;

  /**
   * By bed and variable, in the layout: the derivatives by that variable of the ageing laws at the
   * same point, in a fixed fluid. Null for a bed whose derivatives were not found.
   */
  final double[] @Nullable [] @Nullable [] derivatives;

  /** The fastest that a pellet's temperature follows the fluid's, 1/s. */
  double fastestWarming;

  long pelletSolves;

  /** At both ends of each bed: which conditions of the laws hold. */
  private final List<BitSet> branches = new ArrayList<>();

  /** Why the means of the ageing laws may be off; empty if there is no reason. */
  String caution = "";

  private final Layout layout;
  private final Instant instant;
  private final Settings settings;

  Changes(Layout layout, Instant instant, Settings settings) {
    this.layout = layout;
    this.instant = instant;
    this.settings = settings;
    slope = new double[layout.size];
    derivatives = new double[layout.grids.size()][][];
  }

  /**
   * Takes the scales of the variables, and whether to find those derivatives too that cost a pellet
   * solve.
   *
   * @throws ConvergenceException if it cannot
   */
  Changes find(Allowance allowance, boolean thorough) {
    List<SolvedBed> beds = instant.beds();
    for (int b = 0; b < beds.size(); b++) {
      if (layout.grids.get(b).size > 0) {
        sample(b, beds.get(b), allowance, thorough);
      }
      addHeat(beds.get(b), instant.solution().beds().get(b));
    }
    double[] leaving = beds.get(beds.size() - 1).outlet().flows();
    System.arraycopy(leaving, 0, slope, layout.firstOutflow, leaving.length);
    return this;
  }

  /** The most conditions that have turned at one place since then. */
  int turnedSince(Changes before) {
    int most = 0;
    for (int k = 0; k < branches.size(); k++) {
      BitSet turned = (BitSet) branches.get(k).clone();
      turned.xor(before.branches.get(k));
      most = Math.max(most, turned.cardinality());
    }
    return most;
  }

  private void addHeat(SolvedBed solved, BedResult result) {
    if (solved.storedPower() != 0) {
      Problem problem = instant.solution().problem();
      double carried =
          new Caloric(problem.fluid(), problem.species())
              .idealHeatTo(solved.inlet(), result.outlet().temperature());
      slope[layout.stored] += solved.storedPower();
      slope[layout.moved] +=
          DoubleStream.of(solved.storedPower(), carried, result.duty())
              .filter(Double::isFinite)
              .map(Math::abs)
              .max()
              .orElse(0);
    }
  }

  private static PelletChange pelletsOf(
      int b, SolvedBed solved, Problem problem, Settings settings) {
    BedPhysics physics = new BedPhysics(problem, b, solved.bed(), solved.inlet());
    return new PelletChange(settings.sourcesOf(physics), settings.pelletTolerance());
  }

  private void sample(int b, SolvedBed solved, Allowance allowance, boolean thorough) {
    Grid grid = layout.grids.get(b);
    Settings own = settings.withPasts(List.copyOf(instant.pasts()));
    PelletChange pellets = pelletsOf(b, solved, instant.solution().problem(), own);
    int laws = grid.carried.laws().size();
    double[][] by = thorough || !pellets.readsPelletInside() ? new double[laws][layout.size] : null;
    derivatives[b] = by;
    double[] column = new double[laws];
    int stride = grid.index(1, 0, 0) - grid.first;
    visit(
        grid,
        solved,
        pellets,
        at -> {
          for (int m = 0; m < laws; m++) {
            slope[at + m * stride] = pellets.ageing[m];
          }
          StoredHeat heat = pellets.sources.stored;
          if (heat != null) {
            slope[at + grid.carried.temperature(true) * stride] = heat.inertWarming;
            slope[at + laws * stride] = heat.warming;
            fastestWarming = Math.max(fastestWarming, 1 / heat.timeConstant());
          }
          caution = pellets.caution().orElse(caution);
          if (at == grid.first || at == grid.end(0) - 1) {
            branches.add(pellets.branches());
          }
          for (int m = 0; by != null && m < laws; m++) {
            pellets.differentiate(m, allowance.scale(b, m), column);
            for (int law = 0; law < laws; law++) {
              by[m][at + law * stride] = column[law];
            }
          }
        });
    pelletSolves += pellets.sources.solves;
  }

  /** Finds the pellet of each point, and passes on the index of its first variable. */
  private static void visit(Grid grid, SolvedBed solved, PelletChange pellets, IntConsumer then) {
    // Where a march has kept to one branch and one method, a pellet carried along does too.
    boolean carried =
        solved.elements().isEmpty()
            && solved.jumps().isEmpty()
            && solved.bed().solverFactory() != PelletModel.RATIONAL;
    for (int ring = 0; ring < grid.across.size; ring++) {
      double position = Math.sqrt(grid.across.points[ring]);
      pellets.rewind();
      for (int panel = 0; panel < grid.panels(); panel++) {
        for (int k = 0; k < grid.along.size; k++) {
          double volume = grid.place(panel, k) * grid.carried.volume();
          // Two panels may share the point at their edge.
          if (panel == 0 || grid.along.points[k] > 0) {
            pellets.moveTo(volume, position, solved.fluidAt(volume, position));
            if (pellets.infer(error -> solved.storedPowerAt(volume, error))) {
              // No pellet has come along this far.
              carried = false;
            } else {
              pellets.solve(carried ? Optional.empty() : solved.pelletNear(volume, position));
            }
          }
          then.accept(grid.index(0, ring, panel) + k);
        }
      }
    }
  }

  /** The state of fresh pellets: all at one temperature, K, or else as in a steady solution. */
  static double[] atStart(
      Layout layout, Solution steady, OptionalDouble temperature, Settings settings) {
    double[] y = new double[layout.size];
    for (int b = 0; b < layout.grids.size(); b++) {
      Grid grid = layout.grids.get(b);
      Carried carried = grid.carried;
      for (int v = 0; v < carried.variables(); v++) {
        double value =
            carried.isTemperature(v) ? temperature.orElse(0) : carried.laws().get(v).start();
        Arrays.fill(y, grid.index(v, 0, 0), grid.end(v), value);
      }
      if (carried.storesHeat() && temperature.isEmpty()) {
        SolvedBed solved = Series.bedsOf(steady).get(b);
        PelletChange pellets = pelletsOf(b, solved, steady.problem(), settings);
        Surroundings around = pellets.sources.physics.around;
        int stride = grid.index(1, 0, 0) - grid.first;
        visit(
            grid,
            solved,
            pellets,
            at -> {
              y[at + carried.temperature(true) * stride] = around.state[around.heat];
              y[at + carried.temperature(false) * stride] = pellets.surfaceTemperature;
            });
      }
    }
    return y;
  }
}
