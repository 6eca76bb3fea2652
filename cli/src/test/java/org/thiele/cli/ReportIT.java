package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thiele.cli.Invocation.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiele.cases.Examples;

/** Opens every kind of report in a real browser. */
class ReportIT extends InBrowser {
  private static final String COLOURED_PIXELS =
      """
      figures.map(({chart}) => {
        const pixels = chart.ctx.getImageData(0, 0, chart.ctx.canvas.width, chart.ctx.canvas.height).data;
        return pixels.filter((red, k) => k % 4 === 0 && pixels[k + 3] > 200 && Math.abs(red - pixels[k + 2]) > 60).length;
      })""";

  @TempDir Path out;

  private Path report(String... args) {
    assertThat(
            Invocation.of(
                    Stream.concat(Stream.of(args), Stream.of("--out", out.toString()))
                        .toArray(String[]::new))
                .status())
        .isIn(0, 3);
    return out.resolve("report.html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run @catalytic-converter",
        "run @styrene-three-beds",
        "run @catalytic-converter --set feed.velocity=5m/s",
        "run @ammonia-autothermal --state 3",
        "run @o-xylene-radial",
        "compare @hot-pellet",
        "pellet @weisz-hicks",
        "pellet @converter-pellet",
        "diagnose @hot-pellet",
        "eta --shape slab --rate C/(1+20*C)^2 --modulus 0.72",
        "eta --shape sphere --rate C^0 --modulus 0.1..100",
        "sweep @catalytic-converter --vary feed.velocity=0.4..3m/s:8",
        "sweep @second-order --vary pellet.radius=1..9mm:6:log --vary bed.density=0.4..0.8g/cm3:5",
        "optimize @pellet-size --vary pellet.diameter=1..8mm --minimize bed.catalyst-mass --subject-to pressure-drop<=0.3bar",
        "solve @first-order --set bed.volume=1m3 --vary pellet.radius=1..5mm",
        "fit @disguised-kinetics @disguised-kinetics.csv --estimate kinetics.define.A"
      })
  void drawsItsPlotsOfflineAndFitsAPhone(String command) throws Exception {
    Path page =
        report(
            Pattern.compile(" ")
                .splitAsStream(command)
                .map(word -> word.startsWith("@") ? example(word.substring(1)) : word)
                .toArray(String[]::new));
    assertThat(Files.size(page)).isLessThan(500_000);
    browser.open(page, 380);
    assertThat(browser.evaluate(COLOURED_PIXELS))
        .isNotEmpty()
        .allMatch(count -> count.asInt() > 20);
    assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(380);
    assertThat(browser.errors).isEmpty();
    assertThat(browser.requests)
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(page.toUri().toString());
  }

  @Test
  void aPoleIsCutOffALinearAxisAndTheTitleSaysSo() throws Exception {
    browser.open(report("run", example("reformer-tube")), 1200);
    String eta = "figures.find((one) => one.plot.title === 'Effectiveness')";
    assertThat(browser.evaluate(eta + ".chart.scales.y.max").asDouble()).isBetween(0.033, 0.1);
    assertThat(browser.evaluate(eta + ".chart.scales.y.min").asDouble()).isBetween(-0.2, 0.0);
    assertThat(browser.evaluate(eta + ".title.textContent").asText()).endsWith("cut off");
    browser.evaluate(eta + ".node.querySelector('button').click()");
    assertThat(browser.evaluate(eta + ".title.textContent").asText()).isEqualTo("Effectiveness");
  }

  @Test
  void ticksAreRoundAndTheirLabelsDoNotTouch() throws Exception {
    browser.open(report("run", example("first-order")), 380);
    assertThat(browser.evaluate("Axes.linearTicks(357, 400.5, 7).join()").asText())
        .isEqualTo("360,370,380,390,400");
    String crowded =
        "Axes.axis('', false, false).values({ valToPos: (x) => x / 1000 }, [100000, 125000, 150000]).join()";
    assertThat(browser.evaluate(crowded).asText()).isEqualTo("100000,,150000");
  }

  @Test
  void theSliderAndTheLogSwitchChangeThePelletPlot() throws Exception {
    browser.open(report("run", example("catalytic-converter")), 1200);
    String picture = "figures.at(-1).chart.ctx.canvas.toDataURL()";
    String inlet = browser.evaluate(picture).asText();
    browser.evaluate(
        "Object.assign(document.getElementById('position'), {value: 10}).dispatchEvent(new Event('input'))");
    String middle = browser.evaluate(picture).asText();
    browser.evaluate("figures.at(-1).node.querySelector('button').click()");
    assertThat(List.of(inlet, middle, browser.evaluate(picture).asText())).doesNotHaveDuplicates();
    assertThat(browser.errors).isEmpty();
  }

  @Test
  void aSecondSliderMovesThePelletAcrossARadialBed() throws Exception {
    Path page = report("run", example("reformer-radial"));
    assertThat(Files.size(page)).isLessThan(500_000);
    browser.open(page, 1200);
    String slide =
        "Object.assign(document.getElementById('%s'), {value: 4}).dispatchEvent(new Event('input'))";
    String picture = "figures.at(-1).chart.ctx.canvas.toDataURL()";
    browser.evaluate(slide.formatted("position"));
    String axis = browser.evaluate(picture).asText();
    browser.evaluate(slide.formatted("radius"));
    assertThat(browser.evaluate(picture).asText()).isNotEqualTo(axis);
    assertThat(browser.evaluate("figures[0].plot.marks[0].y").asDouble()).isEqualTo(51);
    assertThat(browser.errors).isEmpty();
  }

  private static void press(String key) throws Exception {
    for (String type : List.of("keyDown", "keyUp")) {
      browser.call("Input.dispatchKeyEvent", Map.of("type", type, "key", key));
    }
  }

  @Test
  void theTimeSliderMovesTheProfilesOnFixedAxesByKeyDragAndPlay() throws Exception {
    Path page =
        report(
            "transient",
            example("wrong-way"),
            "--time",
            "400 s",
            "--from",
            "feed.temperature=500 K",
            "--tolerance",
            "1e-4");
    browser.open(page, 380);
    assertThat(browser.evaluate(COLOURED_PIXELS)).allMatch(count -> count.asInt() > 20);
    assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(380);
    String chart = "figures.find(({plot}) => plot.title.startsWith('Temperature at')).chart";
    String outlet = chart + ".data[1].at(-1)";
    String axis = "[" + chart + ".scales.y.min, " + chart + ".scales.y.max]";
    String picture = chart + ".ctx.canvas.toDataURL()";
    String time = "Number(document.getElementById('time').value)";
    var firstAxis = browser.evaluate(axis);
    String first = browser.evaluate(picture).asText();

    browser.evaluate(
        "Object.assign(document.getElementById('time'), {value: 150}).dispatchEvent(new Event('input'))");
    assertThat(browser.evaluate(outlet).asDouble()).isBetween(613.0, 613.6);
    assertThat(browser.evaluate(picture).asText()).isNotEqualTo(first);
    assertThat(browser.evaluate("document.querySelector('output').textContent").asText())
        .isEqualTo("150 s");

    browser.evaluate("document.getElementById('time').focus()");
    press("ArrowRight");
    assertThat(browser.evaluate(time).asDouble()).isStrictlyBetween(150.0, 180.0);
    press("End");
    assertThat(browser.evaluate(outlet).asDouble()).isBetween(545.9, 546.2);
    assertThat(browser.evaluate(axis)).isEqualTo(firstAxis);

    browser.evaluate("document.getElementById('play').click()");
    browser.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done, 100)))");
    press(" ");
    double paused = browser.evaluate(time).asDouble();
    assertThat(paused).isStrictlyBetween(0.0, 400.0).isEqualTo(browser.evaluate(time).asDouble());
    assertThat(browser.errors).isEmpty();
    assertThat(browser.requests)
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(page.toUri().toString());
  }

  @Test
  void theCursorsAlongTheBedAreLinked() throws Exception {
    browser.open(report("run", example("catalytic-converter")), 1200);
    var box = browser.evaluate("figures[0].chart.over.getBoundingClientRect().toJSON()");
    browser.call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type",
            "mouseMoved",
            "x",
            box.get("left").asDouble() + 200,
            "y",
            box.get("top").asDouble() + 50));
    assertThat(browser.evaluate("figures[0].chart.cursor.idx").asInt())
        .isPositive()
        .isEqualTo(browser.evaluate("figures[3].chart.cursor.idx").asInt());
  }

  @Test
  void aUsersTextStaysTextInThePageAndInWhatItSaves() throws Exception {
    Path file =
        Files.writeString(
            out.resolve("case.yaml"),
            Examples.text("second-order")
                .replace("B: {}", "=1: {}")
                .replace("-> B", "-> =1")
                .replaceFirst("name: .*", "name: </script><b>{{data}}<!--"));
    browser.open(report("run", file.toString()), 1200);
    assertThat(
            browser.evaluate("document.querySelector('h1').textContent + document.title").asText())
        .isEqualTo("</script><b>{{data}}<!--".repeat(2));
    assertThat(browser.evaluate("document.querySelectorAll('b').length").asInt(-1)).isZero();

    Path saved = Files.createDirectory(out.resolve("saved"));
    browser.call(
        "Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", saved.toString()));
    browser.evaluate(
        "[...figures[1].node.querySelectorAll('button')].slice(1).forEach((button) => button.click())");
    Path image = saved.resolve("composition-of-the-reacting-species.png");
    Path data = saved.resolve("composition-of-the-reacting-species.csv");
    for (int k = 0; k < 200 && !(Files.exists(image) && Files.exists(data)); k++) {
      Thread.sleep(100);
    }
    assertThat(image).isNotEmptyFile();
    assertThat(data).content().contains("\n\"'=1\",0,0\n");
    assertThat(browser.errors).isEmpty();
  }
}
