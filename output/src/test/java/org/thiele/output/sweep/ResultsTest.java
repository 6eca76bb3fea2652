package org.thiele.output.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Result;
import org.thiele.engine.study.Outcome;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.view.Axis;
import org.thiele.output.view.Context;
import org.thiele.output.view.RunView;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;

/** The summary and a sweep's rows both follow the one list of results. */
class ResultsTest {
  /** A name with a dot in it must stay one key. */
  private static final String PRODUCT = "B.1";

  private static final Problem PROBLEM =
      Problem.of(
          Feed.of(500, Map.of("A", 1.0)),
          1e5,
          Bed.of(
                  Kinetics.of(List.of("A", PRODUCT), Reaction.of("A -> " + PRODUCT, "c(A)")),
                  Pellet.ofUnknownShape(),
                  0)
              .withModel(PelletModel.IDEAL)
              .withVolume(LocalState.GAS_CONSTANT * 500 / 1e5));

  private final SweepTable table =
      new SweepTable(
          List.of(new Axis("bed.volume", "m^3", DisplayUnit.si("m^3"))), PROBLEM, DisplayUnits.SI);
  private final Outcome outcome = Outcome.of(() -> PROBLEM, Method.DEFAULT);

  private static Object at(Object json, List<String> steps) {
    return steps.isEmpty()
        ? json
        : at(((Map<?, ?>) json).get(steps.get(0)), steps.subList(1, steps.size()));
  }

  @Test
  void theColumnsKeepTheirOrder() {
    assertThat(table.heading())
        .isEqualTo(
            "bed.volume [m^3],status,result.bed.volume [m^3],bed.length [m],bed.catalyst-mass [kg],"
                + "outlet.temperature [K],outlet.pressure [Pa],outlet.flows.A [mol/s],outlet.flows.B.1 [mol/s],"
                + "conversion.A,yield.B.1,selectivity.B.1,target.volume [m^3],hot-spot.temperature [K],"
                + "hot-spot.volume [m^3],pressure-drop [Pa],heat-duty [W],balance.mass,balance.energy,"
                + "work.steps,work.pellet-solves,work.fallbacks,reason,warnings,model-error\n");
  }

  @Test
  void aRowSaysWhatTheSummarySaysAndReadsBack() {
    Context context = new Context("", DisplayUnits.SI, List.of(), List.of(), List.of(), "", "");
    Map<String, Object> summary = new RunView(outcome.solution(), context).json();
    SweepRow row = table.row(new double[] {1}, outcome);
    for (SweepTable.Column column : table.results) {
      assertThat(at(table.json(row), column.steps())).isEqualTo(at(summary, column.steps()));
    }
    assertThat((Double) at(summary, List.of("yield", PRODUCT)))
        .isCloseTo(1 - Math.exp(-1), within(1e-6));
    assertThat(table.json(table.parse(row.line()))).isEqualTo(table.json(row));
  }

  @Test
  void aResultWithoutItsDataIsAbsent() {
    assertThat(Result.LENGTH.of(outcome.solution())).isEmpty();
    assertThat(Result.OUTLET_PRESSURE.of(outcome.solution())).hasValue(1e5);
  }
}
