package org.thiele.pellet.shared.formula;

import java.util.Locale;

/** What a node of a formula does. */
enum Operation {
  CONSTANT,
  PARAMETER,
  TEMPERATURE,
  PRESSURE,
  CONCENTRATION,
  COMPRESSIBILITY,
  FUGACITY_COEFFICIENT,
  CONVERSION,
  AGEING,
  EXTERNAL,
  EXTERNAL_SLOPE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  POWER,
  MIN,
  MAX,
  EXP,
  LOG,
  SQRT,
  ABS,
  SIGNUM,
  SIN,
  COS,
  TAN,
  ATAN,
  SINH,
  COSH,
  TANH,
  /** A comparison is 1 or 0, or NaN if either side is. */
  LESS,
  AT_MOST,
  /** Its right operand if the left is 1, and 0 if that is 0, even where the right is undefined. */
  GATE,
  /** Its operand, or 0 if that is not finite. */
  DEFINED;

  boolean isComparison() {
    return this == LESS || this == AT_MOST;
  }

  boolean isLeaf() {
    return compareTo(EXTERNAL_SLOPE) <= 0;
  }

  /** The name of the method of {@link Math} that does it. */
  String mathMethod() {
    return this == POWER ? "pow" : name().toLowerCase(Locale.ROOT);
  }

  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case EXP -> Exponential.of(a);
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGNUM -> Math.signum(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case LESS -> less(a, b);
      case AT_MOST -> atMost(a, b);
      case GATE -> gate(a, b);
      case DEFINED -> defined(a);
      default -> throw new IllegalStateException(this + " has no operands");
    };
  }

  static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  static double atMost(double a, double b) {
    return 1 - less(b, a);
  }

  static double defined(double value) {
    return Double.isFinite(value) ? value : 0;
  }

  static double gate(double open, double value) {
    return open > 0 ? value : open;
  }
}
