package org.thiele.engine.internal.physics;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.correlation.FilmCorrelation;
import org.thiele.engine.correlation.Flow;
import org.thiele.engine.correlation.PressureDropLaw;
import org.thiele.engine.correlation.WallCorrelation;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.MissingDataException;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.SinglePellet;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.catalyst.Diffusivities;
import org.thiele.pellet.shared.rates.DecisiveTraces;
import org.thiele.pellet.shared.rates.Traces;
import org.thiele.pellet.solver.PelletSetup;

/**
 * A workspace for the properties of fluid and bed at one section. It starts at the inlet, and all
 * that it holds is of the section that it was last {@link #move moved} to.
 */
public final class BedPhysics {
  /** The bed's place in the series, from 0. */
  public final int index;

  public final Bed bed;
  public final Catalyst catalyst;
  public final Caloric caloric;
  public final Solids solids;
  public final Surroundings around;

  /** The traces at the inlet. */
  public final Traces traces;

  /** A positive scale for each species' flow, mol/s. */
  public final double[] flowScale;

  /** Whether every reaction's enthalpy is known, and whether all of them come from species data. */
  public final boolean enthalpiesKnown;

  public final boolean enthalpiesComputed;

  /** m3/s, W/K, W/(m2 K) and Pa/m at the last section; only those that the bed needs. */
  public double volumetricFlow;

  public double capacityFlow;
  public double pressureGradient;

  /**
   * W/(m2 K), in series with the outer coefficient: from the fluid next to the wall in a radial
   * bed, and from the section's mean in any other.
   */
  public double wallCoefficient;

  /** W/(m K), on the whole section. Of a dispersed bed that is not isothermal; else 0. */
  public double axialConductivity;

  /** d_p/Pe = e D/u, m. Of a dispersed bed; else 0. */
  public double axialMixingLength;

  /** The same across a radial bed with a wall. Without a wall it has no profile, and both are 0. */
  public double radialConductivity;

  public double radialMixingLength;

  /** How the enthalpy flow changes with the pressure, W/Pa; 0 but for a real gas. */
  public double enthalpyByPressure;

  final Problem problem;
  final Needs needs;
  OptionalDouble massFlow;
  final double[] molecular;
  double viscosity;
  double conductivity;

  /** Null if the bed uses no correlation. */
  final @Nullable Flow flow;

  private final Diffusivities diffusivities;
  private final @Nullable GasTransport gas;
  private final boolean[] computedEnthalpy;
  private final double[] usualScale;
  private final double[] fed;
  private final DecisiveTraces decisive;
  private final Section inlet;

  /** Null unless the gas is real. */
  private final @Nullable CubicGas real;

  /** The reactions' given enthalpies, without the residual ones. */
  private final double[] givenEnthalpy;

  /** kg/m3. */
  private final OptionalDouble liquidDensity;

  public BedPhysics(Problem problem, int index, Bed bed, Section inlet) {
    this.problem = problem;
    this.index = index;
    this.bed = bed;
    if (index == 0) {
      NameCheck.run(problem);
    }
    Fluid fluid = problem.fluid();
    List<String> names = problem.species();
    catalyst = new Catalyst(bed.kinetics(), bed.pellet(), OptionalDouble.of(bed.porosity()));
    caloric = new Caloric(fluid, names);
    solids = caloric.solids;
    this.inlet = inlet;
    real = fluid.isRealGas() ? new CubicGas(fluid.equationOfState(), fluid, names) : null;
    diffusivities = catalyst.newDiffusivities();
    needs = new Needs(problem, index, bed, inlet, diffusivities);
    needs.check(inlet, caloric);
    massFlow = inlet.massFlow();
    liquidDensity = fluid.liquidDensity();
    flow = needs.correlations.roles.isEmpty() ? null : new LocalFlow(this);
    if (flow != null || liquidDensity.isPresent() || (needs.heatCapacity && caloric.isConstant())) {
      requireSolidMasses(problem, index, catalyst);
    }
    fluid.viscosity().ifPresent(given -> viscosity = given);
    fluid.conductivity().ifPresent(given -> conductivity = given);
    molecular = new double[names.size()];
    fluid.diffusivity().ifPresent(given -> Arrays.fill(molecular, given));
    boolean computes = needs.molecularDiffusion || mixesTransport();
    gas =
        computes && liquidDensity.isEmpty()
            ? new GasTransport(names.stream().map(fluid::species).toList(), needs.present)
            : null;

    around = catalyst.newSurroundings();
    givenEnthalpy = around.enthalpy.clone();
    if (bed.solverFactory().hasTransport()) {
      for (int j : catalyst.network.reacting) {
        bed.film().massTransfer(names.get(j)).ifPresent(given -> around.transfer[j] = given);
      }
      bed.film().heatTransfer().ifPresent(given -> around.transfer[around.heat] = given);
    }
    bed.heatExchange().coefficient().ifPresent(this::setWall);
    computedEnthalpy = new boolean[catalyst.network.reactions];
    boolean known = true;
    boolean computed = true;
    for (int i = 0; i < computedEnthalpy.length; i++) {
      boolean given = bed.kinetics().reactions().get(i).enthalpy().isPresent();
      computedEnthalpy[i] = !given && caloric.givesEnthalpyOf(catalyst.network.coefficients[i]);
      known &= given || computedEnthalpy[i];
      computed &= computedEnthalpy[i];
    }
    enthalpiesKnown = known;
    enthalpiesComputed = computed;

    fed = inlet.fed();
    flowScale = new double[names.size()];
    catalyst.network.scalesOf(inlet.fed(), flowScale);
    move(inlet.flows(), inlet.temperature(), inlet.pressure());
    for (int j = 0; j < flowScale.length; j++) {
      around.reference[j] = flowScale[j] / volumetricFlow;
    }
    usualScale = around.reference.clone();
    decisive = new DecisiveTraces(catalyst.network, usualScale);
    narrowScales();
    traces = Traces.of(catalyst.network, around);
  }

  private static void requireSolidMasses(Problem problem, int index, Catalyst catalyst) {
    for (int j : catalyst.network.reacting) {
      Species species = problem.fluid().species(problem.species().get(j));
      if (species.isSolid() && species.molarMass().isEmpty()) {
        throw new MissingDataException(
            MissingDataException.Datum.MOLAR_MASS,
            index,
            species.name(),
            "the fluid's mass flow needs the molar mass of the solid " + species.name());
      }
    }
  }

  /** Narrows the scales of the species that are scarce at this section and yet decide the rates. */
  public void narrowScales() {
    decisive.narrow(around);
  }

  /** The least flow of such a species that matters, mol/s; infinite for any other. */
  public double decisiveFlow(int j) {
    return around.reference[j] < usualScale[j]
        ? flowScale[j] * around.reference[j] / usualScale[j] / DecisiveTraces.SCALE_RATIO
        : Double.POSITIVE_INFINITY;
  }

  boolean mixesTransport() {
    Fluid fluid = problem.fluid();
    return (needs.viscosity && fluid.viscosity().isEmpty())
        || (needs.conductivity && fluid.conductivity().isEmpty());
  }

  public boolean isLiquid() {
    return liquidDensity.isPresent();
  }

  public boolean isRealGas() {
    return real != null;
  }

  /** A species' partial molar enthalpy less that of the ideal gas, J/mol. */
  public double residualEnthalpyOf(int species) {
    return caloric.residual == null ? 0 : caloric.residual.byFlow[species];
  }

  /** Whether any heat of reaction or of expansion is counted. */
  public boolean releasesHeat() {
    boolean any = isRealGas();
    for (int i = 0; i < computedEnthalpy.length; i++) {
      any |= computedEnthalpy[i] || bed.kinetics().reactions().get(i).enthalpy().isPresent();
    }
    return any;
  }

  boolean isEnthalpyComputed(int reaction) {
    return computedEnthalpy[reaction];
  }

  /**
   * Writes the concentrations and T of a fluid, and returns its volumetric flow. A solid's entry is
   * a multiple of its flow over that volume, which tells the rates only whether any is left.
   */
  public double concentrate(double[] flows, double temperature, double pressure, double[] state) {
    double volume;
    if (isLiquid()) {
      volume = solids.massFlow(inlet, flows).orElseThrow() / liquidDensity.getAsDouble();
    } else {
      volume = solids.fluidFlow(flows) * GAS_CONSTANT * temperature / pressure;
    }
    if (real != null) {
      real.solve(flows, temperature, pressure);
      volume *= real.compressibility;
    }
    for (int j = 0; j < flows.length; j++) {
      state[j] = flows[j] / volume;
    }
    for (int j : solids.indices) {
      state[j] *= Solids.FAINT;
    }
    state[flows.length] = temperature;
    return volume;
  }

  /** Moves to a section with these flows (mol/s), temperature (K) and pressure (Pa). */
  public void move(double[] flows, double temperature, double pressure) {
    volumetricFlow = concentrate(flows, temperature, pressure, around.state);
    if (!(volumetricFlow > 0)) {
      throw new ConvergenceException("the reactions use up the whole flow");
    }
    around.pressure = pressure;
    massFlow = solids.massFlow(inlet, flows);
    if (real != null) {
      around.compressibility = real.compressibility;
      for (int j = 0; j < flows.length; j++) {
        around.fugacityCoefficient[j] = Math.exp(real.logFugacity[j]);
      }
      System.arraycopy(givenEnthalpy, 0, around.enthalpy, 0, givenEnthalpy.length);
    }
    for (int j = 0; j < flows.length; j++) {
      around.conversion[j] = fed[j] > 0 ? 1 - flows[j] / fed[j] : 0;
    }
    diffusivities.fill(around);
    for (int i = 0; i < computedEnthalpy.length; i++) {
      if (computedEnthalpy[i]) {
        around.enthalpy[i] = caloric.enthalpyFlow(catalyst.network.coefficients[i], temperature);
      }
    }
    if (needs.heatCapacity) {
      capacityFlow = caloric.idealCapacityFlow(flows, massFlow, temperature);
    }
    if (caloric.residual != null) {
      addResidual(caloric.residual, flows, temperature, pressure);
    }
    if (gas != null) {
      mix(gas, flows, temperature, pressure);
    }
    if (flow != null) {
      correlate(flow);
    }
    if (needs.correlations.mixing != null) {
      needs.correlations.mixing.fill(this);
    }
    for (int j : needs.poreDiffusing) {
      Pellet pellet = bed.pellet();
      double knudsen =
          gas == null || pellet.poreDiameter().isEmpty()
              ? Double.POSITIVE_INFINITY
              : gas.knudsen(j, pellet.poreDiameter().getAsDouble(), temperature);
      around.diffusivity[j] =
          pellet.porosity().orElseThrow()
              / pellet.tortuosity().orElseThrow()
              / (1 / molecular[j] + 1 / knudsen);
    }
    // With no resistance a solid is the same all through a pellet, and cannot run out inside it.
    for (int j : solids.indices) {
      around.diffusivity[j] = Double.POSITIVE_INFINITY;
      around.transfer[j] = Double.POSITIVE_INFINITY;
    }
  }

  private void addResidual(Residual residual, double[] flows, double temperature, double pressure) {
    residual.differentiate(flows, temperature, pressure);
    enthalpyByPressure = residual.byPressure;
    capacityFlow += needs.heatCapacity ? residual.byTemperature : 0;
    for (int i = 0; i < givenEnthalpy.length; i++) {
      around.enthalpy[i] += residual.ofReaction(catalyst.network.coefficients[i]);
    }
  }

  private void mix(GasTransport mixture, double[] flows, double temperature, double pressure) {
    Fluid fluid = problem.fluid();
    if (mixesTransport()) {
      mixture.mix(flows, temperature, needs.conductivity && fluid.conductivity().isEmpty());
      viscosity = fluid.viscosity().orElse(mixture.viscosity);
      conductivity = fluid.conductivity().orElse(mixture.conductivity);
    }
    if (needs.molecularDiffusion && fluid.diffusivity().isEmpty()) {
      // D times the molar density is that of the dilute gas.
      mixture.diffusivities(
          flows,
          solids.fluidFlow(flows),
          temperature,
          pressure / around.compressibility,
          molecular);
    }
  }

  private void correlate(Flow local) {
    CorrelationsInUse used = needs.correlations;
    double diameter = local.particleDiameter();
    for (int k = 0; k < used.filmSpecies.length; k++) {
      int j = used.filmSpecies[k];
      if (solids.has(j)) {
        continue;
      }
      FilmCorrelation film = used.filmMass.get(k);
      double schmidt = viscosity * volumetricFlow / (massFlow.orElseThrow() * molecular[j]);
      around.transfer[j] =
          used.checked(film, film.transferNumber(local, schmidt), false) * molecular[j] / diameter;
    }
    if (used.filmHeat.isPresent()) {
      FilmCorrelation film = used.filmHeat.get();
      around.transfer[around.heat] =
          used.checked(film, film.transferNumber(local, local.prandtl()), false)
              * conductivity
              / diameter;
    }
    if (used.wall.isPresent()) {
      WallCorrelation wall = used.wall.get();
      setWall(conductivity / diameter * used.checked(wall, wall.nusselt(local), false));
    }
    if (used.pressureDrop.isPresent()) {
      PressureDropLaw law = used.pressureDrop.get();
      pressureGradient = used.checked(law, law.gradient(local), true);
    }
  }

  void setWall(double inner) {
    wallCoefficient = 1 / (1 / inner + 1 / bed.heatExchange().outerCoefficient());
  }

  /** What a pellet solver needs to know of this bed. */
  public PelletSetup pelletSetup(double tolerance) {
    return new PelletSetup(
        bed.kinetics(), bed.pellet(), catalyst.bedPorosity, tolerance, bed.startsIgnited());
  }

  /** One pellet at this section. */
  public SinglePellet pellet() {
    return SinglePellet.of(pelletSetup(Method.DEFAULT_TOLERANCE), around);
  }

  public Set<MissingDataException.Datum> dataUsed() {
    return needs.data();
  }
}
