package org.thiele.cases;

import java.nio.file.Path;
import org.thiele.engine.Reactor;
import org.thiele.engine.result.Solution;

/** A case's text with changes, each written as path=value. */
final class Variants {
  private Variants() {}

  static Case load(String text, String... changes) {
    CaseFile file = CaseFile.parse(text, "case.yaml", Path.of(""));
    for (String change : changes) {
      int equals = change.indexOf('=');
      file = file.with(change.substring(0, equals), change.substring(equals + 1));
    }
    return file.load();
  }

  static Solution run(String text, String... changes) {
    Case loaded = load(text, changes);
    return Reactor.solve(loaded.problem(), loaded.method());
  }
}
