package org.lmnodes.knime.bridge;

import java.util.Arrays;
import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.lmnodes.table.Table;

/** Turns some columns of KNIME's rows into a table of the engine, in one pass. */
public final class TableReader {
  private static final int ROWS_BETWEEN_CHECKS = 1024;

  private final ColumnReader[] columns;
  private final RowNames rowNames;
  private int rowCount;

  /**
   * Prepares to take at most {@code capacity} rows.
   *
   * @param needed the columns to read
   * @param labelled those whose values tell groups or subjects apart, or are compared as text
   */
  public TableReader(DataTableSpec spec, List<String> needed, List<String> labelled, int capacity) {
    columns =
        needed.stream()
            .map(
                name ->
                    new ColumnReader(
                        spec.getColumnSpec(name),
                        spec.findColumnIndex(name),
                        labelled.contains(name),
                        capacity))
            .toArray(ColumnReader[]::new);
    rowNames = new RowNames(capacity);
  }

  /**
   * Reads the needed columns of a whole table.
   *
   * @throws org.lmnodes.InputException before reading a row, if they cannot fit into the heap
   */
  public static TableReader read(
      BufferedDataTable table, List<String> needed, List<String> labelled, ExecutionMonitor monitor)
      throws CanceledExecutionException {
    int size = Heap.requireRoom(table.size(), needed.size());
    TableReader reader = new TableReader(table.getSpec(), needed, labelled, size);
    monitor.setMessage("Reading the table");
    try (CloseableRowIterator rows = rows(table, needed)) {
      while (rows.hasNext()) {
        if (reader.rowCount % ROWS_BETWEEN_CHECKS == 0) {
          monitor.checkCanceled();
          monitor.setProgress((double) reader.rowCount / size);
        }
        reader.add(rows.next());
      }
    }
    return reader;
  }

  /** A table's rows, of which only the named columns need be loaded and may be read. */
  public static CloseableRowIterator rows(BufferedDataTable table, List<String> needed) {
    int[] indices = needed.stream().mapToInt(table.getSpec()::findColumnIndex).toArray();
    return table.filter(TableFilter.materializeCols(indices)).iterator();
  }

  /** Takes the next row. */
  public void add(DataRow row) {
    for (ColumnReader column : columns) {
      column.read(row, rowCount);
    }
    rowNames.set(rowCount++, row.getKey().getString());
  }

  /** The rows taken. */
  public Table table() {
    return new Table(
        Arrays.stream(columns).map(column -> column.column(rowCount)).toList(), rowCount, rowNames);
  }

  ColumnReader column(String name) {
    return Arrays.stream(columns).filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }
}
