package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.fit;
import static org.lmnodes.testing.Analyses.maximize;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Tables;

class ResultTablesTest {
  /** y = 1 + 2x with residuals that are orthogonal to the line: RSS 0.1, Sxx 10. */
  private static final Table LINE =
      Table.of(Column.ofNumbers("x", 0, 1, 2, 3, 4), Column.ofNumbers("y", 1.1, 2.8, 5, 7.2, 8.9));

  private static final double MSE = 0.1 / 3;
  private static final double T_975_3 = 3.182446305284263;

  @Test
  void aStraightLineHasTheTextbookStatistics() {
    Results results = fit(LINE, "y ~ a + b*x", "a,b");
    double error = Math.sqrt(MSE / 10);
    assertThat(results.estimate("b")).isCloseTo(2, within(1e-12));
    assertThat(results.standardError("b")).isCloseTo(error, within(1e-12));
    assertThat(results.parameter("b", "t-value")).isCloseTo(2 / error, within(1e-9));
    assertThat(results.parameter("b", "CI Upper")).isCloseTo(2 + T_975_3 * error, within(1e-11));
    assertThat(results.parameter("b", "CV")).isCloseTo(error / 2, within(1e-12));
    double angle = Math.atan(2 / error / Math.sqrt(3));
    assertThat(results.parameter("b", "P>|t|"))
        .isCloseTo(1 - 2 / Math.PI * (angle + Math.sin(angle) * Math.cos(angle)), within(1e-14));
    assertThat(results.diagnostic("R2")).isCloseTo(1 - 0.1 / 40.1, within(1e-12));
    assertThat(results.diagnostic("MSE")).isCloseTo(MSE, within(1e-12));
    double logLikelihood = -2.5 * (Math.log(2 * Math.PI * 0.1 / 5) + 1);
    assertThat(results.diagnostic("AIC")).isCloseTo(6 - 2 * logLikelihood, within(1e-10));
    assertThat(results.diagnostic("BIC"))
        .isCloseTo(3 * Math.log(5) - 2 * logLikelihood, within(1e-10));
    assertThat(results.table(Output.COVARIANCE).column("Correlation").numbers())
        .containsExactly(new double[] {1, -2 / Math.sqrt(6), -2 / Math.sqrt(6), 1}, within(1e-12));
  }

  @Test
  void knownErrorsAreNotRescaledAndGiveNormalIntervals() {
    Results results = fit(LINE, "y ~ a + b*x", "a,b", "sigma", "0.5");
    double error = 0.5 / Math.sqrt(10);
    assertThat(results.parameter("b", "CI Lower"))
        .isCloseTo(2 - 1.959963984540054 * error, within(1e-11));
    double logLikelihood = -2.5 * Math.log(2 * Math.PI * 0.25) - 0.1 / 0.25 / 2;
    assertThat(results.diagnostic("AIC")).isCloseTo(4 - 2 * logLikelihood, within(1e-10));
  }

  @Test
  void aNormalLikelihoodHasTheCriteriaOfLeastSquares() {
    Results squares = fit(LINE, "y ~ a + b*x", "a,b");
    Results likelihood = maximize(LINE, "y ~ normal(a + b*x, s)", "a,b,s");
    for (String column : List.of("Log-Likelihood", "AIC", "BIC")) {
      assertThat(likelihood.diagnostic(column)).isCloseTo(squares.diagnostic(column), within(1e-9));
    }
    assertThat(likelihood.diagnostic("Objective"))
        .isEqualTo(likelihood.diagnostic("Log-Likelihood"));
    assertThat(likelihood.parameter("b", "Wald")).isCloseTo(4 / (0.02 / 10), within(1e-5));
  }

  @Test
  void anObjectiveKeepsItsSignAndHasNoCriteria() {
    Results results = maximize(Table.EMPTY, "maximize 7 - (a - 1)^2", "a=0");
    assertThat(results.diagnostic("Objective")).isCloseTo(7, within(1e-12));
    assertThat(results.diagnostic("AIC")).isNaN();
    assertThat(results.table(Output.ITERATIONS).column("Objective").numbers()[0]).isEqualTo(6);
  }

  @Test
  void derivedQuantitiesHaveDeltaMethodErrors() {
    Results results =
        fit(LINE, "y ~ a + b*x", "a,b", "derive", "mid = a + 2*b, r = max(1/b, 0); twice = 2*mid");
    assertThat(results.estimate("twice")).isCloseTo(10, within(1e-12));
    assertThat(results.standardError("mid")).isCloseTo(Math.sqrt(MSE / 5), within(1e-12));
    assertThat(results.standardError("r")).isCloseTo(results.standardError("b") / 4, within(1e-12));
    assertThat(Tables.texts(results.table(Output.PARAMETERS).column("Kind")))
        .containsExactly("free", "free", "derived", "derived", "derived");
  }

  @Test
  void aQuantityOfUndeterminedParametersHasNoError() {
    Results results = fit(LINE, "y ~ c + a*b*x", "a=1,b=1,c=0", "derive", "d = a + c, e = 2*c");
    assertThat(results.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(results.diagnostic("DF")).isEqualTo(3);
    assertThat(results.standardError("d")).isNaN();
    assertThat(results.standardError("e")).isCloseTo(2 * Math.sqrt(MSE * 0.6), within(1e-9));
  }

  @Test
  void classesOfRowsAreListedByTheRowsNumber() {
    Table data = Table.of(Column.ofNumbers("y", Double.NaN, -9, 9, -8, 8));
    Table subjects =
        maximize(data, "classes 2; y ~ normal(m[class], 1)", "").table(Output.SUBJECTS);
    assertThat(subjects.schema().names()).containsExactly("Row", "Quantity", "Value");
    assertThat(subjects.column("Row").numbers()).containsExactly(2, 2, 3, 3, 4, 4, 5, 5);
  }

  @Test
  void aFixedParameterHasNoErrorAndCostsNoDegreeOfFreedom() {
    Results results = fit(LINE, "y ~ a + b*x", "b", "fix", "a=1");
    assertThat(results.standardError("a")).isNaN();
    assertThat(results.diagnostic("DF")).isEqualTo(4);
    assertThat(results.standardError("b")).isCloseTo(Math.sqrt(0.1 / 4 / 30), within(1e-12));
  }

  @Test
  void columnsAreTheContractAndAreKnownBeforeTheRun() {
    Table data = Table.of(LINE.column("x"), LINE.column("y"), column("Estimate", 5, i -> 7));
    Analysis analysis = Analyses.of(Learner.FIT, data, "y ~ a + b*x", "a,b", "group", "Estimate");
    assertThat(String.join("|", analysis.schema(Output.PARAMETERS).names()))
        .isEqualTo(
            "Estimate (#1)|Parameter|Estimate|Std. Err.|t-value|P>|t||CI Lower|CI Upper|CV|Kind|Note");
    assertThat(String.join("|", analysis.schema(Output.DIAGNOSTICS).names()))
        .isEqualTo(
            "Estimate|Status|Converged|Message|Rows Used|Rows Skipped|Free Parameters|Iterations"
                + "|Function Evaluations|Jacobian Evaluations|Log-Likelihood|AIC|BIC|RSS|DF|MSE"
                + "|Residual SD|R2|Parameter Change|Objective Change|RDM|Angle|Damping"
                + "|Condition Number|Starts|Starts at Best|Distinct Optima|Robust Scale");
    assertThat(String.join("|", analysis.schema(Output.ITERATIONS).names()))
        .isEqualTo("Estimate|Iteration|Objective|Damping|Step Size|Accepted|Parameter|Value");
    Results results = analysis.run(data, Workers.SERIAL);
    Output.TABLES.forEach(
        table -> assertThat(results.table(table).schema()).isEqualTo(analysis.schema(table)));
  }
}
