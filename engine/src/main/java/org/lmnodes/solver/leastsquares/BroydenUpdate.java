package org.lmnodes.solver.leastsquares;

/**
 * Carries the stored Jacobian from one point to the next: J += (Δr - JΔθ)Δθᵀ/|Δθ|². Lengths are
 * measured with the damping's scales, so that the update does not depend on units where the damping
 * does not. Transtrum and Sethna (2012), section 5.
 */
final class BroydenUpdate {
  private BroydenUpdate() {}

  /** One update over the whole step. The new point must hold its residuals. */
  static void rankOne(Point from, Point to, double[] scales) {
    double[] step = to.x.clone();
    Vectors.add(step, -1, from.x);
    for (int block = 0; block < from.kept.length; block++) {
      double[][] columns = copy(from, to, block);
      update(columns, step, from.kept[block][from.size], columns[to.size], scales);
    }
  }

  /** Two updates, by way of the residuals r + Jv/2 + r″/8 half-way along the velocity. */
  static void rankTwo(Point from, Point to, double[] velocity, double[] scales) {
    double[] first = Vectors.times(0.5, velocity);
    double[] second = to.x.clone();
    Vectors.add(second, -1, from.x);
    Vectors.add(second, -1, first);
    for (int block = 0; block < from.kept.length; block++) {
      double[][] columns = copy(from, to, block);
      double[] before = from.kept[block][from.size];
      double[] halfway = before.clone();
      addImage(halfway, 1, columns, first);
      Vectors.add(halfway, 0.125, from.kept[block][from.size + 1]);
      update(columns, first, before, halfway, scales);
      update(columns, second, halfway, columns[to.size], scales);
    }
  }

  private static double[][] copy(Point from, Point to, int block) {
    int rows = from.kept[block][from.size].length;
    for (int j = 0; j < from.size; j++) {
      double[] column = from.kept[block][j];
      to.keep(block, j, column.length == 0 ? new double[rows] : column, rows);
    }
    return to.kept[block];
  }

  private static void update(
      double[][] columns, double[] step, double[] before, double[] after, double[] scales) {
    double squaredLength = Vectors.scaledDot(step, step, scales);
    if (squaredLength == 0) {
      return;
    }
    double[] surprise = after.clone();
    Vectors.add(surprise, -1, before);
    addImage(surprise, -1, columns, step);
    for (int j = 0; j < step.length; j++) {
      Vectors.add(columns[j], scales[j] * scales[j] * step[j] / squaredLength, surprise);
    }
  }

  /** Adds factor·Jv to the sum. */
  private static void addImage(double[] sum, double factor, double[][] columns, double[] v) {
    for (int j = 0; j < v.length; j++) {
      Vectors.add(sum, factor * v[j], columns[j]);
    }
  }
}
