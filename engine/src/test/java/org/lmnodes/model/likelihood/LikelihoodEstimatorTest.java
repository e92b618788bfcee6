package org.lmnodes.model.likelihood;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.table.Column.ofNumbers;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.maximize;
import static org.lmnodes.testing.Analyses.noisy;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Results;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Threads;

/** Answers that have a closed form, and data that cannot be used. */
class LikelihoodEstimatorTest {
  private static final Offset<Double> EXACTLY = within(1e-6);

  /** The mean of y is 4, and its squared deviations add up to 50. */
  private static final Table SAMPLE =
      Table.of(
          ofNumbers("y", 1, 2, 3, 4, 10),
          ofNumbers("w", 2, 1, 0, 1, 1),
          ofNumbers("site", 1, 1, 2, 2, 3));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y ~ normal(m, s) | m,s
          y ~ normal(m, s) | m=-1e6,s=1e-6
          y ~ normal(m, s) | m=0,s=-2
          y ~ normal(m, s) | m=0,s=0
          loglik = -log(2*pi*s^2)/2 - (y - m)^2/(2*s^2) | m=-50,s=300
          """)
  void estimatesANormalSampleWithAPositiveSd(String model, String start) {
    Results results = maximize(SAMPLE, model, start);

    assertThat(results.estimate("m")).isCloseTo(4, EXACTLY);
    assertThat(results.estimate("s")).isCloseTo(Math.sqrt(10), EXACTLY);
    assertThat(results.standardError("m")).isCloseTo(Math.sqrt(2), EXACTLY);
    assertThat(results.standardError("s")).isCloseTo(1, EXACTLY);
  }

  @Test
  void aWeightMultipliesARowsLogLikelihood() {
    Results weighted = maximize(SAMPLE, "y ~ poisson(m)", "m", "weights", "w");
    Results repeated = maximize(Table.of(ofNumbers("y", 1, 1, 2, 4, 10)), "y ~ poisson(m)", "m");

    assertThat(weighted.estimate("m")).isCloseTo(3.6, EXACTLY);
    assertThat(weighted.standardError("m")).isCloseTo(repeated.standardError("m"), EXACTLY);
    assertThat(weighted.diagnostic("Log-Likelihood"))
        .isCloseTo(repeated.diagnostic("Log-Likelihood"), EXACTLY);
    assertThat(weighted.diagnostic("Rows Used")).isEqualTo(4);
  }

  @Test
  void aMissingValueDropsOnlyTheTermsThatNeedIt() {
    Table data = Table.of(ofNumbers("u", 1, NaN, 5, NaN, 3), ofNumbers("v", NaN, 2, 6, NaN, 7));

    Results results = maximize(data, "u ~ poisson(a); v ~ exponential(b)", "a,b");

    assertThat(results.estimate("a")).isCloseTo(3, EXACTLY);
    assertThat(results.estimate("b")).isCloseTo(0.2, EXACTLY);
    assertThat(results.standardError("a")).isCloseTo(1, EXACTLY);
    assertThat(results.diagnostic("Rows Used")).isEqualTo(4);
    assertThat(results.diagnostic("Rows Skipped")).isEqualTo(1);
  }

  @Test
  void sandwichErrorsFollowTheScatterOfRowsOrClusters() {
    Results rows = maximize(SAMPLE, "y ~ poisson(m)", "m", "errors", "sandwich");
    Results clusters = maximize(SAMPLE, "y ~ poisson(m)", "m", "cluster", "site");

    assertThat(rows.standardError("m")).isCloseTo(Math.sqrt(50) / 5, EXACTLY);
    assertThat(clusters.standardError("m")).isCloseTo(Math.sqrt(25 + 1 + 36) / 5, EXACTLY);
  }

  @Test
  void oneClusterGivesNoSandwichError() {
    Table data = Table.of(SAMPLE.column("y"), column("site", 5, i -> 1));

    Results results = maximize(data, "y ~ poisson(m)", "m", "cluster", "site");

    assertThat(results.standardError("m")).isNaN();
    assertThat(results.message()).contains("two independent clusters");
  }

  @Test
  void theBootstrapResamplesWholeClusters() {
    Table data =
        Table.of(
            column("y", 200, i -> Math.sin(Math.floor(i / 10.0) * 7)),
            column("site", 200, i -> Math.floor(i / 10.0)));

    Results results =
        maximize(
            data,
            "y ~ normal(m, 1)",
            "m",
            "cluster",
            "site",
            "ci",
            "bootstrap",
            "resamples",
            "199");

    double width = results.parameter("m", "CI Upper") - results.parameter("m", "CI Lower");
    assertThat(width / results.standardError("m")).isBetween(3.4, 5.2);
  }

  @Test
  void aPriorAddsItsPrecision() {
    Results results =
        maximize(SAMPLE, "y ~ normal(m, 1)", "m", "prior-mean", "m=1", "prior-sd", "m=0.5");

    assertThat(results.estimate("m")).isCloseTo((20 + 4) / 9.0, EXACTLY);
    assertThat(results.standardError("m")).isCloseTo(1 / 3.0, EXACTLY);
  }

  @Test
  void aPositiveParameterEndsExactlyOnTheUsersBound() {
    Results results = maximize(SAMPLE, "y ~ normal(m, s)", "m,s", "lower", "s=7.3");

    assertThat(results.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(results.estimate("s")).isEqualTo(7.3);
    assertThat(results.standardError("s")).isNaN();
    assertThat(results.standardError("m")).isCloseTo(7.3 / Math.sqrt(5), EXACTLY);
  }

  @ParameterizedTest
  @CsvSource({
    "0*y ~ poisson(p), p, 0",
    "0*y ~ bernoulli(p), p=1, 0",
    "(y > 0) ~ bernoulli(p), p=0, 1"
  })
  void aRateOrAProbabilityReachesItsNaturalBound(String model, String start, double bound) {
    Results results = maximize(SAMPLE, model, start);

    assertThat(results.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(results.estimate("p")).isEqualTo(bound);
  }

  @Test
  void anObjectiveIsSummedOverRowsOnlyIfItUsesColumns() {
    assertThat(maximize(SAMPLE, "minimize (y - a)^2", "a").diagnostic("Objective"))
        .isCloseTo(50, EXACTLY);
    assertThat(maximize(SAMPLE, "maximize 3 - (a - 2)^2", "a").diagnostic("Objective"))
        .isEqualTo(3);
    assertThat(maximize(Table.EMPTY, "maximize 3 - (a - 2)^2", "a").estimate("a"))
        .isCloseTo(2, EXACTLY);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Table data =
        Table.of(column("x", 20_000, i -> i % 17), noisy("y", 20_000, i -> 1 + i % 17, 2, 1));
    Analysis analysis =
        Analyses.of(Learner.MAXIMIZE, data, "y ~ student_t(4, a + b*x, s)", "a,b,s", "starts", "3");

    Results one = analysis.run(data, Workers.SERIAL);
    Results three = analysis.run(data, Threads.of(3));

    assertThat(one.estimate("b")).isCloseTo(1, within(0.01)).isEqualTo(three.estimate("b"));
    assertThat(three.standardError("s")).isEqualTo(one.standardError("s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y - 2 ~ poisson(a) | a | weights | 1 | INVALID_DATA | In row 1, y - 2 is -1
          y ~ binomial(9, a) | a | weights | 1 | INVALID_DATA | In row 5, y is 10
          y ~ poisson(a) | a | weights | w - 0.5 | INVALID_DATA | The weight of row 3 is negative
          y ~ poisson(a) | a | weights | 1/w | INVALID_DATA | The weight of row 3 is not finite
          y ~ normal(a, s) | a,s | weights | y == 1 | TOO_FEW_ROWS | 1 usable row for 2 free parameters
          y ~ normal(a*log(w), 1) | a=1 | weights | 1 | INVALID_START | row 3
          y ~ normal(0, a) | a | upper | a=-1 | INVALID_START | a must lie between 0 and infinity
          """)
  void namesWhatCannotBeFitted(
      String model, String start, String key, String value, Status status, String words) {
    Results results = maximize(SAMPLE, model, start, key, value);

    assertThat(results.status()).isEqualTo(status);
    assertThat(results.message()).contains(words);
  }

  @Test
  void anInfiniteCovariateIsInvalidData() {
    Table data = Table.of(SAMPLE.column("y"), ofNumbers("x", 1, 2, Double.POSITIVE_INFINITY, 4, 5));

    assertThat(maximize(data, "y ~ normal(a*x, s)", "a,s").message())
        .startsWith("In row 3, x is infinite");
  }

  @ParameterizedTest
  @CsvSource({
    "partial-rdm, b, no parameter 'b'",
    "quadrature-points, 5, random effects",
    "weights, 2, no rows to weight",
    "grid, true, number of points"
  })
  void refusesASettingThatCouldHaveNoEffect(String key, String value, String words) {
    assertThatThrownBy(() -> maximize(SAMPLE, "minimize (a - 1)^2", "a", key, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
