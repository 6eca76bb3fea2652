package org.thiele.pellet.internal.ladder;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.thiele.pellet.shared.catalyst.ActivityProfile;

/** The ladders of one pellet, each fitted when it is first asked for. For one thread. */
final class Ladders {
  /** The most shapes that are kept; a sweep over a ring's proportions meets one at every point. */
  private static final int MOST_SHAPES = 64;

  /** Those of uniform activity, by the shape's exponent. A race only fits one twice. */
  private static final Map<Double, AtomicReferenceArray<Ladder>> UNIFORM =
      new ConcurrentHashMap<>();

  /** The finest grade is checked against one more. */
  private static final int GRADES = Ladder.Size.FINEST + 2;

  private final ActivityProfile activity;
  private final AtomicReferenceArray<Ladder> fitted;

  Ladders(ActivityProfile activity) {
    this.activity = activity;
    if (UNIFORM.size() > MOST_SHAPES) {
      UNIFORM.clear();
    }
    fitted = activity.uniform ? UNIFORM.computeIfAbsent(activity.exponent, n -> none()) : none();
  }

  private static AtomicReferenceArray<Ladder> none() {
    return new AtomicReferenceArray<>((Ladder.Size.FARTHEST + 1) * GRADES);
  }

  Ladder get(int reach, int grade) {
    Ladder ladder = fitted.get(reach * GRADES + grade);
    if (ladder == null) {
      ladder = LadderFit.of(activity, new Ladder.Size(reach, grade));
      fitted.set(reach * GRADES + grade, ladder);
    }
    return ladder;
  }
}
