package org.thiele.cases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thiele.cases.internal.arithmetic.Dimensions;
import org.thiele.cases.internal.schema.CaseKeys;
import org.thiele.cases.internal.schema.Key;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;

/** Lists the values of a sound case, each as it is written and as it was understood. */
final class CaseValues {
  private final Map<String, Quantity> computed;
  private final List<Case.Value> values = new ArrayList<>();

  private CaseValues(Map<String, Quantity> computed) {
    this.computed = computed;
  }

  /** Takes the values of the parameters and expressions, by path. */
  static List<Case.Value> of(Node.Mapping tree, Map<String, Quantity> computed) {
    CaseValues all = new CaseValues(computed);
    all.list(tree, CaseKeys.ROOT, "");
    return List.copyOf(all.values);
  }

  private void list(Node node, Key key, String path) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (node instanceof Node.Mapping mapping) {
      mapping
          .entries()
          .forEach(
              (name, entry) -> list(entry.value(), requireNonNull(key.child(name)), prefix + name));
    } else if (node instanceof Node.Sequence sequence) {
      for (int k = 0; k < sequence.items().size(); k++) {
        list(sequence.items().get(k), requireNonNull(key.item), prefix + k);
      }
    } else {
      values.add(value((Node.Scalar) node, key, path));
    }
  }

  private Case.Value value(Node.Scalar scalar, Key key, String path) {
    Quantity quantity = computed.get(path);
    if (quantity == null) {
      if (key.measure == null || key.word(scalar.text()) != null) {
        return new Case.Value(path, scalar.text(), Double.NaN, "");
      }
      quantity = key.unit ? Quantity.parse("1 " + scalar.text()) : scalar.quantity();
    }
    Unit unit = quantity.unit();
    Unit si =
        key.measure == null
            ? Dimensions.si(unit).orElseThrow()
            : key.measure.siUnits().get(key.measure.alternative(unit));
    return new Case.Value(path, scalar.text(), quantity.si(), si.label(), unit.label());
  }
}
