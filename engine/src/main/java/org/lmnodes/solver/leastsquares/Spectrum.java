package org.lmnodes.solver.leastsquares;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The singular values of some of the Jacobian's columns, scaled to unit length, from the largest
 * down, each with its direction in the parameters' own units.
 */
final class Spectrum {
  private final Point point;
  private final int[] members;
  private final double precision;
  private final double[] values;
  private final DMatrixRMaj vectors;
  private final double[][] directions;

  Spectrum(Walk walk, int[] members) {
    this.members = members;
    precision = walk.precision.jacobian();
    point = walk.current;
    int count = members.length;
    double[] units = new double[count];
    double[] r = walk.passes.triangle(point);
    DMatrixRMaj scaled = new DMatrixRMaj(point.size, count);
    for (int a = 0; a < count; a++) {
      int j = members[a];
      boolean zero = point.gram(j, j) < Double.MIN_NORMAL;
      units[a] = zero ? unitOfZeroColumn(walk, j) : 1 / point.norms[j];
      for (int i = 0; i <= j && !zero; i++) {
        scaled.set(i, a, r[i * point.size + j] * units[a]);
      }
    }
    values = new double[count];
    vectors = decompose(scaled, values);
    directions = new double[count][point.size];
    for (int k = 0; k < count; k++) {
      for (int a = 0; a < count; a++) {
        directions[k][members[a]] = vectors.get(a, k) * units[a];
      }
    }
  }

  /** As if a change by the parameter's own size changed the residuals by theirs. */
  private static double unitOfZeroColumn(Walk walk, int j) {
    double size = Math.max(Math.abs(walk.current.x[j]), walk.problem.magnitude(j));
    return walk.current.rss > 0 ? size / Math.sqrt(walk.current.rss) : size;
  }

  /** Fills the values, and returns the right singular vectors as columns. */
  private static DMatrixRMaj decompose(DMatrixRMaj matrix, double[] values) {
    if (values.length == 0) {
      return new DMatrixRMaj(0, 0);
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    if (!svd.decompose(matrix)) {
      // Values of zero determine nothing, which is the verdict that claims the least.
      return CommonOps_DDRM.identity(values.length);
    }
    DMatrixRMaj vectors = svd.getV(null, false);
    System.arraycopy(svd.getSingularValues(), 0, values, 0, values.length);
    SingularOps_DDRM.descendingOrder(null, false, values, values.length, vectors, false);
    return vectors;
  }

  int size() {
    return values.length;
  }

  double value(int k) {
    return values[k];
  }

  /** Direction k, of such a length that |J·direction| is value k. */
  double[] direction(int k) {
    return directions[k];
  }

  /** How many values are above this share of the largest. */
  int rank(double tolerance) {
    int rank = 0;
    while (rank < values.length && values[rank] > tolerance * values[0]) {
      rank++;
    }
    return rank;
  }

  /**
   * The squared length of the residuals' projection on the first directions. Over the sum of
   * squares, it is the squared cosine of Transtrum and Sethna's truncated angle.
   */
  double gain(int rank) {
    double sum = 0;
    for (int k = 0; k < rank; k++) {
      double component = point.slope(directions[k]) / values[k];
      sum += component * component;
    }
    return sum;
  }

  /** The Gauss-Newton step within the first directions. */
  double[] step(int rank) {
    double[] step = new double[point.size];
    for (int k = 0; k < rank; k++) {
      Vectors.add(step, -point.slope(directions[k]) / values[k] / values[k], directions[k]);
    }
    return step;
  }

  /** The generalised inverse of JᵀJ on the first directions, p by p. */
  double[] inverse(int rank) {
    double[] inverse = new double[point.size * point.size];
    for (int k = 0; k < rank; k++) {
      Vectors.addOuter(inverse, Vectors.times(1 / values[k], directions[k]));
    }
    return inverse;
  }

  /** Marks the parameters that have a part in the directions after the first {@code rank}. */
  void markBeyond(int rank, boolean[] marks) {
    if (rank == values.length) {
      return;
    }
    // A direction is known to about its value over the gap to the others.
    double blur = rank == 0 ? 0 : (values[rank] + precision) / values[rank - 1];
    double least = Math.min(30 * blur, 0.03);
    for (int a = 0; a < members.length; a++) {
      for (int k = rank; k < values.length; k++) {
        marks[members[a]] |= Math.abs(vectors.get(a, k)) > least;
      }
    }
  }

  /** The condition number in the Frobenius norm, over the number of columns; NaN if singular. */
  double conditionNumber() {
    double sum = 0;
    for (double value : values) {
      sum += 1 / (value * value);
    }
    return Double.isFinite(sum) ? Math.sqrt(sum / values.length) : Double.NaN;
  }
}
