package org.thiele.pellet.kinetics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.formula.Inputs;
import org.thiele.pellet.shared.rates.Network;

/** The species of a mixture, inert ones included, and the reactions among them. Immutable. */
public final class Kinetics {
  private final List<String> species;
  private final List<Reaction> reactions;
  private final Network network;
  private final @Nullable FunctionSet enthalpyFunctions;
  private final List<AgeingLaw> ageing;

  /** The named numbers that differ from those in the formulas as written. */
  private final Map<String, Double> numbers;

  private Kinetics(
      List<String> species,
      List<Reaction> reactions,
      Network network,
      @Nullable FunctionSet enthalpyFunctions,
      List<AgeingLaw> ageing,
      Map<String, Double> numbers) {
    this.species = species;
    this.reactions = reactions;
    this.network = network;
    this.enthalpyFunctions = enthalpyFunctions;
    this.ageing = ageing;
    this.numbers = numbers;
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
            : FunctionSet.of(heats, names, new boolean[heats.size()][names.size()]),
        List.of(),
        Map.of());
  }

  /**
   * Returns a copy with these ageing variables in place of any others. Nothing is compiled again.
   *
   * @throws org.thiele.pellet.error.InvalidProblemException if a formula reads one that is missing
   */
  public Kinetics withAgeing(AgeingLaw... laws) {
    List<AgeingLaw> all = List.of(laws);
    List<String> names = namesOf(all);
    Require.that(new HashSet<>(names).size() == names.size(), "an ageing variable is listed twice");
    double[] starts = startsOf(all);
    Kinetics aged =
        new Kinetics(
            species,
            reactions.stream().map(reaction -> reaction.among(all)).toList(),
            network.withAgeing(names, starts),
            enthalpyFunctions == null ? null : enthalpyFunctions.withAgeing(names, starts),
            all,
            numbers);
    for (AgeingLaw law : all) {
      if (law.rate() instanceof Formula formula) {
        new Inputs(formula).requireAmong(species, names);
      }
    }
    return aged;
  }

  /** Returns the ageing variables, in the order of every list by ageing variable. */
  public List<AgeingLaw> ageing() {
    return ageing;
  }

  private static List<String> namesOf(List<AgeingLaw> laws) {
    List<String> names = new ArrayList<>();
    for (AgeingLaw law : laws) {
      names.add(law.name());
    }
    return names;
  }

  private static double[] startsOf(List<AgeingLaw> laws) {
    double[] starts = new double[laws.size()];
    for (int l = 0; l < starts.length; l++) {
      starts[l] = laws.get(l).start();
    }
    return starts;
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
        enthalpyFunctions == null ? null : enthalpyFunctions.withParameters(numbers),
        ageing,
        merged(numbers));
  }

  private Map<String, Double> merged(Map<String, Double> newer) {
    Map<String, Double> all = new HashMap<>(numbers);
    all.putAll(newer);
    return all;
  }

  /**
   * Internal: other compiled functions, reading these ageing variables.
   *
   * @hidden
   */
  public FunctionSet bind(FunctionSet functions) {
    return functions.withAgeing(namesOf(ageing), startsOf(ageing));
  }

  /**
   * Internal: ageing laws or parts of them, compiled with the present named numbers.
   *
   * @hidden
   */
  public FunctionSet compile(List<StateFunction> functions) {
    return bind(FunctionSet.cached(functions, species).withParameters(numbers));
  }

  /**
   * Internal: these reactions, and then each law as one that forms nothing and has no enthalpy.
   *
   * @hidden
   */
  public Kinetics carrying(List<AgeingLaw> laws) {
    if (laws.isEmpty()) {
      return this;
    }
    List<Reaction> all = new ArrayList<>(reactions);
    for (AgeingLaw law : laws) {
      all.add(Reaction.of("the ageing of " + law.name(), law.rate()).withEnthalpy(0));
    }
    return new Kinetics(
        species,
        List.copyOf(all),
        network.carrying(
            species,
            all.stream().map(Reaction::rate).toList(),
            set -> bind(set.withParameters(numbers))),
        enthalpyFunctions,
        ageing,
        numbers);
  }

  /**
   * Internal: undoes {@link #carrying}.
   *
   * @hidden
   */
  public Kinetics withoutCarriedLaws() {
    return new Kinetics(
        species,
        reactions.subList(0, network.firstLaw),
        network.withoutLaws(),
        enthalpyFunctions,
        ageing,
        numbers);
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
