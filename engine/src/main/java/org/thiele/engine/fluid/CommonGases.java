package org.thiele.engine.fluid;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** Data for common gases, most of them from 273 to 1500 K. */
public final class CommonGases {
  private static final double[] TEMPERATURES = {298.15, 400, 500, 600, 800, 1000, 1200, 1500};

  /** What an aromatic ring takes off the sum of Fuller's atomic volumes (1966), m3/mol. */
  private static final double RING_VOLUME = 20.2e-6;

  // The table's columns.
  private static final int FORMULA = 1;
  private static final int CRITICAL = 2;
  private static final int FORMATION = 5;
  private static final int COLLISION = 7;
  private static final int VOLUME = 9;
  private static final int HEAT_CAPACITY = 10;

  private static final Map<String, String[]> ROWS = load();
  private static final Map<Map<String, Double>, Double> WHOLE_VOLUMES = wholeVolumes();
  private static final Map<String, Species> BUILT = new ConcurrentHashMap<>();

  private CommonGases() {}

  /** Returns the names, such as {@code CO} and {@code benzene}. Some gases have several. */
  public static List<String> names() {
    return List.copyOf(ROWS.keySet());
  }

  /** Returns the gas of exactly this name, if there is one. */
  public static Optional<Species> find(String name) {
    String[] row = ROWS.get(name);
    return row == null
        ? Optional.empty()
        : Optional.of(BUILT.computeIfAbsent(name, key -> build(key, row)));
  }

  /** Returns one name for each gas that has this formula, written as in {@code C4H8}. */
  public static List<String> withFormula(String formula) {
    return ROWS.values().stream()
        .filter(row -> row[FORMULA].equals(formula))
        .map(row -> namesOf(row)[0])
        .distinct()
        .toList();
  }

  /**
   * Returns Fuller's volume, m3/mol, of the simple molecule with these atoms, if he lists it whole.
   */
  public static OptionalDouble diffusionVolumeOf(Map<String, Double> atoms) {
    Double volume = WHOLE_VOLUMES.get(atoms);
    return volume == null ? OptionalDouble.empty() : OptionalDouble.of(volume);
  }

  private static Map<Map<String, Double>, Double> wholeVolumes() {
    Map<Map<String, Double>, Double> volumes = new HashMap<>();
    for (String[] row : ROWS.values()) {
      if (Character.isDigit(row[VOLUME].charAt(0))) {
        volumes.put(Elements.parse(row[FORMULA]), 1e-6 * Double.parseDouble(row[VOLUME]));
      }
    }
    return volumes;
  }

  private static Species build(String name, String[] row) {
    double[] critical = numbers(row, CRITICAL, FORMATION);
    double[] formation = numbers(row, FORMATION, COLLISION);
    double[] collision = numbers(row, COLLISION, VOLUME);
    double[] capacities = numbers(row, HEAT_CAPACITY, row.length);
    Thermo thermo =
        Thermo.tabulated(Arrays.copyOf(TEMPERATURES, capacities.length), capacities)
            .withRange(273, TEMPERATURES[capacities.length - 1])
            .withEnthalpyOfFormation(1000 * formation[0])
            .withEntropy(formation[1], 1e5)
            .ofGas();
    Species species =
        Species.named(name)
            .withAtoms(Elements.parse(row[FORMULA]))
            .withThermo(thermo)
            .withLennardJones(new LennardJones(1e-10 * collision[0], collision[1], 0))
            .withCriticalPoint(new CriticalPoint(critical[0], 1e5 * critical[1], critical[2]));
    return switch (row[VOLUME]) {
      case "-" -> species;
      case "ring" ->
          species.withDiffusionVolume(species.diffusionVolume().orElseThrow() - RING_VOLUME);
      default -> species.withDiffusionVolume(1e-6 * Double.parseDouble(row[VOLUME]));
    };
  }

  private static double[] numbers(String[] row, int from, int to) {
    double[] numbers = new double[to - from];
    for (int k = from; k < to; k++) {
      numbers[k - from] = Double.parseDouble(row[k]);
    }
    return numbers;
  }

  private static String[] namesOf(String[] row) {
    return row[0].split("=", -1);
  }

  private static Map<String, String[]> load() {
    try (InputStream table =
        requireNonNull(CommonGases.class.getResourceAsStream("common-gases.txt"))) {
      Map<String, String[]> rows = new LinkedHashMap<>();
      for (String line : new String(table.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        String[] row = line.strip().split(" ", -1);
        if (row.length > 1 && !line.startsWith("#")) {
          for (String name : namesOf(row)) {
            rows.put(name, row);
          }
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
