package org.lmnodes.knime.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.knime.bridge.Cells;
import org.lmnodes.knime.bridge.KnimeWorkers;
import org.lmnodes.knime.bridge.TableReader;
import org.lmnodes.knime.ui.state.Source;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * The tables at a learner's inputs, as the preview reads them. A table is null without its port.
 */
record PortSource(@Nullable BufferedDataTable dataTable, @Nullable BufferedDataTable parameterTable)
    implements Source {

  @Override
  public Schema schema() {
    return dataTable == null ? Schema.EMPTY : Cells.schema(dataTable.getSpec());
  }

  @Override
  public Table data(List<String> columns, List<String> labelled, BooleanSupplier canceled) {
    return dataTable == null ? Table.EMPTY : read(dataTable, columns, labelled, canceled);
  }

  @Override
  public Optional<Table> parameters(Analysis analysis, BooleanSupplier canceled) {
    if (parameterTable == null) {
      return Optional.empty();
    }
    List<String> columns = analysis.parameterColumns(Cells.schema(parameterTable.getSpec()));
    return Optional.of(read(parameterTable, columns, columns, canceled));
  }

  @Override
  public Workers workers(int limit, BooleanSupplier canceled) {
    return KnimeWorkers.of(limit, monitor(canceled));
  }

  private static Table read(
      BufferedDataTable table,
      List<String> columns,
      List<String> labelled,
      BooleanSupplier canceled) {
    try {
      return TableReader.read(table, columns, labelled, monitor(canceled)).table();
    } catch (CanceledExecutionException e) {
      throw new CancellationException(e.getMessage());
    }
  }

  private static ExecutionMonitor monitor(BooleanSupplier canceled) {
    return new ExecutionMonitor() {
      @Override
      public void checkCanceled() throws CanceledExecutionException {
        if (canceled.getAsBoolean()) {
          throw new CanceledExecutionException();
        }
      }
    };
  }
}
