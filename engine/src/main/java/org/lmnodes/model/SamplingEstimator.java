package org.lmnodes.model;

import java.util.random.RandomGenerator;

/** An estimator whose objective is a sum over independent units: rows, subjects or clusters. */
public interface SamplingEstimator extends Estimator {
  /**
   * The same model on as many units, drawn with replacement. It is valid as long as this estimator
   * is, and the two may be used in turn.
   */
  Estimator resample(RandomGenerator random);
}
