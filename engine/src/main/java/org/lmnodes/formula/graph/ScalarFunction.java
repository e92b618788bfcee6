package org.lmnodes.formula.graph;

/**
 * A function of several numbers that the graph does not know, such as an incomplete gamma function
 * or a spline's basis function. It is immutable, and two that are {@code equals} are one function.
 */
public interface ScalarFunction {
  /** A name that is the same in every run. */
  String name();

  /** The value, or NaN outside the domain. The array, which holds no NaN, is lent for the call. */
  double value(double[] arguments);

  /**
   * The partial derivative by one argument, in terms of {@code call} and its operands. It is asked
   * for only if that argument depends on a variable of differentiation.
   */
  Expr partial(Expr call, int argument);
}
