package org.thiele.engine.internal.dispersed;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.thiele.engine.internal.bed.Roots;
import org.thiele.engine.internal.physics.Past;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.result.HotSpot;
import org.thiele.pellet.solver.PelletMemory;

/** The fluid all along a solved bed. Places are shares of the bed. Nothing changes it. */
final class Profiles {
  /** An element is looked at in this many parts, twice as many as its polynomials can turn. */
  private static final int PARTS = 10;

  /**
   * A later peak must be higher by this share of the tolerance, so a plateau counts from its start.
   */
  private static final double SAME_PEAK = 0.3;

  /** A peak is located to this share of a part, past which it is flat to rounding. */
  private static final double PEAK_ACCURACY = 1e-5;

  final BedState state;

  /** The unknowns just inside the inlet, and at the outlet. */
  final double[] inlet;

  final double[] outlet;

  /** The places of the elements' edges. */
  final double[] edges;

  private final Variables variables;

  /**
   * By unknown: what the last element misses the outlet by, and how fast that dies away upstream.
   * That is the outlet's boundary layer, where it is too thin to matter to the balances.
   */
  private final double[] layer;

  private final double[] decay;

  /** Takes the state that the balances were last solved at. */
  Profiles(BedState state, DiscreteBalances balances) {
    this(state, balances.variables, balances.edges[0], balances.outlet());
    int last = state.elements() - 1;
    Past past = balances.local.sources.past;
    // Pellets that share the mesh have to find the fluid as it was solved for.
    boolean asSolved = past != null && past.sharesMesh();
    for (int v = variables.firstFlow; !asSolved && v < variables.size; v++) {
      layer[v] = outlet[v] - state.element.value(state.element.right, state.values[last], v);
      decay[v] = state.volume * Math.abs(balances.derivatives[last][state.element.size - 1][v][v]);
    }
  }

  Profiles(BedState state, Variables variables, double[] inlet, double[] outlet) {
    this.state = state;
    this.variables = variables;
    this.inlet = inlet;
    this.outlet = outlet;
    layer = new double[variables.size];
    decay = new double[variables.size];
    edges = new double[state.elements() + 1];
    for (int e = 0; e < state.elements(); e++) {
      edges[e + 1] = Math.min(1, edges[e] + state.widths[e]);
    }
    edges[state.elements()] = 1;
  }

  int elementAt(double place) {
    int found = Arrays.binarySearch(edges, place);
    return Math.min(state.elements() - 1, found >= 0 ? found : -found - 2);
  }

  private double within(int e, double place) {
    return Math.min(1, (place - edges[e]) / state.widths[e]);
  }

  double[] at(double place) {
    if (place <= 0 || place >= 1) {
      return (place <= 0 ? inlet : outlet).clone();
    }
    int e = elementAt(place);
    double[] y = state.element.values(state.element.basisAt(within(e, place)), state.values[e]);
    for (int v = variables.firstFlow; e == state.elements() - 1 && v < y.length; v++) {
      y[v] += layer[v] * Math.exp(-decay[v] * (1 - place));
    }
    return y;
  }

  PelletMemory pelletNear(double place) {
    int e = elementAt(place);
    return state.pellets[e][state.element.nearestPoint(within(e, place))];
  }

  /** The place at a count of elements from the inlet, which need not be whole. */
  double placeAfter(double elements) {
    int e = (int) elements;
    return e >= state.elements() ? 1 : edges[e] + (elements - e) * (edges[e + 1] - edges[e]);
  }

  private double sample(int n) {
    return placeAfter((double) Math.max(0, n) / PARTS);
  }

  private double temperatureAt(double place) {
    return variables.temperatureOf(at(place));
  }

  /** The highest T, and the first volume that has it within the tolerance. */
  HotSpot hotSpot(double tolerance) {
    if (variables.temperature == Variables.ABSENT) {
      return new HotSpot(variables.inlet.temperature(), 0);
    }
    double[] sampled = new double[PARTS * state.elements() + 1];
    Arrays.setAll(sampled, n -> temperatureAt(sample(n)));
    int top = 0;
    for (int n = 1; n < sampled.length; n++) {
      top = sampled[n] > sampled[top] ? n : top;
    }
    double highest = sampled[top];
    double place = sample(top);
    double from = sample(top - 1);
    double width = sample(top + 1) - from;
    UnivariatePointValuePair peak =
        new BrentOptimizer(PEAK_ACCURACY, PEAK_ACCURACY)
            .optimize(
                new MaxEval(Roots.STEPS),
                new UnivariateObjectiveFunction(x -> temperatureAt(from + x * width)),
                GoalType.MAXIMIZE,
                new SearchInterval(0, 1));
    if (peak.getValue() > highest) {
      highest = peak.getValue();
      place = from + peak.getPoint() * width;
    }
    for (int n = top - 2; n >= 0; n--) {
      place = sampled[n] > highest * (1 - SAME_PEAK * tolerance) ? sample(n) : place;
    }
    return new HotSpot(highest, place * state.volume);
  }

  /** The first place at which a measure of the fluid is no longer positive. */
  OptionalDouble firstMeeting(ToDoubleFunction<Section> shortfall) {
    UnivariateFunction along = place -> shortfall.applyAsDouble(variables.sectionOf(at(place)));
    for (int n = 0; n <= PARTS * state.elements(); n++) {
      if (along.value(sample(n)) <= 0) {
        return OptionalDouble.of(
            sample(n - 1) < sample(n)
                ? new BrentSolver(Roots.RELATIVE, Roots.RELATIVE, 0)
                    .solve(Roots.STEPS, along, sample(n - 1), sample(n))
                : sample(n));
      }
    }
    return OptionalDouble.empty();
  }
}
