package org.thiele.pellet.shared.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a formula names as it is written, before anything such as c(A)^0 is simplified away. */
public final class Inputs {
  /** The species whose concentrations it reads. */
  public final Set<String> species = new LinkedHashSet<>();

  public final Set<String> ageing = new LinkedHashSet<>();
  public final Set<String> parameters = new LinkedHashSet<>();

  /** The condition of each {@code if}, as a formula that is 1 or 0. */
  public final List<Formula> comparisons = new ArrayList<>();

  private final Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean temperature;

  public Inputs(Formula formula) {
    visit(formula);
  }

  public boolean hasTemperature() {
    return temperature;
  }

  /** Throws an {@code InvalidProblemException} if it names anything else. */
  public void requireAmong(List<String> knownSpecies, List<String> knownAgeing) {
    species.forEach(name -> FunctionSet.indexOf(knownSpecies, name));
    ageing.forEach(name -> BulkInputs.indexOfAgeing(knownAgeing, name));
  }

  private void visit(@Nullable Formula formula) {
    if (formula == null || !seen.add(formula)) {
      return;
    }
    switch (formula.operation) {
      case CONCENTRATION -> species.add(formula.label);
      case AGEING -> ageing.add(formula.label);
      case PARAMETER -> parameters.add(formula.label);
      case TEMPERATURE, EXTERNAL -> temperature = true;
      default -> {
        if (formula.operation.isComparison()) {
          comparisons.add(formula);
        }
        visit(formula.left);
        visit(formula.right);
      }
    }
  }
}
