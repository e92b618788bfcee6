package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.fit;
import static org.lmnodes.testing.Analyses.noisy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

class ReweightingTest {
  private static final Table SPOILT =
      Table.of(
          column("x", 40, i -> i / 8.0),
          noisy("y", 40, i -> 10 * Math.exp(-i / 16.0) + (i % 13 == 11 ? 15 : 0), 0.1, 4));

  @ParameterizedTest
  @ValueSource(strings = {"huber", "cauchy", "tukey"})
  void aRobustLossWithstandsOutliers(String loss) {
    assertThat(Math.abs(fit(SPOILT, "y ~ a*exp(-k*x)", "a,k").estimate("k") - 0.5))
        .isGreaterThan(0.1);
    Results results = fit(SPOILT, "y ~ a*exp(-k*x)", "a,k", "loss", loss);
    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(results.estimate("k")).isCloseTo(0.5, within(0.015));
    assertThat(results.standardError("k")).isBetween(0.001, 0.01);
  }

  @Test
  void aWeightThatTheFitMakesInfiniteNamesItsRow() {
    Table data = Table.of(Column.ofNumbers("x", 1, 0, 4), Column.ofNumbers("y", 1, 4, 24));
    Results results = fit(data, "y ~ b*x", "b", "weights", "1/fitted^2");
    assertThat(results.status()).isEqualTo(Status.INVALID_DATA);
    assertThat(results.message()).contains("row 2");
  }

  @Test
  void hubersLocationAndErrorHaveTheirClosedForms() {
    Results results =
        fit(
            Table.of(Column.ofNumbers("y", -0.5, 0, 0.5, 0, 50)),
            "y ~ m",
            "m",
            "loss",
            "huber",
            "loss-scale",
            "1");
    double m = 1.345 / 4;
    double kappa = 1 + 0.2 * 0.2 / 0.64;
    double psiSquared = 0.5 + 4 * m * m + 1.345 * 1.345;
    assertThat(results.estimate("m")).isCloseTo(m, within(1e-8));
    assertThat(results.standardError("m"))
        .isCloseTo(kappa / 0.8 * Math.sqrt(psiSquared / 4 / 5), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"huber", "cauchy", "tukey"})
  void aSaddleOrPlateauBetweenTwoClustersIsNotConverged(String loss) {
    Results results =
        fit(
            Table.of(Column.ofNumbers("y", -3, -3, 3, 3)),
            "y ~ m",
            "m=0",
            "loss",
            loss,
            "loss-scale",
            "1");
    assertThat(results.status()).isEqualTo(Status.STALLED);
    assertThat(results.standardError("m")).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"huber", "cauchy", "tukey"})
  void exactRowsWithOneOutlierGiveTheExactLine(String loss) {
    Table data = Table.of(column("x", 11, i -> i), column("y", 11, i -> i == 4 ? 99 : 1 + 2 * i));
    Results results = fit(data, "y ~ a + b*x", "a,b", "loss", loss);
    assertThat(results.status()).as(results.message()).isEqualTo(Status.CONVERGED);
    assertThat(results.estimate("b")).isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"profile", "bootstrap"})
  void robustIntervalsAreAboutAsWideAsWalds(String interval) {
    Results wald = fit(SPOILT, "y ~ a*exp(-k*x)", "a,k", "loss", "tukey");
    Results other = fit(SPOILT, "y ~ a*exp(-k*x)", "a,k", "loss", "tukey", "ci", interval);
    assertThat(width(other)).isCloseTo(width(wald), withinPercentage(30));
  }

  private static double width(Results results) {
    return results.parameter("k", "CI Upper") - results.parameter("k", "CI Lower");
  }

  /** Inside the objective, these weights would give Σ(y/x)²/Σ(y/x) instead. */
  @Test
  void weightsOfTheFittedValuesStayOutsideTheObjective() {
    Table data = Table.of(Column.ofNumbers("x", 1, 2, 4), Column.ofNumbers("y", 1, 4, 24));
    assertThat(fit(data, "y ~ b*x", "b", "weights", "1/fitted^2").estimate("b"))
        .isCloseTo((1 + 2 + 6) / 3.0, within(1e-10));
  }

  @Test
  void weightsThatSwingToAndFroSettle() {
    assertSettles(
        "tukey", 4.37248, 95.5241, 101.541, 100.192, 102.198, 99.1200, 96.5338, 88.2101, 84.6753,
        70.2461, 45.0142);
  }

  @Test
  void aScaleThatCreepsSettles() {
    assertSettles(
        "huber", 7.34642, 101.503, 103.655, 101.041, 96.7884, 84.8342, 69.7580, 39.9299, 19.1246,
        8.79943, 5.31021);
  }

  /** The fit converges, and is the one that its own scale gives. */
  private static void assertSettles(String loss, double... y) {
    Table data =
        Table.of(
            column("dose", y.length, i -> i == 0 ? 0 : Math.pow(3, -i)), Column.ofNumbers("y", y));
    Results free = fit(data, "y ~ logistic4(dose)", "", "loss", loss);
    assertThat(free.status()).isEqualTo(Status.CONVERGED);
    String scale = Double.toString(free.diagnostic("Robust Scale"));
    Results held = fit(data, "y ~ logistic4(dose)", "", "loss", loss, "loss-scale", scale);
    assertThat(free.estimate("hill")).isCloseTo(held.estimate("hill"), within(1e-6));
  }
}
