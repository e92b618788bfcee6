package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * Some rows of a result table, filled group by group: key columns taken from the data, then
 * computed ones. A subclass declares the latter as fields, in their order, which thereby define
 * both the schema and the cells. Saved workflows and scripts depend on their names.
 */
abstract class Sheet {
  /** The cells of a computed column. */
  private interface Cells {
    Field field();

    /** Makes room for so many rows in all. */
    default void grow(int rows) {}

    Column finish();
  }

  /** Numbers, of which any that is not finite is a missing cell. */
  final class Numbers implements Cells {
    private final Field field;
    private double[] values = new double[keyRows.length];

    private Numbers(Field field) {
      this.field = field;
    }

    /** Leaves this column out of the table unless the condition holds. */
    Numbers onlyIf(boolean condition) {
      if (!condition) {
        columns.remove(this);
      }
      return this;
    }

    void set(double value) {
      // 0·∞ is NaN, and any finite value stays.
      values[row] = value + 0 * value;
    }

    void set(boolean value) {
      set(value ? 1 : 0);
    }

    @Override
    public Field field() {
      return field;
    }

    @Override
    public void grow(int rows) {
      values = Arrays.copyOf(values, rows);
    }

    @Override
    public Column finish() {
      return Column.of(field, values.length == size() ? values : Arrays.copyOf(values, size()));
    }
  }

  /** Texts, of which null is a missing cell. */
  static final class Texts implements Cells {
    private final String name;
    private final Labels.Builder labels = new Labels.Builder();

    private Texts(String name) {
      this.name = name;
    }

    void set(@Nullable String text) {
      labels.add(text);
    }

    @Override
    public Field field() {
      return new Field(name, Field.Type.TEXT);
    }

    @Override
    public Column finish() {
      return Column.ofText(name, labels.build());
    }
  }

  /** Texts from a list of distinct ones, each set by its index. */
  final class Choices implements Cells {
    private final String name;
    private final List<String> levels;
    private int[] codes = new int[keyRows.length];

    private Choices(String name, List<String> levels) {
      this.name = name;
      this.levels = levels;
    }

    void set(int index) {
      codes[row] = index;
    }

    @Override
    public Field field() {
      return new Field(name, Field.Type.TEXT);
    }

    @Override
    public void grow(int rows) {
      codes = Arrays.copyOf(codes, rows);
    }

    @Override
    public Column finish() {
      return Column.ofText(name, new Labels(trimmed(codes), levels));
    }
  }

  /** What the columns depend on. */
  final ResultTables tables;

  private final List<Field> keys;
  private final List<Cells> declared = new ArrayList<>();

  /** Those of the declared columns that the table has. */
  private final List<Cells> columns = new ArrayList<>();

  /** For each row, the row of the data that holds its keys. */
  private int[] keyRows;

  private int row = -1;

  /** An empty sheet with room for so many rows, which grows if there are more. */
  Sheet(ResultTables tables, List<Field> keys, int expectedRows) {
    this.tables = tables;
    this.keys = keys;
    keyRows = new int[expectedRows];
  }

  /** Adds the rows of one group. */
  abstract void add(Report report);

  final Numbers number(String name) {
    return declare(new Numbers(new Field(name, Field.Type.NUMBER)));
  }

  final Numbers count(String name) {
    return declare(new Numbers(new Field(name, Field.Type.INTEGER)));
  }

  final Numbers flag(String name) {
    return declare(new Numbers(new Field(name, Field.Type.BOOLEAN)));
  }

  final Texts text(String name) {
    return declare(new Texts(name));
  }

  final Choices choice(String name, List<String> levels) {
    return declare(new Choices(name, levels));
  }

  private <C extends Cells> C declare(C column) {
    declared.add(column);
    columns.add(column);
    return column;
  }

  /** Begins a row, with the keys of this row of the data. Each column must then be set once. */
  final void beginRow(int keyRow) {
    if (++row == keyRows.length) {
      keyRows = Arrays.copyOf(keyRows, 2 * row + 1);
      declared.forEach(column -> column.grow(keyRows.length));
    }
    keyRows[row] = keyRow;
  }

  /** A row of the data with the keys of a report's group. A group without rows has no keys. */
  static int keyRow(Report report) {
    return report.rows().size() == 0 ? 0 : report.rows().get(0);
  }

  /** The data's columns from which the first ones come. */
  final List<String> keyColumns() {
    return keys.stream().map(Field::name).toList();
  }

  /** The columns. A key gives way to a computed column of its name, as programs look for those. */
  final Schema schema() {
    List<Field> computed = columns.stream().map(Cells::field).toList();
    List<Field> fields = new ArrayList<>(UniqueNames.avoiding(computed, keys));
    fields.addAll(computed);
    return new Schema(fields);
  }

  /** The finished rows, given the data and this sheet's {@link #schema}. */
  final Table finish(Table data, Schema schema) {
    List<Column> finished = new ArrayList<>();
    for (Field key : keys) {
      String name = schema.fields().get(finished.size()).name();
      finished.add(data.column(key.name()).select(trimmed(keyRows)).named(name));
    }
    for (Cells column : columns) {
      finished.add(column.finish());
    }
    return Table.of(finished);
  }

  private int size() {
    return row + 1;
  }

  private int[] trimmed(int[] cells) {
    return cells.length == size() ? cells : Arrays.copyOf(cells, size());
  }
}
