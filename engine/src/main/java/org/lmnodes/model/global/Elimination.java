package org.lmnodes.model.global;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One group's matrix [[A, B], [Bᵀ, D]] of own and shared parameters, with its own eliminated.
 *
 * @param response -A⁻¹B: how the own parameters' optimum moves with the shared ones
 * @param direct D
 * @param remainder the Schur complement D - BᵀA⁻¹B
 * @param definite whether A is positive definite; if not, it is inverted where it is
 */
record Elimination(
    int[] own,
    int[] shared,
    DMatrixRMaj response,
    DMatrixRMaj direct,
    DMatrixRMaj remainder,
    boolean definite) {

  static Elimination of(DMatrixRMaj matrix, int[] own, int[] shared) {
    Spectrum spectrum = Spectrum.of(block(matrix, own, own));
    DMatrixRMaj coupling = block(matrix, own, shared);
    DMatrixRMaj direct = block(matrix, shared, shared);
    DMatrixRMaj response = new DMatrixRMaj(own.length, shared.length);
    DMatrixRMaj remainder = direct.copy();
    if (own.length > 0 && shared.length > 0) {
      CommonOps_DDRM.mult(-1, spectrum.inverse(), coupling, response);
      CommonOps_DDRM.multAddTransA(coupling, response, remainder);
    }
    return new Elimination(own, shared, response, direct, remainder, spectrum.isPositiveDefinite());
  }

  private static DMatrixRMaj block(DMatrixRMaj matrix, int[] rows, int[] columns) {
    return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
  }

  /** How all the group's parameters move with the shared ones, a row for each. */
  DMatrixRMaj tangent(int parameters) {
    DMatrixRMaj tangent = new DMatrixRMaj(parameters, shared.length);
    for (int s = 0; s < shared.length; s++) {
      tangent.set(shared[s], s, 1);
      for (int k = 0; k < own.length; k++) {
        tangent.set(own[k], s, response.get(k, s));
      }
    }
    return tangent;
  }
}
