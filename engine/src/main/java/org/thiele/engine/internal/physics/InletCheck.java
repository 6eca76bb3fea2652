package org.thiele.engine.internal.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.error.RateLawException;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.rates.Bulk;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.shared.rates.Traces;

/** Makes sure that every rate law has a usable value where a bed begins. */
public final class InletCheck {
  /** The share of a species' scale that is added where a rate law divides by an absent product. */
  private static final double TRACE = 1e-9;

  private final BedPhysics physics;
  private final Network network;
  private final Traces traces;
  private final double[] work;

  public InletCheck(BedPhysics physics) {
    this.physics = physics;
    network = physics.catalyst.network;
    traces = physics.traces;
    work = network.rates.newWorkspace();
  }

  /** Returns the inlet with the fewest traces that make the rates finite, and reports them. */
  public Section seed(Section inlet, int bed, List<Warning> warnings) {
    double[] flows = inlet.flows().clone();
    if (firstNonFinite(flows, inlet) >= 0) {
      int[] absent =
          Arrays.stream(network.reacting).filter(j -> flows[j] == 0 && canForm(j)).toArray();
      for (int j : absent) {
        flows[j] = TRACE * physics.flowScale[j];
      }
      requireFinite(firstNonFinite(flows, inlet), bed);
      for (int j : absent) {
        flows[j] = 0;
        if (firstNonFinite(flows, inlet) >= 0) {
          flows[j] = TRACE * physics.flowScale[j];
          warnings.add(
              Warning.of(
                      Warning.Kind.TRACE_ADDED,
                      String.format(
                          Locale.ROOT,
                          "A rate law is singular without %s, so a trace of %.2g mol/s was added at the inlet",
                          physics.problem.species().get(j),
                          flows[j]))
                  .about(physics.problem.species().get(j)));
        }
      }
      firstNonFinite(flows, inlet);
    }
    for (int i = 0; i < network.reactions; i++) {
      if (!network.reversible[i] && work[network.rates.firstValue + i] < 0 && bed == 0) {
        throw negativeRate(physics.bed, bed, i, "at the feed");
      }
    }
    return new Section(flows, inlet.fed(), inlet.temperature(), inlet.pressure(), inlet.massFlow());
  }

  public static RateLawException negativeRate(Bed bed, int index, int reaction, String where) {
    return new RateLawException(
        index,
        reaction,
        "the rate of the one-way reaction "
            + bed.kinetics().reactions().get(reaction).equation()
            + " is negative "
            + where,
        "Write <=> if it is reversible. Otherwise check the formula's sign: it is the rate of the reaction as written.");
  }

  private boolean canForm(int j) {
    return IntStream.range(0, network.reactions)
        .anyMatch(
            i ->
                network.coefficients[i][j] > 0
                    || (network.reversible[i] && network.coefficients[i][j] != 0));
  }

  private void requireFinite(int reaction, int bed) {
    if (reaction >= 0) {
      Reaction culprit = physics.bed.kinetics().reactions().get(reaction);
      String term =
          culprit.rate() instanceof Formula formula
              ? formula
                  .nonFiniteTerm(network.rates.viewOf(physics.problem.species(), work))
                  .orElse("")
              : "";
      throw new RateLawException(
          bed,
          reaction,
          "the rate of "
              + culprit.equation()
              + " is not finite at the "
              + (bed == 0 ? "feed" : "bed's inlet")
              + (term.isEmpty() ? "" : ", because of the term " + term),
          "Check for a division by zero, the root or logarithm of a negative number, or an exponent in the wrong unit.");
    }
  }

  private int firstNonFinite(double[] flows, Section inlet) {
    Bulk.set(network.rates, work, physics.around);
    network.rates.prepare(work, inlet.temperature(), inlet.pressure());
    physics.concentrate(flows, inlet.temperature(), inlet.pressure(), work);
    for (int j : traces.sharpSpecies) {
      // What a negative order makes of an absent reactant does not count: nothing reacts.
      work[j] = work[j] == 0 && traces.rises(j) ? traces.level[j] : work[j];
    }
    network.rates.values(work);
    for (int i = 0; i < network.reactions; i++) {
      if (!Double.isFinite(work[network.rates.firstValue + i])) {
        return i;
      }
    }
    return -1;
  }
}
