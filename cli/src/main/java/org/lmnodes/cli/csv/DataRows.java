package org.lmnodes.cli.csv;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.lmnodes.InputException;

/**
 * The records below the header that are rows of data. One that does not fit the header is an error,
 * since its cells may have slipped into the wrong columns.
 */
final class DataRows implements AutoCloseable {
  /** A unit such as mg, 1/s or m2 has no digit where a value such as {@code <0.1} has one. */
  private static final Pattern VALUE = Pattern.compile("(?<![\\p{L}^-])\\d(?!/)|^-\\d");

  private final CsvFile file;
  private final Cursor cursor;
  private final int width;
  private final int namedWidth;
  private final long unitsLine;
  private final SummaryRows summaries = new SummaryRows();

  DataRows(CsvFile file) {
    this.file = file;
    Layout.Line header = file.layout.header();
    this.width = header.cells().size();
    this.namedWidth = header.width();
    this.unitsLine = findUnitsLine();
    this.cursor = new Cursor(file.text, file.layout.separator(), header.number());
    cursor.next();
  }

  /** The current row's cells. */
  Cursor cursor() {
    return cursor;
  }

  /** Moves to the next row, if there is one. */
  boolean next() {
    LineSet skip = file.options.skip();
    while (cursor.next()) {
      long line = cursor.line();
      if (line == unitsLine) {
        file.notices.accept(
            file.text.place(line)
                + " is left out as a row of units; --skip none reads it as data.");
      } else if ((skip == null || !skip.contains(line)) && !isCodeFence()) {
        checkShape();
        summaries.watch(cursor);
        return true;
      }
    }
    return false;
  }

  /** The line below the header if it has words, and no value, in the columns of numbers. */
  private long findUnitsLine() {
    List<Layout.Line> sample = file.layout.sample();
    if (file.options.skip() != null || sample.size() < 2 || sample.get(0).hasNumber()) {
      return -1;
    }
    boolean words = false;
    for (int column = 0; column < width; column++) {
      String cell = sample.get(0).cell(column);
      if (NumberSyntax.isNumber(sample.get(1).cell(column)) && !file.isMissingNumber(cell)) {
        if (VALUE.matcher(cell).find()) {
          return -1;
        }
        words = true;
      }
    }
    return words ? sample.get(0).number() : -1;
  }

  private boolean isCodeFence() {
    return cursor.size() == 1 && cursor.chars()[0] == '`' && cursor.text(0).equals("```");
  }

  private void checkShape() {
    checkQuotesHideNoRow();
    if (!cursor.isEmptyFrom(width)) {
      throw misfit(
          file.layout.separator() == ','
              ? "Put quotes around a cell that holds a comma, such as a decimal comma"
              : "Put quotes around a cell that holds the separator");
    }
    if (cursor.size() < namedWidth && !file.options.fill()) {
      throw misfit("If the last cells are missing, give --fill");
    }
  }

  private InputException misfit(String advice) {
    int cells = cursor.size();
    return new InputException(
        "%s has %d %s, but the header on line %d has %d. %s; --skip %d leaves the line out."
            .formatted(
                file.text.place(cursor.line()),
                cells,
                cells == 1 ? "cell" : "cells",
                file.layout.header().number(),
                namedWidth,
                advice,
                cursor.line()));
  }

  /** A stray quote, such as a ditto mark, makes one cell of all the rows up to the next quote. */
  private void checkQuotesHideNoRow() {
    for (int cell = cursor.nextMultiline(0); cell >= 0; cell = cursor.nextMultiline(cell + 1)) {
      if (cell < width && cursor.text(cell).lines().anyMatch(this::looksLikeRow)) {
        throw new InputException(
            file.place(cursor.line(), cell)
                + ": a quote opens here and takes in the rows below. Close it or remove it.");
      }
    }
  }

  private boolean looksLikeRow(String line) {
    String[] cells = line.split(Pattern.quote(String.valueOf(file.layout.separator())), -1);
    return cells.length >= namedWidth && Arrays.stream(cells).anyMatch(NumberSyntax::isNumber);
  }

  /** After the last row: refuses rows of totals or means, which would be fitted as observations. */
  void refuseTrailingSummary() {
    OptionalLong first = summaries.firstLine();
    if (file.options.skip() == null && first.isPresent()) {
      long line = first.getAsLong();
      throw new InputException(
          file.text.place(line)
              + " looks like a summary of the rows above it. Give --skip "
              + line
              + "- to leave it out, or --skip none if it is data.");
    }
  }

  @Override
  public void close() {
    cursor.close();
  }
}
