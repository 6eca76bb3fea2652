package org.thiele.cases.internal.parameter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thiele.cases.internal.arithmetic.Expression.Reference;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.TextException;

/** A part of a case that depends on parameters. */
@SuppressWarnings("ReferenceEquality")
sealed interface Slot {
  /**
   * Returns the part with its values. If they are those that it has, that is the same object, by
   * which the readers know that they need not read it again.
   */
  Node fill(Node present, Evaluation evaluation);

  private static Node holding(Node present, Quantity value, Node.Scalar written) {
    return present != written && ((Node.Scalar) present).quantity().equals(value)
        ? present
        : new Node.Scalar(written.place(), value);
  }

  /** A section or a list, with the slots in it by key or index. */
  record Branch(Map<String, Slot> slots) implements Slot {
    @Override
    public Node fill(Node present, Evaluation evaluation) {
      Map<String, Node> changed = new HashMap<>();
      slots.forEach(
          (step, slot) -> {
            Node old =
                present instanceof Node.Mapping mapping
                    ? requireNonNull(mapping.get(step))
                    : ((Node.Sequence) present).items().get(Integer.parseInt(step));
            Node filled = slot.fill(old, evaluation);
            if (filled != old) {
              changed.put(step, filled);
            }
          });
      return changed.isEmpty() ? present : with(present, changed);
    }

    static Node with(Node parent, Map<String, Node> changed) {
      if (parent instanceof Node.Mapping mapping) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.entries());
        changed.forEach(
            (key, node) ->
                entries.put(key, new Node.Entry(requireNonNull(entries.get(key)).place(), node)));
        return new Node.Mapping(parent.place(), entries);
      }
      List<Node> items = new ArrayList<>(((Node.Sequence) parent).items());
      changed.forEach((index, node) -> items.set(Integer.parseInt(index), node));
      return new Node.Sequence(parent.place(), items);
    }
  }

  /** A number that is written as an expression. */
  record Value(Source source, String path, Measure measure) implements Slot {
    /** A fraction or a count this near a whole number misses it only by rounding. */
    private static final double ROUNDING = 1e-13;

    private static final Unit PER_CENT = Unit.parse("%");

    @Override
    public Node fill(Node present, Evaluation evaluation) {
      Quantity value =
          evaluation.given.containsKey(path)
              ? null
              : evaluation.attempt(source, () -> checked(evaluation));
      if (value == null) {
        return present;
      }
      evaluation.results.put(path, value);
      return holding(present, value, source.text);
    }

    private Quantity checked(Evaluation evaluation) {
      Quantity value = source.value(evaluation).settled(!path.endsWith("drop")).quantity();
      try {
        measure.checkUnit(value.unit(), path);
        double whole = Math.rint(value.si());
        if ((measure == Measure.FRACTION || measure == Measure.COUNT)
            && Math.abs(value.si() - whole) < ROUNDING * whole) {
          value = value.withSi(whole);
        }
        // In per cent, or a result over 1 would be taken for a forgotten % sign.
        value = measure == Measure.FRACTION ? new Quantity(value.si(), PER_CENT) : value;
        measure.check(value, path);
        return value;
      } catch (TextException e) {
        throw new TextException(0, e.problem(), where(evaluation) + e.remedy());
      }
    }

    private String where(Evaluation evaluation) {
      return source.references.isEmpty()
          ? ""
          : source.references.stream()
              .map(Reference::name)
              .distinct()
              .map(name -> "$" + name + " is " + evaluation.quantity(name))
              .collect(Collectors.joining(", ", "Here ", ". "));
    }
  }

  /** A formula of the kinetics. Its text stays, and {@link Definition}s give it the values. */
  record KineticFormula(Source source) implements Slot {
    @Override
    public Node fill(Node present, Evaluation evaluation) {
      evaluation.suitsFormula(source);
      return present;
    }
  }

  /** A parameter as a named number of the kinetics, which changes without compiling again. */
  record Definition(String name, Node.Scalar standIn) implements Slot {
    @Override
    public Node fill(Node present, Evaluation evaluation) {
      Quantity value = evaluation.quantity(name);
      return value == null
          ? present
          : holding(present, new Quantity(value.si(), Unit.NONE), standIn);
    }
  }

  /** Any other formula. It is remembered by its text, so the values are written into that. */
  record OtherFormula(Source source) implements Slot {
    @Override
    public Node fill(Node present, Evaluation evaluation) {
      if (!evaluation.suitsFormula(source)) {
        evaluation.rejected.add(present);
        return present;
      }
      String written = source.text.text();
      StringBuilder text = new StringBuilder();
      int at = 0;
      for (Reference reference : source.references) {
        text.append(written, at, reference.offset())
            .append('(')
            .append(evaluation.amount(reference).quantity().si())
            .append(')');
        at = reference.end();
      }
      String filled = text.append(written, at, written.length()).toString();
      return filled.equals(((Node.Scalar) present).text())
          ? present
          : new Node.Scalar(source.text.place(), filled, 0);
    }
  }
}
