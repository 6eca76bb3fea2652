package org.thiele.output.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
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
  /** A stretch of bed in which one step controls a reaction. */
  private static final class Stretch {
    final String reaction;
    final Mechanism mechanism;
    final double from;
    double to;
    final List<Sample> samples = new ArrayList<>();

    Stretch(String reaction, Mechanism mechanism, double from) {
      this.reaction = reaction;
      this.mechanism = mechanism;
      this.from = from;
    }

    Resistances mean() {
      return new Resistances(
          mean(Resistances::film),
          mean(Resistances::pores),
          mean(Resistances::kinetics),
          mechanism);
    }

    private double mean(ToDoubleFunction<Resistances> share) {
      double sum = 0;
      double volume = 0;
      for (Sample sample : samples) {
        if (!Double.isNaN(sample.shares.film())) {
          sum += sample.volume * share.applyAsDouble(sample.shares);
          volume += sample.volume;
        }
      }
      return sum / volume;
    }
  }

  /** The shares at one section, and the volume that it stands for. */
  private record Sample(Resistances shares, double volume) {}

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
        last.samples.add(new Sample(shares, to - from));
      }
    }
    byReaction.values().forEach(stretches::addAll);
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
                    json(s.mean())))
        .toList();
  }

  Table table(DisplayUnits units) {
    Places places = new Places(solution, units);
    Table table = new Table("What controls the rate, and the shares of the resistance");
    // What controls just past the inlet, while a product is still a trace, is of no interest.
    double sliver = 1e-4 * solution.volume();
    String last = "";
    for (Stretch stretch : stretches) {
      if (stretch.to < sliver) {
        continue;
      }
      double from = stretch.from < sliver ? 0 : stretch.from;
      boolean whole = from == 0 && stretch.to >= solution.volume() * (1 - 1e-9);
      table.add(
          stretch.reaction.equals(last) ? "" : stretch.reaction,
          inWords(stretch.mechanism),
          whole
              ? "all along the bed"
              : Numbers.rounded(places.convert(from), 3) + " to " + places.show(stretch.to, 3),
          inWords(stretch.mean()));
      last = stretch.reaction;
    }
    return table;
  }
}
