package org.thiele.engine.fluid;

/** How a gas's volume, fugacities and enthalpy depend on its pressure. */
public enum EquationOfState {
  IDEAL("ideal"),
  /** Peng and Robinson (1976). */
  PENG_ROBINSON("peng-robinson"),
  /** Soave (1972). */
  SOAVE_REDLICH_KWONG("soave-redlich-kwong");

  private final String label;

  EquationOfState(String label) {
    this.label = label;
  }

  /** Returns its name in a case file. */
  public String label() {
    return label;
  }
}
