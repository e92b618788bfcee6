package org.lmnodes.model;

/**
 * The sums from which the statistics of a least-squares fit follow. Priors are not in them.
 *
 * @param residual the sum of w·r²
 * @param total the sum of w·(y - weighted mean of y)²
 * @param logWeights the sum of log w
 */
public record Squares(double residual, double total, double logWeights) {
  /** What a likelihood, or a fit that never began, has in their place. */
  public static final Squares NONE = new Squares(Double.NaN, Double.NaN, Double.NaN);

  /** The sums of two groups, each with its own mean. */
  public Squares plus(Squares other) {
    return new Squares(
        residual + other.residual, total + other.total, logWeights + other.logWeights);
  }
}
