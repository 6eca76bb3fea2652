package org.thiele.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.thiele.cases.CaseFile;
import org.thiele.cases.Examples;
import org.thiele.cases.study.Variation;
import org.thiele.cli.Main;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.SinglePellet;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSetup;
import org.thiele.pellet.solver.PelletSolver;

/**
 * Runs every benchmark from the project's root, and prints the figures of docs/speed.md. Given the
 * jar of a release, and perhaps some cases, it times this build beside that instead.
 */
public final class Report {
  private static final List<String> CASES = List.of("second-order", "catalytic-converter");
  private static final int TURNS = 3;
  private static final int SWEEP_POINTS = 4000;

  private Report() {}

  public static void main(String[] args) throws RunnerException, IOException {
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (List.of(args).equals(List.of("beds"))) {
      BedModels.run();
      Commands.run();
      return;
    }
    if (List.of(args).equals(List.of("time"))) {
      Transients.run();
      return;
    }
    if (args.length > 0) {
      Beside.run(args[0], List.of(args).subList(1, args.length));
      return;
    }
    for (String name : CASES) {
      againstBaseline(name);
    }
    networks();
    scaling();
    sweeps();
    BedModels.run();
    Commands.run();
    Transients.run();
    for (PelletModel model : List.of(PelletModel.COLLOCATION, PelletModel.RATIONAL)) {
      print("a warm %s pellet solve allocates %.1f bytes", model.label(), allocation(model));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static double seconds(String work) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(SizingBenchmark.class.getName())
                    .param("work", work)
                    .timeUnit(TimeUnit.SECONDS)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static double field(String json, String name) {
    Matcher match = Pattern.compile("\"" + name + "\": ([^,}]+)").matcher(json);
    return match.find() ? Double.parseDouble(match.group(1)) : Double.NaN;
  }

  /** The sides take turns, and each one's fastest turn counts: a busy machine only slows them. */
  private static void againstBaseline(String name) throws RunnerException {
    String script = "";
    double baseline = Double.MAX_VALUE;
    double full = Double.MAX_VALUE;
    double fast = Double.MAX_VALUE;
    for (int turn = 0; turn < TURNS; turn++) {
      script = Timing.output("python3", "bench/numpy_bed.py", name);
      baseline = Math.min(baseline, field(script, "seconds"));
      full = Math.min(full, seconds(name + " collocation"));
      fast = Math.min(fast, seconds(name + " rational"));
    }
    Problem problem = Cases.named(name);
    double converged = Reactor.solve(problem, Method.DEFAULT.withTolerance(1e-10)).volume();
    print(
        "%s%n  baseline     %8.3f ms, error %8.1e",
        name, 1e3 * baseline, field(script, "volume") / converged - 1);
    print(
        "  collocation  %8.3f ms, error %8.1e, %.1f times as fast as the baseline",
        1e3 * full, Reactor.solve(problem).volume() / converged - 1, baseline / full);
    print(
        "  rational     %8.3f ms, error %8.1e, %.1f times as fast as collocation",
        1e3 * fast,
        Reactor.solve(problem.withModel(PelletModel.RATIONAL)).volume() / converged - 1,
        full / fast);
  }

  private static void networks() throws RunnerException {
    for (String name : Cases.NETWORKS) {
      Problem problem = Cases.named(name);
      Solution converged = Reactor.solve(problem, Method.DEFAULT.withTolerance(1e-9));
      for (PelletModel model : List.of(PelletModel.COLLOCATION, PelletModel.RATIONAL)) {
        Solution own = Reactor.solve(problem.withModel(model));
        String key = problem.keyReactant().orElseThrow();
        double[][] process =
            Timing.inTurns(
                1,
                5,
                () ->
                    Timing.output(
                        "./thiele",
                        "run",
                        "cases/examples/" + name + ".yaml",
                        "--model",
                        model.label(),
                        "--out",
                        "bench/target/out"));
        print(
            "%-20s %-11s %7.3f ms, error in conversion %8.1e, whole process with --out %.2f s",
            name,
            model.label(),
            1e3 * seconds(name + " " + model.label()),
            own.conversion(key) / converged.conversion(key) - 1,
            Timing.median(process[0]));
      }
    }
  }

  private static void scaling() throws RunnerException {
    print(
        "60 species against 6 in the converter: %.2f times the time",
        seconds("species-60 collocation") / seconds("species-6 collocation"));
    for (int count : new int[] {2, 20, 50}) {
      print(
          "%d independent reactions: %.2f ms",
          count, 1e3 * seconds("reactions-" + count + " collocation"));
    }
  }

  private static void sweeps() throws IOException {
    Path folder = Files.createDirectories(Path.of("bench/target/sweep"));
    CaseFile file = Examples.open("second-order");
    Variation variation = Variation.parse("pellet.radius=0.3 cm..0.6 cm:" + SWEEP_POINTS, file);
    List<Problem> problems =
        IntStream.range(0, SWEEP_POINTS)
            .mapToObj(k -> file.problemWith(List.of(variation.input()), variation.values().get(k)))
            .toList();
    double[][] seconds =
        Timing.inTurns(
            6,
            15,
            () -> problems.forEach(Reactor::solve),
            () -> sweep(variation, folder, 1),
            () -> sweep(variation, folder, 2),
            () -> solveOnTwoThreads(problems));
    print(
        "a point of a sweep against the bare solve: %.2f times the time",
        Timing.medianRatio(seconds[1], seconds[0]));
    print(
        "a sweep on two threads against one: %.2f times as fast",
        Timing.medianRatio(seconds[1], seconds[2]));
    print(
        "bare solves on two threads against one: %.2f times as fast",
        Timing.medianRatio(seconds[0], seconds[3]));
  }

  /** With nothing shared, this shows how much the machine's second core is worth. */
  private static void solveOnTwoThreads(List<Problem> problems) {
    int half = problems.size() / 2;
    var other = CompletableFuture.runAsync(() -> problems.subList(0, half).forEach(Reactor::solve));
    problems.subList(half, problems.size()).forEach(Reactor::solve);
    other.join();
  }

  private static void sweep(Variation variation, Path folder, int threads) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    try {
      Files.deleteIfExists(folder.resolve("sweep.csv"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String[] command = {
      "sweep",
      "cases/examples/second-order.yaml",
      "--vary",
      variation.place().text(),
      "--threads",
      String.valueOf(threads),
      "--out",
      folder.toString()
    };
    if (Main.run(command, nowhere, nowhere) != 0) {
      throw new IllegalStateException("the sweep failed");
    }
  }

  /** Moves the converter's pellet back and forth over 60 K, so that its mesh changes too. */
  private static double allocation(PelletModel model) {
    SinglePellet pellet = Reactor.pelletAtFeed(Cases.named("catalytic-converter"));
    PelletSetup own = pellet.setup();
    PelletSolver solver =
        model.solver(new PelletSetup(own.kinetics(), own.pellet(), own.bedPorosity(), 3e-8, false));
    PelletMemory memory = solver.newMemory();
    Surroundings around = pellet.surroundings();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] rates = new double[2];
    int count = 10_000;
    long before = 0;
    for (int k = -count; k < count; k++) {
      before = k == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
      around.state[around.heat] = 580 + 30 * Math.sin(k / 20.0);
      solver.solve(around, memory, rates);
    }
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / count;
  }
}
