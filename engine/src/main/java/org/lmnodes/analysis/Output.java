package org.lmnodes.analysis;

import java.util.List;

/** What an analysis can produce. It does the work for those alone that its sink wants. */
public enum Output {
  /** The table of estimates, errors and intervals. */
  PARAMETERS,
  /** The table of covariances and correlations. */
  COVARIANCE,
  /** The table with one row for each fit. */
  DIAGNOSTICS,
  /** The table of the solver's steps. */
  ITERATIONS,
  /** The table of predicted random effects and class probabilities. */
  SUBJECTS,
  /** The text of a {@link FittedModel}. */
  MODEL,
  /** The {@link Picture}s. */
  PICTURES;

  /** The outputs that are tables, in the order of a node's ports. */
  public static final List<Output> TABLES =
      List.of(PARAMETERS, COVARIANCE, DIAGNOSTICS, ITERATIONS, SUBJECTS);
}
