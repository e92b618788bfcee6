package org.lmnodes.plot;

import java.awt.FontMetrics;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Numbers as print sets them, and users' words cut to the room there is. */
final class Text {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** More than fits on any line, so that a huge label is not measured letter by letter. */
  private static final int LONGEST = 400;

  private Text() {}

  static String plain(BigDecimal value) {
    return value.signum() == 0 ? "0" : value.toPlainString().replace('-', '−');
  }

  static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    String mantissa = plain(value.scaleByPowerOfTen(-exponent).stripTrailingZeros());
    StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }

  /** The text on one line of at most this width, ending in an ellipsis if it was cut. */
  static String fit(String text, FontMetrics font, double width) {
    String line = text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    int end = Math.min(line.length(), LONGEST);
    String shown = end == line.length() ? line : line.substring(0, end) + "…";
    while (end > 0 && font.stringWidth(shown) > width) {
      end = line.offsetByCodePoints(end, -1);
      shown = line.substring(0, end) + "…";
    }
    return shown;
  }

  /** The text broken between words into at most so many lines. */
  static List<String> wrap(String text, FontMetrics font, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = rest.length();
      while (lines.size() + 1 < mostLines && font.stringWidth(rest.substring(0, end)) > width) {
        int space = rest.lastIndexOf(' ', Math.min(end - 1, LONGEST));
        if (space < 0) {
          break;
        }
        end = space;
      }
      lines.add(fit(rest.substring(0, end), font, width));
      rest = rest.substring(end).strip();
    }
    return lines;
  }
}
