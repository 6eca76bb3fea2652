package org.thiele.engine.internal.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.Network;

/** The rate laws in a fluid of trial flows. It leaves the bed's physics at its own section. */
public final class TrialRates {
  private final BedPhysics physics;
  private final LocalRates rates;
  private final Surroundings around;

  /** Follows Z, the fugacities and the conversions; null if the rates cannot tell. */
  private final @Nullable BedPhysics probe;

  /** Takes any section of the bed, for what was fed. */
  public TrialRates(BedPhysics physics, Section section) {
    this.physics = physics;
    Network network = physics.catalyst.network;
    double[] unscaled = new double[network.reactions];
    Arrays.fill(unscaled, 1);
    rates = new LocalRates(network, unscaled);
    boolean follows = network.rates.usesBulkComposition() || physics.around.compressibility != 1;
    probe = follows ? new BedPhysics(physics.problem, 1, physics.bed, section) : null;
    around = probe == null ? physics.around.copy() : probe.around;
  }

  /** Returns the unscaled rates at flows (mol/s), T (K) and P (Pa), valid until the next call. */
  public double[] at(double[] flows, double temperature, double pressure) {
    System.arraycopy(physics.around.ageing, 0, around.ageing, 0, around.ageing.length);
    if (probe == null) {
      physics.concentrate(flows, temperature, pressure, around.state);
      around.pressure = pressure;
    } else {
      probe.move(flows, temperature, pressure);
    }
    System.arraycopy(physics.around.reference, 0, around.reference, 0, around.heat);
    rates.settle(around);
    rates.values(around.state);
    return rates.rate;
  }
}
