package org.thiele.pellet.shared.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassTooLargeException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.text.TextException;

/**
 * Functions of the local state, compiled together with their sparse gradients. Immutable: each
 * caller brings a workspace that holds the concentrations, T, P, the values, the gradient entries
 * row by row, the derivatives by T, and the program's own terms, in that order.
 */
public final class FunctionSet {
  private static final Map<List<?>, FunctionSet> RECENT = new ConcurrentHashMap<>();

  /** The most terms in a set, derivatives included; a class holds only so many constants. */
  public static final int MAX_TERMS = 200_000;

  /** Function i has the gradient entries from {@code rowStart[i]} up to {@code rowStart[i + 1]}. */
  public final int[] rowStart;

  /** The species of each gradient entry. */
  public final int[] column;

  public final boolean dependsOnTemperature;
  public final int firstValue;
  public final int firstGradient;
  public final int firstThermalSlope;

  private final Program program;
  private final double[] blank;
  private final Map<String, Integer> parameterSlots;
  private final List<TemperatureFunction> externals;

  private FunctionSet(
      int species,
      int[] rowStart,
      int[] column,
      boolean dependsOnTemperature,
      Program program,
      double[] blank,
      Map<String, Integer> parameterSlots,
      List<TemperatureFunction> externals) {
    this.rowStart = rowStart;
    this.column = column;
    this.dependsOnTemperature = dependsOnTemperature;
    this.firstValue = species + 2;
    this.firstGradient = firstValue + rowStart.length - 1;
    this.firstThermalSlope = firstGradient + column.length;
    this.program = program;
    this.blank = blank;
    this.parameterSlots = parameterSlots;
    this.externals = externals;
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
    if (RECENT.size() > 32) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(
        List.of(functions, species),
        key -> of(functions, species, new boolean[functions.size()][species.size()]));
  }

  private static FunctionSet ofLambdas(List<StateFunction> functions, List<String> species) {
    int n = species.size();
    int[] rowStart = IntStream.rangeClosed(0, functions.size()).map(i -> i * n).toArray();
    int[] column = IntStream.range(0, functions.size() * n).map(e -> e % n).toArray();
    double[] blank = new double[n + 2 + functions.size() * (n + 2)];
    return new FunctionSet(
        n,
        rowStart,
        column,
        true,
        new LambdaProgram(functions, species),
        blank,
        Map.of(),
        List.of());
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
    for (int j = 0; j <= n; j++) {
      int[] all = graph.differentiate(terms, j < n ? j : Graph.NONE);
      for (int i = 0; i < count; i++) {
        slopes[i][j] = all[outputs[i]];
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
        if (entries[i][j] || slopes[i][j] != graph.zero) {
          outputs[count + used] = slopes[i][j];
          column[used++] = j;
        }
      }
      rowStart[i + 1] = used;
    }
    boolean thermal = false;
    for (int i = 0; i < count; i++) {
      outputs[count + used + i] = slopes[i][n];
      thermal |= slopes[i][n] != graph.zero;
    }
    int firstExternal = n + 2 + 2 * count + used;
    int firstParameter = firstExternal + 2 * graph.externals.size();
    BytecodeCompiler compiler =
        new BytecodeCompiler(
            graph,
            inputSlots(graph, n, firstExternal, firstParameter),
            firstParameter + graph.parameters.size());
    Program program;
    try {
      program =
          compiler.compile(Arrays.copyOf(outputs, 2 * count + used), n + 2, count, count + used);
    } catch (ClassTooLargeException e) {
      throw tooLarge();
    }
    double[] blank = new double[compiler.workspaceSize()];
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
        program,
        blank,
        parameterSlots,
        graph.externals);
  }

  private static TextException tooLarge() {
    return new TextException(
        0,
        "the formulas and their derivatives are past the limit of "
            + MAX_TERMS
            + " terms, or too large to compile",
        "Use fewer or shorter rate laws.");
  }

  private static int[] inputSlots(Graph graph, int species, int firstExternal, int firstParameter) {
    int[] slots = new int[graph.nodes.size()];
    for (int id = 0; id < slots.length; id++) {
      Graph.Node node = graph.nodes.get(id);
      slots[id] =
          switch (node.operation) {
            case CONCENTRATION -> node.left;
            case TEMPERATURE -> species;
            case PRESSURE -> species + 1;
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
    return new FunctionSet(
        firstValue - 2,
        rowStart,
        column,
        dependsOnTemperature,
        program,
        changed,
        parameterSlots,
        externals);
  }

  /** Whether some formula uses an equilibrium constant from species data. */
  public boolean usesExternals() {
    return !externals.isEmpty();
  }

  public double[] newWorkspace() {
    return blank.clone();
  }

  /** Sets T (K) and P (Pa), and computes what depends on them alone if they have changed. */
  public void prepare(double[] work, double temperature, double pressure) {
    if (work[firstValue - 2] == temperature && work[firstValue - 1] == pressure) {
      return;
    }
    work[firstValue - 2] = temperature;
    work[firstValue - 1] = pressure;
    int first = pointSize();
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
    return new LocalState() {
      @Override
      public double temperature() {
        return work[species.size()];
      }

      @Override
      public double pressure() {
        return work[species.size() + 1];
      }

      @Override
      public double concentration(String name) {
        return work[indexOf(species, name)];
      }
    };
  }

  public static int indexOf(List<String> species, String name) {
    int index = species.indexOf(name);
    if (index < 0) {
      throw new InvalidProblemException("there is no species '" + name + "' among " + species);
    }
    return index;
  }
}
