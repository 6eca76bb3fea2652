package org.thiele.engine.internal.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.thiele.engine.internal.bed.Basis;
import org.thiele.engine.result.HotSpot;

/**
 * Where one bed's pellets are kept track of: a polynomial on each of some panels along it, on each
 * of some rings across it. Places along are shares of the bed. It says where its values lie in the
 * state of all beds. Nothing may write to it.
 */
final class Grid {
  /**
   * A march feels every edge, and so gets few panels of high degree that meet in a shared point.
   */
  private static final Basis SMOOTH = Basis.chebyshev(13);

  /** A peak is located to this share of its panel, within which it is flat. */
  private static final double PEAK_ACCURACY = 1e-4;

  /** A panel under this share of the bed may hold a jump. */
  private static final double JUMP = 2e-3;

  final Carried carried;
  final Basis along;
  final double[] edges;

  /** In the square of the share of the radius, in which equal steps are equal areas. */
  final Basis across;

  /** Its part of the state. */
  final int first;

  final int size;

  Grid(Carried carried, double[] edges, Basis across, int first) {
    this.carried = carried;
    this.edges = edges;
    this.across = across;
    this.first = first;
    along = carried.sharesMesh() ? Basis.SIX_GAUSS : SMOOTH;
    size = carried.variables() * across.size * panels() * along.size;
  }

  int panels() {
    return edges.length - 1;
  }

  double width(int panel) {
    return edges[panel + 1] - edges[panel];
  }

  double place(int panel, int point) {
    return Math.min(1, edges[panel] + width(panel) * along.points[point]);
  }

  /** That of a panel's first point. */
  int index(int variable, int ring, int panel) {
    return first + ((variable * across.size + ring) * panels() + panel) * along.size;
  }

  /** The end of a variable's values, which start at its {@link #index} on the first panel. */
  int end(int variable) {
    return index(variable + 1, 0, 0);
  }

  int panelAt(double place) {
    int found = Arrays.binarySearch(edges, place);
    return Math.max(0, Math.min(panels() - 1, found >= 0 ? found : -found - 2));
  }

  /** The weights of a panel's points at a place. */
  double[] basisAt(int panel, double place) {
    return along.at(Math.max(0, Math.min(1, (place - edges[panel]) / width(panel))));
  }

  /** A variable at a place, as the sum of the rings with these weights. */
  double value(double[] y, int variable, double place, double[] ofRings) {
    int panel = panelAt(place);
    return value(y, variable, panel, basisAt(panel, place), ofRings);
  }

  double value(double[] y, int variable, int panel, double[] basis, double[] ofRings) {
    double axis = along.value(basis, y, index(variable, 0, panel));
    double sum = axis;
    for (int ring = 1; ring < ofRings.length; ring++) {
      sum += ofRings[ring] * (along.value(basis, y, index(variable, ring, panel)) - axis);
    }
    return sum;
  }

  /** A variable's mean over the bed. */
  double mean(double[] y, int variable) {
    double sum = 0;
    for (int panel = 0; panel < panels(); panel++) {
      sum += width(panel) * value(y, variable, panel, along.weights, across.weights);
    }
    return sum;
  }

  /** The least and the largest of a variable's values. */
  DoubleSummaryStatistics range(double[] y, int variable) {
    return Arrays.stream(y, index(variable, 0, 0), end(variable)).summaryStatistics();
  }

  /** The highest temperature of the active pellets, which must store heat, and its volume. */
  HotSpot hottest(double[] y) {
    int start = index(carried.temperature(false), 0, 0);
    int top = start;
    for (int i = start; i < end(carried.temperature(false)); i++) {
      top = y[i] > y[top] ? i : top;
    }
    int panel = (top - start) / along.size;
    int first = start + panel * along.size;
    double x = along.points[top - first];
    double highest = y[top];
    // A polynomial across a jump overshoots, and only its points count.
    for (double reach = 1.0 / along.size;
        reach > PEAK_ACCURACY && width(panel) > JUMP;
        reach /= 2) {
      double centre = x;
      for (double trial : new double[] {Math.max(0, centre - reach), Math.min(1, centre + reach)}) {
        double value = along.value(along.at(trial), y, first);
        x = value > highest ? trial : x;
        highest = Math.max(highest, value);
      }
    }
    return new HotSpot(highest, (edges[panel] + x * width(panel)) * carried.volume());
  }

  /** Writes its values from those on another grid of the same bed. */
  void take(Grid old, double[] from, double[] to) {
    for (int ring = 0; ring < across.size; ring++) {
      double[] ofRings = old.across.at(across.points[ring]);
      for (int panel = 0; panel < panels(); panel++) {
        int same = old.panelAt(edges[panel]);
        boolean kept =
            across.equals(old.across)
                && old.edges[same] == edges[panel]
                && old.edges[same + 1] == edges[panel + 1];
        for (int v = 0; kept && v < carried.variables(); v++) {
          System.arraycopy(from, old.index(v, ring, same), to, index(v, ring, panel), along.size);
        }
        for (int k = 0; !kept && k < along.size; k++) {
          int source = old.panelAt(place(panel, k));
          double[] basis = old.basisAt(source, place(panel, k));
          for (int v = 0; v < carried.variables(); v++) {
            to[index(v, ring, panel) + k] = old.value(from, v, source, basis, ofRings);
          }
        }
      }
    }
  }
}
