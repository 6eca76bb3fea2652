package org.thiele.cases.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.Variable;
import org.thiele.engine.time.Hold;
import org.thiele.engine.time.Schedule;
import org.thiele.engine.time.Transient;
import org.thiele.engine.time.Until;
import org.thiele.pellet.shared.check.Require;

/**
 * A case with the way it starts, changes and ends in time. It makes a {@link Transient} for any
 * further values of the case without reading or compiling anything again. Immutable.
 */
public final class TransientCase {
  private final CaseFile file;
  private @Nullable StartingCase before;
  private OptionalDouble startTemperature = OptionalDouble.empty();
  private @Nullable ScheduleTable table;
  private @Nullable Condition until;
  private @Nullable Held held;

  private record Held(Condition condition, Hold hold, Variation moved) {}

  private TransientCase(CaseFile file) {
    this.file = file;
  }

  /** Returns the case as it runs from its own steady state. */
  public static TransientCase of(CaseFile file) {
    return new TransientCase(file);
  }

  private TransientCase copy() {
    TransientCase copy = new TransientCase(file);
    copy.before = before;
    copy.startTemperature = startTemperature;
    copy.table = table;
    copy.until = until;
    copy.held = held;
    return copy;
  }

  /** Returns a copy that starts in the steady state under other settings. */
  public TransientCase startingFrom(StartingCase other) {
    TransientCase copy = copy();
    copy.before = other;
    copy.startTemperature = OptionalDouble.empty();
    return copy;
  }

  /** Returns a copy whose pellets all start at one temperature, K. */
  public TransientCase startingAt(double temperature) {
    TransientCase copy = copy();
    copy.before = null;
    copy.startTemperature = OptionalDouble.of(temperature);
    return copy;
  }

  /** Returns a copy whose inputs follow a table. */
  public TransientCase following(ScheduleTable schedule) {
    TransientCase copy = copy();
    copy.table = schedule;
    return copy.withoutClash();
  }

  /** Returns a copy that ends once an inequality holds. */
  public TransientCase until(Condition condition) {
    Require.that(!condition.relation().equals("="), "a run ends at <= or >=, not at =");
    TransientCase copy = copy();
    copy.until = condition;
    return copy;
  }

  /** Returns a copy that moves an input within its bounds to keep an equality. */
  public TransientCase holding(Condition condition, Variation moved) {
    Require.that(condition.relation().equals("="), "a result is held with =, not <= or >=");
    Variable bounds = moved.variable();
    // Refuses a bound outside the input's own range before a run gets there.
    file.with(List.of(moved.input()), moved.values().first());
    file.with(List.of(moved.input()), moved.values().last());
    TransientCase copy = copy();
    copy.held =
        new Held(
            condition,
            new Hold(condition.result(), condition.value().si(), bounds.lowest(), bounds.highest()),
            moved);
    return copy.withoutClash();
  }

  private TransientCase withoutClash() {
    if (table != null && held != null) {
      table.requireWithout(held.moved.input());
    }
    return this;
  }

  /** Returns what may be a slip in the schedule or the start. The case must be valid as it is. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(table == null ? List.of() : table.warnings());
    all.addAll(before == null ? List.of() : before.remarks());
    return all;
  }

  /** Returns the schedule, if there is one. */
  public Optional<ScheduleTable> schedule() {
    return Optional.ofNullable(table);
  }

  /** Returns the condition that ends the run, if there is one. */
  public Optional<Condition> until() {
    return Optional.ofNullable(until);
  }

  /** Returns the equality that is kept, if there is one. */
  public Optional<Condition> held() {
    return Optional.ofNullable(held).map(Held::condition);
  }

  /** Returns the input that keeps it. */
  public Optional<Variation> moved() {
    return Optional.ofNullable(held).map(Held::moved);
  }

  /** Returns the case's run of a duration, s. */
  public Transient lasting(double duration) {
    return lasting(duration, List.of());
  }

  /** Returns the run of a duration, s, with some numbers of the case replaced throughout. */
  public Transient lasting(double duration, List<CaseInput> inputs, Quantity... values) {
    Transient run = Transient.of(file.problemWith(inputs, values), duration);
    if (before != null) {
      run = run.startingFrom(before.problemWith(inputs, values));
    } else if (startTemperature.isPresent()) {
      run = run.startingAt(startTemperature.getAsDouble());
    }
    if (until != null) {
      run =
          run.until(
              new Until(until.result()::at, until.value().si(), until.relation().equals("<=")));
    }
    if (table == null && held == null) {
      return run;
    }
    Schedule schedule = table == null ? Schedule.NONE : table.schedule();
    return held == null
        ? run.varying(problems(inputs, values), schedule)
        : run.varying(problems(inputs, values), schedule, held.hold);
  }

  /** The problem as a function of the scheduled inputs, and then the moved one. */
  private Function<double[], Problem> problems(List<CaseInput> fixed, Quantity[] values) {
    List<CaseInput> inputs = new ArrayList<>(fixed);
    List<Quantity> samples = new ArrayList<>(List.of(values));
    if (table != null) {
      inputs.addAll(table.inputs());
      samples.addAll(table.firstRow());
    }
    if (held != null) {
      inputs.add(held.moved.input());
      samples.add(held.moved.values().first());
    }
    int first = fixed.size();
    return changing -> {
      Quantity[] all = samples.toArray(new Quantity[0]);
      for (int k = 0; k < changing.length; k++) {
        all[first + k] = all[first + k].withSi(changing[k]);
      }
      return file.problemWith(inputs, all);
    };
  }
}
