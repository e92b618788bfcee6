package org.lmnodes.cli.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways of writing a number, by their decimal mark. Nothing else passes for a number. */
enum NumberSyntax {
  POINT('.', ',', "point"),
  COMMA(',', '.', "comma");

  final char mark;
  final String word;
  private final Pattern grouped;

  NumberSyntax(char mark, char otherMark, String word) {
    this.mark = mark;
    this.word = word;
    this.grouped =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[" + otherMark + " ']\\d{3})++([" + mark + "]\\d*)?");
  }

  static NumberSyntax of(char mark) {
    return mark == COMMA.mark ? COMMA : POINT;
  }

  /** Whether the text is a number with either decimal mark. */
  static boolean isNumber(String text) {
    return POINT.canonical(text) != null || COMMA.canonical(text) != null;
  }

  /** The one syntax in which the text is a number; null for both, as with 1.500, or for neither. */
  static @Nullable NumberSyntax provenBy(String text) {
    boolean point = POINT.canonical(text) != null;
    boolean comma = COMMA.canonical(text) != null;
    if (point == comma) {
      return null;
    }
    return point ? POINT : COMMA;
  }

  /** Whether the text is sign, digits, decimal mark and exponent, and nothing more. */
  boolean isPlain(String text) {
    return isPlain(text.toCharArray(), 0, text.length());
  }

  /** Stricter than Java's parsers, which read "5d" and "0x1p3" as numbers. */
  private boolean isPlain(char[] chars, int from, int to) {
    int start = skipSign(chars, from, to);
    int end = skipDigits(chars, start, to);
    if (end < to && chars[end] == mark) {
      start++;
      end = skipDigits(chars, end + 1, to);
    }
    if (end == start || end == to) {
      return end > start;
    }
    int exponent = skipSign(chars, end + 1, to);
    boolean announced = chars[end] == 'e' || chars[end] == 'E';
    return announced && exponent < to && skipDigits(chars, exponent, to) == to;
  }

  private static int skipSign(char[] chars, int at, int to) {
    return at < to && (chars[at] == '-' || chars[at] == '+') ? at + 1 : at;
  }

  private static int skipDigits(char[] chars, int from, int to) {
    int at = from;
    while (at < to && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }

  /** The correctly rounded value of a plain number, or NaN for any other text. */
  double parsePlain(char[] chars, int from, int to) {
    if (!isPlain(chars, from, to)) {
      return Double.NaN;
    }
    return this == POINT
        ? JavaDoubleParser.parseDouble(chars, from, to - from)
        : JavaDoubleParser.parseDouble(new String(chars, from, to - from).replace(mark, '.'));
  }

  /**
   * The number as Java writes it, or null if the text is none. Beyond plain numbers this takes
   * grouped digits, typographic signs, the digits of other scripts, and infinity.
   */
  @Nullable String canonical(String text) {
    String ascii = toAscii(text);
    if (isPlain(ascii)) {
      return ascii.replace(mark, '.');
    }
    if (grouped.matcher(ascii).matches()) {
      return ascii.replaceAll("[^-\\d" + mark + "]", "").replace(mark, '.');
    }
    return switch (ascii.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity", "∞" -> "Infinity";
      case "-inf", "-infinity", "-∞" -> "-Infinity";
      default -> null;
    };
  }

  /** Whether the text groups its digits with what elsewhere is the decimal mark. */
  boolean groupsWithOtherMark(String text) {
    return text.indexOf(this == POINT ? COMMA.mark : POINT.mark) >= 0;
  }

  /** Not Unicode's compatibility mapping, which would turn 10² into 102. */
  private static String toAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > 127) {
        chars[i] = toAscii(chars[i]);
      }
    }
    return new String(chars);
  }

  private static char toAscii(char c) {
    if (Character.isDigit(c)) {
      return Character.forDigit(Character.digit(c, 10), 10);
    }
    return switch (c) {
      case '−', '–', '‐', '‑', '－' -> '-';
      case '．' -> '.';
      case '’' -> '\'';
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }
}
