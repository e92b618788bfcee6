package org.lmnodes.analysis.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lmnodes.InputException;

/** The syntax of lists and numbers in settings. */
final class Lists {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Lists() {}

  /** The items between those commas that are outside brackets and $quotes$, stripped. */
  static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int begin = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted) {
        i += c == '\\' ? 1 : 0;
        quoted = c != '$';
      } else if (c == '$' && text.substring(begin, i).isBlank()) {
        quoted = true;
      } else if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth = Math.max(depth - 1, 0);
      } else if (c == ',' && depth == 0) {
        items.add(text.substring(begin, i).strip());
        begin = i + 1;
      }
    }
    if (quoted || depth > 0) {
      throw new InputException(
          (quoted ? "a $" : "a bracket")
              + " is not closed in '"
              + text
              + "'."
              + (quoted
                  ? ""
                  : " If it is part of a column's name, write the name between $ signs."));
    }
    items.add(text.substring(begin).strip());
    items.removeIf(String::isEmpty);
    return items;
  }

  /** A name as an item that {@link #split} and {@link #unquote} give back unchanged. */
  static String quote(String name) {
    boolean plain =
        !name.isEmpty()
            && name.equals(name.strip())
            && name.chars().noneMatch(c -> ",([$".indexOf(c) >= 0);
    return plain ? name : "$" + name.replace("\\", "\\\\").replace("$", "\\$") + "$";
  }

  static String unquote(String item) {
    boolean quoted = item.length() >= 2 && item.startsWith("$") && item.endsWith("$");
    return quoted ? item.substring(1, item.length() - 1).replaceAll("\\\\([\\\\$])", "$1") : item;
  }

  /** The decimal number or infinity that a text spells, or else NaN. */
  static double number(String text) {
    String plain = text.strip().replace('−', '-').toLowerCase(Locale.ROOT);
    return switch (plain) {
      case "inf", "+inf", "infinity", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-∞" -> Double.NEGATIVE_INFINITY;
      default -> DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    };
  }
}
