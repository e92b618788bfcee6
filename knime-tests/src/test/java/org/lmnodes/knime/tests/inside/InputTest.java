package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.knime.tests.inside.FlowNode.COVARIANCE;
import static org.lmnodes.knime.tests.inside.FlowNode.DIAGNOSTICS;
import static org.lmnodes.knime.tests.inside.FlowNode.PARAMETERS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** Tables as they come in real workflows. */
class InputTest extends FlowFixture {
  @Test
  void intLongAndBooleanColumnsAreNumbers() {
    Rows rows =
        new Rows(12)
            .column("i", IntCell.TYPE, r -> r)
            .column("l", LongCell.TYPE, r -> 5_000_000_000L * r * r)
            .column("b", BooleanCell.TYPE, r -> r % 3 == 0)
            .column("y", DoubleCell.TYPE, r -> 2.0 * r + 3.0 * r * r + (r % 3 == 0 ? 7 : 0));
    FlowNode fit = flow.fit(rows).set("model", "y ~ p*i + q*l/5e9 + r*b").set("start", "p,q,r");
    assertThat(fit.execute().estimates()).containsExactly(new double[] {2, 3, 7}, within(1e-9));
  }

  @Test
  void missingAndNaNCellsAreSkippedAndCounted() {
    FlowNode fit = mean(1.0, null, 3.0, Double.NaN, 5.0).execute();
    assertThat(fit.estimates()).containsExactly(new double[] {3}, within(1e-12));
    assertThat(fit.cells(DIAGNOSTICS, "Rows Skipped")).containsExactly(new IntCell(2));
    assertThat(fit.message()).contains("2 ", "missing");
  }

  @Test
  void aMissingCellCanFailTheNodeWhichThenNamesItsRowId() {
    assertThat(mean(1.0, 2.0, null, 4.0).set("missing", "fail").failure()).contains("'well 2'");
  }

  @Test
  void anInfiniteCellIsInvalidDataWithItsRowId() {
    FlowNode fit = mean(1.0, Double.POSITIVE_INFINITY, 3.0).execute();
    assertThat(fit.texts(DIAGNOSTICS, "Status")).containsExactly("invalid data");
    assertThat(fit.texts(DIAGNOSTICS, "Message").get(0)).contains("'well 1'");
    assertThat(fit.message()).isNotEmpty();
  }

  @Test
  void anEmptyTableIsTooFewRows() {
    FlowNode fit = flow.fitDecay(Rows.decay(0)).execute();
    assertThat(fit.texts(DIAGNOSTICS, "Status")).containsExactly("too few rows");
  }

  @Test
  void aFitThatDoesNotConvergeWarnsOrFailsBySetting() {
    FlowNode fit = flow.fit(Rows.decay(20)).set("model", "y ~ a*b*x").set("start", "a=1,b=1");
    assertThat(fit.execute().message()).contains("not identified");
    flow.manager().resetAndConfigureAll();
    assertThat(fit.set("not-converged", "fail").failure()).contains("not identified");
  }

  static Stream<Arguments> groupColumns() {
    DataCell list = list("a", "b");
    return Stream.of(
        Arguments.of(StringCell.TYPE, Arrays.asList("?", null, "", "007", "7")),
        Arguments.of(IntCell.TYPE, Arrays.asList(3, null, -1)),
        Arguments.of(LongCell.TYPE, Arrays.asList(Long.MAX_VALUE, Long.MAX_VALUE - 1, null)),
        Arguments.of(DoubleCell.TYPE, Arrays.asList(0.1, 2.0, Double.NaN, null, 1 / 0.0)),
        Arguments.of(BooleanCell.TYPE, Arrays.asList(true, null, false)),
        Arguments.of(list.getType(), Arrays.asList(list, list("a"), null)));
  }

  @ParameterizedTest
  @MethodSource("groupColumns")
  void groupsKeepTheirTypeAndCellsAndThePredictorFindsThem(DataType type, List<Object> values) {
    int groups = values.size();
    Rows rows =
        new Rows(2 * groups)
            .cycle("g", type, values.toArray())
            .column("y", DoubleCell.TYPE, r -> r % groups + (r < groups ? -0.5 : 0.5));
    FlowNode fit = flow.fit(rows).set("model", "y ~ m").set("start", "m").set("group", "g");
    FlowNode predictor = flow.predict(fit, rows).execute();
    for (int port : new int[] {PARAMETERS, COVARIANCE, DIAGNOSTICS}) {
      assertThat(((DataTableSpec) fit.spec(port)).getColumnSpec(0).getType()).isEqualTo(type);
      assertThat(fit.cells(port, "g")).isEqualTo(values.stream().map(Rows::cell).toList());
    }
    double[] predictions = predictor.numbers(0, "Prediction (y)");
    for (int row = 0; row < predictions.length; row++) {
      assertThat(predictions[row]).isCloseTo(row % groups, within(1e-12));
    }
  }

  @Test
  void differentCellsThatReadAlikeAreNotMergedIntoOneGroup() {
    DataCell two = list("a", "b");
    Rows rows = Rows.decay(20).cycle("g", two.getType(), two, list("a, b"));
    assertThat(flow.fitDecay(rows).set("group", "g").failure()).contains("Column 'g'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Estimate", "Status", "Parameter 1"})
  void aGroupColumnNamedLikeAnOutputColumnGetsASuffix(String name) {
    FlowNode fit = flow.fitDecay(Rows.decay(20).cycle(name, StringCell.TYPE, "p", "q"));
    fit.set("group", name).execute();
    assertThat(Stream.of(PARAMETERS, COVARIANCE, DIAGNOSTICS).map(p -> fit.columnNames(p).get(0)))
        .containsExactlyInAnyOrder(name, name, name + " (#1)");
  }

  @Test
  void aColumnMayHaveAnyName() {
    Rows rows =
        new Rows(8)
            .column("<html>dose (µg, total)", IntCell.TYPE, r -> r)
            .column("price in $", DoubleCell.TYPE, r -> 3.0 * r)
            .cycle("a, b", StringCell.TYPE, "p", "q");
    FlowNode fit =
        flow.fit(rows, "Picture")
            .set("model", "$price in \\$$ ~ slope * $<html>dose (µg, total)$")
            .set("start", "slope")
            .set("group", "$a, b$");
    assertThat(fit.execute().estimates()).containsExactly(new double[] {3, 3}, within(1e-12));
  }

  @Test
  void whatIsWrongWithTheModelIsKnownAtConfigure() {
    FlowNode fit = flow.fitDecay(Rows.decay(10).cycle("site", StringCell.TYPE, "north"));
    assertThat(fit.isConfigured()).isTrue();
    assertThat(fit.set("model", "y ~ a * exp(-k * site)").isConfigured()).isFalse();
    assertThat(fit.message()).contains("site", "text");
    assertThat(fit.set("model", "y ~ a * exp(-k * xx)").message()).contains("xx");
    assertThat(fit.set("model", Flow.DECAY).set("lower", "a=2").set("upper", "a=1").isConfigured())
        .isFalse();
  }

  @Test
  void aTableTooLargeForTheHeapIsRefusedAndKnimeGoesOn() {
    int copies = (int) (Runtime.getRuntime().maxMemory() / 16 / 100_000);
    FlowNode huge = flow.fitDecay(Rows.decay(100_000).repeated(copies));
    FlowNode small = flow.fitDecay(Rows.decay(40));
    assertThat(huge.failure()).contains("MB", "-Xmx");
    small.execute();
  }

  private FlowNode mean(Double... values) {
    Rows rows = new Rows(values.length).cycle("y", DoubleCell.TYPE, (Object[]) values).ids("well ");
    return flow.fit(rows).set("model", "y ~ m").set("start", "m");
  }

  private static DataCell list(String... texts) {
    return CollectionCellFactory.createListCell(Stream.of(texts).map(Rows::cell).toList());
  }
}
