package org.lmnodes.testing;

import static org.ejml.dense.row.NormOps_DDRM.normF;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.lmnodes.solver.objective.QuadraticSolver;
import org.lmnodes.solver.objective.QuadraticSolver.Solution;

/** The random quadratic problems of Finschi (1996), section 4.1. */
public final class FinschiProblems {
  private static final double[] SHIFTS = {0, 0.00001, 0.00101, 0.10101, 10.10101};
  private static final double[] SPHERE_SHIFTS = {0.01, 1.00001};

  /** One problem, with the multiplier ν from which it was made. */
  public record Problem(
      DMatrixRMaj matrix, DMatrixRMaj gradient, double radius, double multiplier, boolean ball) {
    /** Solves it. */
    public Solution solve() {
      double[] g = gradient.data;
      return ball
          ? QuadraticSolver.overBall(matrix.get2DData(), g, radius)
          : QuadraticSolver.overSphere(matrix.get2DData(), g, radius);
    }

    /**
     * The largest relative violation of the conditions for a global minimum. The multiplier is
     * unique, so one that matches the known one makes G + νI positive semidefinite.
     */
    public double violation(Solution solution) {
      DMatrixRMaj step = new DMatrixRMaj(solution.step());
      double nu = solution.multiplier();
      double size = normF(matrix) + normF(gradient) / radius;
      double residual =
          normF(
                  CommonOps_DDRM.add(
                      CommonOps_DDRM.mult(shift(matrix, nu), step, null), gradient, null))
              / (size * radius);
      double excess = normF(step) / radius - 1;
      double length = ball && nu == 0 ? Math.max(0, excess) : Math.abs(excess);
      return Math.max(Math.max(residual, length), Math.abs(nu - multiplier) / size);
    }
  }

  private FinschiProblems() {}

  /** One set: 32 problems over the ball or 14 over the sphere, the last four of them hard. */
  public static List<Problem> set(int size, boolean ball, RandomGenerator random) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    DMatrixRMaj gradient = new DMatrixRMaj(size, 1);
    for (int j = 0; j < size; j++) {
      gradient.set(j, random.nextDouble());
      for (int k = 0; k <= j; k++) {
        matrix.set(j, k, random.nextDouble());
        matrix.set(k, j, matrix.get(j, k));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    eigen.decompose(matrix.copy());
    int lowest = 0;
    for (int j = 1; j < size; j++) {
      lowest = eigen.getEigenvalue(j).real < eigen.getEigenvalue(lowest).real ? j : lowest;
    }
    DMatrixRMaj singular = shift(matrix, -eigen.getEigenvalue(lowest).real);
    List<Problem> problems = new ArrayList<>();
    for (double mu : ball ? SHIFTS : SPHERE_SHIFTS) {
      for (double nu : SHIFTS) {
        if (mu + nu > 0) {
          DMatrixRMaj step = new DMatrixRMaj(size, 1);
          CommonOps_DDRM.solve(shift(singular, mu + nu), gradient, step);
          double radius = normF(step);
          problems.add(new Problem(shift(singular, mu), gradient, radius, nu, ball));
          if (ball && nu == 0) {
            problems.add(new Problem(shift(singular, mu), gradient, 2 * radius, 0, true));
          }
        }
      }
    }
    DMatrixRMaj step =
        CommonOps_DDRM.add(gradient, 2 * normF(gradient), eigen.getEigenVector(lowest), null);
    DMatrixRMaj hardGradient = CommonOps_DDRM.mult(-1, singular, step, null);
    for (int i = 1; i < SHIFTS.length; i++) {
      problems.add(
          new Problem(shift(singular, -SHIFTS[i]), hardGradient, normF(step), SHIFTS[i], ball));
    }
    return problems;
  }

  private static DMatrixRMaj shift(DMatrixRMaj matrix, double shift) {
    return CommonOps_DDRM.add(matrix, shift, CommonOps_DDRM.identity(matrix.numRows), null);
  }
}
