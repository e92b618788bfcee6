package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * A result table, defined once for its schema and its cells: key columns taken from the data, then
 * computed ones. Each group's report gives some number of rows.
 */
final class Layout {
  /** A number in a report's k-th row. */
  interface NumberCell {
    double of(Report report, int k);
  }

  /** A text in a report's k-th row, or null. */
  interface TextCell {
    @Nullable String of(Report report, int k);
  }

  /** The row of the data that holds the keys of a report's k-th row. */
  interface KeyRow {
    int of(Report report, int k);
  }

  /** Writes the numbers of all of a report's rows, from an offset. It saves a call for each. */
  interface NumberBlock {
    void write(Report report, double[] values, int offset);
  }

  private record Definition(Field field, Function<Batch, Column> cells) {}

  /** The rows of report g are those from {@code starts[g]} up to {@code starts[g + 1]}. */
  private record Batch(Report[] reports, int[] starts) {
    int size() {
      return starts[reports.length];
    }
  }

  private final List<Field> keys;
  private final KeyRow keyRow;
  private final ToIntFunction<Report> rowCount;
  private final List<Definition> definitions = new ArrayList<>();

  Layout(List<Field> keys, KeyRow keyRow, ToIntFunction<Report> rowCount) {
    this.keys = keys;
    this.keyRow = keyRow;
    this.rowCount = rowCount;
  }

  /** A table whose keys are those of the group. */
  Layout(List<Field> keys, ToIntFunction<Report> rowCount) {
    this(keys, (report, k) -> report.rows().get(0), rowCount);
  }

  Layout number(String name, NumberCell cell) {
    return numeric(name, Field.Type.NUMBER, cell);
  }

  Layout number(String name, ToDoubleFunction<Report> cell) {
    return single(name, Field.Type.NUMBER, cell);
  }

  Layout count(String name, ToDoubleFunction<Report> cell) {
    return single(name, Field.Type.INTEGER, cell);
  }

  /** Adds a column to a table that has one row for each report. */
  private Layout single(String name, Field.Type type, ToDoubleFunction<Report> cell) {
    return numbers(
        new Field(name, type),
        (batch, values) -> {
          for (int g = 0; g < values.length; g++) {
            values[g] = cell.applyAsDouble(batch.reports()[g]);
          }
        });
  }

  Layout numeric(String name, Field.Type type, NumberCell cell) {
    return numbers(
        new Field(name, type),
        (batch, values) -> {
          for (int g = 0, row = 0; row < values.length; g++) {
            for (int k = 0; row < batch.starts()[g + 1]; k++) {
              values[row++] = cell.of(batch.reports()[g], k);
            }
          }
        });
  }

  Layout block(String name, NumberBlock block) {
    return numbers(
        new Field(name, Field.Type.NUMBER),
        (batch, values) -> {
          for (int g = 0; g < batch.reports().length; g++) {
            block.write(batch.reports()[g], values, batch.starts()[g]);
          }
        });
  }

  /** Adds a column in which any value that is not finite is a missing cell. */
  private Layout numbers(Field field, BiConsumer<Batch, double[]> fill) {
    definitions.add(
        new Definition(
            field,
            batch -> {
              double[] values = new double[batch.size()];
              fill.accept(batch, values);
              for (int row = 0; row < values.length; row++) {
                // 0·∞ is NaN, and any finite value stays; unlike a test, this vectorises.
                values[row] += 0 * values[row];
              }
              return Column.of(field, values);
            }));
    return this;
  }

  Layout text(String name, TextCell cell) {
    return labels(
        name,
        batch -> {
          Labels.Builder labels = new Labels.Builder();
          for (int g = 0, row = 0; row < batch.size(); g++) {
            for (int k = 0; row < batch.starts()[g + 1]; k++, row++) {
              labels.add(cell.of(batch.reports()[g], k));
            }
          }
          return labels.build();
        });
  }

  /** Adds a column that goes round and round some distinct names, each for {@code run} rows. */
  Layout cycle(String name, List<String> names, int run) {
    return labels(
        name,
        batch -> {
          int[] codes = new int[batch.size()];
          int period = run * names.size();
          for (int row = 0; row < codes.length; row++) {
            codes[row] = row < period ? row / run : codes[row - period];
          }
          return new Labels(codes, names);
        });
  }

  private Layout labels(String name, Function<Batch, Labels> cells) {
    Field field = new Field(name, Field.Type.TEXT);
    definitions.add(new Definition(field, batch -> Column.ofText(name, cells.apply(batch))));
    return this;
  }

  /** The data's columns from which the first ones come. */
  List<String> keyColumns() {
    return keys.stream().map(Field::name).toList();
  }

  /** The columns. A key gives way to a computed column of its name, as programs look for those. */
  Schema schema() {
    List<Field> computed = definitions.stream().map(Definition::field).toList();
    List<Field> fields = new ArrayList<>(UniqueNames.avoiding(computed, keys));
    fields.addAll(computed);
    return new Schema(fields);
  }

  /** The rows of these reports. */
  Table table(List<Report> reports, Table data) {
    Batch batch = batch(reports);
    List<Column> columns = new ArrayList<>();
    if (!keys.isEmpty()) {
      int[] keyRows = keyRows(batch);
      List<String> names = schema().names();
      for (Field key : keys) {
        columns.add(data.column(key.name()).select(keyRows).named(names.get(columns.size())));
      }
    }
    definitions.forEach(definition -> columns.add(definition.cells().apply(batch)));
    return Table.of(columns);
  }

  private int[] keyRows(Batch batch) {
    int[] keyRows = new int[batch.size()];
    for (int g = 0, row = 0; row < keyRows.length; g++) {
      for (int k = 0; row < batch.starts()[g + 1]; k++) {
        keyRows[row++] = keyRow.of(batch.reports()[g], k);
      }
    }
    return keyRows;
  }

  private Batch batch(List<Report> reports) {
    int[] starts = new int[reports.size() + 1];
    for (int g = 0; g < reports.size(); g++) {
      starts[g + 1] = starts[g] + rowCount.applyAsInt(reports.get(g));
    }
    return new Batch(reports.toArray(new Report[0]), starts);
  }
}
