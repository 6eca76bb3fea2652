package org.thiele.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.message.InputException;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.Mixing;
import org.thiele.engine.study.PlugFlowCriteria;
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
        "Tell whether pores or film disguise the kinetics, from a case or from a measured rate, and whether plug flow will do.",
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
    CaseFile file = options.open(path, console).forEveryBedModel();
    read.add(path);
    Case resolved;
    try {
      resolved = PelletStudies.atFeed(file.withModel(PelletModel.COLLOCATION).loadUnsized());
    } catch (InputException noPellet) {
      return diagnoseBedsAlone(file, noPellet, console);
    }
    Case own = file.loadUnsized();
    read.addAll(file.speciesFiles());
    Context context = Contexts.atFeed(resolved, console);
    return solve(
        "At the feed",
        () ->
            new DiagnosisView(Reactor.pelletAtFeed(resolved.problem()), null, context)
                .addBeds(PlugFlowCriteria.of(own.problem(), own.method()), own.problem()),
        view -> view,
        context,
        console);
  }

  /** A case with effective rate laws has no pellet to solve, and may yet describe its mixing. */
  private int diagnoseBedsAlone(CaseFile file, InputException noPellet, Console console) {
    Case own;
    try {
      own = file.loadUnsized();
    } catch (InputException e) {
      throw noPellet;
    }
    if (own.problem().beds().stream().noneMatch(DiagnoseCommand::describesMixing)) {
      throw noPellet;
    }
    read.addAll(file.speciesFiles());
    String leftOut = "The pellets are not diagnosed: " + noPellet.faults().get(0).cause() + ".";
    Context context = Contexts.of(own, List.of(leftOut), console);
    return solve(
        "In plug flow",
        () -> PlugFlowCriteria.of(own.problem(), own.method()),
        beds -> new DiagnosisView(null, null, context).addBeds(beds, own.problem()),
        context,
        console);
  }

  private static boolean describesMixing(Bed bed) {
    return bed.flowModel() != FlowModel.PLUG_FLOW
        || bed.heatExchange().isLumped()
        || !bed.axialMixing().equals(Mixing.DEFAULT)
        || !bed.radialMixing().equals(Mixing.DEFAULT);
  }

  @Override
  List<Path> inputs() {
    return read;
  }
}
