package org.thiele.cases.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.engine.result.Origin;
import org.thiele.engine.result.Property;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.text.TextException;

/** What one reading of a case has found: faults, warnings, notes and the origins of values. */
public final class Reading {
  /** Ends the reading of a part whose fault is already on record. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  public final List<Fault> faults;
  public final List<String> warnings = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();

  /** Values that the case implies and does not state. */
  public final List<Property> derived = new ArrayList<>();

  /** The fault of a bed with no size and no target, which matters only if it is to be marched. */
  public @Nullable Fault unsized;

  /** The names under parameters, for the remedy when a formula leaves out a $. */
  public Set<String> parameters = Set.of();

  /** False for the points of a study, which need the problem and nothing else. */
  final boolean thorough;

  private final Set<Node> rejected;

  public Reading(List<Fault> faults, Set<Node> rejected, boolean thorough) {
    this.faults = faults;
    this.rejected = rejected;
    this.thorough = thorough;
  }

  void fault(Fault fault) {
    if (faults.stream().noneMatch(known -> known.toString().equals(fault.toString()))) {
      faults.add(fault);
    }
  }

  Abandoned fault(Place place, String cause, String remedy) {
    fault(new Fault(place, cause, remedy));
    return new Abandoned();
  }

  public void warn(Place place, String text) {
    add(warnings, place, text);
  }

  public void note(Place place, String text) {
    add(notes, place, text);
  }

  private void add(List<String> list, Place place, String text) {
    if (thorough && !list.contains(place + ": " + text)) {
      list.add(place + ": " + text);
    }
  }

  void derive(String name, double value, String unit, Origin origin) {
    if (thorough) {
      derived.add(new Property(name, value, unit, origin));
    }
  }

  boolean isRejected(Node node) {
    return rejected.contains(node);
  }

  <T extends Node> T usable(T node) {
    if (rejected.contains(node)) {
      throw new Abandoned();
    }
    return node;
  }

  /** Reads one part; null if it has a fault, so that the other parts are still checked. */
  <T> @Nullable T attempt(Place place, Supplier<T> part) {
    try {
      return part.get();
    } catch (Abandoned e) {
      return null;
    } catch (InputException e) {
      e.faults().forEach(this::fault);
    } catch (TextException e) {
      fault(new Fault(place, e.problem(), e.remedy()));
    } catch (InvalidProblemException e) {
      fault(new Fault(place, String.valueOf(e.getMessage()), "Correct the value."));
    }
    return null;
  }

  /** The result of an earlier attempt, which this part cannot do without. */
  static <T> T needed(@Nullable T part) {
    if (part == null) {
      throw new Abandoned();
    }
    return part;
  }
}
