package org.lmnodes.model.start;

/**
 * Values for all parameters, with the linear ones at their best.
 *
 * @param rss in the units of {@link Points#scale}; infinite where the model has no value
 */
record Candidate(double[] values, double rss) {
  static final Candidate NONE = new Candidate(new double[0], Double.POSITIVE_INFINITY);

  /** Two short descents into one optimum agree about this closely. */
  private static final double SAME = 1e-5;

  /** Residuals of 1e-11 of the largest response leave nothing to search for. */
  private static final double EXACT = 1e-22;

  boolean isValid() {
    return Double.isFinite(rss);
  }

  boolean isExact() {
    return rss <= EXACT;
  }

  boolean clearlyBeats(Candidate other) {
    return rss < other.rss * (1 - SAME) && !other.isExact();
  }

  boolean ties(Candidate other) {
    return !clearlyBeats(other) && !other.clearlyBeats(this);
  }

  Candidate orBetter(Candidate other) {
    return other.rss < rss ? other : this;
  }
}
