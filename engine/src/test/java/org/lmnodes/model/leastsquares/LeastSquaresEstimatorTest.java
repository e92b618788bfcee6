package org.lmnodes.model.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Regression;
import org.lmnodes.model.Binder;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Sample;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.table.Column;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

class LeastSquaresEstimatorTest {
  private static final String LINE = "y ~ a + b*x";
  private static final double NAN = Double.NaN;

  /** The line 1.3 + 0.8·x, with an RSS of 1.8 out of 5. */
  private static final Table POINTS = table(of(0, 1, 2, 3), of(1, 3, 2, 4), of(1, 2, 1, 2));

  @Test
  void aLineHasItsTextbookEstimatesAndSums() {
    Estimate estimate = fit(LINE, POINTS, NAN, NAN);

    assertThat(estimate.status()).isEqualTo(Status.CONVERGED);
    assertThat(estimate.values()).containsExactly(of(1.3, 0.8), within(1e-13));
    assertThat(estimate.covariance().data).containsExactly(of(0.7, -0.3, -0.3, 0.2), within(1e-13));
    assertThat(estimate.squares().residual()).isCloseTo(1.8, within(1e-13));
    assertThat(estimate.squares().total()).isCloseTo(5, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"w, false", "1/sqrt(w), true"})
  void aWeightOfTwoCountsAsTheRowTwice(String text, boolean isSigma) {
    Estimate weighted = estimate(binder(LINE, POINTS, text, isSigma).bind(Rows.range(0, 4)), 0, 0);
    Estimate repeated = fit(LINE, POINTS.select(new int[] {0, 1, 1, 2, 3, 3}), 0, 0);

    assertThat(weighted.values()).containsExactly(repeated.values(), within(1e-13));
    assertThat(weighted.covariance().data)
        .containsExactly(repeated.covariance().data, within(1e-13));
    assertThat(weighted.squares().total()).isCloseTo(repeated.squares().total(), within(1e-13));
    assertThat(weighted.squares().logWeights()).isCloseTo(Math.log(4), within(1e-13));
  }

  @Test
  void missingCellsAreCountedAndRowsOfWeightZeroAreNot() {
    Table table =
        table(of(0, NAN, 1, 9, 2, 3, 4), of(1, 7, 3, 99, 2, 4, 0), of(1, 1, 1, 0, 1, 1, NAN));
    Estimate estimate = estimate(binder(LINE, table, "w", false).bind(Rows.range(0, 7)), 0, 0);

    assertThat(estimate.sample()).isEqualTo(Sample.ofRows(4, 2, 1));
    assertThat(estimate.values()).containsExactly(of(1.3, 0.8), within(1e-13));
  }

  @Test
  void groupsThatShareWorkSpaceGetTheBitsOfSeparateFits() {
    Table table = decay(1500);
    String model = "y ~ a*exp(-b*sqrt(x))";
    Binder<RegressionEstimator> binder = binder(model, table, "", false);
    for (Rows rows : List.of(Rows.range(0, 9), Rows.range(9, 20), Rows.range(20, 1500).thin(700))) {
      assertThat(estimate(binder.bind(rows), 1, 1).values())
          .containsExactly(fit(model, table.select(rows.toArray()), 1, 1).values());
    }
  }

  @Test
  void aLongTableIsFittedToTheSameOptimumWithOrWithoutASample() {
    Table table = decay(120_000);
    RegressionEstimator estimator =
        binder("y ~ a*exp(-b*sqrt(x))", table, "", false).bind(Rows.range(0, 120_000));
    Estimate sampled = estimate(estimator, 1, 1);

    assertThat(sampled.values()).containsExactly(of(5, 0.7), within(0.01));
    assertThat(estimator.refine(space(4, 0.5), Workers.SERIAL).values())
        .containsExactly(sampled.values(), within(1e-9));
  }

  @Test
  void anotherResponseAndWeightsLeaveTheOriginalAsItWas() {
    RegressionEstimator original = binder(LINE, POINTS, "1/fitted^2", false).bind(Rows.range(0, 4));
    RegressionEstimator changed = original.with(of(2, 5, 99, 11), of(1, 3, 0, 2));

    assertThat(estimate(changed, 0, 0).values()).containsExactly(of(2, 3), within(1e-13));
    assertThat(estimate(original, 0, 0).values()).containsExactly(of(1.3, 0.8), within(1e-13));
    assertThat(original.fitted(of(1, 1))).containsExactly(1, 2, 3, 4);
    assertThat(original.weights(of(1, 1))).containsExactly(1, 1.0 / 4, 1.0 / 9, 1.0 / 16);
  }

  @Test
  void theExpansionHasTheDerivativesOfTheObjectiveWithItsPriors() {
    RegressionEstimator estimator =
        binder("y ~ a*exp(b*x)", POINTS, "w", false).bind(Rows.range(0, 4));
    ParameterSpace space =
        new ParameterSpace(of(1, 0.3), Bounds.none(2), List.of(new ParameterSpace.Prior(1, 0, 2)));
    Expansion at = estimator.expand(space, Workers.SERIAL);
    Expansion above = estimator.expand(space.from(of(1, 0.3 + 1e-6)), Workers.SERIAL);
    Expansion below = estimator.expand(space.from(of(1, 0.3 - 1e-6)), Workers.SERIAL);

    assertThat(estimator.refine(space.fix(0, 1).fix(1, 0.3), Workers.SERIAL).objective())
        .isCloseTo(at.objective(), within(1e-12));
    assertThat(at.gradient()[1])
        .isCloseTo((above.objective() - below.objective()) / 2e-6, within(1e-6));
    for (int j = 0; j < 2; j++) {
      assertThat(at.hessian().get(j, 1))
          .isCloseTo((above.gradient()[j] - below.gradient()[j]) / 2e-6, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1.5, 0.6})
  void aZeroDoseIsFittedForEitherSignOfTheSlope(double hill) {
    double[] dose = of(0, 0.1, 0.3, 1, 3, 10, 30);
    double[] y = Arrays.stream(dose).map(x -> 8 / (1 + Math.pow(2 / x, hill))).toArray();
    Estimate estimate = fit("y ~ a/(1 + (b/x)^c)", table(dose, y, y), 5, 1, Math.signum(hill));

    assertThat(estimate.status()).isEqualTo(Status.CONVERGED);
    assertThat(estimate.values()).containsExactly(of(8, 2, hill), within(1e-10));
  }

  @Test
  void missingStartsAreFoundFarFromOne() {
    double[] x = of(0, 1e-9, 2e-9, 3e-9, 5e-9, 8e-9);
    double[] y = Arrays.stream(x).map(t -> 3e6 * Math.exp(-4e8 * t)).toArray();

    assertThat(fit("y ~ a*exp(-b*x)", table(x, y, y), NAN, NAN).values())
        .containsExactly(of(3e6, 4e8), within(1e-3));
  }

  @Test
  void aPowerOfAColumnKeepsItsDigitsAtAnyScaleAndItsSignAtAWholeExponent() {
    double[] x = of(1.1e-200, 2.3e-200, 3.7e-200, 0);
    RegressionEstimator estimator =
        binder("y ~ (x/a)^b", table(x, x, x), "", false).bind(Rows.range(0, 4));

    for (double[] point : List.of(of(2.5e-200, 1.7), of(-2.5e-200, 3))) {
      assertThat(estimator.fitted(point))
          .containsExactly(
              Arrays.stream(x).map(v -> Math.pow(v / point[0], point[1])).toArray(), within(2e-15));
    }
  }

  @Test
  void aLinearModelMayHaveCostlyTermsOfTheData() {
    Estimate estimate = fit("y ~ a + b*log(exp(x) - x + x)", POINTS, NAN, NAN);

    assertThat(estimate.status()).isEqualTo(Status.CONVERGED);
    assertThat(estimate.values()).containsExactly(of(1.3, 0.8), within(1e-12));
  }

  @Test
  void aLongTableWithAGapIsReadInPlaceWithTheSameResult() {
    int rows = 1_000_002;
    Table table = decay(rows);
    table.column("x").numbers()[5] = NAN;
    Table closed = table.select(IntStream.range(0, rows).filter(row -> row != 5).toArray());

    assertThat(fit(LINE, table, 1, 1).values()).containsExactly(fit(LINE, closed, 1, 1).values());
  }

  @Test
  void aParameterAtItsBoundIsNamedAndHeldFixedForTheOthersError() {
    ParameterSpace space = new ParameterSpace(of(0, 0), Bounds.none(2).with(1, 0, 0.5), List.of());
    Estimate estimate =
        binder(LINE, POINTS, "", false).bind(Rows.range(0, 4)).estimate(space, Workers.SERIAL);

    assertThat(estimate.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(estimate.message()).contains("b is at its upper bound");
    assertThat(estimate.covariance().get(0, 0)).isCloseTo(0.25, within(1e-14));
    assertThat(estimate.covariance().get(1, 1)).isNaN();
  }

  @Test
  void redundantParametersAreNamedAndTheOthersKeepTheirErrors() {
    Estimate estimate = fit("y ~ a + b*c*x", POINTS, 1, 1, 1);

    assertThat(estimate.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(estimate.message()).contains("do not determine b and c");
    assertThat(estimate.covariance().get(0, 0)).isCloseTo(0.7, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "log(y - 1) ~ a + b*x, '', INVALID_DATA, is -Infinity in row 1 (y = 1.0)",
    "y ~ a + b*x, 2 - x, INVALID_DATA, The weight is -1.0 in row 4",
    "y ~ a + b*sqrt(2 - x), '', INVALID_DATA, no value in row 4 (x = 3.0)",
    "y ~ a*log(b - 100 - x), '', INVALID_START, not a finite number in row 1 (x = 0.0)"
  })
  void whatCannotBeFittedNamesItsRow(String model, String weights, Status status, String message) {
    Estimate estimate =
        binder(model, POINTS, weights, false)
            .bind(Rows.range(0, 4))
            .refine(space(1, 1), Workers.SERIAL);

    assertThat(estimate.status()).isEqualTo(status);
    assertThat(estimate.message()).contains(message);
  }

  @Test
  void asManyRowsAsParametersAreEnoughAndFewerAreCounted() {
    Binder<RegressionEstimator> binder = binder(LINE, POINTS, "", false);

    assertThat(estimate(binder.bind(Rows.range(0, 2)), 0, 0).status()).isEqualTo(Status.CONVERGED);
    assertThat(estimate(binder.bind(Rows.range(0, 1)), 0, 0).message())
        .contains("1 usable row for 2 free parameters");
    assertThat(estimate(binder.bind(Rows.range(0, 0)), 0, 0).status())
        .isEqualTo(Status.TOO_FEW_ROWS);
  }

  private static Table decay(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.doubles(rows, 0, 9).toArray();
    double[] y =
        IntStream.range(0, rows)
            .mapToDouble(i -> 5 * Math.exp(-0.7 * Math.sqrt(x[i])) + 0.1 * random.nextGaussian())
            .toArray();
    return table(x, y, y);
  }

  private static Estimate fit(String model, Table table, double... start) {
    return estimate(binder(model, table, "", false).bind(Rows.range(0, table.rowCount())), start);
  }

  private static Estimate estimate(RegressionEstimator estimator, double... start) {
    return estimator.estimate(space(start), Workers.SERIAL);
  }

  private static ParameterSpace space(double... start) {
    return new ParameterSpace(start, Bounds.none(start.length), List.of());
  }

  private static Binder<RegressionEstimator> binder(
      String text, Table table, String weights, boolean isSigma) {
    Regression model = ModelText.regression(text, table.schema(), List.of("a", "b", "c"));
    Weighting weighting = Weighting.NONE;
    if (!weights.isEmpty()) {
      var expression = model.rowExpression("Weights", weights);
      weighting = isSigma ? Weighting.sigma(expression) : Weighting.weights(expression);
    }
    return new CompiledRegression(model, weighting, LeastSquaresOptions.AUTOMATIC, 1)
        .on(table, Workers.SERIAL)
        .get();
  }

  private static Table table(double[] x, double[] y, double[] w) {
    return Table.of(Column.ofNumbers("x", x), Column.ofNumbers("y", y), Column.ofNumbers("w", w));
  }

  private static double[] of(double... values) {
    return values;
  }
}
