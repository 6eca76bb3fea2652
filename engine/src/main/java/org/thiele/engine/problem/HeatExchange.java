package org.thiele.engine.problem;

import java.util.OptionalDouble;
import org.thiele.pellet.internal.check.Require;

/**
 * How a bed trades heat. With a wall, the coefficient is Li and Finlayson's unless one is given.
 * Immutable.
 */
public final class HeatExchange {
  /** The fluid stays at its inlet temperature. */
  public static final HeatExchange ISOTHERMAL = of(Kind.ISOTHERMAL, Double.NaN, Double.NaN);

  /** No heat crosses the wall. */
  public static final HeatExchange ADIABATIC = of(Kind.ADIABATIC, Double.NaN, Double.NaN);

  /** What is behind the wall. */
  public enum Kind {
    ISOTHERMAL,
    ADIABATIC,
    /** A constant temperature, as of a boiling liquid. */
    WALL,
    CO_CURRENT,
    COUNTER_CURRENT,
    /** The feed, which flows against the bed and then enters it. */
    FEED
  }

  private final Kind kind;
  private final double temperature;
  private final double capacityFlow;
  private final double coefficient;
  private final double outerCoefficient;

  private HeatExchange(
      Kind kind,
      double temperature,
      double capacityFlow,
      double coefficient,
      double outerCoefficient) {
    this.kind = kind;
    this.temperature = temperature;
    this.capacityFlow = capacityFlow;
    this.coefficient = coefficient;
    this.outerCoefficient = outerCoefficient;
  }

  private static HeatExchange of(Kind kind, double temperature, double capacityFlow) {
    return new HeatExchange(kind, temperature, capacityFlow, Double.NaN, Double.POSITIVE_INFINITY);
  }

  /** Returns a wall at a constant temperature, K. */
  public static HeatExchange wall(double temperature) {
    return of(Kind.WALL, Require.positive(temperature, "a wall's temperature"), Double.NaN);
  }

  /** Returns a coolant that enters beside the bed's inlet; K, and mass flow times cp in W/K. */
  public static HeatExchange coCurrent(double inletTemperature, double capacityFlow) {
    return coolant(Kind.CO_CURRENT, inletTemperature, capacityFlow);
  }

  /** Returns a coolant that enters beside the bed's outlet; K, and mass flow times cp in W/K. */
  public static HeatExchange counterCurrent(double inletTemperature, double capacityFlow) {
    return coolant(Kind.COUNTER_CURRENT, inletTemperature, capacityFlow);
  }

  private static HeatExchange coolant(Kind kind, double temperature, double capacityFlow) {
    return of(
        kind,
        Require.positive(temperature, "a coolant's temperature"),
        Require.positive(capacityFlow, "a coolant's heat-capacity flow"));
  }

  /** Returns an autothermal bed, which heats its own feed. */
  public static HeatExchange feedAsCoolant() {
    return of(Kind.FEED, Double.NaN, Double.NaN);
  }

  /** Returns a copy with a coefficient from bed to wall, W/(m2 K), on the tubes' inner area. */
  public HeatExchange withCoefficient(double coefficient) {
    Require.that(
        coefficient >= 0 && Double.isFinite(coefficient),
        "a wall's coefficient must not be negative");
    return new HeatExchange(kind, temperature, capacityFlow, coefficient, outerCoefficient);
  }

  /** Returns a copy with a coefficient for the wall and its far side, W/(m2 K), in series. */
  public HeatExchange withOuterCoefficient(double outer) {
    return new HeatExchange(
        kind,
        temperature,
        capacityFlow,
        coefficient,
        Require.positive(outer, "a wall's coefficient"));
  }

  /** Returns what is behind the wall. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether heat crosses a wall at a finite coefficient. */
  public boolean hasWall() {
    return kind != Kind.ISOTHERMAL && kind != Kind.ADIABATIC;
  }

  /**
   * Returns whether something flows against the bed, so that there may be several steady states.
   */
  public boolean isCounterCurrent() {
    return kind == Kind.COUNTER_CURRENT || kind == Kind.FEED;
  }

  /** Returns the wall's temperature or the coolant's at its inlet, K; NaN for other kinds. */
  public double temperature() {
    return temperature;
  }

  /** Returns the coolant's heat-capacity flow, W/K; NaN for other kinds. */
  public double capacityFlow() {
    return capacityFlow;
  }

  /** Returns the coefficient from bed to wall, W/(m2 K), if given. */
  public OptionalDouble coefficient() {
    return Require.given(coefficient);
  }

  /** Returns the coefficient in series with it, W/(m2 K); infinite if there is none. */
  public double outerCoefficient() {
    return outerCoefficient;
  }
}
