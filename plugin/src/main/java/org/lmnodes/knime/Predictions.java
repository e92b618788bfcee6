package org.lmnodes.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.lmnodes.analysis.FittedModel;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.knime.bridge.Cells;
import org.lmnodes.knime.bridge.TableReader;
import org.lmnodes.table.Column;

/** Gathers rows into the blocks that the engine predicts, and passes each on with its new cells. */
final class Predictions {
  static final int BLOCK_ROWS = 1024;

  /** Takes the rows in the order in which they came. */
  @FunctionalInterface
  interface Receiver {
    void accept(DataRow row, DataCell[] appended) throws InterruptedException;
  }

  private final Predictor predictor;
  private final Predictor.Run run;
  private final DataTableSpec data;
  private final Receiver receiver;
  private final List<DataRow> block = new ArrayList<>();

  Predictions(Predictor predictor, FittedModel model, DataTableSpec data, Receiver receiver) {
    this.predictor = predictor;
    this.run = predictor.start(model);
    this.data = data;
    this.receiver = receiver;
  }

  void add(DataRow row) throws InterruptedException {
    block.add(row);
    if (block.size() == BLOCK_ROWS) {
      predictBlock();
    }
  }

  /** Passes on the last rows, and returns what the user should be warned of. */
  List<String> finish() throws InterruptedException {
    predictBlock();
    return Stream.concat(predictor.notices().stream(), run.warning().stream()).toList();
  }

  private void predictBlock() throws InterruptedException {
    TableReader reader =
        new TableReader(data, predictor.neededColumns(), predictor.labelColumns(), block.size());
    block.forEach(reader::add);
    List<Column> columns = run.predict(reader.table()).columns();
    for (int row = 0; row < block.size(); row++) {
      DataCell[] cells = new DataCell[columns.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = Cells.cell(columns.get(i), row);
      }
      receiver.accept(block.get(row), cells);
    }
    block.clear();
  }
}
