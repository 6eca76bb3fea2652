package org.thiele.cases.internal.read;

import java.util.List;
import java.util.function.Function;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.units.Unit;
import org.thiele.engine.correlation.Correlations;
import org.thiele.engine.problem.Film;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.particle.Activity;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Shape;
import org.thiele.pellet.shared.catalyst.ActivityProfile;
import org.thiele.pellet.shared.formula.Formula;

/** Reads a pellet and its film. */
final class PelletReader {
  final PelletModel model;

  private final Block block;
  private final List<String> species;
  private final Memory memory;

  PelletReader(Block block, List<String> species, Memory memory) {
    this(block, species, memory, true);
  }

  /**
   * A packing in which nothing reacts needs no pellet model, whichever the case names, unless it
   * stores heat: then its film counts.
   */
  PelletReader(Block block, List<String> species, Memory memory, boolean reacts) {
    this.block = block;
    this.species = species;
    this.memory = memory;
    model =
        reacts || block.has("heat-capacity")
            ? PelletModel.named(block.text("model", "collocation")).orElseThrow()
            : PelletModel.IDEAL;
  }

  /** {@code formulas} reads a diffusivity's formula in the kinetics' names and units. */
  Pellet read(boolean sizeMatters, Function<Node.Scalar, Formula> formulas) {
    boolean described =
        block.has("shape")
            || block.has("radius")
            || block.has("diameter")
            || block.has("half-thickness");
    Pellet pellet =
        model.hasTransport() || sizeMatters || described
            ? Pellet.of(shape())
            : Pellet.ofUnknownShape();
    pellet = block.has("density") ? pellet.withDensity(block.value("density")) : pellet;
    pellet =
        block.has("conductivity") ? pellet.withConductivity(block.value("conductivity")) : pellet;
    pellet =
        block.has("heat-capacity") ? pellet.withHeatCapacity(block.value("heat-capacity")) : pellet;
    pellet = block.has("porosity") ? pellet.withPorosity(block.value("porosity")) : pellet;
    pellet = block.has("tortuosity") ? pellet.withTortuosity(block.value("tortuosity")) : pellet;
    pellet =
        block.has("pore-diameter") ? pellet.withPoreDiameter(block.value("pore-diameter")) : pellet;
    pellet =
        block.has("specific-area") ? pellet.withSpecificArea(block.value("specific-area")) : pellet;
    pellet = block.has("emissivity") ? pellet.withEmissivity(block.value("emissivity")) : pellet;
    if (block.value("tortuosity", 1) < 1) {
      throw block.fault(
          "tortuosity",
          "a tortuosity is at least 1",
          "The effective diffusivity is the molecular one times porosity over tortuosity; typical values are 2 to 6.");
    }
    if (block.is("structure", "non-porous")) {
      block.ignore(
          "the pellet is non-porous",
          "diffusivity",
          "porosity",
          "tortuosity",
          "pore-diameter",
          "activity");
      return pellet.nonPorous();
    }
    if (model == PelletModel.IDEAL) {
      block.ignore(
          "the ideal model has no transport resistance",
          "diffusivity",
          "tortuosity",
          "pore-diameter",
          "activity",
          "start");
    } else if (block.has("diffusivity")
        && !(block.isSection("diffusivity")
            && !block.section("diffusivity").has("default")
            && !block.section("diffusivity").has("formula"))) {
      block.ignore("every diffusivity is given", "tortuosity", "pore-diameter");
    }
    return withDiffusivities(
        block.has("activity") ? pellet.withActivity(activity(pellet.shape())) : pellet, formulas);
  }

  private Shape shape() {
    block.require("", "shape");
    String shape = block.text("shape", "");
    String size = block.oneOf("radius", "diameter", "half-thickness");
    if (size.isEmpty() || shape.equals("slab") != size.equals("half-thickness")) {
      throw block.fault(
          size,
          "a "
              + shape
              + " needs its "
              + (shape.equals("slab") ? "half-thickness" : "radius or diameter")
              + (size.isEmpty() ? "" : ", not a " + size),
          "Write it under "
              + block.path
              + ", as in '"
              + (shape.equals("slab") ? "half-thickness" : "radius")
              + ": 2 mm'.");
    }
    if (shape.equals("ring")) {
      block.require("", "inner-diameter", "height");
      if (block.value("inner-diameter") >= 2 * block.radius().orElseThrow()) {
        throw block.fault(
            "inner-diameter", "the ring's hole is as wide as the ring", "Check the two diameters.");
      }
      return Shape.ring(
          block.radius().orElseThrow(), block.value("inner-diameter") / 2, block.value("height"));
    }
    block.ignore("the pellet is not a ring", "inner-diameter");
    if (shape.equals("cylinder")) {
      return block.has("height")
          ? Shape.cylinder(block.radius().orElseThrow(), block.value("height"))
          : Shape.cylinder(block.radius().orElseThrow());
    }
    block.ignore("the pellet is not a cylinder or a ring", "height");
    return shape.equals("slab")
        ? Shape.slab(block.value(size))
        : Shape.sphere(block.radius().orElseThrow());
  }

  private Activity activity(Shape shape) {
    Activity activity =
        Reading.needed(
            block.reading.attempt(
                block.placeOf("activity"),
                () -> {
                  if (!block.isSection("activity")) {
                    Node.Scalar text = block.scalar("activity");
                    return memory.recall(
                        List.of("activity", text.text()),
                        Activity.class,
                        () -> ActivityFormula.parse(text));
                  }
                  Block layer = block.section("activity");
                  String kind = layer.oneOf("egg-shell", "egg-white", "egg-yolk");
                  double[] edges =
                      kind.equals("egg-white") ? layer.numbers(layer.node(kind)) : new double[0];
                  if (kind.isEmpty() || (kind.equals("egg-white") && edges.length != 2)) {
                    throw layer.fault(
                        kind,
                        "the active layer is not described",
                        "Write egg-shell: 0.8, egg-yolk: 0.5 or egg-white: [0.4, 0.7].");
                  }
                  return kind.equals("egg-white")
                      ? Activity.layer(edges[0], edges[1])
                      : kind.equals("egg-shell")
                          ? Activity.layer(layer.value(kind), 1)
                          : Activity.layer(0, layer.value(kind));
                }));
    if (block.reading.thorough) {
      Reading.needed(
          block.reading.attempt(
              block.placeOf("activity"), () -> ActivityProfile.of(activity, shape.exponent())));
    }
    return activity;
  }

  private Pellet withDiffusivities(Pellet bare, Function<Node.Scalar, Formula> formulas) {
    if (!block.has("diffusivity")) {
      return bare;
    }
    Block map = block.isSection("diffusivity") ? block.section("diffusivity") : null;
    if (map == null || map.has("formula") || map.has("unit")) {
      if (map != null && map.entries.size() > 2) {
        throw block.fault(
            "diffusivity",
            "a formula for all species stands beside values for some",
            "Put the formula under 'default'.");
      }
      return bare.withDiffusivity(diffusivity(block, "diffusivity", formulas));
    }
    map.requireSpecies(species, "default");
    Pellet pellet = bare;
    for (String name : map.entries.keySet()) {
      Formula value = diffusivity(map, name, formulas);
      pellet =
          name.equals("default")
              ? pellet.withDiffusivity(value)
              : pellet.withDiffusivity(name, value);
    }
    return pellet;
  }

  private Formula diffusivity(Block parent, String key, Function<Node.Scalar, Formula> formulas) {
    if (!parent.isSection(key)) {
      return Formula.constant(parent.value(key));
    }
    Block law = parent.section(key);
    law.require("", "formula", "unit");
    Formula written = formulas.apply(law.scalar("formula"));
    // The same object at every point of a study, so that it compiles once.
    return memory.recall(
        List.of(written, law.text("unit", "")),
        Formula.class,
        () -> written.times(Unit.parse(law.text("unit", "")).factor()));
  }

  Film film(Block film) {
    if (model == PelletModel.IDEAL) {
      film.ignore("the ideal model has no transport resistance", "mass-transfer", "heat-transfer");
    }
    Film result =
        !film.has("heat-transfer")
            ? Film.NONE
            : film.correlation("heat-transfer", Correlations.FILM)
                .map(Film.NONE::withHeatTransfer)
                .orElseGet(() -> Film.NONE.withHeatTransfer(film.value("heat-transfer")));
    if (!film.isSection("mass-transfer")) {
      return film.has("mass-transfer") ? withDefault(result, film, "mass-transfer") : result;
    }
    Block map = film.section("mass-transfer");
    map.requireSpecies(species, "default");
    for (String name : map.entries.keySet()) {
      result = name.equals("default") ? withDefault(result, map, name) : withOwn(result, map, name);
    }
    return result;
  }

  private static Film withDefault(Film film, Block parent, String key) {
    return parent
        .correlation(key, Correlations.FILM)
        .map(film::withMassTransfer)
        .orElseGet(() -> film.withMassTransfer(parent.value(key)));
  }

  private static Film withOwn(Film film, Block parent, String name) {
    return parent
        .correlation(name, Correlations.FILM)
        .map(one -> film.withMassTransfer(name, one))
        .orElseGet(() -> film.withMassTransfer(name, parent.value(name)));
  }
}
