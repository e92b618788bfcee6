package org.lmnodes.model.likelihood;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as messages write them. */
public final class Sentences {
  private static final int MOST_ITEMS = 12;

  private Sentences() {}

  /** A number to seven digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "not a number" : value > 0 ? "infinity" : "minus infinity";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(MathContext.DECIMAL32).stripTrailingZeros();
    return Math.abs(value) < 1e7 && Math.abs(value) >= 1
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** "a", "a and b", "a, b and c"; of a long list, the beginning and how many follow. */
  public static String list(List<String> items) {
    if (items.size() > MOST_ITEMS) {
      int shown = MOST_ITEMS - 2;
      return String.join(", ", items.subList(0, shown))
          + " and "
          + (items.size() - shown)
          + " more";
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** "1 row", "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
