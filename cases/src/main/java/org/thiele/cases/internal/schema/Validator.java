package org.thiele.cases.internal.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.arithmetic.Expression;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.internal.yaml.YamlReader;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;

/**
 * Checks a tree against the keys: names, shapes, units and ranges. It returns the tree with keys
 * and words in their canonical case, and with a misspelt key mended so that one slip gives one
 * fault. It leaves expressions to be checked once they have values.
 */
public final class Validator {
  public static final int MAX_FAULTS = 50;

  private final List<Fault> faults;

  /** The values that have a fault, which readers must not use. */
  public final Set<Node> rejected = Collections.newSetFromMap(new IdentityHashMap<>());

  public Validator(List<Fault> faults) {
    this.faults = faults;
  }

  /**
   * The tree with each known key in lower case, unless that would make two keys of a section one.
   */
  public static Node canonical(Node node, @Nullable Key key) {
    if (key != null && node instanceof Node.Sequence sequence) {
      List<Node> items = new ArrayList<>();
      for (Node item : sequence.items()) {
        items.add(canonical(item, key.item));
      }
      return new Node.Sequence(node.place(), items);
    }
    if (key == null || !(node instanceof Node.Mapping mapping)) {
      return node;
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Node.Entry> entry : mapping.entries().entrySet()) {
      String name = key.canonical(entry.getKey());
      boolean clash = entries.containsKey(name) || mapping.entries().containsKey(name);
      entries.put(
          clash ? entry.getKey() : name,
          new Node.Entry(
              entry.getValue().place(), canonical(entry.getValue().value(), key.child(name))));
    }
    return new Node.Mapping(node.place(), entries);
  }

  public Node check(Node node, Key key, String path) {
    if (faults.size() >= MAX_FAULTS) {
      throw new InputException(faults);
    }
    if (node instanceof Node.Scalar scalar
        && scalar.isEmpty()
        && key.takesMapping()
        && !key.takesScalar()) {
      return new Node.Mapping(node.place(), Map.of());
    }
    if (node instanceof Node.Scalar scalar && key.takesScalar()) {
      return scalar(scalar, key, path);
    }
    if (node instanceof Node.Mapping mapping && key.takesMapping()) {
      return mapping(mapping, key, path);
    }
    if (node instanceof Node.Sequence sequence && key.item != null) {
      return sequence(sequence, key.item, path);
    }
    String hint =
        node instanceof Node.Scalar scalar && scalar.text().contains(":")
            ? "Put a space after each colon. "
            : "";
    return reject(
        node,
        new Fault(
            node.place(),
            (path.isEmpty() ? "a case" : path) + " must be " + expected(key),
            hint + example(key)));
  }

  private static String expected(Key key) {
    return key.item != null
        ? "a list"
        : key.takesScalar() ? "a single value" : "a section of keys and values";
  }

  private static String example(Key key) {
    if (key.item != null) {
      return "Start each item on a line of its own with '- ', or write [a, b].";
    }
    if (key.takesScalar()) {
      return "Put a value that starts with [ or { in quotes.";
    }
    return key.each != null
        ? "Write 'NAME: value' for each, indented."
        : "Its keys are " + String.join(", ", key.children.keySet()) + ".";
  }

  private Node reject(Node node, Fault fault) {
    faults.add(fault);
    rejected.add(node);
    return node;
  }

  private Node scalar(Node.Scalar scalar, Key key, String path) {
    String word = key.word(scalar.text());
    if (word != null) {
      return new Node.Scalar(scalar.place(), word, scalar.width());
    }
    String choices = String.join(", ", key.words);
    if (key.text || (key.takesExpression() && Expression.isMeant(scalar))) {
      return scalar;
    }
    if (key.measure == null
        || (!key.words.isEmpty()
            && !scalar.isEmpty()
            && Character.isLetter(scalar.text().charAt(0)))) {
      return reject(
          scalar,
          new Fault(
              scalar.place(),
              path + " cannot be '" + scalar.text() + "'",
              Spelling.suggest(scalar.text(), key.words)
                  + (key.measure == null
                      ? "Choose from " + choices
                      : "Write " + key.measure.noun + " or " + choices)
                  + "."));
    }
    try {
      if (scalar.isEmpty()) {
        throw new TextException(
            0,
            path + " has no value",
            "Write " + key.measure.noun + ", as in " + key.measure.example + ".");
      } else if (key.unit) {
        checkUnit(Unit.parse(scalar.text()), key.measure, path);
      } else {
        key.measure.check(scalar.quantity(), path);
      }
      return scalar;
    } catch (TextException e) {
      return reject(scalar, scalar.fault(e));
    }
  }

  private static void checkUnit(Unit unit, Measure measure, String path) {
    boolean shifted = unit.offset() != 0 && !measure.equals(Measure.TEMPERATURE);
    if (measure.alternative(unit) < 0 || shifted) {
      throw new TextException(
          0,
          path
              + " must be a unit of "
              + measure.noun.substring(measure.noun.indexOf(' ') + 1)
              + (shifted ? " that starts at zero" : "")
              + ", which '"
              + unit
              + "' is not",
          "Write it as in " + measure.example.substring(measure.example.indexOf(' ') + 1) + ".");
    }
  }

  private Node mapping(Node.Mapping mapping, Key key, String path) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Node.Entry> entry : mapping.entries().entrySet()) {
      Place place = entry.getValue().place();
      String name = key.canonical(entry.getKey());
      if (key.child(name) == null) {
        Optional<String> meant = Spelling.nearest(name, key.children.keySet());
        faults.add(
            new Fault(
                place,
                "unknown key '" + name + "'" + (path.isEmpty() ? "" : " in " + path),
                unknownKeyRemedy(name, key)));
        if (meant.isEmpty() || mapping.entries().containsKey(meant.get())) {
          continue;
        }
        name = meant.get();
      }
      Node value =
          check(
              entry.getValue().value(),
              requireNonNull(key.child(name)),
              path.isEmpty() ? name : path + "." + name);
      if (entries.putIfAbsent(name, new Node.Entry(place, value)) != null) {
        faults.add(
            new Fault(place, "the key '" + name + "' is given twice", "Keep one of the two."));
      }
    }
    return new Node.Mapping(mapping.place(), entries);
  }

  public static String unknownKeyRemedy(String name, Key key) {
    if (name.contains(":")) {
      return "Put a space after the colon.";
    }
    List<String> kinds =
        key.children.keySet().stream()
            .filter(known -> known.endsWith("-" + name) || known.equals(name + "s"))
            .toList();
    if (kinds.size() > 1) {
      return "Did you mean one of " + String.join(", ", kinds) + "?";
    }
    String suggestion = Spelling.suggest(name, key.children.keySet());
    if (!suggestion.isEmpty()) {
      return suggestion.strip();
    }
    List<String> homes =
        CaseKeys.ROOT.children.values().stream()
            .filter(section -> section.children.containsKey(name))
            .map(section -> section.name)
            .toList();
    return (homes.isEmpty()
            ? ""
            : "It belongs under " + String.join(" or ", homes) + "; check its indentation. ")
        + "The keys here are "
        + String.join(", ", key.children.keySet())
        + ".";
  }

  private Node sequence(Node.Sequence sequence, Key item, String path) {
    List<Node> items = new ArrayList<>();
    int bare = 0;
    for (Node node : sequence.items()) {
      bare +=
          YamlReader.followsBareComma(node.place())
                  && node instanceof Node.Scalar scalar
                  && !scalar.text().contains(".")
              ? 1
              : 0;
      items.add(check(node, item, path + "." + items.size()));
    }
    Node checked = new Node.Sequence(sequence.place(), items);
    return bare == 0
        ? checked
        : reject(
            checked,
            new Fault(
                sequence.place(),
                "inside [ ] a comma between digits is ambiguous: it starts a new item, but may be meant as a decimal comma",
                "Write decimal points, and a space after each comma."));
  }
}
