package org.thiele.cli;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.PelletFormulas;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.Values;
import org.thiele.output.view.Context;
import org.thiele.output.view.Curves;
import org.thiele.output.view.EtaView;
import org.thiele.pellet.CurvePoint;
import org.thiele.pellet.DimensionlessPellet;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.SinglePellet;
import org.thiele.pellet.SteadyStates;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.internal.formula.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Solve the textbook pellet: its effectiveness factor at a modulus, or its curve.",
    footer = {
      "  thiele eta --shape sphere --rate 'C^2' --modulus 10",
      "  thiele eta --shape slab --rate 'C/(1+20*C)^2' --modulus 0.1..10 --out results"
    })
final class EtaCommand extends Subcommand {
  static final List<String> SHAPES = List.of("slab", "cylinder", "sphere");

  private static final int DEFAULT_POINTS = 50;
  private static final int MAX_POINTS = 10_000;
  private static final List<PelletModel> SHOWN_BESIDE =
      List.of(PelletModel.ASYMPTOTIC, PelletModel.RATIONAL, PelletModel.FIRST_ORDER);

  @Option(
      names = "--shape",
      order = 1,
      required = true,
      paramLabel = "S",
      description = "slab, cylinder or sphere.")
  String shape = "";

  @Option(
      names = "--rate",
      order = 2,
      required = true,
      paramLabel = "F",
      description = "A formula in C; it is scaled to 1 at C = 1.")
  String rate = "";

  @Option(
      names = "--modulus",
      order = 3,
      required = true,
      paramLabel = "H",
      description =
          "On the radius or half-thickness; FROM..TO or FROM..TO:COUNT gives the curve, in equal ratios.")
  String modulus = "";

  @Option(
      names = "--activity",
      order = 4,
      paramLabel = "F",
      description = "A formula in x, or a layer FROM..TO.")
  @Nullable String activity;

  @Option(names = "--diffusivity", order = 5, paramLabel = "F", description = "A formula in C.")
  @Nullable String diffusivity;

  @Option(
      names = "--biot",
      order = 6,
      paramLabel = "B",
      description = "km L/D of a film; H and C then refer to the fluid.")
  @Nullable String biot;

  @Option(
      names = "--model",
      order = 7,
      paramLabel = "M",
      converter = ModelNames.class,
      completionCandidates = ModelNames.class,
      description = "The pellet model: ${COMPLETION-CANDIDATES}.")
  PelletModel model = PelletModel.COLLOCATION;

  @Override
  int run(Console console) {
    DimensionlessPellet pellet = pellet();
    Values moduli =
        Values.parse(
            modulus,
            Place.argument("--modulus", modulus),
            (text, place) -> Arguments.positive(text, place, ""));
    Context context =
        Contexts.withoutCase(
            "The "
                + shape.toLowerCase(Locale.ROOT)
                + " with the rate "
                + rate
                + ", by "
                + model.label(),
            console);
    if (!moduli.isRange() && moduli.count() == 1) {
      double h = moduli.first().si();
      SteadyStates states = pellet.at(h).solve(model);
      return show(
          new EtaView(
              states,
              h,
              writesFiles() ? curves(pellet.at(1), model, around(h), true).get(0) : null,
              context),
          context,
          console);
    }
    if (moduli.count() > MAX_POINTS) {
      throw new InvalidProblemException(
          "a curve of " + moduli.count() + " points is past the limit of " + MAX_POINTS + ".");
    }
    double[] grid =
        moduli.isRange()
            ? geometric(
                moduli.first().si(),
                moduli.last().si(),
                moduli.count() == 0 ? DEFAULT_POINTS : (int) moduli.count())
            : IntStream.range(0, (int) moduli.count())
                .mapToDouble(k -> moduli.get(k).si())
                .toArray();
    List<String> warnings =
        model == PelletModel.COLLOCATION
            ? List.of()
            : Arrays.stream(grid)
                .mapToObj(h -> pellet.at(h).solve(model).warnings())
                .flatMap(List::stream)
                .distinct()
                .map(text -> "At some moduli: " + text)
                .toList();
    return show(
        new EtaView(
            new SteadyStates(List.of(), warnings),
            Double.NaN,
            curves(
                    pellet.at(1),
                    model,
                    Arrays.stream(grid).sorted().distinct().toArray(),
                    writesFiles())
                .get(0),
            context),
        context,
        console);
  }

  private DimensionlessPellet pellet() {
    DimensionlessPellet pellet =
        DimensionlessPellet.ofFunction(
            exponent(shape), PelletFormulas.ofConcentration(rate, Place.argument("--rate", rate)));
    pellet =
        activity == null
            ? pellet
            : pellet.withActivity(
                PelletFormulas.activity(activity, Place.argument("--activity", activity)));
    pellet =
        diffusivity == null
            ? pellet
            : pellet.withDiffusivity(
                PelletFormulas.ofConcentration(
                    diffusivity, Place.argument("--diffusivity", diffusivity)));
    return biot == null
        ? pellet
        : pellet.withBiot(Arguments.positive(biot, Place.argument("--biot", biot), "").si());
  }

  static int exponent(String shape) {
    int exponent = SHAPES.indexOf(shape.toLowerCase(Locale.ROOT));
    if (exponent < 0) {
      throw new InputException(
          Place.argument("--shape", shape),
          "there is no shape '" + shape + "'",
          Spelling.suggest(shape, SHAPES) + "Choose from slab, cylinder, sphere.");
    }
    return exponent;
  }

  private static double[] geometric(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(
            k ->
                k == 0 ? from : k == count - 1 ? to : from * Math.pow(to / from, k / (count - 1.0)))
        .toArray();
  }

  /** Moduli that show the whole curve and this point on it. */
  static double[] around(double modulus) {
    return geometric(Math.min(0.1, modulus / 10), Math.max(30, modulus * 5), 70);
  }

  /** Each reaction's curve, with those of the approximations that apply if they are wanted. */
  static List<Curves> curves(
      SinglePellet pellet, PelletModel model, double[] moduli, boolean withOthers) {
    List<Curves> curves =
        pellet.curves(model, moduli).stream()
            .map(own -> new Curves(model, own, new EnumMap<>(PelletModel.class)))
            .toList();
    for (PelletModel other : withOthers ? SHOWN_BESIDE : List.<PelletModel>of()) {
      try {
        List<List<CurvePoint>> beside = other == model ? List.of() : pellet.curves(other, moduli);
        IntStream.range(0, beside.size())
            .forEach(i -> curves.get(i).others().put(other, beside.get(i)));
      } catch (NotApplicableException | ConvergenceException outOfRange) {
        // An approximation that does not apply has no curve to show.
      }
    }
    return curves;
  }
}
