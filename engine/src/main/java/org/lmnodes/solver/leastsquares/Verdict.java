package org.lmnodes.solver.leastsquares;

import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.Status;

/**
 * What a point is. A verified minimum is stationary, has a positive definite full Hessian, and
 * every parameter has settled.
 *
 * @param reason what the point itself says about the end of the run
 * @param undetermined the parameters that the data do not determine or, at a point that is not
 *     stationary, hardly determine
 * @param inverse of JᵀJ, or empty
 * @param projection the squared length of the residuals' projection on the tangent plane
 * @param gain what Newton's step could still gain, or NaN if the Hessian is not positive definite
 */
record Verdict(
    Status status,
    Reason reason,
    boolean[] undetermined,
    int rank,
    double[] inverse,
    double projection,
    double gain,
    double conditionNumber) {

  /**
   * A formula such as s·(1 - exp(-x/s)) loses digits as s runs off, and its rounding errors form
   * false minima where the effect of s is near √ε. A parameter that rounding moves by less than
   * this share is far from that.
   */
  private static final double ABOVE_ROUNDING = 1e-10;

  /** JᵀJ gives the covariance to eight digits if the squared condition number is below this. */
  private static final double WELL_CONDITIONED = 1e7;

  /**
   * The Hessian must stay positive definite with this share of JᵀJ, as its curvature may be old.
   */
  private static final double MARGIN = 0.9;

  /**
   * Verifies a plain minimum from Cholesky factors alone, as suffices for most fits.
   *
   * @param gain that of Newton's step from the walk's point
   * @return null if the point needs an {@link Examination}
   */
  static @Nullable Verdict ofPlainMinimum(Walk walk, double gain) {
    Point point = walk.current;
    NormalEquations equations = walk.equations;
    if (!point.hasCurvature || !includeInterior(walk)) {
      return null;
    }
    if (!equations.factorProducts(point, 1 / WELL_CONDITIONED)) {
      return null;
    }
    double[] step = new double[point.size];
    for (int j = 0; j < point.size; j++) {
      step[j] = point.gradient(j);
    }
    double projection = equations.solve(step, step);
    if (!walk.isNegligible(projection)) {
      return null;
    }
    double[] inverse = equations.inverse();
    double inflation = 0;
    for (int a = 0; a < equations.count(); a++) {
      int j = equations.member(a);
      double variance = inverse[j * point.size + j];
      inflation += variance * point.gram(j, j);
      if (!hasSettled(point, j, step[j] / (1 - MARGIN), variance)) {
        return null;
      }
    }
    double most = 1 / Math.max(1 / WELL_CONDITIONED, 1e2 * walk.precision.curvature());
    if (inflation > Math.min(most, 1 / (walk.rankTolerance * walk.rankTolerance * point.size))
        || !equations.factorHessian(point, MARGIN, 0)) {
      return null;
    }
    return new Verdict(
        Status.CONVERGED,
        Reason.STATIONARY,
        new boolean[point.size],
        equations.count(),
        inverse,
        projection,
        gain,
        Math.sqrt(inflation / equations.count()));
  }

  /** Takes the parameters off the bounds into the equations; says if the rest are firmly held. */
  private static boolean includeInterior(Walk walk) {
    if (walk.current.isInterior) {
      walk.equations.includeAll();
      return true;
    }
    walk.equations.clear();
    for (int j = 0; j < walk.current.size; j++) {
      if (!walk.box.touches(walk.current, j)) {
        walk.equations.include(j);
      } else if (!walk.isFirmlyHeld(j)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the remaining step and rounding leave parameter j certain, relative to its size. An
   * exact fit is always in doubt, since rounding can make one where the model has none. So is a
   * gradient of exactly 0, which is what a corner on a row gives.
   */
  static boolean hasSettled(Point point, int j, double step, double variance) {
    double size = Math.abs(point.x[j]);
    return !point.fitsExactly()
        && point.gradient(j) != 0
        && Math.abs(step) < Probe.SETTLED * size
        && point.rounding * Math.sqrt(variance) < ABOVE_ROUNDING * size;
  }
}
