package org.lmnodes.model.likelihood.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.assertRecovers;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.logLikelihood;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.with;
import static org.lmnodes.testing.Analyses.maximize;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Cohorts;
import org.lmnodes.testing.Threads;

class LatentClassesTest {
  private static final String GROWTH =
      """
      classes 2 by id
      random u by id
      membership = p[class] + q[class]*x
      y ~ normal(a[class] + b[class]*t + u, sigma)
      """;
  private static final String MIXTURE = "classes 3; y ~ normal(m[class], s[class])";

  private static final Table TWO_COURSES =
      Cohorts.simulate(
          150,
          1,
          "x t y high",
          s -> {
            double x = s.normal(1);
            int high = s.category(0.5 + x, 0);
            double u = s.normal(1);
            for (int t = 0; t < 4; t++) {
              s.row(x, t, (high == 1 ? 14 + t : 10 - t) + u + s.normal(1), high);
            }
          });

  private static final Table THREE_HUMPS =
      Cohorts.simulate(400, 1, "y", s -> s.row(1e6 * (5 * s.category(0, -1, -2) + s.normal(1))));

  @Test
  void classesComeOutInOrderWithTheirTruthAndTheirSubjects() {
    Results fit = maximize(TWO_COURSES, GROWTH, "sigma");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertRecovers(fit, "a[1]", 10);
    assertRecovers(fit, "b[2]", 1);
    assertRecovers(fit, "q[1]", 1);
    Table subjects = fit.table(Output.SUBJECTS);
    double[] values = subjects.column("Value").numbers();
    for (int row = 0; row < values.length; row++) {
      if ("P(class 2)".equals(subjects.column("Quantity").text(row))) {
        int first = 4 * (Integer.parseInt(subjects.column("id").text(row)) - 1);
        assertThat(values[row]).isCloseTo(TWO_COURSES.column("high").numbers()[first], within(0.5));
      }
    }
    assertThat(subjects.column("Quantity").labels().levels())
        .containsExactly("u", "P(class 1)", "P(class 2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigma,a[1]=15,a[2]=9", "sigma,a[1]=15", "sigma,b[2]=-1"})
  void theUsersStartsDecideWhichClassIsWhich(String start) {
    Results fit = maximize(TWO_COURSES, GROWTH, start);

    assertRecovers(fit, "a[1]", 14);
    assertRecovers(fit, "q[1]", -1);
  }

  @Test
  void aPriorDecidesWhichClassIsWhich() {
    Results fit =
        maximize(TWO_COURSES, GROWTH, "sigma", "prior-mean", "a[1]=14", "prior-sd", "a[1]=0.5");

    assertRecovers(fit, "a[1]", 14);
    assertRecovers(fit, "a[2]", 10);
  }

  @Test
  void equalStartsInAllClassesAreSplitToo() {
    Results fit = maximize(TWO_COURSES, GROWTH, "sigma=1,a=12,b=0,p=0,q=0,sd(u)=1", "starts", "1");

    assertRecovers(fit, "a[1]", 10);
    assertRecovers(fit, "a[2]", 14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3"})
  void aMixtureOverRowsFindsItsSmallestClassInOrderFromAnySeed(String seed) {
    Results fit = maximize(THREE_HUMPS, MIXTURE, "", "seed", seed);

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    IntStream.range(0, 3).forEach(g -> assertRecovers(fit, "m[" + (g + 1) + "]", 5e6 * g));
    assertRecovers(fit, "membership[1]", 2);
  }

  @Test
  void severalStartsGiveTheSameBitsOnAnyNumberOfThreads() {
    Results parallel =
        Analyses.of(Learner.MAXIMIZE, TWO_COURSES, GROWTH, "sigma").run(TWO_COURSES, Threads.of(3));

    assertThat(parallel.table(Output.COVARIANCE).column("Covariance").numbers())
        .containsExactly(
            maximize(TWO_COURSES, GROWTH, "sigma")
                .table(Output.COVARIANCE)
                .column("Covariance")
                .numbers());
  }

  @Test
  void aRowsWeightInAMixtureIsItsFrequency() {
    Table data = with(THREE_HUMPS, "k", row -> 1 + row % 2);
    int[] repeated = IntStream.range(0, 600).map(r -> r < 400 ? r : 2 * (r - 400) + 1).toArray();

    assertThat(logLikelihood(maximize(data, MIXTURE, "", "weights", "k")))
        .isCloseTo(logLikelihood(maximize(data.select(repeated), MIXTURE, "")), within(1e-7));
  }

  @Test
  void aClassThatIsImpossibleForSomeRowsGivesTheZeroInflatedModel() {
    Table data = Cohorts.simulate(300, 1, "y", s -> s.row(s.bernoulli(0.7) * s.poisson(3)));
    String written =
        "loglik = log((y == 0)*plogis(p) + plogis(-p)*exp(y*log(m) - m - lgamma(y + 1)))";

    Results fit = maximize(data, "classes 2; y ~ poisson(m[class])", "", "fix", "m[1]=0");
    Results expected = maximize(data, written, "p=0,m=2");

    assertThat(logLikelihood(fit)).isCloseTo(logLikelihood(expected), within(1e-9));
    assertThat(fit.standardError("m[2]")).isCloseTo(expected.standardError("m"), within(1e-8));
  }

  @Test
  void aProbabilityOnItsBoundIsNotTakenForAMaximum() {
    Table data =
        Cohorts.simulate(
            400,
            1,
            "a b c",
            s -> {
              double p = s.bernoulli(0.4) == 1 ? 0.85 : 0.2;
              s.row(s.bernoulli(p), s.bernoulli(p), s.bernoulli(p));
            });
    String model =
        "classes 2; a ~ bernoulli(pa[class]); b ~ bernoulli(pb[class]); c ~ bernoulli(pc[class])";

    Results fit =
        maximize(data, model, "pa[1]=0,pa[2]=0.8,pb=0.5,pc=0.5,membership=0", "starts", "1");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertRecovers(fit, "pa[1]", 0.2);
  }

  @Test
  void anEmptyClassIsReportedAndTheOthersKeepTheirErrors() {
    Results fit =
        maximize(
            TWO_COURSES,
            "classes 3 by id; y ~ normal(a[class] + b[class]*t, sigma)",
            "sigma",
            "fix",
            "a[3]=1000,b[3]=0",
            "starts",
            "3");

    assertThat(fit.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(fit.message()).contains("Class 3 is empty");
    assertThat(fit.standardError("membership[1]")).isNaN();
    assertRecovers(fit, "a[1]", 10);
  }

  @Test
  void classesThatCoincideAreReported() {
    Table data = Cohorts.simulate(200, 1, "y", s -> s.row(2 * s.uniform() - 1));

    Results fit = maximize(data, "classes 2; y ~ normal(0, s[class])", "", "starts", "1");

    assertThat(fit.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(fit.message()).containsPattern("are the same|is empty");
  }

  @Test
  void aCovariateOfMembershipMustDescribeTheSubject() {
    assertThatThrownBy(() -> maximize(TWO_COURSES, GROWTH.replace("]*x", "]*t"), "sigma"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'membership'", "column 't'", "'id' = '1'");
  }

  @Test
  void fourClassesWithProportionalVariancesAreFoundFromOneStart() {
    Results fit =
        maximize(
            Cohorts.fourClasses(300, 1),
            Cohorts.FOUR_CLASSES,
            "sigma",
            "fix",
            "w[4]=1",
            "starts",
            "1");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.diagnostic("Free Parameters")).isEqualTo(34);
    for (List<Double> truth : Cohorts.FOUR_TRAJECTORIES) {
      assertThat(List.of(1, 2, 3, 4))
          .anySatisfy(
              g -> {
                assertRecovers(fit, "b0[" + g + "]", truth.get(0));
                assertRecovers(fit, "b1[" + g + "]", truth.get(1));
              });
    }
  }
}
