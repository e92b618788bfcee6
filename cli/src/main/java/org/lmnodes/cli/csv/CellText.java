package org.lmnodes.cli.csv;

import java.util.Locale;
import java.util.Set;

/**
 * What a cell's text stands for: a missing value, a truth value, or text behind the apostrophe that
 * keeps a spreadsheet from running it as a formula.
 */
final class CellText {
  /** What R and spreadsheets write for a missing cell in a column of any type. */
  static final Set<String> MISSING_TEXT = Set.of("NA", "#N/A");

  private static final Set<String> MISSING_NUMBER =
      Set.of("", "na", "n/a", "#n/a", "#nv", "<na>", "nan", "-nan", "null", ".", "?");

  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  private CellText() {}

  /** Whether the text says that a number is missing. */
  static boolean isMissingNumber(String text) {
    return MISSING_NUMBER.contains(text.toLowerCase(Locale.ROOT));
  }

  static boolean isTruthValue(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
  }

  /** The cell to write for a text, which {@link #restore} turns back into it. */
  static String escape(String text) {
    return needsEscape(text) ? "'" + text : text;
  }

  /** The text that a cell stands for, with accents composed as keyboards type them. */
  static String restore(String cell) {
    String text = cell.startsWith("'") && needsEscape(cell) ? cell.substring(1) : cell;
    return Accents.compose(text);
  }

  /** Looks past apostrophes, so that a text that seems escaped already is escaped once more. */
  private static boolean needsEscape(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    String rest = text.substring(start);
    boolean formula = !rest.isEmpty() && FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0;
    return formula ? !NumberSyntax.POINT.isPlain(rest) : MISSING_TEXT.contains(rest);
  }
}
