package org.lmnodes.solver.leastsquares;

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

  /** The number of rows that are written out. */
  private static final int HEAD = 4;

  private final Passes passes;
  private final Workers workers;
  private final double rankTolerance;
  private final int size;
  private final double[] hessian;
  private final double[] diagonal;
  private final double[] lower;
  private final double[] inversePivots;
  private final double[] work;

  /** The parameters that take part, in ascending order. */
  private final int[] members;

  private int count;
  private double inflation;
  private double leastPivot;
  private boolean skipsZeroColumns;

  NormalEquations(Workspace space, Passes passes, double rankTolerance, Workers workers) {
    this.size = space.members.length;
    this.passes = passes;
    this.rankTolerance = rankTolerance;
    this.workers = workers;
    hessian = space.hessian;
    diagonal = space.diagonal;
    lower = space.lower;
    inversePivots = space.inversePivots;
    work = space.work;
    members = space.members;
  }

  void clear() {
    count = 0;
  }

  /** Lets every parameter take part. */
  void includeAll() {
    if (count < size) {
      for (count = 0; count < size; count++) {
        members[count] = count;
      }
    }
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
      diagonal[a] = point.products[j * (size + 2)] + damping * scales[j] * scales[j];
    }
    leastPivot = Math.max(LEAST_PIVOT, rankTolerance * rankTolerance);
    skipsZeroColumns = true;
    if (!decompose(point.products)) {
      factorByQr(point, damping, scales);
    }
  }

  /**
   * Factors JᵀJ, and says whether every pivot is above {@code least} times its diagonal element.
   */
  boolean factorProducts(Point point, double least) {
    return factorStrictly(point.products, least);
  }

  /** The same for share·JᵀJ plus the curvature. */
  boolean factorHessian(Point point, double share, double least) {
    for (int i = 0; i < hessian.length; i++) {
      hessian[i] = share * point.products[i] + point.curvature[i];
    }
    return factorStrictly(hessian, least);
  }

  private boolean factorStrictly(double[] matrix, double least) {
    for (int a = 0; a < count; a++) {
      diagonal[a] = matrix[members[a] * (size + 2)];
    }
    leastPivot = least;
    skipsZeroColumns = false;
    return decompose(matrix);
  }

  /** Factors the members' part of a matrix with rows of size + 1, under {@link #diagonal}. */
  private boolean decompose(double[] matrix) {
    inflation = 1;
    if (count > 0 && !decomposeHead(matrix)) {
      return false;
    }
    for (int a = HEAD; a < count; a++) {
      double pivot = diagonal[a];
      for (int b = 0; b < a; b++) {
        double sum = element(matrix, a, b);
        for (int c = 0; c < b; c++) {
          sum -= work[c] * lower[b * size + c];
        }
        work[b] = sum;
        pivot -= sum * setFactor(a, b, sum);
      }
      if (!setPivot(a, pivot)) {
        return false;
      }
      if (a > LARGE) {
        workers.checkCanceled();
      }
    }
    return true;
  }

  /** The first rows written out: on so few, the loops would take longer than the arithmetic. */
  private boolean decomposeHead(double[] matrix) {
    boolean sound = setPivot(0, diagonal[0]);
    if (!sound || count == 1) {
      return sound;
    }
    double u10 = element(matrix, 1, 0);
    double l10 = setFactor(1, 0, u10);
    sound = setPivot(1, diagonal[1] - u10 * l10);
    if (!sound || count == 2) {
      return sound;
    }
    double u20 = element(matrix, 2, 0);
    double u21 = element(matrix, 2, 1) - u20 * l10;
    double l20 = setFactor(2, 0, u20);
    double l21 = setFactor(2, 1, u21);
    sound = setPivot(2, diagonal[2] - u20 * l20 - u21 * l21);
    if (!sound || count == 3) {
      return sound;
    }
    double u30 = element(matrix, 3, 0);
    double u31 = element(matrix, 3, 1) - u30 * l10;
    double u32 = element(matrix, 3, 2) - u30 * l20 - u31 * l21;
    double l30 = setFactor(3, 0, u30);
    double l31 = setFactor(3, 1, u31);
    double l32 = setFactor(3, 2, u32);
    return setPivot(3, diagonal[3] - u30 * l30 - u31 * l31 - u32 * l32);
  }

  private double element(double[] matrix, int a, int b) {
    return matrix[members[a] * (size + 1) + members[b]];
  }

  /** Sets and returns an element of L, from that of LD. */
  private double setFactor(int a, int b, double unscaled) {
    double factor = unscaled * inversePivots[b];
    lower[a * size + b] = factor;
    return factor;
  }

  /** Takes a pivot, and says if it will do. */
  private boolean setPivot(int a, double pivot) {
    if (pivot > leastPivot * diagonal[a] && pivot >= Double.MIN_NORMAL) {
      inversePivots[a] = 1 / pivot;
      double ratio = diagonal[a] * inversePivots[a];
      inflation = ratio > inflation ? ratio : inflation;
      return true;
    }
    inversePivots[a] = 0;
    return skipsZeroColumns && diagonal[a] < Double.MIN_NORMAL;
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
      double root = upper[a * count + a];
      inversePivots[a] = root == 0 ? 0 : 1 / (root * root);
      for (int b = a + 1; b < count; b++) {
        lower[b * size + a] = root == 0 ? 0 : upper[a * count + b] / root;
      }
    }
  }

  /**
   * Sets the members' entries of x to the solution for those of b. The two may be one array.
   *
   * @return bᵀx
   */
  double solve(double[] b, double[] x) {
    if (count > 1 && count <= HEAD) {
      return solveHead(b, x);
    }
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

  /** The same for two to four members, written out. Absent ones count as 0. */
  private double solveHead(double[] b, double[] x) {
    boolean third = count > 2;
    boolean fourth = count > 3;
    double l10 = lower[size];
    double l20 = third ? lower[2 * size] : 0;
    double l21 = third ? lower[2 * size + 1] : 0;
    double l30 = fourth ? lower[3 * size] : 0;
    double l31 = fourth ? lower[3 * size + 1] : 0;
    double l32 = fourth ? lower[3 * size + 2] : 0;
    double y0 = b[members[0]];
    double y1 = b[members[1]] - l10 * y0;
    double y2 = third ? b[members[2]] - l20 * y0 - l21 * y1 : 0;
    double y3 = fourth ? b[members[3]] - l30 * y0 - l31 * y1 - l32 * y2 : 0;
    double z0 = y0 * inversePivots[0];
    double z1 = y1 * inversePivots[1];
    double z2 = third ? y2 * inversePivots[2] : 0;
    double z3 = fourth ? y3 * inversePivots[3] : 0;
    double x2 = z2 - l32 * z3;
    double x1 = z1 - l31 * z3 - l21 * x2;
    x[members[0]] = z0 - l30 * z3 - l20 * x2 - l10 * x1;
    x[members[1]] = x1;
    if (third) {
      x[members[2]] = x2;
    }
    if (fourth) {
      x[members[3]] = z3;
    }
    return z0 * y0 + z1 * y1 + z2 * y2 + z3 * y3;
  }

  /** The inverse, in a p by p array that is zero outside the members. */
  double[] inverse() {
    double[] inverse = new double[size * size];
    double[] column = new double[size];
    for (int a = 0; a < count; a++) {
      int j = members[a];
      column[j] = 1;
      solve(column, column);
      for (int k = 0; k < size; k++) {
        if (k >= j) {
          inverse[j * size + k] = column[k];
          inverse[k * size + j] = column[k];
        }
        column[k] = 0;
      }
      if (count > LARGE) {
        workers.checkCanceled();
      }
    }
    return inverse;
  }
}
