package org.lmnodes.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some rows of a table, in order. A run of consecutive rows takes no memory. */
public final class Rows {
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private final int @Nullable [] indices;
  private final int from;
  private final int size;

  private Rows(int @Nullable [] indices, int from, int size) {
    this.indices = indices;
    this.from = from;
    this.size = size;
  }

  /** The rows from {@code from} up to, but without, {@code to}. */
  public static Rows range(int from, int to) {
    return new Rows(null, from, to - from);
  }

  /** The rows of these indices, which may repeat. The array is not copied. */
  public static Rows of(int... indices) {
    return new Rows(indices, 0, indices.length);
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** The table's index of the i-th of these rows. */
  public int get(int i) {
    return indices == null ? from + i : indices[from + i];
  }

  /** Whether these rows are known to be consecutive, so that a column can be read in place. */
  public boolean isRange() {
    return indices == null;
  }

  /** The rows from the {@code start}-th up to, but without, the {@code end}-th of these. */
  public Rows slice(int start, int end) {
    return new Rows(indices, from + start, end - start);
  }

  /** The rows whose index in the table passes the test: this very object if all do. */
  public Rows filter(IntPredicate keep) {
    for (int i = 0; i < size; i++) {
      if (!keep.test(get(i))) {
        return of(IntStream.range(0, size).map(this::get).filter(keep).toArray());
      }
    }
    return this;
  }

  /**
   * At most {@code limit} of these rows: one from each of as many equal stretches. Its place in the
   * stretch follows the golden ratio, since a fixed stride could keep step with a repeating design.
   */
  public Rows thin(int limit) {
    if (size <= limit) {
      return this;
    }
    int[] kept = new int[limit];
    for (int i = 0; i < limit; i++) {
      int begin = (int) ((long) i * size / limit);
      int end = (int) ((i + 1L) * size / limit);
      kept[i] = get(begin + (int) (i * GOLDEN_RATIO % 1 * (end - begin)));
    }
    return of(kept);
  }

  /** A column's values at these rows: the column itself, not a copy, if they are all of it. */
  public double[] gather(double[] column) {
    if (indices == null) {
      return size == column.length ? column : Arrays.copyOfRange(column, from, from + size);
    }
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = column[indices[from + i]];
    }
    return values;
  }

  /** The rows' indices, in a new array. */
  public int[] toArray() {
    int[] all = new int[size];
    for (int i = 0; i < size; i++) {
      all[i] = get(i);
    }
    return all;
  }
}
