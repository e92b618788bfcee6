package org.lmnodes.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/** Tables in forms that assertions can compare. */
public final class Tables {
  private Tables() {}

  /** A column's cells as text with every digit; a missing one is "?". */
  public static List<String> texts(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(row -> column.isMissing(row) ? "?" : column.text(row))
        .toList();
  }

  /** Every column's cells, as {@link #texts(Column)} gives them. */
  public static List<List<String>> texts(Table table) {
    return table.columns().stream().map(Tables::texts).toList();
  }
}
