package org.lmnodes.table;

import java.util.List;
import java.util.function.IntFunction;
import org.lmnodes.InputException;

/** Columns of equal length, and the names by which messages point to their rows. */
public final class Table {
  /** No columns and no rows: the data of an objective that needs none. */
  public static final Table EMPTY = of();

  private final List<Column> columns;
  private final Schema schema;
  private final int rowCount;
  private final IntFunction<String> rowNames;

  /**
   * Creates a table.
   *
   * @param rowCount the length of every column; it is given because there may be none
   * @param rowNames how the user knows the row of an index, such as "line 12" or "row 'Row7'"
   */
  public Table(List<Column> columns, int rowCount, IntFunction<String> rowNames) {
    this.columns = List.copyOf(columns);
    this.schema = new Schema(columns.stream().map(Column::field).toList());
    this.rowCount = rowCount;
    this.rowNames = rowNames;
    for (Column column : columns) {
      if (column.size() != rowCount) {
        throw new InputException(
            "Column '" + column.name() + "' has " + column.size() + " rows, not " + rowCount + ".");
      }
    }
  }

  /** A table whose rows are named "row 1", "row 2" and so on. */
  public static Table of(List<Column> columns) {
    int rowCount = columns.isEmpty() ? 0 : columns.get(0).size();
    return new Table(columns, rowCount, row -> "row " + (row + 1));
  }

  /** A table whose rows are named "row 1", "row 2" and so on. */
  public static Table of(Column... columns) {
    return of(List.of(columns));
  }

  /** The rows of tables of one schema, one after another. */
  public static Table concat(Schema schema, List<Table> parts) {
    return of(
        schema.fields().stream()
            .map(
                field ->
                    Column.concat(field, parts.stream().map(p -> p.column(field.name())).toList()))
            .toList());
  }

  /** The columns' names and types. */
  public Schema schema() {
    return schema;
  }

  /** The columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /**
   * The column of exactly this name.
   *
   * @throws InputException if there is none
   */
  public Column column(String name) {
    for (Column column : columns) {
      if (column.name().equals(name)) {
        return column;
      }
    }
    throw new InputException("The table has no column '" + name + "'.");
  }

  /** The number of rows. */
  public int rowCount() {
    return rowCount;
  }

  /** How the user knows a row, ready to stand in a sentence. */
  public String rowName(int row) {
    return rowNames.apply(row);
  }

  /** The given rows, in that order and under their old names. */
  public Table select(int[] rows) {
    List<Column> selected = columns.stream().map(column -> column.select(rows)).toList();
    return new Table(selected, rows.length, row -> rowName(rows[row]));
  }
}
