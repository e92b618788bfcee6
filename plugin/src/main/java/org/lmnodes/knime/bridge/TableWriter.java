package org.lmnodes.knime.bridge;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * Writes a result table batch by batch. Its first columns, the keys, come from the data, and get
 * back the types and the very cells that they had there.
 */
public final class TableWriter {
  private final BufferedDataContainer container;
  private final List<ColumnReader> keys;
  private long rowCount;

  /**
   * Prepares to write.
   *
   * @param container made for the {@link #spec} of the same keys
   */
  public TableWriter(BufferedDataContainer container, List<String> keys, TableReader data) {
    this.container = container;
    this.keys = keys.stream().map(data::column).toList();
  }

  /** The columns of a result table whose first ones come from these columns of the data. */
  public static DataTableSpec spec(Schema schema, List<String> keys, DataTableSpec data) {
    DataColumnSpec[] columns = new DataColumnSpec[schema.fields().size()];
    for (int i = 0; i < columns.length; i++) {
      Field field = schema.fields().get(i);
      columns[i] =
          i < keys.size()
              ? new DataColumnSpecCreator(field.name(), data.getColumnSpec(keys.get(i)).getType())
                  .createSpec()
              : Cells.column(field);
    }
    return new DataTableSpec(columns);
  }

  /** Appends the next rows. */
  public void write(Table batch) {
    List<Column> columns = batch.columns();
    List<Labels> labels = columns.stream().limit(keys.size()).map(Column::labels).toList();
    for (int row = 0; row < batch.rowCount(); row++) {
      DataCell[] cells = new DataCell[columns.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] =
            i < keys.size()
                ? keys.get(i).cell(labels.get(i).code(row))
                : Cells.cell(columns.get(i), row);
      }
      container.addRowToTable(new DefaultRow(RowKey.createRowKey(rowCount++), cells));
    }
  }

  /** Ends the table. */
  public BufferedDataTable finish() {
    container.close();
    return container.getTable();
  }
}
