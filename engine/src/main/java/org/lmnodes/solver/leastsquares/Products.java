package org.lmnodes.solver.leastsquares;

/**
 * Inner products of a block's columns. The JIT may not reorder a floating-point sum, so a single
 * product waits on each addition; tiles of three by three columns keep nine sums in flight and load
 * each value once for three of them.
 */
final class Products {
  private Products() {}

  /** Σ a_i·b_i over the first rows. */
  static double dot(double[] a, double[] b, int rows) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < rows; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return i < rows ? even + odd + a[i] * b[i] : even + odd;
  }

  /**
   * Adds the product of columns j and k to {@code sums[offset + j * stride + k]}, for all k ≤ j
   * that are among the first {@code count} of the ascending indices {@code used}.
   */
  static void addAll(
      double[][] columns, int[] used, int count, int rows, double[] sums, int offset, int stride) {
    if (count == 5) {
      fiveWithItself(columns, used, rows, sums, offset, stride);
      return;
    }
    int whole = count - count % 3;
    for (int a = 0; a < whole; a += 3) {
      for (int b = 0; b < a; b += 3) {
        threeByThree(columns, used, a, b, rows, sums, offset, stride);
      }
      threeWithItself(columns, used, a, rows, sums, offset, stride);
    }
    for (int b = 0; b < whole && count > whole; b += 3) {
      if (count == whole + 1) {
        oneByThree(columns, used, whole, b, rows, sums, offset, stride);
      } else {
        twoByThree(columns, used, whole, b, rows, sums, offset, stride);
      }
    }
    if (count == whole + 1) {
      int j = used[whole];
      sums[offset + j * stride + j] += dot(columns[j], columns[j], rows);
    } else if (count == whole + 2) {
      twoWithItself(columns, used, whole, rows, sums, offset, stride);
    }
  }

  /** Four parameters and the residuals in one loop: the commonest fit, and its blocks are short. */
  private static void fiveWithItself(
      double[][] columns, int[] used, int rows, double[] sums, int offset, int stride) {
    double[] a0 = columns[used[0]];
    double[] a1 = columns[used[1]];
    double[] a2 = columns[used[2]];
    double[] a3 = columns[used[3]];
    double[] a4 = columns[used[4]];
    double s00 = 0, s10 = 0, s11 = 0, s20 = 0, s21 = 0, s22 = 0, s30 = 0, s31 = 0;
    double s32 = 0, s33 = 0, s40 = 0, s41 = 0, s42 = 0, s43 = 0, s44 = 0;
    for (int i = 0; i < rows; i++) {
      s00 += a0[i] * a0[i];
      s10 += a1[i] * a0[i];
      s11 += a1[i] * a1[i];
      s20 += a2[i] * a0[i];
      s21 += a2[i] * a1[i];
      s22 += a2[i] * a2[i];
      s30 += a3[i] * a0[i];
      s31 += a3[i] * a1[i];
      s32 += a3[i] * a2[i];
      s33 += a3[i] * a3[i];
      s40 += a4[i] * a0[i];
      s41 += a4[i] * a1[i];
      s42 += a4[i] * a2[i];
      s43 += a4[i] * a3[i];
      s44 += a4[i] * a4[i];
    }
    sums[offset + used[0] * stride + used[0]] += s00;
    sums[offset + used[1] * stride + used[0]] += s10;
    sums[offset + used[1] * stride + used[1]] += s11;
    addThree(sums, offset + used[2] * stride, used, 0, s20, s21, s22);
    addThree(sums, offset + used[3] * stride, used, 0, s30, s31, s32);
    addThree(sums, offset + used[4] * stride, used, 0, s40, s41, s42);
    sums[offset + used[3] * stride + used[3]] += s33;
    sums[offset + used[4] * stride + used[3]] += s43;
    sums[offset + used[4] * stride + used[4]] += s44;
  }

  private static void threeByThree(
      double[][] columns,
      int[] used,
      int a,
      int b,
      int rows,
      double[] sums,
      int offset,
      int stride) {
    double[] a0 = columns[used[a]];
    double[] a1 = columns[used[a + 1]];
    double[] a2 = columns[used[a + 2]];
    double[] b0 = columns[used[b]];
    double[] b1 = columns[used[b + 1]];
    double[] b2 = columns[used[b + 2]];
    double s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
    for (int i = 0; i < rows; i++) {
      s00 += a0[i] * b0[i];
      s01 += a0[i] * b1[i];
      s02 += a0[i] * b2[i];
      s10 += a1[i] * b0[i];
      s11 += a1[i] * b1[i];
      s12 += a1[i] * b2[i];
      s20 += a2[i] * b0[i];
      s21 += a2[i] * b1[i];
      s22 += a2[i] * b2[i];
    }
    addThree(sums, offset + used[a] * stride, used, b, s00, s01, s02);
    addThree(sums, offset + used[a + 1] * stride, used, b, s10, s11, s12);
    addThree(sums, offset + used[a + 2] * stride, used, b, s20, s21, s22);
  }

  private static void threeWithItself(
      double[][] columns, int[] used, int a, int rows, double[] sums, int offset, int stride) {
    double[] a0 = columns[used[a]];
    double[] a1 = columns[used[a + 1]];
    double[] a2 = columns[used[a + 2]];
    double s00 = 0, s10 = 0, s11 = 0, s20 = 0, s21 = 0, s22 = 0;
    for (int i = 0; i < rows; i++) {
      s00 += a0[i] * a0[i];
      s10 += a1[i] * a0[i];
      s11 += a1[i] * a1[i];
      s20 += a2[i] * a0[i];
      s21 += a2[i] * a1[i];
      s22 += a2[i] * a2[i];
    }
    sums[offset + used[a] * stride + used[a]] += s00;
    sums[offset + used[a + 1] * stride + used[a]] += s10;
    sums[offset + used[a + 1] * stride + used[a + 1]] += s11;
    addThree(sums, offset + used[a + 2] * stride, used, a, s20, s21, s22);
  }

  private static void twoByThree(
      double[][] columns,
      int[] used,
      int a,
      int b,
      int rows,
      double[] sums,
      int offset,
      int stride) {
    double[] a0 = columns[used[a]];
    double[] a1 = columns[used[a + 1]];
    double[] b0 = columns[used[b]];
    double[] b1 = columns[used[b + 1]];
    double[] b2 = columns[used[b + 2]];
    double s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0;
    for (int i = 0; i < rows; i++) {
      s00 += a0[i] * b0[i];
      s01 += a0[i] * b1[i];
      s02 += a0[i] * b2[i];
      s10 += a1[i] * b0[i];
      s11 += a1[i] * b1[i];
      s12 += a1[i] * b2[i];
    }
    addThree(sums, offset + used[a] * stride, used, b, s00, s01, s02);
    addThree(sums, offset + used[a + 1] * stride, used, b, s10, s11, s12);
  }

  private static void twoWithItself(
      double[][] columns, int[] used, int a, int rows, double[] sums, int offset, int stride) {
    double[] a0 = columns[used[a]];
    double[] a1 = columns[used[a + 1]];
    double s00 = 0, s10 = 0, s11 = 0;
    for (int i = 0; i < rows; i++) {
      s00 += a0[i] * a0[i];
      s10 += a1[i] * a0[i];
      s11 += a1[i] * a1[i];
    }
    sums[offset + used[a] * stride + used[a]] += s00;
    sums[offset + used[a + 1] * stride + used[a]] += s10;
    sums[offset + used[a + 1] * stride + used[a + 1]] += s11;
  }

  private static void oneByThree(
      double[][] columns,
      int[] used,
      int a,
      int b,
      int rows,
      double[] sums,
      int offset,
      int stride) {
    double[] a0 = columns[used[a]];
    double[] b0 = columns[used[b]];
    double[] b1 = columns[used[b + 1]];
    double[] b2 = columns[used[b + 2]];
    double s0 = 0, s1 = 0, s2 = 0;
    for (int i = 0; i < rows; i++) {
      s0 += a0[i] * b0[i];
      s1 += a0[i] * b1[i];
      s2 += a0[i] * b2[i];
    }
    addThree(sums, offset + used[a] * stride, used, b, s0, s1, s2);
  }

  private static void addThree(
      double[] sums, int row, int[] used, int b, double s0, double s1, double s2) {
    sums[row + used[b]] += s0;
    sums[row + used[b + 1]] += s1;
    sums[row + used[b + 2]] += s2;
  }
}
