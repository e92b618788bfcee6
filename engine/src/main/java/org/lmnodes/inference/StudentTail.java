package org.lmnodes.inference;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Two-sided tail probabilities of Student's t at fixed degrees of freedom ν: I_x(a, ½) for a = ν/2
 * and x = ν/(ν + t²).
 *
 * <p>The library's function would take a tenth of a small fit's time, mostly for what depends on ν
 * alone. So where they converge fast, two power series are summed here, with that part kept. With B
 * = B(a, ½) and y = 1 - x, they are
 *
 * <pre>
 * in the tail     x^a/B · Σ (½)_k/(k!·(a + k))·x^k
 * in the centre   1 - 2·x^a·√y/B · Σ (a + ½)_k/(3/2)_k·y^k
 * </pre>
 */
final class StudentTail {
  private static final int TERMS = 200;

  /** Up to this x, the tail's terms fall to rounding level in time. */
  private static final double MAX_X = 0.8;

  /** Up to this t², the probability is too large to lose digits as a complement. */
  private static final double MAX_SQUARE = 6;

  private static final int MAX_SQUARED = 256;

  private final double degreesOfFreedom;
  private final double[] tail = new double[TERMS];
  private final double[] centre = new double[TERMS];

  StudentTail(double degreesOfFreedom) {
    this.degreesOfFreedom = degreesOfFreedom;
    double a = degreesOfFreedom / 2;
    double inverseBeta = Math.exp(-LogBeta.value(a, 0.5));
    tail[0] = inverseBeta / a;
    centre[0] = 2 * inverseBeta;
    for (int k = 1; k < TERMS; k++) {
      tail[k] = tail[k - 1] * (k - 0.5) * (a + k - 1) / (k * (a + k));
      // These are for the powers of a·y, which keeps them in range for any ν.
      centre[k] = centre[k - 1] * (a + k - 0.5) / (a * (k + 0.5));
    }
  }

  double beyond(double t) {
    if (Double.isNaN(t)) {
      return t;
    }
    double a = degreesOfFreedom / 2;
    double square = t * t;
    double x = degreesOfFreedom / (degreesOfFreedom + square);
    if (x > 0.5 && square <= MAX_SQUARE) {
      double y = square / (degreesOfFreedom + square);
      return 1 - power(square, x) * Math.sqrt(y) * series(centre, a * y);
    }
    return x <= MAX_X ? power(square, x) * series(tail, x) : RegularizedBeta.value(x, a, 0.5);
  }

  /** x^a, by squaring where ν is small and whole. A large one would magnify the rounding of x. */
  private double power(double squaredT, double x) {
    int whole = (int) degreesOfFreedom;
    if (whole != degreesOfFreedom || whole > MAX_SQUARED) {
      return Math.exp(-degreesOfFreedom / 2 * Math.log1p(squaredT / degreesOfFreedom));
    }
    double result = whole % 2 == 0 ? 1 : Math.sqrt(x);
    double square = x;
    for (int rest = whole / 2; rest > 0; rest /= 2, square *= square) {
      result *= rest % 2 == 0 ? 1 : square;
    }
    return result;
  }

  /** Σ c_k·x^k for positive terms, four at a time so that they need not wait for each other. */
  private static double series(double[] c, double x) {
    double square = x * x;
    double power = 1;
    double sum = 0;
    for (int k = 0; k < TERMS && c[k] * power > 1e-17 * c[0]; k += 4) {
      sum += power * (c[k] + x * c[k + 1] + square * (c[k + 2] + x * c[k + 3]));
      power *= square * square;
    }
    return sum;
  }
}
