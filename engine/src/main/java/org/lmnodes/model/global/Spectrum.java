package org.lmnodes.model.global;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A small symmetric matrix split into the directions in which it curves up and the rest.
 *
 * @param inverse its inverse on the former
 * @param flat for each coordinate, whether it takes part in one of the latter
 * @param rank the number of the former
 */
record Spectrum(DMatrixRMaj inverse, boolean[] flat, int rank) {
  /** A curvature up to this, in units of the reference, may be what rounding left of a zero. */
  private static final double LEAST_CURVATURE = 1e-13;

  /** A component of a unit eigenvector up to this may be rounding error. */
  private static final double LEAST_COMPONENT = 1e-5;

  /** The spectrum of a matrix that is accurate relative to its own diagonal. */
  static Spectrum of(DMatrixRMaj matrix) {
    return of(matrix, matrix);
  }

  /**
   * The spectrum of a matrix that is accurate relative to another's diagonal, as a difference is
   * relative to its terms.
   */
  static Spectrum of(DMatrixRMaj matrix, DMatrixRMaj reference) {
    int size = matrix.getNumRows();
    double[] scale = new double[size];
    for (int j = 0; j < size; j++) {
      scale[j] = reference.get(j, j) > 0 ? 1 / Math.sqrt(reference.get(j, j)) : 0;
    }
    DMatrixRMaj scaled = matrix.copy();
    CommonOps_DDRM.multRows(scale, scaled);
    CommonOps_DDRM.multCols(scaled, scale);

    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    boolean[] flat = new boolean[size];
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (size == 0 || MatrixFeatures_DDRM.hasUncountable(scaled) || !eigen.decompose(scaled)) {
      Arrays.fill(flat, true);
      return new Spectrum(inverse, flat, 0);
    }
    int rank = 0;
    for (int k = 0; k < size; k++) {
      double curvature = eigen.getEigenvalue(k).real;
      DMatrixRMaj direction = Objects.requireNonNull(eigen.getEigenVector(k));
      if (curvature > LEAST_CURVATURE) {
        CommonOps_DDRM.multRows(scale, direction);
        CommonOps_DDRM.multAddTransB(1 / curvature, direction, direction, inverse);
        rank++;
      } else {
        for (int j = 0; j < size; j++) {
          flat[j] |= Math.abs(direction.get(j)) > LEAST_COMPONENT;
        }
      }
    }
    return new Spectrum(inverse, flat, rank);
  }

  boolean isPositiveDefinite() {
    return rank == flat.length;
  }
}
