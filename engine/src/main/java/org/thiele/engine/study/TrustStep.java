package org.thiele.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.thiele.engine.study.Residuals.Point;

/**
 * Levenberg and Marquardt's step within a radius and within bounds. Hipparchus's optimiser knows no
 * bounds, and scales each parameter by its effect, which throws the weakest the furthest.
 *
 * @param values where the step ends
 * @param length in the coordinates
 * @param promised the fall of the sum of squares, by the linear model
 * @param meetsBound whether a bound cut the step short
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record TrustStep(double[] values, double length, double promised, boolean meetsBound) {
  /** A direction this much flatter than the steepest is lost in the error of the differences. */
  private static final double FLAT = 1e-6;

  /** The damping grows by this until the step fits, so the step is at least 5/6 of the radius. */
  private static final double DAMPING_RATIO = 1.2;

  static TrustStep from(
      Point point, RealMatrix jacobian, List<Coordinate> coordinates, double radius) {
    RealVector residuals = new ArrayRealVector(point.residuals());
    RealMatrix free = jacobian.copy();
    List<Integer> held = new ArrayList<>();
    // First those are held that the gradient pushes outwards, then those that the step does.
    RealVector move = jacobian.preMultiply(residuals).mapMultiply(-1);
    holdAtBounds(point, coordinates, move, held);
    do {
      held.forEach(p -> free.setColumn(p, new double[residuals.getDimension()]));
      move = damped(free, residuals, radius);
      for (int p : held) {
        move.setEntry(p, 0);
      }
    } while (holdAtBounds(point, coordinates, move, held));

    // The whole step is shortened, since cutting one part of it would leave the valley.
    double[] direction = move.toArray();
    double[] room = new double[direction.length];
    double share = 1;
    for (int p = 0; p < room.length; p++) {
      Coordinate coordinate = coordinates.get(p);
      room[p] =
          direction[p] == 0
              ? Double.POSITIVE_INFINITY
              : coordinate.step(point.values()[p], ahead(coordinate, direction[p])) / direction[p];
      share = Math.min(share, room[p]);
    }
    double[] values = new double[room.length];
    for (int p = 0; p < room.length; p++) {
      values[p] =
          room[p] == share
              ? ahead(coordinates.get(p), direction[p])
              : coordinates.get(p).moved(point.values()[p], share * direction[p]);
    }
    RealVector change = jacobian.operate(move.mapMultiply(share));
    return new TrustStep(
        values,
        share * move.getNorm(),
        -change.dotProduct(change.add(residuals.mapMultiply(2))),
        share < 1);
  }

  private static double ahead(Coordinate coordinate, double direction) {
    return direction > 0 ? coordinate.parameter().highest() : coordinate.parameter().lowest();
  }

  /** Returns whether it added any. */
  private static boolean holdAtBounds(
      Point point, List<Coordinate> coordinates, RealVector move, List<Integer> held) {
    return held.addAll(
        IntStream.range(0, coordinates.size())
            .filter(p -> move.getEntry(p) != 0)
            .filter(p -> point.values()[p] == ahead(coordinates.get(p), move.getEntry(p)))
            .boxed()
            .toList());
  }

  private static RealVector damped(RealMatrix jacobian, RealVector residuals, double radius) {
    SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
    double[] singular = svd.getSingularValues();
    RealVector along = svd.getUT().operate(residuals);
    RealVector move = new ArrayRealVector(singular.length);
    double damping = 0;
    do {
      for (int k = 0; k < singular.length && singular[k] > FLAT * singular[0]; k++) {
        double relative = singular[k] / singular[0];
        move.setEntry(k, -along.getEntry(k) / singular[0] / (relative + damping / relative));
      }
      damping = Math.max(FLAT * FLAT / 10, DAMPING_RATIO * damping);
    } while (move.getNorm() > radius);
    return svd.getV().operate(move);
  }
}
