package org.thiele.cli.serve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work at a time, and drops each for a newer one. */
final class LatestOnly {
  private static final long REMINDER_MILLIS = 5;

  private long latest;
  private @Nullable Thread working;

  /** Does the work on this thread, which is interrupted if newer work comes. */
  <T> T run(Supplier<T> work) {
    long turn = begin();
    T result;
    try {
      result = work.get();
    } finally {
      end();
    }
    requireLatest(turn);
    return result;
  }

  private synchronized long begin() {
    long turn = ++latest;
    try {
      while (working != null) {
        // Again and again: a command that is stopped goes on to describe how far it came.
        working.interrupt();
        wait(REMINDER_MILLIS);
        requireLatest(turn);
      }
    } catch (InterruptedException e) {
      throw new Refusal(Refusal.CONFLICT, "The workbench is closing.");
    }
    working = Thread.currentThread();
    return turn;
  }

  private synchronized void end() {
    working = null;
    // An interrupt left standing would close the connection under the reply.
    Thread.interrupted();
    notifyAll();
  }

  private synchronized void requireLatest(long turn) {
    if (turn != latest) {
      throw new Refusal(Refusal.CONFLICT, "A newer run has replaced this one.");
    }
  }
}
