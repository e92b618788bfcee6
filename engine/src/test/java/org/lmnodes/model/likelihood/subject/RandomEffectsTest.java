package org.lmnodes.model.likelihood.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.maximize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Cohorts;

class RandomEffectsTest {
  private static final String INTERCEPT = "random u by id; y ~ normal(a + u, sigma)";
  private static final String SLOPE = "random u, v by id; y ~ normal(a + u + (b + v)*t, sigma)";
  private static final String CURVE =
      "random u, v, w by id; y ~ normal(a + u + (b + v)*t + w*t^2, sigma)";
  private static final int VISITS = 5;

  /** Lines 3 + t with a random intercept and slope, correlated by 0.6 where both vary. */
  private static Table lines(int subjects, long seed, double sdU, double sdV, double sigma) {
    return Cohorts.simulate(
        subjects,
        seed,
        "t y",
        s -> {
          double z = s.normal(1);
          double v = sdV * (0.6 * z + s.normal(0.8));
          for (int t = 0; t < VISITS; t++) {
            s.row(t, 3 + sdU * z + (1 + v) * t + s.normal(sigma));
          }
        });
  }

  /** The table with a column replaced or added. */
  static Table with(Table table, String name, IntToDoubleFunction cell) {
    List<Column> columns = new ArrayList<>(table.columns());
    columns.removeIf(column -> column.name().equals(name));
    columns.add(column(name, table.rowCount(), cell));
    return Table.of(columns);
  }

  static double logLikelihood(Results fit) {
    return fit.diagnostic("Log-Likelihood");
  }

  static void assertRecovers(Results fit, String name, double truth) {
    assertThat(fit.estimate(name)).as(name).isCloseTo(truth, within(4 * fit.standardError(name)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 1e5})
  void aBalancedDesignGivesTheAnalysisOfVarianceEstimates(double sd) {
    int subjects = 30;
    Table data = lines(subjects, 1, sd, 0, 1);
    double[] y = data.column("y").numbers();
    double[] means = new double[subjects];
    Arrays.setAll(means, s -> Arrays.stream(y, s * VISITS, (s + 1) * VISITS).sum() / VISITS);
    double mean = Arrays.stream(means).sum() / subjects;
    double between = Arrays.stream(means).map(m -> Math.pow(m - mean, 2)).sum() / subjects;
    double within =
        IntStream.range(0, y.length).mapToDouble(r -> Math.pow(y[r] - means[r / VISITS], 2)).sum()
            / (y.length - subjects);

    Results fit = maximize(data, INTERCEPT, "a,sigma");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.estimate("a")).isCloseTo(mean, within(1e-8 * sd));
    assertThat(fit.standardError("a"))
        .isCloseTo(Math.sqrt(between / subjects), withinPercentage(1e-2));
    assertThat(fit.estimate("sigma")).isCloseTo(Math.sqrt(within), withinPercentage(1e-5));
    assertThat(fit.estimate("sd(u)"))
        .isCloseTo(Math.sqrt(between - within / VISITS), withinPercentage(1e-5));
    assertThat(fit.diagnostic("BIC") + 2 * logLikelihood(fit))
        .isCloseTo(3 * Math.log(subjects), within(1e-9));
    double shrinkage = 1 - within / VISITS / between;
    assertThat(fit.table(Output.SUBJECTS).column("Value").numbers())
        .containsExactly(
            Arrays.stream(means).map(m -> shrinkage * (m - mean)).toArray(), within(1e-6 * sd));
  }

  @Test
  void aLargeStudyRecoversItsTruthFromNoStarts() {
    Results fit = maximize(lines(3000, 2, 2, 0.5, 1), SLOPE, "a,b,sigma");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertRecovers(fit, "b", 1);
    assertRecovers(fit, "sd(u)", 2);
    assertRecovers(fit, "sd(v)", 0.5);
    assertRecovers(fit, "cor(u,v)", 0.6);
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() {
    Table data = lines(40, 3, 2, 0.5, 1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, data.rowCount()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    Table shuffled = data.select(order.stream().mapToInt(row -> row).toArray());

    assertThat(logLikelihood(maximize(shuffled, SLOPE, "a,b,sigma")))
        .isCloseTo(logLikelihood(maximize(data, SLOPE, "a,b,sigma")), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e12})
  void theUnitsDoNotMatter(double unit) {
    Table data = lines(40, 3, 2, 0.5, 1);
    Table scaled = with(data, "y", row -> unit * data.column("y").numbers()[row]);

    Results fit = maximize(scaled, SLOPE, "a,b,sigma");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.estimate("sd(v)") / unit)
        .isCloseTo(maximize(data, SLOPE, "a,b,sigma").estimate("sd(v)"), withinPercentage(1e-5));
  }

  @Test
  void aWeightRepeatsARowWithinItsSubject() {
    Table data = with(lines(40, 3, 2, 0.5, 1), "k", row -> row % 3);
    int[] repeated =
        IntStream.range(0, data.rowCount())
            .flatMap(r -> IntStream.range(0, r % 3).map(k -> r))
            .toArray();

    assertThat(logLikelihood(maximize(data, SLOPE, "a,b,sigma", "weights", "k")))
        .isCloseTo(
            logLikelihood(maximize(data.select(repeated), SLOPE, "a,b,sigma")), within(1e-9));
  }

  @Test
  void anSdOfZeroIsAtItsBoundAndLeavesThePlainModel() {
    Table data = lines(20, 4, 0, 0, 1);
    double[] y = data.column("y").numbers();
    Table centred =
        with(
            data,
            "y",
            r -> y[r] - Arrays.stream(y, r - r % VISITS, r - r % VISITS + VISITS).sum() / VISITS);

    Results fit = maximize(centred, INTERCEPT, "a,sigma");
    Results plain = maximize(centred, "y ~ normal(a, sigma)", "a,sigma");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(fit.message()).contains("sd(u)");
    assertThat(fit.estimate("sd(u)")).isZero();
    assertThat(fit.standardError("sd(u)")).isNaN();
    assertThat(fit.standardError("a")).isCloseTo(plain.standardError("a"), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void withoutTrueEffectsNoFixedCorrelationBeatsTheFreeOne(int seed) {
    Table data = lines(20, seed, 0, 0, 1);

    Results fit = maximize(data, SLOPE, "a,b,sigma");
    Results larger = maximize(data, CURVE, "a,b,sigma");

    assertThat(fit.status().converged()).as(fit.message()).isTrue();
    assertThat(larger.status().converged()).as(larger.message()).isTrue();
    boolean singular = fit.estimate("sd(u)") == 0 || Math.abs(fit.estimate("cor(u,v)")) == 1;
    assertThat(fit.status() == Status.CONVERGED_AT_BOUND).isEqualTo(singular);
    assertThat(logLikelihood(larger)).isGreaterThan(logLikelihood(fit) - 1e-8);
    for (String correlation : List.of("-1", "0", "1")) {
      Results held = maximize(data, SLOPE, "a,b,sigma", "fix", "cor(u,v)=" + correlation);
      assertThat(logLikelihood(fit)).isGreaterThan(logLikelihood(held) - 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"upper;sd(u);1", "lower;sd(v);2", "upper;cor(u,v);-0.3", "lower;cor(v,w);0.5"})
  void anActiveBoundGivesTheFitWithThatValueFixed(String side, String name, double value) {
    Table data =
        Cohorts.simulate(
            150,
            5,
            "t y",
            s -> {
              double[] u = {s.normal(2), s.normal(1), s.normal(0.5)};
              IntStream.rangeClosed(-3, 3)
                  .forEach(t -> s.row(t, u[0] + u[1] * t + u[2] * t * t + s.normal(1)));
            });

    Results bounded = maximize(data, CURVE, "a,b,sigma", side, name + "=" + value);
    Results fixed = maximize(data, CURVE, "a,b,sigma", "fix", name + "=" + value);

    assertThat(bounded.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(fixed.status()).isEqualTo(Status.CONVERGED);
    assertThat(bounded.estimate(name)).isEqualTo(value).isEqualTo(fixed.estimate(name));
    assertThat(logLikelihood(bounded)).isCloseTo(logLikelihood(fixed), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"fix|cor(v,w)=0.9", "lower|cor(v,w)=0.95", "fix|sd(u)=0"})
  void aRestrictionGivesTheSameFitWhereverItsEffectsStand(String setting, String restriction) {
    Table data = lines(40, 5, 2, 1, 1);
    String reordered = CURVE.replace("u, v, w", "v, w, u");

    Results fit = maximize(data, CURVE, "a,b,sigma", setting, restriction, "starts", "1");
    Results other = maximize(data, reordered, "a,b,sigma", setting, restriction, "starts", "1");

    assertThat(fit.status().converged()).as(fit.message()).isTrue();
    assertThat(logLikelihood(fit)).isCloseTo(logLikelihood(other), within(1e-8));
    for (int effect = 0; effect < 3; effect++) {
      assertThat(fit.table(Output.SUBJECTS).column("Value").numbers()[effect])
          .isCloseTo(
              other.table(Output.SUBJECTS).column("Value").numbers()[(effect + 2) % 3],
              within(1e-6));
    }
  }

  @Test
  void aCorrelationFixedAtZeroMakesTheEffectsIndependent() {
    Table data = lines(40, 3, 2, 0.5, 1);

    assertThat(logLikelihood(maximize(data, SLOPE, "a,b,sigma", "fix", "cor(u,v)=0")))
        .isCloseTo(
            logLikelihood(maximize(data, SLOPE.replace(" by", " independent by"), "a,b,sigma")),
            within(1e-9));
  }

  @Test
  void aProfileIntervalEndsWhereTheLikelihoodHasFallenEnough() {
    Table data = lines(40, 3, 2, 0.5, 1);
    Results fit = maximize(data, SLOPE, "a,b,sigma", "ci", "profile");

    for (String name : List.of("sd(v)", "cor(u,v)")) {
      Results end =
          maximize(data, SLOPE, "a,b,sigma", "fix", name + "=" + fit.parameter(name, "CI Lower"));
      assertThat(2 * (logLikelihood(fit) - logLikelihood(end))).isCloseTo(3.8415, within(1e-2));
    }
  }

  @Test
  void theSandwichErrorOfABalancedMeanIsTheModelsOwn() {
    Table data = lines(200, 6, 2, 0, 1);
    double observed = maximize(data, INTERCEPT, "a,sigma").standardError("a");

    assertThat(maximize(data, INTERCEPT, "a,sigma", "errors", "sandwich").standardError("a"))
        .isCloseTo(observed, withinPercentage(0.5));
  }

  @Test
  void oneRowForEachSubjectCannotTellTheTwoVariancesApart() {
    Results fit =
        maximize(Cohorts.simulate(50, 1, "y", s -> s.row(s.normal(1))), INTERCEPT, "a,sigma");

    assertThat(fit.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(fit.message()).contains("sigma", "sd(u)");
  }

  @Test
  void subjectsWithoutNoiseHaveNoMaximum() {
    Results fit =
        maximize(
            lines(10, 1, 2, 0, 0), "random u by id; y ~ normal(a + b*t + u, sigma)", "a,b,sigma");

    assertThat(fit.status()).isEqualTo(Status.DIVERGED);
  }

  @Test
  void binaryResponsesRecoverTheirTruthAndLaplaceIsSaidToBeRough() {
    Table data =
        Cohorts.simulate(
            300,
            1,
            "t y",
            s -> {
              double u = s.normal(2);
              IntStream.range(0, 4)
                  .forEach(t -> s.row(t, s.bernoulli(1 / (1 + Math.exp(1 - 0.5 * t - u)))));
            });
    String model = "random u by id; y ~ bernoulli(plogis(a + b*t + u))";

    Results fit = maximize(data, model, "a,b");

    assertRecovers(fit, "b", 0.5);
    assertRecovers(fit, "sd(u)", 2);
    assertThat(fit.message()).doesNotContain("quadrature");
    assertThat(maximize(data, model, "a,b", "quadrature-points", "1").message())
        .contains("quadrature points");
  }

  @Test
  void tooManyNodesAreRefusedWithTheLimit() {
    String model = "random u, v, w by id; y ~ normal(a*exp(u + v*t) + w, sigma)";

    assertThatThrownBy(
            () -> maximize(lines(5, 1, 1, 1, 1), model, "a,sigma", "quadrature-points", "47"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 46");
  }

  @Test
  void anInvalidStartNamesTheSubject() {
    Table data = with(lines(5, 1, 1, 0, 1), "x", row -> row == 12 ? -5 : 1);

    Results fit =
        maximize(
            data,
            "random u by id; y ~ normal(sqrt(x + a) + u, sigma)",
            "a=1,sigma=1,sd(u)=1",
            "starts",
            "1");

    assertThat(fit.status()).isEqualTo(Status.INVALID_START);
    assertThat(fit.message()).contains("'id' = '3'");
  }
}
