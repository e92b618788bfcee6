package org.lmnodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/**
 * Writes tables as UTF-8 CSV with commas and decimal points. Numbers keep every digit, a missing
 * cell is empty, and text that a spreadsheet would run as a formula gets an apostrophe before it.
 */
public final class TableWriter implements Flushable {
  private final CsvWriter csv;

  /** Writes the header. The stream stays the caller's to close. */
  public TableWriter(OutputStream out, List<String> names) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
    csv.writeRecord(names.stream().map(CellText::escape).toList());
  }

  /** Appends the rows of a table. */
  public void write(Table table) {
    for (int row = 0; row < table.rowCount(); row++) {
      write(new ArrayList<>(), table, row);
    }
  }

  /** Appends the rows of a batch as they were read, each with its row of further columns. */
  public void write(TableReader.Batch batch, Table appended) {
    for (int row = 0; row < appended.rowCount(); row++) {
      List<String> cells = new ArrayList<>();
      for (String cell : batch.cells().get(row)) {
        boolean asItIs = CellText.MISSING_TEXT.contains(cell);
        cells.add(asItIs ? cell : CellText.escape(CellText.restore(cell)));
      }
      write(cells, appended, row);
    }
  }

  private void write(List<String> cells, Table table, int row) {
    for (Column column : table.columns()) {
      String text = column.text(row);
      if (text == null) {
        cells.add("");
      } else {
        cells.add(column.hasLabels() ? CellText.escape(text) : text);
      }
    }
    csv.writeRecord(cells);
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }
}
