package org.thiele.cases.internal.read;

import java.util.List;
import java.util.Optional;
import org.thiele.pellet.shared.text.Typography;

/** Recognises the subscripted symbols of papers, such as pEB or C_A, to say what to write. */
final class Shorthand {
  private Shorthand() {}

  /** The remedy for an unknown name, if it is a quantity's letter and a species. */
  static Optional<String> remedy(String name, List<String> species) {
    String subscript =
        Typography.withoutSubscripts(name.substring(name.startsWith("_", 1) ? 2 : 1));
    Optional<String> meant =
        species.contains(subscript)
            ? Optional.of(subscript)
            : species.stream().filter(subscript::equalsIgnoreCase).findFirst();
    return meant
        .map(one -> advice(name.charAt(0), "(" + one + ")"))
        .filter(text -> !text.isEmpty());
  }

  private static String advice(char letter, String argument) {
    return switch (letter) {
      case 'p', 'P' -> "For the partial pressure write p" + argument + ".";
      case 'c', 'C' -> "For the concentration write c" + argument + ".";
      case 'y', 'Y' -> "For the mole fraction write y" + argument + ".";
      case 'f' -> "For the fugacity write f" + argument + ".";
      case 'x', 'X' ->
          "For the conversion write conversion"
              + argument
              + ", and for the mole fraction y"
              + argument
              + ".";
      default -> "";
    };
  }
}
