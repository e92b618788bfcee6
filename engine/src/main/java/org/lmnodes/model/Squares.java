package org.lmnodes.model;

/**
 * The sums from which the statistics of a least-squares fit follow. Priors are not in them.
 *
 * @param residual the sum of w·r²
 * @param total the sum of w·(y - weighted mean of y)²
 * @param logWeights the sum of log w
 * @param rank that of the Jacobian by the parameters that are neither fixed nor at a bound
 */
public record Squares(double residual, double total, double logWeights, int rank) {
  /** What a likelihood, or a fit that never began, has in their place. */
  public static final Squares NONE = new Squares(Double.NaN, Double.NaN, Double.NaN, 0);

  /** These sums with another rank. */
  public Squares withRank(int newRank) {
    return new Squares(residual, total, logWeights, newRank);
  }

  /** The sums of two groups, each with its own mean. */
  public Squares plus(Squares other) {
    return new Squares(
        residual + other.residual,
        total + other.total,
        logWeights + other.logWeights,
        rank + other.rank);
  }
}
