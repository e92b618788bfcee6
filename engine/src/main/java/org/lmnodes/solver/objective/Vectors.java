package org.lmnodes.solver.objective;

import java.util.Arrays;

/** Arithmetic on arrays of a parameter vector's length. */
final class Vectors {
  /** The distance from 1 to the next double. */
  static final double EPSILON = 0x1p-52;

  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  static double maxAbs(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The Euclidean length, also where the squares overflow or underflow. */
  static double norm(double[] a) {
    double largest = maxAbs(a);
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (double value : a) {
      sum += (value / largest) * (value / largest);
    }
    return largest * Math.sqrt(sum);
  }

  static double[] normalized(double[] a) {
    double length = norm(a);
    double[] unit = new double[a.length];
    Arrays.setAll(unit, j -> a[j] / length);
    return unit;
  }

  /** a + t·b. */
  static double[] along(double[] a, double t, double[] b) {
    double[] sum = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      sum[j] = b[j] == 0 ? a[j] : a[j] + t * b[j];
    }
    return sum;
  }

  static double[] minus(double[] a, double[] b) {
    return along(a, -1, b);
  }

  static double[] times(double t, double[] a) {
    return along(new double[a.length], t, a);
  }

  static double[] times(double[][] matrix, double[] a) {
    double[] product = new double[matrix.length];
    for (int j = 0; j < product.length; j++) {
      product[j] = dot(matrix[j], a);
    }
    return product;
  }

  static double[] unit(int size, int j) {
    double[] unit = new double[size];
    unit[j] = 1;
    return unit;
  }

  static boolean isFinite(double[] a) {
    return Double.isFinite(maxAbs(a));
  }

  static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  static double[][] filled(int size, double value) {
    double[][] matrix = new double[size][size];
    for (double[] row : matrix) {
      Arrays.fill(row, value);
    }
    return matrix;
  }
}
