package org.lmnodes.solver.leastsquares;

/**
 * A QR decomposition that takes its rows block by block and keeps only R. Each column's reflection
 * touches one row of R and the new rows, as in LAPACK's {@code dtpqrt}.
 */
final class Householder {
  private Householder() {}

  /**
   * Replaces the upper triangle R, stored by rows, with that of R stacked on further rows.
   *
   * @param columns the further rows, which are overwritten
   * @param negligible for each column, the norm at or below which the part of it that the earlier
   *     columns leave is taken as zero; its row of R must then be zero on entry
   */
  static void absorb(double[] r, int size, double[][] columns, int rows, double[] negligible) {
    for (int j = 0; j < size; j++) {
      double[] pivot = columns[j];
      double below = Products.dot(pivot, pivot, rows);
      if (below <= negligible[j] * negligible[j] || below < Double.MIN_NORMAL) {
        continue;
      }
      double top = r[j * size + j];
      double norm = Math.sqrt(top * top + below);
      double diagonal = top > 0 ? -norm : norm;
      double head = top - diagonal;
      for (int k = j + 1; k < size; k++) {
        double[] column = columns[k];
        double share =
            (head * r[j * size + k] + Products.dot(pivot, column, rows)) / diagonal / head;
        r[j * size + k] += share * head;
        for (int i = 0; i < rows; i++) {
          column[i] += share * pivot[i];
        }
      }
      r[j * size + j] = diagonal;
    }
  }

  /** Replaces R with that of R stacked on another triangle. */
  static void merge(double[] r, double[] other, int size) {
    double[][] columns = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        columns[j][i] = other[i * size + j];
      }
    }
    absorb(r, size, columns, size, new double[size]);
  }
}
