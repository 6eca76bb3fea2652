package org.thiele.output.view;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.kinetics.Equation;

/** Where the reactions take the key reactant, which decides how a yield on it is shown. */
final class KeyPaths {
  private final List<Map<String, Double>> equations;

  /** The key, and all that is made from it. */
  private final Set<String> descendants;

  KeyPaths(Problem problem) {
    equations =
        problem.beds().stream()
            .flatMap(bed -> bed.kinetics().reactions().stream())
            .map(reaction -> Equation.parse(reaction.equation(), problem.species()).coefficients())
            .toList();
    descendants = new HashSet<>(problem.keyReactant().stream().toList());
    for (int known = 0; known < descendants.size(); ) {
      known = descendants.size();
      for (Map<String, Double> terms : equations) {
        if (usesKey(terms)) {
          terms.keySet().stream().filter(name -> formed(terms, name) > 0).forEach(descendants::add);
        }
      }
    }
  }

  private static double formed(Map<String, Double> terms, String name) {
    return terms.getOrDefault(name, 0.0);
  }

  private boolean usesKey(Map<String, Double> terms) {
    return descendants.stream().anyMatch(name -> formed(terms, name) < 0);
  }

  /**
   * A yield repeats the conversion if the key has one path only, and misleads if the product is
   * also made from a reactant that has nothing of the key in it.
   */
  boolean hasTellingYield(String product) {
    return equations.stream().filter(this::usesKey).distinct().count() > 1
        && equations.stream().filter(terms -> formed(terms, product) > 0).allMatch(this::usesKey);
  }

  /** Whether a reaction makes more moles of a product than it takes of the key or its products. */
  boolean multiplies(String product) {
    return equations.stream()
        .anyMatch(
            terms ->
                descendants.stream()
                    .mapToDouble(name -> -formed(terms, name))
                    .anyMatch(taken -> taken > 0 && formed(terms, product) > taken));
  }
}
