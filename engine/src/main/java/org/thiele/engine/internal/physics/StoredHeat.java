package org.thiele.engine.internal.physics;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.thiele.engine.problem.Bed;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.Network;

/**
 * The heat that the pellets at one place store, at the end of an implicit step. Per pellet volume,
 * with c their heat capacity, a their film's conductance and Q the heat that they release:
 *
 * <pre>
 *   c dT_s/dt = a (T - T_s) + Q,        T_s = H + gamma dT_s/dt
 * </pre>
 *
 * That is the balance of a steady pellet behind a film a + c/gamma, in a fluid whose temperature is
 * the mean of T and H by those two weights. So any pellet model solves it, at no further cost. With
 * no film T_s = T. For one thread.
 */
public final class StoredHeat {
  /** A step keeps far nearer than this to the temperature that is expected, K, on one branch. */
  private static final double STRAYED = 2;

  /** A film this many times the true one holds a pellet at the fluid's temperature. */
  private static final double PINNING = 1e6;

  /** What the pellets take up, W/m3 of bed. */
  public double power;

  /** dT_s/dt of the active pellets and of those that dilute them, K/s. */
  public double warming;

  public double inertWarming;

  private final Past past;
  private final Surroundings around;
  private final boolean film;
  private final double capacity;
  private final double volumePerSurface;
  private final double solidShare;
  private final double dilution;

  /** H of both kinds of pellet, K. */
  private double history;

  private double inertHistory;
  private double volume;

  /** Whether the pellet is to be held at the temperature that is expected. */
  boolean pinned;

  /** The true fluid's T and film coefficient. */
  private double fluidTemperature;

  private double coefficient;

  StoredHeat(BedPhysics physics, Past past) {
    this.past = past;
    around = physics.around;
    Bed bed = physics.bed;
    film = past.storage() == Past.Storage.BEHIND_FILM;
    capacity = capacityOf(bed.pellet());
    volumePerSurface = film ? bed.pellet().shape().volumePerSurface() : 0;
    solidShare = 1 - bed.porosity();
    dilution = bed.dilution();
  }

  /** c, J/(m3 K). */
  public static double capacityOf(Pellet pellet) {
    return pellet.density().orElseThrow() * pellet.heatCapacity().orElseThrow();
  }

  void moveTo(double place) {
    volume = place;
    history = past.temperatureAt(volume, false);
    inertHistory = film && dilution > 0 ? past.temperatureAt(volume, true) : history;
  }

  /** Turns the surroundings into those of the steady pellet. {@link #release} has to follow. */
  void tie() {
    fluidTemperature = around.state[around.heat];
    coefficient = around.transfer[around.heat];
    if (pinned) {
      around.state[around.heat] = past.expectedAt(volume);
      around.transfer[around.heat] = PINNING * coefficient;
    } else if (film) {
      around.state[around.heat] = history + fluidWeight() * (fluidTemperature - history);
      around.transfer[around.heat] = coefficient + capacity * volumePerSurface / past.gamma();
    }
  }

  void release() {
    around.state[around.heat] = fluidTemperature;
    around.transfer[around.heat] = coefficient;
  }

  /** How much of a change of the fluid's temperature the steady pellet sees. */
  double fluidWeight() {
    return film ? 1 / (1 + timeConstant() / past.gamma()) : 1;
  }

  /** c/a at the last place, s; 0 with no film. */
  public double timeConstant() {
    return film ? capacity * volumePerSurface / coefficient : 0;
  }

  /** Takes Q of the pellet that was just solved, W/m3. */
  void take(double released) {
    double lag = timeConstant() + past.gamma();
    warming = (fluidTemperature - history + released * timeConstant() / capacity) / lag;
    inertWarming = (fluidTemperature - inertHistory) / lag;
    power = solidShare * capacity * (warming + dilution * (inertWarming - warming));
  }

  /**
   * Takes the power in place of Q, if it is known so well that T_s keeps to the tolerance, and
   * returns whether it was.
   */
  boolean infer(DoubleFunction<OptionalDouble> powerWithin) {
    fluidTemperature = around.state[around.heat];
    coefficient = around.transfer[around.heat];
    double allowed = past.tolerance() * fluidTemperature / Network.THERMAL_SENSITIVITY;
    double active = solidShare * (1 - dilution) * capacity;
    OptionalDouble known =
        film ? powerWithin.apply(active * allowed / past.gamma()) : OptionalDouble.empty();
    if (known.isPresent()) {
      power = known.getAsDouble();
      inertWarming = (fluidTemperature - inertHistory) / (timeConstant() + past.gamma());
      warming = (power - solidShare * dilution * capacity * inertWarming) / active;
    }
    return known.isPresent();
  }

  /** T_s of the active pellets, K. */
  double surfaceTemperature() {
    return history + past.gamma() * warming;
  }

  /** Whether the last pellet may be on another branch than that of its own past. */
  boolean hasStrayed() {
    return film && Math.abs(surfaceTemperature() - past.expectedAt(volume)) > STRAYED;
  }

  /** The change of the power with those of T, K, and of the heat released per bed volume, W/m3. */
  public double changeOfPower(double warmer, double released) {
    return (solidShare * capacity * warmer + timeConstant() * released)
        / (timeConstant() + past.gamma());
  }
}
