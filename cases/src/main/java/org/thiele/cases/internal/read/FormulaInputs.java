package org.thiele.cases.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thiele.cases.internal.yaml.Node;

/** What a formula in the kinetics' names depends on, as a key to remember it by. */
final class FormulaInputs {
  private FormulaInputs() {}

  /** Leaves out the definitions that it does not use, so that a study of those spares it. */
  static List<Object> of(Node.Scalar formula, Block kinetics) {
    List<Object> parts = new ArrayList<>(List.of(formula.text()));
    kinetics.entries.forEach(
        (key, entry) -> {
          if (key.equals("ageing")) {
            parts.add(List.copyOf(kinetics.section(key).entries.keySet()));
          } else if (!key.equals("define") && !key.equals("reactions")) {
            parts.add(new Memory.Same(entry));
          }
        });
    definitionsOf(formula, kinetics).forEach(definition -> parts.add(new Memory.Same(definition)));
    return parts;
  }

  /** Whether the text of the formula, or of a definition that it uses, passes a test. */
  static boolean uses(Node.Scalar formula, Block kinetics, Predicate<String> test) {
    return test.test(formula.text())
        || definitionsOf(formula, kinetics).stream()
            .anyMatch(entry -> entry.value() instanceof Node.Scalar text && test.test(text.text()));
  }

  private static List<Node.Entry> definitionsOf(Node.Scalar formula, Block kinetics) {
    List<Node.Entry> used = new ArrayList<>();
    Block define = kinetics.section("define");
    Set<String> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      Set<String> words = new HashSet<>();
      UnusedKeys.collect(open.pop(), words);
      for (String word : words) {
        Node.Entry definition = define.entries.get(word);
        if (definition != null && seen.add(word)) {
          used.add(definition);
          open.push(definition.value());
        }
      }
    }
    return used;
  }
}
