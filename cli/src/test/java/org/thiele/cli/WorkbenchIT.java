package org.thiele.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiele.cases.Examples;

/** Uses the workbench in Chromium, with its keyboard and its mouse. */
class WorkbenchIT extends InBrowser {
  private static final int ALT = 1;
  private static final int CONTROL = 2;
  private static final String FIGURES = "workbench.results.report.figures";
  private static final String HOT_SPOT =
      FIGURES + ".find(({plot}) => plot.title === 'Temperature').plot.marks[0].y";
  private static final String STALE = "byId('report').matches('.stale')";

  @TempDir Path folder;
  private Served served;

  @AfterEach
  void stopServing() {
    if (served != null) {
      served.close();
    }
  }

  private void open(Path caseOrFolder, int width) throws Exception {
    served = Served.on(caseOrFolder);
    browser.open(served.address(), width);
  }

  private static void click(String selector) throws Exception {
    String node = "document.querySelector(`" + selector + "`)";
    browser.await(node + " && !void " + node + ".click()");
  }

  private static void press(String key, String code, int number, int modifiers) throws Exception {
    for (String type : new String[] {"rawKeyDown", "keyUp"}) {
      browser.call(
          "Input.dispatchKeyEvent",
          Map.of(
              "type",
              type,
              "key",
              key,
              "code",
              code,
              "windowsVirtualKeyCode",
              number,
              "modifiers",
              modifiers));
    }
  }

  private static void typeAfter(String place, String text) throws Exception {
    browser.evaluate(
        "(({view, text}, place) => (view.focus(), view.setCursor(view.posFromIndex(text.indexOf(place) + place.length))))(workbench.editor, `"
            + place
            + "`)");
    if (!text.isEmpty()) {
      browser.call("Input.insertText", Map.of("text", text));
    }
  }

  private static void dragSlider(double from, double to) throws Exception {
    JsonNode box =
        browser.evaluate(
            "document.querySelector('#sliders [type=range]').getBoundingClientRect().toJSON()");
    for (String type : new String[] {"mousePressed", "mouseMoved", "mouseReleased"}) {
      double x =
          box.get("x").asDouble()
              + (type.equals("mousePressed") ? from : to) * box.get("width").asDouble();
      browser.call(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              type,
              "x",
              x,
              "y",
              box.get("y").asDouble() + box.get("height").asDouble() / 2,
              "button",
              "left",
              "buttons",
              1,
              "clickCount",
              1));
    }
  }

  private static String textOf(String selector) throws Exception {
    return browser.evaluate("document.querySelector(`" + selector + "`).textContent").asText();
  }

  private static void awaitCommand(String part) throws Exception {
    browser.await("byId('command-line').textContent.includes(`" + part + "`) && !" + STALE);
  }

  @Test
  void anExampleIsEditedDraggedPinnedSavedAndDownloaded(@TempDir Path downloads) throws Exception {
    open(folder, 1300);
    click("a[href='#example=o-xylene']");
    awaitCommand("thiele new ");
    double hotSpot = browser.evaluate(HOT_SPOT).asDouble();

    typeAfter("length: 3 m", "ol");
    browser.await(STALE);
    assertThat(textOf(".CodeMirror-code > :has(.faulty-line)"))
        .contains("length: 3 mol", textOf("#faults strong"));
    assertThat(browser.evaluate(HOT_SPOT).asDouble()).isEqualTo(hotSpot);
    press("Backspace", "Backspace", 8, 0);
    press("Backspace", "Backspace", 8, 0);
    browser.await("!document.querySelector('.faulty-line, .stale')");

    click("#pin");
    typeAfter("wall: {temperature: 62", "");
    press("s", "KeyS", 83, ALT);
    dragSlider(0.5, 0.56);
    String wall = textOf("#sliders output");
    awaitCommand("--set 'bed.wall.temperature=" + wall + "'");
    assertThat(browser.evaluate(HOT_SPOT).asDouble()).isGreaterThan(hotSpot + 10);
    assertThat(
            browser
                .evaluate(
                    FIGURES
                        + ".flatMap(({plot}) => plot.series).find(({label}) => label === 'gas, pinned').y.reduce((a, b) => Math.max(a, b))")
                .asDouble())
        .isBetween(hotSpot - 0.1, hotSpot + 0.1);

    browser.reload();
    awaitCommand(wall);
    assertThat(textOf("#sliders output")).isEqualTo(wall);
    press("s", "KeyS", 83, CONTROL);
    click("#save-dialog[open] #save-confirm");
    browser.await(
        "byId('saved').textContent === 'Saved' && !byId('command-line').textContent.includes('--set')");
    assertThat(folder.resolve("o-xylene.yaml"))
        .hasContent(
            Examples.text("o-xylene").replace("{temperature: 625 K", "{temperature: " + wall));

    browser.call(
        "Page.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    click("#download summary");
    click("a[download='profile.csv']");
    click("a[download='report.html']");
    for (int k = 0;
        k < 600
            && !(Files.exists(downloads.resolve("report.html"))
                && Files.exists(downloads.resolve("profile.csv")));
        k++) {
      Thread.sleep(50);
    }
    assertThat(downloads.resolve("profile.csv")).content().contains("temperature [K]");
    assertThat(downloads.resolve("report.html")).content().contains(wall);
    assertThat(browser.errors).isEmpty();
    assertThat(browser.requests)
        .allMatch(
            url -> url.matches("(data:|blob:|http://" + served.address().getAuthority() + "/).*"));
  }

  @Test
  void aNarrowPageCompletesKeysKeepsTextAsTextAndSparesAChangedFile() throws Exception {
    String markup = "</script><img src=x onerror=alert(1)>";
    Path file =
        Files.writeString(
            folder.resolve("<b>.yaml"),
            Examples.text("first-order").replaceFirst("(?m)^name: .*", "name: " + markup));
    open(file, 400);
    awaitCommand("<b>.yaml'");
    assertThat(textOf("#report h1")).isEqualTo(markup);
    assertThat(browser.evaluate("document.querySelectorAll('img, b').length").asInt()).isZero();
    assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(400);

    typeAfter("format: 1", "\ntol");
    browser.await("workbench.editor.text.includes('\\ntol')");
    press(" ", "Space", 32, CONTROL);
    browser.await("workbench.editor.isCompleting");
    assertThat(textOf(".CodeMirror-hint")).contains("tolerance", "relative accuracy");
    press("Enter", "Enter", 13, 0);
    browser.call("Input.insertText", Map.of("text", "1e-5"));
    browser.await(
        "!byId('repeat-note').hidden && workbench.editor.text.includes('tolerance: 1e-5')");

    Files.writeString(file, Examples.text("second-order"));
    browser.reload();
    browser.await("byId('notice').textContent.includes('your unsaved text')");
    click("#save");
    browser.await("byId('notice').textContent.includes('not written over')");
    assertThat(file).hasContent(Examples.text("second-order"));
    click("#revert");
    browser.await("document.querySelector('#report h1')?.textContent.startsWith('Second-order')");

    click("[name=model][value=rational]");
    awaitCommand("--model rational");
    click("[value=diagnose]");
    awaitCommand("thiele diagnose");
    click("[value=compare]");
    awaitCommand("thiele compare");
    assertThat(textOf("#report table")).contains("collocation", "asymptotic");
  }

  @Test
  void aSliderKeepsToItsNumberAndADragIsUndone() throws Exception {
    open(folder, 1300);
    click("a[href='#example=o-xylene']");
    awaitCommand("thiele new ");
    typeAfter("19.837 - 136", "");
    press("s", "KeyS", 83, ALT);
    typeAfter("      rate: ", "1.0 * ");
    dragSlider(0.5, 0.6);
    String value = textOf("#sliders output").strip();
    assertThat(Double.parseDouble(value)).isBetween(14000.0, 16000.0);
    awaitCommand("1.0 * exp(19.837 - " + value + "/T)");
    press("z", "KeyZ", 90, CONTROL);
    awaitCommand("1.0 * exp(19.837 - 13636/T)");

    browser.evaluate(
        "(({editor}) => editor.replace({from: 0, to: editor.text.length}, editor.text.replace('19.837 - 13636/T', '2')))(workbench)");
    assertThat(textOf("#sliders output")).isEqualTo("not in the text");
  }

  @Test
  void aFileThatChangesOnDiskIsFollowedUnlessTextWouldBeLost() throws Exception {
    String text = Examples.text("o-xylene");
    Path file = Files.writeString(folder.resolve("tube.yaml"), text);
    open(file, 1300);
    awaitCommand("tube.yaml");
    Files.writeString(file, text.replace("length: 3 m", "length: 2 m"));
    String focus = "!dispatchEvent(new Event('focus')) || ";
    browser.await(focus + "document.querySelector('.answer').textContent.includes('2 m long')");
    assertThat(textOf("#saved")).isEqualTo("Saved");

    typeAfter("length: 2", ".5");
    Files.writeString(file, text);
    browser.await(focus + "byId('notice').textContent.includes('has changed on disk')");
    browser.await("!byId('repeat-note').hidden && workbench.editor.text.includes('2.5 m')");
    Files.delete(file);
    browser.await(focus + "byId('notice').textContent.includes('no longer on disk')");
  }

  @Test
  void twoTabsKeepTheirOwnUnsavedText() throws Exception {
    open(Files.writeString(folder.resolve("tube.yaml"), Examples.text("o-xylene")), 1300);
    awaitCommand("tube.yaml");
    typeAfter("length: 3", ".5");
    awaitCommand("3.5 m");
    String lasting = "Object.values(localStorage).join()";
    assertThat(browser.evaluate(lasting).asText()).contains("length: 3.5 m");

    // Another tab reverts, and so clears the copy that all tabs share.
    browser.evaluate("localStorage.clear()");
    browser.reload();
    awaitCommand("3.5 m");

    // It then has text of its own there.
    browser.evaluate(
        "Object.entries(localStorage).forEach(([key, draft]) => localStorage.setItem(key, draft.replace('3.5 m', '4 m')))");
    typeAfter("length: 3.5", "5");
    awaitCommand("3.55 m");
    assertThat(browser.evaluate(lasting).asText()).contains("length: 4 m");
    assertThat(browser.evaluate("Drafts.outliveTheTab()").asBoolean()).isFalse();
    click("#revert");
    browser.await("Drafts.outliveTheTab()");
  }

  @Test
  void theOptionsSuitTheCase() throws Exception {
    open(folder, 1300);
    click("a[href='#example=five-states']");
    click("[name=state][value='4']");
    awaitCommand("--state 4");
    click("[name=bed][value=plug-flow]");
    awaitCommand("bed.model=plug-flow");
    click("[value=compare]");
    awaitCommand("--beds");
    click("[value=transient]");
    browser.await("document.activeElement.name === 'time' && " + STALE);
    assertThat(textOf("#faults")).isEmpty();
  }

  @Test
  void aTransientOpensWithItsOptionsAndPlays() throws Exception {
    open(folder, 1300);
    click("a[href='#example=sintering']");
    awaitCommand("--time '4000 h'");
    click("#pin");
    click("#watch");
    browser.await("byId('time').value > 100");
    assertThat(
            browser
                .evaluate("workbench.results.report.player.profiles[0].plot.series.at(-1).label")
                .asText())
        .endsWith("pinned");
    assertThat(browser.errors).isEmpty();
  }
}
