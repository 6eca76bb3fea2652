package org.thiele.engine.internal.physics;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.fluid.Species;

/** A workspace for a gas mixture's viscosity, conductivity and diffusivities, from species data. */
final class GasTransport {
  double viscosity;
  double conductivity;

  private final List<Species> species;
  private final int[] present;
  private final double[] molarMass;
  private final double[] pure;
  private final double[] root;
  private final @Nullable PolarGas[] polar;

  /** Wilke's factors of the molar masses, and Fuller's 1/D_ij at unit T^1.75/P. */
  private final double[][] massRatio;

  private final double[][] massFactor;
  private final double[][] fuller;

  GasTransport(List<Species> species, int[] present) {
    this.species = species;
    this.present = present;
    int n = species.size();
    molarMass = species.stream().mapToDouble(one -> one.molarMass().orElse(Double.NaN)).toArray();
    pure = new double[n];
    root = new double[n];
    polar = new PolarGas[n];
    massRatio = new double[n][n];
    massFactor = new double[n][n];
    fuller = new double[n][n];
    double[] size =
        species.stream()
            .mapToDouble(one -> Math.cbrt(1e6 * one.diffusionVolume().orElse(Double.NaN)))
            .toArray();
    for (int i : present) {
      polar[i] = PolarGas.of(species.get(i));
      for (int j : present) {
        massRatio[i][j] = Math.sqrt(Math.sqrt(molarMass[j] / molarMass[i]));
        massFactor[i][j] = 1 / Math.sqrt(8 * (1 + molarMass[i] / molarMass[j]));
        // D [cm2/s] = 1e-3 T^1.75 (1/M_i + 1/M_j)^0.5 / (P [atm] (v_i^1/3 + v_j^1/3)^2), M in
        // g/mol.
        fuller[i][j] =
            (size[i] + size[j])
                * (size[i] + size[j])
                / (1e-7 * 101325 * Math.sqrt(1e-3 / molarMass[i] + 1e-3 / molarMass[j]));
      }
    }
  }

  /**
   * Wilke's rule, for both. Conductivities follow the modified Eucken relation, but for polar
   * gases.
   */
  void mix(double[] flows, double temperature, boolean withConductivity) {
    for (int i : present) {
      pure[i] = species.get(i).lennardJones().orElseThrow().viscosity(molarMass[i], temperature);
      root[i] = Math.sqrt(pure[i]);
    }
    viscosity = 0;
    conductivity = 0;
    for (int i : present) {
      double weight = 0;
      for (int j : present) {
        double term = 1 + root[i] / root[j] * massRatio[i][j];
        weight += flows[j] * term * term * massFactor[i][j];
      }
      double share = flows[i] * pure[i] / weight;
      viscosity += share;
      PolarGas measured = polar[i];
      if (withConductivity && measured != null) {
        conductivity += flows[i] / weight * measured.conductivity(temperature);
      } else if (withConductivity) {
        double constantVolume =
            species.get(i).thermo().orElseThrow().heatCapacity(temperature) - GAS_CONSTANT;
        conductivity += share / molarMass[i] * (1.32 * constantVolume + 1.77 * GAS_CONSTANT);
      }
    }
  }

  /** Writes each species' diffusivity through the others at rest, m2/s (Fuller, Wilke). */
  void diffusivities(
      double[] flows, double total, double temperature, double pressure, double[] out) {
    double root = Math.sqrt(temperature);
    double scale = temperature * root * Math.sqrt(root) / pressure;
    for (int i : present) {
      double others = 0;
      double resistance = 0;
      for (int j : present) {
        // The trace keeps the rule defined in a pure gas.
        double flow = j == i ? 0 : Math.max(0, flows[j]) + 1e-12 * total;
        others += flow;
        resistance += flow * fuller[i][j];
      }
      out[i] = scale * others / resistance;
    }
  }

  /** m2/s. */
  double knudsen(int j, double poreDiameter, double temperature) {
    return poreDiameter / 3 * Math.sqrt(8 * GAS_CONSTANT * temperature / (Math.PI * molarMass[j]));
  }
}
