package org.lmnodes.model.leastsquares;

import org.ejml.data.DMatrixRMaj;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.ParameterSpace.Prior;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.leastsquares.Residuals;

/** A sum of squares to second order: rᵀr, 2·Jᵀr and 2·(JᵀJ + Σ r·∂²r), priors included. */
final class Expansions {
  private Expansions() {}

  static Expansion of(Residuals residuals, ParameterSpace space, Workers workers) {
    int size = space.size();
    double[][] products = new double[size + 1][size + 1];
    double[] curvature = new double[size * size];
    try (Residuals.Evaluator evaluator = residuals.evaluator()) {
      evaluator.moveTo(space.start());
      for (int block = 0; block < residuals.blocks(); block++) {
        workers.checkCanceled();
        addProducts(evaluator.jacobian(block, curvature), residuals.rows(block), products);
      }
    }
    for (Prior prior : space.priors()) {
      int j = prior.parameter();
      double residual = (space.start()[j] - prior.mean()) / prior.sd();
      products[j][j] += 1 / (prior.sd() * prior.sd());
      products[size][j] += residual / prior.sd();
      products[size][size] += residual * residual;
    }
    return assemble(products, curvature, size);
  }

  /** Adds to the lower triangle of [J r]ᵀ[J r]. */
  private static void addProducts(double[][] columns, int rows, double[][] products) {
    for (int j = 0; j < columns.length; j++) {
      for (int k = 0; k <= j; k++) {
        double sum = 0;
        int count = Math.min(rows, Math.min(columns[j].length, columns[k].length));
        for (int i = 0; i < count; i++) {
          sum += columns[j][i] * columns[k][i];
        }
        products[j][k] += sum;
      }
    }
  }

  private static Expansion assemble(double[][] products, double[] curvature, int size) {
    double[] gradient = new double[size];
    DMatrixRMaj hessian = new DMatrixRMaj(size, size);
    DMatrixRMaj information = new DMatrixRMaj(size, size);
    for (int j = 0; j < size; j++) {
      gradient[j] = 2 * products[size][j];
      for (int k = 0; k < size; k++) {
        int row = Math.max(j, k);
        int column = Math.min(j, k);
        information.set(j, k, products[row][column]);
        hessian.set(j, k, 2 * (products[row][column] + curvature[row * size + column]));
      }
    }
    return new Expansion(products[size][size], gradient, hessian, information);
  }
}
