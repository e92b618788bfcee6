package org.lmnodes.knime.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.lmnodes.InputException;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Labels;

/**
 * Collects one column as numbers, as labels, or as both. For each label it keeps the first cell
 * that had it, so that a group can be written out again in its own type.
 */
final class ColumnReader {
  private final Field field;
  private final int index;
  private final double @Nullable [] numbers;
  private final Labels.@Nullable Builder labels;
  private final List<DataCell> cellOfCode = new ArrayList<>();

  ColumnReader(DataColumnSpec spec, int index, boolean labelled, int capacity) {
    this.field = Cells.field(spec);
    this.index = index;
    boolean numeric = field.type().isNumeric();
    this.numbers = numeric ? new double[capacity] : null;
    this.labels = labelled || !numeric ? new Labels.Builder() : null;
  }

  String name() {
    return field.name();
  }

  void read(DataRow source, int row) {
    DataCell cell = source.getCell(index);
    if (numbers != null) {
      numbers[row] = cell.isMissing() ? Double.NaN : number(cell);
    }
    if (labels != null) {
      int code = labels.add(cell.isMissing() ? null : label(cell));
      if (code == cellOfCode.size()) {
        cellOfCode.add(cell);
      } else if (numbers == null && code != Labels.MISSING && !cell.equals(cellOfCode.get(code))) {
        throw new InputException(
            "Column '%s' holds different values that all read '%s'.".formatted(name(), cell)
                + " Use a column of text or numbers that tells them apart.");
      }
    }
  }

  private double number(DataCell cell) {
    if (field.type() == Field.Type.BOOLEAN) {
      return ((BooleanValue) cell).getBooleanValue() ? 1 : 0;
    }
    return field.type() == Field.Type.INTEGER
        ? (double) ((LongValue) cell).getLongValue()
        : ((DoubleValue) cell).getDoubleValue();
  }

  /** Numbers are spelt as the engine does, so that group 2 matches whatever its column's type. */
  private String label(DataCell cell) {
    return switch (field.type()) {
      case BOOLEAN -> Boolean.toString(((BooleanValue) cell).getBooleanValue());
      case INTEGER -> Long.toString(((LongValue) cell).getLongValue());
      case NUMBER -> spell(((DoubleValue) cell).getDoubleValue());
      case TEXT -> cell.toString();
    };
  }

  /** To the engine NaN is missing, but in KNIME the two are different groups. */
  private String spell(double value) {
    return Objects.requireNonNullElse(Column.ofNumbers(name(), value).text(0), "NaN");
  }

  Column column(int rowCount) {
    if (numbers == null) {
      return Column.ofText(name(), Objects.requireNonNull(labels).build());
    }
    Column column =
        Column.of(field, rowCount == numbers.length ? numbers : Arrays.copyOf(numbers, rowCount));
    return labels == null ? column : column.withLabels(labels.build());
  }

  /** The original cell of a label's code. */
  DataCell cell(int code) {
    return code == Labels.MISSING ? DataType.getMissingCell() : cellOfCode.get(code);
  }
}
