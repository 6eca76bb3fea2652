package org.thiele.engine.internal.time;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.time.Frame;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Reading;

/**
 * A {@link Moment}: the fluid of an instant, and the state of the pellets that it was solved in.
 */
final class Snapshot implements Moment {
  /** The places of a frame, in all beds together; and the fewest in one. */
  private static final int PLACES = 200;

  private static final int FEWEST_PLACES = 20;

  /**
   * A temperature jumps if it changes by this, K, within such a share of the bed to either side.
   */
  private static final double SHARP = 20;

  private static final double BESIDE_JUMP = 2e-3;

  final Instant instant;
  final Layout layout;
  final double[] y;

  /** Keeps the state, which nothing may write to any more. */
  Snapshot(Instant instant, Layout layout, double[] y) {
    this.instant = instant;
    this.layout = layout;
    this.y = y;
  }

  @Override
  public double time() {
    return instant.time();
  }

  @Override
  public Solution solution() {
    return instant.solution();
  }

  @Override
  public Reading reading() {
    Problem problem = solution().problem();
    Map<String, Double> cumulative = new LinkedHashMap<>();
    for (String species : problem.species()) {
      cumulative.put(species, y[layout.firstOutflow + cumulative.size()]);
    }
    List<SolvedBed> beds = instant.beds();
    return new Reading(
        time(),
        instant.held().stream().mapToDouble(Instant.Held::input).findAny(),
        solution().outlet(),
        beds.get(beds.size() - 1).outlet().conversions(problem),
        solution().hotSpot(),
        hottestPellet().stream().mapToDouble(HotSpot::temperature).findAny(),
        Collections.unmodifiableMap(cumulative),
        meanAgeing(),
        solution().outletVolumetricFlow());
  }

  /**
   * Whether the pellets' stored temperature changes sharply at a volume, and so sets their branch.
   */
  boolean hasHeatedJumpAt(double volume) {
    double before = 0;
    for (GridPast past : instant.pasts()) {
      Carried carried = past.grid.carried;
      double own = volume - before;
      double reach = BESIDE_JUMP * carried.volume();
      if (own >= 0 && own <= carried.volume() && carried.storesHeat()) {
        return Math.abs(
                past.pelletTemperatureAt(y, own + reach) - past.pelletTemperatureAt(y, own - reach))
            > SHARP;
      }
      before += carried.volume();
    }
    return false;
  }

  /** Empty unless heat is stored. */
  Optional<HotSpot> hottestPellet() {
    Optional<HotSpot> hottest = Optional.empty();
    double before = 0;
    for (Grid grid : layout.grids) {
      if (grid.carried.storesHeat()) {
        HotSpot own = grid.hottest(y);
        if (hottest.isEmpty() || own.temperature() > hottest.get().temperature()) {
          hottest = Optional.of(new HotSpot(own.temperature(), before + own.volume()));
        }
      }
      before += grid.carried.volume();
    }
    return hottest;
  }

  private Map<String, Double> meanAgeing() {
    Map<String, Double> means = new LinkedHashMap<>();
    Map<String, Double> volumes = new HashMap<>();
    for (GridPast past : instant.pasts()) {
      Carried carried = past.grid.carried;
      for (int m = 0; m < carried.laws().size(); m++) {
        String name = carried.laws().get(m).name();
        double share = carried.volume() / volumes.merge(name, carried.volume(), Double::sum);
        means.merge(name, past.meanOf(m), (before, own) -> before + share * (own - before));
      }
    }
    return Collections.unmodifiableMap(means);
  }

  @Override
  public Map<String, Double> ageingAt(AxialPoint point) {
    double volume = point.volume();
    for (GridPast before : instant.pasts().subList(0, point.bed())) {
      volume -= before.grid.carried.volume();
    }
    GridPast past = instant.pasts().get(point.bed());
    double[] values = past.meanAgeingAt(volume);
    Map<String, Double> named = new LinkedHashMap<>();
    for (String name : past.grid.carried.names()) {
      named.put(name, values[named.size()]);
    }
    return Collections.unmodifiableMap(named);
  }

  private int partsOfEachBed() {
    return Math.max(FEWEST_PLACES, PLACES / layout.grids.size());
  }

  List<Frame.Place> places() {
    List<Frame.Place> places = new ArrayList<>();
    double volume = 0;
    double length = 0;
    for (int b = 0; b < layout.grids.size(); b++) {
      BedResult bed = solution().beds().get(b);
      for (int k = 0; k <= partsOfEachBed(); k++) {
        double share = (double) k / partsOfEachBed();
        double along = length + share * bed.length();
        places.add(
            new Frame.Place(
                b,
                volume + share * bed.volume(),
                Double.isNaN(along) ? OptionalDouble.empty() : OptionalDouble.of(along)));
      }
      volume += bed.volume();
      length += bed.length();
    }
    return places;
  }

  Frame frame() {
    Problem problem = solution().problem();
    List<SolvedBed> beds = instant.beds();
    int parts = partsOfEachBed();
    int count = beds.size() * (parts + 1);
    double[] fluid = new double[count];
    boolean stores = layout.grids.stream().anyMatch(grid -> grid.carried.storesHeat());
    double[] pellets = new double[stores ? count : 0];
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    int[] species = reactants.stream().mapToInt(problem.species()::indexOf).toArray();
    double[][] converted = new double[species.length][count];
    Map<String, double[]> ageing = new LinkedHashMap<>();
    for (int at = 0; at < count; at++) {
      GridPast past = instant.pasts().get(at / (parts + 1));
      Carried carried = past.grid.carried;
      double volume = carried.volume() * (at % (parts + 1)) / parts;
      Section section = beds.get(at / (parts + 1)).meanAt(Math.min(volume, carried.volume()));
      fluid[at] = section.temperature();
      if (stores) {
        pellets[at] = carried.storesHeat() ? past.pelletTemperatureAt(y, volume) : Double.NaN;
      }
      for (int k = 0; k < species.length; k++) {
        converted[k][at] = section.conversion(species[k]);
      }
      double[] values = past.meanAgeingAt(volume);
      for (int m = 0; m < values.length; m++) {
        ageing.computeIfAbsent(carried.laws().get(m).name(), name -> absent(count))[at] = values[m];
      }
    }
    Map<String, List<Double>> conversions = new LinkedHashMap<>();
    reactants.forEach(name -> conversions.put(name, listOf(converted[conversions.size()])));
    Map<String, List<Double>> aged = new LinkedHashMap<>();
    ageing.forEach((name, values) -> aged.put(name, listOf(values)));
    return new Frame(
        time(),
        listOf(fluid),
        listOf(pellets),
        Collections.unmodifiableMap(conversions),
        Collections.unmodifiableMap(aged));
  }

  private static double[] absent(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** A view, which takes a third of the room of boxed numbers. */
  private static List<Double> listOf(double[] values) {
    return new AbstractList<>() {
      @Override
      public Double get(int index) {
        return values[index];
      }

      @Override
      public int size() {
        return values.length;
      }
    };
  }

  /**
   * The state with what a law has overdrawn forgiven, since a change may be one that regenerates.
   */
  double[] forgiven() {
    double[] state = y.clone();
    for (GridPast past : instant.pasts()) {
      Grid grid = past.grid;
      for (int m = 0; m < grid.carried.laws().size(); m++) {
        boolean overdrawn = past.isOverdrawn(m);
        for (int i = grid.index(m, 0, 0); overdrawn && i < grid.end(m); i++) {
          state[i] = Math.max(0, state[i]);
        }
      }
    }
    return state;
  }

  /**
   * The state a moment later, along its slopes. Temperatures may be stiff, and stay as they are.
   */
  double[] movedOn(double[] slope, double later) {
    double[] state = new double[y.length];
    Arrays.setAll(state, i -> y[i] + (later - time()) * slope[i]);
    for (Grid grid : layout.grids) {
      int first = grid.index(grid.carried.laws().size(), 0, 0);
      System.arraycopy(y, first, state, first, grid.first + grid.size - first);
    }
    return state;
  }
}
