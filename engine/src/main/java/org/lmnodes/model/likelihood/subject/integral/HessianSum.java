package org.lmnodes.model.likelihood.subject.integral;

/** A symmetric matrix to which subjects add their shares. */
final class HessianSum {
  private final int size;
  private final double[] triangle;

  HessianSum(int size) {
    this.size = size;
    triangle = new double[triangleSize(size)];
  }

  static int triangleSize(int size) {
    return size * (size + 1) / 2;
  }

  /** Where a cell of a symmetric matrix stands in its lower triangle, stored by rows. */
  static int position(int i, int j) {
    return triangleSize(Math.max(i, j)) + Math.min(i, j);
  }

  int size() {
    return size;
  }

  void add(int position, double value) {
    triangle[position] += value;
  }

  /** Adds Σ factor·weight·AᵀA over the subjects. */
  void addSquare(double factor, double[] weights, LaneMatrix a) {
    LaneMatrix weighted = a.weighted(weights);
    for (int k = 0; k < a.rows(); k++) {
      for (int i = 0; i < size; i++) {
        double[] left = weighted.get(k, i);
        for (int j = 0; j <= i && !Lanes.isZero(left); j++) {
          triangle[position(i, j)] += factor * Lanes.dot(left, a.get(k, j));
        }
      }
    }
  }

  /** Adds Σ weight·(AᵀB + BᵀA) over the subjects. */
  void addCross(double[] weights, LaneMatrix a, LaneMatrix b) {
    LaneMatrix weighted = a.weighted(weights);
    for (int k = 0; k < a.rows(); k++) {
      for (int i = 0; i < size; i++) {
        double[] left = weighted.get(k, i);
        for (int j = 0; j < size && !Lanes.isZero(left); j++) {
          triangle[position(i, j)] += (i == j ? 2 : 1) * Lanes.dot(left, b.get(k, j));
        }
      }
    }
  }

  /** Adds this to both triangles of a matrix. */
  void addTo(double[][] matrix) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] += triangle[position(i, j)];
      }
    }
  }
}
