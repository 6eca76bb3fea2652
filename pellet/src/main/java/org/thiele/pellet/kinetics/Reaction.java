package org.thiele.pellet.kinetics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.check.Require;

/** One reaction: its equation, its rate law and, if known, its enthalpy. Immutable. */
public final class Reaction {
  private final String equation;
  private final StateFunction rate;
  private final RateBasis basis;
  private final OptionalDouble enthalpy;
  private final @Nullable StateFunction enthalpyFunction;

  private Reaction(
      String equation,
      StateFunction rate,
      RateBasis basis,
      OptionalDouble enthalpy,
      @Nullable StateFunction enthalpyFunction) {
    this.equation = equation;
    this.rate = rate;
    this.basis = basis;
    this.enthalpy = enthalpy;
    this.enthalpyFunction = enthalpyFunction;
  }

  /**
   * Returns a reaction with a rate per pellet volume.
   *
   * @param equation such as {@code "CO + 0.5 O2 -> CO2"}, with {@code <=>} if reversible
   * @param rate the net rate of the reaction as written, mol/(m3 s)
   */
  public static Reaction of(String equation, StateFunction rate) {
    return new Reaction(equation, rate, RateBasis.PELLET_VOLUME, OptionalDouble.empty(), null);
  }

  /** As {@link #of(String, StateFunction)}, with a rate in {@link Formulas#SI}. */
  public static Reaction of(String equation, String rate) {
    return of(equation, rate, Formulas.SI);
  }

  /** As {@link #of(String, StateFunction)}, with a rate that may use defined names. */
  public static Reaction of(String equation, String rate, Formulas names) {
    return of(equation, names.parse(rate));
  }

  /** Returns a copy whose rate is counted on another basis. */
  public Reaction per(RateBasis basis) {
    return new Reaction(equation, rate, basis, enthalpy, enthalpyFunction);
  }

  /** Returns a copy with a constant enthalpy, J per mole of reaction; negative if exothermic. */
  public Reaction withEnthalpy(double enthalpy) {
    Require.that(Double.isFinite(enthalpy), "a reaction's enthalpy must be finite");
    return new Reaction(equation, rate, basis, OptionalDouble.of(enthalpy), null);
  }

  /**
   * Returns a copy whose enthalpy, J per mole of reaction, is a function. It is taken at the state
   * of the bulk fluid, and holds throughout a pellet.
   */
  public Reaction withEnthalpy(StateFunction enthalpy) {
    return withEnthalpy(enthalpy, List.of());
  }

  private Reaction withEnthalpy(StateFunction function, List<AgeingLaw> ageing) {
    return new Reaction(
        equation, rate, basis, OptionalDouble.of(function.at(new StandardState(ageing))), function);
  }

  /** The standard enthalpy is that of the fresh catalyst, which only the kinetics knows. */
  Reaction among(List<AgeingLaw> ageing) {
    return enthalpyFunction == null ? this : withEnthalpy(enthalpyFunction, ageing);
  }

  /** Returns the equation as written. */
  public String equation() {
    return equation;
  }

  /** Returns the rate law, in the SI unit of {@link #basis}. */
  public StateFunction rate() {
    return rate;
  }

  /** Returns what the rate is counted per. */
  public RateBasis basis() {
    return basis;
  }

  /**
   * Returns the enthalpy, J/mol, if it was given; of a function, its value at 298.15 K and 1 bar.
   */
  public OptionalDouble enthalpy() {
    return enthalpy;
  }

  /** Returns the enthalpy, J/mol, if it was given as a function. */
  public Optional<StateFunction> enthalpyFunction() {
    return Optional.ofNullable(enthalpyFunction);
  }

  /** Each species as a pure ideal gas at 298.15 K and 1 bar. */
  private static final class StandardState implements LocalState {
    private final List<AgeingLaw> ageing;

    StandardState(List<AgeingLaw> ageing) {
      this.ageing = ageing;
    }

    @Override
    public double ageing(String name) {
      for (AgeingLaw law : ageing) {
        if (law.name().equals(name)) {
          return law.start();
        }
      }
      return Double.NaN;
    }

    @Override
    public double temperature() {
      return 298.15;
    }

    @Override
    public double pressure() {
      return 1e5;
    }

    @Override
    public double concentration(String species) {
      return pressure() / (GAS_CONSTANT * temperature());
    }
  }
}
