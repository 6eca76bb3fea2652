package org.thiele.output.view;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.output.document.Document;
import org.thiele.output.document.Plot;
import org.thiele.output.document.Table;
import org.thiele.output.format.Csv;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.pellet.CurvePoint;
import org.thiele.pellet.SteadyStates;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;

/** The textbook pellet: its states at one modulus, its curve over a range, or both. */
public final class EtaView implements View {
  private static final int MAX_ROWS = 60;

  private final SteadyStates found;
  private final double modulus;
  private final @Nullable Curves curves;
  private final Context context;

  /** For a range of moduli there are no states, and the modulus is NaN. */
  public EtaView(SteadyStates found, double modulus, @Nullable Curves curves, Context context) {
    this.found = found;
    this.modulus = modulus;
    this.curves = curves;
    this.context = context;
  }

  @Override
  public Map<String, Object> json() {
    if (Double.isNaN(modulus)) {
      return Json.object(
          "curve",
          requireNonNull(curves).own().stream()
              .map(
                  point ->
                      Json.object(
                          "modulus", point.modulus(), "eta", point.eta(), "stable", point.stable()))
              .toList(),
          "warnings",
          found.warnings());
    }
    return Json.object(
        "modulus",
        modulus,
        "states",
        found.states().stream()
            .map(
                state ->
                    Json.object(
                        "eta",
                        state.reactions().get(0).eta(),
                        "stable",
                        state.stable(),
                        "eta-internal",
                        state.reactions().get(0).internalEta(),
                        "normalised-modulus",
                        state.reactions().get(0).normalisedModulus(),
                        "surface-concentration",
                        state.surface().concentrations().get(0),
                        "centre-concentration",
                        centre(state),
                        "dead-core",
                        state.deadCore()))
            .toList(),
        "warnings",
        found.warnings());
  }

  private static double centre(PelletState state) {
    return state.profile().isEmpty() ? Double.NaN : state.profile().get(0).concentrations().get(0);
  }

  @Override
  public Document document(boolean withPlots) {
    Document document = Double.isNaN(modulus) ? ofCurve(requireNonNull(curves).own()) : ofStates();
    document.warnings.addAll(found.warnings());
    if (withPlots && curves != null) {
      Plot curve = curves.plot("Thiele modulus h");
      Plot profiles =
          new Plot("Concentration inside the pellet", PelletPlots.POSITION, "C")
              .with("canLog", true);
      for (int k = 0; k < found.states().size(); k++) {
        PelletState state = found.states().get(k);
        String label =
            found.states().size() == 1 ? "h = " + Numbers.rounded(modulus) : "state " + (k + 1);
        curve.mark(label, modulus, state.reactions().get(0).eta());
        profiles.add(
            label + (state.stable() ? "" : " (unstable)"),
            state.profile().stream().mapToDouble(PelletPoint::position).toArray(),
            state.profile().stream().mapToDouble(point -> point.concentrations().get(0)).toArray(),
            state.stable() ? Plot.Style.LINE : Plot.Style.DASHED);
      }
      document.add(curve).add(profiles);
    }
    return context.end(document);
  }

  private Document ofStates() {
    List<PelletState> states = found.states();
    String values =
        states.stream()
            .map(state -> Numbers.rounded(state.reactions().get(0).eta(), 7))
            .collect(Collectors.joining(", "));
    Table table =
        new Table(
            "",
            "eta",
            "",
            "C at the surface",
            "C at the centre",
            "dead core",
            "normalised modulus");
    states.forEach(
        state ->
            table.add(
                Numbers.rounded(state.reactions().get(0).eta(), 7),
                state.stable() ? "stable" : "unstable",
                Numbers.rounded(state.surface().concentrations().get(0)),
                Numbers.rounded(centre(state), 4),
                state.deadCore() > 0 ? "x < " + Numbers.rounded(state.deadCore(), 4) : "",
                Numbers.rounded(state.reactions().get(0).normalisedModulus())));
    return context
        .begin(
            "At h = "
                + Numbers.rounded(modulus, 9)
                + (states.size() == 1
                    ? ", eta = "
                    : " there are " + states.size() + " steady states: eta = ")
                + values
                + ".",
            true)
        .add(table);
  }

  private Document ofCurve(List<CurvePoint> points) {
    List<String> folds =
        IntStream.range(1, points.size())
            .filter(k -> points.get(k).stable() != points.get(k - 1).stable())
            .mapToObj(k -> Numbers.rounded(points.get(k).modulus(), 5))
            .toList();
    int stride = 1 + (points.size() - 1) / MAX_ROWS;
    Table table =
        new Table(
            stride > 1 ? "One point in " + stride + "; --json and --out give all" : "",
            "h",
            "eta",
            "");
    IntStream.range(0, points.size())
        .filter(k -> k % stride == 0 || k == points.size() - 1)
        .mapToObj(points::get)
        .forEach(
            point ->
                table.add(
                    Numbers.rounded(point.modulus()),
                    Numbers.rounded(point.eta(), 7),
                    point.stable() ? "" : "unstable"));
    return context
        .begin(
            folds.isEmpty()
                ? "The curve has no fold in this range."
                : "The curve folds at h = " + String.join(" and ", folds) + ".",
            true)
        .add(table);
  }

  @Override
  public Map<String, String> files() {
    Map<String, String> files = new HashMap<>();
    if (curves != null) {
      files.put("curve.csv", curves.csv());
    }
    if (!found.states().isEmpty()) {
      Csv csv = new Csv(List.of("state", "x", "C"));
      for (int k = 0; k < found.states().size(); k++) {
        for (PelletPoint point : found.states().get(k).profile()) {
          csv.add(List.of(k, point.position(), point.concentrations().get(0)));
        }
      }
      files.put("pellet-profiles.csv", csv.toString());
    }
    return files;
  }
}
