package org.thiele.pellet.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.rates.LocalRates;
import org.thiele.pellet.internal.solver.Catalyst;
import org.thiele.pellet.internal.solver.Effectiveness;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;

/** Turns a converged solution into a {@link PelletState}, after resolving its smallest values. */
final class ProfileReader {
  /** A concentration under this share of its largest value is beyond resolution, and reads 0. */
  private static final double RESOLUTION = 1e-20;

  private static final int LEAST_POINTS = 40;

  private final Catalyst catalyst;
  private final BranchFollower follower;
  private final PelletEquations equations;
  private final Fields fields;
  private final double[] offsets;
  private final double[] peak;
  private final double[] floor;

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
    Profile coarse = equations.newProfile();
    coarse.copy(equations.profile);
    resolve(tolerance);
    double[] mean = equations.rates.mean.clone();
    // A long tail at an order above one settles more slowly than the mean rates do.
    double closure = closure();
    for (int k = 0;
        k < 10 && closure > tolerance && follower.newton.solve(tolerance, 0, Newton.Stability.ANY);
        k++) {
      closure = closure();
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
            closure);
    follower.control.load(coarse);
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
        0,
        true,
        closure());
  }

  private void resolve(double tolerance) {
    for (int pass = 0; pass < 100; pass++) {
      if (!follower.newton.solve(Math.min(tolerance, 1e-10), 0, Newton.Stability.ANY)) {
        follower.converge(Math.min(tolerance, 1e-10));
      }
      findFloors();
      if (!follower.control.refineTails(floor)) {
        return;
      }
    }
    throw new ConvergenceException("the profile inside the pellet could not be resolved");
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
              : RESOLUTION * peak[j] + 1e-13 * Math.abs(offsets[j]) + local.trace[j];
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
      if (state[j] < -1e-6 * peak[j] - 100 * floor[j] && equations.profile.bulk[j] >= 0) {
        throw new ConvergenceException(
            "the concentration of "
                + catalyst.kinetics.species().get(j)
                + " inside the pellet came out negative");
      }
      concentrations.add(state[j] > floor[j] ? state[j] : 0);
    }
    return new PelletPoint(position, state[heat], concentrations);
  }

  /** Near the edge of a dead core c grows as the distance to the power 2/(1 - order). */
  private double deadCore(List<PelletPoint> points) {
    double radius = 0;
    for (int j : catalyst.network.relevant) {
      if (!equations.rates.local.sharp[j] || points.get(0).concentrations().get(j) > 0) {
        continue;
      }
      int k = 0;
      while (k < points.size() && points.get(k).concentrations().get(j) <= 1000 * floor[j]) {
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
