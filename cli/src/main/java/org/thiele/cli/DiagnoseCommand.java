package org.thiele.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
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

  @Override
  int run(Console console) {
    if ((path == null) == (measurement.rate == null)) {
      throw new InvalidProblemException(
          "give either a case or --measured-rate. See 'thiele diagnose --help'.");
    }
    if (path == null) {
      MeasuredRate measured = measurement.read();
      Context context = Contexts.withoutCase("A measured rate of " + measurement.rate, console);
      return show(new DiagnosisView(measured.explain(), measured, context), context, console);
    }
    Case loaded = options.open(path).withModel(PelletModel.COLLOCATION).loadUnsized();
    Context context = Contexts.of(loaded, console);
    return show(
        new DiagnosisView(Reactor.pelletAtFeed(loaded.problem()), null, context), context, console);
  }

  @Override
  List<Path> inputs() {
    return path == null ? List.of() : List.of(path);
  }
}
