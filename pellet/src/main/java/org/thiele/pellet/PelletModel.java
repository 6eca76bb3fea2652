package org.thiele.pellet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thiele.pellet.internal.approximation.ApproximateSolver;
import org.thiele.pellet.internal.approximation.PublishedFormula;
import org.thiele.pellet.internal.collocation.CollocationSolver;
import org.thiele.pellet.internal.rational.ClosedFormWithLaws;
import org.thiele.pellet.internal.rational.RationalSolver;
import org.thiele.pellet.internal.solver.IdealSolver;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.solver.PelletSetup;
import org.thiele.pellet.solver.PelletSolver;
import org.thiele.pellet.solver.PelletSolverFactory;

/** The built-in ways to find a pellet's mean rates. */
public enum PelletModel implements PelletSolverFactory {
  /** The full balances of mass and heat, solved to the tolerance. */
  COLLOCATION,
  /**
   * A fast rational approximation for any network. It estimates its error, and hands to collocation
   * what it does not cover.
   */
  RATIONAL,
  /** No resistance in pellet or film. */
  IDEAL,
  /** The shape's first-order curve at the normalised modulus. */
  FIRST_ORDER,
  /** The inverse of the normalised modulus, which holds where that is large. */
  ASYMPTOTIC,
  /** Churchill's (1 + t)^-1/2, with t the square of the normalised modulus. */
  CHURCHILL,
  /** Gonzo and Gottifredi's form that matches one term at each end. */
  TWO_PARAMETER,
  /** Wedel and Luss's ratio of polynomials. */
  WEDEL_LUSS,
  /** Gonzo and Gottifredi's form that matches two terms at each end. */
  FOUR_PARAMETER,
  /** Hong, Hecker and Fletcher's corrected first-order curve, for spheres and orders 0 to 1. */
  HONG;

  /** Returns the model of a name such as {@code wedel-luss}, in any letter case. */
  public static Optional<PelletModel> named(String label) {
    for (PelletModel model : values()) {
      if (model.label().equalsIgnoreCase(label)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }

  /** Returns the names of all models. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(PelletModel::label).toList();
  }

  /** Returns the name used in case files, such as {@code wedel-luss}. */
  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public boolean hasTransport() {
    return this != IDEAL;
  }

  @Override
  public boolean appliesFilm() {
    return hasTransport();
  }

  @Override
  public PelletSolver solver(PelletSetup setup) {
    return solver(Catalyst.of(setup), setup.tolerance(), setup.ignited());
  }

  PelletSolver solver(Catalyst catalyst, double tolerance, boolean ignited) {
    // With no reaction there is nothing to solve, though the film may still warm a pellet.
    return switch (catalyst.network.reactions == 0 ? IDEAL : this) {
      case COLLOCATION -> new CollocationSolver(catalyst, tolerance, ignited);
      case IDEAL -> new IdealSolver(catalyst);
      case RATIONAL -> new RationalSolver(catalyst, tolerance, ignited);
      default ->
          catalyst.network.carriesLaws()
              ? new ClosedFormWithLaws(
                  solver(catalyst.withoutLaws(), tolerance, ignited), catalyst, tolerance)
              : new ApproximateSolver(
                  label(), PublishedFormula.valueOf(name()), catalyst, tolerance, ignited);
    };
  }
}
