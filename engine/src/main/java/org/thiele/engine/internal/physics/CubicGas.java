package org.thiele.engine.internal.physics;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.List;
import org.thiele.engine.fluid.CriticalPoint;
import org.thiele.engine.fluid.EquationOfState;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;

/**
 * A workspace for a mixture under a cubic equation of state. Solids are no part of the mixture, and
 * a species without critical constants has a = b = 0.
 *
 * <pre>
 *   P = RT/(v - b) - a/((v + d1 b)(v + d2 b))
 *   a = sum_ij y_i y_j (1 - k_ij) sqrt(a_i a_j),   b = sum_i y_i b_i
 * </pre>
 */
public final class CubicGas {
  /** Z and ln phi at the state last solved. */
  public double compressibility = 1;

  final double[] logFugacity;

  /** H less the ideal gas's at the same T, W for flows in mol/s. */
  double residualEnthalpy;

  private final double d1;
  private final double d2;
  private final double criticalAttraction;
  private final double criticalVolume;
  private final boolean[] solid;

  /** sqrt(a_i) = |atZero_i - decline_i sqrt(T)|. */
  private final double[] atZero;

  private final double[] decline;
  private final double[] covolume;
  private final double[][] affinity;
  private final double[] fraction;
  private final double[] root;

  /** By species: sum_j y_j a_ij. */
  private final double[] attraction;

  private boolean liquidLike;

  public CubicGas(EquationOfState equation, Fluid fluid, List<String> names) {
    boolean soave = equation == EquationOfState.SOAVE_REDLICH_KWONG;
    double omegaA = soave ? 0.4274802335403414 : 0.4572355289213822;
    double omegaB = soave ? 0.08664034996495772 : 0.07779607390388846;
    d1 = soave ? 1 : 1 + Math.sqrt(2);
    d2 = soave ? 0 : 1 - Math.sqrt(2);
    criticalAttraction = omegaA / omegaB;
    criticalVolume = (soave ? 1.0 / 3 : 0.3074) / omegaB;
    int n = names.size();
    logFugacity = new double[n];
    solid = new boolean[n];
    atZero = new double[n];
    decline = new double[n];
    covolume = new double[n];
    affinity = new double[n][n];
    fraction = new double[n];
    root = new double[n];
    attraction = new double[n];
    for (int i = 0; i < n; i++) {
      Species species = fluid.species(names.get(i));
      solid[i] = species.isSolid();
      CriticalPoint critical = species.criticalPoint().orElse(null);
      if (critical != null && !solid[i]) {
        double w = critical.acentricFactor();
        double m = soave ? 0.480 + w * (1.574 - 0.176 * w) : 0.37464 + w * (1.54226 - 0.26992 * w);
        double thermal = GAS_CONSTANT * critical.temperature();
        double atCritical = thermal * Math.sqrt(omegaA / critical.pressure());
        atZero[i] = atCritical * (1 + m);
        decline[i] = atCritical * m / Math.sqrt(critical.temperature());
        covolume[i] = omegaB * thermal / critical.pressure();
      }
      for (int j = 0; j < n; j++) {
        affinity[i][j] = 1 - fluid.binaryCoefficient(names.get(i), names.get(j));
      }
    }
  }

  /** Solves for the gas: the largest volume. */
  public void solve(double[] flows, double temperature, double pressure) {
    solve(flows, temperature, pressure, false);
  }

  void solve(double[] flows, double temperature, double pressure, boolean densest) {
    double total = 0;
    double rootT = Math.sqrt(temperature);
    for (int i = 0; i < flows.length; i++) {
      fraction[i] = solid[i] ? 0 : Math.max(0, flows[i]);
      total += fraction[i];
      root[i] = atZero[i] - decline[i] * rootT;
    }
    double a = 0;
    double b = 0;
    double warming = 0; // T da/dT
    for (int i = 0; i < flows.length; i++) {
      double sum = 0;
      for (int j = 0; j < flows.length; j++) {
        sum += fraction[j] * affinity[i][j] * Math.abs(root[j]);
      }
      sum /= total;
      double y = fraction[i] / total;
      attraction[i] = Math.abs(root[i]) * sum;
      a += y * attraction[i];
      b += y * covolume[i];
      warming -= y * Math.signum(root[i]) * decline[i] * rootT * sum;
    }
    double thermal = GAS_CONSTANT * temperature;
    double reducedB = b * pressure / thermal;
    double z = rootOf(a * pressure / (thermal * thermal), reducedB, densest);
    // The integral of the attraction over the volume, per unit of a.
    double reach =
        b > 0 ? Math.log1p((d1 - d2) * reducedB / (z + d2 * reducedB)) / (b * (d1 - d2)) : 0;
    double repulsion = Math.log(z - reducedB);
    for (int i = 0; i < flows.length; i++) {
      double size = b > 0 ? covolume[i] / b : 0;
      logFugacity[i] =
          solid[i]
              ? 0
              : size * (z - 1) - repulsion - (2 * attraction[i] - a * size) * reach / thermal;
    }
    compressibility = z;
    residualEnthalpy = total * (thermal * (z - 1) + (warming - a) * reach);
    liquidLike = a > criticalAttraction * b * thermal && z < criticalVolume * reducedB;
  }

  /** Whether the state last solved is colder and denser than the mixture's pseudocritical one. */
  boolean isLiquidLike() {
    return liquidLike;
  }

  /** The largest root of the cubic in Z, or the smallest that exceeds B. */
  private double rootOf(double a, double b, boolean densest) {
    double c2 = (d1 + d2 - 1) * b - 1;
    double c1 = a + d1 * d2 * b * b - (d1 + d2) * b * (b + 1);
    double c0 = -b * (a + d1 * d2 * b * (b + 1));
    double q = (c2 * c2 - 3 * c1) / 9;
    double r = (c2 * (2 * c2 * c2 - 9 * c1) + 27 * c0) / 54;
    double z;
    if (r * r < q * q * q) {
      double angle = Math.acos(Math.max(-1, Math.min(1, r / (q * Math.sqrt(q)))));
      double smallest = -2 * Math.sqrt(q) * Math.cos(angle / 3) - c2 / 3;
      z =
          densest && smallest > b
              ? smallest
              : -2 * Math.sqrt(q) * Math.cos((angle + 2 * Math.PI) / 3) - c2 / 3;
    } else {
      double s = -Math.copySign(Math.cbrt(Math.abs(r) + Math.sqrt(r * r - q * q * q)), r);
      z = s + (s == 0 ? 0 : q / s) - c2 / 3;
    }
    // The closed form loses digits, which differences in T would magnify.
    double step = (((z + c2) * z + c1) * z + c0) / ((3 * z + 2 * c2) * z + c1);
    return Math.abs(step) < 1e-3 * (z - b) ? z - step : z;
  }
}
