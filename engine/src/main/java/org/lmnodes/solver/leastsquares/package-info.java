/**
 * Nonlinear least squares by the Levenberg-Marquardt method, with a verified verdict.
 *
 * <pre>{@code
 * Residuals residuals = Residuals.of(x.length, 2, (theta, r) -> {
 *   for (int i = 0; i < x.length; i++) {
 *     r[i] = theta[0] * x[i] / (theta[1] + x[i]) - y[i];
 *   }
 * });
 * LeastSquaresResult fit = LeastSquares.solve(LeastSquaresProblem.of(residuals, 200, 0.1));
 * }</pre>
 */
@NullMarked
package org.lmnodes.solver.leastsquares;

import org.jspecify.annotations.NullMarked;
