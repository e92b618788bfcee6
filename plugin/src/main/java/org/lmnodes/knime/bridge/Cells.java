package org.lmnodes.knime.bridge;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/** Which of KNIME's types and cells stand for which of the engine's. */
public final class Cells {
  private Cells() {}

  /** A table's columns as the engine sees them. Whatever is not a number or a boolean is text. */
  public static Schema schema(DataTableSpec spec) {
    List<Field> fields = new ArrayList<>();
    spec.forEach(column -> fields.add(field(column)));
    return new Schema(fields);
  }

  static Field field(DataColumnSpec column) {
    return new Field(column.getName(), engineType(column.getType()));
  }

  /** From narrow to wide, since a boolean cell is also a long and a long cell also a double. */
  private static Field.Type engineType(DataType type) {
    if (type.isCompatible(BooleanValue.class)) {
      return Field.Type.BOOLEAN;
    }
    if (type.isCompatible(LongValue.class)) {
      return Field.Type.INTEGER;
    }
    return type.isCompatible(DoubleValue.class) ? Field.Type.NUMBER : Field.Type.TEXT;
  }

  /** The KNIME column that holds the cells of one of the engine's. */
  public static DataColumnSpec column(Field field) {
    DataType type =
        switch (field.type()) {
          case NUMBER -> DoubleCell.TYPE;
          case INTEGER -> IntCell.TYPE;
          case BOOLEAN -> BooleanCell.TYPE;
          case TEXT -> StringCell.TYPE;
        };
    return new DataColumnSpecCreator(field.name(), type).createSpec();
  }

  /** One of the engine's cells as KNIME's, of the type that {@link #column} gives. */
  public static DataCell cell(Column column, int row) {
    if (column.isMissing(row)) {
      return DataType.getMissingCell();
    }
    return switch (column.field().type()) {
      case NUMBER -> new DoubleCell(column.numbers()[row]);
      case INTEGER -> new IntCell((int) column.numbers()[row]);
      case BOOLEAN -> BooleanCell.get(column.numbers()[row] != 0);
      case TEXT -> new StringCell(column.text(row));
    };
  }
}
