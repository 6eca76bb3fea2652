package org.thiele.cases.internal.parameter;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.arithmetic.Amount;
import org.thiele.cases.internal.arithmetic.Dimensions;
import org.thiele.cases.internal.arithmetic.Expression;
import org.thiele.cases.internal.arithmetic.Expression.Reference;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/** The section {@code parameters} of a case. Immutable. */
public final class Parameters {
  public static final String SECTION = "parameters";

  private static final int MAX_PARAMETERS = 500;

  /** A parameter: the place of its name, and its value unless that is a list or a section. */
  private record Declared(String name, Place place, @Nullable Source source) {}

  /** By the name as a reference has it, in which both forms of mu are one. */
  private final Map<String, Declared> declared = new LinkedHashMap<>();

  public Parameters(Node.Mapping tree) {
    if (tree.get(SECTION) instanceof Node.Mapping section) {
      if (section.entries().size() > MAX_PARAMETERS) {
        throw new InputException(
            section.place(),
            "the case is past the limit of " + MAX_PARAMETERS + " parameters",
            "Write the values that do not vary where they are used.");
      }
      section
          .entries()
          .forEach(
              (name, entry) ->
                  declared.put(
                      Typography.plain(name),
                      new Declared(
                          name,
                          entry.place(),
                          entry.value() instanceof Node.Scalar text ? new Source(text) : null)));
    }
  }

  /** Whether a path is that of one parameter. */
  public static boolean isPath(List<String> steps) {
    return steps.size() == 2 && steps.get(0).equals(SECTION);
  }

  boolean isEmpty() {
    return declared.isEmpty();
  }

  /** Gives each parameter its value, unless a study has given it another. */
  void evaluate(Evaluation evaluation) {
    declared.forEach(
        (name, parameter) -> {
          String path = SECTION + "." + parameter.name;
          Quantity given = evaluation.given.get(path);
          Amount value = given != null ? Amount.of(given) : value(name, parameter, evaluation);
          evaluation.named.put(name, Optional.ofNullable(value));
          if (value != null) {
            evaluation.results.put(path, value.quantity());
          }
        });
  }

  private @Nullable Amount value(String name, Declared parameter, Evaluation evaluation) {
    if (!Expression.NAME.matcher(name).matches()) {
      evaluation.fault(
          parameter.place,
          "'" + name + "' cannot be the name of a parameter",
          "Make a name of letters, digits and _, with a letter first. Write its $ only where it is used.");
      return null;
    }
    Source source = parameter.source;
    if (source == null) {
      return null;
    }
    evaluation.defining = name;
    return evaluation.attempt(source, () -> withSiUnit(source.value(evaluation).settled(false)));
  }

  private static Amount withSiUnit(Amount amount) {
    Unit unit = amount.quantity().unit();
    if (Dimensions.si(unit).isEmpty()) {
      throw new TextException(
          0,
          "a parameter cannot be in " + unit + ", which no value of a case is",
          "Give a constant of a rate law as a plain number, in the units of kinetics.units.");
    }
    return amount;
  }

  /** Why a reference has no value while a parameter, or else the rest of the case, is evaluated. */
  TextException missing(Reference reference, String defining) {
    String name = reference.name();
    int offset = reference.offset();
    if (name.isEmpty()) {
      return new TextException(
          offset,
          "expected a parameter's name after $",
          "Write it as in $share, with no brackets.");
    }
    if (!declared.containsKey(name)) {
      return new TextException(offset, "unknown parameter '$" + name + "'", remedyFor(name, "$"));
    }
    if (reachedFrom(List.of(name)).contains(defining)) {
      return new TextException(
          offset,
          name.equals(defining)
              ? "'" + name + "' is defined by itself"
              : "'" + defining + "' and '" + name + "' are defined by each other",
          "Break the cycle with a number: parameters are not solved as equations.");
    }
    return new TextException(
        offset,
        "'$" + name + "' is used above its definition",
        "Move it up: a parameter may use only those above it.");
  }

  /** Whether a reference is the start of a name that was refused, as $feed is of feed-rate. */
  boolean startsRefusedName(Reference reference) {
    return !declared.containsKey(reference.name())
        && declared.keySet().stream()
            .anyMatch(
                name ->
                    name.startsWith(reference.name() + "-") || name.equals("$" + reference.name()));
  }

  private String remedyFor(String unknown, String sign) {
    return Spelling.nearest(unknown, declared.keySet())
            .map(name -> "Did you mean '" + sign + name + "'? ")
            .orElse("")
        + (declared.isEmpty()
            ? "Name it under parameters, at the top of the case."
            : "The parameters are " + String.join(", ", declared.keySet()) + ".");
  }

  /** The names, and all that their values use. */
  private Set<String> reachedFrom(Collection<String> names) {
    Set<String> seen = new HashSet<>(names);
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Declared parameter = declared.get(open.pop());
      if (parameter != null && parameter.source != null) {
        for (Reference reference : parameter.source.references) {
          if (seen.add(reference.name())) {
            open.push(reference.name());
          }
        }
      }
    }
    return seen;
  }

  /** The parameters that none of these names leads to, and the place of each. */
  Map<String, Place> unusedBy(Collection<String> names) {
    Set<String> used = reachedFrom(names);
    Map<String, Place> unused = new LinkedHashMap<>();
    declared.forEach(
        (name, parameter) -> {
          if (!used.contains(name)) {
            unused.put(parameter.name, parameter.place);
          }
        });
    return unused;
  }

  /** The case's own value of a parameter; empty if there is none, or it has a fault. */
  public Optional<Quantity> find(String name) {
    return Optional.ofNullable(evaluated().results.get(SECTION + "." + name));
  }

  /** As {@link #find}, but throws an {@link InputException} that says why there is none. */
  public Quantity require(String name, Place origin) {
    Declared parameter = declared.get(Typography.plain(name));
    if (parameter == null || !parameter.name.equals(name)) {
      throw new InputException(
          origin, "the case has no parameter '" + name + "'", remedyFor(name, ""));
    }
    Evaluation evaluation = evaluated();
    if (evaluation.faults.isEmpty() && !evaluation.results.containsKey(SECTION + "." + name)) {
      evaluation.fault(
          parameter.place, "the parameter " + name + " has no single value", "Give it one.");
    }
    return Optional.ofNullable(evaluation.results.get(SECTION + "." + name))
        .orElseThrow(() -> new InputException(evaluation.faults));
  }

  private Evaluation evaluated() {
    return new Evaluation(this, Map.of());
  }

  /** Throws a {@link TextException} unless a value can take the place of a parameter's own. */
  public static void checkUnit(Quantity value, Quantity own, String path) {
    Unit unit = value.unit();
    if (!unit.measuresAs(own.unit())) {
      throw new TextException(
          0,
          unit.label().isEmpty()
              ? path + " needs a unit"
              : path + " is " + Dimensions.describe(own.unit()) + ", and cannot be in " + unit,
          "Write it as the case does: " + own + ".");
    }
    if (own.unit().label().endsWith("%") && unit.label().isEmpty() && Math.abs(value.si()) > 1) {
      throw new TextException(
          0,
          path + " is in %, so " + value + " is ambiguous: it may be per cent or a plain number",
          "Write " + value + " % or " + own.withSi(value.si()) + ".");
    }
  }
}
