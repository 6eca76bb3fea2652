package org.thiele.engine.correlation;

import java.util.List;

/** The built-in correlations. A case file may name those in the lists. */
public final class Correlations {
  /** Wakao's film correlation, for mass and for heat. */
  public static final FilmCorrelation WAKAO = new Wakao();

  /** Gnielinski's film correlation. */
  public static final FilmCorrelation GNIELINSKI = new Gnielinski();

  /** Thoenes and Kramers's film correlation. */
  public static final FilmCorrelation THOENES_KRAMERS = new ThoenesKramers();

  /** Zehner, Bauer and Schlunder's conductivity across a bed, with radiation; the default. */
  public static final ConductivityCorrelation ZEHNER_BAUER_SCHLUNDER_RADIAL =
      ZehnerBauerSchlunder.ACROSS;

  /** The conductivity across a bed that {@link #LI_FINLAYSON} uses, with no radiation. */
  public static final ConductivityCorrelation DIXON_RADIAL = new DixonConductivity();

  /** Zehner, Bauer and Schlunder's conductivity along a bed, with radiation; the default. */
  public static final ConductivityCorrelation ZEHNER_BAUER_SCHLUNDER_AXIAL =
      ZehnerBauerSchlunder.ALONG;

  /** Bauer and Schlunder's dispersion across a bed; the default. */
  public static final DispersionCorrelation BAUER_SCHLUNDER_RADIAL = new BauerSchlunder();

  /** Gunn's dispersion across a bed of spheres. */
  public static final DispersionCorrelation GUNN_RADIAL = new GunnRadial();

  /** Gunn's dispersion along a bed; the default. */
  public static final DispersionCorrelation GUNN_AXIAL = new GunnAxial();

  /** Edwards and Richardson's dispersion of a gas along a bed. */
  public static final DispersionCorrelation EDWARDS_RICHARDSON_AXIAL = new EdwardsRichardson();

  /** Martin and Nilles's wall film. */
  public static final WallFilmCorrelation MARTIN_NILLES_FILM = new MartinNilles();

  /** Li and Finlayson's wall film for spheres. */
  public static final WallFilmCorrelation LI_FINLAYSON_FILM = LiFinlayson.SPHERES;

  /** Li and Finlayson's wall film for cylinders. */
  public static final WallFilmCorrelation LI_FINLAYSON_CYLINDERS_FILM = LiFinlayson.CYLINDERS;

  /** Li and Finlayson's wall film, in series with conduction across the bed. */
  public static final WallCorrelation LI_FINLAYSON =
      new LumpedWall(LI_FINLAYSON_FILM, DIXON_RADIAL);

  /** The same with their film for cylinders. */
  public static final WallCorrelation LI_FINLAYSON_CYLINDERS =
      new LumpedWall(LI_FINLAYSON_CYLINDERS_FILM, DIXON_RADIAL);

  /** Martin and Nilles's wall film, in series with Zehner, Bauer and Schlunder's conduction. */
  public static final WallCorrelation MARTIN_NILLES =
      new LumpedWall(MARTIN_NILLES_FILM, ZEHNER_BAUER_SCHLUNDER_RADIAL);

  /** Ergun's equation. */
  public static final PressureDropLaw ERGUN = new Ergun();

  /** Eisfeld and Schnitzlein's pressure drop, for narrow tubes. */
  public static final PressureDropLaw EISFELD_SCHNITZLEIN = new EisfeldSchnitzlein();

  /** Hicks's pressure drop, for fast flow. */
  public static final PressureDropLaw HICKS = new Hicks();

  /** The pressure drop of the German standard for pebble beds. */
  public static final PressureDropLaw KTA = new Kta();

  /** Benyahia and O'Neill's porosity of spheres or cylinders in a tube. */
  public static final PorosityCorrelation BENYAHIA_ONEILL = new BenyahiaOneill();

  /** All for the film. */
  public static final List<FilmCorrelation> FILM = List.of(WAKAO, GNIELINSKI, THOENES_KRAMERS);

  /** All for the wall. */
  public static final List<WallCorrelation> WALL =
      List.of(LI_FINLAYSON, LI_FINLAYSON_CYLINDERS, MARTIN_NILLES);

  /** All for the wall's own film. */
  public static final List<WallFilmCorrelation> WALL_FILM =
      List.of(MARTIN_NILLES_FILM, LI_FINLAYSON_FILM, LI_FINLAYSON_CYLINDERS_FILM);

  /** All for the conductivity across a bed. */
  public static final List<ConductivityCorrelation> RADIAL_CONDUCTIVITY =
      List.of(ZEHNER_BAUER_SCHLUNDER_RADIAL, DIXON_RADIAL);

  /** All for the conductivity along a bed. */
  public static final List<ConductivityCorrelation> AXIAL_CONDUCTIVITY =
      List.of(ZEHNER_BAUER_SCHLUNDER_AXIAL);

  /** All for the dispersion across a bed. */
  public static final List<DispersionCorrelation> RADIAL_DISPERSION =
      List.of(BAUER_SCHLUNDER_RADIAL, GUNN_RADIAL);

  /** All for the dispersion along a bed. */
  public static final List<DispersionCorrelation> AXIAL_DISPERSION =
      List.of(GUNN_AXIAL, EDWARDS_RICHARDSON_AXIAL);

  /** All for the pressure drop. */
  public static final List<PressureDropLaw> PRESSURE_DROP =
      List.of(ERGUN, EISFELD_SCHNITZLEIN, HICKS, KTA);

  /** All for the porosity. */
  public static final List<PorosityCorrelation> POROSITY = List.of(BENYAHIA_ONEILL);

  private Correlations() {}
}
