package org.thiele.pellet.internal.collocation;

import static org.thiele.pellet.internal.collocation.ReferenceElement.DEGREE;
import static org.thiele.pellet.internal.collocation.ReferenceElement.NODES;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Diffusivities;

/** The diffusion term and its Jacobian where diffusivities follow the local state. */
final class VaryingDiffusion {
  /** A diffusivity that vanishes with concentration would make the matrix singular. */
  private static final double LEAST_RATIO = 1e-12;

  private final Diffusivities diffusivities;
  private final Fields fields;
  private final Mesh mesh;
  private final double[] state;

  VaryingDiffusion(Diffusivities diffusivities, Fields fields, Mesh mesh, int variables) {
    this.diffusivities = diffusivities;
    this.fields = fields;
    this.mesh = mesh;
    state = new double[variables];
  }

  void add(
      int e,
      Profile profile,
      Surroundings around,
      double[] residual,
      @Nullable BlockMatrix matrix) {
    int m = fields.count;
    int first = e * DEGREE * m;
    double[] slopes = mesh.reference(e).slopes;
    System.arraycopy(profile.bulk, 0, state, 0, state.length);
    for (int q = 0; q < NODES; q++) {
      for (int k = 0; k < m; k++) {
        state[fields.key[k]] = profile.values[first + q * m + k];
      }
      diffusivities.evaluate(state, around, matrix != null);
      for (int k = 0; k < m; k++) {
        int j = fields.key[k];
        double bulk = Math.min(around.diffusivity[j], Double.MAX_VALUE);
        double ratio = Math.max(LEAST_RATIO, diffusivities.value(j, bulk) / bulk);
        double gradient = 0;
        for (int b = 1; b < NODES; b++) {
          gradient +=
              slopes[q * NODES + b]
                  * (profile.values[first + b * m + k] - profile.values[first + k]);
        }
        for (int a = 0; a < NODES; a++) {
          double test = fields.conductance[k] * mesh.metric[e * NODES + q] * slopes[q * NODES + a];
          residual[first + a * m + k] -= test * ratio * gradient;
          if (matrix != null) {
            double[] row = matrix.block(e)[a * m + k];
            for (int b = 0; b < NODES; b++) {
              row[b * m + k] += test * ratio * slopes[q * NODES + b];
            }
            for (int l = 0; l < m; l++) {
              row[q * m + l] += test * gradient * diffusivities.slope(j, fields.key[l]) / bulk;
            }
          }
        }
      }
    }
  }
}
