package org.lmnodes.inference;

/**
 * A confidence interval. A limit that does not exist is NaN.
 *
 * @param note what a reader must know about the limits, as a clause; or empty
 */
public record Interval(double lower, double upper, String note) {
  /** The estimate plus and minus so many standard errors. */
  static Interval wald(double estimate, double error, double critical) {
    return new Interval(estimate - critical * error, estimate + critical * error, "");
  }

  /** Whether either limit exists. */
  boolean exists() {
    return !Double.isNaN(lower) || !Double.isNaN(upper);
  }

  Interval withNote(String newNote) {
    return new Interval(lower, upper, newNote);
  }
}
