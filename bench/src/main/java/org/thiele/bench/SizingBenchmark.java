package org.thiele.bench;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;

/** One whole solve of a case, from a cold pellet, on one thread, at the default tolerance. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgs = {
      "-XX:+UseSerialGC",
      "-XX:FreqInlineSize=100",
      "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
      "-Dslf4j.internal.verbosity=WARN"
    })
public class SizingBenchmark {
  /** A case and a pellet model. */
  @Param({
    "second-order collocation",
    "second-order rational",
    "catalytic-converter collocation",
    "catalytic-converter rational",
    "reformer-pellets rational",
    "species-60 collocation",
    "reactions-2 collocation",
    "reactions-20 collocation",
    "reactions-50 collocation"
  })
  public String work = "";

  private @Nullable Problem problem;

  static Problem problemOf(String work) {
    int space = work.indexOf(' ');
    return Cases.named(work.substring(0, space))
        .withModel(PelletModel.named(work.substring(space + 1)).orElseThrow());
  }

  @Setup
  public void load() {
    problem = problemOf(work);
  }

  @Benchmark
  public double solve() {
    return Reactor.solve(requireNonNull(problem)).volume();
  }
}
