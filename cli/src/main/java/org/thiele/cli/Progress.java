package org.thiele.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;
import org.thiele.engine.problem.Method;
import org.thiele.engine.time.Transient;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.TerminalText;

/** A line on the terminal that says how long a command has taken and how far it is. */
final class Progress {
  /** A command that ends sooner shows nothing. */
  static final Duration DELAY = Duration.ofSeconds(1);

  /** A line that wraps cannot be written over. */
  private static final int MAX_WIDTH = 79;

  private final PrintWriter err;
  private final boolean visible;
  private final Duration delay;
  private final long start = System.nanoTime();
  private volatile Supplier<String> stage = () -> "solving";
  private volatile DisplayUnits units = DisplayUnits.SI;
  private volatile double volume = Double.NaN;
  private int width;

  Progress(PrintWriter err, boolean visible, Duration delay) {
    this.err = err;
    this.visible = visible;
    this.delay = delay;
  }

  /** Java can only tell that both input and output are a terminal; the launcher knows of stderr. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isOnTerminal() {
    return Boolean.getBoolean("thiele.terminal")
        || (System.getProperty("thiele.terminal") == null && System.console() != null);
  }

  /** Says what is being done; the text is asked for on another thread. */
  void stage(Supplier<String> text) {
    stage = text;
    volume = Double.NaN;
  }

  /** A method whose marches show here how far they are. */
  Method following(Method method, DisplayUnits shownIn) {
    units = shownIn;
    return method.withProgress(reached -> volume = reached);
  }

  /** A transient that shows here how far it is. Its steps are too uneven to tell the time left. */
  Transient following(Transient run, DisplayUnit shownIn) {
    stage(() -> "finding the state at the start");
    return run.withProgress(
        time ->
            stage(
                () ->
                    "at "
                        + shownIn.show(time, 4)
                        + " of "
                        + shownIn.show(run.duration())
                        + " ("
                        + (int) (100 * time / run.duration())
                        + " %)"));
  }

  /** Shows the share done and the time left, from a count that starts at its present value. */
  void count(Supplier<Long> counter, long count) {
    long first = counter.get();
    long begun = System.nanoTime();
    stage(
        () -> {
          long done = counter.get();
          double left = secondsSince(begun) * (double) (count - done) / (double) (done - first);
          return done
              + " of "
              + count
              + " points ("
              + 100 * done / count
              + " %)"
              + (done > first ? ", about " + Numbers.duration(Math.ceil(left)) + " left" : "");
        });
  }

  synchronized void draw() {
    if (visible && System.nanoTime() - start >= delay.toNanos()) {
      write(line());
    }
  }

  String line() {
    double reached = volume;
    return (long) secondsSince(start)
        + " s: "
        + stage.get()
        + (Double.isNaN(reached) ? "" : ", at " + units.place(reached).show(reached, 4));
  }

  synchronized void clear() {
    if (width > 0) {
      write("");
    }
  }

  /** Replaces the line with a last word. */
  void abandon(String message) {
    clear();
    err.print(message + "\n");
    err.flush();
  }

  private void write(String text) {
    String line = TerminalText.printable(text.substring(0, Math.min(MAX_WIDTH, text.length())));
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    err.flush();
    width = line.length();
  }

  private static double secondsSince(long nanos) {
    return (double) (System.nanoTime() - nanos) / 1e9;
  }
}
