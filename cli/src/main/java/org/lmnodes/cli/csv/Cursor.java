package org.lmnodes.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.lmnodes.InputException;

/**
 * Steps through a file's records, passing over blank ones. The current record's cells lie trimmed
 * in one reused buffer, so that a row of numbers is read without making an object.
 */
final class Cursor extends AbstractBaseCsvCallbackHandler<Cursor> implements AutoCloseable {
  /** A record whose quotes do not pair up. */
  static final class BadQuotes extends InputException {
    private static final long serialVersionUID = 1L;

    final long line;

    BadQuotes(TextFile file, long line) {
      super(
          file.place(line)
              + ": a quote is not closed, or text follows its end. Inside quotes, a quote is"
              + " written twice.");
      this.line = line;
    }
  }

  private final TextFile file;
  private final char separator;
  private final long linesBefore;
  private final BufferedReader reader;
  private final Iterator<Cursor> records;

  private final BitSet multiline = new BitSet();
  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private int size;
  private int length;

  /** A cursor before the record that begins on the given line. */
  Cursor(TextFile file, char separator, long firstLine) {
    this.file = file;
    this.separator = separator;
    this.linesBefore = firstLine - 1;
    try {
      reader = file.reader();
      long toSkip = linesBefore;
      while (toSkip > 0 && reader.readLine() != null) {
        toSkip--;
      }
    } catch (IOException e) {
      throw FileErrors.reading(file.name(), e);
    }
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            // This selects FastCSV's slower parser, which a file without quotes can do without.
            .trimWhitespacesAroundQuotes(file.contains('"') && separator != ' ')
            .build(this, reader)
            .iterator();
  }

  /** Moves to the next record that is not blank, if there is one. */
  boolean next() {
    try {
      while (records.hasNext()) {
        records.next();
        if (length > 0) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw FileErrors.reading(file.name(), FileErrors.unwrap(e));
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw new BadQuotes(file, line());
    }
  }

  /** The line on which the record begins. */
  long line() {
    return linesBefore + getStartingLineNumber();
  }

  /** The number of cells, empty ones included. */
  int size() {
    return size;
  }

  /** The first cell from this one on that has a line break inside its quotes, or -1. */
  int nextMultiline(int cell) {
    return multiline.nextSetBit(cell);
  }

  /** Whether all cells from this one on are empty. */
  boolean isEmptyFrom(int cell) {
    return start(cell) == length;
  }

  /** The buffer that {@link #start} and {@link #end} index. */
  char[] chars() {
    return chars;
  }

  int start(int cell) {
    return cell == 0 ? 0 : end(cell - 1);
  }

  /** Where a cell ends. The cells past the record's last are empty. */
  int end(int cell) {
    return cell < size ? ends[cell] : length;
  }

  String text(int cell) {
    return new String(chars, start(cell), end(cell) - start(cell));
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(size);
    for (int cell = 0; cell < size; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  @Override
  protected void handleBegin(long line) {
    size = 0;
    length = 0;
    multiline.clear();
  }

  @Override
  protected void handleField(int index, char[] source, int offset, int count, boolean inQuotes) {
    int from = offset;
    int to = offset + count;
    while (from < to && isPadding(source[from])) {
      from++;
    }
    while (from < to && isPadding(source[to - 1])) {
      to--;
    }
    if (from == to && separator == ' ' && !inQuotes) {
      return; // Columns that are aligned with spaces have runs of them.
    }
    for (int at = offset; inQuotes && at < offset + count; at++) {
      if (source[at] == '\n' || source[at] == '\r') {
        multiline.set(size);
      }
    }
    append(source, from, to - from);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  private void append(char[] source, int from, int count) {
    if (length + count > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (length + count));
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    System.arraycopy(source, from, chars, length, count);
    length += count;
    ends[size++] = length;
  }

  @Override
  protected Cursor buildRecord() {
    return this;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw FileErrors.reading(file.name(), e);
    }
  }
}
