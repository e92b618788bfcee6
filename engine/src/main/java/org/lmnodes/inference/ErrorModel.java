package org.lmnodes.inference;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the user says about the errors of a least-squares fit.
 *
 * @param known whether their size is given, so that the covariance is not rescaled
 * @param followFit whether the weights depend on the fitted values
 * @param loss the robust loss, if any
 * @param scale that of the robust loss, unless it is to be estimated
 */
public record ErrorModel(
    boolean known, boolean followFit, Optional<RobustLoss> loss, OptionalDouble scale) {
  /** Whether one weighted fit is not enough. */
  boolean reweights() {
    return followFit || loss.isPresent();
  }
}
