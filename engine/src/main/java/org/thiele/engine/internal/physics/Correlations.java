package org.thiele.engine.internal.physics;

/**
 * Correlations for packed beds. Reynolds numbers are on particle diameter and superficial velocity.
 */
public final class Correlations {
  static final double WAKAO_LOWEST = 3;
  static final double WAKAO_HIGHEST = 1e4;
  static final double LI_FINLAYSON_LOWEST = 20;
  static final double LI_FINLAYSON_HIGHEST = 7600;

  private Correlations() {}

  /** Wakao's Sherwood number from the Schmidt number, or Nusselt from Prandtl. */
  public static double wakao(double reynolds, double schmidtOrPrandtl) {
    return 2 + 1.1 * Math.cbrt(schmidtOrPrandtl) * Math.pow(reynolds, 0.6);
  }

  /**
   * The Nusselt number from a bed's mean temperature to its wall: Li and Finlayson's (1977) wall
   * film in series with radial conduction through the bed, lumped as by Dixon (1996).
   *
   * @param solidRatio the pellet's conductivity over the fluid's
   * @param sizeRatio the particle's diameter over the tube's
   */
  public static double wall(
      double reynolds, double prandtl, double porosity, double solidRatio, double sizeRatio) {
    double film = 0.17 * Math.pow(reynolds, 0.79);
    double stagnant =
        porosity + (1 - porosity) / (2 / (3 * solidRatio) + 0.22 * porosity * porosity);
    double radial = stagnant + reynolds * prandtl / (8.65 * (1 + 19.4 * sizeRatio * sizeRatio));
    double biot = film / (2 * sizeRatio * radial);
    return 1 / (1 / film + (biot + 3) / (6 * sizeRatio * radial * (biot + 4)));
  }

  /** Ergun's -dP/dz, Pa/m, from the mass flux (kg/(m2 s)) and the superficial velocity (m/s). */
  public static double ergun(
      double porosity, double diameter, double viscosity, double massFlux, double velocity) {
    double solid = 1 - porosity;
    return solid
        * velocity
        / (diameter * porosity * porosity * porosity)
        * (150 * solid * viscosity / diameter + 1.75 * massFlux);
  }
}
