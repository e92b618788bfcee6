package org.lmnodes.inference;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.lmnodes.model.Estimate;

/**
 * One group's estimate, and what turns its curvature into errors. In a global fit the estimate
 * carries the totals of all groups.
 *
 * @param freeParameters how many parameters were estimated, over all groups of a global fit
 */
public record Fit(Estimate estimate, Dispersion dispersion, int freeParameters) {
  /**
   * The scatter of the data about the model.
   *
   * @param covarianceFactor what multiplies the estimate's covariance
   * @param errorVariance the variance of a new observation of weight 1; NaN for a likelihood
   * @param objectiveUnit the rise of the profiled objective one standard error from the estimate
   * @param degreesOfFreedom those of Student's t; infinite where the scatter is not estimated
   * @param robustScale the scale of a robust loss, or NaN
   */
  public record Dispersion(
      double covarianceFactor,
      double errorVariance,
      double objectiveUnit,
      double degreesOfFreedom,
      double robustScale) {
    /** That of minus a log-likelihood. */
    static final Dispersion LIKELIHOOD =
        new Dispersion(1, Double.NaN, 0.5, Double.POSITIVE_INFINITY, Double.NaN);

    /** That of a sum of squares whose errors are known. */
    static final Dispersion KNOWN = new Dispersion(1, 1, 1, Double.POSITIVE_INFINITY, Double.NaN);

    /** That of a sum of squares from which the errors' variance is estimated. */
    static Dispersion estimated(double sumOfSquares, int degreesOfFreedom) {
      double variance = degreesOfFreedom > 0 ? sumOfSquares / degreesOfFreedom : Double.NaN;
      return new Dispersion(variance, variance, variance, degreesOfFreedom, Double.NaN);
    }
  }

  /** The estimates of these fits. */
  static List<Estimate> estimates(List<Fit> fits) {
    return fits.stream().map(Fit::estimate).toList();
  }

  /** The covariance of two parameters; NaN unless both have a standard error. */
  public double covariance(int i, int j) {
    return dispersion.covarianceFactor() * estimate.covariance().unsafe_get(i, j);
  }

  /** The standard error of a parameter, or NaN. */
  public double standardError(int j) {
    // Two roots, since the product can leave the range of a double where the result does not.
    return Math.sqrt(dispersion.covarianceFactor())
        * Math.sqrt(estimate.covariance().unsafe_get(j, j));
  }

  /** The parameters' correlations, by rows. A perfect fit has them too. */
  public double[] correlations() {
    DMatrixRMaj covariance = estimate.covariance();
    int size = covariance.numRows;
    double[] correlations = new double[size * size];
    double[] roots = new double[size];
    for (int i = 0; i < size; i++) {
      roots[i] = Math.sqrt(covariance.unsafe_get(i, i));
      correlations[i * size + i] = roots[i] > 0 ? 1 : Double.NaN;
      for (int j = 0; j < i; j++) {
        double ratio = covariance.unsafe_get(i, j) / (roots[i] * roots[j]);
        correlations[i * size + j] = ratio > 1 ? 1 : ratio < -1 ? -1 : ratio;
        correlations[j * size + i] = correlations[i * size + j];
      }
    }
    return correlations;
  }

  /** The estimated parameters with their errors, as a predictor needs them. */
  public Uncertain parameters() {
    return Uncertain.of(this);
  }
}
