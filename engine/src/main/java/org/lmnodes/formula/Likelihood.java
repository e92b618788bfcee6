package org.lmnodes.formula;

import java.util.List;
import java.util.Optional;

/**
 * A log-likelihood: the sum of its terms, integrated over any random effects and mixed over any
 * classes.
 *
 * @param subject the column whose values are the subjects, for the effects and classes alike
 */
public record Likelihood(
    Scope scope,
    List<Term> terms,
    Optional<String> subject,
    Optional<RandomEffects> effects,
    Optional<Classes> classes)
    implements Model {

  /** Whether it is a plain sum over rows, with neither random effects nor classes. */
  public boolean isRowWise() {
    return effects.isEmpty() && classes.isEmpty();
  }
}
