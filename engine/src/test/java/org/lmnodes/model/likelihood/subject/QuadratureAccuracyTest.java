package org.lmnodes.model.likelihood.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.logLikelihood;
import static org.lmnodes.testing.Analyses.maximize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Results;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Cohorts;

/** Integrands that are far from normal, for which the usual number of points is too few. */
class QuadratureAccuracyTest {
  private static final String BINARY = "random u by id; y ~ bernoulli(plogis(a + u))";
  private static final int ROWS = 2;

  private static Table binary(long seed, double sd) {
    return Cohorts.simulate(
        100,
        seed,
        "y",
        s -> {
          double chance = 1 / (1 + Math.exp(1 - s.normal(sd)));
          for (int row = 0; row < ROWS; row++) {
            s.row(s.bernoulli(chance));
          }
        });
  }

  /** The log-likelihood at a fit by the trapezoid rule, from a density of y given a + u. */
  private static double byBruteForce(Table data, Results fit, DoubleBinaryOperator density) {
    double[] y = data.column("y").numbers();
    double a = fit.estimate("a");
    double sd = fit.estimate("sd(u)");
    double step = 0.02;
    double sum = 0;
    for (int row = 0; row < y.length; row += ROWS) {
      double mass = 0;
      for (int k = -400; k <= 400; k++) {
        double z = k * step;
        double both =
            density.applyAsDouble(y[row], a + sd * z)
                * density.applyAsDouble(y[row + 1], a + sd * z);
        mass += both * Math.exp(-z * z / 2);
      }
      sum += Math.log(mass * step / Math.sqrt(2 * Math.PI));
    }
    return sum;
  }

  @Test
  void aLargeSdGetsMorePointsUnlessTheUserChoseThem() {
    Table data = binary(1, 6);
    DoubleBinaryOperator density = (y, eta) -> 1 / (1 + Math.exp(y == 1 ? -eta : eta));

    Results fit = maximize(data, BINARY, "a");
    Results chosen = maximize(data, BINARY, "a", "quadrature-points", "9");

    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(logLikelihood(fit)).isCloseTo(byBruteForce(data, fit, density), within(1e-3));
    assertThat(logLikelihood(chosen))
        .isNotCloseTo(byBruteForce(data, chosen, density), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void subjectsWhoseOutcomesAreAllAlikeHaveNoMaximum(int seed) {
    Results fit = maximize(binary(seed, 1e9), BINARY, "a");

    assertThat(fit.status()).as(fit.message()).isIn(Status.STALLED, Status.DIVERGED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void heavyTailsThatFlattenASubjectsPeakDoNotMisleadTheSearch(int seed) {
    Table data =
        Cohorts.simulate(
            80,
            seed,
            "y",
            s -> {
              double level = 1 + s.normal(1.5);
              for (int row = 0; row < ROWS; row++) {
                s.row(level + s.normal(0.7) / Math.sqrt(s.exponential()));
              }
            });

    Results fit =
        maximize(data, "random u by id; y ~ student_t(df, a + u, s)", "a,s,df", "starts", "1");

    assertThat(fit.status()).as(fit.message()).isEqualTo(Status.CONVERGED);
    TDistribution t = TDistribution.of(fit.estimate("df"));
    double s = fit.estimate("s");
    assertThat(logLikelihood(fit))
        .isCloseTo(
            byBruteForce(data, fit, (y, mean) -> t.density((y - mean) / s) / s), within(5e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theErrorOfTheQuadratureDoesNotIdentifyTwoEffectsThatOnlyAddUp(int seed) {
    String model = "random u, v independent by id; y ~ bernoulli(plogis(a + u + v))";

    Results fit = maximize(binary(seed, 2), model, "a", "starts", "1");

    assertThat(fit.status()).as(fit.message()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(fit.message()).contains("sd(u) and sd(v)");
  }

  @Test
  void aSingleFitReportsItsStagesAndIterations() {
    Table data = binary(1, 6);
    List<String> heard = new ArrayList<>();

    Analyses.of(Learner.MAXIMIZE, data, BINARY, "a")
        .run(
            data,
            new PooledWorkers(Runnable::run, 1) {
              @Override
              public void progress(double fraction, String activity) {
                assertThat(fraction).isBetween(0.0, 1.0);
                heard.add(activity);
              }
            });

    assertThat(heard)
        .containsSubsequence(
            "Finding start values, iteration 1",
            "Fitting, iteration 1",
            "Fitting, iteration 2",
            "Fitting with more quadrature points, iteration 1");
  }
}
