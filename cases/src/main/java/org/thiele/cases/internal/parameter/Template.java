package org.thiele.cases.internal.parameter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.arithmetic.Expression;
import org.thiele.cases.internal.arithmetic.Expression.Reference;
import org.thiele.cases.internal.schema.CaseKeys;
import org.thiele.cases.internal.schema.Key;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.pellet.shared.text.Spelling;

/**
 * A case with the places in it that use parameters. It gives the readers a tree of numbers, so that
 * they know nothing of expressions. Immutable once built.
 */
public final class Template {
  private static final String DEFINE = "define";
  private static final Set<String> FORMULA_KEYS = Set.of("rate", "formula", "activity");

  /** A part of the tree, and its slot. */
  private record Part(Node node, Slot slot) {}

  /** The case at its own values of the parameters. */
  public final Node.Mapping tree;

  /** What came of those. */
  public final Evaluation evaluation;

  private final Parameters parameters;
  private final @Nullable Slot root;

  /** Whether a $ in a formula is part of a species' name, as it may be without parameters. */
  private final boolean signIsName;

  private final Set<String> used = new HashSet<>();
  private final List<Fault> misnamed = new ArrayList<>();

  public Template(Node.Mapping written) {
    parameters = new Parameters(written);
    signIsName =
        parameters.isEmpty()
            && written.get("species") instanceof Node.Mapping species
            && species.entries().keySet().stream().anyMatch(name -> name.contains("$"));
    Part whole = scan(written, CaseKeys.ROOT, "", null);
    root = whole == null ? null : whole.slot;
    evaluation = new Evaluation(parameters, Map.of());
    tree = whole == null ? written : (Node.Mapping) whole.slot.fill(whole.node, evaluation);
    evaluation.faults.addAll(misnamed);
    unused().forEach(this::refuseIfAdded);
  }

  /** Whether the case has neither parameters nor expressions, so that a study can pass it by. */
  public boolean isPlain() {
    return root == null && parameters.isEmpty();
  }

  /**
   * Returns the case with other values of some parameters, or throws an {@link InputException}.
   *
   * @param given by path; an expression at one of them is about to be replaced, and is left out
   */
  public Node.Mapping with(Map<String, Quantity> given) {
    Evaluation point = new Evaluation(parameters, given);
    Node filled = root == null ? tree : root.fill(tree, point);
    if (!point.faults.isEmpty()) {
      throw new InputException(point.faults);
    }
    return (Node.Mapping) filled;
  }

  /** The parameters on which nothing in the case depends, and the place of each. */
  public Map<String, Place> unused() {
    return parameters.unusedBy(used);
  }

  /** One that the command line adds and nothing uses is a misspelt name. */
  private void refuseIfAdded(String name, Place place) {
    if (place.line() == 0) {
      evaluation.fault(
          place,
          "the case neither has nor uses a parameter '" + name + "'",
          Spelling.suggest(name, used) + "To add one, also set a value to $" + name + ".");
    }
  }

  /**
   * Null if nothing in the part uses a parameter.
   *
   * @param kinetic inside a kinetics section, gathers the references of its formulas
   */
  private @Nullable Part scan(
      Node node, Key key, String path, @Nullable Map<String, Place> kinetic) {
    if (node instanceof Node.Scalar scalar) {
      Slot slot = slotOf(scalar, key, path, kinetic);
      return slot == null ? null : new Part(node, slot);
    }
    Map<String, Place> own = key.name.equals("kinetics") ? new LinkedHashMap<>() : null;
    Map<String, Slot> slots = new LinkedHashMap<>();
    Map<String, Node> changed = new HashMap<>();
    children(node)
        .forEach(
            (step, child) -> {
              Key inner = node instanceof Node.Sequence ? key.item : key.child(step);
              String innerPath = path.isEmpty() ? step : path + "." + step;
              Part part =
                  inner == null || innerPath.equals(Parameters.SECTION)
                      ? null
                      : scan(child, inner, innerPath, own != null ? own : kinetic);
              if (part != null) {
                slots.put(step, part.slot);
                changed.put(step, part.node);
              }
            });
    if (key.name.equals(DEFINE) && node instanceof Node.Mapping definitions) {
      definitions.entries().forEach(this::refuseSign);
    }
    if (slots.isEmpty()) {
      return null;
    }
    Node whole = Slot.Branch.with(node, changed);
    return own == null || own.isEmpty()
        ? new Part(whole, new Slot.Branch(slots))
        : withDefinitions((Node.Mapping) whole, slots, own);
  }

  private static Map<String, Node> children(Node node) {
    Map<String, Node> children = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach((name, entry) -> children.put(name, entry.value()));
    } else {
      for (Node item : ((Node.Sequence) node).items()) {
        children.put(String.valueOf(children.size()), item);
      }
    }
    return children;
  }

  private void refuseSign(String definition, Node.Entry entry) {
    if (definition.contains("$") && misnamed.isEmpty()) {
      misnamed.add(
          new Fault(
              entry.place(),
              "the name of a definition cannot hold a $, which marks a parameter",
              "Remove the $, or name the value under parameters."));
    }
  }

  private @Nullable Slot slotOf(
      Node.Scalar text, Key key, String path, @Nullable Map<String, Place> kinetic) {
    boolean formula =
        key.text
            && !signIsName
            && text.text().contains("$")
            && (FORMULA_KEYS.contains(key.name) || (kinetic != null && key.name.isEmpty()));
    if (!formula && !(key.takesExpression() && Expression.isMeant(text))) {
      return null;
    }
    Source source = new Source(text);
    source.references.forEach(reference -> used.add(reference.name()));
    if (!formula) {
      return new Slot.Value(source, path, requireNonNull(key.measure));
    }
    if (kinetic == null) {
      return new Slot.OtherFormula(source);
    }
    for (Reference reference : source.references) {
      kinetic.putIfAbsent(reference.name(), text.place());
    }
    return new Slot.KineticFormula(source);
  }

  /**
   * Defines each parameter that a kinetics section uses as $NAME, ahead of its own definitions. One
   * with a fault stays 1, so that the formulas are still checked.
   */
  private static Part withDefinitions(
      Node.Mapping kinetics, Map<String, Slot> slots, Map<String, Place> references) {
    Node.Entry written = kinetics.entries().get(DEFINE);
    if (written != null && !(written.value() instanceof Node.Mapping)) {
      return new Part(kinetics, new Slot.Branch(slots));
    }
    Map<String, Node.Entry> definitions = new LinkedHashMap<>();
    Map<String, Slot> inner =
        slots.get(DEFINE) instanceof Slot.Branch branch
            ? new LinkedHashMap<>(branch.slots())
            : new LinkedHashMap<>();
    references.forEach(
        (name, place) -> {
          Node.Scalar standIn = new Node.Scalar(place, "1", 0);
          definitions.put("$" + name, new Node.Entry(place, standIn));
          inner.put("$" + name, new Slot.Definition(name, standIn));
        });
    Place place = written == null ? kinetics.place() : written.place();
    if (written != null) {
      ((Node.Mapping) written.value()).entries().forEach(definitions::putIfAbsent);
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>(kinetics.entries());
    entries.put(DEFINE, new Node.Entry(place, new Node.Mapping(place, definitions)));
    slots.put(DEFINE, new Slot.Branch(inner));
    return new Part(new Node.Mapping(kinetics.place(), entries), new Slot.Branch(slots));
  }
}
