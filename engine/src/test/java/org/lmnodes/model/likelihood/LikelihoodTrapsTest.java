package org.lmnodes.model.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.table.Column.ofNumbers;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.maximize;
import static org.lmnodes.testing.Analyses.noisy;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/** Data on which a maximiser is tempted to claim too much, or to give up too soon. */
class LikelihoodTrapsTest {
  private static final String LINE = "y ~ normal(a + b*x, s)";
  private static final String MIXTURE =
      "loglik = log(plogis(p)*dnorm(y, m1, s1) + (1 - plogis(p))*dnorm(y, m2, s2))";
  private static final Column X = column("x", 50, i -> i);
  private static final Column Y = noisy("y", 50, i -> 2 + 0.5 * i, 1, 1);
  private static final Table TWO_GROUPS =
      Table.of(noisy("y", 120, i -> i % 3 == 0 ? 500 : 800, 50, 2));

  /** With one covariate, a maximum exists exactly if the two outcomes overlap in it. */
  @Property(tries = 300, seed = "1")
  void aBinaryModelDivergesExactlyUnderSeparation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[random.nextInt(4, 14)];
    double[] y = new double[x.length];
    List<IntSummaryStatistics> ranges =
        List.of(new IntSummaryStatistics(), new IntSummaryStatistics());
    double scale = Math.pow(10, random.nextInt(-9, 10));
    int offset = random.nextInt(3) * random.nextInt(-50, 50);
    for (int i = 0; i < x.length; i++) {
      int level = i < 2 ? 9 * i : random.nextInt(10);
      int outcome = i < 2 ? i : level + 1.5 * random.nextGaussian() > 4.5 ? 1 : 0;
      ranges.get(outcome).accept(level);
      x[i] = scale * (level + offset);
      y[i] = outcome;
    }
    String model = "y ~ bernoulli(" + (random.nextBoolean() ? "plogis" : "pnorm") + "(a + b*x))";

    Results results =
        maximize(
            Table.of(ofNumbers("x", x), ofNumbers("y", y)),
            model,
            random.nextBoolean() ? "a,b" : "a=0,b=0",
            "method",
            random.nextInt(4) == 0 ? "marquardt" : "trust-region");

    boolean overlap = ranges.get(0).getMax() > ranges.get(1).getMin();
    assertThat(results.status()).isEqualTo(overlap ? Status.CONVERGED : Status.DIVERGED);
  }

  @Test
  void namesTheCategoryWithoutEvents() {
    Table data = Table.of(X, column("g", 50, i -> i % 5 == 0 ? 1 : 0), column("y", 50, i -> i % 5));

    Results results = maximize(data, "y ~ poisson(exp(a + b*x + c*g))", "a,b,c");

    assertThat(results.status()).isEqualTo(Status.DIVERGED);
    assertThat(results.message()).contains("as c runs to minus infinity.");
    assertThat(results.diagnostic("RDM")).isNaN();
    assertThat(results.standardError("c")).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.1 + 2.3*x/7 ~ normal(a + b*x, s) | a,b,s | s runs to 0
          1.1 + 2.3*x/7 ~ normal(a + b*x, s) | a=0,b=0,s=1 | s runs to 0
          1.1 + 2.3*x/7 ~ normal(a + b*x, s) | a=1.1,b=0.328571428571428571,s=1e-15 | s runs to 0
          loglik = -log(s) - (1.1 + 2.3*x/7 - a - b*x)^2/(2*s^2) | a=0,b=0,s=1 | unbounded
          exp(x/20 + x^2/4000) ~ normal((1 + b*x/s)^s, e) | b=0.1,s=3,e=1 | as s runs to
          x ~ student_t(df, m, s) | df,m,s | df runs to infinity
          100 + x - x*(x > 3) ~ negbinomial(m, theta) | m,theta | theta runs to infinity
          """)
  void aLikelihoodWithoutAMaximumDiverges(String model, String start, String words) {
    Results results = maximize(Table.of(X), model, start);

    assertThat(results.status()).isEqualTo(Status.DIVERGED);
    assertThat(results.message()).contains(words);
  }

  @Test
  void aCollapsingComponentDivergesAndFurtherStartsSaySo() {
    Table data = Table.of(noisy("y", 121, i -> i % 3 == 0 ? 500 : 800, 50, 2));
    String start = "p=-4,m2=700,s2=150,s1=1e-3,m1=" + data.column("y").numbers()[0];

    Results alone = maximize(data, MIXTURE, start);
    Results several = maximize(data, MIXTURE, start, "starts", "24");

    assertThat(alone.status()).isEqualTo(Status.DIVERGED);
    assertThat(alone.message()).contains("unbounded", "s1 runs to 0");
    assertThat(several.status()).isEqualTo(Status.CONVERGED);
    assertThat(several.estimate("s1")).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"p,m1,m2,s1,s2", "p=0,m1=700,m2=700,s1=150,s2=150", "p=0,m1=100,m2=1200,s1=1,s2=1"})
  void separatesAMixtureFromNoStartEqualStartsOrFarTails(String start) {
    Results results = maximize(TWO_GROUPS, MIXTURE, start);

    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(Math.abs(results.estimate("m1") - results.estimate("m2")))
        .isCloseTo(300, within(25.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loglik = y*(a + b*x) - log(1 + exp(a + b*x))",
        "loglik = y*log(pnorm(a + b*x)) + (1 - y)*log(1 - pnorm(a + b*x))"
      })
  void comesBackFromFarInTheTails(String model) {
    Table data = Table.of(X, column("y", 50, i -> i % 7 < i / 7 ? 1 : 0));

    Results far = maximize(data, model, "a=900,b=-2000", "start-retries", "0", "starts", "1");

    assertThat(far.estimate("b"))
        .isCloseTo(maximize(data, model, "a=0,b=0").estimate("b"), withinPercentage(1e-6));
  }

  @Test
  void findsAMixtureWhoseWeightNothingKeepsBelowOne() {
    Results results = maximize(TWO_GROUPS, MIXTURE.replace("plogis(p)", "p"), "p,m1,s1,m2,s2");

    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(Math.abs(results.estimate("p") - 0.5)).isCloseTo(1.0 / 6, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0,1", "5e4,1e3", "0,1e-3", "60,1"})
  void aWrittenOutMixtureOfThreeNeedsNoStartsInAnyUnits(double origin, double unit) {
    Table data = Table.of(noisy("y", 150, i -> origin + unit * 5 * (i % 3), unit, 3));
    String written =
        "loglik = log(p*dnorm(y, m1, s) + q*dnorm(y, m2, s) + (1 - p - q)*dnorm(y, m3, s))";

    Results results = maximize(data, written, "p,q,m1,m2,m3,s");
    Results classes = maximize(data, "classes 3; y ~ normal(m[class], s)", "s");

    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(results.diagnostic("Starts")).isEqualTo(1);
    assertThat(results.diagnostic("Objective"))
        .isCloseTo(classes.diagnostic("Objective"), within(1e-8));
  }

  @Test
  void redundantParametersAreNamedAndTheOthersKeepTheirErrors() {
    Table data = Table.of(X, Y);

    Results results = maximize(data, "y ~ normal(a + b*c*x, s)", "a,b,c,s");

    assertThat(results.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(results.message()).contains("determine b and c:");
    assertThat(results.standardError("b")).isNaN();
    assertThat(results.diagnostic("RDM")).isNaN();
    assertThat(results.standardError("a"))
        .isCloseTo(maximize(data, LINE, "a,b,s").standardError("a"), withinPercentage(1e-4));
  }

  @Test
  void aCovariateThatIsAnotherUpToRoundingIsNotIdentified() {
    Table data = Table.of(X, Y, column("z", 50, i -> 0.1 * i + 0.7));

    assertThat(maximize(data, "y ~ normal(a + b*x + c*z, s)", "a,b,c,s").status())
        .isEqualTo(Status.NOT_IDENTIFIED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 1e12 | 1e-12 | a,b,s
          0 | 1e12 | 1e-12 | a=1,b=1,s=1
          0 | 1e-12 | 1e12 | a=0,b=0,s=1
          1.7e9 | 1 | 1 | a,b,s
          1.7e9 | 1 | 1 | a=0,b=0,s=1
          1.7e12 | 1000 | 1 | a,b,s
          """)
  void unitsAndTimestampsChangeNothing(double offset, double xUnit, double yUnit, String start) {
    Results plain = maximize(Table.of(X, Y), LINE, "a,b,s");
    Table data =
        Table.of(
            column("x", 50, i -> offset + xUnit * i), column("y", 50, i -> yUnit * Y.numbers()[i]));

    Results results = maximize(data, LINE, start);

    double factor = xUnit / yUnit;
    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(results.estimate("b") * factor)
        .isCloseTo(plain.estimate("b"), withinPercentage(1e-2));
    assertThat(results.standardError("b") * factor)
        .isCloseTo(plain.standardError("b"), withinPercentage(1e-2));
  }

  @Property(tries = 60, seed = "1")
  void theDegreesOfFreedomNeverConvergeAtInfinity(@ForAll long seed) {
    Table data = Table.of(column("x", 8, i -> i), noisy("y", 8, i -> i, 1, seed));

    Results results = maximize(data, "y ~ student_t(df, a + b*x, s)", "df,a,b,s");

    assertThat(results.status().converged() && results.estimate("df") > 1e6).isFalse();
  }

  @Test
  void aRoughStartThatRunsIntoTheEdgeOfTheDomainIsRetried() {
    Table data = Table.of(X, column("y", 50, i -> i == 0 ? 0 : 1 + Math.floor(i / 10.0) + i % 2));
    String model = "y ~ poisson(a + b*x)";

    Results results = maximize(data, model, "a=3,b=5");

    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(results.estimate("a"))
        .isCloseTo(maximize(data, model, "a,b").estimate("a"), withinPercentage(1e-6));
  }

  @Test
  void aCurveStartsItselfAndEndsInItsConvention() {
    Column dose = column("x", 40, i -> Math.pow(10, -9 + i / 10.0));
    Table data =
        Table.of(dose, noisy("y", 40, i -> 100 - 90 / (1 + 1e-7 / dose.numbers()[i]), 2, 2));

    Results results = maximize(data, "y ~ student_t(4, logistic4(x), s)", "s");

    assertThat(results.estimate("ec50")).isCloseTo(1e-7, withinPercentage(10));
    assertThat(results.estimate("hill")).isCloseTo(-1, within(0.15));
  }

  /** The example of Philipps et al. (2021), table 10. */
  @Test
  void aGridFindsTheGlobalMinimumOfTheWildFunction() {
    String wild = "minimize 10*sin(0.3*x)*sin(1.3*x^2) + 0.00001*x^4 + 0.2*x + 80";

    Results results =
        maximize(
            Table.EMPTY,
            wild,
            "x",
            "lower",
            "x=-50",
            "upper",
            "x=50",
            "starts",
            "200",
            "grid",
            "true");

    assertThat(results.diagnostic("Objective")).isCloseTo(67.4677, within(5e-5));
    assertThat(results.estimate("x")).isCloseTo(-15.8152, within(5e-5));
  }
}
