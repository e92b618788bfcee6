package org.lmnodes.model.likelihood.subject.integral;

/**
 * Some functions of the q effects, one in each column, with their first two derivatives by the
 * effects at a point. For quadratic functions that is all there is to know.
 *
 * @param value one row
 * @param slope q rows
 * @param curvature q² rows: the Hessians, {@linkplain LaneMatrix#stack stacked}
 */
record Jet(LaneMatrix value, LaneMatrix slope, LaneMatrix curvature) {
  static Jet zero(int effects, int functions) {
    return new Jet(
        LaneMatrix.zero(1, functions),
        LaneMatrix.zero(effects, functions),
        LaneMatrix.zero(effects * effects, functions));
  }

  /** The jet at 0 of -½·zᵀz: the effects' log-density without its constant. */
  static Jet prior(int effects, int subjects) {
    double[] minusOne = Lanes.filled(subjects, -1);
    return new Jet(
        LaneMatrix.zero(1, 1),
        LaneMatrix.zero(effects, 1),
        LaneMatrix.of(
            effects * effects, 1, (k, unused) -> k % (effects + 1) == 0 ? minusOne : Lanes.ZERO));
  }

  Jet plus(Jet other) {
    return new Jet(
        value.plus(other.value), slope.plus(other.slope), curvature.plus(other.curvature));
  }

  /** The value of the first function. */
  double[] height() {
    return value.get(0, 0);
  }

  /** The q × q Hessian of one function. */
  LaneMatrix hessian(int function) {
    return curvature.unstack(function, slope.rows());
  }

  /** Each function's Hessian times a vector: the change of the slopes along it. */
  LaneMatrix bend(LaneMatrix direction) {
    int q = slope.rows();
    return LaneMatrix.of(
        q,
        slope.columns(),
        (i, function) -> {
          double[] sum = Lanes.ZERO;
          for (int k = 0; k < q; k++) {
            sum = Lanes.addProduct(sum, curvature.get(i * q + k, function), direction.get(k, 0));
          }
          return sum;
        });
  }

  /** The jet of quadratic functions at an offset from this one's point. */
  Jet shift(LaneMatrix offset) {
    LaneMatrix moved = slope.plus(bend(offset));
    return new Jet(value.plus(0.5, offset.transpose().times(slope.plus(moved))), moved, curvature);
  }
}
