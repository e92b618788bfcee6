package org.lmnodes.analysis.settings;

import org.lmnodes.InputException;

/** A parameter's name and a value for it, which is NaN if none is given. */
public record Assignment(String name, double value) {
  private static final ValueType.Real ANY =
      new ValueType.Real(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  static Assignment parse(String item) {
    int equals = item.indexOf('=');
    String name = (equals < 0 ? item : item.substring(0, equals)).strip();
    if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
      throw new InputException(
          "'"
              + item
              + "' does not begin with a parameter's name. Write name=value, with a"
              + " decimal point and with commas between parameters.");
    }
    if (equals < 0) {
      return new Assignment(name, Double.NaN);
    }
    String text = item.substring(equals + 1).strip();
    double value = Lists.number(text);
    if (Double.isNaN(value)) {
      throw new InputException("the value of " + name + ", '" + text + "', is not a number.");
    }
    return new Assignment(name, value);
  }

  /**
   * Reads a decimal number or an infinity.
   *
   * @throws InputException if the text is neither
   */
  public static double parseValue(String text) {
    double value = Lists.number(text);
    if (Double.isNaN(value)) {
      throw new InputException("expected a number, not '" + text + "'.");
    }
    return value;
  }

  /** Whether a value is given. */
  public boolean hasValue() {
    return !Double.isNaN(value);
  }

  @Override
  public String toString() {
    return hasValue() ? name + "=" + ANY.format(value) : name;
  }
}
