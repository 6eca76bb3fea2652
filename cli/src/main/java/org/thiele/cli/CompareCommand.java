package org.thiele.cli;

import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.engine.study.ModelComparison;
import org.thiele.output.view.CompareView;
import org.thiele.output.view.Context;
import org.thiele.pellet.PelletModel;
import picocli.CommandLine.Command;

@Command(
    description = "Run every pellet model against collocation: may I use the fast one?",
    footer = "  thiele compare case.yaml --out results")
final class CompareCommand extends CaseCommand {
  @Override
  int run(CaseFile file, Console console) {
    Case loaded = file.withModel(PelletModel.COLLOCATION).load();
    Context context = Contexts.of(loaded, console);
    return show(
        new CompareView(ModelComparison.of(loaded.problem(), loaded.method()), context),
        context,
        console);
  }
}
