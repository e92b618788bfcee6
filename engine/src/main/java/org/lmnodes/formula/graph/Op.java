package org.lmnodes.formula.graph;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * What a node of the graph computes.
 *
 * <p>Truth values are 1 and 0, and any number but 0 counts as true. A NaN makes a comparison NaN,
 * and passes through the logical operators as R's NA does: {@code 0 && NaN} is 0.
 */
public enum Op {
  CONSTANT(0),
  /** A leaf with one value for all rows. */
  PARAMETER(0),
  /** A leaf with a value for each row. */
  INPUT(0),
  /** A {@link ScalarFunction} of any number of operands. */
  CALL(-1),
  /** The second operand where the first is true, else the third. The unused one may be NaN. */
  SELECT(3),

  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  /** A product that is 0 where either factor is, even if the other is infinite or NaN. */
  TIMES_OR_ZERO(2),
  DIVIDE(2),
  /** As in R and IEEE 754, any power of 1 is 1. */
  POWER(2),
  MIN(2),
  MAX(2),
  ATAN2(2),
  /** polygamma(n, x), the derivative of order n + 1 of lgamma(x). The order is a constant. */
  POLYGAMMA(2),
  LESS(2),
  LESS_OR_EQUAL(2),
  EQUAL(2),
  NOT_EQUAL(2),
  AND(2),
  OR(2),

  NOT(1),
  NEGATE(1),
  /** Its operand, but a constant to differentiation: for shifts that cancel out of a result. */
  DETACH(1),
  SQUARE(1),
  SQRT(1),
  ABS(1),
  SIGN(1),
  FLOOR(1),
  /** The e of |x| = m·2^e, with m from 1 to 2 except at the ends of the range. */
  EXPONENT(1),
  /** The m of that. */
  SIGNIFICAND(1),
  EXP(1),
  EXPM1(1),
  LOG(1),
  LOG1P(1),
  LOG2(1),
  LOG10(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASINH(1),
  ACOSH(1),
  ATANH(1),
  ERF(1),
  ERFC(1),
  LGAMMA(1),
  /** 1 / (1 + exp(-z)). */
  PLOGIS(1),
  /** log(p / (1 - p)). */
  QLOGIS(1),
  /** log(1 + exp(z)). */
  SOFTPLUS(1),
  /** log(1 - exp(z)), for z below 0. */
  LOG1MEXP(1),
  PNORM(1),
  QNORM(1),
  LOG_PNORM(1),
  /** dnorm(z) / pnorm(z), the derivative of log(pnorm(z)). */
  INVERSE_MILLS(1);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  /** The number of operands, or -1 where it varies. */
  public int arity() {
    return arity;
  }

  boolean isCommutative() {
    return switch (this) {
      case ADD, MULTIPLY, TIMES_OR_ZERO, MIN, MAX, EQUAL, NOT_EQUAL, AND, OR -> true;
      default -> false;
    };
  }

  /** Whether the result is a truth value. */
  public boolean isLogical() {
    return switch (this) {
      case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT -> true;
      default -> false;
    };
  }

  /** The value of an operation with one operand. */
  public double apply(double x) {
    return switch (this) {
      case NOT -> truth(x == 0, x, x);
      case NEGATE -> -x;
      case DETACH -> x;
      case SQUARE -> x * x;
      case SQRT -> Math.sqrt(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case FLOOR -> Math.floor(x);
      case EXPONENT -> exponent(x);
      case SIGNIFICAND -> significand(x);
      case EXP -> Math.exp(x);
      case EXPM1 -> Math.expm1(x);
      case LOG -> Math.log(x);
      case LOG1P -> Math.log1p(x);
      case LOG2 -> SpecialFunctions.log2(x);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> SpecialFunctions.asinh(x);
      case ACOSH -> SpecialFunctions.acosh(x);
      case ATANH -> SpecialFunctions.atanh(x);
      case ERF -> Erf.value(x);
      case ERFC -> Erfc.value(x);
      case LGAMMA -> SpecialFunctions.lgamma(x);
      case PLOGIS -> SpecialFunctions.plogis(x);
      case QLOGIS -> SpecialFunctions.qlogis(x);
      case SOFTPLUS -> SpecialFunctions.softplus(x);
      case LOG1MEXP -> SpecialFunctions.log1mexp(x);
      case PNORM -> SpecialFunctions.pnorm(x);
      case QNORM -> SpecialFunctions.qnorm(x);
      case LOG_PNORM -> SpecialFunctions.logPnorm(x);
      case INVERSE_MILLS -> SpecialFunctions.inverseMills(x);
      default -> throw new IllegalStateException(this + " does not take one operand");
    };
  }

  /** The value of an operation with two operands. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case TIMES_OR_ZERO -> timesOrZero(a, b);
      case DIVIDE -> a / b;
      case POWER -> a == 1 ? 1 : Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case POLYGAMMA -> SpecialFunctions.polygamma((int) a, b);
      case LESS -> less(a, b);
      case LESS_OR_EQUAL -> lessOrEqual(a, b);
      case EQUAL -> equal(a, b);
      case NOT_EQUAL -> 1 - equal(a, b);
      case AND -> and(a, b);
      case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
      default -> throw new IllegalStateException(this + " does not take two operands");
    };
  }

  /** The value of {@link #TIMES_OR_ZERO}: the plain product, to the bit, unless that is NaN. */
  public static double timesOrZero(double a, double b) {
    double product = a * b;
    return Double.isNaN(product) && (a == 0 || b == 0) ? 0 : product;
  }

  /** The value of {@link #LESS}. This and the next few are small enough to inline in a loop. */
  public static double less(double a, double b) {
    return truth(a < b, a, b);
  }

  public static double lessOrEqual(double a, double b) {
    return truth(a <= b, a, b);
  }

  public static double equal(double a, double b) {
    return truth(a == b, a, b);
  }

  public static double and(double a, double b) {
    return a == 0 || b == 0 ? 0 : truth(true, a, b);
  }

  /** The value of {@link #EXPONENT}, capped so that 2 to the minus it is a normal number. */
  public static double exponent(double x) {
    return Math.min(Math.getExponent(x), Double.MAX_EXPONENT - 1);
  }

  public static double significand(double x) {
    int field = Double.MAX_EXPONENT - Math.min(Math.getExponent(x), Double.MAX_EXPONENT - 1);
    return Math.abs(x) * Double.longBitsToDouble((long) field << 52);
  }

  /** The value of {@link #SELECT}. */
  public static double select(double condition, double ifTrue, double ifFalse) {
    if (condition == 0) {
      return ifFalse;
    }
    return Double.isNaN(condition) ? Double.NaN : ifTrue;
  }

  private static double truth(boolean holds, double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    return holds ? 1 : 0;
  }
}
