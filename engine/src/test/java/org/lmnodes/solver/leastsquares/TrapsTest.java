package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.solver.leastsquares.Curves.assertClose;
import static org.lmnodes.solver.leastsquares.Curves.curve;
import static org.lmnodes.solver.leastsquares.Curves.decay;
import static org.lmnodes.solver.leastsquares.Curves.grid;
import static org.lmnodes.testing.Analyses.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

/** The kinds of failure that users of other fitters report. */
class TrapsTest {
  private static final double[] X = grid(0, 5, 30);
  private static final String LOGISTIC = "y ~ bottom + (top - bottom)/(1 + (ec50/x)^hill)";

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e12})
  void aLineOverTimestampsIsIdentified(double origin) {
    Results centred = fit(curve(grid(0, 100, 101), x -> 3 + x / 2, 0.1), "y ~ a + b*x", "a=1,b=1");
    Table data = curve(grid(origin, origin + 100, 101), x -> 3 + (x - origin) / 2, 0.1);
    Results fit = fit(data, "y ~ a + b*x", "a=1,b=1");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("b"), centred.estimate("b"), 1e-5);
    assertClose(fit.standardError("b"), centred.standardError("b"), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e12})
  void curvesOverTimestampsAreIdentified(double origin) {
    double[] time = grid(origin, origin + 100, 101);
    Table peak = curve(time, x -> 5 * Math.exp(-Math.pow((x - origin - 40) / 12, 2)), 0.01);
    Results fit = fit(peak, "y ~ a*exp(-((x - m)/w)^2)", "a=3,w=20,m=" + (origin + 50));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.estimate("m") - origin).isCloseTo(40, within(0.05));

    Table growth = curve(time, x -> Math.exp(1 + 0.02 * (x - origin)), 0.01);
    fit = fit(growth, "y ~ exp(a + b*x)", "b=0.01,a=" + (1 - 0.01 * origin));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("b"), 0.02, 2e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "1e9, 0.4, CONVERGED_AT_BOUND",
    "1e12, 0.4, CONVERGED_AT_BOUND",
    "1e9, 0.6, CONVERGED",
    "1e12, 0.6, CONVERGED"
  })
  void aBoundOnASlopeOverTimestampsHoldsOnlyIfItShould(double origin, double bound, Status status) {
    Table data = curve(grid(origin, origin + 100, 101), x -> (x - origin) / 2, 0.1);
    Results fit =
        fit(data, "y ~ a + b*x", "a=1,b=" + bound, "upper", "b=" + bound, "method", "custom");
    assertThat(fit.status()).isEqualTo(status);
    assertClose(fit.estimate("b"), Math.min(bound, 0.5), 2e-3);
  }

  @Test
  void aStartAtWhichExpUnderflowsIsLeftAndNeverCalledASuccess() {
    Table data = curve(grid(1e6, 5e6, 30), x -> 5 * Math.exp(-1e-6 * x) + 1, 0);
    Results once = fit(data, "y ~ a*exp(-b*x) + c", "a=1,b=1,c=0", "method", "custom");
    assertThat(once.status()).isEqualTo(Status.NOT_IDENTIFIED);

    Results automatic = fit(data, "y ~ a*exp(-b*x) + c", "a=1,b=1,c=0");
    assertThat(automatic.status()).isEqualTo(Status.CONVERGED);
    assertClose(automatic.estimate("b"), 1e-6, 1e-10);
    assertThat(automatic.message()).contains("The result comes from");
  }

  @Test
  void startsAndEstimatesMayBeExactlyZero() {
    Results fromZero = fit(decay(0), "y ~ a*exp(b*x) + c", "a=0,b=0,c=0");
    assertThat(fromZero.status()).isEqualTo(Status.CONVERGED);
    assertClose(fromZero.estimate("b"), -1, 1e-12);

    Table symmetric = Table.of(Column.ofNumbers("x", -1, 0, 1), Column.ofNumbers("y", 1, 4, 1));
    Results toZero = fit(symmetric, "y ~ a*exp(b*x)", "a=1,b=0.3");
    assertThat(toZero.status()).isEqualTo(Status.CONVERGED);
    assertThat(toZero.estimate("b")).isCloseTo(0, within(1e-14));
    assertClose(toZero.standardError("b"), Math.sqrt(6.0 / 8), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"1e16, 1e4", "1, 1e-16", "1e-20, 1e20", "1e30, 1e-30"})
  void unitsChangeNothingButTheUnitsOfTheAnswer(double unitX, double unitY) {
    String model = "y ~ a*exp(-b*x)";
    Results plain = fit(curve(X, x -> 9 * Math.exp(-x), 0.05), model, "a=3,b=0.2");
    Table data = curve(grid(0, 5 * unitX, 30), x -> unitY * 9 * Math.exp(-x / unitX), 0.05 * unitY);
    Results scaled = fit(data, model, "a=" + 3 * unitY + ",b=" + 0.2 / unitX);
    assertThat(scaled.status()).isEqualTo(Status.CONVERGED);
    assertClose(scaled.estimate("a") / unitY, plain.estimate("a"), 1e-10);
    assertClose(scaled.estimate("b") * unitX, plain.estimate("b"), 1e-10);
    assertClose(scaled.standardError("b") * unitX, plain.standardError("b"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b=0", "b=0.3", "b=0.7"})
  void aBoundGivesTheConstrainedOptimumFromAnyStart(String start) {
    String model = "y ~ a*exp(-b*x) + c";
    Results fixed = fit(decay(0.05), model, "a=1,c=1", "fix", "b=0.7");
    Results bounded = fit(decay(0.05), model, "a=1,c=1," + start, "lower", "b=0", "upper", "b=0.7");
    assertThat(bounded.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(bounded.estimate("b")).isEqualTo(0.7);
    assertThat(bounded.standardError("b")).isNaN();
    assertClose(bounded.estimate("a"), fixed.estimate("a"), 1e-10);
    assertClose(bounded.estimate("c"), fixed.estimate("c"), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.3, -1.3})
  void aZeroDoseIsFittedForEitherSignOfTheSlope(double hill) {
    double[] doses = {0, 0.1, 0.3, 1, 3, 10, 30};
    Table data = curve(doses, x -> 5 + 90 / (1 + Math.pow(2 / x, hill)), 0);
    Results fit = fit(data, LOGISTIC, "bottom=0,top=100,ec50=1,hill=" + Math.signum(hill));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("hill"), hill, 1e-10);
    assertClose(fit.estimate("ec50"), 2, 1e-10);
  }

  @Test
  void theUnusedBranchOfAnIfSpreadsNoNaN() {
    Table data = curve(X, x -> x > 2 ? 1 + 3 * Math.sqrt(x - 2) : 1, 0);
    Results fit = fit(data, "y ~ if(x > 2, c + a*(x - 2)^k, c)", "c=0,a=1,k=1");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("k"), 0.5, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"y ~ left*right*x + c", "y ~ (left + right)*x + c", "y ~ left*exp(right)*x + c"})
  void redundantParametersAreNamedAndTheOthersKeepTheirErrors(String model) {
    Table data = curve(X, x -> 600 * x + 1, 0.05);
    Results line = fit(data, "y ~ b*x + c", "b=1,c=0");
    Results fit = fit(data, model, "left=1,right=2,c=0");
    assertThat(fit.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(fit.message()).contains("left and right");
    assertThat(fit.standardError("left")).isNaN();
    assertClose(fit.estimate("c"), line.estimate("c"), 1e-7);
    assertClose(fit.standardError("c"), line.standardError("c"), 1e-6);
  }

  @Test
  void aPerfectFitConvergesWithErrorsOfZero() {
    Results fit = fit(decay(0), "y ~ a*exp(b*x) + c", "a=1,b=-0.3,c=1");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("a"), 9, 1e-13);
    assertThat(fit.standardError("a")).isBetween(0.0, 1e-13);
    assertThat(fit.diagnostic("Angle")).isNaN();
  }

  @Test
  void flatAndStepLikeCurvesGiveNoConfidentEc50AndLeaveOtherGroupsAlone() {
    double[] doses = {0.01, 0.03, 0.1, 0.3, 3, 10, 30, 100};
    List<DoubleUnaryOperator> shapes =
        List.of(x -> 100 / (1 + 2 / x), x -> 50, x -> x > 1 ? 100 : 0);
    int size = doses.length;
    Table data =
        Table.of(
            Analyses.column("shape", 3 * size, i -> Math.floorDiv(i, size)),
            Analyses.column("x", 3 * size, i -> doses[i % size]),
            Analyses.column(
                "y", 3 * size, i -> shapes.get(i / size).applyAsDouble(doses[i % size])));
    Results fit = fit(data, LOGISTIC, "ec50=0.5,hill=1,bottom=0,top=90", "group", "shape");
    Column status = fit.table(Output.DIAGNOSTICS).column("Status");
    assertThat(status.text(0)).isEqualTo("converged");
    assertThat(status.text(1)).isEqualTo("not identified");
    assertThat(status.text(2)).isIn("not identified", "diverged");
    assertClose(fit.estimate("ec50"), 2, 1e-10);
    Table parameters = fit.table(Output.PARAMETERS);
    assertThat(
            IntStream.range(4, 12)
                .filter(row -> "ec50".equals(parameters.column("Parameter").text(row))))
        .hasSize(2)
        .allMatch(row -> Double.isNaN(parameters.column("Std. Err.").numbers()[row]));
  }
}
