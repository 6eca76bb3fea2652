package org.thiele.output.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.study.Deviation;
import org.thiele.engine.study.ModelComparison;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.Csv;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;

/** Every pellet model against collocation, and whether the fast one will do. */
public final class CompareView implements View {
  private static final int POINTS = 80;

  private final List<ModelComparison> models;
  private final Context context;
  private final Solution reference;

  public CompareView(List<ModelComparison> models, Context context) {
    this.models = models;
    this.context = context;
    reference = requireNonNull(models.get(0).solution());
  }

  @Override
  public Map<String, Object> json() {
    ComparisonJson json = new ComparisonJson();
    for (ModelComparison model : models) {
      Solution solution = model.solution();
      if (solution == null) {
        json.refuse(model.model().label(), model.objection());
        continue;
      }
      Map<String, Object> summary = Summary.json(solution, context);
      Optional<Deviation> deviation = Deviation.of(solution, reference);
      summary.put(
          "error",
          Json.object(
              "volume",
              model.volumeError(),
              "outlet-flows",
              model.flowError(),
              "largest-rate",
              model.worst().map(ModelComparison.RateError::error).orElse(Double.NaN),
              "largest-rate-at",
              model.worst().map(ModelComparison.RateError::volume).orElse(Double.NaN),
              "conversion",
              deviation.map(off -> off.conversion().error()).orElse(Double.NaN),
              "yield",
              deviation.map(off -> off.productYield().error()).orElse(Double.NaN),
              "hot-spot",
              deviation.map(Deviation::hotSpot).orElse(Double.NaN)));
      ComparisonJson.putAgreement(
          summary,
          solution.status() == reference.status()
              && deviation.filter(off -> off.excesses().isEmpty()).isPresent(),
          deviation);
      json.add(model.model().label(), summary, model.seconds());
    }
    return json.finish(context.name(), verdict());
  }

  private String verdict() {
    return Verdict.of(models, reference, context.units());
  }

  @Override
  public Document document(boolean withPlots) {
    DisplayUnits units = context.units();
    List<AxialPoint> along = referenceProfile();
    TellingErrors telling = new TellingErrors(reference, along);
    Optional<String> key = reference.problem().keyReactant();
    Document document = context.begin(verdict(), reference.status() == Status.OK);
    document.warnings.addAll(Summary.warnings(reference, units));
    Table table =
        new Table(
            "",
            "model",
            "bed",
            "size error",
            "conversion of " + key.orElse(""),
            "worst yield",
            hottest(),
            "temperature error",
            "largest rate error",
            "time",
            "remarks");
    Refusals refusals = new Refusals();
    for (ModelComparison model : models) {
      Solution run = model.solution();
      if (run == null) {
        refusals.add(model.model().label(), model.objection());
        continue;
      }
      table.add(row(model, run, telling));
      if (run.status() == Status.FAILED && model.model() != PelletModel.COLLOCATION) {
        document.warnings.add("With " + model.model().label() + ": " + Summary.answer(run, units));
      }
    }
    document.add(refusals.appendTo(table));
    telling.omission().ifPresent(text -> document.add(new Table("").add("rate errors", text)));
    if (withPlots) {
      addPlots(document, new Places(reference, units), key.orElse(""), telling, along);
    }
    return context.end(document);
  }

  private String hottest() {
    return HotSpots.nameIn(models.stream().flatMap(model -> Stream.ofNullable(model.solution())));
  }

  private String[] row(ModelComparison model, Solution run, TellingErrors telling) {
    DisplayUnits units = context.units();
    boolean own = model.model() == PelletModel.COLLOCATION;
    Optional<Deviation> deviation = Deviation.of(run, reference).filter(off -> !own);
    boolean thermal = !isIsothermal();
    return new String[] {
      model.model().label(),
      units.place(reference.volume()).brief(run.volume()),
      own || Double.isNaN(model.volumeError()) ? "" : Verdict.error(model.volumeError()),
      reference.problem().keyReactant().map(name -> Summary.conversion(run, name)).orElse(""),
      deviation
          .map(Deviation::productYield)
          .filter(worst -> Math.abs(worst.error()) >= Verdict.LEAST_SHOWN)
          .map(worst -> Verdict.error(worst.error()) + " in " + worst.species())
          .orElse(""),
      thermal ? units.degrees(run.hotSpot().temperature()) : "",
      deviation.filter(off -> thermal).map(off -> Verdict.degrees(off.hotSpot(), units)).orElse(""),
      own
          ? ""
          : telling
              .worst(model)
              .map(
                  worst ->
                      Numbers.error(worst.error())
                          + " at "
                          + new Places(reference, units).show(worst.volume(), 3))
              .orElse("-"),
      Numbers.duration(model.seconds()),
      Stream.of(
              run.status() != Status.OK ? run.status().label() : "",
              deviation
                  .filter(off -> run.status() == reference.status() || !off.excesses().isEmpty())
                  .map(off -> Verdict.brief(off, hottest()))
                  .orElse(""),
              run.work().fallbacks() > 0
                  ? run.work().fallbacks() + " fallbacks"
                  : run.warnings().size() > reference.warnings().size() ? "warns" : "")
          .filter(remark -> !remark.isEmpty())
          .collect(Collectors.joining("; "))
    };
  }

  private boolean isIsothermal() {
    return reference.problem().beds().stream()
        .allMatch(bed -> bed.heatExchange().kind() == HeatExchange.Kind.ISOTHERMAL);
  }

  private List<AxialPoint> referenceProfile() {
    try {
      // A comparison that was stopped has no rate errors, and no time for a profile.
      return models.get(0).rateErrors().isEmpty() ? List.of() : reference.profile(POINTS, 0);
    } catch (ConvergenceException e) {
      return List.of();
    }
  }

  /** One model that cannot be described must not cost the others their plots. */
  private List<AxialPoint> profile(ModelComparison model, Solution run, Document document) {
    try {
      return run.profile(POINTS, 0).stream()
          .filter(point -> point.volume() <= 1.5 * reference.volume())
          .toList();
    } catch (ConvergenceException e) {
      document.warnings.add(
          "The profile with " + model.model().label() + " is left out: " + e.getMessage() + ".");
      return List.of();
    }
  }

  private void addPlots(
      Document document,
      Places places,
      String key,
      TellingErrors telling,
      List<AxialPoint> ofReference) {
    String axis = places.heading();
    DisplayUnit degrees = context.units().temperature();
    Plot conversion = new Plot("Conversion of " + key, axis, "conversion [%]");
    Plot temperature = new Plot("Temperature", axis, degrees.heading("temperature"));
    Plot errors =
        new Plot("Rate error along the bed", axis, "size of the error [%]")
            .with("yLog", true)
            .with("canLog", true);
    Plot cost =
        new Plot(
                "Largest rate error against time", "time for one run [ms]", "size of the error [%]")
            .with("xLog", true)
            .with("yLog", true);
    for (ModelComparison model : models) {
      Solution run = model.solution();
      if (run == null
          || (run.status() == Status.FAILED && model.model() != PelletModel.COLLOCATION)) {
        continue;
      }
      String label = model.model().label();
      int colour = Curves.colourOf(model.model());
      Plot.Style style = colour == 0 ? Plot.Style.LINE : Plot.Style.DASHED;
      List<AxialPoint> points =
          model.model() == PelletModel.COLLOCATION && !ofReference.isEmpty()
              ? ofReference
              : profile(model, run, document);
      double[] x =
          points.stream().mapToDouble(point -> places.in(run).convert(point.volume())).toArray();
      conversion.add(
          label,
          x,
          points.stream()
              .mapToDouble(point -> 100 * point.conversions().getOrDefault(key, Double.NaN))
              .toArray(),
          style,
          colour);
      temperature.add(
          label,
          x,
          points.stream()
              .mapToDouble(point -> degrees.convert(point.fluid().temperature()))
              .toArray(),
          style,
          colour);
      if (colour > 0) {
        errors.add(
            label,
            model.rateErrors().stream()
                .mapToDouble(point -> places.convert(point.volume()))
                .toArray(),
            model.rateErrors().stream()
                .mapToDouble(
                    point -> telling.tells(point) ? 100 * Math.abs(point.error()) : Double.NaN)
                .toArray(),
            Plot.Style.LINE,
            colour);
        cost.add(
            label,
            new double[] {1000 * model.seconds()},
            new double[] {
              100 * telling.worst(model).map(worst -> Math.abs(worst.error())).orElse(Double.NaN)
            },
            Plot.Style.LABELLED,
            colour);
      } else {
        cost.mark("collocation", 1000 * model.seconds(), Double.NaN);
      }
    }
    (isIsothermal() ? document.add(conversion) : document.add(conversion).add(temperature))
        .add(errors)
        .add(cost);
  }

  @Override
  public Map<String, String> files() {
    List<ModelComparison> others =
        models.stream()
            .skip(1)
            .filter(model -> model.rateErrors().size() == models.get(0).rateErrors().size())
            .toList();
    Csv csv =
        new Csv(
            Stream.concat(
                    Stream.of("volume [m^3]"),
                    others.stream().map(model -> "rate-error." + model.model().label()))
                .toList());
    for (int k = 0; k < models.get(0).rateErrors().size(); k++) {
      int row = k;
      csv.add(
          Stream.concat(
                  Stream.of(models.get(0).rateErrors().get(k).volume()),
                  others.stream().map(model -> model.rateErrors().get(row).error()))
              .toList());
    }
    return Map.of("errors.csv", csv.toString());
  }
}
