package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;
import static org.thiele.pellet.internal.collocation.ReferenceElement.NODES;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.shared.rates.Traces;

/**
 * Estimates each element's share of the error in the mean rates.
 *
 * <p>The error of a Galerkin flux is the square of the profile's. The estimate is therefore the
 * square of the last polynomial coefficients of each rate and field. A rate's error counts less
 * where its reactant is nearly spent, since whatever arrives there is consumed anyway.
 */
final class ErrorEstimate {
  /** The true error is about this much of the estimate in smooth profiles. */
  private static final double CALIBRATION = 0.02;

  /** An element in which a sharp species falls to this share holds the edge of a dead core. */
  private static final double STEEP_FALL = 0.02;

  /** A front of negative order is resolved down to this share of the trace, and to this degree. */
  private static final double FRONT_FOOT = 0.01;

  private static final double ROUGHEST_FRONT = 0.02;

  /** An element with less than this share of a rate needs no such care. */
  private static final double NEGLIGIBLE_FRONT = 1e-12;

  /** Differences under this share of a value are rounding error. */
  static final double ROUNDING = 1e-13;

  /** How little the coefficients fall to twice the degree beside a dead core. */
  private static final double SINGULAR_FALL = 0.5;

  /** Empirical: the weight of coefficients that level off, as near a pole of the rate. */
  private static final double POLE_FACTOR = 200;

  /** Empirical: the margin on a geometric fall, which is also its bound. */
  private static final double GEOMETRIC_MARGIN = 10;

  /** The weight of the coefficient before the last: about its fall over one degree. */
  private static final double NEXT_TO_LAST = 0.1;

  /** Empirical: what a field's roughness counts for beside a rate's. */
  private static final double FIELD_WEIGHT = 20;

  /** A tail within this many times a rate's rounding error says nothing. */
  private static final double NOISE_MARGIN = 3;

  /** The ends of a switch's ramp are not smooth, and the error is this share of the tail itself. */
  private static final double RAMP_ERROR = 0.2;

  private final PelletEquations equations;
  private final Mesh mesh;
  private final Fields fields;
  private final NodeRates rates;
  private final double[] state;
  private final double[] centre;
  private final double[] peak;

  /** By reaction: its share in the elements estimated so far. */
  private final double[] inside;

  /** By element and variable: the larger of its values at the two ends, and that at the inner. */
  private double[] level = new double[0];

  private double[] inner = new double[0];

  ErrorEstimate(PelletEquations equations) {
    this.equations = equations;
    mesh = equations.mesh;
    fields = equations.fields;
    rates = equations.rates;
    state = new double[equations.around.state.length];
    peak = new double[state.length];
    inside = new double[rates.reactions];
    centre = new double[fields.count];
  }

  /** Writes the errors of the present solution, into an array longer than the mesh. */
  void write(double tolerance, double[] error) {
    if (level.length < error.length * state.length) {
      level = new double[error.length * state.length];
      inner = new double[level.length];
    }
    measureLevels();
    Arrays.fill(inside, 0);
    Margins margins = equations.margins;
    equations.measureMargins();
    for (int e = 0; e < mesh.elements; e++) {
      boolean ramp = margins != null && margins.elements.holdsRamp(e);
      error[e] =
          margins != null && ramp && margins.elements.hidesRamp(e) ? Double.POSITIVE_INFINITY : 0;
      for (int i = 0; i < rates.reactions; i++) {
        error[e] = Math.max(error[e], rateError(e, i, tolerance, ramp));
      }
    }
    for (int k = 0; k < fields.count; k++) {
      addFieldErrors(k, error);
    }
    error[0] = Math.max(error[0], hiddenCoreError());
  }

  private void measureLevels() {
    int variables = state.length;
    for (int edge = 0; edge <= mesh.elements; edge++) {
      fields.expand(
          fields.needed,
          rates.offsets,
          equations.profile.values,
          edge * DEGREE * fields.count,
          state);
      for (int j : fields.needed) {
        double size = Math.abs(state[j]);
        level[edge * variables + j] = size;
        inner[edge * variables + j] = state[j];
        peak[j] = edge == 0 || size > peak[j] ? size : peak[j];
        if (edge > 0 && size > level[(edge - 1) * variables + j]) {
          level[(edge - 1) * variables + j] = size;
        }
      }
    }
  }

  private double rateError(int e, int i, double tolerance, boolean ramp) {
    ReferenceElement reference = mesh.reference(e);
    Network network = rates.local.network;
    double last = 0;
    double nextToLast = 0;
    double thirdLast = 0;
    double fourthLast = 0;
    double size = 0;
    double noise = 0;
    double share = 0;
    for (int a = 0; a < NODES; a++) {
      int at = e * DEGREE + a;
      double activity = rates.homogeneous[i] ? 1 : mesh.activity[e * NODES + a];
      double value = activity * rates.rate[i][at];
      last += reference.lastMode[a] * value;
      nextToLast += reference.nextToLastMode[a] * value;
      thirdLast += reference.thirdLastMode[a] * value;
      fourthLast += reference.fourthLastMode[a] * value;
      size += reference.weights[a] * Math.abs(value);
      noise += reference.weights[a] * activity * rates.noise[i][at];
      share += mesh.volume[e * NODES + a] * Math.abs(value);
    }
    double part = rates.factor(i) * share / rates.gross[i];
    inside[i] += part;
    double tail =
        (ramp ? Math.abs(last) + Math.abs(nextToLast) : tail(last, nextToLast))
            - NOISE_MARGIN * noise;
    if (tail <= 0) {
      return 0;
    }
    Traces traces = rates.local.traces;
    double remaining = 1;
    boolean singular = false;
    boolean sharp = false;
    boolean rising = false;
    for (int j : fields.needed) {
      if (j < network.species
          && network.coefficients[i][j] * (network.reversible[i] ? rates.mean[i] : 1) < 0
          && (!network.reversible[i] || traces.sharp[j])) {
        double here = level[e * state.length + j];
        remaining = Math.min(remaining, (here + traces.level[j]) / (peak[j] + traces.level[j]));
        sharp |= traces.sharp[j];
        rising |= traces.rises(j) && here > FRONT_FOOT * traces.level[j];
        singular |= traces.sharp[j] && inner[e * state.length + j] < STEEP_FALL * here;
      }
    }
    double roughness = Math.min(1, tail / size);
    // Beside a dead core the coefficients fall slowly, and the error is not their square.
    double further =
        singular
            ? SINGULAR_FALL
            : furtherFall(
                Math.abs(last) + Math.abs(nextToLast),
                Math.abs(thirdLast) + Math.abs(fourthLast),
                size);
    double error = CALIBRATION * roughness * Math.max(roughness, further) * part;
    error = ramp ? Math.max(error, RAMP_ERROR * roughness * part) : error;
    // At a low order much of the flux is used up where almost no reactant is left.
    // Where it is used up hardly matters to a rate, but moves the profile that an ageing law reads.
    error *= network.carriesLaws() ? 1 : Math.max(Math.sqrt(remaining), sharp ? inside[i] : 0);
    // A front of negative order that is not resolved gives the discrete balances many solutions.
    double unresolved = rising && part > NEGLIGIBLE_FRONT ? roughness / ROUGHEST_FRONT : 0;
    return Math.max(error, tolerance * unresolved * unresolved);
  }

  /**
   * How far the coefficients fall from the last degree to twice that, from the sums of the last two
   * and of the two before. A rate with a pole nearby, as with strong adsorption, levels off. The
   * factors are empirical: ErrorControlTest holds them to account.
   */
  private static double furtherFall(double lastTwo, double twoBefore, double size) {
    double fall = lastTwo < twoBefore ? lastTwo / twoBefore : 1;
    return Math.min(
        GEOMETRIC_MARGIN,
        Math.max(
            POLE_FACTOR * fall * lastTwo / size, GEOMETRIC_MARGIN * fall * fall * fall * fall));
  }

  /** The last coefficient may vanish by chance, so the one before it has a say. */
  static double tail(double last, double nextToLast) {
    return Math.abs(last) + NEXT_TO_LAST * Math.abs(nextToLast);
  }

  private void addFieldErrors(int k, double[] error) {
    Profile profile = equations.profile;
    int m = fields.count;
    double flux = 0;
    for (int i = 0; i < rates.reactions; i++) {
      flux += Math.abs(fields.coefficient[i * m + k]) * rates.gross[i];
    }
    double surface = profile.values[profile.size() - m + k];
    double range = 0;
    for (int at = k; at < profile.size(); at += m) {
      double drop = Math.abs(profile.values[at] - surface);
      range = drop > range ? drop : range;
    }
    for (int e = 0; e < mesh.elements; e++) {
      ReferenceElement reference = mesh.reference(e);
      double tail =
          tail(
                  profile.combine(reference.lastMode, e, k),
                  profile.combine(reference.nextToLastMode, e, k))
              - ROUNDING * (Math.abs(surface) + range);
      if (tail > 0) {
        double stiffness =
            fields.conductance[k] * mesh.metric[e * NODES + DEGREE] / reference.weights[DEGREE];
        error[e] =
            Math.max(
                error[e], FIELD_WEIGHT * CALIBRATION * stiffness * tail * tail / (flux * range));
      }
    }
  }

  /** No node lies at the centre, so a small dead core shows only as a negative value there. */
  private double hiddenCoreError() {
    for (int k = 0; k < fields.count; k++) {
      centre[k] = equations.profile.combine(mesh.centre.atZero, 0, k);
    }
    fields.expand(fields.needed, rates.offsets, centre, 0, state);
    Network network = rates.local.network;
    double largest = 0;
    for (int j : fields.needed) {
      for (int i = 0; j < network.species && state[j] < 0 && i < rates.reactions; i++) {
        if (network.coefficients[i][j] * rates.rate[i][0] < 0) {
          largest =
              Math.max(
                  largest,
                  rates.factor(i)
                      * rates.shares(i)[0]
                      * (Math.abs(rates.rate[i][0]) - rates.noise[i][0])
                      / rates.gross[i]);
        }
      }
    }
    return largest;
  }
}
