package org.thiele.engine.internal.bed;

/**
 * What a pellet model's error has made of a bed's outlet, to first order: each is the result less
 * the true one. Nothing may write to the arrays.
 *
 * @param flows mol/s, by species
 * @param turnover what the reactions so far have made or consumed of each, summed in magnitude
 * @param temperature K
 * @param hotSpot of the bed's highest temperature, K
 * @param volume of a bed that is sized, m3
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Drift(
    double[] flows, double[] turnover, double temperature, double hotSpot, double volume) {
  /** Which errors of the rates are carried along the bed. */
  public enum Source {
    /** Those that the model estimated, with their signs. */
    ESTIMATED,
    /**
     * A share of the largest of them in every rate alike. An estimate may be small by chance, or
     * cancel another, and that must not hide a bed that magnifies errors.
     */
    UNIFORM
  }
}
