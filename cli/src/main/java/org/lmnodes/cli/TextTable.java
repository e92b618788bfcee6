package org.lmnodes.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. A column that is empty in every row is left out. */
final class TextTable {
  private static final int LONGEST_CELL = 160;

  private final List<Boolean> numeric;
  private final List<List<String>> rows = new ArrayList<>();

  /** A table in which the numeric columns are aligned to the right. */
  TextTable(List<String> names, List<Boolean> numeric) {
    this.numeric = numeric;
    add(names);
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(TextTable::oneLine).toList());
  }

  /** The number of rows below the header. */
  int size() {
    return rows.size() - 1;
  }

  private static String oneLine(String cell) {
    String line = Terminal.printable(cell).replace('\n', ' ');
    return line.length() > LONGEST_CELL ? line.substring(0, LONGEST_CELL) + "..." : line;
  }

  /** A number rounded to so many significant digits, for reading. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  @Override
  public String toString() {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < numeric.size(); column++) {
      int width = 0;
      for (List<String> row : rows.subList(1, rows.size())) {
        width = Math.max(width, row.get(column).length());
      }
      if (width > 0) {
        append(lines, column, Math.max(width, rows.get(0).get(column).length()));
      }
    }
    return String.join("\n", lines.stream().map(line -> line.toString().stripTrailing()).toList());
  }

  private void append(List<StringBuilder> lines, int column, int width) {
    for (int row = 0; row < rows.size(); row++) {
      String cell = rows.get(row).get(column);
      String padding = " ".repeat(width - cell.length());
      lines.get(row).append(numeric.get(column) ? padding + cell : cell + padding).append("  ");
    }
  }
}
