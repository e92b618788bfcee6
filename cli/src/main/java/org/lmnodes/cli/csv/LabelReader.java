package org.lmnodes.cli.csv;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmnodes.table.Labels;

/** Reads one column's cells as labels, which stay as written: 007 is not 7. */
final class LabelReader {
  /** Past this, 1 and 1.0 would be told apart by accident: the labels are long identifiers. */
  private static final int MOST_DIGITS = 15;

  private final CsvFile file;
  private final int column;
  private final Set<String> missing;
  private boolean missingReported;
  private boolean twinsReported;

  LabelReader(CsvFile file, int column) {
    this.file = file;
    this.column = column;
    Set<String> given = file.options.missing();
    this.missing = given != null ? given : CellText.MISSING_TEXT;
    this.missingReported = given != null;
  }

  /** The label of the current row, or null if it has none. */
  @Nullable String read(Cursor row) {
    String cell = row.text(column);
    if (cell.isEmpty()) {
      return null;
    }
    if (!missing.contains(cell)) {
      return CellText.restore(cell);
    }
    if (!missingReported) {
      missingReported = true;
      file.notices.accept(
          "%s: %s is read as a missing label; --na '' keeps it as text."
              .formatted(file.place(row.line(), column), cell));
    }
    return null;
  }

  /** Tells the user of labels such as 1 and 1.0, or wt and WT, which may have been meant as one. */
  void reportTwins(Labels labels) {
    Map<Object, String> byMeaning = new HashMap<>();
    for (int k = 0; k < labels.levels().size() && !twinsReported; k++) {
      String label = labels.levels().get(k);
      boolean number = label.length() <= MOST_DIGITS && NumberSyntax.POINT.isPlain(label);
      Object meaning = number ? Double.valueOf(label) : label.toLowerCase(Locale.ROOT);
      String twin = byMeaning.put(meaning, label);
      if (twin != null) {
        twinsReported = true;
        file.notices.accept(
            "%s, column '%s': %s and %s are different labels, though equal %s."
                .formatted(
                    file.text.name(),
                    file.headers().get(column),
                    twin,
                    label,
                    number ? "as numbers" : "but for case"));
      }
    }
  }
}
