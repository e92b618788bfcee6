package org.lmnodes.model.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.lmnodes.table.Rows;

/**
 * The rows on which a search runs.
 *
 * @param columns by input; empty for one that is not read
 * @param scale what multiplies each residual: the root of its weight, in units in which the largest
 *     scaled response is 1, so that no sum of squares overflows or underflows
 */
record Points(double[][] columns, double[] response, double[] scale) {

  static Points of(
      BitSet inputs,
      double[][] columns,
      double[] response,
      double @Nullable [] weights,
      Rows rows) {
    Rows usable =
        rows.filter(
            row ->
                Double.isFinite(response[row])
                    && (weights == null || (weights[row] > 0 && Double.isFinite(weights[row]))));
    double[] y = usable.gather(response);
    double[] scale = new double[y.length];
    double largest = 0;
    for (int i = 0; i < y.length; i++) {
      scale[i] = weights == null ? 1 : Math.sqrt(weights[usable.get(i)]);
      largest = Math.max(largest, Math.abs(scale[i] * y[i]));
    }
    for (int i = 0; i < y.length && largest > 0; i++) {
      scale[i] /= largest;
    }
    return new Points(gather(inputs, columns, usable), y, scale);
  }

  static double[][] gather(BitSet inputs, double[][] columns, Rows rows) {
    double[][] gathered = new double[Math.max(inputs.length(), columns.length)][0];
    for (int i = inputs.nextSetBit(0); i >= 0; i = inputs.nextSetBit(i + 1)) {
      boolean present = i < columns.length && columns[i] != null;
      gathered[i] = present ? rows.gather(columns[i]) : new double[rows.size()];
    }
    return gathered;
  }

  /**
   * At most {@code limit} rows, one at random from each of as many stretches. Even steps could fall
   * in with a design that repeats, and meet only one of its doses.
   */
  static Rows spread(Rows rows, int limit, SplittableRandom random) {
    if (rows.size() <= limit) {
      return rows;
    }
    int[] chosen = new int[limit];
    double stretch = (double) rows.size() / limit;
    Arrays.setAll(
        chosen, k -> rows.get(random.nextInt((int) (k * stretch), (int) ((k + 1) * stretch))));
    return Rows.of(chosen);
  }

  int size() {
    return response.length;
  }
}
