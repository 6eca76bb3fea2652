package org.thiele.cases.internal.schema;

import static org.thiele.cases.internal.schema.Key.choice;
import static org.thiele.cases.internal.schema.Key.list;
import static org.thiele.cases.internal.schema.Key.map;
import static org.thiele.cases.internal.schema.Key.quantity;
import static org.thiele.cases.internal.schema.Key.section;
import static org.thiele.cases.internal.schema.Key.text;
import static org.thiele.cases.internal.schema.Key.unit;

import java.util.List;
import java.util.stream.Stream;
import org.thiele.engine.correlation.Correlation;
import org.thiele.engine.correlation.Correlations;
import org.thiele.engine.problem.FlowModel;
import org.thiele.pellet.PelletModel;

/**
 * Every key of case format 1. The validator, the paths of studies and the JSON Schema read this.
 */
public final class CaseKeys {
  public static final int FORMAT = 1;
  public static final Key ROOT = root();

  private CaseKeys() {}

  private static Key root() {
    Key kinetics = kinetics();
    Key pellet = pellet();
    Key film = film();
    return section(
        "",
        "A Thiele case",
        quantity("format", Measure.COUNT, "The version of the case format: 1"),
        text("name", "A title for reports"),
        text("source", "Where the data come from"),
        quantity(
            "tolerance",
            Measure.POSITIVE_NUMBER,
            "The relative accuracy of the results, from 1e-10 to 1e-2"),
        list(
            "species-files",
            "Cantera YAML files to take species from, relative to the case",
            text("", "A path")),
        map(
            "parameters",
            "Named values, for use as $NAME in any number or formula; each may use those above it",
            text("", "A number with or without a unit, or arithmetic such as 2 * $d")),
        map("species", "Every species, inert ones included", species()),
        kinetics,
        pellet,
        film,
        fluid("gas", "Properties of the gas; any left out are computed from the species")
            .orSection(
                choice(
                    "equation-of-state",
                    "ideal if absent",
                    "ideal",
                    "peng-robinson",
                    "soave-redlich-kwong"),
                map(
                    "binary-coefficients",
                    "k_ij of the equation of state, by species; 0 if absent",
                    map("", "By the other species", quantity("", Measure.NUMBER, "k_ij")))),
        fluid("liquid", "A liquid of constant density in place of a gas")
            .orSection(quantity("density", Measure.DENSITY, "Its density")),
        bed("bed", "The bed, or what all beds share"),
        list(
            "beds",
            "Beds in series; each adds to or overrides bed, pellet and film",
            bed("", "A bed")
                .orSection(
                    kinetics,
                    pellet,
                    film,
                    quantity(
                        "inlet-temperature",
                        Measure.TEMPERATURE,
                        "A heat exchanger ahead of the bed brings the fluid to this"),
                    stream("quench", "A stream mixed in ahead of the bed"))),
        stream("feed", "What enters the first bed")
            .orSection(
                quantity("pressure", Measure.PRESSURE, "Absolute, unless in barg or psig"),
                quantity("velocity", Measure.VELOCITY, "Superficial, at feed conditions"),
                quantity(
                    "mass-flux",
                    Measure.MASS_FLUX,
                    "The whole mass flow per section of the empty first bed"),
                quantity(
                    "space-velocity",
                    Measure.SPACE_VELOCITY,
                    "Flow per bed volume or catalyst mass; a gas's volume counts at 0 degC and 1 atm"),
                quantity(
                    "weight-space-velocity",
                    Measure.FREQUENCY,
                    "The whole mass flow per catalyst mass")),
        text("key-reactant", "The reactant that yields and selectivities are counted on"),
        section(
            "target",
            "What the bed is to reach; met when all are",
            map("conversion", "By species", quantity("", Measure.FRACTION, "Of the moles fed")),
            map("flow", "By species", quantity("", Measure.SPECIES_FLOW, "At the outlet")),
            map("mole-fraction", "By species", quantity("", Measure.FRACTION, "At the outlet")),
            map(
                "yield",
                "By species",
                quantity(
                    "", Measure.POSITIVE_NUMBER, "Moles formed per mole of the key reactant fed")),
            map(
                "approach-to-equilibrium",
                "By species",
                quantity(
                    "", Measure.FRACTION, "Conversion over the local equilibrium conversion"))));
  }

  private static Key species() {
    return section(
        "",
        "A species; {} if nothing more is needed",
        text("like", "Its name in a species file or among the built-in gases, if that differs"),
        text("formula", "Its elements, as in CH3OH"),
        quantity("molar-mass", Measure.MOLAR_MASS, "Its molar mass"),
        quantity(
                "heat-capacity",
                Measure.HEAT_CAPACITY,
                "A constant, a formula or a polynomial in T, or NASA polynomials")
            .orSection(
                text("formula", "Any function of T"),
                unit("temperature", Measure.TEMPERATURE, "The unit of T; K if absent"),
                list(
                    "polynomial",
                    "The coefficients of 1, T, T^2, T^3 and T^4",
                    quantity("", Measure.NUMBER, "A coefficient")),
                unit("unit", Measure.MOLAR_ENTROPY, "The unit of the formula or the polynomial"),
                list(
                    "nasa",
                    "Seven or nine coefficients for each range",
                    list("", "One range", quantity("", Measure.NUMBER, "A coefficient"))),
                list(
                    "temperatures",
                    "The limits of the range or ranges",
                    quantity("", Measure.TEMPERATURE, "A limit"))),
        quantity("enthalpy-of-formation", Measure.MOLAR_ENERGY, "At 298.15 K"),
        quantity(
            "entropy", Measure.MOLAR_ENTROPY, "Absolute, at 298.15 K and the standard pressure"),
        quantity(
            "gibbs-energy-of-formation",
            Measure.MOLAR_ENERGY,
            "At 298.15 K and the standard pressure, in place of entropy"),
        quantity(
            "standard-pressure",
            Measure.PRESSURE,
            "That the entropy refers to: usually 1 bar or 1 atm"),
        choice("phase", "A solid is no part of the fluid, and its activity is 1", "fluid", "solid"),
        quantity("critical-temperature", Measure.TEMPERATURE, "For an equation of state"),
        quantity("critical-pressure", Measure.PRESSURE, "For an equation of state"),
        quantity("acentric-factor", Measure.NUMBER, "Pitzer's, for an equation of state"),
        quantity("diffusion-volume", Measure.MOLAR_VOLUME, "From Fuller's table of 1966"),
        quantity("collision-diameter", Measure.LENGTH, "Lennard-Jones"),
        quantity("well-depth", Measure.TEMPERATURE, "Lennard-Jones, over Boltzmann's constant"));
  }

  private static Key kinetics() {
    return section(
        "kinetics",
        "The reactions and their rate laws",
        section(
            "units",
            "The units that the formulas are written in",
            unit("rate", Measure.RATE, "Per volume, per catalyst mass or per catalyst area"),
            unit("concentration", Measure.CONCENTRATION, "Of c(A)"),
            unit("pressure", Measure.PRESSURE, "Of p(A), f(A) and P"),
            unit("temperature", Measure.TEMPERATURE, "Of T, and the degree of R; K if absent"),
            unit("energy", Measure.MOLAR_ENERGY, "Sets R; J/mol if absent")),
        basis(),
        map(
            "define",
            "Named numbers and formulas; each may use those above it",
            text("", "A number or a formula")),
        map(
            "ageing",
            "Numbers that each pellet carries and that change slowly; formulas use them by name",
            section(
                "",
                "An ageing variable",
                quantity(
                    "start",
                    Measure.NUMBER,
                    "In the fresh catalyst, which is what steady runs see"),
                text("rate", "A formula for its change in the time unit per"),
                unit("per", Measure.TIME, "The time unit of its rate, as in h"))),
        list(
            "reactions",
            "The reactions",
            section(
                "",
                "A reaction",
                text("name", "For Keq(name) in a formula"),
                text("equation", "As in A + 2 B -> C, with <=> if reversible"),
                text("rate", "The net rate of the reaction as written"),
                quantity(
                        "enthalpy",
                        Measure.MOLAR_ENERGY,
                        "Per mole of reaction; from the species if absent")
                    .orSection(
                        text("formula", "Of T and P, in the kinetics' names and units"),
                        unit("unit", Measure.MOLAR_ENERGY, "The formula's unit")),
                unit("rate-unit", Measure.RATE, "If it differs from kinetics.units.rate"),
                basis())));
  }

  private static Key basis() {
    return choice("basis", "What a rate per volume is per volume of", "pellet", "bed", "fluid");
  }

  private static Key diffusivity(String name) {
    return quantity(
            name,
            Measure.DIFFUSIVITY,
            "Effective: a value, a formula with its unit, or either by species")
        .orSection(
            text("formula", "Of T, P, c, p and y in the kinetics' units"),
            unit("unit", Measure.DIFFUSIVITY, "The formula's unit"));
  }

  private static Key pellet() {
    String[] models = PelletModel.labels().toArray(new String[0]);
    return section(
        "pellet",
        "The catalyst particle",
        choice("model", "How its mean rates are found; collocation if absent", models),
        choice(
            "shape",
            "A cylinder with no height is infinitely long",
            "sphere",
            "cylinder",
            "slab",
            "ring"),
        quantity("radius", Measure.LENGTH, "Outer"),
        quantity("diameter", Measure.LENGTH, "Outer"),
        quantity("half-thickness", Measure.LENGTH, "Of a slab"),
        quantity("height", Measure.LENGTH, "Of a cylinder or a ring"),
        quantity("inner-diameter", Measure.LENGTH, "Of a ring's hole"),
        quantity("density", Measure.DENSITY, "Pores included"),
        quantity(
            "heat-capacity",
            Measure.SPECIFIC_HEAT,
            "Per mass; with it a transient follows the heat stored in the bed"),
        diffusivity("diffusivity").orMap(diffusivity("")),
        quantity("porosity", Measure.FRACTION, "The share of its volume in pores"),
        quantity(
            "tortuosity",
            Measure.POSITIVE_NUMBER,
            "With porosity, gives the diffusivities that are not given"),
        quantity(
            "pore-diameter", Measure.LENGTH, "Adds Knudsen diffusion to computed diffusivities"),
        quantity(
            "conductivity",
            Measure.CONDUCTIVITY,
            "Effective; if absent, the temperature inside is uniform"),
        quantity("emissivity", Measure.FRACTION, "For radiation through the bed; 0.8 if absent"),
        quantity("specific-area", Measure.SPECIFIC_AREA, "For rates per area"),
        choice(
            "structure", "A non-porous pellet reacts on its outer surface", "porous", "non-porous"),
        text("activity", "A formula in x, or a layer with sharp edges")
            .orSection(
                quantity("egg-shell", Measure.FRACTION, "Active from this x to the surface"),
                quantity("egg-yolk", Measure.FRACTION, "Active from the centre to this x"),
                list(
                    "egg-white",
                    "Active between these two x",
                    quantity("", Measure.FRACTION, "An edge"))),
        choice(
            "start",
            "The steady state of the first pellets, if they have several",
            "extinguished",
            "ignited"));
  }

  private static Key film() {
    return section(
        "film",
        "The resistance round a pellet; none if absent",
        correlated(
                "mass-transfer",
                Measure.VELOCITY,
                "A value or %s, for all species or by species",
                Correlations.FILM)
            .orMap(correlated("", Measure.VELOCITY, "A value or %s", Correlations.FILM)),
        correlated("heat-transfer", Measure.HEAT_TRANSFER, "A value or %s", Correlations.FILM));
  }

  /** A quantity or the name of a correlation. The names take the place of %s in the description. */
  private static Key correlated(
      String name, Measure measure, String description, List<? extends Correlation> choices) {
    String[] names = choices.stream().map(Correlation::name).toArray(String[]::new);
    return quantity(name, measure, description.replace("%s", String.join(" or ", names))).or(names);
  }

  private static Key fluid(String name, String description) {
    return section(
        name,
        description,
        quantity(
            "heat-capacity", Measure.HEAT_CAPACITY, "Per mass, or per mole of the local mixture"),
        quantity("viscosity", Measure.VISCOSITY, "Dynamic"),
        quantity("conductivity", Measure.CONDUCTIVITY, "Thermal"),
        quantity("diffusivity", Measure.DIFFUSIVITY, "Molecular, for all species"));
  }

  private static Key bed(String name, String description) {
    return section(
        name,
        description,
        choice(
            "model",
            "How the fluid passes through; plug-flow if absent",
            Stream.of(FlowModel.values()).map(FlowModel::label).toArray(String[]::new)),
        quantity("radius", Measure.LENGTH, "Of the vessel or of one tube, inside"),
        quantity("diameter", Measure.LENGTH, "Of the vessel or of one tube, inside"),
        quantity("area", Measure.AREA, "The section of the vessel or of one tube, as a circle"),
        quantity("tubes", Measure.COUNT, "In parallel; 1 if absent"),
        quantity("density", Measure.DENSITY, "Of the undiluted packing"),
        correlated(
                "porosity",
                Measure.FRACTION,
                "The share of the volume between pellets: a value or %s",
                Correlations.POROSITY)
            .alsoCalled("voidage", "void-fraction", "void_fraction", "void fraction"),
        quantity("dilution", Measure.FRACTION, "The share of the pellets that is inert"),
        quantity("length", Measure.LENGTH, "One way to give the size"),
        quantity("volume", Measure.VOLUME, "Of all tubes; one way to give the size"),
        quantity("catalyst-mass", Measure.MASS, "In all tubes; one way to give the size"),
        choice("energy", "The heat balance", "isothermal", "adiabatic", "wall", "coolant"),
        section(
            "wall",
            "For energy: wall or coolant",
            quantity("temperature", Measure.TEMPERATURE, "Constant, for energy: wall"),
            correlated(
                "heat-transfer",
                Measure.WALL_TRANSFER,
                "From the bed to the wall: a value or %s",
                Correlations.WALL),
            correlated(
                "inner-heat-transfer",
                Measure.WALL_TRANSFER,
                "The wall's own film, without the resistance across the bed: a value or %s",
                Correlations.WALL_FILM),
            quantity(
                "outer-heat-transfer",
                Measure.HEAT_TRANSFER,
                "Through the wall and its far side, in series")),
        mixing(
            "axial",
            "Mixing along the bed, for model: dispersed",
            Correlations.AXIAL_CONDUCTIVITY,
            Correlations.AXIAL_DISPERSION),
        mixing(
            "radial",
            "Mixing across the bed, for model: radial or wall.inner-heat-transfer",
            Correlations.RADIAL_CONDUCTIVITY,
            Correlations.RADIAL_DISPERSION),
        section(
            "coolant",
            "For energy: coolant",
            choice(
                "flow",
                "feed is the feed itself, flowing against the bed",
                "co-current",
                "counter-current",
                "feed"),
            quantity("temperature", Measure.TEMPERATURE, "Where it enters"),
            quantity("mass-flow", Measure.MASS_FLOW, "Past all tubes"),
            quantity("molar-flow", Measure.MOLAR_FLOW, "In place of mass-flow"),
            quantity(
                "heat-capacity", Measure.HEAT_CAPACITY, "Per mass or per mole, as the flow is")),
        quantity(
                "pressure-drop",
                Measure.PRESSURE_DROP,
                "A law, or a given drop over each bed, linear along it")
            .or(
                Stream.concat(
                        Stream.of("none"),
                        Correlations.PRESSURE_DROP.stream().map(Correlation::name))
                    .toArray(String[]::new)));
  }

  private static Key mixing(
      String name,
      String description,
      List<? extends Correlation> conduction,
      List<? extends Correlation> dispersion) {
    return section(
        name,
        description,
        correlated(
            "conductivity",
            Measure.CONDUCTIVITY,
            "Effective, on the whole section: a value or %s",
            conduction),
        correlated(
            "peclet",
            Measure.POSITIVE_NUMBER,
            "Interstitial velocity times pellet diameter over dispersion: a value or %s",
            dispersion),
        correlated(
            "dispersion",
            Measure.DIFFUSIVITY,
            "The interstitial coefficient, in place of peclet: a value or %s",
            dispersion));
  }

  private static Key stream(String name, String description) {
    return section(
        name,
        description,
        quantity("temperature", Measure.TEMPERATURE, "Its temperature"),
        map(
            "flows",
            "By species",
            quantity(
                "",
                Measure.SPECIES_FLOW,
                "In moles, mass, or normal or standard volume, per time")),
        map(
            "composition",
            "Mole fractions by species",
            quantity("", Measure.FRACTION, "A fraction, or balance for one species").or("balance")),
        map(
            "concentrations",
            "Of a liquid, by species",
            quantity("", Measure.CONCENTRATION, "A concentration")),
        quantity("molar-flow", Measure.MOLAR_FLOW, "The total; also in normal or standard volume"),
        quantity("mass-flow", Measure.MASS_FLOW, "The total"),
        quantity(
            "volumetric-flow",
            Measure.VOLUMETRIC_FLOW,
            "The total, at its own temperature and the feed's pressure"));
  }
}
