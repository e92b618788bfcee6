package org.lmnodes.benchmarks.objective;

import static org.lmnodes.benchmarks.JavaContender.ours;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lmnodes.benchmarks.Job;
import org.lmnodes.benchmarks.Work;
import org.lmnodes.solver.objective.ObjectiveOptions;
import org.lmnodes.solver.objective.ObjectiveProblem;
import org.lmnodes.solver.objective.ObjectiveResult;
import org.lmnodes.solver.objective.ObjectiveSolver;

/** A caller's own costly function with no derivatives: a logistic regression, written by hand. */
public final class ObjectiveWorks {
  private static final int ROWS = 10_000;
  private static final int PARAMETERS = 18;

  private ObjectiveWorks() {}

  /** The works of this package. */
  public static List<Work> all() {
    return List.of(
        new Work(
            "differences",
            "finite differences on a hand-written likelihood, 18 parameters, 10,000 rows",
            ours(1, ObjectiveWorks::job),
            ours(2, ObjectiveWorks::job)));
  }

  private static Job job() {
    double[][] rows = signedCovariates();
    ObjectiveProblem problem =
        ObjectiveProblem.maximize(beta -> logLikelihood(rows, beta), new double[PARAMETERS]);
    return workers -> {
      ObjectiveResult result = ObjectiveSolver.solve(problem, ObjectiveOptions.DEFAULT, workers);
      return result.status().converged() ? result.value() : Double.NaN;
    };
  }

  /** Each row's covariates, negated where the outcome is 0. Every true coefficient is ¼. */
  private static double[][] signedCovariates() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows = new double[ROWS][PARAMETERS];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> random.nextGaussian());
      double probability = 1 / (1 + Math.exp(-Arrays.stream(row).sum() / 4));
      double sign = random.nextDouble() < probability ? 1 : -1;
      Arrays.setAll(row, j -> sign * row[j]);
    }
    return rows;
  }

  private static double logLikelihood(double[][] rows, double[] beta) {
    double sum = 0;
    for (double[] row : rows) {
      double predictor = 0;
      for (int j = 0; j < beta.length; j++) {
        predictor += beta[j] * row[j];
      }
      sum -= Math.log(1 + Math.exp(-predictor));
    }
    return sum;
  }
}
