package org.lmnodes.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/**
 * A named column of numbers or text. A missing number is NaN.
 *
 * <p>Columns can be large, so arrays are shared, not copied: neither the one that a column is made
 * from nor the one that it hands out may be changed.
 */
public final class Column {
  private final Field field;
  private final double @Nullable [] numbers;
  private final @Nullable Labels labels;

  private Column(Field field, double @Nullable [] numbers, @Nullable Labels labels) {
    this.field = field;
    this.numbers = numbers;
    this.labels = labels;
  }

  /** A column of floating-point numbers. */
  public static Column ofNumbers(String name, double... values) {
    return of(new Field(name, Field.Type.NUMBER), values);
  }

  /** A column of any numeric type. */
  public static Column of(Field field, double[] values) {
    if (!field.type().isNumeric()) {
      throw new IllegalArgumentException("Not a numeric field: " + field);
    }
    return new Column(field, values, null);
  }

  /** A column of text. */
  public static Column ofText(String name, Labels labels) {
    return new Column(new Field(name, Field.Type.TEXT), null, labels);
  }

  /** A column of text, in which null is a missing cell. */
  public static Column ofText(String name, List<? extends @Nullable String> cells) {
    return ofText(name, Labels.of(cells));
  }

  /**
   * This column with the labels by which its rows form groups. A double cannot tell long
   * identifiers apart, nor keep the zeros of {@code 007}; the host that read them can.
   */
  public Column withLabels(Labels newLabels) {
    if (newLabels.size() != size()) {
      throw new IllegalArgumentException(newLabels.size() + " labels for " + size() + " rows");
    }
    return new Column(field, numbers, newLabels);
  }

  static Column concat(Field field, List<Column> parts) {
    double[] numbers = null;
    if (field.type().isNumeric()) {
      numbers = parts.stream().flatMapToDouble(part -> Arrays.stream(part.numbers())).toArray();
      if (parts.stream().noneMatch(Column::hasLabels)) {
        return new Column(field, numbers, null);
      }
    }
    Labels.Builder labels = new Labels.Builder();
    for (Column part : parts) {
      for (int row = 0; row < part.size(); row++) {
        labels.add(part.text(row));
      }
    }
    return new Column(field, numbers, labels.build());
  }

  /** The same cells under another name. */
  public Column named(String name) {
    return new Column(new Field(name, field.type()), numbers, labels);
  }

  /** The column's name and type. */
  public Field field() {
    return field;
  }

  /** The column's name. */
  public String name() {
    return field.name();
  }

  /** The number of rows. */
  public int size() {
    return numbers != null ? numbers.length : labels().size();
  }

  /** Whether the row's cell is missing. */
  public boolean isMissing(int row) {
    return numbers != null ? Double.isNaN(numbers[row]) : labels().code(row) == Labels.MISSING;
  }

  /**
   * The values of a numeric column.
   *
   * @throws InputException if the column holds text
   */
  public double[] numbers() {
    if (numbers == null) {
      throw new InputException("Column '" + name() + "' holds text where numbers are needed.");
    }
    return numbers;
  }

  /** Whether the column carries labels of its own: it is text, or was given some. */
  public boolean hasLabels() {
    return labels != null;
  }

  /** The column's own labels or else, made anew by each call, those that spell its numbers. */
  public Labels labels() {
    if (labels != null) {
      return labels;
    }
    Labels.Builder builder = new Labels.Builder();
    double previous = Double.NaN;
    String text = null;
    for (double value : numbers()) {
      if (value != previous) {
        text = spell(value);
        previous = value;
      }
      builder.add(text);
    }
    return builder.build();
  }

  /** The row's cell as text, or null if it is missing. Whole numbers have no decimal point. */
  public @Nullable String text(int row) {
    return labels != null ? labels.text(row) : spell(numbers()[row]);
  }

  private @Nullable String spell(double value) {
    if (Double.isNaN(value)) {
      return null;
    }
    if (field.type() == Field.Type.BOOLEAN) {
      return Boolean.toString(value != 0);
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p63;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** The given rows, in that order. */
  public Column select(int[] rows) {
    double[] all = numbers;
    double[] selected = null;
    if (all != null) {
      selected = new double[rows.length];
      Arrays.setAll(selected, i -> all[rows[i]]);
    }
    return new Column(field, selected, labels == null ? null : labels.select(rows));
  }
}
