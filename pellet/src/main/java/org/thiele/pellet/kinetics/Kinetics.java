package org.thiele.pellet.kinetics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.Network;

/** The species of a mixture, inert ones included, and the reactions among them. Immutable. */
public final class Kinetics {
  private final List<String> species;
  private final List<Reaction> reactions;
  private final Network network;
  private final @Nullable FunctionSet enthalpyFunctions;

  private Kinetics(
      List<String> species,
      List<Reaction> reactions,
      Network network,
      @Nullable FunctionSet enthalpyFunctions) {
    this.species = species;
    this.reactions = reactions;
    this.network = network;
    this.enthalpyFunctions = enthalpyFunctions;
  }

  /** Returns kinetics among the given species. */
  public static Kinetics of(List<String> species, Reaction... reactions) {
    return of(species, List.of(reactions));
  }

  /** Returns kinetics among the given species. */
  public static Kinetics of(List<String> species, List<Reaction> reactions) {
    List<String> names = List.copyOf(species);
    Require.that(new HashSet<>(names).size() == names.size(), "a species is listed twice");
    double[][] coefficients = new double[reactions.size()][names.size()];
    boolean[] reversible = new boolean[reactions.size()];
    List<StateFunction> rates = new ArrayList<>();
    List<StateFunction> heats = new ArrayList<>();
    for (int i = 0; i < reactions.size(); i++) {
      Equation equation = Equation.parse(reactions.get(i).equation(), names);
      for (Map.Entry<String, Double> term : equation.coefficients().entrySet()) {
        coefficients[i][names.indexOf(term.getKey())] = term.getValue();
      }
      reversible[i] = equation.isReversible();
      rates.add(reactions.get(i).rate());
      reactions.get(i).enthalpyFunction().ifPresent(heats::add);
    }
    return new Kinetics(
        names,
        List.copyOf(reactions),
        Network.of(names, coefficients, reversible, rates),
        heats.isEmpty()
            ? null
            : FunctionSet.of(heats, names, new boolean[heats.size()][names.size()]));
  }

  /** Returns the species, in the order of every list by species. */
  public List<String> species() {
    return species;
  }

  /** Returns the reactions, in the order of every list by reaction. */
  public List<Reaction> reactions() {
    return reactions;
  }

  /** Returns the net coefficient of a species in a reaction; negative for a reactant. */
  public double coefficient(int reaction, String species) {
    return network.coefficients[reaction][FunctionSet.indexOf(this.species, species)];
  }

  /** Returns whether a reaction may run backward. */
  public boolean isReversible(int reaction) {
    return network.reversible[reaction];
  }

  /** Returns whether some reaction can consume a species. */
  public boolean consumes(String species) {
    return network.consumed[FunctionSet.indexOf(this.species, species)];
  }

  /**
   * Internal: the compiled form.
   *
   * @hidden
   */
  public Network network() {
    return network;
  }

  /**
   * Internal: the same compiled formulas with other named numbers, and enthalpies (NaN for none).
   *
   * @hidden
   */
  public Kinetics withValues(Map<String, Double> numbers, double[] enthalpies) {
    List<Reaction> changed = new ArrayList<>();
    for (int i = 0; i < enthalpies.length; i++) {
      changed.add(
          Double.isNaN(enthalpies[i])
              ? reactions.get(i)
              : reactions.get(i).withEnthalpy(enthalpies[i]));
    }
    return new Kinetics(
        species,
        Collections.unmodifiableList(changed),
        network.withParameters(numbers),
        enthalpyFunctions == null ? null : enthalpyFunctions.withParameters(numbers));
  }

  /**
   * Internal: the compiled enthalpies of the reactions that have a function; null if none has.
   *
   * @hidden
   */
  public @Nullable FunctionSet enthalpyFunctions() {
    return enthalpyFunctions;
  }
}
