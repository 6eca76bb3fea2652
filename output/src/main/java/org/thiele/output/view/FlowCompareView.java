package org.thiele.output.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.study.Deviation;
import org.thiele.engine.study.FlowComparison;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.pellet.error.ConvergenceException;

/** The bed models side by side, and whether plug flow will do. */
public final class FlowCompareView implements View {
  private static final int POINTS = 80;

  private final List<FlowComparison> models;
  private final Context context;
  private final FlowComparison plugFlow;

  /** Plug flow comes first. */
  public FlowCompareView(List<FlowComparison> models, Context context) {
    this.models = models;
    this.context = context;
    plugFlow = models.get(0);
  }

  /** How far plug flow is from another model. */
  private Optional<Deviation> errorBeside(FlowComparison other) {
    Solution plug = plugFlow.outcome().solution();
    Solution run = other.outcome().solution();
    return plug == null || run == null || other.model() == FlowModel.PLUG_FLOW
        ? Optional.empty()
        : Deviation.of(plug, run);
  }

  private boolean agreesWith(FlowComparison other) {
    return other.outcome().status() == plugFlow.outcome().status()
        && errorBeside(other).filter(off -> off.excesses().isEmpty()).isPresent();
  }

  @Override
  public Map<String, Object> json() {
    ComparisonJson json = new ComparisonJson();
    for (FlowComparison model : models) {
      Solution run = model.outcome().solution();
      if (run == null) {
        json.refuse(model.model().label(), model.outcome().reason());
        continue;
      }
      Map<String, Object> summary = Summary.json(run, context);
      if (model.model() != FlowModel.PLUG_FLOW) {
        Optional<Deviation> error = errorBeside(model);
        summary.put(
            "plug-flow-error",
            Json.object(
                "volume",
                error.map(Deviation::size).orElse(Double.NaN),
                "conversion",
                error.map(off -> off.conversion().error()).orElse(Double.NaN),
                "yield",
                error.map(off -> off.productYield().error()).orElse(Double.NaN),
                "hot-spot",
                error.map(Deviation::hotSpot).orElse(Double.NaN)));
        ComparisonJson.putAgreement(summary, agreesWith(model), error);
      }
      json.add(model.model().label(), summary, model.seconds());
    }
    return json.finish(context.name(), verdict());
  }

  private String verdict() {
    Solution plug = plugFlow.outcome().solution();
    if (plug == null || plugFlow.outcome().throughTheBed().isEmpty()) {
      return "In plug flow: "
          + (plug == null
              ? plugFlow.outcome().reason() + "."
              : Summary.answer(plug, context.units()));
    }
    List<String> against = new ArrayList<>();
    List<String> agreeing = new ArrayList<>();
    List<String> unknown =
        new ArrayList<>(List.of(FlowModel.DISPERSED.label(), FlowModel.RADIAL.label()));
    for (FlowComparison other : models.subList(1, models.size())) {
      Solution run = other.outcome().solution();
      String label = other.model().label();
      if (run == null || run.status() == Status.FAILED) {
        continue;
      }
      unknown.remove(label);
      if (agreesWith(other)) {
        agreeing.add(label);
      } else {
        against.add("Beside the " + label + " model, " + findings(other, plug, run) + ".");
      }
    }
    String gap =
        unknown.isEmpty()
            ? ""
            : " There is no result of the " + String.join(" or the ", unknown) + " model.";
    if (!against.isEmpty()) {
      return "Do not use plug flow here. " + String.join(" ", against) + gap;
    }
    if (agreeing.isEmpty()) {
      return "Plug flow cannot be judged." + gap;
    }
    return (unknown.isEmpty() ? "You may use plug flow here: it" : "Plug flow")
        + " agrees with the "
        + String.join(" and the ", agreeing)
        + " model."
        + gap;
  }

  private String findings(FlowComparison other, Solution plug, Solution run) {
    Optional<Deviation> error = errorBeside(other).filter(off -> !off.excesses().isEmpty());
    if (error.isEmpty()) {
      return "it ends as " + plug.status().label() + ", not as " + run.status().label();
    }
    return error.get().excesses().stream()
        .map(aspect -> Verdict.finding(aspect, error.get(), plug, run, context.units()))
        .collect(Collectors.joining("; "));
  }

  @Override
  public Document document(boolean withPlots) {
    Solution plug = plugFlow.outcome().solution();
    Document document = context.begin(verdict(), plugFlow.outcome().throughTheBed().isPresent());
    String key = plug == null ? "" : plug.problem().keyReactant().orElse("");
    Table table =
        new Table("", "model", "bed", "conversion of " + key, hottest(), "time", "plug flow");
    Refusals refusals = new Refusals();
    for (FlowComparison model : models) {
      Solution run = model.outcome().solution();
      if (run == null) {
        refusals.add(model.model().label(), model.outcome().reason());
      } else {
        table.add(row(model, run));
        addWarnings(model, run, document);
      }
    }
    document.add(refusals.appendTo(table));
    if (withPlots && plug != null) {
      addPlots(document, new Places(plug, context.units()), key);
    }
    return context.end(document);
  }

  private String hottest() {
    return HotSpots.nameIn(
        models.stream().flatMap(model -> Stream.ofNullable(model.outcome().solution())));
  }

  private String[] row(FlowComparison model, Solution run) {
    DisplayUnits units = context.units();
    return new String[] {
      model.model().label(),
      units.place(run.volume()).brief(run.volume()),
      run.problem().keyReactant().map(name -> Summary.conversion(run, name)).orElse(""),
      units.degrees(run.hotSpot().temperature()),
      Numbers.duration(model.seconds()),
      run.status() != Status.OK && !agreesWith(model)
          ? "this run: " + run.status().label()
          : errorBeside(model).map(off -> Verdict.brief(off, hottest())).orElse("")
    };
  }

  private void addWarnings(FlowComparison model, Solution run, Document document) {
    String with = "With " + model.model().label() + ": ";
    for (String warning : Summary.warnings(run, context.units())) {
      if (document.warnings.stream().noneMatch(known -> known.endsWith(warning))) {
        document.warnings.add(with + warning);
      }
    }
    if (run.status() == Status.FAILED) {
      document.warnings.add(with + Summary.answer(run, context.units()));
    }
    if (model.model() == FlowModel.RADIAL
        && run.problem().beds().stream().anyMatch(FlowCompareView::hasTwoWalls)) {
      document.warnings.add(
          "Plug flow uses wall.heat-transfer, and the radial model has its own data for the wall, so"
              + " they may differ by their data too. Without wall.heat-transfer all models share them.");
    }
  }

  private static boolean hasTwoWalls(Bed bed) {
    HeatExchange wall = bed.heatExchange();
    return wall.hasWall()
        && !wall.isLumped()
        && (wall.innerCoefficient().isPresent()
            || wall.innerCorrelation().isPresent()
            || bed.radialMixing().conductivity().isPresent()
            || bed.radialMixing().conductivityCorrelation().isPresent());
  }

  private void addPlots(Document document, Places places, String key) {
    String axis = places.heading();
    DisplayUnit degrees = context.units().temperature();
    Plot conversion = new Plot("Conversion of " + key, axis, "conversion [%]");
    Plot temperature = new Plot("Mean temperature", axis, degrees.heading("temperature"));
    for (int k = 0; k < models.size(); k++) {
      String label = models.get(k).model().label();
      List<AxialPoint> points = profile(models.get(k), document);
      if (!points.isEmpty()) {
        Places own = places.in(requireNonNull(models.get(k).outcome().solution()));
        double[] x = column(points, point -> own.convert(point.volume()));
        Plot.Style style = k == 0 ? Plot.Style.LINE : Plot.Style.DASHED;
        conversion.add(
            label,
            x,
            column(points, point -> 100 * point.conversions().getOrDefault(key, Double.NaN)),
            style,
            k);
        temperature.add(
            label,
            x,
            column(points, point -> degrees.convert(point.fluid().temperature())),
            style,
            k);
      }
    }
    document.add(conversion).add(temperature);
  }

  private static double[] column(List<AxialPoint> points, ToDoubleFunction<AxialPoint> value) {
    return points.stream().mapToDouble(value).toArray();
  }

  private static List<AxialPoint> profile(FlowComparison model, Document document) {
    try {
      return model.outcome().throughTheBed().map(run -> run.profile(POINTS, 0)).orElse(List.of());
    } catch (ConvergenceException e) {
      document.warnings.add(
          "The profile with " + model.model().label() + " is left out: " + e.getMessage() + ".");
      return List.of();
    }
  }
}
