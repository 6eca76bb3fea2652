package org.thiele.output.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.Csv;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;
import org.thiele.pellet.CurvePoint;
import org.thiele.pellet.SteadyStates;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.ReactionState;

/** The steady states of one pellet of a case. */
public final class PelletView implements View {
  private final SteadyStates found;
  private final Kinetics kinetics;
  private final Context context;
  private final Supplier<List<Curves>> curves;
  private final double modulus;
  private final List<String> doubts = new ArrayList<>();
  private @Nullable List<Curves> traced;

  /**
   * The curves, one for each reaction, are traced only for files; the modulus is the pellet's own.
   */
  public PelletView(
      SteadyStates found,
      Kinetics kinetics,
      Context context,
      Supplier<List<Curves>> curves,
      double modulus) {
    this.found = found;
    this.kinetics = kinetics;
    this.context = context;
    this.curves = curves;
    this.modulus = modulus;
  }

  private List<Curves> curves() {
    if (traced == null) {
      try {
        traced = curves.get();
      } catch (ConvergenceException e) {
        doubts.add("The effectiveness curve is left out: " + e.getMessage() + ".");
        traced = List.of();
      }
    }
    return traced;
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "name",
        context.name(),
        "states",
        found.states().stream()
            .map(
                state -> {
                  Map<String, Object> concentrations = new LinkedHashMap<>();
                  kinetics
                      .species()
                      .forEach(
                          name ->
                              concentrations.put(
                                  name,
                                  state.surface().concentrations().get(concentrations.size())));
                  return Json.object(
                      "rates",
                      each(state, ReactionState::rate),
                      "eta",
                      each(state, ReactionState::eta),
                      "eta-internal",
                      each(state, ReactionState::internalEta),
                      "modulus",
                      each(state, ReactionState::modulus),
                      "normalised-modulus",
                      each(state, ReactionState::normalisedModulus),
                      "stable",
                      state.stable(),
                      "dead-core",
                      state.deadCore(),
                      "surface",
                      Json.object(
                          "temperature",
                          state.surface().temperature(),
                          "concentrations",
                          concentrations),
                      "centre-temperature",
                      centre(state),
                      "balance",
                      state.closure());
                })
            .toList(),
        "warnings",
        Stream.of(context.warnings(), found.warnings(), doubts).flatMap(List::stream).toList());
  }

  private static double centre(PelletState state) {
    return state.profile().isEmpty() ? Double.NaN : state.profile().get(0).temperature();
  }

  private static List<Double> each(PelletState state, Function<ReactionState, Double> value) {
    return state.reactions().stream().map(value).toList();
  }

  @Override
  public Document document(boolean withPlots) {
    List<PelletState> states = found.states();
    Document document =
        context.begin(
            "At the feed the pellet has "
                + (states.size() == 1 ? "one steady state." : states.size() + " steady states."),
            true);
    List<String> names = RunView.reactionNames(kinetics);

    Table rates =
        new Table(
            "", "state", "reaction", "mean rate", "eta", "internal eta", "modulus", "normalised");
    Table conditions = new Table("", "state", "", "surface", "centre", "dead core");
    for (int k = 0; k < states.size(); k++) {
      PelletState state = states.get(k);
      String number = states.size() > 1 ? String.valueOf(k + 1) : "";
      for (int i = 0; i < names.size(); i++) {
        ReactionState reaction = state.reactions().get(i);
        rates.add(
            i == 0 ? number : "",
            names.get(i),
            context.units().of("mol/(m^3*s)").brief(reaction.rate()),
            Rounded.of(reaction.eta()).number(),
            Rounded.of(reaction.internalEta()).number(),
            Rounded.of(reaction.modulus()).number(),
            Rounded.of(reaction.normalisedModulus()).number());
      }
      conditions.add(
          number,
          state.stable() ? "stable" : "unstable",
          context.units().degrees(state.surface().temperature()),
          state.profile().isEmpty() ? "" : context.units().degrees(centre(state)),
          state.deadCore() > 0 ? "x < " + Numbers.rounded(state.deadCore(), 4) : "");
    }
    document.add(rates).add(gloss()).add(conditions);
    if (withPlots) {
      addPlots(document, names);
    }
    document.warnings.addAll(found.warnings());
    document.warnings.addAll(doubts);
    return context.end(document);
  }

  private Table gloss() {
    Table table = new Table("");
    if (found.states().stream()
        .flatMap(state -> state.reactions().stream())
        .anyMatch(reaction -> Double.isFinite(reaction.modulus()))) {
      table
          .add("modulus", "Thiele's, on the radius or half-thickness, at the surface")
          .add(
              "normalised",
              "the modulus scaled so that, when it is large, internal eta is its inverse");
    }
    return table;
  }

  private void addPlots(Document document, List<String> names) {
    List<PelletState> states = found.states();
    for (int i = 0; i < Math.min(curves().size(), PelletPlots.MAX_SERIES); i++) {
      Plot plot =
          curves()
              .get(i)
              .plot("modulus at the feed, as all rates are scaled")
              .with("title", "Effectiveness of " + names.get(i));
      for (int k = 0; k < states.size(); k++) {
        plot.mark(
            states.size() > 1 ? "state " + (k + 1) : "this pellet",
            modulus,
            states.get(k).reactions().get(i).eta());
      }
      document.add(plot);
    }
    document.heading("Inside the pellet");
    for (int k = 0; k < states.size(); k++) {
      PelletState state = states.get(k);
      PelletPlots.of(
              states.size() > 1 ? ", state " + (k + 1) + (state.stable() ? "" : " (unstable)") : "",
              state,
              kinetics,
              context.units(),
              Math.abs(centre(state) - state.surface().temperature()) > 0,
              PelletPlots.MAX_POINTS)
          .forEach(document::add);
    }
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new HashMap<>();
    files.put(
        "pellet-profiles.csv",
        ProfileFiles.pellets(
            "state",
            IntStream.range(0, found.states().size()).boxed().toList(),
            found.states(),
            kinetics.species()));
    Csv csv = new Csv(List.of("reaction", "modulus", "eta", "stable"));
    for (int i = 0; i < curves().size(); i++) {
      for (CurvePoint point : curves().get(i).own()) {
        csv.add(List.of(i, point.modulus(), point.eta(), point.stable()));
      }
    }
    files.put("curve.csv", csv.toString());
    return files;
  }
}
