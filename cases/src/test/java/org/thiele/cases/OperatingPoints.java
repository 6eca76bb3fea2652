package org.thiele.cases;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Random operating points of the example plants, far around their own. */
final class OperatingPoints {
  /**
   * Each entry is a path, the ends of a range that is drawn evenly in its logarithm, and a unit.
   */
  private static final Map<String, List<String>> RANGES =
      new TreeMap<>(
          Map.of(
              "reformer-pellets",
              List.of(
                  "feed.temperature 720 900 K",
                  "feed.pressure 10 40 bar",
                  "pellet.diameter 3 20 mm",
                  "bed.length 1 12 m",
                  "bed.wall.temperature 950 1200 K",
                  "feed.flows.CH4 0.3 1.5 mol/s",
                  "feed.flows.H2O 3 5 mol/s",
                  "feed.flows.H2 0.01 0.4 mol/s"),
              "reformer-tube",
              List.of(
                  "feed.temperature 720 900 K",
                  "feed.pressure 15 40 bar",
                  "pellet.pore-diameter 8 80 nm",
                  "pellet.inner-diameter 4 11 mm",
                  "bed.length 1 12 m",
                  "bed.wall.temperature 950 1200 K",
                  "feed.flows.CH4 20 130 Nm^3/h",
                  "feed.flows.H2O 200 350 kg/h",
                  "feed.flows.H2 1 30 Nm^3/h"),
              "methanol-pellets",
              List.of(
                  "feed.temperature 470 530 K",
                  "feed.pressure 40 100 bar",
                  "pellet.diameter 3 12 mm",
                  "bed.length 0.5 7 m",
                  "bed.wall.temperature 490 545 K",
                  "feed.flows.CO 0.02 0.2 mol/s",
                  "feed.flows.CO2 0.02 0.2 mol/s",
                  "feed.flows.H2 0.4 1 mol/s"),
              "partial-oxidation",
              List.of(
                  "feed.temperature 600 680 K",
                  "feed.pressure 1.6 3 bar",
                  "pellet.diameter 3 9 mm",
                  "bed.length 0.5 4 m",
                  "bed.wall.temperature 630 690 K",
                  "feed.composition.A 0.8 2.2 %",
                  "feed.composition.O2 8 21 %",
                  "feed.molar-flow 0.008 0.025 mol/s"),
              "styrene-three-beds",
              List.of(
                  "feed.temperature 850 930 K",
                  "feed.pressure 1.45 2.5 bar",
                  "pellet.diameter 5 14 mm",
                  "pellet.tortuosity 2 8 ",
                  "beds.1.inlet-temperature 870 930 K",
                  "feed.flows.EB 300 800 kmol/h",
                  "feed.flows.H2O 4000 7800 kmol/h"),
              "catalytic-converter",
              List.of(
                  "feed.temperature 500 620 K",
                  "feed.velocity 25 120 cm/s",
                  "pellet.radius 0.1 0.3 cm",
                  "bed.volume 0.2 2 L",
                  "feed.composition.CO 0.5 3 %",
                  "feed.composition.O2 1.5 5 %",
                  "feed.composition.C3H6 0.01 0.1 %"),
              "hot-pellet",
              List.of(
                  "feed.temperature 450 560 K",
                  "feed.pressure 3 10 bar",
                  "pellet.radius 1 4 mm",
                  "pellet.conductivity 0.05 0.5 W/(m*K)",
                  "film.heat-transfer 60 400 W/(m^2*K)",
                  "feed.composition.A 1 5 %",
                  "target.conversion.A 50 99 %")));

  static final List<String> PLANTS = List.copyOf(RANGES.keySet());

  private OperatingPoints() {}

  static CaseFile draw(String plant, Random random) {
    CaseFile file = Examples.open(plant);
    if (plant.equals("catalytic-converter")) {
      file = file.with("target", "");
    }
    for (String range : RANGES.get(plant)) {
      String[] part = range.split(" ", -1);
      double low = Double.parseDouble(part[1]);
      double value = low * Math.pow(Double.parseDouble(part[2]) / low, random.nextDouble());
      file = file.with(part[0], (value + " " + part[3]).strip());
    }
    return file;
  }
}
