package org.lmnodes.knime;

import org.lmnodes.analysis.Learner;

/** The node LM Fit. */
public final class FitNodeFactory extends LearnerNodeFactory {
  @Override
  Learner learner() {
    return Learner.FIT;
  }
}
