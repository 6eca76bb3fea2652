package org.thiele.pellet.shared.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A formula as a product, so that what two formulas have in common can be cancelled. */
public final class Factors {
  /** The same two formulas give the same quotient, whose compiled form can then be found again. */
  private static final Map<List<?>, Optional<Formula>> RECENT = new ConcurrentHashMap<>();

  private static final int MOST_KEPT = 1024;

  /**
   * Definitions that square one another double the factors each time; past this they stay whole.
   */
  private static final int MOST_FACTORS = 200;

  private final List<Formula> above = new ArrayList<>();
  private final List<Formula> below = new ArrayList<>();

  private Factors() {}

  /**
   * Returns what is left of {@code dividend / divisor} once common factors are cancelled, if that
   * reads no concentration and divides by nothing that can become zero, named numbers aside.
   */
  public static Optional<Formula> uniformQuotient(
      Formula dividend, Formula divisor, List<String> species) {
    if (RECENT.size() > MOST_KEPT) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(
        List.of(dividend, divisor, species), key -> divide(dividend, divisor, new Graph(species)));
  }

  private static Optional<Formula> divide(Formula dividend, Formula divisor, Graph graph) {
    Factors top = new Factors();
    Factors bottom = new Factors();
    top.split(dividend, false);
    bottom.split(divisor, false);
    cancel(top.above, bottom.above, graph);
    cancel(top.below, bottom.below, graph);
    if (!bottom.above.stream().allMatch(factor -> isNeverZero(factor, graph))) {
      return Optional.empty();
    }
    Formula quotient =
        product(top.above)
            .over(product(bottom.above))
            .times(product(bottom.below).over(product(top.below)));
    return graph.local.get(graph.add(quotient)) ? Optional.empty() : Optional.of(quotient);
  }

  private void split(Formula formula, boolean inverted) {
    boolean room = above.size() + below.size() < MOST_FACTORS;
    Operation operation = formula.operation;
    if (room && (operation == Operation.MULTIPLY || operation == Operation.DIVIDE)) {
      split(requireNonNull(formula.left), inverted);
      split(requireNonNull(formula.right), inverted != (operation == Operation.DIVIDE));
    } else if (room && operation == Operation.NEGATE) {
      above.add(Formula.constant(-1));
      split(requireNonNull(formula.left), inverted);
    } else {
      (inverted ? below : above).add(formula);
    }
  }

  private static void cancel(List<Formula> some, List<Formula> others, Graph graph) {
    for (int k = some.size() - 1; k >= 0; k--) {
      for (int l = 0; l < others.size(); l++) {
        if (graph.add(some.get(k)) == graph.add(others.get(l))) {
          some.remove(k);
          others.remove(l);
          break;
        }
      }
    }
  }

  private static boolean isNeverZero(Formula factor, Graph graph) {
    Graph.Node node = graph.nodes.get(graph.add(factor));
    return switch (node.operation) {
      case CONSTANT -> node.number != 0;
      case PARAMETER, TEMPERATURE, PRESSURE, COMPRESSIBILITY, FUGACITY_COEFFICIENT, EXP -> true;
      default -> false;
    };
  }

  private static Formula product(List<Formula> factors) {
    return factors.stream().reduce(Formula::times).orElse(Formula.constant(1));
  }
}
