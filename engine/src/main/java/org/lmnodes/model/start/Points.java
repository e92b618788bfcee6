package org.lmnodes.model.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
  /** With fewer rows, a wrong shape can pass for noise. */
  private static final int ROWS_TO_JUDGE_NOISE = 50;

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

  /**
   * Whether neighbours in x have residuals whose correlation is within two standard errors of 0 or
   * below. A misplaced term leaves runs of one sign. With several inputs there are no neighbours.
   */
  boolean looksLikeNoise(double[] residuals) {
    List<double[]> inputs = Arrays.stream(columns).filter(column -> column.length > 0).toList();
    if (inputs.size() != 1 || size() < ROWS_TO_JUDGE_NOISE) {
      return false;
    }
    double[] sorted =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> inputs.get(0)[row]))
            .mapToDouble(row -> residuals[row])
            .toArray();
    double lagged = 0;
    for (int i = 1; i < sorted.length; i++) {
      lagged += sorted[i - 1] * sorted[i];
    }
    return lagged < 2 / Math.sqrt(size()) * Projection.dot(residuals, residuals);
  }

  int size() {
    return response.length;
  }
}
