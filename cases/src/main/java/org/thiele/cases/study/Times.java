package org.thiele.cases.study;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.shared.text.TextException;

/** Reads times since the start of a transient. */
public final class Times {
  private static final Unit SECOND = Unit.parse("s");

  private Times() {}

  /** Reads a time that is not negative. Only 0 may go without a unit. */
  public static Quantity parse(String text, Place place) {
    Quantity time;
    try {
      time = Quantity.parse(text);
    } catch (TextException e) {
      throw unreadable(text, place, e);
    }
    boolean bare = time.unit().label().isEmpty();
    if (bare && time.si() == 0) {
      return new Quantity(0, SECOND);
    }
    if (!time.unit().measuresAs(SECOND)) {
      throw new InputException(
          place,
          bare ? "this time has no unit" : time.unit() + " is not a unit of time",
          remedy(place));
    }
    if (time.si() < 0) {
      throw new InputException(place, "a time cannot be negative", "The run starts at time 0.");
    }
    return time;
  }

  private static InputException unreadable(String text, Place place, TextException e) {
    if (text.contains(":")) {
      return new InputException(
          place,
          "a time is not read as on a clock",
          "Write the time since the start as one number, as in '90 min' for 1:30.");
    }
    // The parser's general remedies show the unit of a rate. Its particular ones, as for months,
    // fit.
    return new InputException(
        place, e.problem(), e.remedy().contains("mol/") ? remedy(place) : e.remedy());
  }

  private static String remedy(Place place) {
    return "Give it in s, min, h, d, week or year, as in '500 h'"
        + (place.line() > 0 ? ", or head its column 'time [h]'." : ".");
  }

  /** Returns the smallest unit in a list or a range of times; none if all of them are 0. */
  public static Optional<Unit> finestUnit(String text, Place place) {
    Values values = Values.parse(text, place, Times::parse);
    return (values.isRange()
            ? Stream.of(values.first(), values.last())
            : LongStream.range(0, values.count()).mapToObj(values::get))
        .filter(time -> time.si() > 0)
        .map(Quantity::unit)
        .min(Comparator.comparingDouble(Unit::factor));
  }

  /** Reads a list or a range of times to report, none past a run's duration; returns seconds. */
  public static double[] within(String text, Quantity duration, Place place) {
    Values values = Values.parse(text, place, Times::parse);
    if (values.count() == 0) {
      throw new InputException(
          place, "a range of times needs a count", "Write FROM..TO:COUNT, as in 0..100 h:11.");
    }
    if (values.count() > Transient.MAX_TIMES) {
      throw new InputException(
          place,
          "at most " + Transient.MAX_TIMES + " times can be reported",
          "Name fewer. With --out, history.csv has the results between them.");
    }
    double[] seconds = new double[(int) values.count()];
    for (int k = 0; k < seconds.length; k++) {
      // The same time in another unit may differ in its last digit.
      if (values.get(k).si() > duration.si() * (1 + 1e-12)) {
        throw new InputException(
            place,
            values.get(k) + " is past the end of the run, at " + duration,
            "Leave it out, or give a longer --time.");
      }
      seconds[k] = Math.min(values.get(k).si(), duration.si());
    }
    return seconds;
  }
}
