package org.thiele.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.engine.Reactor;
import org.thiele.output.view.Context;
import org.thiele.output.view.DiagnosisView;
import org.thiele.pellet.MeasuredRate;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.InvalidProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Tell whether pores or film disguise the kinetics, from a case or from a measured rate.",
    footer = {
      "  thiele diagnose case.yaml",
      "  thiele diagnose --measured-rate '12 mol/(m^3*s)' --order 1 --activation-energy '90 kJ/mol' \\",
      "    --concentration '5 mol/m^3' --temperature '550 K' --shape sphere --radius '2 mm' \\",
      "    --diffusivity '1e-6 m^2/s' --mass-transfer '0.05 m/s'"
    })
final class DiagnoseCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "CASE",
      description = "The case file, diagnosed at its feed.")
  @Nullable Path path;

  @Mixin MeasurementOptions measurement = new MeasurementOptions();
  @Mixin CaseOptions options = new CaseOptions();
  @Mixin TimeLimit timeLimit = new TimeLimit();

  private final List<Path> read = new ArrayList<>();

  @Override
  int run(Console console) {
    timeLimit.start(console);
    if ((path == null) == (measurement.rate == null)) {
      throw new InvalidProblemException(
          "give either a case or --measured-rate. See 'thiele diagnose --help'.");
    }
    if (path == null) {
      MeasuredRate measured = measurement.read();
      Context context = Contexts.withoutCase("A measured rate of " + measurement.rate, console);
      return solve(
          "For the measured rate",
          () -> new DiagnosisView(measured.explain(), measured, context),
          view -> view,
          context,
          console);
    }
    CaseFile file = options.open(path).withModel(PelletModel.COLLOCATION);
    Case loaded = PelletStudies.atFeed(file.loadUnsized());
    read.add(path);
    read.addAll(file.speciesFiles());
    Context context = Contexts.atFeed(loaded, console);
    return solve(
        "At the feed",
        () -> new DiagnosisView(Reactor.pelletAtFeed(loaded.problem()), null, context),
        view -> view,
        context,
        console);
  }

  @Override
  List<Path> inputs() {
    return read;
  }
}
