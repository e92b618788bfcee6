package org.lmnodes.benchmarks;

import java.util.EnumSet;
import java.util.Set;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

/** What is timed. Its data are in memory before the clock starts. */
@FunctionalInterface
public interface Job {
  /** Solves the problem, and returns the optimum: the RSS or log-likelihood of all its groups. */
  double run(Workers workers);

  /**
   * A whole analysis, from the model's text to the Parameters, Covariance and Diagnostics tables.
   * As in a host, each batch of rows is let go once it is finished.
   *
   * @param options pairs of a setting's key and its text
   */
  static Job analysis(Learner learner, Table data, String model, String start, String... options) {
    String measure = learner == Learner.FIT ? "RSS" : "Log-Likelihood";
    Set<Output> tables = EnumSet.of(Output.PARAMETERS, Output.COVARIANCE, Output.DIAGNOSTICS);
    return workers -> {
      double[] total = {0};
      Analysis analysis = Analyses.of(learner, data, model, start, options);
      analysis.run(
          data,
          null,
          workers,
          new ResultSink() {
            @Override
            public boolean wants(Output output) {
              return tables.contains(output);
            }

            @Override
            public void rows(Output table, Table batch) {
              if (table == Output.DIAGNOSTICS) {
                total[0] += sumIfConverged(batch, measure);
              }
            }
          });
      return total[0];
    };
  }

  /** NaN if a fit has not converged, which fails the comparison of optima. */
  private static double sumIfConverged(Table diagnostics, String measure) {
    double[] converged = diagnostics.column("Converged").numbers();
    double[] values = diagnostics.column(measure).numbers();
    double sum = 0;
    for (int row = 0; row < values.length; row++) {
      sum += converged[row] == 1 ? values[row] : Double.NaN;
    }
    return sum;
  }
}
