package org.lmnodes.solver.leastsquares;

import org.lmnodes.solver.leastsquares.Residuals.Derivatives;

/**
 * How far the derivatives can be trusted, relative to a Jacobian with unit columns.
 *
 * @param jacobian the singular value that cannot be told from zero
 * @param curvature the eigenvalue of the Hessian that cannot be told from zero
 */
record Precision(double jacobian, double curvature) {
  /** The spacing of doubles near 1. */
  static final double EPSILON = Math.ulp(1.0);

  private static final Precision EXACT = new Precision(2e-14, 1e-14);
  private static final Precision DIFFERENCED_ONCE = new Precision(2e-14, 1e-7);
  private static final Precision DIFFERENCED_TWICE = new Precision(1e-8, 1e-6);

  static Precision of(Derivatives derivatives) {
    return switch (derivatives) {
      case SECOND -> EXACT;
      case FIRST -> DIFFERENCED_ONCE;
      case NONE -> DIFFERENCED_TWICE;
    };
  }
}
