package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;

import java.util.Arrays;
import org.thiele.pellet.shared.rates.Traces;

/**
 * Lets the mesh follow the fronts inside a pellet, such as the edge of a dead core.
 *
 * <p>On a fixed mesh a Newton step can move a front by no more than its thickness. So where the
 * mesh is far finer than around it, the edge there becomes an unknown: it shifts by s, and the
 * edges on each side follow in proportion. The balances do not fix s, since any mesh will do. The
 * step is du + s v, with J v = -dF/ds, and s is chosen to change the values at the front least.
 */
final class Fronts {

  /** The most fronts that the mesh follows. Each costs a back-substitution, and more are rare. */
  private static final int MOST = 3;

  /** An element is a front if it is this much thinner than its distance from the next boundary. */
  private static final double CONTRAST = 24;

  /** A front moves by at most this share of its distance from the next boundary in one step. */
  private static final double LARGEST_SHIFT = 0.5;

  /** The shift, as a share of that distance, at which dF/ds is taken. */
  private static final double PROBE = 1e-4;

  /** A front stays while a step changes the values there by less than this, relatively. */
  private static final double STILL = 0.02;

  /** A species within this many traces of zero at a front is what makes it. */
  private static final double AT_FRONT = 100;

  /** Under this share of its scale a field is rounding error. */
  private static final double DIED_AWAY = 1e-12;

  int count;

  /** The share of the step that keeps every shift within bounds. */
  double damping;

  private final PelletEquations equations;
  private final Mesh mesh;
  private final Traces traces;
  private final MeshControl control;
  private final Front[] fronts = new Front[MOST];
  private final double[] normal = new double[MOST * MOST];
  private double[] edges = new double[0];

  private static final class Front {
    /** The index of its edge, and of the edges that stay on each side. */
    int edge;

    int inner;
    int outer;

    /** Its change of depth in the step. */
    double shift;

    /** By unknown: first the residual after the probe, and then v. */
    double[] response = new double[0];

    /** The derivatives of the mean rates, and of each node's volume, by s. */
    double[] mean = new double[0];

    double[] volume = new double[0];
  }

  Fronts(PelletEquations equations, MeshControl control) {
    this.equations = equations;
    this.control = control;
    mesh = equations.mesh;
    traces = equations.rates.local.traces;
    Arrays.setAll(fronts, f -> new Front());
  }

  /** Finds the fronts of the present mesh. */
  void locate() {
    count = 0;
    int inner = 0;
    for (int edge = 1; edge <= mesh.elements; edge++) {
      if (control.isFixed(mesh.depth[edge])) {
        locateBetween(inner, edge);
        inner = edge;
      }
    }
    for (int f = 0; f < count; f++) {
      for (int g = 0; g < count; g++) {
        int other = fronts[g].edge;
        fronts[f].inner =
            other < fronts[f].edge ? Math.max(fronts[f].inner, other) : fronts[f].inner;
        fronts[f].outer =
            other > fronts[f].edge ? Math.min(fronts[f].outer, other) : fronts[f].outer;
      }
    }
  }

  private void locateBetween(int inner, int outer) {
    int sharpest = -1;
    double contrast = CONTRAST;
    for (int e = inner + 1; e + 1 < outer; e++) {
      double own = contrastOf(e, inner, outer);
      if (own > contrast) {
        contrast = own;
        sharpest = e;
      }
    }
    if (sharpest >= 0 && count < MOST) {
      Front front = fronts[count++];
      front.edge = sharpest + 1;
      front.inner = inner;
      front.outer = outer;
      locateBetween(inner, sharpest);
      locateBetween(sharpest + 1, outer);
    }
  }

  private double contrastOf(int e, int inner, int outer) {
    double[] depth = mesh.depth;
    return Math.min(depth[inner] - depth[e + 1], depth[e] - depth[outer])
        / (depth[e] - depth[e + 1]);
  }

  private double room(Front front) {
    double[] depth = mesh.depth;
    return Math.min(depth[front.inner] - depth[front.edge], depth[front.edge] - depth[front.outer]);
  }

  /** Assembles the balances with their Jacobian, as the equations do, and each front's dF/ds. */
  boolean assemble(double inertia, Profile past) {
    int elements = mesh.elements;
    int size = equations.profile.size() + equations.fields.count;
    if (count > 0 && edges.length < 2 * elements + 2) {
      edges = new double[4 * elements];
    }
    for (int f = 0; f < count; f++) {
      Front front = fronts[f];
      double[] home = equations.profile.depth;
      System.arraycopy(home, 0, edges, 0, elements + 1);
      displace(front, PROBE * room(front), home);
      mesh.lay(edges, elements);
      boolean finite = equations.assemble(false, inertia, past);
      front.response = copy(equations.step, size, front.response);
      front.mean = copy(equations.rates.mean, equations.rates.reactions, front.mean);
      front.volume = copy(mesh.nodeVolume, mesh.nodes(), front.volume);
      mesh.lay(home, elements);
      if (!finite) {
        return false;
      }
    }
    if (!equations.assemble(true, inertia, past)) {
      return false;
    }
    for (int f = 0; f < count; f++) {
      Front front = fronts[f];
      double probe = PROBE * room(front);
      difference(front.response, equations.step, size, probe);
      difference(front.mean, equations.rates.mean, equations.rates.reactions, probe);
      difference(front.volume, mesh.nodeVolume, mesh.nodes(), probe);
    }
    return true;
  }

  private static double[] copy(double[] from, int size, double[] to) {
    double[] target = to.length < size ? new double[2 * size] : to;
    System.arraycopy(from, 0, target, 0, size);
    return target;
  }

  private static void difference(double[] probed, double[] base, int size, double probe) {
    for (int at = 0; at < size; at++) {
      probed[at] = (probed[at] - base[at]) / probe;
    }
  }

  private void displace(Front front, double shift, double[] depth) {
    for (int e = front.inner + 1; e < front.outer; e++) {
      double still = depth[e < front.edge ? front.inner : front.outer];
      edges[e] += shift * (depth[e] - still) / (depth[front.edge] - still);
    }
  }

  /**
   * Solves for each front's v on the factored Jacobian, and returns the count of unstable modes.
   *
   * <p>The nodes of a fixed mesh hold a thin front as a rack holds a pinion, and can turn the sign
   * of its mode. They turn the sign of v with it, which otherwise is that of the profile's slope.
   */
  int respond() {
    int unstable = equations.matrix.negativePivots;
    for (int f = 0; f < count; f++) {
      Front front = fronts[f];
      equations.matrix.solve(front.response);
      int m = equations.fields.count;
      int at = front.edge * DEGREE * m;
      double[] values = equations.profile.values;
      double agreement = 0;
      boolean resolved = false;
      for (int k = 0; k < m; k++) {
        double inward = values[at - DEGREE * m + k] - values[at + DEGREE * m + k];
        agreement += weight(front, k) * inward * front.response[at + k];
        int j = equations.fields.key[k];
        resolved |=
            j != equations.around.heat
                && traces.rises(j)
                && Math.abs(inward) > traces.level[j]
                && values[at + k] < AT_FRONT * traces.level[j];
      }
      // Only the front of a negative order is sure to be resolved, and its v free of noise.
      unstable +=
          agreement >= 0
              ? 0
              : unstable > 0 ? -1 : resolved && equations.rates.local.network.firstLaw == 1 ? 1 : 0;
    }
    return unstable;
  }

  /** One over the square of a field's size at a front. */
  private double weight(Front front, int k) {
    int m = equations.fields.count;
    int j = equations.fields.key[k];
    double size = j == equations.around.heat ? 0 : traces.level[j];
    for (int node = (front.edge - 1) * DEGREE; node <= (front.edge + 1) * DEGREE; node++) {
      size = Math.max(size, Math.abs(equations.profile.values[node * m + k]));
    }
    // A field that has died away beside the front says nothing of it.
    size += DIED_AWAY * equations.scale(k);
    return 1 / (size * size);
  }

  /** The weighted product of two steps over the nodes beside the fronts. */
  private double product(double[] a, double[] b) {
    int m = equations.fields.count;
    double sum = 0;
    for (int f = 0; f < count; f++) {
      for (int k = 0; k < m; k++) {
        double weight = weight(fronts[f], k) / (2 * DEGREE + 1);
        for (int node = (fronts[f].edge - 1) * DEGREE, n = 0; n <= 2 * DEGREE; node++, n++) {
          sum += weight * a[node * m + k] * b[node * m + k];
        }
      }
    }
    return sum;
  }

  /** Whether a step changes the values at some front by enough to be worth a shift. */
  boolean areMovedBy(double[] step) {
    return product(step, step) > STILL * STILL;
  }

  /** Adds to a step the shifts that change the fronts least, and writes them to {@code shifts}. */
  void follow(double[] step, double[] shifts) {
    for (int f = 0; f < count; f++) {
      shifts[f] = -product(fronts[f].response, step);
      for (int g = 0; g < count; g++) {
        normal[f * MOST + g] = product(fronts[f].response, fronts[g].response);
      }
      // A shift across the whole room counts as much as a change of the values by their own size.
      normal[f * MOST + f] += Math.pow(room(fronts[f]), -2);
    }
    for (int f = 0; f < count; f++) {
      for (int g = 0; g < count; g++) {
        double factor = g == f ? 0 : normal[g * MOST + f] / normal[f * MOST + f];
        for (int h = 0; h < count; h++) {
          normal[g * MOST + h] -= factor * normal[f * MOST + h];
        }
        shifts[g] -= factor * shifts[f];
      }
    }
    for (int f = 0; f < count; f++) {
      shifts[f] /= normal[f * MOST + f];
      for (int at = 0; at < equations.profile.size() + equations.fields.count; at++) {
        step[at] += shifts[f] * fronts[f].response[at];
      }
    }
  }

  double[] newShifts() {
    return new double[MOST];
  }

  /** How much shifts change the mean of some nodal values over the volume. */
  double changeOfMean(double[] shifts, double[] values) {
    double sum = 0;
    for (int f = 0; f < count; f++) {
      for (int node = 0; node < mesh.nodes(); node++) {
        sum += shifts[f] * fronts[f].volume[node] * values[node];
      }
    }
    return sum;
  }

  /** How much shifts change a mean rate, at fixed nodal values. */
  double changeOfRate(double[] shifts, int reaction) {
    double sum = 0;
    for (int f = 0; f < count; f++) {
      sum += shifts[f] * fronts[f].mean[reaction];
    }
    return sum;
  }

  /** Takes up the shifts for {@link #move}, and returns the largest as a share of its room. */
  double propose(double[] shifts) {
    double largest = 0;
    damping = 1;
    for (int f = 0; f < count; f++) {
      Front front = fronts[f];
      front.shift = shifts[f];
      double ahead =
          Math.abs(mesh.depth[shifts[f] > 0 ? front.inner : front.outer] - mesh.depth[front.edge]);
      double behind = mesh.depth[front.inner] - mesh.depth[front.outer] - ahead;
      // Two fronts may both move into the room between them.
      double bound = Math.min(LARGEST_SHIFT / count * ahead, behind);
      damping = Math.min(damping, bound / Math.abs(shifts[f]));
      largest = Math.max(largest, Math.abs(shifts[f]) / room(front));
    }
    return largest;
  }

  /** Moves the mesh by a share of the proposed shifts. The nodes keep their values. */
  void move(double share) {
    Profile profile = equations.profile;
    System.arraycopy(profile.depth, 0, edges, 0, mesh.elements + 1);
    for (int f = 0; f < count; f++) {
      displace(fronts[f], share * fronts[f].shift, profile.depth);
      for (int i = 0; i < equations.rates.reactions; i++) {
        equations.rates.mean[i] += share * fronts[f].shift * fronts[f].mean[i];
      }
    }
    profile.resize(edges, mesh.elements);
    mesh.lay(edges, mesh.elements);
  }
}
