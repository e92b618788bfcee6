package org.lmnodes.model.leastsquares;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lmnodes.table.Rows;

/**
 * The rows of one fit: a run of rows in columns that are indexed as the kernels' inputs. Where the
 * rows are consecutive in the table, the columns are the table's own.
 *
 * @param columns null for an input that the fit does not read
 */
record Observations(double[][] columns, int offset, int size) {
  /** These rows of the columns. */
  static Observations of(double[][] columns, Rows rows) {
    if (rows.isRange()) {
      return new Observations(columns, rows.size() == 0 ? 0 : rows.get(0), rows.size());
    }
    return copyOf(columns, rows);
  }

  /** The same values in columns of just their length, which may be replaced but not changed. */
  Observations trimmed() {
    return copyOf(columns, range());
  }

  Rows range() {
    return Rows.range(offset, offset + size);
  }

  /** One input's values in a new array. */
  double[] copy(int input) {
    return Arrays.copyOfRange(columns[input], offset, offset + size);
  }

  /** One row from each of {@code count} equal runs, picked at random so as not to hit a period. */
  Observations sample(int count) {
    SplittableRandom random = new SplittableRandom(size);
    int[] picked = new int[count];
    for (int k = 0; k < count; k++) {
      long from = (long) k * size / count;
      picked[k] = offset + (int) random.nextLong(from, (k + 1L) * size / count);
    }
    return copyOf(columns, Rows.of(picked));
  }

  private static Observations copyOf(double[][] columns, Rows rows) {
    double[][] copies = new double[columns.length][];
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] != null) {
        copies[i] = rows.gather(columns[i]);
      }
    }
    return new Observations(copies, 0, rows.size());
  }
}
