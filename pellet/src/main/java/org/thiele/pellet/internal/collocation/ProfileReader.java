package org.thiele.pellet.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.solver.Effectiveness;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.Traces;

/** Turns a converged solution into a {@link PelletState}, after resolving its smallest values. */
final class ProfileReader {
  /** A concentration under this share of its largest value is beyond resolution, and reads 0. */
  private static final double RESOLUTION = 1e-20;

  /** A species whose peak is under this share of its scale has no profile to speak of. */
  private static final double SPENT = 1e-13;

  /** A profile has at least this many points, so that it plots as a curve. */
  private static final int LEAST_POINTS = 40;

  /** The budget of refinements for a profile's tails. */
  private static final int MAX_PASSES = 100;

  /** The budget of further Newton steps for the closure. */
  private static final int MAX_POLISHES = 10;

  /** Newton's method has to go this far for the tails to settle. */
  private static final double TAIL_TOLERANCE = 1e-10;

  /** A mean rate that moves by this share on a finer mesh belongs to another steady state. */
  private static final double OTHER_STATE = 0.05;

  /** With its centre above this share of its peak, a species has surely not run out. */
  private static final double LOW_CENTRE = 1e-2;

  /** A species that is found as a difference is uncertain by this share of its terms. */
  private static final double ROUNDING = 1e-13;

  /**
   * The edge of a core is extrapolated from points this far above the floor, where the ramp has no
   * say.
   */
  private static final double CLEAR_OF_FLOOR = 1000;

  private final Catalyst catalyst;
  private final BranchFollower follower;
  private final PelletEquations equations;
  private final Fields fields;
  private final double[] offsets;
  private final double[] peak;
  private final double[] floor;
  private double undershoot;

  ProfileReader(Catalyst catalyst, BranchFollower follower) {
    this.catalyst = catalyst;
    this.follower = follower;
    equations = follower.equations;
    fields = equations.fields;
    offsets = new double[equations.around.state.length];
    peak = new double[offsets.length];
    floor = new double[offsets.length];
  }

  /** Leaves the solver on the mesh that it had. */
  PelletState read(double tolerance, boolean stable) {
    Profile coarse = equations.profile.compactCopy();
    double[] mean = equations.rates.mean.clone();
    double[] traces = follower.softening.levels();
    double closure = closure();
    if (resolve(tolerance, mean)) {
      mean = equations.rates.mean.clone();
      // A long tail at an order above one settles more slowly than the mean rates do.
      closure = closure();
      for (int k = 0;
          k < MAX_POLISHES
              && closure > tolerance
              && follower.newton.solve(tolerance, 0, Newton.Stability.ANY);
          k++) {
        closure = closure();
      }
    }
    findFloors();

    List<PelletPoint> points = points();
    PelletPoint surface = points.get(points.size() - 1);
    PelletState state =
        new PelletState(
            Effectiveness.of(catalyst, equations.around, surface, mean, equations.rates.multiplier),
            surface,
            catalyst.pellet.isPorous() ? points : List.of(),
            deadCore(points),
            stable,
            closure,
            undershoot);
    follower.control.load(coarse);
    follower.softening.restore(traces);
    return state;
  }

  PelletState readSurface() {
    findFloors();
    Profile profile = equations.profile;
    PelletPoint surface = point(1, profile.values, profile.size() - fields.count);
    return new PelletState(
        Effectiveness.of(catalyst, equations.around, surface, equations.rates.mean, 1),
        surface,
        List.of(),
        mayHaveDeadCore() ? Double.NaN : 0,
        true,
        closure(),
        undershoot);
  }

  /** Only a resolved tail tells a dead core from a centre that is merely very low. */
  private boolean mayHaveDeadCore() {
    Traces traces = equations.rates.local.traces;
    double[] centre = new double[offsets.length];
    fields.expand(fields.all, offsets, equations.profile.values, 0, centre);
    return catalyst.pellet.isPorous()
        && Arrays.stream(traces.sharpSpecies).anyMatch(j -> centre[j] <= LOW_CENTRE * peak[j]);
  }

  /**
   * Refines the tails for as long as that converges to the same state, and otherwise keeps the last
   * profile that did: the solver's own is within its tolerance. Returns whether the rates are those
   * of the profile.
   */
  private boolean resolve(double meshTolerance, double[] mean) {
    double tolerance = Math.min(meshTolerance, TAIL_TOLERANCE);
    Profile good = equations.profile.compactCopy();
    double[] traces = follower.softening.levels();
    equations.budget.allow(Budget.TAILS);
    try {
      for (int pass = 0; pass < MAX_PASSES; pass++) {
        if (!follower.newton.solve(tolerance, 0, Newton.Stability.ANY) || hasLeft(mean)) {
          break;
        }
        good.copy(equations.profile);
        traces = follower.softening.levels();
        findFloors();
        if (!follower.control.refineTails(floor)
            && !follower.control.refine(meshTolerance)
            && !follower.softening.approach(0)) {
          return true;
        }
      }
    } catch (ConvergenceException e) {
      // The mesh or the budget is used up.
    } finally {
      equations.budget.allow(Budget.STATE);
    }
    follower.control.load(good);
    follower.softening.restore(traces);
    return false;
  }

  private boolean hasLeft(double[] mean) {
    NodeRates rates = equations.rates;
    return IntStream.range(0, mean.length)
        .anyMatch(i -> Math.abs(rates.mean[i] - mean[i]) > OTHER_STATE * rates.gross[i]);
  }

  private void findFloors() {
    Profile profile = equations.profile;
    double[] state = new double[offsets.length];
    fields.offsets(fields.all, profile.bulk, profile.flux, offsets);
    Arrays.fill(peak, 0);
    for (int at = 0; at < profile.size(); at += fields.count) {
      fields.expand(fields.all, offsets, profile.values, at, state);
      for (int j : fields.all) {
        peak[j] = Math.max(peak[j], Math.abs(state[j]));
      }
    }
    LocalRates local = equations.rates.local;
    for (int j : fields.all) {
      floor[j] =
          j == equations.around.heat
              ? 0
              : RESOLUTION * peak[j] + ROUNDING * Math.abs(offsets[j]) + local.traces.level[j];
    }
  }

  private List<PelletPoint> points() {
    Mesh mesh = equations.mesh;
    Profile profile = equations.profile;
    List<PelletPoint> points = new ArrayList<>();
    double[] values = new double[fields.count];
    for (int e = 0; e < mesh.elements; e++) {
      double width = mesh.depth[e] - mesh.depth[e + 1];
      int count = Math.max(4, (int) Math.ceil(LEAST_POINTS * width));
      for (int k = 0; k < count; k++) {
        double depth = mesh.depth[e] - width * k / count;
        profile.valuesAt(mesh, e, depth, values, 0);
        points.add(point(1 - depth, values, 0));
      }
    }
    points.add(point(1, profile.values, profile.size() - fields.count));
    return points;
  }

  private PelletPoint point(double position, double[] values, int first) {
    double[] state = equations.profile.bulk.clone();
    fields.expand(fields.all, offsets, values, first, state);
    int heat = equations.around.heat;
    List<Double> concentrations = new ArrayList<>(heat);
    for (int j = 0; j < heat; j++) {
      if (state[j] < -floor[j]
          && peak[j] > SPENT * equations.around.reference[j]
          && equations.profile.bulk[j] >= 0) {
        undershoot = Math.max(undershoot, (-state[j] - floor[j]) / peak[j]);
      }
      concentrations.add(state[j] > floor[j] ? state[j] : 0);
    }
    return new PelletPoint(position, state[heat], concentrations);
  }

  /** Near the edge of a dead core c grows as the distance to the power 2/(1 - order). */
  private double deadCore(List<PelletPoint> points) {
    double radius = 0;
    for (int j : catalyst.network.relevant) {
      if (!equations.rates.local.traces.sharp[j] || points.get(0).concentrations().get(j) > 0) {
        continue;
      }
      int k = 0;
      while (k < points.size()
          && points.get(k).concentrations().get(j) <= CLEAR_OF_FLOOR * floor[j]) {
        k++;
      }
      radius =
          Math.max(
              radius, k + 1 >= points.size() ? 1 : edgeOfCore(j, points.get(k), points.get(k + 1)));
    }
    return catalyst.pellet.isPorous() ? radius : 0;
  }

  private double edgeOfCore(int j, PelletPoint inner, PelletPoint outer) {
    double order = Math.log(consumption(j, inner, 1) / consumption(j, inner, 0.5)) / Math.log(2);
    double growth =
        Math.pow(outer.concentrations().get(j) / inner.concentrations().get(j), (1 - order) / 2);
    double distance = (outer.position() - inner.position()) / (growth - 1);
    return distance > 0 ? Math.max(0, inner.position() - distance) : inner.position();
  }

  private double consumption(int j, PelletPoint point, double share) {
    double[] state = Effectiveness.stateOf(point);
    state[j] *= share;
    LocalRates local = equations.rates.local;
    local.values(state);
    double sum = 0;
    for (int i = 0; i < local.rate.length; i++) {
      sum += Math.max(0, -catalyst.network.coefficients[i][j] * local.rate[i]);
    }
    return sum;
  }

  /** Compares the flux through the film with the rates evaluated afresh on the final profile. */
  private double closure() {
    NodeRates rates = equations.rates;
    rates.evaluate(equations.profile, true);
    double worst = 0;
    for (int k = 0; k < fields.count; k++) {
      double made = 0;
      double gross = 0;
      double noise = 0;
      for (int i = 0; i < rates.reactions; i++) {
        double nu = fields.coefficient[i * fields.count + k];
        made += nu * rates.mean[i];
        gross += Math.abs(nu) * rates.gross[i];
        for (int node = 0; node < equations.mesh.nodes(); node++) {
          noise += Math.abs(nu) * rates.factor(i) * rates.shares(i)[node] * rates.noise[i][node];
        }
      }
      worst = Math.max(worst, (Math.abs(made - equations.profile.flux[k]) - noise) / gross);
    }
    return worst;
  }
}
