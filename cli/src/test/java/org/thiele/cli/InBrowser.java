package org.thiele.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Tests that share one Chromium, and are skipped if there is none. */
abstract class InBrowser {
  static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    if (Browser.find().isEmpty()) {
      System.out.println(
          "Skipping the browser tests: there is no chromium on the PATH or in CHROMIUM.");
      return;
    }
    Path profile = Files.createTempDirectory(Invocation.ROOT.resolve("cli/target"), "chromium");
    browser = new Browser(Browser.find().orElseThrow(), profile);
    browser.connect(profile);
  }

  @BeforeEach
  void needsABrowser() {
    assumeTrue(browser != null, "no Chromium");
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }
}
