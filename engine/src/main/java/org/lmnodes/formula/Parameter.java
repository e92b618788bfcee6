package org.lmnodes.formula;

import org.lmnodes.formula.library.Domain;

/**
 * A parameter of a model.
 *
 * @param name as it is reported: {@code K}, {@code b0[2]}, {@code sd(u)}
 * @param domain what it must be because it is directly a distribution's or a curve's argument
 */
public record Parameter(String name, Domain domain, Origin origin) {

  /** What makes a name a parameter. All but the first need no declaration. */
  public enum Origin {
    DECLARED,
    CURVE,
    SPLINE,
    CLASS,
    RANDOM_EFFECT
  }
}
