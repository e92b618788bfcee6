package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.lmnodes.table.Column;

/** A group's labels, by which it is known in another table; an empty one is a missing cell. */
record GroupKey(List<Optional<String>> labels) {
  private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("^(-?\\d+)\\.0+$");

  /** The key of a row in these columns. */
  static GroupKey of(List<Column> columns, int row) {
    List<Optional<String>> labels = new ArrayList<>(columns.size());
    for (Column column : columns) {
      labels.add(Optional.ofNullable(column.text(row)));
    }
    return new GroupKey(labels);
  }

  /** The key with 3.0 written as 3, since one table may hold as doubles what another counts. */
  GroupKey loose() {
    return new GroupKey(
        labels.stream()
            .map(label -> label.map(text -> WHOLE_WITH_ZEROS.matcher(text).replaceFirst("$1")))
            .toList());
  }

  /** The group in words, such as "plate = A, well = 7". */
  String describe(List<String> columns) {
    StringJoiner words = new StringJoiner(", ");
    for (int c = 0; c < labels.size(); c++) {
      words.add(columns.get(c) + labels.get(c).map(text -> " = " + text).orElse(" missing"));
    }
    return words.toString();
  }
}
