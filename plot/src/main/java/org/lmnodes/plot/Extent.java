package org.lmnodes.plot;

/** The range of some finite values. */
record Extent(double min, double max) {
  static Extent of(double[]... arrays) {
    return above(Double.NEGATIVE_INFINITY, arrays);
  }

  /** The range of those finite values that exceed a floor. */
  static Extent above(double floor, double[]... arrays) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double[] values : arrays) {
      for (double value : values) {
        if (value > floor && Double.isFinite(value)) {
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
    }
    return new Extent(min, max);
  }

  boolean isEmpty() {
    return min > max;
  }

  /**
   * This range widened towards another by at most a fraction of its own length, so that a wild
   * curve or band cannot squeeze the data into a line. One that would stay out of sight altogether
   * is taken in up to its nearer end.
   */
  Extent towards(Extent other, double fraction) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    double reach = fraction * (max > min ? max - min : Math.abs(max));
    double low = Math.min(Math.max(other.min, min - reach), other.max);
    double high = Math.max(Math.min(other.max, max + reach), other.min);
    return new Extent(Math.min(min, low), Math.max(max, high));
  }
}
