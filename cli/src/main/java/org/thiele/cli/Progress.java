package org.thiele.cli;

import org.thiele.output.format.Numbers;

/** A line on the terminal with the share done and the time left. */
final class Progress {
  private final Console console;
  private final long count;
  private final long doneAtStart;
  private final long start = System.nanoTime();
  private final boolean visible;

  Progress(Console console, long doneAtStart, long count, boolean visible) {
    this.console = console;
    this.doneAtStart = doneAtStart;
    this.count = count;
    this.visible = visible;
  }

  /** Java can only tell that both input and output are a terminal; the launcher knows of stderr. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isOnTerminal() {
    return Boolean.getBoolean("thiele.terminal")
        || (System.getProperty("thiele.terminal") == null && System.console() != null);
  }

  void show(long done) {
    double left =
        (double) (System.nanoTime() - start)
            / 1e9
            * (double) (count - done)
            / (double) (done - doneAtStart);
    write(
        done
            + " of "
            + count
            + " points ("
            + 100 * done / count
            + " %)"
            + (done > doneAtStart ? ", about " + Numbers.duration(Math.ceil(left)) + " left" : ""));
  }

  void clear() {
    write("");
  }

  private void write(String line) {
    if (visible) {
      console.err().print("\r" + line + " ".repeat(Math.max(0, 60 - line.length())) + "\r");
      console.err().flush();
    }
  }
}
