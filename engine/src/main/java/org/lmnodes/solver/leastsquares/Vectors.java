package org.lmnodes.solver.leastsquares;

/** Arithmetic on vectors of parameters. */
final class Vectors {
  /** Stands for a vector or matrix that does not exist. */
  static final double[] EMPTY = {};

  private Vectors() {}

  static double norm(double[] v) {
    return Math.sqrt(Products.dot(v, v, v.length));
  }

  /** (Da)ᵀ(Db) for the diagonal matrix D of the scales. */
  static double scaledDot(double[] a, double[] b, double[] scales) {
    double sum = 0;
    for (int j = 0; j < scales.length; j++) {
      sum += (scales[j] * a[j]) * (scales[j] * b[j]);
    }
    return sum;
  }

  static double scaledNorm(double[] v, double[] scales) {
    return Math.sqrt(scaledDot(v, v, scales));
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return sum;
  }

  /** A new vector, factor·v. */
  static double[] times(double factor, double[] v) {
    double[] product = new double[v.length];
    for (int j = 0; j < v.length; j++) {
      product[j] = factor * v[j];
    }
    return product;
  }

  /** Adds factor·v to the sum. */
  static void add(double[] sum, double factor, double[] v) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * v[j];
    }
  }

  /** Adds vvᵀ to a square matrix that is stored by rows. */
  static void addOuter(double[] matrix, double[] v) {
    for (int j = 0; j < v.length; j++) {
      for (int k = 0; k < v.length; k++) {
        matrix[j * v.length + k] += v[j] * v[k];
      }
    }
  }
}
