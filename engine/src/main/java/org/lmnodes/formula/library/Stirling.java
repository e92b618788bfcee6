package org.lmnodes.formula.library;

import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.ScalarFunction;

/**
 * A derivative of the error of Stirling's formula, δ(a) = lgamma(a) - (a - ½)·log(a) + a -
 * log(2π)/2. With it, a difference of two large log-gammas loses no digits.
 */
record Stirling(int order) implements ScalarFunction {
  static final double LOG_ROOT_2PI = 0.9189385332046728;

  /** From here on the asymptotic series is exact to rounding. */
  private static final double LARGE = 15;

  /** B(2n) / (2n·(2n - 1)) for the Bernoulli numbers B: the coefficient of a^(1 - 2n). */
  private static final double[] SERIES = {
    1 / 12.0, -1 / 360.0, 1 / 1260.0, -1 / 1680.0, 1 / 1188.0, -691 / 360360.0, 1 / 156.0
  };

  /** lgamma(a + n) - lgamma(a) - n·log(a), which tends to 0 as a grows. */
  static Expr excessRise(Expr a, Expr n) {
    Stirling error = new Stirling(0);
    Expr sum = a.plus(n);
    Expr leading = sum.minus(0.5).times(n.over(a).apply(Op.LOG1P)).minus(n);
    return leading.plus(a.graph().call(error, sum).minus(a.graph().call(error, a)));
  }

  /** a^k times the k-th derivative of δ at a. */
  static double scaledDerivative(int k, double a) {
    if (a >= LARGE) {
      double sum = 0;
      for (int n = SERIES.length; n >= 1; n--) {
        double coefficient = SERIES[n - 1];
        for (int j = 0; j < k; j++) {
          coefficient *= 1 - 2 * n - j;
        }
        sum = sum / (a * a) + coefficient;
      }
      return sum / a;
    }
    if (k == 0) {
      return Op.LGAMMA.apply(a) - (a - 0.5) * Math.log(a) + a - LOG_ROOT_2PI;
    }
    double formula =
        k == 1
            ? a * Math.log(a) - 0.5
            : (k % 2 == 0 ? 1 : -1) * Taylor.factorial(k - 2) * (a + (k - 1) / 2.0);
    return Math.pow(a, k) * Op.POLYGAMMA.apply(k - 1, a) - formula;
  }

  @Override
  public String name() {
    return "stirling" + order;
  }

  @Override
  public double value(double[] arguments) {
    double a = arguments[0];
    return a > 0 ? scaledDerivative(order, a) / Math.pow(a, order) : Double.NaN;
  }

  @Override
  public Expr partial(Expr call, int argument) {
    return call.graph().call(new Stirling(order + 1), call.operand(0));
  }
}
