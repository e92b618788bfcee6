package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.fit;
import static org.lmnodes.testing.Analyses.maximize;
import static org.lmnodes.testing.Analyses.noisy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

class IntervalsTest {
  private static final Table LINE =
      Table.of(column("x", 12, i -> i), noisy("y", 12, i -> 1 + 0.5 * i, 1, 5));

  @Test
  void theProfileOfALinearModelIsItsWaldInterval() {
    Results wald = fit(LINE, "y ~ a + b*x", "a,b");
    Results profile = fit(LINE, "y ~ a + b*x", "a,b", "ci", "profile");
    for (String limit : List.of("CI Lower", "CI Upper")) {
      assertThat(profile.parameter("b", limit)).isCloseTo(wald.parameter("b", limit), within(1e-8));
    }
  }

  @Test
  void aProfileFollowsAChangeOfParameter() {
    Results linear = fit(LINE, "y ~ a + b*x", "a,b");
    Results reciprocal = fit(LINE, "y ~ a + x/c", "a,c=1", "ci", "profile");
    assertThat(reciprocal.parameter("c", "CI Upper"))
        .isCloseTo(1 / linear.parameter("b", "CI Lower"), within(1e-6));
  }

  @Test
  void aProfileThatDoesNotCloseIsOpenAndSaysSo() {
    Table data = Table.of(Column.ofNumbers("y", -1, 0.5, 2, 1));
    Results results = fit(data, "y ~ 1/c", "c=1", "ci", "profile");
    Results mean = fit(data, "y ~ m", "m");
    assertThat(results.parameter("c", "CI Lower"))
        .isCloseTo(1 / mean.parameter("m", "CI Upper"), within(1e-7));
    assertThat(results.parameter("c", "CI Upper")).isNaN();
    assertThat(results.table(Output.PARAMETERS).column("Note").text(0)).contains("no upper limit");
  }

  @Test
  void aProfileEndsAtABound() {
    double bound = fit(LINE, "y ~ a + b*x", "a,b").estimate("b") - 0.01;
    Results results = fit(LINE, "y ~ a + b*x", "a,b", "lower", "b=" + bound, "ci", "profile");
    assertThat(results.parameter("b", "CI Lower")).isEqualTo(bound);
    assertThat(results.table(Output.PARAMETERS).column("Note").text(1)).contains("allowed range");
  }

  @Test
  void aLikelihoodProfileIsWhereTheDevianceReachesChiSquared() {
    Results results =
        maximize(
            Table.of(Column.ofNumbers("n", 0, 1, 0, 0)), "n ~ poisson(m)", "m", "ci", "profile");
    for (String limit : List.of("CI Lower", "CI Upper")) {
      double m = results.parameter("m", limit);
      assertThat(2 * (Math.log(0.25 / m) - 1 + 4 * m)).isCloseTo(3.841458820694124, within(1e-5));
    }
  }

  @Test
  void theBootstrapIsSeededAndSkewsWithTheData() {
    SplittableRandom random = new SplittableRandom(2);
    Table data = Table.of(column("y", 25, i -> random.nextExponential()));
    Results first = fit(data, "y ~ m", "m", "ci", "bootstrap");
    double upper = first.parameter("m", "CI Upper");
    assertThat(upper - first.estimate("m"))
        .isGreaterThan(first.estimate("m") - first.parameter("m", "CI Lower"));
    assertThat(fit(data, "y ~ m", "m", "ci", "bootstrap").parameter("m", "CI Upper"))
        .isEqualTo(upper);
    assertThat(fit(data, "y ~ m", "m", "ci", "bootstrap", "seed", "9").parameter("m", "CI Upper"))
        .isNotEqualTo(upper);
  }

  @ParameterizedTest
  @CsvSource({
    "FIT,y ~ a + b*x,",
    "FIT,y ~ a + b*x,b",
    "MAXIMIZE,'y ~ normal(a + b*x, 1)',",
    "MAXIMIZE,'y ~ normal(a + b*x, 1)',b"
  })
  void theBootstrapOfManyNormalRowsIsNearlyWalds(Learner learner, String model, String shared) {
    Table data =
        Table.of(
            column("g", 600, i -> i % 2),
            column("x", 600, i -> i % 7),
            noisy("y", 600, i -> i % 7, 1, 8));
    double[] widths = new double[2];
    for (int k = 0; k < 2; k++) {
      Results results =
          Analyses.of(
                  learner,
                  data,
                  model,
                  "a,b",
                  "group",
                  "g",
                  "shared",
                  shared == null ? "" : shared,
                  "derive",
                  "d = 2*b",
                  "ci",
                  k == 0 ? "wald" : "bootstrap")
              .run(data, Workers.SERIAL);
      widths[k] = results.parameter("d", "CI Upper") - results.parameter("d", "CI Lower");
    }
    assertThat(widths[1]).isCloseTo(widths[0], withinPercentage(15)).isNotEqualTo(widths[0]);
  }

  @Test
  void aBootstrapUnderAStrongPriorIsAboutAsWideAsThePrior() {
    Table data = Table.of(Analyses.noisy("y", 40, i -> 5, 1, 3));
    String[] options = {
      "prior-mean", "a=5", "prior-sd", "a=0.01", "ci", "bootstrap", "resamples", "399"
    };
    for (Results results :
        List.of(
            Analyses.fit(data, "y ~ a", "a", options),
            Analyses.maximize(data, "y ~ normal(a, 1)", "a", options))) {
      double halfWidth =
          (results.parameter("a", "CI Upper") - results.parameter("a", "CI Lower")) / 2;
      assertThat(halfWidth / results.standardError("a")).isBetween(1.5, 2.5);
    }
  }

  @Test
  void resamplesThatFitPerfectlyDoNotSetALimit() {
    Table data = Table.of(Column.ofNumbers("x", 3, 4, 5), Column.ofNumbers("y", 3.2, 3.7, 4.8));
    Results results = Analyses.fit(data, "y ~ a*x + b", "a,b", "ci", "bootstrap");
    assertThat(results.parameter("b", "CI Lower")).isBetween(-10.0, 0.7);
  }
}
