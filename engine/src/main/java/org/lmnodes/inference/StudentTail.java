package org.lmnodes.inference;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Two-sided tail probabilities of Student's t at fixed degrees of freedom ν: I_x(a, ½) for a = ν/2
 * and x = ν/(ν + t²).
 *
 * <p>The library's function would take a tenth of a small fit's time, mostly for what depends on ν
 * alone. So where they converge fast, the series I_x(a, b) = x^a·(1 - x)^b/(a·B(a, b))·Σ x^k·(a +
 * b)_k/(a + 1)_k and its mirror image are summed here, with that part kept.
 */
final class StudentTail {
  private static final int TERMS = 200;

  /**
   * Up to this x, the terms fall to rounding level in time. The mirror image is quicker above ½.
   */
  private static final double MAX_X = 0.8;

  /** Up to this t², the probability is too large to lose digits as a complement. */
  private static final double MAX_SQUARE = 6;

  private static final int MAX_SQUARED = 256;

  private final double degreesOfFreedom;
  private final double inverseBeta;
  private final double[] tailRatios = new double[TERMS];
  private final double[] centreRatios = new double[TERMS];

  StudentTail(double degreesOfFreedom) {
    this.degreesOfFreedom = degreesOfFreedom;
    double a = degreesOfFreedom / 2;
    inverseBeta = Math.exp(-LogBeta.value(a, 0.5));
    for (int k = 0; k < TERMS; k++) {
      tailRatios[k] = (a + 0.5 + k) / (a + 1 + k);
      centreRatios[k] = (a + 0.5 + k) / (1.5 + k);
    }
  }

  double beyond(double t) {
    if (Double.isNaN(t)) {
      return t;
    }
    double a = degreesOfFreedom / 2;
    double square = t * t;
    double x = degreesOfFreedom / (degreesOfFreedom + square);
    if (x <= MAX_X && (square > MAX_SQUARE || x < 0.5)) {
      return power(x) * Math.sqrt(1 - x) * inverseBeta / a * series(tailRatios, x);
    }
    if (square > MAX_SQUARE) {
      return RegularizedBeta.value(x, a, 0.5);
    }
    double rest = square / (degreesOfFreedom + square);
    return 1 - power(x) * Math.sqrt(rest) * inverseBeta * 2 * series(centreRatios, rest);
  }

  /** x^a, by squaring where ν is small and whole. */
  private double power(double x) {
    int whole = (int) degreesOfFreedom;
    if (whole != degreesOfFreedom || whole > MAX_SQUARED) {
      return Math.pow(x, degreesOfFreedom / 2);
    }
    double result = whole % 2 == 0 ? 1 : Math.sqrt(x);
    double square = x;
    for (int rest = whole / 2; rest > 0; rest /= 2, square *= square) {
      result *= rest % 2 == 0 ? 1 : square;
    }
    return result;
  }

  private static double series(double[] ratios, double x) {
    double sum = 1;
    double term = 1;
    for (int k = 0; k < TERMS && term > 1e-16; k++) {
      term *= ratios[k] * x;
      sum += term;
    }
    return sum;
  }
}
