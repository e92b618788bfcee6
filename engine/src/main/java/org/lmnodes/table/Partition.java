package org.lmnodes.table;

import java.util.BitSet;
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
    int[] runs = runStarts(rows, keys);
    // Equal labels usually stand together, so only the first row of each run is looked up.
    int[] firstRows = new int[runs.length - 1];
    for (int run = 0; run < firstRows.length; run++) {
      firstRows[run] = rows.get(runs[run]);
    }
    int[] partOfRun = new int[firstRows.length];
    int parts = 1;
    for (Labels key : keys) {
      parts = refine(partOfRun, parts, firstRows, key);
    }
    return parts == partOfRun.length
        ? new Partition(rows, runs)
        : sortByPart(rows, runs, partOfRun, parts);
  }

  /** Where each run of rows with equal labels begins, and then where the last one ends. */
  private static int[] runStarts(Rows rows, List<Labels> keys) {
    BitSet begins = new BitSet(rows.size() + 1);
    begins.set(0);
    begins.set(rows.size());
    for (Labels key : keys) {
      for (int i = 0; i < rows.size(); i = endOfRun(rows, key, i)) {
        begins.set(i);
      }
    }
    int[] starts = new int[begins.cardinality()];
    for (int run = 1; run < starts.length; run++) {
      starts[run] = begins.nextSetBit(starts[run - 1] + 1);
    }
    return starts;
  }

  private static int endOfRun(Rows rows, Labels key, int start) {
    int code = key.code(rows.get(start));
    int end = start + 1;
    while (end < rows.size() && key.code(rows.get(end)) == code) {
      end++;
    }
    return end;
  }

  /** Splits so many parts further by one more key, and returns their new number. */
  private static int refine(int[] partOfRun, int parts, int[] firstRows, Labels key) {
    long codes = key.levels().size() + 1L;
    Numbering numbering = new Numbering(parts * codes, partOfRun.length);
    for (int i = 0; i < partOfRun.length; i++) {
      partOfRun[i] = numbering.of(partOfRun[i] * codes + key.code(firstRows[i]) - Labels.MISSING);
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
      low = new int[(int) Math.min(keys, 2L * uses + 1)];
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

  private static Partition sortByPart(Rows rows, int[] runs, int[] partOfRun, int parts) {
    int[] starts = new int[parts + 1];
    for (int run = 0; run < partOfRun.length; run++) {
      starts[partOfRun[run] + 1] += runs[run + 1] - runs[run];
    }
    for (int part = 0; part < parts; part++) {
      starts[part + 1] += starts[part];
    }
    int[] next = starts.clone();
    int[] ordered = new int[rows.size()];
    for (int run = 0; run < partOfRun.length; run++) {
      for (int i = runs[run]; i < runs[run + 1]; i++) {
        ordered[next[partOfRun[run]]++] = rows.get(i);
      }
    }
    return new Partition(Rows.of(ordered), starts);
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
