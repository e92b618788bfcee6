package org.lmnodes.cli.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/**
 * Reads the numbers of one file, which all have the same decimal mark. Since 1.500 and 1,500 are
 * numbers under either mark, the mark is settled by the first cell that is a number under only one.
 */
final class NumberReader {
  private static final int ROWS_TO_SEARCH = 10_000;
  private static final int LONGEST_QUOTATION = 40;

  private final CsvFile file;
  private final List<Integer> columns;
  private @Nullable NumberSyntax syntax;
  private String reason = "";
  private boolean searched;
  private boolean groupingReported;

  /** A reader for the cells of these columns, whose evidence counts before that of the others. */
  NumberReader(CsvFile file, List<Integer> columns) {
    this.file = file;
    this.columns = columns;
    Character given = file.options.decimal();
    if (given != null) {
      settle(NumberSyntax.of(given), "--decimal says");
    } else if (!file.text.contains(',') && file.layout.separator() != ';') {
      settle(NumberSyntax.POINT, "the file has no commas, so it has");
    } else if (file.layout.separator() == ',' && !file.text.contains('"')) {
      settle(NumberSyntax.POINT, "commas separate the cells, so they have");
    }
  }

  private void settle(NumberSyntax found, String why) {
    syntax = found;
    reason = why + " a decimal " + found.word;
  }

  /** The value of a cell, which is NaN if it is missing. */
  double read(Cursor row, int column) {
    if (syntax != null && file.options.missing() == null) {
      double value = syntax.parsePlain(row.chars(), row.start(column), row.end(column));
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    return read(CellText.restore(row.text(column)), row.line(), column);
  }

  private double read(String cell, long line, int column) {
    if (file.isMissingNumber(cell)) {
      return Double.NaN;
    }
    if (syntax == null && isMarked(cell) && NumberSyntax.isNumber(cell)) {
      findMark(cell, line, column);
    }
    NumberSyntax current = syntax != null ? syntax : NumberSyntax.POINT;
    String canonical = current.canonical(cell);
    if (canonical == null) {
      throw unreadable(cell, line, column);
    }
    if (!groupingReported && file.options.decimal() == null && current.groupsWithOtherMark(cell)) {
      groupingReported = true;
      file.notices.accept(
          "%s: %s is read as %s, since %s."
              .formatted(file.place(line, column), cell, canonical, reason));
    }
    return Double.parseDouble(canonical);
  }

  /** A cell that is only passed on, rewritten if it is a number in a file with decimal commas. */
  String withDecimalPoint(String cell) {
    if (syntax == null && !searched) {
      search();
    }
    String canonical =
        syntax == NumberSyntax.COMMA && isMarked(cell) ? syntax.canonical(cell) : null;
    return canonical != null ? canonical : cell;
  }

  /** A label, rewritten only if it is a plain number with a decimal comma: 1.200 may be a code. */
  String labelWithDecimalPoint(String label) {
    return label.indexOf(',') >= 0 && NumberSyntax.COMMA.isPlain(label)
        ? withDecimalPoint(label)
        : label;
  }

  private static boolean isMarked(String cell) {
    return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
  }

  private boolean search() {
    searched = true;
    return searchColumns() || searchSample();
  }

  private void findMark(String cell, long line, int column) {
    if (settleBy(cell, line) || search()) {
      return;
    }
    // Only convention is left: semicolons separate cells where the comma is the decimal mark.
    NumberSyntax usual = file.layout.separator() == ';' ? NumberSyntax.COMMA : NumberSyntax.POINT;
    NumberSyntax asDecimal = cell.indexOf(',') >= 0 ? NumberSyntax.COMMA : NumberSyntax.POINT;
    if (asDecimal != usual) {
      throw new InputException(
          "%s: %s may mean %s or %s. Give --decimal point or --decimal comma."
              .formatted(
                  file.place(line, column),
                  cell,
                  asDecimal.canonical(cell),
                  usual.canonical(cell)));
    }
    settle(usual, cell + " on line " + line + " is taken to have");
    if (file.layout.separator() != ',') {
      file.notices.accept(file.text.name() + ": " + reason + "; --decimal says otherwise.");
    }
  }

  private boolean settleBy(String cell, long line) {
    NumberSyntax proven = NumberSyntax.provenBy(cell);
    if (proven != null) {
      settle(proven, cell + " on line " + line + " has");
    }
    return proven != null;
  }

  private boolean searchColumns() {
    long first = file.layout.header().number();
    try (Cursor row = new Cursor(file.text, file.layout.separator(), first)) {
      row.next();
      for (int rows = 0; rows < ROWS_TO_SEARCH && row.next(); rows++) {
        for (int column : columns) {
          if (settleBy(row.text(column), row.line())) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private boolean searchSample() {
    for (Layout.Line line : file.layout.sample()) {
      for (String cell : line.cells()) {
        if (settleBy(cell, line.number())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The error for a cell that is no number. */
  InputException unreadable(String cell, long line, int column) {
    String place = file.place(line, column);
    NumberSyntax other = NumberSyntax.provenBy(cell);
    if (other != null && syntax != null && other != syntax) {
      return new InputException(
          "%s: %s needs a decimal %s, but %s. Write all numbers alike, or give --decimal."
              .formatted(place, cell, other.word, reason));
    }
    String shown =
        cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "..." : cell;
    if (!file.schema().fields().get(column).type().isNumeric()) {
      return new InputException(
          "%s: '%s' is not a number, nor are most cells of this column, but numbers are needed."
              .formatted(place, shown));
    }
    return new InputException(
        ("%s: '%s' is not a number. Correct it, or give --na '%2$s' to read it as a missing"
                + " value, or --skip %d to leave the line out.")
            .formatted(place, shown, line));
  }
}
