package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The product Gauss-Hermite rule for the standard normal density. The abscissas are the eigenvalues
 * of the Jacobi matrix, and a weight is 1 / Σ pₖ(x)² over the orthonormal polynomials, which keeps
 * its relative accuracy in the tails.
 */
public final class GaussHermite {
  private final int dimension;
  private final double[] abscissas;
  private final double[] logWeights;

  /** Creates the rule with this many points on each axis. */
  public GaussHermite(int points, int dimension) {
    this.dimension = dimension;
    abscissas = abscissas(points);
    logWeights = Arrays.stream(abscissas).map(x -> logWeight(x, points)).toArray();
  }

  private static double[] abscissas(int points) {
    DMatrixRMaj jacobi = new DMatrixRMaj(points, points);
    for (int k = 1; k < points; k++) {
      jacobi.set(k, k - 1, Math.sqrt(k));
      jacobi.set(k - 1, k, Math.sqrt(k));
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(points, false, true);
    eigen.decompose(jacobi);
    double[] roots = new double[points];
    Arrays.setAll(roots, k -> eigen.getEigenvalue(k).real);
    Arrays.sort(roots);
    double[] symmetric = new double[points];
    Arrays.setAll(symmetric, k -> (roots[k] - roots[points - 1 - k]) / 2);
    return symmetric;
  }

  private static double logWeight(double x, int points) {
    double previous = 0;
    double current = 1;
    double squares = 0;
    for (int k = 0; k < points; k++) {
      squares += current * current;
      double next = (x * current - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
      previous = current;
      current = next;
    }
    return -Math.log(squares);
  }

  /** The number of points on each axis. */
  public int points() {
    return abscissas.length;
  }

  /**
   * What may be added to a curvature of 1 while the rule still integrates that normal density to
   * rounding: its error is about rⁿ for n points, with r = c/(2 + c). It is at most 1.
   */
  double stiffening() {
    double ratio = StrictMath.pow(1e-14, 1.0 / points());
    return Math.min(1, 2 * ratio / (1 - ratio));
  }

  int nodes() {
    return (int) Math.round(Math.pow(points(), dimension));
  }

  /** Writes a node's coordinates x, and returns the logarithm of its weight times exp(½·xᵀx). */
  double node(int index, double[] x) {
    double logWeight = 0;
    for (int axis = 0, rest = index; axis < dimension; axis++, rest /= points()) {
      x[axis] = abscissas[rest % points()];
      logWeight += logWeights[rest % points()] + 0.5 * x[axis] * x[axis];
    }
    return logWeight;
  }
}
