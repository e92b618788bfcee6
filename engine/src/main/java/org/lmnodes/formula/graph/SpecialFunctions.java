package org.lmnodes.formula.graph;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;

/** The scalar functions that neither the JDK nor Commons Numbers has, accurate in the tails. */
final class SpecialFunctions {
  private static final double LOG_2 = Math.log(2);
  private static final double SQRT_2 = Math.sqrt(2);
  private static final double SQRT_2_OVER_PI = Math.sqrt(2 / Math.PI);

  /** Past this, 1 is lost beside x². */
  private static final double HUGE = 1e9;

  /** The Bernoulli numbers B2, B4, ... B16. */
  private static final double[] BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510
  };

  private SpecialFunctions() {}

  /** Exact at the powers of 2. */
  static double log2(double x) {
    double approximate = Math.log(x) / LOG_2;
    double whole = Math.rint(approximate);
    return Double.isFinite(whole) && Math.scalb(1.0, (int) whole) == x ? whole : approximate;
  }

  static double asinh(double x) {
    double a = Math.abs(x);
    double size =
        a > HUGE ? Math.log(a) + LOG_2 : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
    return Math.copySign(size, x);
  }

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    double t = x - 1;
    return x > HUGE ? Math.log(x) + LOG_2 : Math.log1p(t + Math.sqrt(t * (t + 2)));
  }

  static double atanh(double x) {
    double a = Math.abs(x);
    return Math.copySign(0.5 * Math.log1p(2 * a / (1 - a)), x);
  }

  static double plogis(double z) {
    double e = Math.exp(-Math.abs(z));
    return (z < 0 ? e : 1) / (1 + e);
  }

  static double qlogis(double p) {
    return Math.abs(p - 0.5) < 0.25 ? 2 * atanh(2 * p - 1) : Math.log(p / (1 - p));
  }

  static double softplus(double z) {
    return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
  }

  static double log1mexp(double z) {
    return z > -LOG_2 ? Math.log(-Math.expm1(z)) : Math.log1p(-Math.exp(z));
  }

  static double pnorm(double z) {
    return 0.5 * Erfc.value(-z / SQRT_2);
  }

  static double qnorm(double p) {
    return p >= 0 && p <= 1 ? -SQRT_2 * InverseErfc.value(2 * p) : Double.NaN;
  }

  static double logPnorm(double z) {
    return z > 0 ? Math.log1p(-pnorm(-z)) : Math.log(0.5 * Erfcx.value(-z / SQRT_2)) - 0.5 * z * z;
  }

  static double inverseMills(double z) {
    return SQRT_2_OVER_PI / Erfcx.value(-z / SQRT_2);
  }

  /** log|Γ(x)|, by reflection below 0. */
  static double lgamma(double x) {
    if (Double.isInfinite(x) || isPole(x)) {
      return Double.POSITIVE_INFINITY;
    }
    if (x < 0) {
      return Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x % 1)))) - LogGamma.value(1 - x);
    }
    return LogGamma.value(x);
  }

  /**
   * The derivative of order n of the digamma function: the recurrence in x up to where the
   * asymptotic series has converged to rounding level, and reflection below 0.
   */
  static double polygamma(int n, double x) {
    if (isPole(x)) {
      return Double.NaN;
    }
    double sign = n % 2 == 0 ? -1 : 1;
    if (x < 0) {
      double cotangent = 1 / Math.tan(Math.PI * (x % 1));
      return -sign * polygamma(n, 1 - x)
          - Math.pow(Math.PI, n + 1.0) * cotangentDerivative(n, cotangent);
    }
    double sum = 0;
    double shifted = x;
    while (shifted < 10 + 2 * n) {
      sum += inversePower(shifted, n + 1);
      shifted += 1;
    }
    sum += asymptoticSum(n, shifted);
    for (int k = 2; k <= n; k++) {
      sum *= k;
    }
    return sign * sum;
  }

  /** The sum of (x + k)^-(n+1) over k = 0, 1, ... by Euler-Maclaurin; its finite part at n = 0. */
  private static double asymptoticSum(int n, double x) {
    double power = inversePower(x, n);
    double inverseSquare = 1 / (x * x);
    double series = 0.5 * power / x;
    double term = 0.5 * (n + 1) * power * inverseSquare;
    for (int k = 1; k <= BERNOULLI.length; k++) {
      series += BERNOULLI[k - 1] * term;
      term *= inverseSquare * (n + 2.0 * k) * (n + 2.0 * k + 1) / ((2.0 * k + 1) * (2.0 * k + 2));
    }
    return series + (n == 0 ? -Math.log(x) : power / n);
  }

  /** The derivative of order n of cot, a polynomial in c = cot because cot' = -(1 + c²). */
  private static double cotangentDerivative(int n, double c) {
    double[] coefficients = {0, 1};
    for (int order = 0; order < n; order++) {
      double[] next = new double[coefficients.length + 1];
      for (int k = 1; k < coefficients.length; k++) {
        next[k - 1] -= k * coefficients[k];
        next[k + 1] -= k * coefficients[k];
      }
      coefficients = next;
    }
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * c + coefficients[k];
    }
    return value;
  }

  private static double inversePower(double x, int n) {
    double power = 1;
    for (int k = 0; k < n; k++) {
      power *= x;
    }
    return 1 / power;
  }

  private static boolean isPole(double x) {
    return x <= 0 && x == Math.rint(x);
  }
}
