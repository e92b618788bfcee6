package org.lmnodes.model.likelihood.subject.integral;

/**
 * The spread of the normal density that has a given log-density's curvature -H.
 *
 * @param root the upper triangular R with R·Rᵀ = H⁻¹: the inverse of H's Cholesky factor
 */
record Spread(LaneMatrix root) {
  /** The prior alone makes every pivot 1, so a smaller one than this means no useful maximum. */
  private static final double SMALLEST_PIVOT = 1e-6;

  /** The spread for a Hessian; NaN where that is not negative definite. */
  static Spread of(LaneMatrix hessian) {
    return factor(hessian, false);
  }

  /** As {@link #of}, but a Hessian that is not negative definite is made so. */
  static Spread repaired(LaneMatrix hessian) {
    return factor(hessian, true);
  }

  /** Gram-Schmidt on the unit vectors, in the inner product H. */
  private static Spread factor(LaneMatrix hessian, boolean repair) {
    int q = hessian.rows();
    double[][][] columns = new double[q][][];
    for (int j = 0; j < q; j++) {
      int size = j;
      LaneMatrix done = LaneMatrix.of(j, j, (i, k) -> i <= k ? columns[k][i] : Lanes.ZERO);
      LaneMatrix overlap =
          done.transpose().times(LaneMatrix.of(j, 1, (i, k) -> hessian.get(i, size)));
      double[] pivot =
          Lanes.plus(
              Lanes.scaled(-1, hessian.get(j, j)), -1, overlap.transpose().times(overlap).trace());
      double[] scale = new double[pivot.length];
      for (int s = 0; s < scale.length; s++) {
        boolean replace = repair && pivot[s] < SMALLEST_PIVOT;
        scale[s] = 1 / Math.sqrt(replace ? Math.max(1, -pivot[s]) : pivot[s]);
      }
      LaneMatrix above = done.times(overlap);
      columns[j] = new double[j + 1][];
      for (int i = 0; i < j; i++) {
        columns[j][i] = Lanes.addProduct(Lanes.ZERO, above.get(i, 0), scale);
      }
      columns[j][j] = scale;
    }
    return new Spread(LaneMatrix.of(q, q, (i, k) -> i <= k ? columns[k][i] : Lanes.ZERO));
  }

  /** H⁻¹. */
  LaneMatrix covariance() {
    return root.times(root.transpose());
  }

  /** H⁻¹ times a matrix. */
  LaneMatrix solve(LaneMatrix right) {
    return root.times(root.transpose().times(right));
  }

  /** Rᵀ·A·R. */
  LaneMatrix whiten(LaneMatrix a) {
    return root.transpose().times(a).times(root);
  }

  /** log det R. */
  double[] logVolume(int subjects) {
    double[] volume = Lanes.filled(subjects, 1);
    for (int i = 0; i < root.rows(); i++) {
      volume = Lanes.addProduct(Lanes.ZERO, volume, root.get(i, i));
    }
    for (int s = 0; s < subjects; s++) {
      volume[s] = root.rows() == 0 ? 0 : Math.log(volume[s]);
    }
    return volume;
  }
}
