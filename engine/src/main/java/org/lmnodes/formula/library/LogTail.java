package org.lmnodes.formula.library;

import java.util.Arrays;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.ScalarFunction;

/**
 * The logarithm of a tail probability that has no closed form, or one of its partial derivatives.
 * The last argument is the position and those before it are shapes.
 */
final class LogTail implements ScalarFunction {
  private enum Family {
    GAMMA,
    BETA,
    STUDENT
  }

  private final Family family;
  private final boolean upper;
  private final int[] orders;
  private final Taylor.Shape shape;

  private LogTail(Family family, boolean upper, int[] orders) {
    this.family = family;
    this.upper = upper;
    this.orders = orders;
    this.shape = new Taylor.Shape(orders);
  }

  /** A tail of the gamma distribution with rate 1, at exp(logX). */
  static Expr gamma(boolean upper, Expr shape, Expr logX) {
    return of(Family.GAMMA, upper, shape, logX);
  }

  /** A tail of the beta distribution at plogis(logit). */
  static Expr beta(boolean upper, Expr a, Expr b, Expr logit) {
    return of(Family.BETA, upper, a, b, logit);
  }

  /** A tail of Student's distribution. */
  static Expr student(boolean upper, Expr df, Expr t) {
    return of(Family.STUDENT, false, df, upper ? t.negate() : t);
  }

  private static Expr of(Family family, boolean upper, Expr... arguments) {
    LogTail tail = new LogTail(family, upper, new int[arguments.length]);
    return arguments[0].graph().call(tail, arguments);
  }

  @Override
  public double value(double[] arguments) {
    int position = arguments.length - 1;
    for (int k = 0; k < position; k++) {
      if (!(arguments[k] >= 0) || Double.isInfinite(arguments[k])) {
        return Double.NaN;
      }
    }
    if (Double.isNaN(arguments[position])) {
      return Double.NaN;
    }
    // In these units all Taylor coefficients are of a size, so that one tolerance serves them all.
    double[] units = new double[arguments.length];
    Taylor[] v = new Taylor[arguments.length];
    for (int k = 0; k < v.length; k++) {
      boolean relative = k < position ? arguments[k] > 0 : isFarOut(arguments[k]);
      units[k] = relative ? Math.abs(arguments[k]) : 1;
      v[k] = shape.variable(k, arguments[k], units[k]);
    }
    Taylor tail =
        switch (family) {
          case GAMMA -> Tails.gamma(v[0], v[1], upper);
          case BETA -> Tails.beta(v[0], v[1], v[2], upper);
          case STUDENT -> Tails.student(v[0], v[1]);
        };
    return tail.derivative(units);
  }

  private boolean isFarOut(double position) {
    return family == Family.STUDENT && Math.abs(position) > 1;
  }

  @Override
  public Expr partial(Expr call, int argument) {
    int[] higher = orders.clone();
    higher[argument]++;
    return call.graph()
        .call(new LogTail(family, upper, higher), call.operands().toArray(new Expr[0]));
  }

  @Override
  public String name() {
    return (upper ? "logUpper" : "logLower") + family + Arrays.toString(orders);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LogTail that && name().equals(that.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
