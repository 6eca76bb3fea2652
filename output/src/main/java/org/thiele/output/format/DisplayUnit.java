package org.thiele.output.format;

/** A unit that results are shown in: SI = value times factor plus offset. */
public record DisplayUnit(String label, double factor, double offset) {
  public static final DisplayUnit NONE = si("");
  public static final DisplayUnit PERCENT = new DisplayUnit("%", 0.01, 0);

  /** For a yield or a selectivity that may pass 1, which in per cent would read as an error. */
  public static final DisplayUnit MOLE_RATIO = si("mol/mol");

  public static DisplayUnit si(String label) {
    return new DisplayUnit(label, 1, 0);
  }

  public double convert(double si) {
    return (si - offset) / factor;
  }

  /** To the few digits that a result can mean. */
  public String brief(double si) {
    return Rounded.of(si, this).toString();
  }

  /** To the digits that a value needs to be given back as an input. */
  public String show(double si) {
    return show(si, 6);
  }

  public String show(double si, int digits) {
    return Numbers.rounded(convert(si), digits)
        + (label.isEmpty() || !Double.isFinite(si) ? "" : " " + label);
  }

  /** The same unit for a difference, which is neither gauge nor absolute. */
  public DisplayUnit difference() {
    return new DisplayUnit(
        label.replaceFirst("(?i)^(psi|m?bar|[kM]?Pa|atm)[ _,(-]*[ag][a-z.)]*$", "$1"), factor, 0);
  }

  public String heading(String name) {
    return label.isEmpty() ? name : name + " [" + label + "]";
  }
}
