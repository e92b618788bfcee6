package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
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

  private record Definition(Field field, Function<Batch, Column> cells) {}

  /** For each row of a batch, its report and its place among that report's rows. */
  private record Batch(Report[] reports, int[] places) {
    int size() {
      return places.length;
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
    return number(name, (report, k) -> cell.applyAsDouble(report));
  }

  Layout count(String name, ToDoubleFunction<Report> cell) {
    return numeric(name, Field.Type.INTEGER, (report, k) -> cell.applyAsDouble(report));
  }

  /** Adds a column in which any value that is not finite is a missing cell. */
  Layout numeric(String name, Field.Type type, NumberCell cell) {
    Field field = new Field(name, type);
    definitions.add(
        new Definition(
            field,
            batch -> {
              double[] values = new double[batch.size()];
              for (int i = 0; i < values.length; i++) {
                double value = cell.of(batch.reports()[i], batch.places()[i]);
                values[i] = Double.isFinite(value) ? value : Double.NaN;
              }
              return Column.of(field, values);
            }));
    return this;
  }

  Layout text(String name, TextCell cell) {
    definitions.add(
        new Definition(
            new Field(name, Field.Type.TEXT),
            batch -> {
              Labels.Builder labels = new Labels.Builder();
              for (int i = 0; i < batch.size(); i++) {
                labels.add(cell.of(batch.reports()[i], batch.places()[i]));
              }
              return Column.ofText(name, labels.build());
            }));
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
      int[] keyRows = new int[batch.size()];
      for (int i = 0; i < keyRows.length; i++) {
        keyRows[i] = keyRow.of(batch.reports()[i], batch.places()[i]);
      }
      List<String> names = schema().names();
      for (Field key : keys) {
        columns.add(data.column(key.name()).select(keyRows).named(names.get(columns.size())));
      }
    }
    definitions.forEach(definition -> columns.add(definition.cells().apply(batch)));
    return Table.of(columns);
  }

  private Batch batch(List<Report> reports) {
    int size = reports.stream().mapToInt(rowCount).sum();
    Batch batch = new Batch(new Report[size], new int[size]);
    int row = 0;
    for (Report report : reports) {
      for (int k = 0, count = rowCount.applyAsInt(report); k < count; k++, row++) {
        batch.reports()[row] = report;
        batch.places()[row] = k;
      }
    }
    return batch;
  }
}
