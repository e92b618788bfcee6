package org.lmnodes.model.leastsquares;

import java.util.SplittableRandom;
import org.lmnodes.table.Rows;

/**
 * The rows of one fit, in columns that are indexed as the kernels' inputs.
 *
 * @param columns null for an input that the fit does not read
 */
record Observations(double[][] columns, Rows rows) {
  /** Scattered rows are read faster from a copy, but more than these would take too much memory. */
  private static final int MAX_COPIED = 1_000_000;

  /** These rows of a table's columns. */
  static Observations of(double[][] columns, Rows rows) {
    Observations inPlace = new Observations(columns, rows);
    return rows.isRange() || rows.size() > MAX_COPIED ? inPlace : inPlace.trimmed();
  }

  int size() {
    return rows.size();
  }

  /** The same values in columns of just their length, which may be replaced but not changed. */
  Observations trimmed() {
    double[][] copies = new double[columns.length][];
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] != null) {
        copies[i] = rows.gather(columns[i]);
      }
    }
    return new Observations(copies, Rows.range(0, size()));
  }

  /** One row from each of {@code count} equal runs, picked at random so as not to hit a period. */
  Observations sample(int count) {
    int size = size();
    SplittableRandom random = new SplittableRandom(size);
    int[] picked = new int[count];
    for (int k = 0; k < count; k++) {
      picked[k] = rows.get((int) random.nextLong((long) k * size / count, (k + 1L) * size / count));
    }
    return new Observations(columns, Rows.of(picked)).trimmed();
  }
}
