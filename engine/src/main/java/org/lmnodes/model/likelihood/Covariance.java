package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.lmnodes.solver.ParameterState;

/**
 * The covariance of a likelihood's coordinates: the inverse V of the observed information, or the
 * sandwich V·Σss'·V over the scores s of independent clusters, with no small-sample factor.
 */
record Covariance(double[][] matrix) {
  /** The inverse of the observed information. Held coordinates have rows of 0. */
  static Covariance observed(Summit summit) {
    double[] x = summit.parameters();
    double[][] matrix = summit.result().inverseHessian();
    for (int j = 0; j < x.length; j++) {
      for (int k = 0; k < x.length; k++) {
        matrix[j][k] *= summit.scale().slope(j, x) * summit.scale().slope(k, x);
      }
    }
    return new Covariance(matrix);
  }

  /** The sandwich with this as its bread, from scores by coordinate and unit. */
  Covariance sandwich(double[][] scores, Clusters clusters) {
    double[][] sums = Arrays.stream(scores).map(clusters::sums).toArray(double[][]::new);
    // Each cluster's influence V·s is formed first: Σss' would square the condition number.
    double[][] influence = product(matrix, sums, clusters.count());
    double[][] sandwich = new double[matrix.length][matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      for (int k = 0; k <= j; k++) {
        for (int c = 0; c < clusters.count(); c++) {
          sandwich[j][k] += influence[j][c] * influence[k][c];
        }
        sandwich[k][j] = sandwich[j][k];
      }
    }
    return new Covariance(sandwich);
  }

  /** That of the reported parameters, by the delta method; NaN for all but the free ones. */
  DMatrixRMaj reported(double[][] jacobian, List<ParameterState> states) {
    int size = matrix.length;
    double[][] half = product(jacobian, matrix, size);
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        boolean free = states.get(j) == ParameterState.FREE && states.get(k) == ParameterState.FREE;
        double sum = free ? 0 : Double.NaN;
        for (int i = 0; i < size; i++) {
          sum += half[j][i] == 0 || jacobian[k][i] == 0 ? 0 : half[j][i] * jacobian[k][i];
        }
        covariance.set(j, k, sum);
        covariance.set(k, j, sum);
      }
    }
    return covariance;
  }

  /** A matrix product in which 0 times anything is 0: a held coordinate's score may not exist. */
  private static double[][] product(double[][] left, double[][] right, int columns) {
    double[][] product = new double[left.length][columns];
    for (int j = 0; j < left.length; j++) {
      for (int i = 0; i < right.length; i++) {
        for (int k = 0; k < columns && left[j][i] != 0; k++) {
          product[j][k] += left[j][i] * right[i][k];
        }
      }
    }
    return product;
  }
}
