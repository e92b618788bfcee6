package org.lmnodes.knime.tests.inside;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.lmnodes.knime.tests.Project;

/** A test's input table, given column by column in Java values. Null is a missing cell. */
final class Rows {
  private final int size;
  private final List<DataColumnSpec> specs = new ArrayList<>();
  private final List<IntFunction<? extends @Nullable Object>> columns = new ArrayList<>();
  private String idPrefix = "Row";
  private int copies = 1;

  Rows(int size) {
    this.size = size;
  }

  static Rows empty() {
    return new Rows(0);
  }

  /** Columns x and y of the decay 5 exp(-0.3 x), with a fixed ripple for noise. */
  static Rows decay(int size) {
    return new Rows(size)
        .column("x", DoubleCell.TYPE, i -> 10.0 * i / size)
        .column(
            "y", DoubleCell.TYPE, i -> 5 * Math.exp(-3.0 * i / size) + 0.05 * Math.sin(2.4 * i));
  }

  /** A file of the examples folder, whose first columns are text and the others numbers. */
  static Rows example(String name, int textColumns) throws IOException {
    List<String[]> lines =
        Files.readAllLines(Project.path("examples/" + name)).stream()
            .map(l -> l.split(",", -1))
            .toList();
    Rows rows = new Rows(lines.size() - 1);
    for (int c = 0; c < lines.get(0).length; c++) {
      int index = c;
      IntFunction<String> text = i -> lines.get(i + 1)[index];
      if (c < textColumns) {
        rows.column(lines.get(0)[c], StringCell.TYPE, text);
      } else {
        rows.column(lines.get(0)[c], DoubleCell.TYPE, i -> Double.valueOf(text.apply(i)));
      }
    }
    return rows;
  }

  Rows column(String name, DataType type, IntFunction<? extends @Nullable Object> values) {
    specs.add(new DataColumnSpecCreator(name, type).createSpec());
    columns.add(values);
    return this;
  }

  /** A column that repeats these values in turn. */
  Rows cycle(String name, DataType type, @Nullable Object... values) {
    return column(name, type, i -> values[i % values.length]);
  }

  Rows ids(String prefix) {
    idPrefix = prefix;
    return this;
  }

  /** Makes the table this many times as long, at no cost until it is read. */
  Rows repeated(int times) {
    copies = times;
    return this;
  }

  DataTableSpec spec() {
    return new DataTableSpec(specs.toArray(DataColumnSpec[]::new));
  }

  BufferedDataTable write(ExecutionContext context) throws CanceledExecutionException {
    BufferedDataContainer container = context.createDataContainer(spec());
    for (int i = 0; i < size; i++) {
      int row = i;
      DataCell[] cells = columns.stream().map(c -> cell(c.apply(row))).toArray(DataCell[]::new);
      container.addRowToTable(new DefaultRow(new RowKey(idPrefix + row), cells));
    }
    container.close();
    BufferedDataTable[] parts = new BufferedDataTable[copies];
    Arrays.fill(parts, container.getTable());
    return copies == 1
        ? parts[0]
        : context.createConcatenateTable(context, Optional.of("'"), false, parts);
  }

  static DataCell cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return new DoubleCell(number);
    } else if (value instanceof Integer number) {
      return new IntCell(number);
    } else if (value instanceof Long number) {
      return new LongCell(number);
    } else if (value instanceof Boolean flag) {
      return BooleanCell.get(flag);
    } else if (value instanceof String text) {
      return new StringCell(text);
    }
    return value == null ? DataType.getMissingCell() : (DataCell) value;
  }
}
