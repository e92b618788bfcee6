package org.lmnodes.model;

import org.lmnodes.parallel.Workers;

/**
 * A model on the rows of one group. Groups, shared parameters and intervals are written against
 * this, once for both learners. Parameters are always in the model's order and as reported.
 *
 * <p>The objective is what is minimised: the weighted sum of squares, minus the log-likelihood, or
 * the user's objective (negated if it is to be maximised), each with its priors.
 */
public interface Estimator {
  /** Fits with every means that the settings allow: missing starts, retries, further starts. */
  Estimate estimate(ParameterSpace space, Workers workers);

  /**
   * Fits from a complete start near the answer, and keeps to it: no search, retry, further start,
   * relabelling of classes or terms, trace or per-subject output.
   */
  Estimate refine(ParameterSpace space, Workers workers);

  /** The objective and its derivatives by all parameters, fixed ones too, at the space's start. */
  Expansion expand(ParameterSpace space, Workers workers);
}
