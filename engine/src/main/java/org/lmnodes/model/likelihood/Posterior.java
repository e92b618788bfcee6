package org.lmnodes.model.likelihood;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace.Prior;
import org.lmnodes.parallel.Workers;

/**
 * What is minimised, in a likelihood's coordinates: minus the log-likelihood, plus ½((θ −
 * mean)/sd)² for each prior on a reported parameter θ.
 */
record Posterior(Landscape likelihood, List<Prior> priors) {
  private static final double RELATIVE_STEP = 1e-6;

  double value(double[] x, Workers workers) {
    double value = -likelihood.value(x, workers);
    double[] reported = priors.isEmpty() ? x : map().toReported(x);
    for (Prior prior : priors) {
      double z = (reported[prior.parameter()] - prior.mean()) / prior.sd();
      value += z * z / 2;
    }
    return value;
  }

  void derivatives(double[] x, double[] gradient, double[][] hessian, Workers workers) {
    likelihood.derivatives(x, gradient, hessian, workers);
    for (int j = 0; j < x.length; j++) {
      gradient[j] = -gradient[j];
      for (int k = 0; k < x.length; k++) {
        hessian[j][k] = -hessian[j][k];
      }
    }
    if (!priors.isEmpty()) {
      addPriors(x, gradient, hessian);
    }
  }

  private void addPriors(double[] x, double[] gradient, double[][] hessian) {
    double[] reported = map().toReported(x);
    double[][] jacobian = map().jacobian(x);
    double[] slopes = new double[x.length];
    for (Prior prior : priors) {
      double[] row = jacobian[prior.parameter()];
      double slope = (reported[prior.parameter()] - prior.mean()) / prior.sd() / prior.sd();
      slopes[prior.parameter()] += slope;
      for (int j = 0; j < x.length; j++) {
        gradient[j] += slope * row[j];
        for (int k = 0; k < x.length; k++) {
          hessian[j][k] += row[j] / prior.sd() * row[k] / prior.sd();
        }
      }
    }
    addCurvature(x, slopes, 1, hessian);
  }

  /** Adds sign·Σ slopes[r]·∇²θᵣ, the parametrisation's own term in the chain rule. */
  private void addCurvature(double[] x, double[] slopes, double sign, double[][] hessian) {
    for (int j = 0; j < x.length; j++) {
      if (map().isPlain(j)) {
        continue;
      }
      double step = RELATIVE_STEP * (x[j] == 0 ? 1 : Math.abs(x[j]));
      double[] moved = x.clone();
      moved[j] = x[j] + step;
      double[][] ahead = map().jacobian(moved);
      moved[j] = x[j] == 0 ? step / 2 : x[j] - step;
      double[][] behind = map().jacobian(moved);
      for (int r = 0; r < x.length; r++) {
        for (int k = 0; k < x.length && slopes[r] != 0; k++) {
          hessian[j][k] +=
              sign * slopes[r] * (ahead[r][k] - behind[r][k]) / (x[j] + step - moved[j]);
        }
      }
    }
  }

  /** The value and the derivatives by the reported parameters. */
  Expansion expand(double[] reported, Workers workers) {
    int size = reported.length;
    double[] x = map().toCoordinates(reported);
    double[] gradient = new double[size];
    double[][] hessian = new double[size][size];
    derivatives(x, gradient, hessian, workers);
    if (size == 0 || map().equals(Parametrisation.IDENTITY)) {
      DMatrixRMaj matrix = size == 0 ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(hessian);
      return new Expansion(value(x, workers), gradient, matrix, matrix);
    }
    DMatrixRMaj inverse = new DMatrixRMaj(map().jacobian(x));
    if (!CommonOps_DDRM.invert(inverse)) {
      inverse.fill(Double.NaN);
    }
    double[] slopes = CommonOps_DDRM.multTransA(inverse, new DMatrixRMaj(gradient), null).data;
    addCurvature(x, slopes, -1, hessian);
    DMatrixRMaj half = CommonOps_DDRM.mult(new DMatrixRMaj(hessian), inverse, null);
    DMatrixRMaj matrix = CommonOps_DDRM.multTransA(inverse, half, null);
    return new Expansion(value(x, workers), slopes, matrix, matrix);
  }

  Parametrisation map() {
    return likelihood.parametrisation();
  }
}
