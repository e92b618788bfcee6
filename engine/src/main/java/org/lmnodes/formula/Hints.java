package org.lmnodes.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lmnodes.formula.syntax.Spelling;

/** Finds what a misspelt word was meant to be, by the Damerau-Levenshtein distance without case. */
final class Hints {
  private static final int LISTED = 3;

  /** Only the start of a longer word is compared, which keeps the quadratic cost bounded. */
  private static final int COMPARED = 64;

  private record Candidate(String word, int distance) {}

  private Hints() {}

  /** A sentence, with a leading space, that names the nearest known words; empty if none exist. */
  static String suggest(String word, Collection<String> known) {
    Optional<String> closest = closest(word, known);
    if (closest.isPresent() || known.isEmpty()) {
      return closest.map(meant -> " Did you mean " + Spelling.cite(meant) + "?").orElse("");
    }
    return byDistance(word, known).stream()
        .limit(LISTED)
        .map(candidate -> Spelling.cite(candidate.word()))
        .collect(Collectors.joining(", ", " The nearest known: ", "."));
  }

  /** The known word that was likely meant: this one with a unit after it, or else a near one. */
  static Optional<String> closest(String word, Collection<String> known) {
    Pattern withUnit = Pattern.compile(Pattern.quote(fold(word)) + "\\s*[(\\[/].*");
    return known.stream()
        .filter(candidate -> withUnit.matcher(fold(candidate)).matches())
        .findFirst()
        .or(
            () ->
                byDistance(word, known).stream()
                    .findFirst()
                    .filter(
                        best ->
                            2 * best.distance() <= Math.max(word.length(), best.word().length()))
                    .map(Candidate::word));
  }

  /**
   * The column that a new name is suspiciously close to. Short names are all close to each other,
   * and bTime is the usual name for the coefficient of Time, so neither counts.
   */
  static Optional<String> misspeltColumn(String name, Collection<String> columns) {
    return byDistance(name, columns).stream()
        .filter(c -> c.distance() <= Math.min((c.word().length() + 1) / 4, 2))
        .map(Candidate::word)
        .filter(column -> !name.endsWith(column) || name.charAt(0) == column.charAt(0))
        .findFirst();
  }

  private static List<Candidate> byDistance(String word, Collection<String> known) {
    return known.stream()
        .distinct()
        .map(candidate -> new Candidate(candidate, distance(fold(word), fold(candidate))))
        .sorted(Comparator.comparingInt(Candidate::distance))
        .toList();
  }

  private static String fold(String word) {
    return word.substring(0, Math.min(word.length(), COMPARED)).strip().toLowerCase(Locale.ROOT);
  }

  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
