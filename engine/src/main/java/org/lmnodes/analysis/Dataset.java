package org.lmnodes.analysis;

import java.util.List;
import java.util.Optional;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.table.Column;
import org.lmnodes.table.Partition;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/** A problem's data, divided into groups. */
record Dataset(Problem problem, Table table, List<Column> keys, Partition groups) {
  static Dataset of(Problem problem, Table table) {
    problem.neededFields().forEach(field -> table.column(field.name()));
    List<Column> keys = problem.groupNames().stream().map(table::column).toList();
    Partition groups =
        Partition.of(Rows.range(0, table.rowCount()), keys.stream().map(Column::labels).toList());
    return new Dataset(problem, table, keys, groups);
  }

  /** The number of groups. */
  int count() {
    return groups.count();
  }

  /** The key of the group that has these rows. */
  GroupKey key(Rows rows) {
    return keys.isEmpty() ? new GroupKey(List.of()) : GroupKey.of(keys, rows.get(0));
  }

  /** The group that has these rows, in words. */
  String describe(Rows rows) {
    return key(rows).describe(problem.groupNames());
  }

  /** Refuses the first missing value, if the settings say so. */
  void checkMissing() {
    if (problem.settings().get(DataSettings.MISSING) == DataSettings.Missing.FAIL) {
      List<Column> columns = valueColumns();
      for (int row = 0; row < table.rowCount(); row++) {
        Optional<String> column = missingIn(columns, row);
        if (column.isPresent()) {
          throw new InputException(
              "Column '"
                  + column.get()
                  + "' has a missing value in "
                  + table.rowName(row)
                  + ", and "
                  + DataSettings.MISSING
                  + " is set to fail.");
        }
      }
    }
  }

  /** A skipped row in words, with the column that it lacks. */
  String describeSkipped(int row) {
    return table.rowName(row)
        + missingIn(valueColumns(), row).map(name -> ", column '" + name + "'").orElse("");
  }

  private List<Column> valueColumns() {
    return problem.valueColumns().stream().map(table::column).toList();
  }

  private static Optional<String> missingIn(List<Column> columns, int row) {
    for (Column column : columns) {
      if (column.isMissing(row)) {
        return Optional.of(column.name());
      }
    }
    return Optional.empty();
  }
}
