package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thiele.engine.internal.bed.Basis;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.result.Solution;

/**
 * Where the march through time keeps what: each bed's {@link Grid}, and then sums over time: what
 * has left of each species, the heat that the fluid has given to the pellets' store, and all the
 * heat that has been moved. Nothing may write to it.
 */
final class Layout {
  final List<Grid> grids;
  final int firstOutflow;
  final int stored;
  final int moved;
  final int size;

  private Layout(List<Grid> grids, int species) {
    this.grids = List.copyOf(grids);
    Grid last = grids.get(grids.size() - 1);
    firstOutflow = last.first + last.size;
    stored = firstOutflow + species;
    moved = stored + 1;
    size = moved + 1;
  }

  /** The first layout, for beds that are solved in their steady state. */
  static Layout of(List<Carried> beds, Solution steady) {
    List<Grid> grids = new ArrayList<>();
    int first = 0;
    for (SolvedBed solved : Series.bedsOf(steady)) {
      Carried carried = beds.get(grids.size());
      double[] edges =
          carried.sharesMesh() ? solved.elements().orElseThrow().edges() : new double[] {0, 0.5, 1};
      Grid grid = new Grid(carried, edges, Basis.through(solved.rings()), first);
      grids.add(grid);
      first += grid.size;
    }
    return new Layout(grids, steady.problem().species().size());
  }

  /** With other panels, and with the rings of these solved beds; itself if nothing changes. */
  Layout with(List<double[]> edges, List<SolvedBed> solved) {
    List<Grid> others = new ArrayList<>();
    boolean same = true;
    int first = 0;
    for (Grid old : grids) {
      double[] own = edges.get(others.size());
      double[] rings = solved.get(others.size()).rings();
      boolean sameRings = rings.length == old.across.size;
      same &= sameRings && Arrays.equals(own, old.edges);
      Grid grid = new Grid(old.carried, own, sameRings ? old.across : Basis.through(rings), first);
      others.add(grid);
      first += grid.size;
    }
    return same ? this : new Layout(others, stored - firstOutflow);
  }

  /** A state of another layout in this one. It is linear in that state. */
  double[] take(Layout old, double[] y) {
    double[] taken = new double[size];
    for (int b = 0; b < grids.size(); b++) {
      grids.get(b).take(old.grids.get(b), y, taken);
    }
    System.arraycopy(y, old.firstOutflow, taken, firstOutflow, size - firstOutflow);
    return taken;
  }

  /**
   * What each bed's pellets bring into a step: the ageing variables of a state, and for their
   * temperatures H = y - gamma y'.
   */
  List<GridPast> pasts(double[] y, double[] history, double gamma, double tolerance) {
    return grids.stream().map(grid -> new GridPast(grid, y, history, gamma, tolerance)).toList();
  }

  /** The heat in all pellets that store it, above 0 K at their constant heat capacity, J. */
  double heatOf(double[] y) {
    double heat = 0;
    for (Grid grid : grids) {
      for (int v = grid.carried.laws().size(); v < grid.carried.variables(); v++) {
        heat += grid.carried.capacity(v) * grid.mean(y, v);
      }
    }
    return heat;
  }

  int mostPanels() {
    return grids.stream().mapToInt(Grid::panels).max().orElseThrow();
  }

  /** The least share of a bed that any panel of a march has. */
  double narrowest() {
    return grids.stream()
        .filter(grid -> !grid.carried.sharesMesh())
        .flatMapToDouble(grid -> IntStream.range(0, grid.panels()).mapToDouble(grid::width))
        .min()
        .orElse(1);
  }

  /** The points along all beds at which something is kept. */
  int points() {
    return grids.stream()
        .mapToInt(grid -> grid.size == 0 ? 0 : grid.panels() * grid.along.size)
        .sum();
  }
}
