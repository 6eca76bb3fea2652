package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thiele.engine.internal.bed.Basis;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.Past;

/**
 * Judges the panels of a {@link Layout}, and splits and joins them so that they follow the fronts.
 */
final class Resolution {
  /**
   * No panel is split under so many tolerances, as a share of the bed, nor under the least share. A
   * jump within it is then placed well enough, unless it is one of temperature.
   */
  private static final double NARROWEST = 1;

  private static final double LEAST_WIDTH = 1e-7;

  /**
   * Where a corner has passed, each point keeps an error of its own, which no split mends. Up to so
   * many times the allowance, a panel whose last coefficients have stopped falling has only that.
   */
  private static final double NOISE = 100;

  /** They have stopped if they are over this share of those four degrees lower. */
  private static final double LEVEL = 0.2;

  /** The largest of such errors is about so many times those coefficients. */
  private static final double PEAK_NOISE = 6;

  /** Two panels are joined if that leaves them under this share of what they are allowed. */
  private static final double JOINED = 0.1;

  /**
   * What a panel errs by when it is split stays in an ageing variable, and adds up as a front
   * passes. So it may err by only this share of what a step may. A temperature forgets.
   */
  private static final double LASTING_SHARE = 0.2;

  /** Polynomials that miss each other at an edge err by about this share of that inside. */
  private static final double MISS_SHARE = 0.3;

  private final Layout layout;
  private final Allowance allowance;
  private final List<SolvedBed> solved;
  private final double[] y;
  private final double[] slope;

  /** The time over which the slopes count, s. */
  private final double ahead;

  /** Takes a state with its slopes, and the beds that were solved in it. */
  Resolution(
      Layout layout,
      Allowance allowance,
      List<SolvedBed> solved,
      double[] y,
      double[] slope,
      double ahead) {
    this.layout = layout;
    this.allowance = allowance;
    this.solved = solved;
    this.y = y;
    this.slope = slope;
    this.ahead = ahead;
  }

  /** The largest error of the pellets' own profiles that a split can mend, over what is allowed. */
  double worst() {
    double worst = 0;
    for (int b = 0; b < layout.grids.size(); b++) {
      Grid grid = layout.grids.get(b);
      for (int panel = 0; panel < grid.panels() && !grid.carried.sharesMesh(); panel++) {
        worst = canSplit(grid, panel) ? Math.max(worst, error(b, panel)) : worst;
      }
    }
    return worst;
  }

  private boolean canSplit(Grid grid, int panel) {
    return grid.width(panel)
        > 2
            * Math.max(
                LEAST_WIDTH, (grid.carried.storesHeat() ? 0 : NARROWEST) * allowance.tolerance());
  }

  /** The layout with each panel split that errs too much; itself if there is none. */
  Layout next(boolean mayJoin) {
    List<double[]> all = new ArrayList<>();
    for (Grid grid : layout.grids) {
      int b = all.size();
      double[] errors = new double[grid.panels()];
      Arrays.setAll(errors, panel -> Math.max(error(b, panel), ofFluid(b, panel)));
      DoubleStream.Builder edges = DoubleStream.builder().add(0);
      int panel = 0;
      while (panel < errors.length) {
        if (errors[panel] > 1 && canSplit(grid, panel)) {
          edges.add(grid.edges[panel] + grid.width(panel) / 2);
        } else if (mayJoin && panel + 1 < errors.length && canJoin(b, panel, errors)) {
          panel++;
        }
        edges.add(grid.edges[++panel]);
      }
      all.add(edges.build().toArray());
    }
    return layout.with(all, solved);
  }

  /** A fluid that is solved on the panels has errors of its own there. */
  private double ofFluid(int b, int panel) {
    Grid grid = layout.grids.get(b);
    if (!grid.carried.sharesMesh()) {
      return 0;
    }
    SolvedBed.Elements elements = solved.get(b).elements().orElseThrow();
    return elements.errors().length == grid.panels()
        ? elements.errors()[panel] / allowance.ofFluid(grid.width(panel))
        : 0;
  }

  private double error(int b, int panel) {
    Grid grid = layout.grids.get(b);
    double worst = 0;
    // A temperature that is the fluid's is judged with the fluid.
    int judged =
        grid.carried.variables() - (grid.carried.storage() == Past.Storage.WITH_FLUID ? 1 : 0);
    for (int v = 0; v < judged; v++) {
      for (int ring = 0; ring < grid.across.size; ring++) {
        int first = grid.index(v, ring, panel);
        double own =
            (isNoise(b, v, first, panel) ? 0 : roughness(grid, y, first, panel))
                + ahead * roughness(grid, slope, first, panel);
        own = Math.min(own, mostLeft(grid, v, first, 1));
        worst = Math.max(worst, own / allowed(b, v, first, grid.width(panel)));
      }
    }
    return worst;
  }

  private boolean isNoise(int b, int variable, int first, int panel) {
    Grid grid = layout.grids.get(b);
    // A temperature forgets its noise by itself.
    if (grid.carried.sharesMesh() || grid.carried.isTemperature(variable)) {
      return false;
    }
    double tail = tail(grid.along, y, first, 0);
    return tail < NOISE * allowed(b, variable, first, grid.width(panel))
        && tail > LEVEL * tail(grid.along, y, first, 4);
  }

  /** What is under zero is not read, so nothing errs by more than this on some panels. */
  private double mostLeft(Grid grid, int variable, int first, int panels) {
    double most = grid.carried.canBeSpent(variable) ? 0 : Double.POSITIVE_INFINITY;
    for (int i = first; i < first + panels * grid.along.size; i++) {
      most = Math.max(most, y[i] + ahead * Math.max(0, slope[i]));
    }
    return most;
  }

  private double allowed(int b, int variable, int first, double width) {
    Grid grid = layout.grids.get(b);
    double size = Math.abs(grid.along.value(grid.along.weights, y, first));
    return allowance.of(grid, b, variable, size, width)
        * (grid.carried.isTemperature(variable) ? 1 : LASTING_SHARE);
  }

  private static double roughness(Grid grid, double[] values, int first, int panel) {
    return grid.carried.sharesMesh()
        ? MISS_SHARE * missAtEdges(grid, values, first, panel)
        : tail(grid.along, values, first, 0);
  }

  /**
   * Two of Chebyshev's coefficients, since either may be small by symmetry: the last two, or those
   * so many degrees lower.
   */
  private static double tail(Basis basis, double[] values, int first, int lower) {
    int degree = basis.size - 1;
    double one = 0;
    double other = 0;
    for (int k = 0; k <= degree; k++) {
      // At these points, T of degree n - m is T of degree m with every other sign turned.
      double cosine = 1 - 2 * basis.points[k];
      double before = 1;
      double now = cosine;
      for (int m = 0; m < lower; m++) {
        double next = 2 * cosine * now - before;
        before = now;
        now = next;
      }
      double term = (values[first + k] - values[first]) * (k % 2 == 0 ? 1 : -1);
      term /= k == 0 || k == degree ? 2 : 1;
      one += (lower == 0 ? 1 : 2) * term * before;
      other += 2 * term * now;
    }
    return (Math.abs(one) + Math.abs(other)) / degree;
  }

  private static double missAtEdges(Grid grid, double[] values, int first, int panel) {
    Basis basis = grid.along;
    double[] left = basis.at(0);
    double[] right = basis.at(1);
    double miss = 0;
    for (int side = panel == 0 ? 1 : 0; side < (panel == grid.panels() - 1 ? 1 : 2); side++) {
      int after = first + side * basis.size;
      double own =
          basis.value(left, values, after) - basis.value(right, values, after - basis.size);
      miss = Math.max(miss, Math.abs(own));
    }
    return miss;
  }

  /** Whether one polynomial over this panel and the next would give the values of both. */
  private boolean canJoin(int b, int panel, double[] errors) {
    Grid grid = layout.grids.get(b);
    double width = grid.width(panel) + grid.width(panel + 1);
    if (errors[panel] > 1 || errors[panel + 1] > 1 || grid.size == 0) {
      return false;
    }
    for (int part = panel; part <= panel + 1; part++) {
      double grown = Math.pow(width / grid.width(part), grid.along.size);
      if (grid.carried.sharesMesh() && ofFluid(b, part) * grown > JOINED) {
        return false;
      }
    }
    for (int v = 0; v < grid.carried.variables(); v++) {
      for (int ring = 0; ring < grid.across.size; ring++) {
        int first = grid.index(v, ring, panel);
        double loss = lossInJoining(grid, y, first, panel);
        loss = loss < noiseOfBoth(b, v, first, panel) ? 0 : loss;
        loss += ahead * lossInJoining(grid, slope, first, panel);
        if (Math.min(loss, mostLeft(grid, v, first, 2)) > JOINED * allowed(b, v, first, width)) {
          return false;
        }
      }
    }
    return true;
  }

  /** What a join may lose because it is only the noise of this panel or the next. */
  private double noiseOfBoth(int b, int variable, int first, int panel) {
    Grid grid = layout.grids.get(b);
    double noise = 0;
    for (int part = 0; part < 2; part++) {
      int own = first + part * grid.along.size;
      noise +=
          isNoise(b, variable, own, panel + part) ? PEAK_NOISE * tail(grid.along, y, own, 0) : 0;
    }
    double width = grid.width(panel) + grid.width(panel + 1);
    return Math.min(noise, NOISE * allowed(b, variable, first, width));
  }

  private static double lossInJoining(Grid grid, double[] values, int first, int panel) {
    Basis basis = grid.along;
    double cut = grid.width(panel) / (grid.width(panel) + grid.width(panel + 1));
    double[] joined = new double[basis.size];
    for (int k = 0; k < basis.size; k++) {
      double x = basis.points[k];
      joined[k] =
          x < cut
              ? basis.value(basis.at(x / cut), values, first)
              : basis.value(basis.at((x - cut) / (1 - cut)), values, first + basis.size);
    }
    double loss = grid.carried.sharesMesh() ? 0 : tail(basis, joined, 0, 0);
    for (int k = 0; k < 2 * basis.size; k++) {
      double x = basis.points[k % basis.size];
      double place = k < basis.size ? x * cut : cut + x * (1 - cut);
      loss = Math.max(loss, Math.abs(basis.value(basis.at(place), joined, 0) - values[first + k]));
    }
    return loss;
  }
}
