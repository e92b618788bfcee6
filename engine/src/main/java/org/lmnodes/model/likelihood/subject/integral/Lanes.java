package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import org.lmnodes.formula.kernel.Sums;

/**
 * Arithmetic on arrays with one number for each subject of a chunk. The empty array stands for a
 * quantity that is 0 by structure, and costs nothing. No method changes an argument, except the
 * {@code sum} of those that add to one.
 */
final class Lanes {
  static final double[] ZERO = {};

  private Lanes() {}

  static boolean isZero(double[] x) {
    return x.length == 0;
  }

  static double[] filled(int count, double value) {
    double[] lanes = new double[count];
    Arrays.fill(lanes, value);
    return lanes;
  }

  /** The lanes written out, even if they are 0 by structure. */
  static double[] dense(double[] x, int count) {
    return isZero(x) ? new double[count] : x;
  }

  /** x + factor·y. */
  static double[] plus(double[] x, double factor, double[] y) {
    if (isZero(y) || factor == 0) {
      return x;
    }
    if (isZero(x)) {
      return factor == 1 ? y : scaled(factor, y);
    }
    double[] sum = new double[x.length];
    for (int s = 0; s < sum.length; s++) {
      sum[s] = x[s] + factor * y[s];
    }
    return sum;
  }

  static double[] scaled(double factor, double[] x) {
    if (isZero(x)) {
      return ZERO;
    }
    double[] product = new double[x.length];
    for (int s = 0; s < product.length; s++) {
      product[s] = factor * x[s];
    }
    return product;
  }

  /** Adds x·y to a sum that the caller owns, and returns it, or a new array if it was 0. */
  static double[] addProduct(double[] sum, double[] x, double[] y) {
    if (isZero(x) || isZero(y)) {
      return sum;
    }
    double[] result = dense(sum, x.length);
    for (int s = 0; s < result.length; s++) {
      result[s] += x[s] * y[s];
    }
    return result;
  }

  static boolean containsZero(double[] x) {
    for (double value : x) {
      if (value == 0) {
        return true;
      }
    }
    return false;
  }

  /** Σ weight·x; a lane of weight 0 adds 0 whatever its x. */
  static double dot(double[] weight, double[] x) {
    int count = Math.min(weight.length, x.length);
    double sum = Sums.dot(weight, x, count);
    return Double.isNaN(sum) ? dotSkippingZeros(weight, x, count) : sum;
  }

  private static double dotSkippingZeros(double[] weight, double[] x, int count) {
    double sum = 0;
    for (int s = 0; s < count; s++) {
      sum += weight[s] == 0 ? 0 : weight[s] * x[s];
    }
    return sum;
  }
}
