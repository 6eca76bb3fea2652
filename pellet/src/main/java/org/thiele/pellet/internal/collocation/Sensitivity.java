package org.thiele.pellet.internal.collocation;

import java.util.Arrays;
import org.thiele.pellet.internal.solver.Fields;

/**
 * The derivatives of the mean rates by the bulk state. A bulk value enters the film's equation if
 * it is a key, and the offsets of the other variables. Each takes one back-substitution on the
 * factors that Newton's method has left, which have to be those of the present mesh.
 */
final class Sensitivity {
  private final PelletEquations equations;
  private final Fronts fronts;
  private final double[] change;
  private final double[] shifts;
  private double[] byNode = new double[0];

  Sensitivity(PelletEquations equations, Fronts fronts) {
    this.equations = equations;
    this.fronts = fronts;
    change = new double[equations.around.state.length];
    shifts = fronts.newShifts();
  }

  /** Writes that of reaction i by variable j at {@code i * variables + j}. */
  void write(double[] byBulk) {
    if (byNode.length < equations.mesh.nodes()) {
      byNode = new double[2 * equations.mesh.nodes()];
    }
    for (int j : equations.rates.local.network.relevant) {
      writeColumn(j, byBulk);
    }
    writeColumn(equations.around.heat, byBulk);
  }

  private void writeColumn(int j, double[] byBulk) {
    Fields fields = equations.fields;
    NodeRates rates = equations.rates;
    int m = fields.count;
    int nodes = equations.mesh.nodes();
    double[] step = equations.step;
    Arrays.fill(step, 0, (nodes + 1) * m, 0);
    int own = fields.shiftBulk(j, change);
    if (own >= 0) {
      step[nodes * m + own] = 1;
    }
    for (int i = 0; i < rates.reactions; i++) {
      double direct = 0;
      boolean any = rates.respond(i, change, byNode);
      for (int node = 0; any && node < nodes; node++) {
        direct += byNode[node];
        for (int k = 0; k < m; k++) {
          step[node * m + k] += fields.coefficient[i * m + k] * byNode[node];
        }
      }
      byBulk[i * change.length + j] = direct;
    }
    equations.matrix.solve(step);
    fronts.follow(step, shifts);
    rates.measure(step);
    for (int i = 0; i < rates.reactions; i++) {
      byBulk[i * change.length + j] += rates.meanChange[i] + fronts.changeOfRate(shifts, i);
    }
  }
}
