package org.lmnodes.formula.syntax;

import java.text.Normalizer;
import java.util.Set;

/** How names are written, and the plain equivalents of what word processors put in a formula. */
public final class Spelling {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "0123456789+-";
  private static final int LONGEST_CITATION = 60;

  /** Words that mean something else at the start of a statement or in a model with classes. */
  private static final Set<String> KEYWORDS =
      Set.of(
          "class",
          "classes",
          "loglik",
          "maximise",
          "maximize",
          "membership",
          "minimise",
          "minimize",
          "once",
          "random");

  private Spelling() {}

  /** The form in which names are compared: the micro sign is μ, b₁ is b1, an italic 𝑥 is x. */
  public static String normalize(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  /** A column as a model names it: bare where that is safe, else between dollar signs. */
  public static String column(String name) {
    return isName(name) && !KEYWORDS.contains(name) && normalize(name).equals(name)
        ? name
        : "$" + name.replace("\\", "\\\\").replace("$", "\\$").replace("\n", "\\n") + "$";
  }

  /** A user's word in quotes for a message, cut short if it is long. */
  public static String cite(String word) {
    return word.length() <= LONGEST_CITATION
        ? "'" + word + "'"
        : "'" + word.substring(0, LONGEST_CITATION) + "…'";
  }

  private static boolean isName(String word) {
    return !word.isEmpty()
        && startsName(word.codePointAt(0))
        && word.codePoints().allMatch(Spelling::continuesName);
  }

  static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c);
  }

  static boolean continuesName(int c) {
    return startsName(c)
        || c == '.'
        || Character.isDigit(c)
        || (c >= '₀' && c <= '₉')
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  static boolean breaksLine(int c) {
    return c == '\n' || c == '\r' || c == 0x0B || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Spaces of any width, and invisible marks such as a byte order mark or a soft hyphen. */
  static boolean isBlank(int c) {
    return !breaksLine(c)
        && plain(c) != '*'
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || Character.getType(c) == Character.FORMAT);
  }

  /** The digit or sign that a raised character stands for, or -1. */
  static int lowered(int c) {
    int index = RAISED.indexOf(c);
    return index < 0 ? -1 : LOWERED.charAt(index);
  }

  /** The ASCII character that a typographic one stands for; any other is returned as it is. */
  static int plain(int c) {
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> '-';
      case '×', '·', '⋅', '∙', '∗', '•', 0x2062 /* invisible times */ -> '*';
      case '÷', '∕', '⁄' -> '/';
      case '∼', '˜' -> '~';
      case 'ˆ' -> '^';
      case '¬' -> '!';
      case '∧' -> '&';
      case '∨' -> '|';
      case '“', '”', '„' -> '"';
      case '‘', '’', '‚' -> '\'';
      default -> c >= '！' && c <= '～' ? c - '！' + '!' : c;
    };
  }
}
