package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The full Hessian JᵀJ + Σ r_i ∇²r_i, as curvatures along conjugate directions, from the least up.
 *
 * <p>It is formed in the basis of the {@link Spectrum}, scaled so that JᵀJ is the identity. Forming
 * it in the parameters themselves would square the condition number. Between weak directions even
 * the curvature term drowns in rounding, and is taken afresh from second derivatives along them.
 */
final class Hessian {
  /** A curvature that cannot be told from none. */
  private static final double FLAT = 1e-8;

  /** Each pair of this many weakest directions may cost two passes over the rows. */
  private static final int MOST_WEAK = 8;

  private final Walk walk;
  private final Point point;
  private final double[] curvatures;
  private final double[][] directions;

  /** The Hessian at the walk's point, which must have its curvature. */
  Hessian(Walk walk, Spectrum spectrum) {
    this.walk = walk;
    point = walk.current;
    int size = spectrum.size();
    int rank = spectrum.rank(walk.rankTolerance);
    double[][] basis = new double[size][];
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int k = 0; k < size; k++) {
      walk.workers.checkCanceled();
      basis[k] = Vectors.times(k < rank ? 1 / spectrum.value(k) : 1, spectrum.direction(k));
      double[] image = curvatureTimes(basis[k]);
      for (int l = 0; l <= k; l++) {
        boolean weak =
            k < rank
                && l >= rank - MOST_WEAK
                && spectrum.value(k) * spectrum.value(l) < 1e3 * walk.precision.curvature();
        double term =
            weak ? measure(basis[k], basis[l]) : Products.dot(image, basis[l], point.size);
        matrix.set(k, l, term + (k == l && k < rank ? 1 : 0));
        matrix.set(l, k, matrix.get(k, l));
      }
    }
    equilibrate(matrix, basis);
    curvatures = new double[size];
    directions = new double[size][point.size];
    diagonalize(matrix, basis);
  }

  private double[] curvatureTimes(double[] v) {
    double[] image = new double[point.size];
    for (int j = 0; j < point.size; j++) {
      for (int k = 0; k < point.size; k++) {
        image[j] += point.curvature(j, k) * v[k];
      }
    }
    return image;
  }

  /** The curvature term between two directions, by polarisation. */
  private double measure(double[] a, double[] b) {
    // Differences need a step whose effect stands well above rounding.
    double length = 100 * Math.sqrt(point.rssNoise());
    if (length == 0) {
      return 0;
    }
    double[] projection = new double[point.size + 1];
    double sum = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] direction = Vectors.times(length / 2, a);
      Vectors.add(direction, sign * length / 2, b);
      walk.passes.projectSecondDerivative(point, direction, 0, projection);
      sum += sign * projection[point.size];
    }
    return sum / length / length;
  }

  /** Shortens the directions of great curvature, beside which the others' would be lost. */
  private static void equilibrate(DMatrixRMaj matrix, double[][] basis) {
    for (int k = 0; k < basis.length; k++) {
      double factor = 1 / Math.sqrt(Math.max(1, Math.abs(matrix.get(k, k))));
      basis[k] = Vectors.times(factor, basis[k]);
      for (int l = 0; l < basis.length; l++) {
        matrix.set(k, l, matrix.get(k, l) * factor);
        matrix.set(l, k, matrix.get(l, k) * factor);
      }
    }
  }

  /** Leaves every curvature at zero if the matrix cannot be decomposed. */
  private void diagonalize(DMatrixRMaj matrix, double[][] basis) {
    int size = basis.length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (size == 0 || MatrixFeatures_DDRM.hasUncountable(matrix) || !eigen.decompose(matrix)) {
      return;
    }
    Integer[] order = IntStream.range(0, size).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real));
    for (int k = 0; k < size; k++) {
      curvatures[k] = eigen.getEigenvalue(order[k]).real;
      DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(order[k]));
      for (int l = 0; l < size; l++) {
        Vectors.add(directions[k], vector.get(l), basis[l]);
      }
    }
  }

  boolean isPositiveDefinite() {
    return curvatures.length == 0
        || curvatures[0] > Math.max(FLAT, 10 * walk.precision.curvature());
  }

  /** The direction of least curvature; a step along it changes the residuals by at most about 1. */
  double[] flattest() {
    return directions[0];
  }

  /** Newton's step, if the Hessian is positive definite. */
  double[] newtonStep() {
    double[] step = new double[point.size];
    for (int k = 0; k < curvatures.length; k++) {
      Vectors.add(step, -point.slope(directions[k]) / curvatures[k], directions[k]);
    }
    return step;
  }

  /** The inverse, p by p, if the Hessian is positive definite. */
  double[] inverse() {
    double[] inverse = new double[point.size * point.size];
    for (int k = 0; k < curvatures.length; k++) {
      Vectors.addOuter(inverse, Vectors.times(1 / Math.sqrt(curvatures[k]), directions[k]));
    }
    return inverse;
  }
}
