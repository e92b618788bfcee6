package org.lmnodes.analysis;

import org.lmnodes.InputException;

/**
 * What one source says about one parameter. Each field is NaN where it says nothing.
 *
 * @param fixed 1 or 0
 * @param shared 1 or 0
 */
record ParameterEntry(double start, double lower, double upper, double fixed, double shared) {
  /** This entry, completed by another where it says nothing. */
  ParameterEntry over(ParameterEntry base) {
    return new ParameterEntry(
        or(start, base.start),
        or(lower, base.lower),
        or(upper, base.upper),
        or(fixed, base.fixed),
        or(shared, base.shared));
  }

  ParameterEntry withoutStart() {
    return new ParameterEntry(Double.NaN, lower, upper, fixed, shared);
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  /** The least value that the fit may try. */
  double least() {
    return fixed == 1 ? start : or(lower, Double.NEGATIVE_INFINITY);
  }

  /** The greatest value that the fit may try. */
  double greatest() {
    return fixed == 1 ? start : or(upper, Double.POSITIVE_INFINITY);
  }

  /**
   * Checks that the fields agree with each other.
   *
   * @param subject the parameter and the place of the entry, to begin a sentence with
   */
  void check(String subject) {
    if (lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
      throw new InputException(
          subject
              + " has no value between its lower bound, "
              + or(lower, Double.NEGATIVE_INFINITY)
              + ", and its upper bound, "
              + or(upper, Double.POSITIVE_INFINITY)
              + ".");
    }

    String value = (fixed == 1 ? " is fixed at " : " starts at ") + start;
    if (Double.isInfinite(start)) {
      throw new InputException(subject + value + ", which is not a finite number.");
    }
    if (start < lower) {
      throw new InputException(subject + value + ", below its lower bound of " + lower + ".");
    }
    if (start > upper) {
      throw new InputException(subject + value + ", above its upper bound of " + upper + ".");
    }
  }
}
