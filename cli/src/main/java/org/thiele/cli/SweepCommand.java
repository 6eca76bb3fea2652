package org.thiele.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.study.RunTable;
import org.thiele.cases.study.TableLayout;
import org.thiele.cases.study.Variation;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Method;
import org.thiele.engine.study.Sweep;
import org.thiele.output.format.Json;
import org.thiele.output.sweep.JsonPoints;
import org.thiele.output.sweep.SweepFile;
import org.thiele.output.sweep.SweepRow;
import org.thiele.output.sweep.SweepTable;
import org.thiele.output.sweep.SweepView;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.pellet.shared.check.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Run a grid of cases on all cores. With --out it can be stopped, and resumes.",
    footer = {
      "  thiele sweep case.yaml --vary 'pellet.radius=1 mm..5 mm:9'",
      "  thiele sweep case.yaml --vary 'kinetics.define.k=0.1..100:30:log' \\",
      "    --vary 'feed.temperature=500, 550, 600 K' --out results",
      "  thiele sweep case.yaml --table runs.csv --out results",
      "  thiele sweep case.yaml --vary 'bed.length=2 m..4 m:5' --time '2 years' \\",
      "    --until 'conversion.A<=90 %%'"
    })
final class SweepCommand extends CaseCommand {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--vary",
      order = 1,
      paramLabel = "path=VALUES",
      description =
          "FROM..TO:COUNT, FROM..TO:COUNT:log, or a list A, B, C. The last --vary changes fastest.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--table",
      order = 2,
      paramLabel = "TABLE",
      description = "A point for each row of a CSV or .xlsx table, with case paths as headings.")
  @Nullable Path table;

  @Mixin TableOptions tableOptions = new TableOptions();
  @Mixin TransientOptions inTime = new TransientOptions();

  @Option(
      names = "--threads",
      order = 3,
      paramLabel = "N",
      description = "The default is all cores; the results are the same for any number.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      order = 4,
      paramLabel = "TIME",
      description = "A point that takes longer is marked as failed (default 60 s).")
  String timeLimit = "60 s";

  @Override
  int run(CaseFile file, Console console) {
    Require.that(
        threads >= 1 && threads <= MAX_THREADS, "--threads must be from 1 to " + MAX_THREADS + ".");
    Require.that(
        table != null || inTime.schedule != null || tableOptions.given().isEmpty(),
        "--column and --sheet describe a table. Give one with --table or --schedule.");
    tables.addAll(table == null ? List.of() : List.of(table));
    tables.addAll(inTime.tables());
    RunTable rows = table == null ? null : RunTable.read(table, file, tableOptions.layout());
    Grid grid = new Grid(rows, varied.stream().map(text -> Variation.parse(text, file)).toList());
    Case loaded = grid.load(file);
    TableLayout ofSchedule = table == null ? tableOptions.layout() : TableLayout.DEFAULT;
    StudyRuns runs = new StudyRuns(file, loaded, grid.inputs, inTime, ofSchedule);
    Context context = runs.context(rows == null ? List.of() : rows.warnings(), console);
    List<Axis> axes =
        IntStream.range(0, grid.inputs.size())
            .mapToObj(k -> Contexts.axis(grid.inputs.get(k), grid.point(0)[k]))
            .toList();
    SweepTable columns = new SweepTable(axes, loaded.problem(), context.units(), runs.request());
    SweepView view = new SweepView(columns, grid.shape, grid.logarithmic, context);
    Method method = loaded.method().withTimeLimit(TimeLimit.parse(timeLimit));
    LongFunction<SweepRow> point =
        index -> {
          Quantity[] values = grid.point(index);
          double[] set = new double[values.length];
          Arrays.setAll(set, k -> values[k].si());
          return columns.row(set, runs.run(values, method));
        };
    try (JsonGenerator stream = json ? Json.open(console.out(), true) : null) {
      JsonPoints points = stream == null ? null : new JsonPoints(stream, columns);
      Consumer<SweepRow> sink = points == null ? view::add : points.andThen(view::add);
      try (SweepFile csv =
          writesFiles()
              ? new SweepFile(folder(), fingerprint(file), columns, grid.count, sink)
              : null) {
        sweep(view.seen(), grid.count, point, sink, csv, console);
      }
      return show(view, totals -> requireNonNull(points).finish(totals), context, console);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  List<String> streamedFiles() {
    return List.of(SweepFile.ROWS, SweepFile.MARK);
  }

  private void sweep(
      long first,
      long count,
      LongFunction<SweepRow> point,
      Consumer<SweepRow> sink,
      @Nullable SweepFile csv,
      Console console) {
    if (first > 0) {
      console.say("Resuming: " + first + " of " + count + " points are already in sweep.csv.");
    }
    AtomicLong done = new AtomicLong(first);
    console.watch().progress.count(done::get, count);
    long reached =
        console
            .watch()
            .solve(
                () -> {
                  Sweep.run(
                      first,
                      count,
                      threads,
                      point,
                      row -> {
                        if (csv != null) {
                          csv.add(row);
                        }
                        sink.accept(row);
                        return done.incrementAndGet() > 0;
                      });
                  return done.get();
                },
                () -> keepOutput(csv, console));
    if (csv != null && reached == count) {
      csv.finish();
    } else if (csv != null) {
      csv.flush();
      console.say("The finished rows are in sweep.csv, and the same command resumes.");
    }
  }

  /** Saves the rows so far, or ends a sweep whose rows have nowhere to go. */
  private static void keepOutput(@Nullable SweepFile csv, Console console) {
    if (csv != null) {
      csv.flush();
    } else {
      Require.that(!console.out().checkError(), "the sweep was given up, as its output is lost.");
    }
  }

  /** Changes with anything that the rows depend on. */
  String fingerprint(CaseFile file) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(
          String.join("\n", Version.number(), file.text(), varied.toString(), timeLimit)
              .getBytes(StandardCharsets.UTF_8));
      for (String option :
          Stream.concat(tableOptions.given().stream(), inTime.given().stream()).toList()) {
        digest.update((option + "\n").getBytes(StandardCharsets.UTF_8));
      }
      for (Path input :
          Stream.concat(tables.stream(), file.speciesFiles().stream().sorted()).toList()) {
        digest.update(Files.readAllBytes(input));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
