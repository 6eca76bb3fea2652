package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.RateControl;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.pellet.criteria.Mechanism;
import org.thiele.pellet.criteria.Resistances;
import org.thiele.pellet.particle.ReactionState;

/** What controls each reaction along the bed, with the shares of its resistance. */
final class Mechanisms {
  /** The table leaves out a stretch under this share of the reactor. */
  private static final double SLIVER = 0.05;

  /** It keeps one that does this share of the reaction, as the front of a long bed may. */
  private static final double BUSY = 0.25;

  /** A stretch of bed in which one step controls a reaction. */
  private static final class Stretch {
    final String reaction;
    final Mechanism mechanism;
    final double from;
    double to;
    boolean besidePole;
    final List<Sample> samples = new ArrayList<>();

    Stretch(String reaction, Mechanism mechanism, double from) {
      this.reaction = reaction;
      this.mechanism = mechanism;
      this.from = from;
    }

    /** In proportion to the moles that react in it, either way. */
    double turnover() {
      return samples.stream().mapToDouble(one -> one.volume * Math.abs(one.rate)).sum();
    }

    /** Where a rate passes zero or turns round inside, its effectiveness names no control. */
    boolean isArtefact() {
      return Double.isNaN(mean(List.of(this)).film())
          && (besidePole || mechanism == Mechanism.MIXED);
    }
  }

  /** The shares and the mean rate at one section, and the volume that it stands for. */
  private record Sample(Resistances shares, double rate, double volume) {}

  private final Solution solution;
  private final List<Stretch> stretches = new ArrayList<>();

  Mechanisms(Solution solution, List<AxialPoint> points) {
    this.solution = solution;
    RateControl control = new RateControl(solution.problem());
    Map<String, List<Stretch>> byReaction = new LinkedHashMap<>();
    for (int k = 0; k < points.size(); k++) {
      AxialPoint point = points.get(k);
      List<String> names =
          RunView.reactionNames(solution.problem().beds().get(point.bed()).kinetics());
      double from = k == 0 ? 0 : (points.get(k - 1).volume() + point.volume()) / 2;
      double to = (points.get(Math.min(k + 1, points.size() - 1)).volume() + point.volume()) / 2;
      for (int i = 0; i < names.size(); i++) {
        ReactionState state = point.pellet().reactions().get(i);
        List<Stretch> found = byReaction.computeIfAbsent(names.get(i), name -> new ArrayList<>());
        // Where a reaction has all but stopped, its effectiveness is a ratio of rounding errors.
        if (Double.isNaN(state.eta())
            || Math.abs(state.rate()) < 1e-9 * peakRate(points, point.bed(), i)) {
          continue;
        }
        Resistances shares = control.at(point, i);
        Stretch last = found.isEmpty() ? null : found.get(found.size() - 1);
        if (last == null || last.mechanism != shares.mechanism()) {
          if (last != null) {
            last.to = from;
          }
          last = new Stretch(names.get(i), shares.mechanism(), last == null && k <= 1 ? 0 : from);
          found.add(last);
        }
        last.to = point.volume();
        last.samples.add(new Sample(shares, state.rate(), to - from));
        last.besidePole |=
            (k > 0 && hasPole(points.get(k - 1), point, i))
                || (k + 1 < points.size() && hasPole(point, points.get(k + 1), i));
      }
    }
    byReaction.values().forEach(stretches::addAll);
  }

  /** Whether a reaction's rate in the fluid passes zero between two sections. */
  static boolean hasPole(AxialPoint from, AxialPoint to, int reaction) {
    return from.bed() == to.bed() && inFluid(from, reaction) * inFluid(to, reaction) < 0;
  }

  private static double inFluid(AxialPoint point, int reaction) {
    ReactionState state = point.pellet().reactions().get(reaction);
    return state.rate() / state.eta();
  }

  /** Over stretches of one mechanism. */
  private static Resistances mean(List<Stretch> alike) {
    List<Sample> samples =
        alike.stream()
            .flatMap(stretch -> stretch.samples.stream())
            .filter(sample -> !Double.isNaN(sample.shares.film()))
            .toList();
    return new Resistances(
        mean(samples, Resistances::film),
        mean(samples, Resistances::pores),
        mean(samples, Resistances::kinetics),
        alike.get(0).mechanism);
  }

  private static double mean(List<Sample> samples, ToDoubleFunction<Resistances> share) {
    double sum = 0;
    double volume = 0;
    for (Sample sample : samples) {
      sum += sample.volume * share.applyAsDouble(sample.shares);
      volume += sample.volume;
    }
    return sum / volume;
  }

  private static double peakRate(List<AxialPoint> points, int bed, int reaction) {
    double peak = 0;
    for (AxialPoint point : points) {
      peak =
          point.bed() == bed
              ? Math.max(peak, Math.abs(point.pellet().reactions().get(reaction).rate()))
              : peak;
    }
    return peak;
  }

  static String inWords(Mechanism mechanism) {
    return switch (mechanism) {
      case KINETICS -> "kinetics";
      case PORE_DIFFUSION -> "pore diffusion";
      case FILM -> "the film";
      case ENHANCED_BY_TRANSPORT -> "transport raises the rate";
      case MIXED -> "kinetics and transport";
    };
  }

  /** Such as "film 63 %, pores 31 %, kinetics 6 %"; empty if there are no shares. */
  static String inWords(Resistances shares) {
    return Double.isNaN(shares.film())
        ? ""
        : "film "
            + Math.round(100 * shares.film())
            + " %, pores "
            + Math.round(100 * shares.pores())
            + " %, kinetics "
            + Math.round(100 * shares.kinetics())
            + " %";
  }

  static Map<String, Object> json(Resistances shares) {
    return Json.object(
        "film", shares.film(), "pores", shares.pores(), "kinetics", shares.kinetics());
  }

  List<Map<String, Object>> json() {
    return stretches.stream()
        .map(
            s ->
                Json.object(
                    "reaction",
                    s.reaction,
                    "mechanism",
                    s.mechanism.label(),
                    "from",
                    s.from,
                    "to",
                    s.to,
                    "resistance",
                    json(mean(List.of(s)))))
        .toList();
  }

  /** One row for each step that controls a reaction somewhere that counts. */
  Table table(DisplayUnits units) {
    Places places = new Places(solution, units);
    Table table = new Table("What controls the rate, and the shares of the resistance");
    for (List<Stretch> all : grouped(stretches, stretch -> stretch.reaction)) {
      String name = all.get(0).reaction;
      List<Stretch> telling = telling(all);
      for (List<Stretch> alike : grouped(telling, stretch -> stretch.mechanism)) {
        table.add(
            name,
            inWords(alike.get(0).mechanism),
            where(alike, telling, places),
            inWords(mean(alike)));
        name = "";
      }
    }
    return table;
  }

  private static Collection<List<Stretch>> grouped(
      List<Stretch> all, Function<Stretch, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Of one reaction's stretches; at least the longest. */
  private List<Stretch> telling(List<Stretch> all) {
    double turnover = all.stream().mapToDouble(Stretch::turnover).sum();
    List<Stretch> telling =
        all.stream()
            .filter(one -> !one.isArtefact())
            .filter(one -> !isSliver(one.to - one.from) || one.turnover() > BUSY * turnover)
            .toList();
    return telling.isEmpty()
        ? List.of(Collections.max(all, Comparator.comparingDouble(one -> one.to - one.from)))
        : telling;
  }

  private boolean isSliver(double volume) {
    return volume < SLIVER * solution.volume();
  }

  /** Stretches that only a sliver has parted read as one. */
  private String where(List<Stretch> alike, List<Stretch> telling, Places places) {
    List<double[]> spans = new ArrayList<>();
    for (Stretch stretch : alike) {
      int k = telling.indexOf(stretch);
      Stretch before = k == 0 ? null : telling.get(k - 1);
      if (before != null
          && before.mechanism == stretch.mechanism
          && isSliver(stretch.from - before.to)) {
        spans.get(spans.size() - 1)[1] = stretch.to;
      } else {
        // What controls just past the inlet, while a product is still a trace, is of no interest.
        spans.add(
            new double[] {stretch.from < 1e-4 * solution.volume() ? 0 : stretch.from, stretch.to});
      }
    }
    double[] first = spans.get(0);
    double rest = solution.volume() - (first[1] - first[0]);
    if (alike.size() == telling.size() && isSliver(rest)) {
      return (alike.size() == 1 && rest <= 1e-9 * solution.volume() ? "" : "nearly ")
          + "all along the bed";
    }
    return spans.stream()
        .map(span -> Numbers.rounded(places.convert(span[0]), 3) + " to " + places.show(span[1], 3))
        .collect(Collectors.joining(", "));
  }
}
