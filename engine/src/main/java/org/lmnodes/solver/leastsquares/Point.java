package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Parameters, and what the passes over the rows have found there. A run reuses two of these. */
final class Point {
  private static final double[][][] NO_BLOCKS = {};

  final int size;
  final double[] x;

  /** The lower triangle of [J r]ᵀ[J r], in rows of size + 1. */
  final double[] products;

  /** The norms of the Jacobian's columns. */
  final double[] norms;

  /** The lower triangle of Σ r_i ∇²r_i likewise, if {@link #hasCurvature}. */
  final double[] curvature;

  double rss;

  /** A bound on the norm of the residuals' rounding errors. */
  double rounding;

  boolean hasCurvature;

  /** Whether no parameter is fixed or lies on a bound. */
  boolean isInterior;

  /** Whether the Jacobian comes from an update rather than an evaluation. */
  boolean approximate;

  /** R of J = QR by rows, if it has been needed here. */
  double @Nullable [] triangle;

  /** By block, where the passes keep them: the columns of J, then r, then r″. */
  double[][][] kept = NO_BLOCKS;

  /** Whether {@link #kept} holds this point's Jacobian. */
  boolean keepsJacobian;

  Point(int size) {
    this.size = size;
    x = new double[size];
    products = new double[(size + 1) * (size + 1)];
    norms = new double[size];
    curvature = new double[size * (size + 1)];
    forget();
  }

  /** Makes this point nowhere, as a run finds it whether it is new or used. */
  void forget() {
    Arrays.fill(x, Double.NaN);
    hasCurvature = false;
    approximate = false;
    keepsJacobian = false;
    triangle = null;
    kept = NO_BLOCKS;
  }

  /** Makes room to keep this many blocks. */
  void reserve(int blocks) {
    if (kept.length != blocks) {
      kept = new double[blocks][size + 2][];
      for (double[][] columns : kept) {
        Arrays.fill(columns, Vectors.EMPTY);
      }
    }
  }

  /** An element of Jᵀr, which is half the gradient of the sum of squares. */
  double gradient(int j) {
    return products[size * (size + 1) + j];
  }

  /** An element of JᵀJ. */
  double gram(int j, int k) {
    return j >= k ? products[j * (size + 1) + k] : products[k * (size + 1) + j];
  }

  /** An element of Σ r_i ∇²r_i. */
  double curvature(int j, int k) {
    return j >= k ? curvature[j * (size + 1) + k] : curvature[k * (size + 1) + j];
  }

  /** The change of the sum of squares that rounding alone can cause. */
  double rssNoise() {
    return rounding * (2 * Math.sqrt(rss) + rounding);
  }

  /** Whether the residuals are no more than rounding errors. */
  boolean fitsExactly() {
    return rss <= 4 * rounding * rounding;
  }

  /** rᵀJv. */
  double slope(double[] v) {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += gradient(j) * v[j];
    }
    return sum;
  }

  /** |Jv|², from R if that was needed, since JᵀJ has then lost the weak directions. */
  double squaredImage(double[] v) {
    double[] r = triangle;
    double sum = 0;
    for (int j = 0; j < size; j++) {
      double row = 0;
      if (r == null) {
        for (int k = 0; k < j; k++) {
          row += products[j * (size + 1) + k] * v[k];
        }
        sum += v[j] * (2 * row + products[j * (size + 2)] * v[j]);
      } else {
        for (int k = j; k < size; k++) {
          row += r[j * size + k] * v[k];
        }
        sum += row * row;
      }
    }
    return sum;
  }

  /** Copies one column of a block into {@link #kept}; an empty one stays empty. */
  void keep(int block, int index, double[] column, int rows) {
    int length = Math.min(column.length, rows);
    if (kept[block][index].length != length) {
      kept[block][index] = new double[length];
    }
    System.arraycopy(column, 0, kept[block][index], 0, length);
  }
}
