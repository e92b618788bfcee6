package org.lmnodes.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rows divided by equal labels, into groups or subjects. The parts are in order of first
 * appearance, and each keeps its rows in order. A missing label is a label like any other.
 */
public final class Partition {
  private final Rows ordered;
  private final int[] starts;

  private Partition(Rows ordered, int[] starts) {
    this.ordered = ordered;
    this.starts = starts;
  }

  /** Divides rows by their labels in all the keys. Without keys they are one part, even if none. */
  public static Partition of(Rows rows, List<Labels> keys) {
    if (keys.isEmpty()) {
      return new Partition(rows, new int[] {0, rows.size()});
    }
    int[] partOfRow = new int[rows.size()];
    int parts = 1;
    for (Labels key : keys) {
      parts = refine(partOfRow, parts, rows, key);
    }
    int[] starts = new int[parts + 1];
    boolean sorted = true;
    for (int i = 0; i < partOfRow.length; i++) {
      starts[partOfRow[i] + 1]++;
      sorted &= i == 0 || partOfRow[i - 1] <= partOfRow[i];
    }
    for (int part = 0; part < parts; part++) {
      starts[part + 1] += starts[part];
    }
    return new Partition(sorted ? rows : sortByPart(rows, partOfRow, starts), starts);
  }

  /** Splits so many parts further by one more key, and returns their new number. */
  private static int refine(int[] partOfRow, int parts, Rows rows, Labels key) {
    long codes = key.levels().size() + 1L;
    Numbering numbering = new Numbering(parts * codes, partOfRow.length);
    for (int i = 0; i < partOfRow.length; i++) {
      partOfRow[i] = numbering.of(partOfRow[i] * codes + key.code(rows.get(i)) - Labels.MISSING);
    }
    return numbering.count;
  }

  /** Numbers keys in order of first appearance: by table as far as one is cheap, beyond by hash. */
  private static final class Numbering {
    /** A key's number plus 1, or 0. */
    private final int[] low;

    private final Map<Long, Integer> high = new HashMap<>();
    private int count;

    Numbering(long keys, int uses) {
      low = new int[(int) Math.min(keys, uses)];
    }

    int of(long key) {
      if (key >= low.length) {
        return high.computeIfAbsent(key, unused -> count++);
      }
      if (low[(int) key] == 0) {
        low[(int) key] = ++count;
      }
      return low[(int) key] - 1;
    }
  }

  private static Rows sortByPart(Rows rows, int[] partOfRow, int[] starts) {
    int[] next = starts.clone();
    int[] ordered = new int[partOfRow.length];
    for (int i = 0; i < partOfRow.length; i++) {
      ordered[next[partOfRow[i]]++] = rows.get(i);
    }
    return Rows.of(ordered);
  }

  /** The number of parts. */
  public int count() {
    return starts.length - 1;
  }

  /** The rows of one part. */
  public Rows rows(int part) {
    return ordered.slice(starts[part], starts[part + 1]);
  }

  /** All rows, part after part. */
  public Rows ordered() {
    return ordered;
  }

  /** Where a part begins in {@link #ordered()}; at {@link #count()}, where the last one ends. */
  public int start(int part) {
    return starts[part];
  }
}
