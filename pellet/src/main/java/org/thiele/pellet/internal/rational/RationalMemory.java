package org.thiele.pellet.internal.rational;

import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.ladder.LadderMemory;
import org.thiele.pellet.internal.solver.Memories;
import org.thiele.pellet.solver.PelletMemory;

/** The method that the rational model uses at one place, and that method's last solution. */
final class RationalMemory implements PelletMemory {
  enum Method {
    UNDECIDED,
    FORMULA,
    LADDER,
    COLLOCATION
  }

  Method method = Method.UNDECIDED;

  /** That of the formula or of collocation. */
  PelletMemory own = PelletMemory.NONE;

  final LadderMemory ladder = new LadderMemory();

  /** The last mean rates, by which another method finds their branch. */
  final double[] rates;

  /** Whether the owner calls for reviews. If not, the solver holds its own. */
  boolean reviewed;

  /** An estimate of the error that the owner has not been told of. Nothing may write to it. */
  double @Nullable [] untold;

  /** The closed form's relative error, as the owner last heard of it. */
  double toldError;

  /** The reviews in a row that collocation has had, and the number at which a ladder is tried. */
  int handedOver;

  int nextTry;

  RationalMemory(int reactions) {
    rates = new double[reactions];
  }

  static RationalMemory of(PelletMemory memory) {
    return Memories.as(RationalMemory.class, memory);
  }

  @Override
  public PelletMemory copy() {
    RationalMemory copy = new RationalMemory(rates.length);
    copy.restore(this);
    return copy;
  }

  @Override
  public void restore(PelletMemory earlier) {
    RationalMemory other = of(earlier);
    if (method == other.method) {
      own.restore(other.own);
    } else {
      own = other.own.copy();
    }
    method = other.method;
    if (method == Method.LADDER) {
      ladder.restore(other.ladder);
    } else {
      ladder.forget();
    }
    System.arraycopy(other.rates, 0, rates, 0, rates.length);
    reviewed = other.reviewed;
    untold = other.untold;
    toldError = other.toldError;
    handedOver = other.handedOver;
    nextTry = other.nextTry;
  }
}
