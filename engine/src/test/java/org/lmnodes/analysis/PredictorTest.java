package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.maximize;
import static org.lmnodes.testing.Analyses.noisy;
import static org.lmnodes.testing.Analyses.with;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.InputException;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Tables;

class PredictorTest {
  /** A model as format 1 stores it: y = 1 + 2x in group A, and a failure in group B. */
  private static final String FORMAT_1 =
      """
      {"format":"lmnodes-model","version":1,"learner":"fit","model":"y ~ a + b*x","declared":["a","b"],"weights":"1/x","sigma":"","groups":["g"],"columns":[{"name":"g","type":"text"},{"name":"x","type":"number"},{"name":"y","type":"number"}],"parameters":["a","b"]}
      {"group":["A"],"status":"converged","values":[1.0,2.0],"covariance":[0.02,-0.01,0.01],"errorVariance":0.5,"df":1.0}
      {"group":["B"],"status":"too few rows","values":[null,null],"covariance":[null,null,null],"errorVariance":null,"df":0.0}
      {"groupCount":2}
      """;

  private static FittedModel read(String text) throws IOException {
    return FittedModel.read(new StringReader(text));
  }

  private static Table predict(FittedModel model, Table rows, String... options) {
    return Predictor.of(model.spec(), with(Predictor.defaults(), options), rows.schema())
        .start(model)
        .predict(rows);
  }

  @Test
  void format1GivesPredictionsResidualsAndLimits() throws IOException {
    Table row =
        Table.of(
            Column.ofText("g", List.of("A")), Column.ofNumbers("X", 2), Column.ofNumbers("y", 6));
    Table appended =
        predict(
            read(FORMAT_1),
            row,
            "residuals",
            "true",
            "confidence",
            "true",
            "prediction",
            "true",
            "level",
            "0.5");
    assertThat(appended.schema().names())
        .containsExactly(
            "Prediction (y)",
            "Residual (y)",
            "Confidence Lower (y)",
            "Confidence Upper (y)",
            "Prediction Lower (y)",
            "Prediction Upper (y)");
    // The quartiles of t with one degree of freedom are at ±1.
    double mean = Math.sqrt(0.02);
    double observation = Math.sqrt(0.02 + 0.5 * 2);
    assertThat(appended.columns().stream().mapToDouble(column -> column.numbers()[0]).toArray())
        .containsExactly(
            new double[] {5, 1, 5 - mean, 5 + mean, 5 - observation, 5 + observation},
            within(1e-9));
  }

  @Test
  void unknownAndFailedGroupsGiveMissingCellsAndOneWarning() throws IOException {
    FittedModel model = read(FORMAT_1);
    Table rows =
        Table.of(
            Column.ofText("g", List.of("C", "A", "B", "A")),
            Column.ofNumbers("x", 1, 1, 1, Double.NaN),
            column("Prediction (y)", 4, i -> 0));
    Predictor.Run run =
        Predictor.of(model.spec(), Predictor.defaults(), rows.schema()).start(model);
    assertThat(Tables.texts(run.predict(rows).column("Prediction (y) (#1)")))
        .containsExactly("?", "3", "?", "?");
    assertThat(run.predict(rows).rowCount()).isEqualTo(4);
    assertThat(run.warning().orElseThrow()).contains("4 rows", "no group g = C");
  }

  @Test
  void aColumnThatIsNeededButAbsentIsNamed() throws IOException {
    FittedModel model = read(FORMAT_1);
    Table rows = Table.of(Column.ofText("g", List.of("A")), Column.ofNumbers("x", 1));
    assertThatThrownBy(() -> predict(model, rows, "residuals", "true"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Residual (y)", "no column 'y'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version":1      | "version":2    | newer release
      [1.0,2.0]        | [1.0]          | damaged in line 2
      "status":"too    | "status":too   | damaged in line 3
      {"groupCount":2} | {}             | damaged in line 4
      lmnodes-model    | something else | damaged in line 1
      """)
  void aDamagedOrNewerModelIsRefused(String from, String to, String message) {
    assertThatThrownBy(() -> read(FORMAT_1.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aModelThatEndsEarlyIsRefused() {
    assertThatThrownBy(() -> read(FORMAT_1.substring(0, FORMAT_1.indexOf("{\"groupCount"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("incomplete");
  }

  @Test
  void aSavedModelKeepsEveryDigitAndItsSpec() {
    Table data = Table.of(column("x", 9, i -> i), noisy("y", 9, i -> i, 1, 1));
    Analysis analysis = Analyses.of(Learner.FIT, data, "y ~ b*x # \"quoted\"\n", "b");
    Results results = analysis.run(data, Workers.SERIAL);
    assertThat(ModelSpec.parse(analysis.modelSpec().toText())).isEqualTo(results.model().spec());
    assertThat(predict(results.model(), data).column("Prediction (y)").numbers()[1])
        .isEqualTo(results.estimate("b"));
  }

  @Test
  void aLikelihoodGivesTheMeanAndRowsThatAddUpToItsValue() {
    Table data =
        Table.of(
            Column.ofNumbers("n", 1, 3, 2, Double.NaN, 6),
            Column.ofNumbers("z", 0.5, Double.NaN, 1, 2, -1));
    Results results = maximize(data, "n ~ poisson(m); z ~ normal(c, 1)", "m,c");
    Table appended = predict(results.model(), data);
    assertThat(appended.column("Prediction (n)").numbers()[3]).isCloseTo(3, within(1e-9));
    assertThat(Arrays.stream(appended.column("Log-Likelihood").numbers()).sum())
        .isCloseTo(results.diagnostic("Log-Likelihood"), within(1e-10));
    assertThat(predict(results.model(), Table.of(Column.ofNumbers("other", 1))).schema().names())
        .containsExactly("Prediction (n)", "Prediction (z)");
  }
}
