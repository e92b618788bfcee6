package org.lmnodes.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmnodes.InputException;

/** Line numbers, written as {@code 2,40-42}, {@code 40-} (to the end) or {@code none}. */
public final class LineSet {
  private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})(-(\\d{1,9})?)?\\s*");

  private record Range(long first, long last) {}

  private final List<Range> ranges;

  private LineSet(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** Reads the written form. */
  public static LineSet parse(String text) {
    if (text.equals("none")) {
      return new LineSet(List.of());
    }
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      ranges.add(range(part));
    }
    return new LineSet(ranges);
  }

  private static Range range(String text) {
    Matcher matcher = RANGE.matcher(text);
    if (matcher.matches()) {
      long first = Long.parseLong(matcher.group(1));
      long last = matcher.group(2) == null ? first : Long.MAX_VALUE;
      if (matcher.group(3) != null) {
        last = Long.parseLong(matcher.group(3));
      }
      if (first >= 1 && first <= last) {
        return new Range(first, last);
      }
    }
    throw new InputException("'" + text + "' is not a line number or a range such as 40-42.");
  }

  boolean contains(long line) {
    for (Range range : ranges) {
      if (range.first <= line && line <= range.last) {
        return true;
      }
    }
    return false;
  }
}
