package org.lmnodes.analysis.settings;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lmnodes.InputException;

/** The values that a setting can take, and their form as text. Hosts pick a widget by the type. */
public sealed interface ValueType<T> {
  /**
   * Reads a value.
   *
   * @throws InputException saying what is expected, if the text is not a valid value
   */
  T parse(String text);

  /** Writes a value so that {@link #parse} gives it back. */
  default String format(T value) {
    return value.toString();
  }

  private static InputException expected(String what, String text) {
    return new InputException("expected " + what + ", not '" + text + "'.");
  }

  /** On or off. */
  record Flag() implements ValueType<Boolean> {
    @Override
    public Boolean parse(String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on", "1" -> true;
        case "false", "no", "off", "0" -> false;
        default -> throw expected("true or false", text);
      };
    }
  }

  /** A whole number from {@code min} to {@code max}. */
  record Whole(int min, int max) implements ValueType<Integer> {
    @Override
    public Integer parse(String text) {
      double value = Lists.number(text);
      if (value != Math.rint(value) || value < min || value > max) {
        throw expected("a whole number from " + min + " to " + max, text);
      }
      return (int) value;
    }
  }

  /** A finite number in a range, whose ends belong to it if it is {@code closed}. */
  record Real(double min, double max, boolean closed) implements ValueType<Double> {
    /** Any number above 0. */
    public static final Real POSITIVE = new Real(0, Double.POSITIVE_INFINITY, false);

    @Override
    public Double parse(String text) {
      double value = Lists.number(text);
      boolean inside = closed ? min <= value && value <= max : min < value && value < max;
      if (!inside || Double.isInfinite(value)) {
        throw expected(describe(), text);
      }
      return value;
    }

    @Override
    public String format(Double value) {
      if (!Double.isFinite(value)) {
        return value.toString();
      }
      BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
      boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
      return plain
          ? decimal.toPlainString()
          : value.toString().replace(".0E", "E").replace('E', 'e');
    }

    /** The range in words, such as "a number above 0". */
    public String describe() {
      String lower =
          Double.isFinite(min) ? (closed ? " of at least " : " above ") + format(min) : "";
      String upper = Double.isFinite(max) ? (closed ? " at most " : " below ") + format(max) : "";
      return "a number" + lower + (lower.isEmpty() || upper.isEmpty() ? "" : " and") + upper;
    }
  }

  /** A number that may be left empty. */
  record OptionalReal(Real range) implements ValueType<OptionalDouble> {
    @Override
    public OptionalDouble parse(String text) {
      return text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(range.parse(text));
    }

    @Override
    public String format(OptionalDouble value) {
      return value.isPresent() ? range.format(value.getAsDouble()) : "";
    }
  }

  /**
   * One of an enum's constants, written in lower case with hyphens. Stored settings hold these
   * words, so a constant keeps its name for good.
   */
  record Choice<E extends Enum<E>>(Class<E> constants) implements ValueType<E> {
    /** The words to choose from. */
    public List<String> options() {
      return EnumSet.allOf(constants).stream().map(this::format).toList();
    }

    @Override
    public E parse(String text) {
      String word = text.strip().replace(' ', '-').replace('_', '-');
      for (E constant : constants.getEnumConstants()) {
        if (format(constant).equalsIgnoreCase(word)) {
          return constant;
        }
      }
      throw expected("one of " + String.join(", ", options()), text);
    }

    @Override
    public String format(E value) {
      return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Text that is checked later, against the model and the data. */
  record Text(Content content) implements ValueType<String> {
    /** What the text is. */
    public enum Content {
      /** Any words, on one line. */
      PLAIN,
      /** One expression of the model language. */
      EXPRESSION,
      /** Statements of the model language, on any number of lines. */
      STATEMENTS,
      /** A column's name, or nothing. */
      COLUMN
    }

    @Override
    public String parse(String text) {
      return text;
    }
  }

  /** Names, separated by commas. One that holds a comma, a bracket or outer spaces is $quoted$. */
  record Names(boolean ofColumns) implements ValueType<List<String>> {
    @Override
    public List<String> parse(String text) {
      return Lists.split(text).stream().map(Lists::unquote).toList();
    }

    @Override
    public String format(List<String> value) {
      return value.stream().map(Lists::quote).collect(Collectors.joining(","));
    }
  }

  /** Parameters with or without a value each, as in {@code a=1,b}. */
  record Assignments() implements ValueType<List<Assignment>> {
    @Override
    public List<Assignment> parse(String text) {
      return Lists.split(text).stream().map(Assignment::parse).toList();
    }

    @Override
    public String format(List<Assignment> value) {
      return value.stream().map(Assignment::toString).collect(Collectors.joining(","));
    }
  }
}
