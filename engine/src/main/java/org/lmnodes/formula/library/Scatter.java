package org.lmnodes.formula.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The points that a curve should pass through, sorted by x, and the scales that they suggest. */
public final class Scatter {
  private final double[] x;
  private final double[] y;
  private final double[] levels;

  /** A scatter of at least one point. */
  public Scatter(double[] x, double[] y) {
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.x = new double[x.length];
    this.y = new double[x.length];
    double[] distinct = new double[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      this.x[i] = x[order[i]];
      this.y[i] = y[order[i]];
      if (i == 0 || this.x[i] != this.x[i - 1]) {
        distinct[count++] = this.x[i];
      }
    }
    levels = Arrays.copyOf(distinct, count);
  }

  private double first() {
    return x[0];
  }

  private double last() {
    return x[x.length - 1];
  }

  /** The width of the range of x, or a positive stand-in if it has none. */
  double span() {
    return last() > first() ? last() - first() : first() == 0 ? 1 : Math.abs(first());
  }

  /** Evenly spaced values from the smallest x to the largest. */
  double[] positions(int count) {
    double[] positions = new double[count];
    Arrays.setAll(positions, i -> first() + span() * i / (count - 1));
    return positions;
  }

  private double smallestDose() {
    return Arrays.stream(levels).filter(level -> level > 0).findFirst().orElse(1);
  }

  /** The width of the range of the positive x on a log scale, or 1 if it has none. */
  double logSpan() {
    return last() > smallestDose() ? StrictMath.log(last() / smallestDose()) : 1;
  }

  /** Values evenly spaced on a log scale across the positive x. */
  double[] doses(int count) {
    return geometric(smallestDose(), smallestDose() * StrictMath.exp(logSpan()), count);
  }

  /** Rates from one that barely bends a curve to one that has acted by the second x. */
  double[] rates(int count) {
    double firstGap = levels.length > 1 ? levels[1] - levels[0] : span();
    return geometric(0.3 / span(), Math.max(1.5 / firstGap, 10 / span()), count);
  }

  static double[] geometric(double from, double to, int count) {
    double ratio = StrictMath.pow(to / from, 1.0 / (count - 1));
    double[] values = new double[count];
    values[0] = from;
    for (int i = 1; i < count; i++) {
      values[i] = values[i - 1] * ratio;
    }
    return values;
  }

  /** Peak widths from the spacing of x to a good part of its range. */
  double[] widths(int count) {
    return geometric(span() / Math.min(Math.max(levels.length, 8), 200), span() / 3, count);
  }

  /** The places of the highest and the deepest point and of the sharpest bumps of this width. */
  double[] peaks(double width) {
    double[] sums = new double[x.length + 1];
    for (int i = 0; i < x.length; i++) {
      sums[i + 1] = sums[i] + y[i];
    }
    double[] level = new double[x.length];
    double[] bump = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      level[i] = meanNear(sums, i, width);
      bump[i] = level[i] - meanNear(sums, i, 3 * width);
    }
    return IntStream.of(extreme(level, 1), extreme(level, -1), extreme(bump, 1), extreme(bump, -1))
        .distinct()
        .mapToDouble(i -> x[i])
        .toArray();
  }

  private double meanNear(double[] sums, int point, double reach) {
    int from = Math.min(point, rank(x[point] - reach));
    int to = Math.max(point + 1, rank(x[point] + reach));
    return (sums[to] - sums[from]) / (to - from);
  }

  private int rank(double value) {
    int index = Arrays.binarySearch(x, value);
    return index < 0 ? -index - 1 : index;
  }

  private static int extreme(double[] values, int sign) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = sign * values[i] > sign * values[best] ? i : best;
    }
    return best;
  }

  /** A wave sin(2π·frequency·x + phase) and its share of the scatter. */
  record Wave(double frequency, double phase, double power) {}

  /**
   * The strongest local maxima of the periodogram under an envelope exp(-decay·x), up to the
   * frequency that the spacing of x can resolve.
   */
  Wave[] waves(double decay, int count) {
    double step = 0.25 / span();
    double[] re = new double[2 * levels.length];
    double[] im = new double[re.length];
    double mean = Arrays.stream(y).average().orElse(0);
    for (int i = 0; i < x.length; i++) {
      double cos = StrictMath.cos(2 * Math.PI * step * x[i]);
      double sin = StrictMath.sin(2 * Math.PI * step * x[i]);
      double c = (y[i] - mean) * StrictMath.exp(-decay * (x[i] - first()));
      double s = 0;
      for (int k = 0; k < re.length; k++) {
        re[k] += c;
        im[k] += s;
        double rotated = c * cos - s * sin;
        s = s * cos + c * sin;
        c = rotated;
      }
    }
    double[] power = new double[re.length + 1];
    Arrays.setAll(power, k -> k == 0 || k == re.length ? 0 : re[k] * re[k] + im[k] * im[k]);
    return IntStream.range(1, re.length)
        .filter(k -> power[k] >= power[k - 1] && power[k] >= power[k + 1])
        .mapToObj(k -> new Wave(k * step, StrictMath.atan2(re[k], im[k]), power[k]))
        .sorted(Comparator.comparingDouble(Wave::power).reversed())
        .limit(count)
        .toArray(Wave[]::new);
  }
}
