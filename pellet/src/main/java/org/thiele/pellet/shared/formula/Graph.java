package org.thiele.pellet.shared.formula;

import static java.util.Objects.requireNonNull;
import static org.thiele.pellet.shared.formula.Operation.ADD;
import static org.thiele.pellet.shared.formula.Operation.CONCENTRATION;
import static org.thiele.pellet.shared.formula.Operation.CONSTANT;
import static org.thiele.pellet.shared.formula.Operation.COS;
import static org.thiele.pellet.shared.formula.Operation.COSH;
import static org.thiele.pellet.shared.formula.Operation.DIVIDE;
import static org.thiele.pellet.shared.formula.Operation.EXTERNAL;
import static org.thiele.pellet.shared.formula.Operation.EXTERNAL_SLOPE;
import static org.thiele.pellet.shared.formula.Operation.LOG;
import static org.thiele.pellet.shared.formula.Operation.MAX;
import static org.thiele.pellet.shared.formula.Operation.MULTIPLY;
import static org.thiele.pellet.shared.formula.Operation.NEGATE;
import static org.thiele.pellet.shared.formula.Operation.PARAMETER;
import static org.thiele.pellet.shared.formula.Operation.POWER;
import static org.thiele.pellet.shared.formula.Operation.PRESSURE;
import static org.thiele.pellet.shared.formula.Operation.SIGNUM;
import static org.thiele.pellet.shared.formula.Operation.SIN;
import static org.thiele.pellet.shared.formula.Operation.SINH;
import static org.thiele.pellet.shared.formula.Operation.SQRT;
import static org.thiele.pellet.shared.formula.Operation.SUBTRACT;
import static org.thiele.pellet.shared.formula.Operation.TEMPERATURE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formulas merged so that each distinct term stands once, after its operands. */
final class Graph {
  static final int NONE = -1;

  /** A term. For a leaf, {@code left} is the index of its species, name or function. */
  static final class Node {
    final Operation operation;
    final int left;
    final int right;
    final double number;

    Node(Operation operation, int left, int right, double number) {
      this.operation = operation;
      this.left = left;
      this.right = right;
      this.number = number;
    }

    // Written out because a record's own methods take tens of milliseconds to link at start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node n
          && operation == n.operation
          && left == n.left
          && right == n.right
          && Double.compare(number, n.number) == 0;
    }

    @Override
    public int hashCode() {
      return ((operation.hashCode() * 31 + left) * 8191 + right) * 31 + Double.hashCode(number);
    }
  }

  final List<Node> nodes = new ArrayList<>();
  final List<Formula> parameters = new ArrayList<>();
  final List<String> ageing = new ArrayList<>();
  final List<TemperatureFunction> externals = new ArrayList<>();

  /** The nodes that depend on a concentration. */
  final BitSet local = new BitSet();

  final Blends blends = new Blends(this);

  /** The nodes that depend on the temperature. */
  private final BitSet heated = new BitSet();

  private final Map<Node, Integer> ids = new HashMap<>();
  private final IdentityHashMap<Formula, Integer> added = new IdentityHashMap<>();
  private final Map<String, Integer> parameterIndex = new HashMap<>();
  private final List<String> species;
  final int zero = constant(0);
  private final int one = constant(1);

  Graph(List<String> species) {
    this.species = species;
  }

  int add(Formula formula) {
    Integer known = added.get(formula);
    if (known != null) {
      return known;
    }
    int id =
        switch (formula.operation) {
          case CONSTANT -> constant(formula.number);
          case TEMPERATURE, PRESSURE, COMPRESSIBILITY -> intern(formula.operation, NONE, NONE, 0);
          case CONCENTRATION, FUGACITY_COEFFICIENT, CONVERSION ->
              intern(formula.operation, FunctionSet.indexOf(species, formula.label), NONE, 0);
          case AGEING -> {
            if (!ageing.contains(formula.label)) {
              ageing.add(formula.label);
            }
            yield intern(Operation.AGEING, ageing.indexOf(formula.label), NONE, 0);
          }
          case PARAMETER -> {
            if (parameterIndex.putIfAbsent(formula.label, parameters.size()) == null) {
              parameters.add(formula);
            }
            yield intern(PARAMETER, requireNonNull(parameterIndex.get(formula.label)), NONE, 0);
          }
          case EXTERNAL -> {
            externals.add(requireNonNull(formula.external));
            yield intern(EXTERNAL, externals.size() - 1, NONE, 0);
          }
          default ->
              apply(
                  formula.operation,
                  add(requireNonNull(formula.left)),
                  formula.right == null ? NONE : add(formula.right));
        };
    int correction = blends.correctionOf(formula);
    id = correction == zero ? id : apply(ADD, id, correction);
    added.put(formula, id);
    return id;
  }

  /** Whether a node can differ from point to point of a pellet. */
  boolean varies(int id) {
    return local.get(id) || heated.get(id);
  }

  /** The derivatives of the first {@code count} nodes by a species, or by T if that is NONE. */
  int[] differentiate(int count, int speciesIndex) {
    int[] slope = new int[count];
    for (int id = 0; id < count; id++) {
      Node n = nodes.get(id);
      slope[id] =
          switch (n.operation) {
            case CONCENTRATION -> n.left == speciesIndex ? one : zero;
            case TEMPERATURE -> speciesIndex == NONE ? one : zero;
            case EXTERNAL -> speciesIndex == NONE ? intern(EXTERNAL_SLOPE, n.left, NONE, 0) : zero;
            case CONSTANT, PARAMETER, PRESSURE, EXTERNAL_SLOPE -> zero;
            case COMPRESSIBILITY, FUGACITY_COEFFICIENT, CONVERSION, AGEING -> zero;
            default -> chainRule(id, n, slope[n.left], n.right == NONE ? zero : slope[n.right]);
          };
    }
    return slope;
  }

  boolean compares() {
    for (Node node : nodes) {
      if (node.operation.isComparison()) {
        return true;
      }
    }
    return false;
  }

  /** The nodes that depend on a variable through a comparison, which its slopes do not show. */
  BitSet switchedBy(int[] slope) {
    BitSet switched = new BitSet();
    for (int id = 0; id < slope.length; id++) {
      Node n = nodes.get(id);
      if (!n.operation.isLeaf()) {
        if (switched.get(n.left)
            || (n.right != NONE && switched.get(n.right))
            || (n.operation.isComparison() && (slope[n.left] != zero || slope[n.right] != zero))) {
          switched.set(id);
        }
      }
    }
    return switched;
  }

  private int chainRule(int id, Node n, int da, int db) {
    if (da == zero && db == zero) {
      return zero;
    }
    int a = n.left;
    int b = n.right;
    return switch (n.operation) {
      case ADD, SUBTRACT -> apply(n.operation, da, db);
      case NEGATE -> unary(NEGATE, da);
      case MULTIPLY -> apply(ADD, times(da, b), times(a, db));
      case DIVIDE -> times(apply(SUBTRACT, da, times(id, db)), apply(DIVIDE, one, b));
      case POWER ->
          apply(
              ADD,
              times(da, times(b, apply(POWER, a, apply(SUBTRACT, b, one)))),
              times(db, times(id, unary(LOG, a))));
      case MIN, MAX -> {
        int difference = times(unary(SIGNUM, apply(SUBTRACT, a, b)), apply(SUBTRACT, da, db));
        yield times(
            constant(0.5),
            apply(n.operation == MAX ? ADD : SUBTRACT, apply(ADD, da, db), difference));
      }
      case EXP -> times(da, id);
      case LOG -> apply(DIVIDE, da, a);
      case SQRT -> apply(DIVIDE, times(constant(0.5), da), id);
      case ABS -> times(da, unary(SIGNUM, a));
      case SIN -> times(da, unary(COS, a));
      case COS -> unary(NEGATE, times(da, unary(SIN, a)));
      case TAN -> times(da, apply(ADD, one, times(id, id)));
      case ATAN -> apply(DIVIDE, da, apply(ADD, one, times(a, a)));
      case SINH -> times(da, unary(COSH, a));
      case COSH -> times(da, unary(SINH, a));
      case TANH -> times(da, apply(SUBTRACT, one, times(id, id)));
      case GATE -> apply(Operation.GATE, a, db);
      case DEFINED -> unary(Operation.DEFINED, da);
      default -> zero;
    };
  }

  private int unary(Operation operation, int a) {
    return apply(operation, a, NONE);
  }

  private int times(int a, int b) {
    return apply(MULTIPLY, a, b);
  }

  private int apply(Operation operation, int a, int b) {
    if (isConstant(a) && (b == NONE || isConstant(b))) {
      return constant(operation.apply(nodes.get(a).number, b == NONE ? 0 : nodes.get(b).number));
    }
    int simpler =
        switch (operation) {
          case ADD -> a == zero ? b : b == zero ? a : NONE;
          case SUBTRACT -> b == zero ? a : a == zero ? unary(NEGATE, b) : NONE;
          case MULTIPLY -> a == zero || b == zero ? zero : a == one ? b : b == one ? a : NONE;
          case DIVIDE -> b == one ? a : a == zero ? zero : NONE;
          case GATE -> a == zero || b == zero ? zero : a == one ? b : NONE;
          case POWER -> isConstant(b) ? smallPower(a, nodes.get(b).number) : exponential(a, b);
          default -> NONE;
        };
    return simpler != NONE ? simpler : intern(operation, a, b, 0);
  }

  /** A power of a positive number, such as 10, by {@code Math.exp}, which is twice as fast. */
  private int exponential(int base, int exponent) {
    return isConstant(base) && nodes.get(base).number > 0
        ? unary(Operation.EXP, times(unary(LOG, base), exponent))
        : NONE;
  }

  /** Whole and half powers as products and roots, which cost a tenth of {@code Math.pow}. */
  private int smallPower(int base, double exponent) {
    if (Math.abs(exponent) > 8 || 2 * exponent != Math.rint(2 * exponent)) {
      return NONE;
    }
    if (exponent < 0) {
      return apply(DIVIDE, one, smallPower(base, -exponent));
    }
    if (exponent < 1) {
      return exponent == 0 ? one : unary(SQRT, base);
    }
    return times(smallPower(base, exponent - 1), base);
  }

  private boolean isConstant(int id) {
    return nodes.get(id).operation == CONSTANT;
  }

  private int constant(double value) {
    return intern(CONSTANT, NONE, NONE, value + 0.0);
  }

  private int intern(Operation operation, int left, int right, double number) {
    Node node = new Node(operation, left, right, number);
    Integer known = ids.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    boolean inherited =
        !operation.isLeaf() && (local.get(left) || (right != NONE && local.get(right)));
    local.set(nodes.size(), operation == CONCENTRATION || inherited);
    heated.set(
        nodes.size(),
        operation.isLeaf()
            ? operation == TEMPERATURE || operation == EXTERNAL
            : heated.get(left) || (right != NONE && heated.get(right)));
    nodes.add(node);
    return nodes.size() - 1;
  }
}
