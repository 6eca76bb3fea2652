package org.thiele.cli;

import java.util.List;
import java.util.function.Supplier;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.engine.Reactor;
import org.thiele.output.view.Context;
import org.thiele.output.view.Curves;
import org.thiele.output.view.PelletView;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.SinglePellet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Solve one pellet at feed conditions, with all its steady states.",
    footer = "  thiele pellet case.yaml --out results")
final class PelletCommand extends CaseCommand {
  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Override
  int run(CaseFile file, Console console) {
    timeLimit.start(console);
    Case loaded = PelletStudies.atFeed(file.loadUnsized());
    PelletModel model = loaded.problem().beds().get(0).model();
    SinglePellet pellet = Reactor.pelletAtFeed(loaded.problem());
    Context context = Contexts.atFeed(loaded, console);
    double modulus = pellet.modulus();
    Supplier<List<Curves>> curves =
        () ->
            Double.isNaN(modulus) || model == PelletModel.IDEAL
                ? List.of()
                : CurveTracer.around(pellet, model, modulus);
    return solve(
        "At the feed",
        () -> pellet.solve(model),
        states -> new PelletView(states, pellet.kinetics(), context, curves, modulus),
        context,
        console);
  }
}
