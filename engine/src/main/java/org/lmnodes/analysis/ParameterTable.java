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
  /** A row that names a parameter. */
  record Row(int index, String name, ParameterEntry entry) {}

  private static final List<String> VALUE_COLUMNS =
      List.of("Start", ResultTables.ESTIMATE, "Lower", "Upper", "Fixed", "Shared");

  private static final ValueType.Flag FLAG = new ValueType.Flag();

  private final Table table;

  private ParameterTable(Table table) {
    this.table = table;
  }

  /** These settings with the table's parameters declared too, after those that already are. */
  public static Settings declare(Settings settings, Table table) {
    Map<String, Assignment> declared = new LinkedHashMap<>();
    settings.get(ModelSettings.START).forEach(start -> declared.put(start.name(), start));
    for (Row row : rows(table)) {
      declared.putIfAbsent(row.name(), new Assignment(row.name(), Double.NaN));
    }
    return settings.with(ModelSettings.START, List.copyOf(declared.values()));
  }

  /** The columns that are read, besides any group columns. */
  static List<String> columns(Schema schema) {
    if (schema.match(ResultTables.PARAMETER).isEmpty()) {
      throw new InputException(
          "The parameter table needs a column named Parameter. Its columns are: "
              + String.join(", ", schema.names())
              + ".");
    }
    return Stream.concat(
            Stream.of(ResultTables.PARAMETER, ResultTables.KIND), VALUE_COLUMNS.stream())
        .flatMap(name -> schema.match(name).stream())
        .map(Field::name)
        .toList();
  }

  static List<Row> rows(Table table) {
    columns(table.schema());
    return new ParameterTable(table).read();
  }

  private List<Row> read() {
    Column names = column(ResultTables.PARAMETER).orElseThrow();
    Optional<Column> kind = column(ResultTables.KIND);
    double[] start = numbers(column("Start").or(() -> column(ResultTables.ESTIMATE)));
    double[] lower = numbers(column("Lower"));
    double[] upper = numbers(column("Upper"));
    double[] fixed = cells(column("Fixed"), text -> FLAG.parse(text) ? 1.0 : 0.0);
    double[] shared = cells(column("Shared"), text -> FLAG.parse(text) ? 1.0 : 0.0);
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      String name = names.text(row);
      if (name == null || name.isBlank()) {
        throw new InputException(
            "In the parameter table, " + table.rowName(row) + " names no parameter.");
      }
      if (kind.isEmpty() || !ResultTables.DERIVED.equalsIgnoreCase(kind.get().text(row))) {
        rows.add(
            new Row(
                row,
                name.strip(),
                new ParameterEntry(start[row], lower[row], upper[row], fixed[row], shared[row])));
      }
    }
    return rows;
  }

  private Optional<Column> column(String name) {
    return table.schema().match(name).map(field -> table.column(field.name()));
  }

  private double[] numbers(Optional<Column> column) {
    return column
        .filter(c -> c.field().type().isNumeric())
        .map(Column::numbers)
        .orElseGet(() -> cells(column, Assignment::parseValue));
  }

  /** A column's cells as read from their text; NaN where a cell, or the column, is missing. */
  private double[] cells(Optional<Column> column, Function<String, Double> parser) {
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
