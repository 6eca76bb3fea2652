package org.thiele.cli;

import java.util.concurrent.atomic.AtomicLong;

/** Shows as progress how many runs a search or a fit has begun. */
final class RunCounter {
  private final AtomicLong runs = new AtomicLong();

  RunCounter(Console console) {
    console.watch().progress.stage(() -> "run " + runs.get() + " of the search");
  }

  <T> T counted(T begun) {
    runs.incrementAndGet();
    return begun;
  }
}
