package org.thiele.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.CaseFile;
import org.thiele.pellet.PelletModel;
import picocli.CommandLine.Option;

/** The options that change a case before it is read. */
final class CaseOptions {
  @Option(
      names = "--model",
      order = 50,
      paramLabel = "M",
      converter = ModelNames.class,
      completionCandidates = ModelNames.class,
      description = "The pellet model: ${COMPLETION-CANDIDATES}.")
  @Nullable PelletModel model;

  @Option(
      names = "--set",
      order = 51,
      paramLabel = "path=value",
      description = "Replace or add a value of the case; an empty value removes its key.")
  List<String> changes = new ArrayList<>();

  @Option(
      names = "--tolerance",
      order = 52,
      paramLabel = "TOL",
      description = "The relative accuracy of the results (default 1e-6).")
  @Nullable String tolerance;

  CaseFile open(Path path, Console console) {
    CaseFile file = console.readCase(path);
    for (String change : changes) {
      file = file.withSetting("--set", change);
    }
    file = tolerance == null ? file : file.with("tolerance", tolerance);
    return model == null ? file : file.withModel(model);
  }
}
