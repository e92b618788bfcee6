package org.lmnodes.knime.bridge;

import java.util.function.IntFunction;

/**
 * The RowIDs by which messages name rows. They are kept in one text, and KNIME's default ones not
 * at all, because a string for each row would take more memory than the data.
 */
final class RowNames implements IntFunction<String> {
  private static final String DEFAULT_PREFIX = "Row";

  private final StringBuilder ids = new StringBuilder();
  private final int[] ends;

  RowNames(int capacity) {
    ends = new int[capacity];
  }

  /** Takes the ID of the next row. */
  void set(int row, String id) {
    if (!id.equals(DEFAULT_PREFIX + row)) {
      ids.append(id);
    }
    ends[row] = ids.length();
  }

  @Override
  public String apply(int row) {
    int begin = row == 0 ? 0 : ends[row - 1];
    String id = begin == ends[row] ? DEFAULT_PREFIX + row : ids.substring(begin, ends[row]);
    return "row '" + id + "'";
  }
}
