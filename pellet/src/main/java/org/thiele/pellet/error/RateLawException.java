package org.thiele.pellet.error;

/** A rate law gave what its reaction cannot have: no finite value, or a negative one if one-way. */
public final class RateLawException extends InvalidProblemException {
  private static final long serialVersionUID = 1;

  private final int bed;
  private final int reaction;
  private final String problem;
  private final String remedy;

  /** Takes the indices of the bed and the reaction, what is wrong, and what to do. */
  public RateLawException(int bed, int reaction, String problem, String remedy) {
    super(problem + ". " + remedy);
    this.bed = bed;
    this.reaction = reaction;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** Returns the index of the bed. */
  public int bed() {
    return bed;
  }

  /** Returns the index of the reaction in that bed's kinetics. */
  public int reaction() {
    return reaction;
  }

  /** Returns what is wrong. */
  public String problem() {
    return problem;
  }

  /** Returns what to do about it. */
  public String remedy() {
    return remedy;
  }
}
