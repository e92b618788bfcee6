package org.lmnodes.cli.csv;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null is found from the file itself.
 *
 * @param headerLine the line that holds the column names, counted from 1
 * @param missing further words for a missing number, and the only ones for missing text
 * @param skip the lines that are not data; once given, no other line is suspected
 * @param fill whether a row may end early, its last cells being missing
 */
public record CsvOptions(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable Character decimal,
    @Nullable Integer headerLine,
    @Nullable Set<String> missing,
    @Nullable LineSet skip,
    boolean fill) {
  /** Finds everything from the file. */
  public static final CsvOptions DETECT = new CsvOptions(null, null, null, null, null, null, false);

  /** The same for a table of names, whose rows may end early or be called "mean". */
  public static final CsvOptions EVERY_ROW =
      new CsvOptions(null, null, null, null, null, LineSet.parse("none"), true);
}
