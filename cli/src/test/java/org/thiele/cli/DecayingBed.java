package org.thiele.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A case with Levenspiel's closed form: X = 1 - exp(-k tau a), with da/dt = -kd a^order. */
final class DecayingBed {
  static final double HOUR = 3600;
  static final double VOLUME = 0.15;

  /** Per hour, at 500 K. */
  static final double DECAY = 0.01;

  /** K */
  static final double ACTIVATION = 9000;

  static final String AGEING =
      """
        ageing:
          a: {start: 1, rate: -kd * exp(Ed * (1/500 - 1/T)) * a^order, per: h}
      """;

  static final String CASE =
      """
      format: 1
      species: {A: {molar-mass: 28 g/mol}, B: {molar-mass: 28 g/mol}}
      kinetics:
        units: {rate: mol/(m^3*s), concentration: mol/m^3}
        basis: pellet
        define: {kd: 0.01, Ed: 9000, order: 2}
      """
          + AGEING
          + """
            reactions:
              - {equation: A -> B, rate: a * c(A)}
          pellet: {shape: sphere, diameter: 2 mm, model: ideal}
          bed: {volume: 0.15 m^3, porosity: 0.4, energy: isothermal, pressure-drop: none}
          feed: {temperature: 500 K, pressure: 1 bar, flows: {A: 1 mol/s}}
          """;

  private DecayingBed() {}

  static double damkohler(double volume, double temperature) {
    return 0.6 * volume * 1e5 / (8.314462618 * temperature);
  }

  static double decay(double temperature) {
    return DECAY * Math.exp(ACTIVATION * (1 / 500.0 - 1 / temperature));
  }

  /** Takes the integral of the decay constant over time. */
  static double conversion(double temperature, double exposure) {
    return 1 - Math.exp(-damkohler(VOLUME, temperature) / (1 + exposure));
  }

  /** The hours until half is converted, at 500 K. */
  static double life(double volume) {
    return (damkohler(volume, 500) / Math.log(2) - 1) / DECAY;
  }

  static Invocation run(Path folder, String command, String... options) throws IOException {
    Path file = folder.resolve("case.yaml");
    if (!Files.exists(file)) {
      Files.writeString(file, CASE);
    }
    return Invocation.of(
        Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }
}
