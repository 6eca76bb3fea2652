package org.thiele.engine.internal.physics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.correlation.Correlation;
import org.thiele.engine.correlation.FilmCorrelation;
import org.thiele.engine.correlation.PressureDropLaw;
import org.thiele.engine.correlation.WallCorrelation;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.FlowModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.shared.rates.Network;

/** The correlations that one bed uses, each in its role. */
final class CorrelationsInUse {
  /** The species whose film coefficient is computed, and the correlation of each. */
  final int[] filmSpecies;

  final List<FilmCorrelation> filmMass = new ArrayList<>();
  final Optional<FilmCorrelation> filmHeat;
  final Optional<WallCorrelation> wall;
  final Optional<PressureDropLaw> pressureDrop;
  final @Nullable BedMixing mixing;

  /** Each correlation once, with what to call it in a sentence. */
  final Map<Correlation, String> roles = new LinkedHashMap<>();

  CorrelationsInUse(Bed bed) {
    boolean transport = bed.solverFactory().hasTransport();
    List<String> names = bed.kinetics().species();
    boolean[] computed = new boolean[names.size()];
    for (int j : bed.kinetics().network().reacting) {
      Optional<FilmCorrelation> own = bed.film().massCorrelation(names.get(j));
      if (transport && own.isPresent()) {
        computed[j] = true;
        filmMass.add(own.get());
        roles.put(own.get(), "film correlation");
      }
    }
    filmSpecies = Network.indices(computed);
    filmHeat = transport ? bed.film().heatCorrelation() : Optional.empty();
    wall =
        bed.flowModel() == FlowModel.RADIAL ? Optional.empty() : bed.heatExchange().correlation();
    pressureDrop = bed.pressureDrop();
    filmHeat.ifPresent(one -> roles.put(one, "film correlation"));
    wall.ifPresent(one -> roles.put(one, "wall correlation"));
    pressureDrop.ifPresent(one -> roles.put(one, "pressure-drop law"));
    mixing = BedMixing.of(bed);
    if (mixing != null) {
      mixing.addRoles(roles);
    }
  }

  boolean need(Correlation.Need need) {
    for (Correlation correlation : roles.keySet()) {
      if (correlation.needs().contains(need)) {
        return true;
      }
    }
    return false;
  }

  /** Such as "film correlation of Wakao". */
  String describe(Correlation correlation) {
    // A wall correlation that is built on a film has that film's range, and a list for a title.
    Correlation named =
        correlation instanceof WallCorrelation lumped && lumped.film().isPresent()
            ? lumped.film().get()
            : correlation;
    return roles.get(correlation) + " of " + named.title();
  }

  /** Returns what a correlation gave, unless no bed can have it. Only a gradient may be zero. */
  double checked(Correlation correlation, double value, boolean mayBeZero) {
    if (!(Double.isFinite(value) && (value > 0 || (mayBeZero && value == 0)))) {
      throw new ConvergenceException("the " + describe(correlation) + " gives " + value);
    }
    return value;
  }
}
