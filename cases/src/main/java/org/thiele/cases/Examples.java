package org.thiele.cases;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.text.Spelling;

/** The worked cases that ship with Thiele. */
public final class Examples {
  /** Their names, the simplest first. */
  public static final List<String> NAMES =
      List.of(
          "first-order",
          "first-order-film",
          "second-order",
          "hougen-watson",
          "catalytic-converter",
          "series",
          "hot-pellet",
          "o-xylene",
          "o-xylene-radial",
          "steam-reforming",
          "weisz-hicks",
          "converter-pellet",
          "egg-shell",
          "zero-order",
          "methanol-bench",
          "methanol-cooled-tubes",
          "styrene-three-beds",
          "ammonia-autothermal",
          "ammonia-quench",
          "methane-cracking",
          "partial-oxidation",
          "methanol-pellets",
          "reformer-pellets",
          "reformer-tube",
          "reformer-radial",
          "liquid-hydration",
          "so2-as-printed",
          "pellet-size",
          "disguised-kinetics",
          "laboratory-bed",
          "five-states",
          "sintering",
          "poisoning",
          "wrong-way",
          "cold-start",
          "methanol-ageing");

  private Examples() {}

  /**
   * Returns an example's text.
   *
   * @throws InvalidProblemException if there is none of that name
   */
  public static String text(String name) {
    if (!NAMES.contains(name)) {
      throw new InvalidProblemException(
          "there is no example '"
              + name
              + "'. "
              + Spelling.suggest(name, NAMES)
              + "The examples are "
              + String.join(", ", NAMES)
              + ".");
    }
    try (InputStream in =
        requireNonNull(Examples.class.getResourceAsStream("examples/" + name + ".yaml"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns an example, ready to load. */
  public static CaseFile open(String name) {
    return CaseFile.parse(text(name), name + ".yaml", Path.of(""));
  }
}
