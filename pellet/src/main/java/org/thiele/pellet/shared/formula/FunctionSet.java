package org.thiele.pellet.shared.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.text.TextException;

/**
 * Functions of the local state, compiled together with their sparse gradients. Immutable: each
 * caller brings a workspace that holds the concentrations, T, P, the values, the gradient entries
 * row by row, the derivatives by T, the {@link BulkInputs bulk values}, and the program's own
 * terms, in that order.
 */
public final class FunctionSet {
  private static final Map<List<?>, FunctionSet> RECENT = new ConcurrentHashMap<>();

  /** The most terms in a set, derivatives included; a class holds only so many constants. */
  public static final int MAX_TERMS = 200_000;

  /** Whether some formula has an {@code if}, and which local values its comparisons depend on. */
  public record Switches(boolean any, boolean onConcentration, boolean onTemperature) {
    /** Whether the branch can change from point to point of a pellet, hot or not. */
    public boolean actInside(boolean thermal) {
      return onConcentration || (onTemperature && thermal);
    }
  }

  /** Function i has the gradient entries from {@code rowStart[i]} up to {@code rowStart[i + 1]}. */
  public final int[] rowStart;

  /** The species of each gradient entry. */
  public final int[] column;

  public final boolean dependsOnTemperature;
  public final Switches switches;

  /** Null if no comparison can vary inside a pellet. */
  public final @Nullable Comparisons comparisons;

  public final int firstValue;
  public final int firstGradient;
  public final int firstThermalSlope;

  private final Program program;
  private final double[] blank;
  private final Map<String, Integer> parameterSlots;
  private final List<TemperatureFunction> externals;
  private final BulkInputs bulk;

  private FunctionSet(
      int species,
      int[] rowStart,
      int[] column,
      boolean dependsOnTemperature,
      Switches switches,
      @Nullable Comparisons comparisons,
      Program program,
      double[] blank,
      Map<String, Integer> parameterSlots,
      List<TemperatureFunction> externals,
      BulkInputs bulk) {
    this.rowStart = rowStart;
    this.column = column;
    this.dependsOnTemperature = dependsOnTemperature;
    this.switches = switches;
    this.comparisons = comparisons;
    this.firstValue = species + 2;
    this.firstGradient = firstValue + rowStart.length - 1;
    this.firstThermalSlope = firstGradient + column.length;
    this.program = program;
    this.blank = blank;
    this.parameterSlots = parameterSlots;
    this.externals = externals;
    this.bulk = bulk;
  }

  /** {@code entries[i][j]} asks for a gradient entry even where function i ignores species j. */
  public static FunctionSet of(
      List<StateFunction> functions, List<String> species, boolean[][] entries) {
    for (StateFunction function : functions) {
      if (!(function instanceof Formula)) {
        return ofLambdas(functions, species);
      }
    }
    return compile(functions, species, entries);
  }

  /** As {@link #of}, but keeps the latest few sets, so that a study does not compile them again. */
  public static FunctionSet cached(List<StateFunction> functions, List<String> species) {
    return cached(functions, species, new boolean[functions.size()][species.size()]);
  }

  public static FunctionSet cached(
      List<StateFunction> functions, List<String> species, boolean[][] entries) {
    if (RECENT.size() > 32) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(
        List.of(functions, species, Arrays.deepToString(entries)),
        key -> of(functions, species, entries));
  }

  private static FunctionSet ofLambdas(List<StateFunction> functions, List<String> species) {
    int n = species.size();
    int[] rowStart = IntStream.rangeClosed(0, functions.size()).map(i -> i * n).toArray();
    int[] column = IntStream.range(0, functions.size() * n).map(e -> e % n).toArray();
    BulkInputs bulk = BulkInputs.all(n + 2 + functions.size() * (n + 2), n, List.of());
    double[] blank = new double[bulk.end()];
    bulk.reset(blank);
    return new FunctionSet(
        n,
        rowStart,
        column,
        true,
        new Switches(false, false, false),
        null,
        new LambdaProgram(functions, species, bulk),
        blank,
        Map.of(),
        List.of(),
        bulk);
  }

  private static FunctionSet compile(
      List<StateFunction> functions, List<String> species, boolean[][] entries) {
    int n = species.size();
    int count = functions.size();
    Graph graph = new Graph(species);
    int[] outputs = new int[count * (n + 2)];
    for (int i = 0; i < count; i++) {
      outputs[i] = graph.add((Formula) functions.get(i));
    }
    int terms = graph.nodes.size();
    int[][] slopes = new int[count][n + 1];
    boolean onConcentration = false;
    boolean onTemperature = false;
    boolean[][] depends = new boolean[count][n + 1];
    for (int j = 0; j <= n; j++) {
      int[] all = graph.differentiate(terms, j < n ? j : Graph.NONE);
      BitSet switched = graph.switchedBy(all);
      onConcentration |= j < n && !switched.isEmpty();
      onTemperature |= j == n && !switched.isEmpty();
      for (int i = 0; i < count; i++) {
        slopes[i][j] = all[outputs[i]];
        depends[i][j] = slopes[i][j] != graph.zero || switched.get(outputs[i]);
      }
      if (graph.nodes.size() > MAX_TERMS) {
        throw tooLarge();
      }
    }
    int[] rowStart = new int[count + 1];
    int[] column = new int[count * n];
    int used = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < n; j++) {
        if (entries[i][j] || depends[i][j]) {
          outputs[count + used] = slopes[i][j];
          column[used++] = j;
        }
      }
      rowStart[i + 1] = used;
    }
    boolean thermal = false;
    for (int i = 0; i < count; i++) {
      outputs[count + used + i] = slopes[i][n];
      thermal |= depends[i][n];
    }
    BulkInputs bulk = BulkInputs.all(n + 2 + 2 * count + used, n, graph.ageing);
    int firstParameter = bulk.end() + 2 * graph.externals.size();
    int[] slots = inputSlots(graph, n, bulk, firstParameter);
    BytecodeCompiler compiler =
        new BytecodeCompiler(graph, slots, firstParameter + graph.parameters.size());
    Program program;
    try {
      program =
          compiler.compile(Arrays.copyOf(outputs, 2 * count + used), n + 2, count, count + used);
    } catch (ClassTooLargeException e) {
      throw tooLarge();
    }
    double[] blank = new double[compiler.workspaceSize()];
    bulk.reset(blank);
    Map<String, Integer> parameterSlots = new HashMap<>();
    for (int k = 0; k < graph.parameters.size(); k++) {
      blank[firstParameter + k] = graph.parameters.get(k).number;
      parameterSlots.put(graph.parameters.get(k).label, firstParameter + k);
    }
    return new FunctionSet(
        n,
        rowStart,
        Arrays.copyOf(column, used),
        thermal,
        new Switches(graph.compares(), onConcentration, onTemperature),
        graph.blends.comparisons(species, parameterSlots),
        program,
        blank,
        parameterSlots,
        graph.externals,
        bulk.readAt(slots));
  }

  private static TextException tooLarge() {
    return new TextException(
        0,
        "the formulas and their derivatives are past the limit of "
            + MAX_TERMS
            + " terms, or too large to compile",
        "Use fewer or shorter rate laws.");
  }

  private static int[] inputSlots(Graph graph, int species, BulkInputs bulk, int firstParameter) {
    int firstExternal = bulk.end();
    int[] slots = new int[graph.nodes.size()];
    for (int id = 0; id < slots.length; id++) {
      Graph.Node node = graph.nodes.get(id);
      slots[id] =
          switch (node.operation) {
            case CONCENTRATION -> node.left;
            case TEMPERATURE -> species;
            case PRESSURE -> species + 1;
            case COMPRESSIBILITY -> bulk.first;
            case FUGACITY_COEFFICIENT -> bulk.fugacitySlot(node.left);
            case CONVERSION -> bulk.conversionSlot(node.left);
            case AGEING -> bulk.ageingSlot(node.left);
            case EXTERNAL -> firstExternal + 2 * node.left;
            case EXTERNAL_SLOPE -> firstExternal + 2 * node.left + 1;
            case PARAMETER -> firstParameter + node.left;
            default -> Graph.NONE;
          };
    }
    return slots;
  }

  /** The same code with other values of its named numbers; names that it does not use are idle. */
  public FunctionSet withParameters(Map<String, Double> values) {
    double[] changed = blank.clone();
    for (Map.Entry<String, Integer> slot : parameterSlots.entrySet()) {
      changed[slot.getValue()] = values.getOrDefault(slot.getKey(), blank[slot.getValue()]);
    }
    return variant(
        comparisons == null ? null : comparisons.withParameters(values), program, changed, bulk);
  }

  /** Whether it uses a named number, and that is zero. */
  public boolean hasZeroParameter(String name) {
    Integer slot = parameterSlots.get(name);
    return slot != null && blank[slot] == 0;
  }

  /**
   * The same code among the ageing variables of a kinetics, which a new workspace has at their
   * starts.
   *
   * @throws InvalidProblemException if a formula reads another
   */
  public FunctionSet withAgeing(List<String> names, double[] starts) {
    boolean opaque = program instanceof LambdaProgram;
    if ((opaque ? names : bulk.ageing).isEmpty() && !readsAgeing()) {
      return this;
    }
    BulkInputs bound =
        (opaque ? BulkInputs.all(bulk.first, firstValue - 2, names) : bulk).boundTo(names, starts);
    double[] changed = Arrays.copyOf(blank, opaque ? bound.end() : blank.length);
    bound.reset(changed);
    return variant(
        comparisons == null ? null : comparisons.withAgeing(names, starts),
        program instanceof LambdaProgram lambdas ? lambdas.reading(bound) : program,
        changed,
        bound);
  }

  /** Whether some function may read an ageing variable. */
  public boolean readsAgeing() {
    return !bulk.ageing.isEmpty();
  }

  private FunctionSet variant(
      @Nullable Comparisons compared, Program code, double[] workspace, BulkInputs inputs) {
    return new FunctionSet(
        firstValue - 2,
        rowStart,
        column,
        dependsOnTemperature,
        switches,
        compared,
        code,
        workspace,
        parameterSlots,
        externals,
        inputs);
  }

  /** Whether some formula uses an equilibrium constant from species data. */
  public boolean usesExternals() {
    return !externals.isEmpty();
  }

  public double[] newWorkspace() {
    return blank.clone();
  }

  /** Whether some function may read a fugacity coefficient or a conversion. */
  public boolean usesBulkComposition() {
    return bulk.usesComposition();
  }

  /**
   * Takes the bulk values, and returns whether one that matters has changed. Call {@link #prepare}
   * next. A new workspace has those of an ideal gas at no conversion, and a fresh catalyst.
   */
  public boolean setBulk(
      double[] work,
      double compressibility,
      double[] fugacityCoefficient,
      double[] conversion,
      double[] ageing) {
    boolean changed = bulk.set(work, compressibility, fugacityCoefficient, conversion, ageing);
    if (changed) {
      forgetPrepared(work);
    }
    return changed;
  }

  /** As {@link #setBulk}, from another workspace, whose widths it takes too. */
  public void copyBulk(double[] from, double[] work) {
    bulk.copy(from, work);
    for (int s = 0; comparisons != null && s < comparisons.count(); s++) {
      work[comparisons.widthSlot(s)] = from[comparisons.widthSlot(s)];
    }
    forgetPrepared(work);
  }

  /** Takes the widths of the {@link #comparisons}, and returns whether one has changed. */
  public boolean setWidths(double[] work, double[] widths) {
    boolean changed = false;
    for (int s = 0; comparisons != null && s < comparisons.count(); s++) {
      changed |= work[comparisons.widthSlot(s)] != widths[s];
      work[comparisons.widthSlot(s)] = widths[s];
    }
    if (changed) {
      forgetPrepared(work);
    }
    return changed;
  }

  /** No temperature equals NaN, so the next {@link #prepare} computes. */
  private void forgetPrepared(double[] work) {
    work[firstValue - 2] = Double.NaN;
  }

  /** Sets T (K) and P (Pa), and computes what depends on them alone if they have changed. */
  public void prepare(double[] work, double temperature, double pressure) {
    if (work[firstValue - 2] == temperature && work[firstValue - 1] == pressure) {
      return;
    }
    work[firstValue - 2] = temperature;
    work[firstValue - 1] = pressure;
    int first = bulk.end();
    for (int k = 0; k < externals.size(); k++) {
      work[first + 2 * k] = externals.get(k).value(temperature);
      work[first + 2 * k + 1] = work[first + 2 * k] * externals.get(k).relativeSlope(temperature);
    }
    program.prepare(work, 0);
  }

  /** The length of one point's part of a workspace: its inputs and all its results. */
  public int pointSize() {
    return firstThermalSlope + rowStart.length - 1;
  }

  public void values(double[] work) {
    program.values(work, 0);
  }

  /** Computes the values, their gradients and, if asked, their derivatives by T. */
  public void gradients(double[] work, boolean thermal) {
    compute(work, 0, true, thermal);
  }

  /** Computes a point that stands at an offset past the end of a new workspace. */
  public void compute(double[] work, int offset, boolean gradients, boolean thermal) {
    if (!gradients) {
      program.values(work, offset);
    } else if (thermal) {
      program.thermalGradients(work, offset);
    } else {
      program.gradients(work, offset);
    }
  }

  /** A live view of an array that starts with the concentrations, T and P. */
  public static LocalState stateOf(List<String> species, double[] work) {
    return new WorkspaceState(species, work, null);
  }

  /** A live view of a workspace of this set, with its bulk values. */
  public LocalState viewOf(List<String> species, double[] work) {
    return new WorkspaceState(species, work, bulk);
  }

  public static int indexOf(List<String> species, String name) {
    int index = species.indexOf(name);
    if (index < 0) {
      throw new InvalidProblemException("there is no species '" + name + "' among " + species);
    }
    return index;
  }
}
