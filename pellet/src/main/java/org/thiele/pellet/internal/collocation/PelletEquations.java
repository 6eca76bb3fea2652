package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;
import static org.thiele.pellet.internal.collocation.ReferenceElement.NODES;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.catalyst.Diffusivities;
import org.thiele.pellet.shared.formula.Comparisons;

/**
 * The discrete balances of a pellet, and the profile that they are solved for. For each key k:
 *
 * <pre>
 *   D_k/L^2 x^-n (x^n u_k')' + sum_i nu_ik f r_i = 0,   u_k'(0) = 0,
 *   u_k(1) = u_kb + rho_k q_k,   q_k = -(n+1) D_k/L^2 u_k'(1).
 * </pre>
 *
 * The Galerkin form with Lobatto quadrature is collocation inside each element with a flux balance
 * at its edges. It conserves every species exactly, and its mean rates converge at twice the order
 * of its profile.
 */
final class PelletEquations {
  /** For the choice of keys, a species that falls outward counts as this share of its peak. */
  private static final double SCARCE_AT_SURFACE = 0.1;

  /** A species under this share of its peak is as good as gone. */
  private static final double DEAD = 1e-5;

  /** A field that has all but vanished is measured against this share of its scale in the bed. */
  private static final double LEAST_SCALE = 1e-9;

  final Fields fields;
  final Mesh mesh;
  final NodeRates rates;
  final BlockMatrix matrix;
  final Profile profile;
  final Budget budget = new Budget();
  Surroundings around;

  /** Null unless a rate law can switch inside the pellet or across its film. */
  final @Nullable Margins margins;

  private final int switches;

  /** Minus the residual, and after {@link BlockMatrix#solve} the Newton step. */
  double[] step = new double[0];

  private final @Nullable VaryingDiffusion varying;
  private final Profile spare;

  private final double[] offsets;
  private final double[] state;
  private final double[] lowest;
  private final double[] highest;

  PelletEquations(Catalyst catalyst, Surroundings around) {
    this.around = around;
    Diffusivities diffusivities = catalyst.newDiffusivities();
    fields = new Fields(catalyst, around, diffusivities.varyInside(around));
    mesh = new Mesh(catalyst.activity);
    rates = new NodeRates(catalyst, fields, mesh);
    matrix = new BlockMatrix(fields.count);
    Comparisons comparisons =
        catalyst.network.rates.switches.actInside(fields.thermal)
            ? catalyst.network.rates.comparisons
            : null;
    switches = comparisons == null ? 0 : comparisons.count();
    profile = newProfile();
    spare = newProfile();
    offsets = new double[around.state.length];
    state = new double[offsets.length];
    lowest = new double[offsets.length];
    highest = new double[offsets.length];
    varying =
        fields.independent
            ? new VaryingDiffusion(diffusivities, fields, mesh, around.state.length)
            : null;
    margins = comparisons == null ? null : new Margins(this, comparisons);
  }

  Profile newProfile() {
    return new Profile(fields.count, around.state.length, switches);
  }

  /** Whether some of the pellet lay on the ramp of a switch, when last measured. */
  boolean isSwitching() {
    return margins != null && margins.touchesAny();
  }

  /** Takes up new surroundings, and leaves the profile as it is. */
  void settle(Surroundings now) {
    around = now;
    fields.update(now);
    rates.settle(now);
  }

  /** Fills the pellet with bulk fluid, on the given edges. */
  void flood(double[] edges) {
    mesh.lay(edges, edges.length - 1);
    profile.resize(edges, edges.length - 1);
    profile.flood(around.state, fields.key);
    Arrays.fill(profile.widths, 0);
    measureMargins();
  }

  void measureMargins() {
    if (margins != null) {
      margins.measure();
    }
  }

  /** Returns to a saved profile, with its mesh and keys. */
  void load(Profile saved) {
    profile.copy(saved);
    if (!mesh.hasEdges(saved.depth, saved.elements)) {
      mesh.lay(saved.depth, saved.elements);
    }
    if (!Arrays.equals(saved.key, fields.key)) {
      fields.use(saved.key, around);
      rates.settle(around);
    }
  }

  /** Carries the profile over to new edges. */
  void remesh(double[] edges, int count) {
    spare.copy(profile);
    mesh.lay(edges, count);
    profile.resize(edges, count);
    profile.interpolate(spare, mesh);
    // A polynomial swings far below zero between the nodes of a dead core.
    for (int k = 0; k < fields.count; k++) {
      int j = fields.key[k];
      boolean sharp = j != around.heat && rates.local.traces.sharp[j] && around.state[j] >= 0;
      for (int at = k; sharp && at < profile.size(); at += fields.count) {
        profile.values[at] = Math.max(0, profile.values[at]);
      }
    }
  }

  /** The largest value of a variable at the edges of the elements. */
  double peak(int j) {
    measureRange();
    return highest[j];
  }

  /** The same for its least value, if that lies inside. */
  double least(int j) {
    measureRange();
    return lowest[j];
  }

  /**
   * The elements, from the centre, in which a sharp species of a network is as good as gone.
   * Between its traces the ramps can make unstable modes that the pellet does not have.
   */
  int deadElements() {
    int dead = 0;
    for (int j : rates.local.traces.sharpSpecies) {
      double limit = rates.local.network.firstLaw > 1 && rates.isAtTrace() ? DEAD * peak(j) : 0;
      int e = 0;
      while (limit > 0 && e < mesh.elements && rates.state(j, (e + 1) * DEGREE) < limit) {
        e++;
      }
      dead = Math.max(dead, e);
    }
    return dead;
  }

  private void measureRange() {
    fields.offsets(fields.needed, profile.bulk, profile.flux, offsets);
    for (int at = 0; at < profile.size(); at += DEGREE * fields.count) {
      fields.expand(fields.needed, offsets, profile.values, at, state);
      for (int j : fields.needed) {
        highest[j] = at == 0 ? state[j] : Math.max(highest[j], state[j]);
        // A product that is scarce only toward the surface is in no danger of running out.
        double level = Math.max(state[j], SCARCE_AT_SURFACE * highest[j]);
        lowest[j] = at == 0 ? state[j] : Math.min(lowest[j], level);
      }
    }
  }

  /** Takes other keys if some species has fallen far below them; returns whether it did. */
  boolean improveKeys() {
    if (fields.needed.length == 1 && fields.key[0] == fields.needed[0]) {
      return false;
    }
    measureRange();
    boolean changed = fields.improveKeys(profile, around, lowest);
    if (changed) {
      rates.settle(around);
    }
    return changed;
  }

  /**
   * Fills {@link #step} with minus the residual and, if asked, the matrix with the Jacobian. A
   * positive inertia (1/dt, in crossing times) adds an implicit Euler step from {@code past}.
   * Returns false if some rate is not finite.
   */
  boolean assemble(boolean jacobian, double inertia, Profile past) {
    budget.spend(mesh.elements);
    measureMargins();
    if (!rates.evaluate(profile, jacobian || rates.byTemperature)) {
      return false;
    }
    int m = fields.count;
    int size = profile.size();
    if (step.length < size + m) {
      step = new double[2 * size + m];
    }
    sources(step);
    if (jacobian) {
      matrix.clear(mesh.elements, fields.bordered);
      addReactionSlopes(inertia);
    }
    for (int e = 0; e < mesh.elements; e++) {
      if (varying != null) {
        varying.add(e, profile, around, step, jacobian ? matrix : null);
      } else {
        addDiffusion(e, jacobian);
      }
    }
    if (inertia > 0) {
      addInertia(inertia, past);
    }
    for (int k = 0; k < m; k++) {
      int j = fields.key[k];
      step[size - m + k] -= profile.flux[k];
      step[size + k] =
          profile.bulk[j]
              + fields.filmResistance[j] * profile.flux[k]
              - profile.values[size - m + k];
    }
    return true;
  }

  private void addInertia(double inertia, Profile past) {
    double[] before = past.values;
    if (!mesh.hasEdges(past.depth, past.elements)) {
      spare.resize(mesh.depth, mesh.elements);
      spare.interpolate(past, mesh);
      before = spare.values;
    }
    for (int at = 0; at < profile.size(); at++) {
      step[at] -=
          inertia
              * fields.capacity(at % fields.count)
              * mesh.nodeVolume[at / fields.count]
              * (profile.values[at] - before[at]);
    }
  }

  /** Writes what the reactions make of each key at each node; the film's equations get zero. */
  void sources(double[] out) {
    int m = fields.count;
    int nodes = mesh.nodes();
    int reactions = rates.reactions;
    Arrays.fill(out, 0, (nodes + 1) * m, 0);
    for (int i = 0; i < reactions; i++) {
      for (int k = 0; k < m; k++) {
        double nu = fields.coefficient[i * m + k];
        double[] weighted = rates.weighted[i];
        for (int node = 0; nu != 0 && node < nodes; node++) {
          out[node * m + k] += nu * weighted[node];
        }
      }
    }
  }

  private void addReactionSlopes(double inertia) {
    int m = fields.count;
    for (int k = 0; k < m; k++) {
      if (inertia > 0) {
        addAtNodes(k, k, false, inertia * fields.capacity(k), mesh.nodeVolume);
      }
      for (int i = 0; i < rates.reactions; i++) {
        double nu = fields.coefficient[i * m + k];
        for (int l = 0; nu != 0 && l < m; l++) {
          if (rates.dependsOnField[i * m + l]) {
            addAtNodes(k, l, false, -nu, rates.byField[i * m + l]);
          }
          if (rates.dependsOnFlux[i * m + l]) {
            addAtNodes(k, l, true, -nu, rates.byFlux[i * m + l]);
          }
        }
      }
    }
  }

  /** Adds to equation k at every node, in the column of that node's field l or of flux l. */
  private void addAtNodes(int k, int l, boolean border, double factor, double[] values) {
    int m = fields.count;
    int first = border ? matrix.rows + l : l;
    int stride = border ? 0 : m;
    for (int e = 0; e < mesh.elements; e++) {
      double[][] block = matrix.block(e);
      for (int a = 0; a < DEGREE; a++) {
        block[a * m + k][first + a * stride] += factor * values[e * DEGREE + a];
      }
    }
    matrix.surface[k][border ? m + l : l] += factor * values[mesh.elements * DEGREE];
  }

  private void addDiffusion(int e, boolean jacobian) {
    int m = fields.count;
    double[] stiffness = mesh.stiffness[e];
    double[] u = profile.values;
    for (int k = 0; k < m; k++) {
      int first = e * DEGREE * m + k;
      double conductance = fields.conductance[k];
      // Differences make a flat profile exactly flat, which matters near equilibrium.
      double base = u[first];
      double u1 = u[first + m] - base;
      double u2 = u[first + 2 * m] - base;
      double u3 = u[first + 3 * m] - base;
      double u4 = u[first + 4 * m] - base;
      double u5 = u[first + 5 * m] - base;
      double u6 = u[first + 6 * m] - base;
      double u7 = u[first + 7 * m] - base;
      double u8 = u[first + DEGREE * m] - base;
      for (int a = 0, at = 0; a < NODES; a++, at += NODES) {
        double inner =
            stiffness[at + 1] * u1
                + stiffness[at + 2] * u2
                + stiffness[at + 3] * u3
                + stiffness[at + 4] * u4;
        double outer =
            stiffness[at + 5] * u5
                + stiffness[at + 6] * u6
                + stiffness[at + 7] * u7
                + stiffness[at + DEGREE] * u8;
        step[first + a * m] -= conductance * (inner + outer);
      }
      for (int a = 0; jacobian && a < NODES; a++) {
        addStiffness(matrix.block(e)[a * m + k], k, conductance, stiffness, a * NODES);
      }
    }
  }

  /** Written out, since entering so short a loop costs more than running it. */
  private void addStiffness(double[] row, int k, double conductance, double[] stiffness, int at) {
    int m = fields.count;
    row[k] += conductance * stiffness[at];
    row[k + m] += conductance * stiffness[at + 1];
    row[k + 2 * m] += conductance * stiffness[at + 2];
    row[k + 3 * m] += conductance * stiffness[at + 3];
    row[k + 4 * m] += conductance * stiffness[at + 4];
    row[k + 5 * m] += conductance * stiffness[at + 5];
    row[k + 6 * m] += conductance * stiffness[at + 6];
    row[k + 7 * m] += conductance * stiffness[at + 7];
    row[k + DEGREE * m] += conductance * stiffness[at + DEGREE];
  }

  /** The size of {@link #step} relative to the fields and rates. */
  double measureStep() {
    int m = fields.count;
    double norm = rates.measure(step);
    for (int k = 0; k < m; k++) {
      double largest = 0;
      for (int at = k, end = profile.size(); at < end; at += m) {
        double size = Math.abs(step[at]);
        largest = size > largest ? size : largest;
      }
      norm = Math.max(norm, largest / (scale(k) + largest));
    }
    return norm;
  }

  /** The magnitude of a field. */
  double scale(int k) {
    int j = fields.key[k];
    return profile.largest(k) + (j == around.heat ? 0 : LEAST_SCALE * around.reference[j]);
  }

  /**
   * Takes a share of the step that was measured, and moves the mean rates by it, to first order.
   */
  void takeStep(double share) {
    int size = profile.size();
    for (int at = 0; at < size; at++) {
      profile.values[at] += share * step[at];
    }
    for (int k = 0; k < fields.count; k++) {
      profile.flux[k] += share * step[size + k];
    }
    rates.advance(share);
  }
}
