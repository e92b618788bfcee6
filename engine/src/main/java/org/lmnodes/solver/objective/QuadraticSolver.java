package org.lmnodes.solver.objective;

import org.lmnodes.InputException;

/**
 * Minimises q(δ) = ½δ'Gδ + g'δ, for any symmetric G, over the ball ‖δ‖ ≤ h or the sphere ‖δ‖ = h
 * (Finschi, <i>An Implementation of the Levenberg-Marquardt Algorithm</i>, 1996).
 *
 * <p>δ is a global minimum exactly if (G + νI)δ = −g for a ν that makes G + νI positive
 * semidefinite; in the ball also ν ≥ 0, and ν = 0 unless ‖δ‖ = h.
 */
public final class QuadraticSolver {
  /** Which of the three cases a problem falls in. */
  public enum Case {
    /** ν = 0: the unconstrained minimum lies in the ball. */
    INTERIOR,
    /** G + νI is positive definite, and the only minimum lies on the sphere. */
    NORMAL,
    /** G + νI is singular, and a null vector completes the step to the sphere. */
    HARD
  }

  /**
   * A global minimum.
   *
   * @param step δ
   * @param value q(δ)
   * @param multiplier ν
   * @param factorizations the Cholesky factorisations that were tried
   */
  public record Solution(
      double[] step, double value, double multiplier, Case kind, int factorizations) {}

  private QuadraticSolver() {}

  /**
   * The minimum over the ball of this radius.
   *
   * @param matrix G, of which only the symmetric part matters
   * @throws InputException if the sizes differ, a number is not finite or the radius is not
   *     positive
   */
  public static Solution overBall(double[][] matrix, double[] gradient, double radius) {
    return solve(matrix, gradient, radius, true);
  }

  /** The minimum over the sphere of this radius; otherwise as {@link #overBall}. */
  public static Solution overSphere(double[][] matrix, double[] gradient, double radius) {
    return solve(matrix, gradient, radius, false);
  }

  /** Solves the problem at radius 1 with no entry above 2, so that tolerances are relative. */
  private static Solution solve(double[][] matrix, double[] gradient, double radius, boolean ball) {
    check(matrix, gradient, radius);
    int size = gradient.length;
    double largest = Vectors.maxAbs(gradient) / radius;
    for (double[] row : matrix) {
      largest = Math.max(largest, Vectors.maxAbs(row));
    }
    double unit = Math.scalb(1.0, Math.min(Math.getExponent(largest), Double.MAX_EXPONENT));
    double[][] unitMatrix = new double[size][size];
    double[] unitGradient = new double[size];
    for (int j = 0; j < size; j++) {
      unitGradient[j] = gradient[j] / unit / radius;
      for (int k = 0; k < size; k++) {
        unitMatrix[j][k] = (matrix[j][k] / unit + matrix[k][j] / unit) / 2;
      }
    }
    Solution found = new MultiplierSearch(unitMatrix, unitGradient, ball).run();
    return new Solution(
        Vectors.times(radius, found.step()),
        found.value() * radius * unit * radius,
        found.multiplier() * unit,
        found.kind(),
        found.factorizations());
  }

  private static void check(double[][] matrix, double[] gradient, double radius) {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new InputException("The radius must be positive and finite, but is " + radius + ".");
    }
    boolean square = gradient.length > 0 && matrix.length == gradient.length;
    boolean finite = Vectors.isFinite(gradient);
    for (double[] row : matrix) {
      square &= row.length == gradient.length;
      finite &= Vectors.isFinite(row);
    }
    if (!square) {
      throw new InputException("The matrix must be square, not empty, and of the gradient's size.");
    }
    if (!finite) {
      throw new InputException("The matrix and the gradient must be finite.");
    }
  }
}
