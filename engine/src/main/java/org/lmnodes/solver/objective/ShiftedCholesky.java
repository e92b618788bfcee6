package org.lmnodes.solver.objective;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;

/** The factorisation LL' of a symmetric matrix with a number added to its diagonal. */
final class ShiftedCholesky {
  private final double[] lower;
  private final int size;

  private ShiftedCholesky(double[] lower, int size) {
    this.lower = lower;
    this.size = size;
  }

  /** The factorisation, or null if the shifted matrix is not positive definite. */
  static @Nullable ShiftedCholesky of(double[][] matrix, double shift) {
    DMatrixRMaj shifted = new DMatrixRMaj(matrix);
    for (int j = 0; j < matrix.length; j++) {
      shifted.add(j, j, shift);
    }
    boolean definite = new CholeskyDecompositionInner_DDRM(true).decompose(shifted);
    return definite && Vectors.isFinite(shifted.data)
        ? new ShiftedCholesky(shifted.data, matrix.length)
        : null;
  }

  /** Solves LL'x = b. */
  double[] solve(double[] b) {
    double[] x = b.clone();
    TriangularSolver_DDRM.solveL(lower, x, size);
    TriangularSolver_DDRM.solveTranL(lower, x, size);
    return x;
  }

  /** Solves L'β = eᵢ at the smallest pivot i: nearly a null vector, if there is one. */
  double[] weakestDirection() {
    int smallest = 0;
    for (int j = 1; j < size; j++) {
      if (lower[j * size + j] < lower[smallest * size + smallest]) {
        smallest = j;
      }
    }
    double[] direction = Vectors.unit(size, smallest);
    TriangularSolver_DDRM.solveTranL(lower, direction, size);
    return direction;
  }
}
