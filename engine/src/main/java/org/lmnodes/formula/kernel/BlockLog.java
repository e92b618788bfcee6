package org.lmnodes.formula.kernel;

/**
 * log over a block, in two parts that are together accurate to 2^-61: with c = x rounded to 9 bits,
 * log(x) = log(c) + log(1 + r) for r = (x - c)/c, and log(c) comes from a table. The work is cut
 * into passes as in {@link BlockExp}.
 */
final class BlockLog {
  private static final int TABLE_BITS = 8;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;

  /** Veltkamp's multiplier, which splits off the leading 9 bits. */
  private static final double SPLITTER = 0x1p44 + 1;

  /** Beyond 2 to ± this, splitting could overflow or lose bits. */
  private static final int MAX_EXPONENT = 960;

  private static final double SMALLEST = Math.scalb(1.0, -MAX_EXPONENT);
  private static final double LARGEST = Math.scalb(1.0, MAX_EXPONENT);

  /** log(1 + j/256): a multiple of 2^-24, so that sums of these are exact, and the rest. */
  private static final double[] HIGH = new double[TABLE_SIZE + 1];

  private static final double[] LOW = new double[TABLE_SIZE + 1];

  static {
    // log((m + 1)/m) = 2·atanh(1/d) for d = 2m + 1, and 2 - high·d has no rounding error.
    for (int j = 0; j < TABLE_SIZE; j++) {
      double d = 2.0 * (TABLE_SIZE + j) + 1;
      double high = Math.rint(0x1p25 / d) * 0x1p-24;
      double s = 1 / (d * d);
      HIGH[j + 1] = HIGH[j] + high;
      LOW[j + 1] = LOW[j] + (2 - high * d + 2 * s * (1.0 / 3 + s * (1.0 / 5 + s / 7))) / d;
    }
  }

  private static final double LOG_2_HIGH = HIGH[TABLE_SIZE];
  private static final double LOG_2_LOW = LOW[TABLE_SIZE];

  private BlockLog() {}

  /** Whether {@link #split} gives log at this argument. */
  static boolean covers(double x) {
    return x > SMALLEST && x < LARGEST;
  }

  /**
   * Finds log(x) = high + r + low, where high has at most 34 bits, |r| ≤ 2^-9 and low is a small
   * correction.
   *
   * @return false if some argument may not be {@linkplain #covers covered}
   */
  static boolean split(double[] x, double[] high, double[] r, double[] low, int n) {
    reduce(x, high, r, n);
    boolean covered = lookUp(high, low, n);
    addSeries(r, low, n);
    return covered;
  }

  private static void reduce(double[] x, double[] centre, double[] r, int n) {
    for (int i = 0; i < n; i++) {
      double argument = x[i];
      double spread = argument * SPLITTER;
      double c = spread - (spread - argument);
      centre[i] = c;
      r[i] = (argument - c) / c;
    }
  }

  /** Replaces each centre by the high part of its logarithm. */
  private static boolean lookUp(double[] centre, double[] low, int n) {
    int outside = 0;
    for (int i = 0; i < n; i++) {
      int leading = (int) (Double.doubleToRawLongBits(centre[i]) >>> (52 - TABLE_BITS));
      int exponent = (leading >> TABLE_BITS) - Double.MAX_EXPONENT;
      int j = leading & (TABLE_SIZE - 1);
      outside |= (MAX_EXPONENT - 1 - exponent) | (MAX_EXPONENT - 1 + exponent);
      centre[i] = exponent * LOG_2_HIGH + HIGH[j];
      low[i] = exponent * LOG_2_LOW + LOW[j];
    }
    return outside >= 0;
  }

  private static void addSeries(double[] r, double[] low, int n) {
    for (int i = 0; i < n; i++) {
      double x = r[i];
      low[i] += x * x * (-0.5 + x * (1.0 / 3 + x * (-0.25 + x * (0.2 + x * (-1.0 / 6)))));
    }
  }
}
