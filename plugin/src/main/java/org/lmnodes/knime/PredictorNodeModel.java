package org.lmnodes.knime;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.knime.bridge.Cells;
import org.lmnodes.knime.bridge.TableReader;
import org.lmnodes.knime.bridge.TableWriter;

/** LM Predictor: appends a fitted model's predictions to a table, or to a stream of rows. */
final class PredictorNodeModel extends SettingsNodeModel {
  private static final int MODEL = 0;
  private static final int DATA = 1;

  /** The part of the progress bar that predicting takes; joining the tables takes the rest. */
  private static final double PREDICTING = 0.8;

  PredictorNodeModel() {
    super(
        new PortType[] {ModelPortObject.TYPE, BufferedDataTable.TYPE},
        new PortType[] {BufferedDataTable.TYPE},
        Predictor.defaults());
  }

  @Override
  PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs) {
    DataTableSpec data = (DataTableSpec) inputs[DATA];
    Predictor predictor = predictor((ModelPortSpec) inputs[MODEL], data);
    warn(predictor.notices());
    return new PortObjectSpec[] {new DataTableSpec(data, appended(predictor, data))};
  }

  private Predictor predictor(ModelPortSpec model, DataTableSpec data) {
    return Predictor.of(model.model(), settings(), Cells.schema(data));
  }

  private static DataTableSpec appended(Predictor predictor, DataTableSpec data) {
    return TableWriter.spec(predictor.appended(), List.of(), data);
  }

  /** Writes the new columns alone, and joins them to the input, which is then not copied. */
  @Override
  protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException, InterruptedException, IOException {
    ModelPortObject model = (ModelPortObject) inputs[MODEL];
    BufferedDataTable data = (BufferedDataTable) inputs[DATA];
    Predictor predictor = predictor(model.getSpec(), data.getSpec());
    BufferedDataContainer added = context.createDataContainer(appended(predictor, data.getSpec()));
    Predictions predictions =
        new Predictions(
            predictor,
            model.model(),
            data.getSpec(),
            (row, cells) -> added.addRowToTable(new DefaultRow(row.getKey(), cells)));
    try (CloseableRowIterator rows = TableReader.rows(data, predictor.neededColumns())) {
      for (long done = 0; rows.hasNext(); done++) {
        if (done % Predictions.BLOCK_ROWS == 0) {
          context.checkCanceled();
          context.setProgress(PREDICTING * (double) done / (double) data.size());
        }
        predictions.add(rows.next());
      }
    }
    warn(predictions.finish());
    added.close();
    ExecutionMonitor joining = context.createSubProgress(1 - PREDICTING);
    return new PortObject[] {context.createJoinedTable(data, added.getTable(), joining)};
  }

  /** The rows are not distributed, so that there is one warning about them all. */
  @Override
  public InputPortRole[] getInputPortRoles() {
    return new InputPortRole[] {
      InputPortRole.NONDISTRIBUTED_NONSTREAMABLE, InputPortRole.NONDISTRIBUTED_STREAMABLE
    };
  }

  @Override
  public StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) {
    return new StreamableOperator() {
      @Override
      public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
          throws CanceledExecutionException, InterruptedException, IOException {
        ModelPortObject model = (ModelPortObject) ((PortObjectInput) inputs[MODEL]).getPortObject();
        stream(model, (RowInput) inputs[DATA], (RowOutput) outputs[0], context);
      }
    };
  }

  private void stream(ModelPortObject model, RowInput in, RowOutput out, ExecutionMonitor monitor)
      throws CanceledExecutionException, InterruptedException, IOException {
    DataTableSpec data = in.getDataTableSpec();
    Predictions predictions =
        new Predictions(
            predictor(model.getSpec(), data),
            model.model(),
            data,
            (row, cells) -> out.push(new AppendedColumnRow(row, cells)));
    for (DataRow row = in.poll(); row != null; row = in.poll()) {
      monitor.checkCanceled();
      predictions.add(row);
    }
    warn(predictions.finish());
    in.close();
    out.close();
  }

  @Override
  protected void reset() {}

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) {}

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) {}
}
