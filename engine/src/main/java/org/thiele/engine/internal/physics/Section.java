package org.thiele.engine.internal.physics;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.FluidState;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.formula.FunctionSet;

/**
 * The fluid where it passes from one part of the reactor to the next. Nothing may write to it.
 *
 * @param flows mol/s
 * @param fed what has been fed so far, mol/s
 * @param massFlow of the fluid without the solids, kg/s; empty without molar masses
 */
@SuppressWarnings("ArrayRecordComponent")
public record Section(
    double[] flows, double[] fed, double temperature, double pressure, OptionalDouble massFlow) {
  public static Section of(Feed feed, double pressure, Problem problem) {
    List<String> species = problem.species();
    double[] flows = new double[species.size()];
    for (Map.Entry<String, Double> flow : feed.flows().entrySet()) {
      flows[FunctionSet.indexOf(species, flow.getKey())] = flow.getValue();
    }
    double mass = 0;
    boolean known = true;
    for (int j = 0; j < flows.length; j++) {
      Species one = problem.fluid().species(species.get(j));
      if (!one.isSolid()) {
        known &= flows[j] == 0 || one.molarMass().isPresent();
        mass += flows[j] * one.molarMass().orElse(0);
      }
    }
    if (feed.volumetricFlow().isPresent()) {
      Require.that(
          problem.fluid().liquidDensity().isPresent(),
          "only a liquid's feed can fix its volumetric flow");
      mass = feed.volumetricFlow().getAsDouble() * problem.fluid().liquidDensity().orElseThrow();
      known = true;
    }
    return new Section(
        flows,
        flows,
        feed.temperature(),
        pressure,
        known ? OptionalDouble.of(mass) : OptionalDouble.empty());
  }

  public Section at(double newTemperature) {
    return new Section(flows, fed, newTemperature, pressure, massFlow);
  }

  /** Both streams together, at this one's temperature and pressure. */
  public Section plus(Section other) {
    double[] sum = flows.clone();
    double[] allFed = fed.clone();
    for (int j = 0; j < sum.length; j++) {
      sum[j] += other.flows[j];
      allFed[j] += other.fed[j];
    }
    return new Section(
        sum,
        allFed,
        temperature,
        pressure,
        massFlow.isPresent() && other.massFlow.isPresent()
            ? OptionalDouble.of(massFlow.getAsDouble() + other.massFlow.getAsDouble())
            : OptionalDouble.empty());
  }

  /** NaN for a species that has not been fed. */
  public double conversion(int species) {
    return fed[species] > 0 ? 1 - flows[species] / fed[species] : Double.NaN;
  }

  /** Of each fed reactant; NaN for one that is fed only later. */
  public Map<String, Double> conversions(Problem problem) {
    Map<String, Double> conversions = new LinkedHashMap<>();
    for (int j = 0; j < flows.length; j++) {
      String name = problem.species().get(j);
      if (problem.isFedReactant(name)) {
        conversions.put(name, conversion(j));
      }
    }
    return Collections.unmodifiableMap(conversions);
  }

  public FluidState describe(Problem problem) {
    List<String> species = problem.species();
    Set<String> solids = new HashSet<>();
    Map<String, Double> named = new LinkedHashMap<>();
    for (int j = 0; j < flows.length; j++) {
      named.put(species.get(j), flows[j]);
      if (problem.fluid().species(species.get(j)).isSolid()) {
        solids.add(species.get(j));
      }
    }
    return new FluidState(temperature, pressure, named, solids);
  }
}
