package org.thiele.output.view;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thiele.output.document.Plot;
import org.thiele.output.format.Csv;
import org.thiele.pellet.CurvePoint;
import org.thiele.pellet.PelletModel;

/**
 * Effectiveness curves of one pellet.
 *
 * @param own the curve of the model that was asked for
 * @param others the curves to show beside it, by model
 */
public record Curves(
    PelletModel model, List<CurvePoint> own, Map<PelletModel, List<CurvePoint>> others) {
  /** A model has the same colour in every report. */
  static int colourOf(PelletModel model) {
    return PelletModel.labels().indexOf(model.label());
  }

  Plot plot(String axis) {
    Plot plot =
        new Plot("Effectiveness curve", axis, "effectiveness")
            .with("xLog", true)
            .with("yLog", true);
    double[] x = own.stream().mapToDouble(CurvePoint::modulus).toArray();
    // A point beside a fold belongs to both branches, so that they meet.
    plot.add(
        model.label(),
        x,
        IntStream.range(0, x.length)
            .mapToDouble(k -> own.get(k).stable() ? own.get(k).eta() : Double.NaN)
            .toArray(),
        Plot.Style.LINE,
        0);
    plot.add(
        "unstable",
        x,
        IntStream.range(0, x.length)
            .mapToDouble(
                k ->
                    own.subList(Math.max(0, k - 1), Math.min(x.length, k + 2)).stream()
                            .allMatch(CurvePoint::stable)
                        ? Double.NaN
                        : own.get(k).eta())
            .toArray(),
        Plot.Style.DASHED,
        0);
    double highest = own.stream().mapToDouble(CurvePoint::eta).max().orElse(1);
    others.forEach(
        (other, points) -> {
          boolean asymptote = other == PelletModel.ASYMPTOTIC;
          plot.add(
              asymptote ? "asymptote" : other.label(),
              points.stream().mapToDouble(CurvePoint::modulus).toArray(),
              points.stream()
                  .mapToDouble(point -> point.eta() > 2 * highest ? Double.NaN : point.eta())
                  .toArray(),
              asymptote ? Plot.Style.DOTTED : Plot.Style.DASHED,
              asymptote ? -1 : colourOf(other));
        });
    return plot.mark("", Double.NaN, 1);
  }

  String csv() {
    Csv csv = new Csv(List.of("modulus", "eta", "stable"));
    own.forEach(point -> csv.add(List.of(point.modulus(), point.eta(), point.stable())));
    return csv.toString();
  }
}
