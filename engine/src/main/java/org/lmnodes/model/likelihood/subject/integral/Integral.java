package org.lmnodes.model.likelihood.subject.integral;

/** The likelihoods of a chunk's subjects in one class, with the effects integrated out. */
sealed interface Integral permits NormalIntegral, AdaptiveIntegral {
  /** Each subject's log-likelihood. */
  double[] logLikelihood();

  /** The most probable effects given the data, q × 1. */
  LaneMatrix mode();

  /** Adds the subjects' weighted Hessians to a sum, and returns their unweighted scores, 1 × p. */
  LaneMatrix differentiate(double[] weights, HessianSum hessian);
}
