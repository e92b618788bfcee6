package org.lmnodes.inference;

import org.lmnodes.solver.ParameterState;

/**
 * Parameter values with their covariance, from which the delta method gives the error of any
 * function of them: var f = g'·C·g, with g the gradient of f.
 *
 * @param covariance the lower triangle by rows; 0 for a parameter that is held, whether fixed or at
 *     a bound, and NaN for one whose error is unknown
 * @param errorVariance the variance of a new observation of weight 1, or NaN
 * @param degreesOfFreedom those of Student's t; infinite for the normal
 */
public record Uncertain(
    double[] values, double[] covariance, double errorVariance, double degreesOfFreedom) {

  static Uncertain of(Fit fit) {
    ParameterState[] states = fit.estimate().states();
    double[] covariance = new double[triangle(states.length)];
    for (int i = 0, k = 0; i < states.length; i++) {
      for (int j = 0; j <= i; j++, k++) {
        covariance[k] = states[i].isHeld() || states[j].isHeld() ? 0 : fit.covariance(i, j);
      }
    }
    Fit.Dispersion dispersion = fit.dispersion();
    return new Uncertain(
        fit.estimate().values(),
        covariance,
        dispersion.errorVariance(),
        dispersion.degreesOfFreedom());
  }

  /** The number of entries in the lower triangle of a matrix of this size. */
  public static int triangle(int size) {
    return size * (size + 1) / 2;
  }

  /** The variance of a function with this gradient; NaN if it depends on an unknown error. */
  double variance(double[] gradient) {
    double variance = 0;
    for (int i = 0, k = 0; i < values.length; i++) {
      for (int j = 0; j <= i; j++, k++) {
        if (gradient[i] != 0 && gradient[j] != 0 && covariance[k] != 0) {
          variance += (i == j ? 1 : 2) * gradient[i] * covariance[k] * gradient[j];
        }
      }
    }
    return Math.max(variance, 0);
  }
}
