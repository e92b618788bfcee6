package org.lmnodes.inference;

import org.lmnodes.model.Estimate;
import org.lmnodes.model.Squares;

/**
 * A fit's log-likelihood and the information criteria that follow from it; NaN where there is none.
 *
 * @param parameters how many parameters the criteria count
 * @param units the n of the BIC
 */
public record Criteria(double logLikelihood, int parameters, int units) {
  /** Those of a fit that has no likelihood. */
  public static final Criteria NONE = new Criteria(Double.NaN, 0, 0);

  /** Those of a fit whose objective is minus the log-likelihood. */
  public static Criteria ofLikelihood(Fit fit) {
    return new Criteria(
        -fit.estimate().objective(), fit.freeParameters(), fit.estimate().sample().units());
  }

  /** Those of normal errors whose variance is estimated, and counts as a parameter. */
  public static Criteria ofLeastSquares(Fit fit) {
    Squares squares = fit.estimate().squares();
    int n = fit.estimate().sample().rowsUsed();
    return normal(fit.estimate(), n * (1 + Math.log(squares.residual() / n)), squares.rank() + 1);
  }

  /** Those of normal errors whose variances are known. */
  public static Criteria ofKnownErrors(Fit fit) {
    Squares squares = fit.estimate().squares();
    return normal(fit.estimate(), squares.residual(), squares.rank());
  }

  private static Criteria normal(Estimate estimate, double deviance, int parameters) {
    int n = estimate.sample().rowsUsed();
    double logLikelihood =
        (estimate.squares().logWeights() - n * Math.log(2 * Math.PI) - deviance) / 2;
    return new Criteria(logLikelihood, parameters, n);
  }

  /** Akaike's criterion. */
  public double aic() {
    return 2 * (parameters - logLikelihood);
  }

  /** Schwarz's criterion. */
  public double bic() {
    return parameters * Math.log(units) - 2 * logLikelihood;
  }
}
