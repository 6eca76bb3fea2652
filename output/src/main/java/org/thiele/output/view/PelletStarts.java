package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.study.LocalConditions;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.solver.PelletSolverFactory;

/** Finds the beds whose result rests on a choice of the pellets' state that the case left open. */
record PelletStarts(Problem problem, Context context) {
  private static final String KEY = "pellet.start";

  List<String> warnings(List<AxialPoint> profile) {
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < profile.size(); k++) {
      int bed = profile.get(k).bed();
      boolean inlet = k == 0 || profile.get(k - 1).bed() != bed;
      if (inlet && isOpen(bed) && canIgnite(profile.get(k))) {
        warnings.add(warning(bed));
      }
    }
    return warnings;
  }

  private boolean isOpen(int bed) {
    List<String> keys = List.of(KEY, "bed." + KEY, ownKey(bed));
    return problem.beds().get(bed).solverFactory().hasTransport()
        && context.inputs().stream().noneMatch(input -> keys.contains(input.get(0)));
  }

  private static String ownKey(int bed) {
    return "beds." + bed + "." + KEY;
  }

  private boolean canIgnite(AxialPoint inlet) {
    try {
      return new LocalConditions(problem).pellet(inlet).canIgnite();
    } catch (ConvergenceException | InvalidProblemException e) {
      // The search goes where the run did not, and its failure says nothing of the run.
      return false;
    }
  }

  private String warning(int bed) {
    boolean alone = problem.beds().size() == 1;
    PelletSolverFactory model = problem.beds().get(bed).solverFactory();
    boolean follows = model == PelletModel.COLLOCATION || model == PelletModel.RATIONAL;
    return "The pellets at the inlet"
        + (alone ? "" : " of bed " + (bed + 1))
        + " also have an ignited steady state. Set "
        + (alone ? KEY : ownKey(bed))
        + " to ignited"
        + (follows ? "" : ", with collocation,")
        + " for that one, or to extinguished to keep this one.";
  }
}
