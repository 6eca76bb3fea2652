package org.thiele.cases.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thiele.cases.internal.yaml.Node;

/** What a formula in the kinetics' names depends on, as a key to remember it by. */
final class FormulaInputs {
  private FormulaInputs() {}

  /** Leaves out the definitions that it does not use, so that a study of those spares it. */
  static List<Object> of(Node.Scalar formula, Block kinetics) {
    List<Object> parts = new ArrayList<>(List.of(formula.text()));
    kinetics.entries.forEach(
        (key, entry) -> {
          if (!key.equals("define") && !key.equals("reactions")) {
            parts.add(new Memory.Same(entry));
          }
        });
    Block define = kinetics.section("define");
    Set<String> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      Set<String> words = new HashSet<>();
      UnusedKeys.collect(open.pop(), words);
      for (String word : words) {
        Node.Entry definition = define.entries.get(word);
        if (definition != null && seen.add(word)) {
          parts.add(new Memory.Same(definition));
          open.push(definition.value());
        }
      }
    }
    return parts;
  }
}
