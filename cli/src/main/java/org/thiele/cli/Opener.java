package org.thiele.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The program by which the desktop shows a page in the user's browser. */
record Opener(String program) {
  /** One that fails does so at once; one that works may last as long as the browser. */
  private static final long WAIT_SECONDS = 2;

  /** It ends with status 1 even when it has worked. */
  private static final String WINDOWS = "explorer";

  static Opener ofThisSystem() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    return new Opener(
        system.startsWith("windows") ? WINDOWS : system.startsWith("mac") ? "open" : "xdg-open");
  }

  /** Takes a path or an address, and returns a warning if it could not be opened. */
  Optional<String> open(String page) {
    return failure(page)
        .map(cause -> "no browser could be started: " + cause + ". Open " + page + " yourself.");
  }

  private Optional<String> failure(String page) {
    try {
      Process process =
          new ProcessBuilder(program, page)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      // A browser for the terminal would otherwise wait for keys, unseen.
      process.getOutputStream().close();
      return !program.equals(WINDOWS)
              && process.waitFor(WAIT_SECONDS, TimeUnit.SECONDS)
              && process.exitValue() != 0
          ? Optional.of(program + " ended with status " + process.exitValue())
          : Optional.empty();
    } catch (IOException e) {
      return Optional.of(program + " cannot be run");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
