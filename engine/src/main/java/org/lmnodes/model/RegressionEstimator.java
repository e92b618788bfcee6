package org.lmnodes.model;

import org.lmnodes.table.Rows;

/**
 * A least-squares estimator, with what reweighting and resampling need. Each array has one value
 * for each of {@link #rows()}.
 */
public interface RegressionEstimator extends Estimator {
  /** The rows used: those with no missing value and a weight other than 0. */
  Rows rows();

  /** The left side of the model. */
  double[] response();

  /** The right side of the model at these parameters. */
  double[] fitted(double[] parameters);

  /**
   * The user's weights, or 1 over the known errors squared, or else 1, with {@code fitted} taken at
   * these parameters. An estimator whose weights use {@code fitted} itself fits with weights of 1.
   */
  double[] weights(double[] parameters);

  /**
   * The same model on the same rows with another response and other weights, which may be 0. It is
   * valid as long as this estimator is, and the two may be used in turn.
   */
  RegressionEstimator with(double[] response, double[] weights);
}
