package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowOutput;

class PredictorTest extends FlowFixture {
  private static final String PREDICTION = "Prediction (y)";

  @Test
  void appendsTheModelsValueAndKeepsEveryOtherColumn() {
    FlowNode fit = flow.fitDecay(Rows.decay(40));
    FlowNode predictor =
        flow.predict(fit, Rows.decay(2500).cycle("note", StringCell.TYPE, "p", null));
    assertThat(predictor.columnNames(0)).containsExactly("x", "y", "note", PREDICTION);
    double[] x = predictor.execute().numbers(0, "x");
    double[] predictions = predictor.numbers(0, PREDICTION);
    double[] p = fit.estimates();
    for (int row = 0; row < 2500; row++) {
      assertThat(predictions[row]).isCloseTo(p[0] * Math.exp(-p[1] * x[row]), within(1e-13));
    }
    assertThat(predictor.texts(0, "note")).startsWith("p", "?");
  }

  @Test
  void aStreamGetsTheSameCellsAndNeedNotBeReadToItsEndFirst() throws Exception {
    FlowNode fit = flow.fitDecay(Rows.decay(40));
    FlowNode rows = flow.source(Rows.decay(5000));
    FlowNode predictor = flow.predict(fit, Rows.decay(5000)).execute();
    List<DataCell> streamed = new ArrayList<>();
    int[] mostAhead = {0};
    DataTableRowInput in =
        new DataTableRowInput((BufferedDataTable) rows.output(0)) {
          private int polled;

          @Override
          public DataRow poll() throws InterruptedException {
            mostAhead[0] = Math.max(mostAhead[0], polled++ - streamed.size());
            return super.poll();
          }
        };
    RowOutput out =
        new RowOutput() {
          @Override
          public void push(DataRow row) {
            streamed.add(row.getCell(2));
          }

          @Override
          public void close() {}
        };
    predictor
        .container()
        .getNodeModel()
        .createStreamableOperator(
            new PartitionInfo(0, 1), new PortObjectSpec[] {fit.spec(0), rows.spec(0)})
        .runFinal(
            new PortInput[] {new PortObjectInput(fit.output(0)), in},
            new PortOutput[] {out},
            predictor.container().createExecutionContext());
    assertThat(streamed).isEqualTo(predictor.cells(0, PREDICTION));
    assertThat(mostAhead[0]).isLessThan(2000);
  }

  @Test
  void aReloadedModelOfManyGroupsPredictsTheSameBits() throws Exception {
    Rows rows = Rows.decay(30_000).column("well", StringCell.TYPE, i -> "µ" + i % 3000);
    FlowNode fit = flow.fitDecay(rows).set("group", "well");
    List<List<DataCell>> before =
        flow.predict(fit, rows).set("confidence", true).execute().cells(0);
    flow.reload();
    assertThat(flow.predict(fit, rows).set("confidence", true).execute().cells(0))
        .isEqualTo(before);
  }

  @Test
  void unknownGroupsGetMissingCellsAndOneWarning() {
    FlowNode fit =
        flow.fitDecay(Rows.decay(40).cycle("plate", IntCell.TYPE, 1)).set("group", "plate");
    FlowNode predictor =
        flow.predict(fit, Rows.decay(3000).cycle("plate", DoubleCell.TYPE, 1.0, 2.0));
    double[] predictions = predictor.execute().numbers(0, PREDICTION);
    assertThat(predictions[0]).isCloseTo(5, within(0.1));
    assertThat(predictions[1]).isNaN();
    assertThat(predictor.message()).hasLineCount(1).contains("1500 rows");
  }

  @Test
  void aNameThatIsTakenGetsASuffixEvenIfTypedWithSpaces() {
    FlowNode predictor = flow.predict(flow.fitDecay(Rows.decay(40)), Rows.decay(3));
    predictor.set("prediction-column", " y ").execute();
    assertThat(predictor.columnNames(0)).containsExactly("x", "y", "y (#1)");
  }

  @Test
  void anAbsentColumnIsKnownBeforeTheModelIsFitted() {
    FlowNode predictor =
        flow.predict(flow.fitDecay(Rows.decay(40)), new Rows(1).cycle("time", IntCell.TYPE, 1));
    assertThat(predictor.isConfigured()).isFalse();
    assertThat(predictor.message()).contains("'x'");
  }

  @Test
  void anEmptyTableGivesAnEmptyTable() {
    FlowNode predictor = flow.predict(flow.fitDecay(Rows.decay(40)), Rows.decay(0)).execute();
    assertThat(predictor.cells(0, PREDICTION)).isEmpty();
  }
}
