package org.thiele.cli;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.thiele.cases.Examples;

/** What bench/run serve runs. It is no test: it asserts nothing, and CI leaves it alone. */
final class WorkbenchBenchmark {
  private static final String CASE = "catalytic-converter";
  private static final int WARM_UP = 200;
  private static final int MOVES = 100;
  private static final int REQUESTS = 10_000;

  /** From the slider's event until the frame with the new plots has been painted. */
  private static final String TIME_MOVES =
      """
      (async () => {
        const [slider, times] = [document.querySelector("#sliders [type=range]"), []];
        for (let k = 0; k < %d; k++) {
          const start = performance.now();
          slider.value = 545 + ((Number(slider.value) - 545 + 0.7) %% 20);
          slider.dispatchEvent(new Event("input"));
          await new Promise((done) => byId("report").addEventListener("drawn", done, { once: true }));
          await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          times.push(performance.now() - start);
        }
        return times;
      })()""";

  private WorkbenchBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory(Invocation.ROOT.resolve("cli/target"), "workbench");
    try (Served served = Served.by(Invocation.ROOT.resolve("thiele"), folder, ".")) {
      timeSlider(served, folder.resolve(".chromium"));
      weigh(served, folder);
    }
  }

  private static void timeSlider(Served served, Path profile) throws Exception {
    Browser browser = new Browser(Browser.find().orElseThrow(), profile);
    try {
      browser.connect(profile);
      browser.open(URI.create(served.address() + "#example=" + CASE), 1440);
      browser.await("document.querySelector('canvas')");
      browser.evaluate("(byId('numbers').value = 'feed.temperature', byId('add-slider').click())");
      browser.evaluate(TIME_MOVES.formatted(WARM_UP));
      timeMoves(browser, "slider to redrawn plots");
      browser.evaluate("byId('pin').click()");
      timeMoves(browser, "the same with a pinned run");
    } finally {
      browser.quit();
    }
  }

  private static void timeMoves(Browser browser, String label) throws Exception {
    double[] times =
        StreamSupport.stream(browser.evaluate(TIME_MOVES.formatted(MOVES)).spliterator(), false)
            .mapToDouble(time -> time.asDouble())
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%s, %s: median %.0f ms, 9 of 10 within %.0f ms%n",
        CASE,
        label,
        times[MOVES / 2],
        times[MOVES * 9 / 10]);
  }

  /** Every request has a formula that no earlier one had. */
  private static void weigh(Served served, Path folder) throws Exception {
    String text = Examples.text(CASE);
    long start = System.nanoTime();
    for (int k = 0; k < REQUESTS; k++) {
      Served.Reply reply = served.run("a.yaml", text.replace("7.07e19", (70_700_000 + k) + "e12"));
      if (!reply.body().contains("\"good\":true")) {
        throw new IllegalStateException(reply.body());
      }
    }
    double milliseconds = (double) (System.nanoTime() - start) / 1e6 / REQUESTS;
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    Invocation.ofProgram(folder, jcmd, served.pid(), "GC.run").ok();
    String heap = Invocation.ofProgram(folder, jcmd, served.pid(), "GC.heap_info").ok().out();
    System.out.printf(
        Locale.ROOT,
        "after %,d requests of %.0f ms each: %.0f MB of heap in use, %.0f MB of classes%n",
        REQUESTS,
        milliseconds,
        megabytes("total \\d+K, used (\\d+)K", heap),
        megabytes("Metaspace +used (\\d+)K", heap));
    Path status = Path.of("/proc/" + served.pid() + "/status");
    if (Files.exists(status)) {
      System.out.printf(
          Locale.ROOT,
          "the whole process held %.0f MB at most%n",
          megabytes("VmHWM:\\s+(\\d+) kB", Files.readString(status)));
    }
  }

  private static double megabytes(String kilobytes, String text) {
    return Pattern.compile(kilobytes)
            .matcher(text)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .sum()
        / 1024;
  }
}
