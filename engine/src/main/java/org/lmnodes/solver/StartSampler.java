package org.lmnodes.solver;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Start points within bounds, at random around a centre or on a regular grid. */
final class StartSampler {
  /** Standard deviations of the logarithm of the factor by which a parameter is moved. */
  private static final double[] SPREADS = {0.5, 0.5, 1, 0.25, 0.5, 2, 1};

  private StartSampler() {}

  /**
   * A random point. Each parameter is multiplied by a log-normal factor, since a rough start is
   * wrong by a factor more often than by an amount; the wider draws may also turn its sign, or take
   * any value between two finite bounds. NaN stays NaN.
   *
   * @param number picks the spread, so that successive starts alternate between near and far
   */
  static double[] random(double[] centre, Bounds bounds, int number, SplittableRandom random) {
    double spread = SPREADS[Math.floorMod(number, SPREADS.length)];
    double[] point = new double[centre.length];
    for (int j = 0; j < point.length; j++) {
      double lower = bounds.lower(j);
      double upper = bounds.upper(j);
      boolean boxed = Double.isFinite(upper - lower);
      double value = scatter(centre[j], spread, random);
      if (boxed && (spread >= 1 || !bounds.contains(j, value))) {
        value = lower + (upper - lower) * random.nextDouble();
      } else if (!bounds.contains(j, value)) {
        value = 2 * bounds.clamp(j, value) - value;
      }
      point[j] = bounds.clamp(j, value);
    }
    return point;
  }

  private static double scatter(double centre, double spread, SplittableRandom random) {
    double factor = StrictMath.exp(spread * random.nextGaussian());
    boolean turn = random.nextDouble() < (centre == 0 ? 0.5 : spread >= 1 ? 0.2 : 0);
    return (centre == 0 ? 1 : centre) * (turn ? -factor : factor);
  }

  /** The points along each axis of the finest even grid with at most this many points. */
  static int[] gridShape(Bounds bounds, int points) {
    int[] shape = new int[bounds.size()];
    Arrays.fill(shape, 1);
    long total = 1;
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int j = 0; j < shape.length; j++) {
        long larger = total / shape[j] * (shape[j] + 1);
        if (!bounds.isFixed(j) && larger <= points) {
          total = larger;
          shape[j]++;
          grown = true;
        }
      }
    }
    return shape;
  }

  /**
   * A point of the grid. An axis runs from bound to bound, ends included; on a side without one it
   * reaches twice the start's size beyond the start. An axis of one point stays at the start.
   */
  static double[] grid(double[] start, Bounds bounds, int[] shape, int index) {
    double[] point = start.clone();
    int rest = index;
    for (int j = 0; j < point.length; j++) {
      if (shape[j] > 1) {
        double centre = bounds.clamp(j, Double.isNaN(start[j]) ? 0 : start[j]);
        double reach = centre == 0 ? 1 : 2 * Math.abs(centre);
        double from = Double.isFinite(bounds.lower(j)) ? bounds.lower(j) : centre - reach;
        double to = Double.isFinite(bounds.upper(j)) ? bounds.upper(j) : centre + reach;
        double share = (double) (rest % shape[j]) / (shape[j] - 1);
        point[j] = bounds.clamp(j, (1 - share) * from + share * to);
        rest /= shape[j];
      }
    }
    return point;
  }
}
