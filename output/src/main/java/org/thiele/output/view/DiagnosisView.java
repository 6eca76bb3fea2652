package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.study.PlugFlowCriteria;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;
import org.thiele.pellet.MeasuredRate;
import org.thiele.pellet.SinglePellet;
import org.thiele.pellet.criteria.Criterion;
import org.thiele.pellet.criteria.Diagnosis;

/** The transport criteria of each reaction and each bed, with a verdict in plain words. */
public final class DiagnosisView implements View {
  private static final double WEISZ_PRATER_LIMIT = 0.3;
  private static final double MEARS_LIMIT = 0.15;

  private final List<String> names;
  private final List<Diagnosis> found;
  private final Context context;
  private final @Nullable MeasuredRate measured;
  private BedCriteria beds = new BedCriteria(List.of(), List.of());

  /** A case whose pellet cannot be solved may still have its beds diagnosed. */
  public DiagnosisView(
      @Nullable SinglePellet pellet, @Nullable MeasuredRate measured, Context context) {
    names = pellet == null ? List.of() : RunView.reactionNames(pellet.kinetics());
    found = pellet == null ? List.of() : pellet.diagnose();
    this.measured = measured;
    this.context = context;
  }

  /** These take a march, so they come after the pellet, which a time limit then cannot cost. */
  public DiagnosisView addBeds(List<PlugFlowCriteria.OfBed> criteria, Problem problem) {
    beds = new BedCriteria(criteria, problem.beds());
    return this;
  }

  @Override
  public Map<String, Object> json() {
    List<Object> reactions = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Diagnosis one = found.get(i);
      reactions.add(
          Json.object(
              "equation",
              names.get(i),
              "intraparticle",
              json(one.intraparticle()),
              "interphase",
              json(one.interphase()),
              "weisz-prater",
              one.weiszPrater(),
              "mears",
              one.mears(),
              "rate",
              one.state().rate(),
              "intrinsic-rate",
              one.state().rate() / one.state().eta(),
              "eta",
              one.state().eta(),
              "eta-internal",
              one.state().internalEta(),
              "modulus",
              one.state().modulus(),
              "mechanism",
              one.mechanism().label(),
              "resistance",
              Mechanisms.json(one.resistances()),
              "key-species",
              one.keySpecies(),
              "apparent-order",
              one.apparentOrder(),
              "apparent-activation-energy",
              one.apparentActivationEnergy(),
              "largest-free-size",
              one.largestFreeSize(),
              "verdict",
              verdict(one)));
    }
    Map<String, Object> json =
        Json.object("name", context.name(), "reactions", reactions, "warnings", context.warnings());
    json.put("beds", beds.json());
    if (measured != null) {
      json.put("observable-damkohler", measured.observableDamkohler());
      json.put("external-effectiveness", measured.externalEffectiveness());
    }
    return json;
  }

  private static Map<String, Object> json(Criterion criterion) {
    return Json.object(
        "value",
        criterion.value(),
        "negligible",
        criterion.negligible(),
        "effect",
        criterion.effect());
  }

  private static String verdict(Diagnosis one) {
    if (Double.isNaN(one.state().eta())) {
      return "It does not run in the feed, so its criteria have no value there.";
    }
    if (one.intraparticle().negligible() && one.interphase().negligible()) {
      return "Transport is negligible: the observed rate is the intrinsic one within "
          + Numbers.percent(Math.max(1e-4, Math.abs(one.state().eta() - 1)), 2)
          + ".";
    }
    String cause =
        one.interphase().negligible()
            ? "The pores disguise"
            : one.intraparticle().negligible() ? "The film disguises" : "Pores and film disguise";
    return cause
        + " the kinetics: the observed rate is "
        + Numbers.rounded(one.state().eta(), 3)
        + " times the intrinsic one.";
  }

  @Override
  public Document document(boolean withPlots) {
    List<String> verdicts = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      verdicts.add((names.size() > 1 ? names.get(i) + ": " : "") + verdict(found.get(i)));
    }
    verdicts.addAll(beds.verdict());
    Document document =
        context.begin(
            verdicts.isEmpty()
                ? "No criterion that has its data is past its limit."
                : String.join("\n", verdicts),
            true);
    for (int i = 0; i < names.size(); i++) {
      Diagnosis one = found.get(i);
      document.add(
          new Table(names.get(i), "criterion", "value", "limit", "solved effect", "verdict")
              .add(row("pores (Gonzo-Gottifredi)", one.intraparticle()))
              .add(row("film (Gonzo-Gottifredi)", one.interphase()))
              .add(
                  "pores (Weisz-Prater)",
                  Rounded.of(one.weiszPrater()).beside(WEISZ_PRATER_LIMIT).number(),
                  Numbers.rounded(WEISZ_PRATER_LIMIT),
                  "",
                  "")
              .add(
                  "film (Mears)",
                  Rounded.of(one.mears()).beside(MEARS_LIMIT).number(),
                  Numbers.rounded(MEARS_LIMIT),
                  "",
                  ""));
      String shares = Mechanisms.inWords(one.resistances());
      Table facts =
          new Table("")
              .add("what controls", Mechanisms.inWords(one.mechanism()))
              .add("shares of the resistance", shares.isEmpty() ? "-" : shares)
              .add(
                  "apparent order in " + one.keySpecies(),
                  Numbers.rounded(Math.rint(1e4 * one.apparentOrder()) / 1e4, 3))
              .add(
                  "apparent activation energy",
                  new DisplayUnit("kJ/mol", 1000, 0)
                      .show(Math.rint(one.apparentActivationEnergy()), 4))
              .add(
                  "largest radius free of pore resistance",
                  new DisplayUnit("mm", 1e-3, 0).show(one.largestFreeSize(), 3));
      if (measured != null) {
        facts
            .add(
                "intrinsic rate per pellet volume",
                context.units().of("mol/(m^3*s)").show(one.state().rate() / one.state().eta(), 4))
            .add("rate over the film's limit", Numbers.rounded(measured.observableDamkohler(), 4))
            .add("external effectiveness", Numbers.rounded(measured.externalEffectiveness(), 4));
      }
      document.add(facts).add(plot(names.get(i), one));
    }
    return context.end(document.add(beds.table()));
  }

  private static String[] row(String name, Criterion criterion) {
    return new String[] {
      name,
      Rounded.of(criterion.value()).beside(Criterion.LIMIT).number(),
      Numbers.rounded(Criterion.LIMIT),
      Numbers.error(criterion.effect(), Criterion.LIMIT),
      Double.isNaN(criterion.effect()) ? "" : criterion.negligible() ? "negligible" : "matters"
    };
  }

  private static Plot plot(String name, Diagnosis one) {
    double[] ratios = {
      one.mears() / MEARS_LIMIT,
      Math.abs(one.interphase().effect()) / Criterion.LIMIT,
      one.interphase().value() / Criterion.LIMIT,
      one.weiszPrater() / WEISZ_PRATER_LIMIT,
      Math.abs(one.intraparticle().effect()) / Criterion.LIMIT,
      one.intraparticle().value() / Criterion.LIMIT
    };
    // A logarithmic axis has no zero, so whatever is far under its limit stands at the left end.
    double[] x = Arrays.stream(ratios).map(ratio -> Math.max(1e-3, ratio)).toArray();
    return new Plot("Criteria of " + name, "value over its limit (0.001 or less at the left)", "")
        .with("xLog", true)
        .with(
            "rows",
            List.of(
                "film: Mears",
                "film: solved",
                "film: criterion",
                "pores: Weisz-Prater",
                "pores: solved",
                "pores: criterion"))
        .mark("limit", 1, Double.NaN)
        .add(
            "within the limit",
            x,
            IntStream.range(0, x.length).mapToDouble(k -> x[k] <= 1 ? k : Double.NaN).toArray(),
            Plot.Style.DOTS,
            0)
        .add(
            "over the limit",
            x,
            IntStream.range(0, x.length).mapToDouble(k -> x[k] > 1 ? k : Double.NaN).toArray(),
            Plot.Style.CROSSES,
            1);
  }
}
