package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import org.lmnodes.parallel.Workers;

/**
 * The factors LDLᵀ of JᵀJ plus a diagonal or the curvature, over some of the parameters.
 *
 * <p>They come from JᵀJ itself while its pivots keep half their digits, and else from a QR
 * decomposition of J. There a column that depends on the earlier ones is left out, so that its
 * parameter stays where it is. The code is by hand because a small fit spends most of its time
 * here.
 */
final class NormalEquations {
  /** A pivot below this share of its diagonal element has lost too much to cancellation. */
  private static final double LEAST_PIVOT = 1e-8;

  /** Only a factorisation of more columns than this lasts long enough to need canceling. */
  private static final int LARGE = 256;

  private final Passes passes;
  private final Workers workers;
  private final double rankTolerance;
  private final int size;
  private final double[] lower;
  private final double[] inversePivots;
  private final double[] work;

  /** The parameters that take part, in ascending order. */
  private final int[] members;

  private int count;
  private double inflation;

  NormalEquations(int size, Passes passes, double rankTolerance, Workers workers) {
    this.size = size;
    this.passes = passes;
    this.rankTolerance = rankTolerance;
    this.workers = workers;
    lower = new double[size * size];
    inversePivots = new double[size];
    work = new double[size];
    members = new int[size];
  }

  void clear() {
    count = 0;
  }

  /** Lets a parameter above all the present ones take part. */
  void include(int j) {
    members[count++] = j;
  }

  /** Takes the member at this position out. */
  void exclude(int position) {
    System.arraycopy(members, position + 1, members, position, --count - position);
  }

  int count() {
    return count;
  }

  int member(int position) {
    return members[position];
  }

  /**
   * The largest ratio of a diagonal element to its pivot; infinite if it took a QR decomposition.
   */
  double inflation() {
    return inflation;
  }

  /** Factors JᵀJ + λD². */
  void factorDamped(Point point, double damping, double[] scales) {
    for (int a = 0; a < count; a++) {
      int j = members[a];
      for (int b = 0; b <= a; b++) {
        lower[a * size + b] = point.products[j * (size + 1) + members[b]];
      }
      lower[a * size + a] += damping * scales[j] * scales[j];
    }
    if (!decompose(Math.max(LEAST_PIVOT, rankTolerance * rankTolerance), true)) {
      factorByQr(point, damping, scales);
    }
  }

  /**
   * Factors share·JᵀJ plus, if asked, the curvature.
   *
   * @return whether every pivot is above {@code leastPivot} times its diagonal element
   */
  boolean factorHessian(Point point, double share, boolean withCurvature, double leastPivot) {
    for (int a = 0; a < count; a++) {
      int j = members[a];
      for (int b = 0; b <= a; b++) {
        lower[a * size + b] =
            share * point.products[j * (size + 1) + members[b]]
                + (withCurvature ? point.curvature[j * size + members[b]] : 0);
      }
    }
    return decompose(leastPivot, false);
  }

  private boolean decompose(double leastPivot, boolean skipZeroColumns) {
    inflation = 1;
    for (int a = 0; a < count; a++) {
      int row = a * size;
      double diagonal = lower[row + a];
      double pivot = diagonal;
      for (int b = 0; b < a; b++) {
        double sum = lower[row + b];
        for (int c = 0; c < b; c++) {
          sum -= work[c] * lower[b * size + c];
        }
        work[b] = sum;
        lower[row + b] = sum * inversePivots[b];
        pivot -= sum * lower[row + b];
      }
      if (pivot > leastPivot * diagonal && pivot >= Double.MIN_NORMAL) {
        inversePivots[a] = 1 / pivot;
        inflation = Math.max(inflation, diagonal * inversePivots[a]);
      } else if (skipZeroColumns && diagonal < Double.MIN_NORMAL) {
        inversePivots[a] = 0;
      } else {
        return false;
      }
      if (a > LARGE) {
        workers.checkCanceled();
      }
    }
    return true;
  }

  /** Decomposes R stacked on √λ·D. */
  private void factorByQr(Point point, double damping, double[] scales) {
    inflation = Double.POSITIVE_INFINITY;
    double[] r = passes.triangle(point);
    double[][] columns = new double[count][size + count];
    double[] negligible = new double[count];
    for (int a = 0; a < count; a++) {
      int j = members[a];
      for (int i = 0; i <= j; i++) {
        columns[a][i] = r[i * size + j];
      }
      columns[a][size + a] = Math.sqrt(damping) * scales[j];
      negligible[a] = rankTolerance * point.norms[j];
    }
    double[] upper = new double[count * count];
    Householder.absorb(upper, count, columns, size + count, negligible);
    for (int a = 0; a < count; a++) {
      double diagonal = upper[a * count + a];
      inversePivots[a] = diagonal == 0 ? 0 : 1 / (diagonal * diagonal);
      for (int b = a + 1; b < count; b++) {
        lower[b * size + a] = diagonal == 0 ? 0 : upper[a * count + b] / diagonal;
      }
    }
  }

  /**
   * Sets the members' entries of x to the solution for those of b. The two may be one array.
   *
   * @return bᵀx
   */
  double solve(double[] b, double[] x) {
    for (int a = 0; a < count; a++) {
      double sum = b[members[a]];
      for (int c = 0; c < a; c++) {
        sum -= lower[a * size + c] * work[c];
      }
      work[a] = sum;
    }
    double product = 0;
    for (int a = 0; a < count; a++) {
      double scaled = work[a] * inversePivots[a];
      product += scaled * work[a];
      work[a] = scaled;
    }
    for (int a = count - 1; a >= 0; a--) {
      double value = work[a];
      x[members[a]] = value;
      for (int c = 0; c < a; c++) {
        work[c] -= lower[a * size + c] * value;
      }
    }
    return product;
  }

  /** The inverse, in a p by p array that is zero outside the members. */
  double[] inverse() {
    double[] inverse = new double[size * size];
    for (int a = 0; a < count; a++) {
      // Row a of L⁻¹ adds its outer product over pivot a.
      Arrays.fill(work, 0, a, 0);
      work[a] = 1;
      for (int b = a; b > 0; b--) {
        for (int c = 0; c < b; c++) {
          work[c] -= lower[b * size + c] * work[b];
        }
      }
      for (int b = 0; b <= a; b++) {
        double scaled = work[b] * inversePivots[a];
        for (int c = 0; c <= b; c++) {
          inverse[members[b] * size + members[c]] += scaled * work[c];
        }
      }
      if (a > LARGE) {
        workers.checkCanceled();
      }
    }
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < j; k++) {
        inverse[k * size + j] = inverse[j * size + k];
      }
    }
    return inverse;
  }
}
