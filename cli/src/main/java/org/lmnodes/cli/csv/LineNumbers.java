package org.lmnodes.cli.csv;

import java.util.Arrays;

/** The line of each row. Only the rows that do not follow their predecessor's line are stored. */
final class LineNumbers {
  private int[] rows = new int[4];
  private long[] lines = new long[4];
  private int runs;

  /** Records the line of the next row. */
  void add(int row, long line) {
    if (runs > 0 && line - lines[runs - 1] == row - rows[runs - 1]) {
      return;
    }
    if (runs == rows.length) {
      rows = Arrays.copyOf(rows, 2 * runs);
      lines = Arrays.copyOf(lines, 2 * runs);
    }
    rows[runs] = row;
    lines[runs++] = line;
  }

  /** How messages call a row. */
  String name(int row) {
    int found = Arrays.binarySearch(rows, 0, runs, row);
    int run = found >= 0 ? found : -found - 2;
    return "line " + (lines[run] + row - rows[run]);
  }
}
