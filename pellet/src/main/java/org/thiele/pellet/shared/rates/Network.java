package org.thiele.pellet.shared.rates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;

/** A reaction network as arrays, by reaction i and species j. Nothing may write to them. */
public final class Network {
  /** A typical E/(R T): a rate changes this many times as much as the temperature, relatively. */
  public static final double THERMAL_SENSITIVITY = 20;

  public final int species;
  public final int reactions;

  /** The reactions from this one on are ageing laws, which form nothing and are only averaged. */
  public final int firstLaw;

  public final double[][] coefficients;
  public final boolean[] reversible;

  /** Whether some reaction can consume the species. */
  public final boolean[] consumed;

  /** Whether some reaction, as written, makes the species. */
  public final boolean[] made;

  /** Whether the reactions, as written, make the species again from what they make of it. */
  public final boolean[] cyclic;

  /** By species: the largest magnitude of its coefficients. */
  public final double[] largestCoefficient;

  /** The species that some reaction makes or consumes. */
  public final int[] reacting;

  /** The species that some rate depends on or could exhaust. */
  public final int[] relevant;

  public final FunctionSet rates;

  /** The same without the laws; null if it carries none. */
  private final @Nullable Network real;

  private Network(
      int species,
      double[][] coefficients,
      boolean[] reversible,
      FunctionSet rates,
      @Nullable Network real) {
    this.real = real;
    firstLaw = real == null ? coefficients.length : real.reactions;
    this.species = species;
    this.reactions = coefficients.length;
    this.coefficients = coefficients;
    this.reversible = reversible;
    this.rates = rates;
    consumed = new boolean[species];
    made = new boolean[species];
    largestCoefficient = new double[species];
    boolean[] reacts = new boolean[species];
    boolean[] matters = new boolean[species];
    for (int i = 0; i < reactions; i++) {
      for (int j = 0; j < species; j++) {
        reacts[j] |= coefficients[i][j] != 0;
        largestCoefficient[j] = Math.max(largestCoefficient[j], Math.abs(coefficients[i][j]));
        made[j] |= coefficients[i][j] > 0;
        consumed[j] |= canConsume(coefficients[i][j], reversible[i]);
      }
    }
    for (int j : rates.column) {
      matters[j] = true;
    }
    reacting = indices(reacts);
    relevant = indices(matters);
    cyclic = new boolean[species];
    for (int j : reacting) {
      cyclic[j] = made[j] && descendants(j, new boolean[species], new boolean[reactions])[j];
    }
  }

  private boolean[] descendants(int j, boolean[] found, boolean[] visited) {
    for (int i = 0; i < reactions; i++) {
      if (coefficients[i][j] < 0 && !visited[i]) {
        visited[i] = true;
        for (int k : reacting) {
          if (coefficients[i][k] > 0 && !found[k]) {
            found[k] = true;
            descendants(k, found, visited);
          }
        }
      }
    }
    return found;
  }

  public static Network of(
      List<String> species,
      double[][] coefficients,
      boolean[] reversible,
      List<StateFunction> rates) {
    boolean[][] entries = exhaustible(species.size(), coefficients, reversible);
    return new Network(
        species.size(), coefficients, reversible, FunctionSet.of(rates, species, entries), null);
  }

  /**
   * Takes the rate laws of these reactions, followed by ageing laws, and what gives them values.
   */
  public Network carrying(
      List<String> names, List<StateFunction> functions, UnaryOperator<FunctionSet> bind) {
    double[][] rows = new double[functions.size()][species];
    System.arraycopy(coefficients, 0, rows, 0, reactions);
    boolean[] backward = Arrays.copyOf(reversible, rows.length);
    FunctionSet all = FunctionSet.cached(functions, names, exhaustible(species, rows, backward));
    return new Network(species, rows, backward, bind.apply(all), this);
  }

  public boolean carriesLaws() {
    return real != null;
  }

  public Network withoutLaws() {
    return real == null ? this : real;
  }

  private static boolean[][] exhaustible(
      int species, double[][] coefficients, boolean[] reversible) {
    boolean[][] exhaustible = new boolean[coefficients.length][species];
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < species; j++) {
        exhaustible[i][j] = canConsume(coefficients[i][j], reversible[i]);
      }
    }
    return exhaustible;
  }

  public Network withParameters(Map<String, Double> values) {
    return new Network(species, coefficients, reversible, rates.withParameters(values), real);
  }

  public Network withAgeing(List<String> names, double[] starts) {
    return new Network(species, coefficients, reversible, rates.withAgeing(names, starts), real);
  }

  /**
   * Whether one reaction can consume what another makes, so that it is fed from inside a pellet.
   */
  public boolean isChained() {
    for (int j : reacting) {
      for (int i = 0; i < reactions; i++) {
        for (int k = 0; k < reactions; k++) {
          if (i != k
              && canConsume(coefficients[i][j], reversible[i])
              && canConsume(-coefficients[k][j], reversible[k])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  boolean isConsumedByOtherThan(int reaction, int j) {
    for (int i = 0; i < reactions; i++) {
      if (i != reaction && coefficients[i][j] < 0) {
        return true;
      }
    }
    return false;
  }

  public boolean isRelevant(int j) {
    return Arrays.binarySearch(relevant, j) >= 0;
  }

  /** Whether a species takes part in some reversible reaction. */
  public boolean isReversibleIn(int j) {
    for (int i = 0; i < reactions; i++) {
      if (reversible[i] && coefficients[i][j] != 0) {
        return true;
      }
    }
    return false;
  }

  public boolean canConsume(int reaction, int j) {
    return canConsume(coefficients[reaction][j], reversible[reaction]);
  }

  private static boolean canConsume(double coefficient, boolean reversible) {
    return coefficient < 0 || (reversible && coefficient > 0);
  }

  /** The indices at which a flag is set. */
  public static int[] indices(boolean[] flags) {
    int[] found = new int[flags.length];
    int count = 0;
    for (int j = 0; j < flags.length; j++) {
      if (flags[j]) {
        found[count++] = j;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The coefficient of a species, or of heat, in a reaction. */
  public double coefficient(Surroundings around, int reaction, int variable) {
    return variable == species ? -around.enthalpy[reaction] : coefficients[reaction][variable];
  }

  /**
   * Takes each amount as its own scale, and the scarcest reactant's for a species that is absent.
   */
  public void scalesOf(double[] amounts, double[] scales) {
    double scarcest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int j = 0; j < species; j++) {
      largest = Math.max(largest, amounts[j]);
      if (consumed[j] && amounts[j] > 0) {
        scarcest = Math.min(scarcest, amounts[j]);
      }
    }
    for (int j = 0; j < species; j++) {
      scales[j] = amounts[j] > 0 ? amounts[j] : Math.min(scarcest, largest);
    }
  }
}
