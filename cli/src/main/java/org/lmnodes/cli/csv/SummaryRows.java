package org.lmnodes.cli.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Watches for the rows of totals or means that people put below a table. Such a word is a label if
 * it comes back or stands far from the end, and else marks a row that is no observation.
 */
final class SummaryRows {
  private static final List<String> WORDS =
      List.of("total", "totals", "grand total", "sum", "summe", "mean", "average", "median");

  /** Rows of deviations, counts and extremes may follow, under any name. */
  private static final int MOST_LINES_BELOW = 8;

  private static final long REPEATED = -1;

  private final Map<String, Long> lineOfWord = new HashMap<>();
  private long lastLine;

  void watch(Cursor row) {
    lastLine = row.line();
    for (int cell = 0; cell < row.size(); cell++) {
      int start = row.start(cell);
      int end = row.end(cell);
      if (start < end && row.chars()[start] > '9') {
        watch(row, cell, end - start - (row.chars()[end - 1] == ':' ? 1 : 0));
      }
    }
  }

  private void watch(Cursor row, int cell, int length) {
    char initial = Character.toLowerCase(row.chars()[row.start(cell)]);
    for (String word : WORDS) {
      boolean candidate = word.length() == length && word.charAt(0) == initial;
      if (candidate && row.text(cell).regionMatches(true, 0, word, 0, length)) {
        lineOfWord.merge(
            word, lastLine, (first, again) -> first.equals(again) ? first.longValue() : REPEATED);
      }
    }
  }

  /** After the last row: the line on which a summary begins, if there is one. */
  OptionalLong firstLine() {
    return lineOfWord.values().stream()
        .mapToLong(Long::longValue)
        .filter(line -> line != REPEATED && lastLine - line <= MOST_LINES_BELOW)
        .min();
  }
}
