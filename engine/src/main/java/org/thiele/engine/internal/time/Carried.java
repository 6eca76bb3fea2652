package org.thiele.engine.internal.time;

import java.util.List;
import java.util.stream.IntStream;
import org.thiele.engine.internal.physics.Past;
import org.thiele.engine.internal.physics.StoredHeat;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.shared.check.Require;

/**
 * What the pellets of one bed carry through time: their ageing variables, and then, if they store
 * heat, their temperature and that of any pellets that dilute them.
 *
 * @param volume of the bed, m3
 */
record Carried(Bed bed, double volume, List<AgeingLaw> laws, Past.Storage storage) {
  /**
   * Takes the bed's index, and whether heat is to be followed where there is a heat capacity.
   *
   * @throws InvalidProblemException if this bed's heat cannot be
   */
  static Carried of(Bed bed, int index, boolean followsHeat) {
    boolean stores = followsHeat && bed.pellet().heatCapacity().isPresent();
    return new Carried(
        bed,
        bed.volume().orElseThrow(),
        bed.kinetics().ageing(),
        stores ? storageOf(bed, "bed " + (index + 1)) : Past.Storage.NONE);
  }

  private static Past.Storage storageOf(Bed bed, String name) {
    boolean transport = bed.solverFactory().hasTransport();
    boolean film =
        transport
            && (bed.film().heatCorrelation().isPresent()
                || Double.isFinite(bed.film().heatTransfer().orElse(Double.POSITIVE_INFINITY)));
    if (!film && bed.heatExchange().kind() == HeatExchange.Kind.ISOTHERMAL) {
      return Past.Storage.NONE;
    }
    String otherwise = "leave out the pellets' heat capacity to keep temperatures steady";
    Require.that(
        bed.pellet().density().isPresent() && !bed.isByMass(),
        "the heat stored in " + name + " needs the pellets' density. Give it, or " + otherwise);
    Require.that(
        bed.flowModel() != FlowModel.RADIAL,
        "stored heat is followed along a bed and not across it, and "
            + name
            + " is radial. Use plug flow with a heat film or the dispersed model, or "
            + otherwise);
    Require.that(
        film || bed.flowModel() == FlowModel.DISPERSED,
        "in plug flow with no heat film, "
            + name
            + " would carry a jump of temperature, whose peak can exceed any physical value. "
            + (transport
                ? "Give the film's heat transfer"
                : "Use a pellet model that has a film, unlike " + bed.solverFactory().label())
            + ", or use the dispersed model with an axial conductivity, or "
            + otherwise);
    return film ? Past.Storage.BEHIND_FILM : Past.Storage.WITH_FLUID;
  }

  boolean storesHeat() {
    return storage != Past.Storage.NONE;
  }

  /** Whether the fluid is solved at the very points at which the pellets are kept track of. */
  boolean sharesMesh() {
    return storesHeat() && bed.flowModel() == FlowModel.DISPERSED;
  }

  private boolean hasInertTemperature() {
    return storage == Past.Storage.BEHIND_FILM && bed.dilution() > 0;
  }

  int variables() {
    return laws.size() + (storesHeat() ? 1 : 0) + (hasInertTemperature() ? 1 : 0);
  }

  boolean isTemperature(int variable) {
    return variable >= laws.size();
  }

  /** Whether a variable starts above zero, as an activity does, and so is spent at zero. */
  boolean canBeSpent(int variable) {
    return !isTemperature(variable) && laws.get(variable).start() > 0;
  }

  /** The variable of the active pellets' temperature, or of the inert ones'. */
  int temperature(boolean inert) {
    return laws.size() + (inert && hasInertTemperature() ? 1 : 0);
  }

  /** The heat capacity of all pellets that have this temperature variable, J/K. */
  double capacity(int variable) {
    double inert = hasInertTemperature() ? bed.dilution() : 0;
    return volume
        * (1 - bed.porosity())
        * StoredHeat.capacityOf(bed.pellet())
        * (variable == temperature(false) ? 1 - inert : inert);
  }

  /** Whether another bed is the same pellets in the same vessel, as far as time can tell. */
  boolean isSameAs(Carried other) {
    return volume == other.volume
        && bed.porosity() == other.bed.porosity()
        && bed.dilution() == other.bed.dilution()
        && bed.flowModel() == other.bed.flowModel()
        && bed.solverFactory().equals(other.bed.solverFactory())
        && bed.heatExchange().hasWall() == other.bed.heatExchange().hasWall()
        && storage == other.storage
        && (!storesHeat() || capacity(laws.size()) == other.capacity(laws.size()))
        && names().equals(other.names());
  }

  boolean startsAs(Carried other) {
    return IntStream.range(0, laws.size())
        .allMatch(m -> laws.get(m).start() == other.laws.get(m).start());
  }

  List<String> names() {
    return laws.stream().map(AgeingLaw::name).toList();
  }
}
