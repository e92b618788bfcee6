package org.lmnodes.solver.leastsquares;

import org.lmnodes.InputException;

/**
 * A Gaussian prior on one parameter. It adds the residual (θ - mean)/sd, so it has its stated
 * weight when the other residuals are divided by their standard deviations too.
 */
public record Prior(int parameter, double mean, double sd) {
  /** Checks the values. */
  public Prior {
    if (!Double.isFinite(mean) || !Double.isFinite(sd) || sd <= 0) {
      throw new InputException(
          "A prior needs a finite mean and a positive SD, not " + mean + " and " + sd + ".");
    }
  }
}
