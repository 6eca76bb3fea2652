package org.thiele.engine.internal.march;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.pellet.shared.rates.Network;

/** The section of plug flow: one line of pellets, which sees the mean. */
final class UniformSection implements CrossSection {
  private final PlugFlowEquations equations;
  private final List<Streamline> lines;

  UniformSection(PlugFlowEquations equations, int bedIndex) {
    this.equations = equations;
    lines = List.of(new Streamline(equations, bedIndex, 0, 1));
  }

  @Override
  public PlugFlowEquations mean() {
    return equations;
  }

  @Override
  public List<Streamline> lines() {
    return lines;
  }

  @Override
  public int size() {
    return equations.layout.size;
  }

  @Override
  public int[] driving() {
    return equations.driving();
  }

  @Override
  public int[] leading() {
    return equations.driving();
  }

  @Override
  public int[] moving() {
    StateLayout layout = equations.layout;
    HeatExchange exchange = equations.physics.bed.heatExchange();
    boolean[] moves = new boolean[layout.size];
    Arrays.fill(moves, true);
    // Each of these three drives the slopes wherever it can change.
    moves[layout.temperature] = false;
    moves[layout.pressure] = false;
    moves[layout.coolant] = false;
    for (int k : driving()) {
      moves[k] = true;
    }
    moves[layout.reactionHeat] = equations.physics.releasesHeat();
    moves[layout.wallHeat] =
        exchange.kind() == HeatExchange.Kind.ISOTHERMAL
            ? moves[layout.reactionHeat] || equations.sources.stored != null
            : exchange.hasWall();
    return Network.indices(moves);
  }

  @Override
  public double[] at(double[] y, double position) {
    return y;
  }

  @Override
  public double[] onLine(int line, double[] y) {
    return y;
  }

  @Override
  public boolean solvePellets(double[] y, boolean derivatives) {
    return equations.solvePellet(y, derivatives);
  }

  @Override
  public boolean writeSlopes(double[] y, double[] slope, double @Nullable [][] jacobian) {
    return equations.writeSlopes(y, slope, jacobian);
  }

  @Override
  public double[] changeOfSlopes(int line, double[] rates, double[] y) {
    double[] change = new double[y.length];
    equations.slopesOf(rates, y, change);
    return change;
  }

  @Override
  public double tolerance(Tolerances ofMean, int component, double size) {
    return ofMean.at(component, size);
  }

  @Override
  public double fleetingRadius(double radius) {
    return radius;
  }

  @Override
  public void accept() {}

  @Override
  public boolean isUniform() {
    return true;
  }

  @Override
  public Peak hottest(Trajectory trajectory, double tolerance) {
    return new Peak(trajectory.peak(equations.layout.temperature, tolerance), 0);
  }

  @Override
  public double surplusEnthalpy(double[] y) {
    return 0;
  }
}
