package org.thiele.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.CaseFile;
import org.thiele.engine.problem.MissingDataException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.error.RateLawException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on a case file. */
abstract class CaseCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
  Path path = Path.of("");

  @Mixin CaseOptions options = new CaseOptions();

  /** Further files that the command reads. */
  final List<Path> tables = new ArrayList<>();

  private @Nullable CaseFile opened;

  abstract int run(CaseFile file, Console console);

  @Override
  final int run(Console console) {
    CaseFile file = options.open(path, console);
    opened = file;
    if (out != null) {
      folder();
    }
    try {
      return run(file, console);
    } catch (RateLawException | NotApplicableException | MissingDataException e) {
      throw file.placed(e);
    }
  }

  @Override
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(tables);
    inputs.add(path);
    inputs.addAll(opened == null ? Set.of() : opened.speciesFiles());
    return inputs;
  }
}
