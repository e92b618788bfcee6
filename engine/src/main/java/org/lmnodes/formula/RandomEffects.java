package org.lmnodes.formula;

import java.util.List;

/**
 * Normal effects with mean 0, one set for each subject. Their parameters occur in no expression.
 *
 * @param effects in the order of the text; effect k is input k
 * @param correlations one for each pair within a {@code random} statement that is not {@code
 *     independent}. Such effects are adjacent, so the covariance is block diagonal.
 */
public record RandomEffects(List<Effect> effects, List<Correlation> correlations) {

  /** An effect, with the indices of its input and of its parameter {@code sd(name)}. */
  public record Effect(String name, int input, int sd) {}

  /** The parameter that correlates two effects, with {@code first < second}. */
  public record Correlation(int first, int second, int parameter) {}
}
