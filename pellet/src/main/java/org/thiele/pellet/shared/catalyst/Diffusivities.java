package org.thiele.pellet.shared.catalyst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.Bulk;
import org.thiele.pellet.shared.rates.Network;

/** A workspace for the effective diffusivities that a pellet gives as numbers or as functions. */
public final class Diffusivities {

  /** A concentration is kept above this, mol/m3, so that any power of it is finite. */
  private static final double LEAST_LEVEL = 1e-100;

  private final int species;
  private final List<String> names;
  private final double[] constant;

  /** Each species' row in the set of functions, or -1. */
  private final int[] row;

  private final @Nullable FunctionSet functions;
  private final double[] work;
  private final Enthalpies enthalpies;

  Diffusivities(Kinetics kinetics, Pellet pellet) {
    enthalpies = new Enthalpies(kinetics);
    names = kinetics.species();
    species = names.size();
    constant = new double[species];
    row = new int[species];
    Arrays.fill(row, -1);
    List<StateFunction> varying = new ArrayList<>();
    for (int j : kinetics.network().reacting) {
      StateFunction given =
          pellet.isPorous() ? pellet.diffusivity(names.get(j)).orElse(null) : null;
      if (given instanceof Formula formula && formula.isConstant()) {
        constant[j] = formula.constantValue();
      } else if (given != null) {
        if (!varying.contains(given)) {
          varying.add(given);
        }
        row[j] = varying.indexOf(given);
      }
    }
    functions = varying.isEmpty() ? null : kinetics.bind(FunctionSet.cached(varying, names));
    work = functions == null ? new double[0] : functions.newWorkspace();
  }

  public boolean isGiven(int j) {
    return constant[j] > 0 || row[j] >= 0;
  }

  /** Whether some diffusivity changes from point to point inside the pellet. */
  public boolean varyInside(Surroundings around) {
    return functions != null
        && (functions.column.length > 0 || (functions.dependsOnTemperature && around.isThermal()));
  }

  /** Whether the rates and the diffusivities depend on one and the same reactant alone. */
  public boolean involveOneSpecies(Network network) {
    int reactant = -1;
    for (int j : network.relevant) {
      if (network.consumed[j] && reactant >= 0) {
        return false;
      }
      reactant = network.consumed[j] ? j : reactant;
    }
    for (int j : functions == null ? network.reacting : functions.column) {
      if (j != reactant) {
        return false;
      }
    }

    return true;
  }

  /**
   * Writes the given diffusivities, and the enthalpies that are functions, at the bulk state. It
   * leaves the others as they are.
   */
  public void fill(Surroundings around) {
    enthalpies.fill(around);
    evaluate(around.state, around, false);
    for (int j = 0; j < species; j++) {
      if (isGiven(j)) {
        around.diffusivity[j] = row[j] < 0 ? constant[j] : value(j, 0);
        if (!(around.diffusivity[j] > 0 && around.diffusivity[j] < Double.POSITIVE_INFINITY)) {
          throw new ConvergenceException(
              "the diffusivity of " + names.get(j) + " is not a positive number");
        }
      }
    }
  }

  /** Computes them at a state (concentrations and T) of a pellet in these surroundings. */
  public void evaluate(double[] state, Surroundings around, boolean slopes) {
    if (functions != null) {
      Bulk.set(functions, work, around);
      functions.prepare(work, state[species], around.pressure);
      for (int j = 0; j < species; j++) {
        work[j] = Math.max(state[j], LEAST_LEVEL);
      }
      if (slopes) {
        functions.gradients(work, true);
      } else {
        functions.values(work);
      }
    }
  }

  /** The diffusivity at the last state evaluated, or {@code otherwise} if it does not vary. */
  public double value(int j, double otherwise) {
    return functions == null || j == species || row[j] < 0
        ? otherwise
        : work[functions.firstValue + row[j]];
  }

  /** Its derivative by a concentration, or by T at the index past the species. */
  public double slope(int j, int variable) {
    if (functions == null || j == species || row[j] < 0) {
      return 0;
    }
    if (variable == species) {
      return work[functions.firstThermalSlope + row[j]];
    }
    for (int e = functions.rowStart[row[j]]; e < functions.rowStart[row[j] + 1]; e++) {
      if (functions.column[e] == variable && work[variable] > LEAST_LEVEL) {
        return work[functions.firstGradient + e];
      }
    }
    return 0;
  }
}
