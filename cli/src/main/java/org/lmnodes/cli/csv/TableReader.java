package org.lmnodes.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Table;

/** Reads the needed columns of a file into tables, in one pass and with no room to spare. */
public final class TableReader implements AutoCloseable {
  /**
   * Some consecutive rows.
   *
   * @param cells each row's text in all columns of the file, to be written out again
   */
  public record Batch(Table table, List<List<String>> cells) {}

  private static final int MOST_ROWS = Integer.MAX_VALUE - 8;

  private final CsvFile file;
  private final List<ColumnReader> columns = new ArrayList<>();
  private final NumberReader numbers;
  private final DataRows rows;
  private final boolean[] isLabel;

  TableReader(CsvFile file, List<Field> fields, Set<String> labelled) {
    this.file = file;
    List<Integer> numeric = new ArrayList<>();
    for (Field field : fields) {
      int index = file.indexOf(field.name());
      boolean isText = !field.type().isNumeric();
      columns.add(new ColumnReader(field, index, isText || labelled.contains(field.name())));
      if (!isText) {
        numeric.add(index);
      }
    }
    this.numbers = new NumberReader(file, numeric);
    List<Field> all = file.schema().fields();
    this.isLabel = new boolean[all.size()];
    for (int i = 0; i < all.size(); i++) {
      isLabel[i] = labelled.contains(all.get(i).name());
    }
    this.rows = new DataRows(file);
  }

  Table readAll() {
    long lines = file.text.lineCount() - file.layout.header().number();
    if (lines > MOST_ROWS) {
      throw new InputException(file.text.name() + " has more than " + MOST_ROWS + " rows.");
    }
    Table table = read((int) lines, null);
    if (rows.next()) {
      throw new InputException(file.text.name() + " changed while it was read.");
    }
    rows.refuseTrailingSummary();
    return table;
  }

  /** The next rows, at most so many; none at the end of the file. */
  public Batch next(int limit) {
    List<List<String>> cells = new ArrayList<>();
    return new Batch(read(limit, cells), cells);
  }

  private Table read(int limit, @Nullable List<List<String>> cells) {
    ColumnReader[] readers = columns.toArray(ColumnReader[]::new);
    for (ColumnReader reader : readers) {
      reader.begin(limit);
    }
    LineNumbers lines = new LineNumbers();
    int count = 0;
    while (count < limit && readRow(count, readers, lines)) {
      count++;
      if (cells != null) {
        cells.add(allCells());
      }
    }
    List<Column> read = new ArrayList<>();
    for (ColumnReader reader : readers) {
      read.add(reader.finish(count));
    }
    return new Table(read, count, lines::name);
  }

  /** A method of its own, so that the JIT compiles it early and not only inside the long loop. */
  private boolean readRow(int row, ColumnReader[] readers, LineNumbers lines) {
    if (!rows.next()) {
      return false;
    }
    Cursor cursor = rows.cursor();
    lines.add(row, cursor.line());
    for (ColumnReader reader : readers) {
      reader.read(cursor, row);
    }
    return true;
  }

  private boolean holdsNumbers(int column) {
    return file.schema().fields().get(column).type().isNumeric();
  }

  private List<String> allCells() {
    List<String> cells = new ArrayList<>(isLabel.length);
    for (int column = 0; column < isLabel.length; column++) {
      String cell = rows.cursor().text(column);
      if (holdsNumbers(column)) {
        cell =
            isLabel[column] ? numbers.labelWithDecimalPoint(cell) : numbers.withDecimalPoint(cell);
      }
      cells.add(cell);
    }
    return cells;
  }

  @Override
  public void close() {
    rows.close();
  }

  /** Collects one column's numbers, or labels, or both. */
  private final class ColumnReader {
    private final Field field;
    private final int index;
    private final @Nullable LabelReader labelReader;
    private double[] values = {};
    private Labels.Builder labels = new Labels.Builder();

    ColumnReader(Field field, int index, boolean labelled) {
      this.field = field;
      this.index = index;
      this.labelReader = labelled ? new LabelReader(file, index) : null;
    }

    void begin(int capacity) {
      values = new double[field.type().isNumeric() ? capacity : 0];
      labels = new Labels.Builder();
    }

    void read(Cursor cursor, int row) {
      if (field.type().isNumeric()) {
        values[row] =
            field.type() == Field.Type.BOOLEAN ? truth(cursor) : numbers.read(cursor, index);
      }
      if (labelReader != null) {
        String label = labelReader.read(cursor);
        labels.add(
            label != null && holdsNumbers(index) ? numbers.labelWithDecimalPoint(label) : label);
      }
    }

    private double truth(Cursor cursor) {
      String cell = cursor.text(index);
      if (CellText.isTruthValue(cell)) {
        return Boolean.parseBoolean(cell) ? 1 : 0;
      }
      return numbers.read(cursor, index);
    }

    Column finish(int count) {
      if (values.length > count) {
        values = Arrays.copyOf(values, count);
      }
      if (labelReader == null) {
        return Column.of(field, values);
      }
      Labels built = labels.build();
      labelReader.reportTwins(built);
      return field.type().isNumeric()
          ? Column.of(field, values).withLabels(built)
          : Column.ofText(field.name(), built);
    }
  }
}
