package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * A table of parameter values: {@code Parameter} and any of {@code Start} (or {@code Estimate}),
 * {@code Lower}, {@code Upper}, {@code Fixed} and {@code Shared}. A missing cell says nothing, and
 * rows whose {@code Kind} is derived are passed over, so that an output table can be fed back.
 */
public final class ParameterTable {
  /** A row that names a parameter, with its labels in the table's group columns. */
  record Row(int index, GroupKey group, String name, ParameterEntry entry) {}

  private static final List<String> OWN_COLUMNS =
      List.of(
          ResultTables.PARAMETER,
          ResultTables.KIND,
          "Start",
          ResultTables.ESTIMATE,
          "Lower",
          "Upper",
          "Fixed",
          "Shared");

  /** For each of the data's group columns that this table has too, its name here. */
  private final Map<String, String> keys = new LinkedHashMap<>();

  /** The columns that are not those of groups. */
  private final Schema others;

  /**
   * Finds what the columns of a table stand for, given the names of the data's group columns.
   *
   * @throws InputException if none names the parameters
   */
  ParameterTable(Schema schema, List<String> groups) {
    groups.forEach(group -> keyColumn(schema, group).ifPresent(name -> keys.put(group, name)));
    others =
        new Schema(schema.fields().stream().filter(f -> !keys.containsValue(f.name())).toList());
    if (others.match(ResultTables.PARAMETER).isEmpty()) {
      throw new InputException(
          "The parameter table needs a column named Parameter. Its columns are: "
              + String.join(", ", schema.names())
              + ".");
    }
  }

  /** A group column may be named like one of this table's own, or be renamed in a result. */
  private static Optional<String> keyColumn(Schema schema, String group) {
    Optional<Field> found = schema.find(UniqueNames.numbered(group, 1));
    if (found.isEmpty() && OWN_COLUMNS.stream().anyMatch(group::equalsIgnoreCase)) {
      found = schema.find(group).filter(field -> !isIndispensable(field, schema));
    } else if (found.isEmpty()) {
      found = schema.match(group);
    }
    return found.map(Field::name);
  }

  private static boolean isIndispensable(Field field, Schema schema) {
    return field.name().equals(ResultTables.ESTIMATE)
        || schema.match(ResultTables.PARAMETER).equals(Optional.of(field));
  }

  /** These settings with the table's parameters declared too, after those that already are. */
  public static Settings declare(Settings settings, Table table) {
    Map<String, Assignment> declared = new LinkedHashMap<>();
    settings.get(ModelSettings.START).forEach(start -> declared.put(start.name(), start));
    for (Row row :
        new ParameterTable(table.schema(), settings.get(DataSettings.GROUP)).rows(table)) {
      declared.putIfAbsent(row.name(), new Assignment(row.name(), Double.NaN));
    }
    return settings.with(ModelSettings.START, List.copyOf(declared.values()));
  }

  /** The data's group columns that the table has too. */
  List<String> groups() {
    return List.copyOf(keys.keySet());
  }

  /** The columns that are read. */
  List<String> columns() {
    Stream<String> own =
        OWN_COLUMNS.stream().flatMap(name -> others.match(name).stream()).map(Field::name);
    return Stream.concat(own, keys.values().stream()).distinct().toList();
  }

  /** The rows of a table with these columns, less those of derived quantities. */
  List<Row> rows(Table table) {
    Function<String, Optional<Column>> column =
        name -> others.match(name).map(field -> table.column(field.name()));
    List<Column> keyColumns = keys.values().stream().map(table::column).toList();
    Column names = column.apply(ResultTables.PARAMETER).orElseThrow();
    Optional<Column> kind = column.apply(ResultTables.KIND);
    double[] start =
        numbers(table, column.apply("Start").or(() -> column.apply(ResultTables.ESTIMATE)));
    double[] lower = numbers(table, column.apply("Lower"));
    double[] upper = numbers(table, column.apply("Upper"));
    double[] fixed = cells(table, column.apply("Fixed"), ParameterTable::truth);
    double[] shared = cells(table, column.apply("Shared"), ParameterTable::truth);
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      String name = names.text(row);
      if (name == null || name.isBlank()) {
        throw new InputException(
            "In the parameter table, " + table.rowName(row) + " names no parameter.");
      }
      if (kind.isEmpty() || !ResultTables.DERIVED.equalsIgnoreCase(kind.get().text(row))) {
        ParameterEntry entry =
            new ParameterEntry(start[row], lower[row], upper[row], fixed[row], shared[row]);
        rows.add(new Row(row, GroupKey.of(keyColumns, row), name.strip(), entry));
      }
    }
    return rows;
  }

  /** Programs that hold truth values beside missing ones as numbers write 1.0, 0.0 and NaN. */
  private static double truth(String text) {
    if (text.strip().equalsIgnoreCase("NaN")) {
      return Double.NaN;
    }
    return new ValueType.Flag().parse(text.replaceFirst("(?<=[01])[.,]0+\\s*$", "")) ? 1 : 0;
  }

  private static double[] numbers(Table table, Optional<Column> column) {
    return column
        .filter(c -> c.field().type().isNumeric())
        .map(Column::numbers)
        .orElseGet(() -> cells(table, column, Assignment::parseValue));
  }

  /** A column's cells as read from their text; NaN where a cell, or the column, is missing. */
  private static double[] cells(
      Table table, Optional<Column> column, Function<String, Double> parser) {
    double[] values = new double[table.rowCount()];
    for (int row = 0; row < values.length; row++) {
      String text = column.isEmpty() ? null : column.get().text(row);
      try {
        values[row] = text == null || text.isBlank() ? Double.NaN : parser.apply(text);
      } catch (InputException e) {
        throw new InputException(
            "In the parameter table, "
                + table.rowName(row)
                + ", column '"
                + column.orElseThrow().name()
                + "': "
                + e.getMessage(),
            e);
      }
    }
    return values;
  }
}
