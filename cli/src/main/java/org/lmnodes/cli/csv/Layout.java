package org.lmnodes.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/**
 * How a file is divided: its separator, its header, and the first rows below that. Each separator
 * is tried on the top of the file, and the one wins under which a line shows most of the user's
 * names and, after that, most of the text below it reads as numbers.
 *
 * @param titled whether lines with text were passed over above the header
 */
record Layout(char separator, Line header, List<Line> sample, boolean titled) {
  /** A record with the line on which it begins. */
  record Line(long number, List<String> cells) {
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    boolean hasNumber() {
      return numericLength() > 0;
    }

    int numericLength() {
      int length = 0;
      for (String cell : cells) {
        length += NumberSyntax.isNumber(cell) ? cell.length() : 0;
      }
      return length;
    }

    int wordCount() {
      int count = 0;
      for (String cell : cells) {
        count += cell.isEmpty() || NumberSyntax.isNumber(cell) ? 0 : 1;
      }
      return count;
    }

    int mentions(Vocabulary names) {
      return (int) cells.stream().map(CellText::restore).distinct().filter(names::contains).count();
    }
  }

  /** In order of preference: a comma is the most likely to be there for another reason. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final int SAMPLE_LINES = 200;

  /** Keeps the sample of a file with thousands of columns quick to look at. */
  private static final int SAMPLE_CELLS = 200_000;

  static Layout detect(TextFile file, CsvOptions options, Vocabulary names) {
    Character given = options.separator();
    Layout best = null;
    for (char separator : given != null ? new char[] {given} : candidates(file)) {
      Layout layout = under(separator, file, options, names);
      if (best == null || (layout != null && layout.beats(best, names))) {
        best = layout;
      }
    }
    if (best == null) {
      Integer line = options.headerLine();
      throw new InputException(
          line == null
              ? file.name() + " is empty: it needs a line of column names, and rows below it."
              : file.place(line) + ", which --header-line names, holds no column names.");
    }
    if (options.headerLine() == null
        && best.header.wordCount() + best.header.mentions(names) == 0) {
      throw new InputException(
          file.place(best.header.number)
              + " holds numbers where column names are expected. Add a line of names or, if these"
              + " are the names, give --header-line "
              + best.header.number
              + ".");
    }
    return best;
  }

  /** Those that occur; then one that does not, for a single column; spaces as the last resort. */
  private static char[] candidates(TextFile file) {
    StringBuilder candidates = new StringBuilder();
    for (char separator : SEPARATORS) {
      if (file.contains(separator)) {
        candidates.append(separator);
      }
    }
    if (!file.contains('\t')) {
      candidates.append('\t');
    }
    return candidates.append(file.contains(' ') ? " " : "").toString().toCharArray();
  }

  private boolean beats(Layout other, Vocabulary names) {
    int byNames = Integer.compare(header.mentions(names), other.header.mentions(names));
    if (separator == ' ') {
      return byNames > 0 && other.header.width() == 1 && fitsHeader();
    }
    if (byNames != 0) {
      return byNames > 0;
    }
    int bySplit = Boolean.compare(header.width() > 1, other.header.width() > 1);
    return bySplit != 0 ? bySplit > 0 : numericLength() > other.numericLength();
  }

  private boolean fitsHeader() {
    return !sample.isEmpty() && sample.get(0).width() >= header.width();
  }

  private int numericLength() {
    return sample.stream().mapToInt(Line::numericLength).sum();
  }

  private static @Nullable Layout under(
      char separator, TextFile file, CsvOptions options, Vocabulary names) {
    Integer given = options.headerLine();
    List<Line> lines = top(file, separator, given == null ? 1 : given, options.skip());
    if (lines.isEmpty() || (given != null && lines.get(0).number != given)) {
      return null;
    }
    int header = given == null ? findHeader(lines, names) : 0;
    return new Layout(
        separator, lines.get(header), lines.subList(header + 1, lines.size()), header > 0);
  }

  /** The first records. Those with bad quotes may be titles; as data they fail when it is read. */
  private static List<Line> top(
      TextFile file, char separator, long firstLine, @Nullable LineSet skip) {
    List<Line> lines = new ArrayList<>();
    long from = firstLine;
    int cells = 0;
    while (from < firstLine + SAMPLE_LINES) {
      try (Cursor cursor = new Cursor(file, separator, from)) {
        while (lines.size() < SAMPLE_LINES && cells < SAMPLE_CELLS && cursor.next()) {
          if (skip == null || !skip.contains(cursor.line())) {
            lines.add(new Line(cursor.line(), cursor.texts()));
            cells += cursor.size();
          }
        }
        break;
      } catch (Cursor.BadQuotes e) {
        from = e.line + 1;
      }
    }
    return lines;
  }

  /**
   * The line with most of the user's names, then with most words. Once numbers have come, only a
   * line with more of those names can still be it, and labels that happen to be among them do not
   * count: nothing less may turn what looks like data into a title.
   */
  private static int findHeader(List<Line> lines, Vocabulary names) {
    int best = 0;
    int mostMentions = lines.get(0).mentions(names);
    boolean numbersSince = false;
    for (int i = 1; i < lines.size(); i++) {
      Line line = lines.get(i);
      boolean hasNumber = line.hasNumber();
      numbersSince |= hasNumber;
      int mentions = line.mentions(names);
      boolean better =
          mentions == mostMentions
              ? !numbersSince && line.wordCount() > lines.get(best).wordCount()
              : mentions > mostMentions && (!hasNumber || (mostMentions == 0 && mentions > 1));
      if (better) {
        best = i;
        mostMentions = mentions;
        numbersSince = false;
      }
    }
    return best;
  }
}
