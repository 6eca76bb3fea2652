package org.thiele.pellet.shared.formula;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;

/** An immutable arithmetic expression of the local state. Formulas may share parts. */
public final class Formula implements StateFunction {
  public static final Formula TEMPERATURE = leaf(Operation.TEMPERATURE, 0, "T", null);
  public static final Formula PRESSURE = leaf(Operation.PRESSURE, 0, "P", null);
  private static final Formula COMPRESSIBILITY = leaf(Operation.COMPRESSIBILITY, 0, "Z", null);

  final Operation operation;
  final @Nullable Formula left;
  final @Nullable Formula right;
  final double number;

  /** The name of a leaf, or the text that the user wrote for a term. */
  final String label;

  final @Nullable TemperatureFunction external;
  final int depth;

  private Formula(
      Operation operation,
      @Nullable Formula left,
      @Nullable Formula right,
      double number,
      String label,
      @Nullable TemperatureFunction external) {
    this.operation = operation;
    this.left = left;
    this.right = right;
    this.number = number;
    this.label = label;
    this.external = external;
    this.depth = 1 + Math.max(left == null ? 0 : left.depth, right == null ? 0 : right.depth);
  }

  private static Formula leaf(
      Operation operation, double number, String label, @Nullable TemperatureFunction external) {
    return new Formula(operation, null, null, number, label, external);
  }

  static Formula of(Operation operation, Formula left, @Nullable Formula right, String text) {
    return new Formula(operation, left, right, 0, text, null);
  }

  public static Formula constant(double value) {
    return leaf(Operation.CONSTANT, value, "", null);
  }

  /** A named number, which can be changed without compiling again. */
  public static Formula parameter(String name, double value) {
    return leaf(Operation.PARAMETER, value, name, null);
  }

  public static Formula concentration(String species) {
    return leaf(Operation.CONCENTRATION, 0, species, null);
  }

  public static Formula external(String name, TemperatureFunction function) {
    return leaf(Operation.EXTERNAL, 0, name, function);
  }

  public Formula times(Formula other) {
    return of(Operation.MULTIPLY, this, other, "");
  }

  public Formula times(double factor) {
    return factor == 1 ? this : constant(factor).times(this);
  }

  public Formula minus(double term) {
    return term == 0 ? this : of(Operation.SUBTRACT, this, constant(term), "");
  }

  public Formula over(Formula other) {
    return of(Operation.DIVIDE, this, other, "");
  }

  /** Whether this is a plain number. */
  public boolean isConstant() {
    return operation == Operation.CONSTANT;
  }

  /** The value of a plain number. */
  public double constantValue() {
    return number;
  }

  @Override
  public double at(LocalState state) {
    return evaluate(state, new IdentityHashMap<>());
  }

  /** The text of the innermost term that is not finite, or nothing if the whole is finite. */
  public Optional<String> nonFiniteTerm(LocalState state) {
    IdentityHashMap<Formula, Double> values = new IdentityHashMap<>();
    String term = null;
    Formula node = this;
    while (node != null && !Double.isFinite(node.evaluate(state, values))) {
      term = node.label.isEmpty() && term != null ? term : node.label;
      boolean leftIsFinite =
          node.left == null || Double.isFinite(node.left.evaluate(state, values));
      node = leftIsFinite ? node.right : node.left;
    }
    return Optional.ofNullable(term);
  }

  private double evaluate(LocalState state, IdentityHashMap<Formula, Double> known) {
    Double seen = known.get(this);
    if (seen != null) {
      return seen;
    }
    double value =
        switch (operation) {
          case CONSTANT, PARAMETER -> number;
          case TEMPERATURE -> state.temperature();
          case PRESSURE -> state.pressure();
          case CONCENTRATION -> state.concentration(label);
          case COMPRESSIBILITY -> state.compressibility();
          case FUGACITY_COEFFICIENT -> state.fugacityCoefficient(label);
          case CONVERSION -> state.conversion(label);
          case AGEING -> state.ageing(label);
          case EXTERNAL -> requireNonNull(external).value(state.temperature());
          default ->
              operation.apply(
                  requireNonNull(left).evaluate(state, known),
                  right == null ? 0 : right.evaluate(state, known));
        };
    known.put(this, value);
    return value;
  }

  /** The partial pressure Z c R T, in a unit of so many Pa. */
  public static Formula partialPressure(String species, double unit) {
    return concentration(species)
        .times(TEMPERATURE.times(LocalState.GAS_CONSTANT).times(1 / unit).times(COMPRESSIBILITY));
  }

  /** The mole fraction Z c R T/P. */
  public static Formula moleFraction(String species) {
    return concentration(species)
        .times(TEMPERATURE.times(LocalState.GAS_CONSTANT).over(PRESSURE).times(COMPRESSIBILITY));
  }

  /** The partial pressure times the bulk's fugacity coefficient, in a unit of so many Pa. */
  public static Formula fugacity(String species, double unit) {
    return partialPressure(species, unit)
        .times(leaf(Operation.FUGACITY_COEFFICIENT, 0, species, null));
  }

  /** An ageing variable of the pellet. */
  public static Formula ageing(String name) {
    return leaf(Operation.AGEING, 0, name, null);
  }

  /** The conversion of the bulk fluid. */
  public static Formula conversion(String species) {
    return leaf(Operation.CONVERSION, 0, species, null);
  }
}
