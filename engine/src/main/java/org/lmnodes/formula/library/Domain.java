package org.lmnodes.formula.library;

/** The values that a parameter can take by its nature, whatever bounds the user gives. */
public enum Domain {
  REAL(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
  POSITIVE(0, Double.POSITIVE_INFINITY),
  PROBABILITY(0, 1),
  CORRELATION(-1, 1);

  private final double lower;
  private final double upper;

  Domain(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The lower end, at which the model may or may not have a value. */
  public double lower() {
    return lower;
  }

  /** The upper end, at which the model may or may not have a value. */
  public double upper() {
    return upper;
  }

  /** The values that lie in both domains. */
  public Domain and(Domain other) {
    if (this == other || other == REAL) {
      return this;
    }
    return this == REAL ? other : PROBABILITY;
  }
}
