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
    if (!isDefault(row, id)) {
      ids.append(id);
    }
    ends[row] = ids.length();
  }

  /** Compares digit by digit, since spelling the number would double the time to read a table. */
  private static boolean isDefault(int row, String id) {
    int position = id.length();
    int rest = row;
    do {
      if (position == 0 || id.charAt(--position) != '0' + rest % 10) {
        return false;
      }
      rest /= 10;
    } while (rest > 0);
    return position == DEFAULT_PREFIX.length() && id.startsWith(DEFAULT_PREFIX);
  }

  @Override
  public String apply(int row) {
    int begin = row == 0 ? 0 : ends[row - 1];
    String id = begin == ends[row] ? DEFAULT_PREFIX + row : ids.substring(begin, ends[row]);
    return "row '" + id + "'";
  }
}
