package org.thiele.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thiele.cases.CaseFile;
import org.thiele.cases.Examples;
import org.thiele.engine.problem.Problem;

/** The cases that are timed. */
final class Cases {
  /** The reaction networks of real plants. */
  static final List<String> NETWORKS =
      List.of(
          "reformer-pellets",
          "methanol-pellets",
          "partial-oxidation",
          "reformer-tube",
          "styrene-three-beds");

  private Cases() {}

  /** An example, {@code species-N} or {@code reactions-N}. */
  static Problem named(String name) {
    int count =
        name.matches("(species|reactions)-\\d+")
            ? Integer.parseInt(name.substring(name.indexOf('-') + 1))
            : 0;
    return (count == 0
            ? CaseFile.read(Path.of("cases/examples", name + ".yaml"))
            : name.startsWith("species") ? converterWith(count) : independentReactions(count))
        .load()
        .problem();
  }

  /** The converter with inert traces added, up to this many species. */
  private static CaseFile converterWith(int species) {
    CaseFile file = Examples.open("catalytic-converter");
    for (int j = 6; j < species; j++) {
      file =
          file.with("species.X" + j + ".molar-mass", "28.01 g/mol")
              .with("feed.composition.X" + j, "0.1 %");
    }
    return file;
  }

  /**
   * Reactions A -> B that all inhibit each other, so that every pellet equation holds every
   * unknown.
   */
  private static CaseFile independentReactions(int count) {
    CaseFile file =
        Examples.open("second-order")
            .with("species", "{inert: {}}")
            .with("feed.flows", "{inert: 10 mol/s}")
            .with("kinetics.reactions", "[]")
            .with("target", "")
            .with("bed.volume", "300 L")
            .with("kinetics.define.k", "4")
            .with(
                "kinetics.define.sites",
                IntStream.range(0, count)
                    .mapToObj(i -> "c(A" + i + ")")
                    .collect(Collectors.joining(" + ", "1 + 2e4 * (", ")")));
    for (int i = 0; i < count; i++) {
      file =
          file.with("species.A" + i, "{}")
              .with("species.B" + i, "{}")
              .with("feed.flows.A" + i, 10.0 / count + " mol/s")
              .with(
                  "kinetics.reactions." + i,
                  "{equation: A"
                      + i
                      + " -> B"
                      + i
                      + ", rate: "
                      + (1 + (double) i / count)
                      + " * k * c(A"
                      + i
                      + ") / sites}");
    }
    return file;
  }
}
