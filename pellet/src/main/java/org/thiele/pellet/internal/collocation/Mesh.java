package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;
import static org.thiele.pellet.internal.collocation.ReferenceElement.NODES;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.thiele.pellet.particle.Activity;
import org.thiele.pellet.shared.catalyst.ActivityProfile;

/**
 * Finite elements from the centre to the surface; neighbours share a node. Edges are kept as depths
 * below the surface, so that a very thin reaction zone keeps its digits. With uniform activity the
 * profile is even in x, and the centre element is a polynomial in x^2. A non-porous pellet has no
 * element and one node.
 */
final class Mesh {

  /** Ten times what a modulus of 1e5 needs; a profile that needs more is refused. */
  static final int MAX_ELEMENTS = 400;

  /** A step in the activity is located no closer than this. */
  private static final double THINNEST_LAYER = 1e-10;

  /** The activity is integrated as well as a single pellet is solved. */
  private static final double ACTIVITY_ERROR = 1e-9;

  final ActivityProfile profile;
  final ReferenceElement centre;
  int elements;

  /** From 1 at edge 0 to 0 at the last. */
  double[] depth = new double[0];

  /** By element and node: the share of the pellet's volume, and the activity. */
  double[] volume = new double[0];

  double[] activity = new double[0];

  /** By element and node: the volume times the square of d(reference coordinate)/dx. */
  double[] metric = new double[0];

  /** By element: (n+1) int x^n phi_a' phi_b' dx. */
  double[][] stiffness = new double[0][];

  /** By node: the volume, without and with the activity. */
  double[] nodeVolume = new double[1];

  double[] nodeActivity = new double[1];

  private final boolean even;

  Mesh(ActivityProfile profile) {
    this.profile = profile;
    even = profile.uniform;
    centre = ReferenceElement.centre(even ? (profile.exponent - 1) / 2 : profile.exponent);
  }

  int nodes() {
    return elements * DEGREE + 1;
  }

  /** The diagonal of the assembled stiffness. */
  double nodeStiffness(int node) {
    int e = node / DEGREE;
    int a = node % DEGREE;
    return (e < elements ? stiffness[e][a * NODES + a] : 0)
        + (a == 0 && e > 0 ? stiffness[e - 1][NODES * NODES - 1] : 0);
  }

  ReferenceElement reference(int element) {
    return element == 0 ? centre : ReferenceElement.LOBATTO;
  }

  /** The depth of a node in an element with the given edges. */
  double depthOf(int element, double inner, double outer, int node) {
    double point = reference(element).points[node];
    return outer + (inner - outer) * (1 - (element == 0 && even ? Math.sqrt(point) : point));
  }

  /** The reference coordinate of a depth in an element with the given edges. */
  double coordinate(int element, double inner, double outer, double at) {
    double fraction = (inner - at) / (inner - outer);
    return element == 0 && even ? fraction * fraction : fraction;
  }

  boolean hasEdges(double[] edges, int count) {
    return count == elements
        && depth.length > count
        && edges.length > count
        && Arrays.equals(edges, 0, count + 1, depth, 0, count + 1);
  }

  void lay(double[] edges, int count) {
    if (depth.length <= count) {
      int capacity = 2 * count + 2;
      depth = new double[capacity + 1];
      volume = new double[capacity * NODES];
      activity = new double[capacity * NODES];
      metric = new double[capacity * NODES];
      stiffness = new double[capacity][NODES * NODES];
      nodeVolume = new double[capacity * NODES];
      nodeActivity = new double[capacity * NODES];
    }
    elements = count;
    System.arraycopy(edges, 0, depth, 0, count + 1);
    Arrays.fill(nodeVolume, 0, nodes(), count == 0 ? 1 : 0);
    Arrays.fill(nodeActivity, 0, nodes(), count == 0 ? 1 : 0);
    for (int e = 0; e < count; e++) {
      weigh(e);
      stiffen(e);
    }
  }

  private void weigh(int e) {
    ReferenceElement reference = reference(e);
    double n = profile.exponent;
    double width = depth[e] - depth[e + 1];
    double middle = 1 - (depth[e] + depth[e + 1]) / 2;
    Activity layer = profile.given;
    boolean active = middle >= layer.from() && middle <= layer.to();
    for (int a = 0; a < NODES; a++) {
      int at = e * NODES + a;
      double x = 1 - depthOf(e, depth[e], depth[e + 1], a);
      volume[at] =
          reference.weights[a] * width * (e == 0 ? power(width, n) : (n + 1) * power(x, n));
      metric[at] = volume[at] / (width * width) * (e == 0 && even ? 4 * reference.points[a] : 1);
      // A node on a layer's edge has a different activity on each side.
      activity[at] = active ? profile.at(Math.max(layer.from(), Math.min(layer.to(), x))) : 0;
      nodeVolume[e * DEGREE + a] += volume[at];
      nodeActivity[e * DEGREE + a] += volume[at] * activity[at];
    }
  }

  private static double power(double x, double n) {
    return n == 2 ? x * x : n == 1 ? x : n == 0 ? 1 : Math.pow(x, n);
  }

  private void stiffen(int e) {
    double[] slopes = reference(e).slopes;
    for (int a = 0; a < NODES; a++) {
      for (int b = 0; b <= a; b++) {
        double sum = 0;
        for (int q = 0; q < NODES; q++) {
          sum += metric[e * NODES + q] * slopes[q * NODES + a] * slopes[q * NODES + b];
        }
        stiffness[e][a * NODES + b] = sum;
        stiffness[e][b * NODES + a] = sum;
      }
    }
  }

  /** The fewest edges that honour the activity's steps and integrate it to 1e-9. */
  double[] coarsestEdges() {
    Activity layer = profile.given;
    double[] edges =
        DoubleStream.of(0, layer.from(), layer.to(), 1).distinct().map(x -> 1 - x).toArray();
    for (int e = 0; !even && e < edges.length - 1; e++) {
      while (edges.length < MAX_ELEMENTS / 2
          && edges[e] - edges[e + 1] > THINNEST_LAYER
          && quadratureError(edges, e) > ACTIVITY_ERROR) {
        edges = Arrays.copyOf(edges, edges.length + 1);
        System.arraycopy(edges, e + 1, edges, e + 2, edges.length - e - 2);
        edges[e + 1] = (edges[e] + edges[e + 2]) / 2;
      }
    }
    return edges;
  }

  private double quadratureError(double[] edges, int e) {
    lay(edges, edges.length - 1);
    double sum = 0;
    for (int a = e * NODES; a < (e + 1) * NODES; a++) {
      sum += volume[a] * activity[a];
    }
    return Math.abs(sum - profile.share(1 - edges[e], 1 - edges[e + 1]));
  }
}
