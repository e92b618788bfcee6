package org.lmnodes.solver.leastsquares;

import java.util.Optional;

/** The sample of a long problem's rows on which its search is made. */
final class Sampling {
  private static final int LEAST_ROWS = 8192;
  private static final int ROWS_PER_PARAMETER = 100;

  /** A sample pays only if it is this many times shorter than the whole. */
  private static final int LEAST_RATIO = 6;

  private Sampling() {}

  /** The problem on a sample of its rows, if it is long and its residuals offer one. */
  static Optional<LeastSquaresProblem> of(LeastSquaresProblem problem) {
    Residuals residuals = problem.residuals();
    int rows = Math.max(LEAST_ROWS, ROWS_PER_PARAMETER * residuals.parameters());
    if (residuals.rows() / LEAST_RATIO < rows) {
      return Optional.empty();
    }
    return residuals.sample(Math.max(rows, residuals.rows() / 64)).map(problem::withResiduals);
  }

  static LeastSquaresProblem orWhole(LeastSquaresProblem problem) {
    return of(problem).orElse(problem);
  }
}
