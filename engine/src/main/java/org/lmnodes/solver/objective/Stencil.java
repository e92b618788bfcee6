package org.lmnodes.solver.objective;

import java.util.function.DoubleUnaryOperator;

/**
 * The first two derivatives along one parameter, from four values beside the point's own.
 *
 * @param step the spacing; on one side only, its sign is that side's
 * @param rises the changes of value at 1, −1, 2 and −2 steps or, on one side, at 1, 2, 3 and 4
 * @param disagreement the relative difference of two estimates of the curvature
 */
record Stencil(
    double step,
    boolean central,
    double[] rises,
    double slope,
    double curvature,
    double disagreement) {
  /** On both sides, to fourth order, from the change of value as a function of the shift. */
  static Stencil central(DoubleUnaryOperator rise, double step) {
    double[] r = sample(rise, step, 1, -1, 2, -2);
    double near = r[0] + r[1];
    double far = (r[2] + r[3]) / 4;
    double slope = (8 * (r[0] - r[1]) - (r[2] - r[3])) / (12 * step);
    return new Stencil(step, true, r, slope, (4 * near - far) / 3 / step / step, apart(near, far));
  }

  /** On the step's side only. */
  static Stencil oneSided(DoubleUnaryOperator rise, double step) {
    double[] r = sample(rise, step, 1, 2, 3, 4);
    double slope = (48 * r[0] - 36 * r[1] + 16 * r[2] - 3 * r[3]) / (12 * step);
    double bend = (-104 * r[0] + 114 * r[1] - 56 * r[2] + 11 * r[3]) / 12;
    double roughBend = -5 * r[0] + 4 * r[1] - r[2];
    return new Stencil(step, false, r, slope, bend / step / step, apart(bend, roughBend));
  }

  private static double[] sample(DoubleUnaryOperator rise, double step, double... multiples) {
    double[] rises = new double[multiples.length];
    for (int i = 0; i < rises.length; i++) {
      rises[i] = rise.applyAsDouble(multiples[i] * step);
    }
    return rises;
  }

  private static double apart(double a, double b) {
    return a == b ? 0 : Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b));
  }

  double length() {
    return Math.abs(step);
  }

  /** The size of the second difference. */
  double bend() {
    return Math.abs(curvature) * step * step;
  }

  boolean isFinite() {
    return Double.isFinite(slope) && Double.isFinite(curvature);
  }
}
