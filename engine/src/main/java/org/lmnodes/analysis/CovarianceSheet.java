package org.lmnodes.analysis;

import org.lmnodes.inference.Fit;

/** The Covariance table: a row for each ordered pair of parameters. */
final class CovarianceSheet extends Sheet {
  private final Choices first = choice("Parameter 1", tables.parameterNames());
  private final Choices second = choice("Parameter 2", tables.parameterNames());
  private final Numbers covariance = number("Covariance");
  private final Numbers correlation = number("Correlation");

  CovarianceSheet(ResultTables tables, int groups) {
    super(tables, tables.groups(), groups * tables.parameters() * tables.parameters());
  }

  @Override
  void add(Report report) {
    Fit fit = report.fit();
    int size = tables.parameters();
    int keyRow = keyRow(report);
    double[] correlations = fit.correlations();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        beginRow(keyRow);
        first.set(i);
        second.set(j);
        covariance.set(fit.covariance(i, j));
        correlation.set(correlations[i * size + j]);
      }
    }
  }
}
