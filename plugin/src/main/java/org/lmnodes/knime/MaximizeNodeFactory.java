package org.lmnodes.knime;

import org.lmnodes.analysis.Learner;

/** The node LM Likelihood Maximize. */
public final class MaximizeNodeFactory extends LearnerNodeFactory {
  @Override
  Learner learner() {
    return Learner.MAXIMIZE;
  }
}
