package org.lmnodes.cli.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lmnodes.InputException;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/** A CSV file whose encoding, separator and header are known, and whose rows are still unread. */
public final class CsvFile {
  final TextFile text;
  final CsvOptions options;
  final Layout layout;
  final Consumer<String> notices;
  private final List<String> headers;
  private final Schema schema;

  /**
   * Looks at the top of a file.
   *
   * @param names what the user calls the columns, which helps to find the header
   * @param notices receives each guess that the user should know of
   */
  public CsvFile(Path path, CsvOptions options, Vocabulary names, Consumer<String> notices) {
    this.text = TextFile.open(path, options.encoding(), notices);
    this.options = options;
    this.layout = Layout.detect(text, options, names);
    this.notices = notices;
    this.headers = layout.header().cells().stream().map(CellText::restore).toList();
    this.schema = guessSchema();
    if (layout.titled()) {
      notices.accept(
          text.place(layout.header().number())
              + " is read as the header, and what is above it is left out; --header-line names"
              + " another.");
    }
  }

  /** The columns, under distinct names, each with the type of most of its first cells. */
  public Schema schema() {
    return schema;
  }

  /** The column names as the file has them, which may be empty or repeat. */
  public List<String> headers() {
    return headers;
  }

  /**
   * Reads some columns, of all rows.
   *
   * @param fields the columns, with the types to read them as
   * @param labelled the numeric ones among them that also keep their cells as written
   */
  public Table read(List<Field> fields, Set<String> labelled) {
    try (TableReader reader = reader(fields, labelled)) {
      return reader.readAll();
    }
  }

  /** A reader of the same columns as {@link #read}, for a few rows at a time. */
  public TableReader reader(List<Field> fields, Set<String> labelled) {
    return new TableReader(this, fields, labelled);
  }

  /** The position of a column, which no other may share its name with. */
  int indexOf(String name) {
    int first = schema.names().indexOf(name);
    int last = headers.lastIndexOf(name);
    if (last > first) {
      throw new InputException(
          "%s: columns %d and %d are both named '%s'. Rename one."
              .formatted(text.place(layout.header().number()), first + 1, last + 1, name));
    }
    return first;
  }

  /** How messages call a cell. */
  String place(long line, int column) {
    return text.place(line) + ", column '" + schema.fields().get(column).name() + "'";
  }

  boolean isMissingNumber(String cell) {
    Set<String> words = options.missing();
    return CellText.isMissingNumber(cell) || (words != null && words.contains(cell));
  }

  private Schema guessSchema() {
    Set<String> taken = new HashSet<>(headers);
    Set<String> seen = new HashSet<>();
    List<Field> fields = new ArrayList<>();
    for (int column = 0; column < headers.size(); column++) {
      String name = headers.get(column);
      if (name.isEmpty() || !seen.add(name)) {
        do {
          name = (name + " (column " + (column + 1) + ")").strip();
        } while (!taken.add(name));
      }
      fields.add(new Field(name, guessType(column)));
    }
    return new Schema(fields);
  }

  private Field.Type guessType(int column) {
    int numbers = 0;
    int truthValues = 0;
    int words = 0;
    for (Layout.Line line : layout.sample()) {
      String cell = CellText.restore(line.cell(column));
      if (NumberSyntax.isNumber(cell)) {
        numbers++;
      } else if (CellText.isTruthValue(cell)) {
        truthValues++;
      } else if (!isMissingNumber(cell)) {
        words++;
      }
    }
    if (truthValues > numbers + words) {
      return Field.Type.BOOLEAN;
    }
    return numbers >= words ? Field.Type.NUMBER : Field.Type.TEXT;
  }
}
