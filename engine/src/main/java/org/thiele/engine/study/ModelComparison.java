package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.error.RateLawException;
import org.thiele.pellet.particle.ReactionState;

/**
 * One pellet model on a problem, against collocation. A value is NaN where there is none.
 *
 * @param model the model
 * @param solution its run; null if it does not apply
 * @param objection why it does not apply; empty if it does
 * @param volumeError the relative error of the volume that meets the targets
 * @param flowError the largest error of an outlet flow, relative to that flow's change
 * @param rateErrors along collocation's profile, the signed relative error of the worst reaction
 * @param seconds the least time of several runs
 */
public record ModelComparison(
    PelletModel model,
    @Nullable Solution solution,
    String objection,
    double volumeError,
    double flowError,
    List<RateError> rateErrors,
    double seconds) {
  private static final int POINTS = 60;
  private static final long TIMING_NANOS = 1_000_000_000;

  /**
   * A model's error at one section.
   *
   * @param volume m3
   * @param error relative to collocation's rate
   */
  public record RateError(double volume, double error) {}

  /** Copies the list. */
  public ModelComparison {
    rateErrors = List.copyOf(rateErrors);
  }

  /** Returns the section with the largest error. */
  public Optional<RateError> worst() {
    return rateErrors.stream().max(Comparator.comparingDouble(point -> Math.abs(point.error())));
  }

  /** Runs every model, collocation first. */
  public static List<ModelComparison> of(Problem problem, Method method) {
    Solution reference = Reactor.attempt(problem.withModel(PelletModel.COLLOCATION), method);
    List<AxialPoint> profile = reference.profile(POINTS, 0);
    List<ModelComparison> all = new ArrayList<>();
    for (PelletModel model : PelletModel.values()) {
      try {
        Problem variant = problem.withModel(model);
        Solution solution =
            model == PelletModel.COLLOCATION ? reference : Reactor.attempt(variant, method);
        double volumeError =
            solution.targetVolume().orElse(Double.NaN) / reference.targetVolume().orElse(Double.NaN)
                - 1;
        all.add(
            new ModelComparison(
                model,
                solution,
                "",
                volumeError,
                flowError(solution, reference),
                rateErrors(reference.profileWith(model, POINTS), profile),
                Double.NaN));
      } catch (NotApplicableException e) {
        all.add(
            new ModelComparison(
                model, null, e.reason(), Double.NaN, Double.NaN, List.of(), Double.NaN));
      } catch (ConvergenceException | RateLawException e) {
        all.add(
            new ModelComparison(
                model,
                null,
                String.valueOf(e.getMessage()),
                Double.NaN,
                Double.NaN,
                List.of(),
                Double.NaN));
      }
    }
    return timed(all, method);
  }

  private static double flowError(Solution solution, Solution reference) {
    double largest = 0;
    for (String name : reference.problem().species()) {
      largest = Math.max(largest, Math.abs(reference.outlet().flow(name) - reference.fed(name)));
    }
    double worst = 0;
    for (String name : reference.problem().species()) {
      double change =
          Math.max(1e-3 * largest, Math.abs(reference.outlet().flow(name) - reference.fed(name)));
      worst =
          Math.max(
              worst,
              Math.abs(solution.outlet().flow(name) - reference.outlet().flow(name)) / change);
    }
    return worst;
  }

  /** A rate under a thousandth of its peak counts as that large, since it moves next to nothing. */
  private static List<RateError> rateErrors(List<AxialPoint> fast, List<AxialPoint> full) {
    Map<List<Integer>, Double> peaks = new HashMap<>();
    for (AxialPoint point : full) {
      for (int i = 0; i < point.pellet().reactions().size(); i++) {
        peaks.merge(
            List.of(point.bed(), i), Math.abs(point.pellet().reactions().get(i).rate()), Math::max);
      }
    }
    List<RateError> errors = new ArrayList<>();
    for (int k = 0; k < Math.min(fast.size(), full.size()); k++) {
      List<ReactionState> exact = full.get(k).pellet().reactions();
      double worst = 0;
      for (int i = 0; i < exact.size(); i++) {
        double scale =
            Math.max(
                Math.abs(exact.get(i).rate()),
                1e-3 * peaks.getOrDefault(List.of(full.get(k).bed(), i), 0.0));
        double error =
            (Math.abs(fast.get(k).pellet().reactions().get(i).rate())
                    - Math.abs(exact.get(i).rate()))
                / scale;
        worst = Math.abs(error) > Math.abs(worst) ? error : worst;
      }
      errors.add(new RateError(full.get(k).volume(), worst));
    }
    return errors;
  }

  /**
   * The models take turns, so that none is timed before Java has compiled the code that they share.
   */
  private static List<ModelComparison> timed(List<ModelComparison> models, Method method) {
    double[] least = new double[models.size()];
    Arrays.fill(least, Double.NaN);
    for (long begun = System.nanoTime(); System.nanoTime() - begun < TIMING_NANOS; ) {
      for (int k = 0; k < least.length; k++) {
        Solution solution = models.get(k).solution;
        if (solution != null) {
          long start = System.nanoTime();
          Reactor.attempt(solution.problem(), method);
          double seconds = (double) (System.nanoTime() - start) / 1e9;
          least[k] = least[k] < seconds ? least[k] : seconds;
        }
      }
    }
    return IntStream.range(0, least.length)
        .mapToObj(
            k -> {
              ModelComparison one = models.get(k);
              return new ModelComparison(
                  one.model,
                  one.solution,
                  one.objection,
                  one.volumeError,
                  one.flowError,
                  one.rateErrors,
                  least[k]);
            })
        .toList();
  }
}
