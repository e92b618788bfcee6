package org.lmnodes.formula.kernel;

/**
 * exp over a block by Tang's table method: x = k·ln2/512 + r and exp(x) = 2^(k/512)·(1 + p(r)).
 *
 * <p>The JIT compiler vectorises short loops of plain arithmetic, but neither a table look-up nor
 * the bits of a double. So the work is cut into passes, and only the look-up is scalar.
 */
final class BlockExp {
  /** Within ± this, the result and its scale are normal numbers. */
  private static final double LIMIT = 708;

  private static final int TABLE_BITS = 9;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final int TO_EXPONENT = 52 - TABLE_BITS;
  private static final double STEPS_PER_UNIT = TABLE_SIZE / 0x1.62e42fefa39efp-1;

  /** ln2/512 in two parts, the first short enough for its product with k to be exact. */
  private static final double STEP_HIGH = 0x1.62e42feep-1 / TABLE_SIZE;

  private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / TABLE_SIZE;

  /** Adding this rounds to a whole number, and leaves it in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long LOWEST = Double.doubleToRawLongBits(-LIMIT * STEPS_PER_UNIT + ROUNDER);
  private static final long HIGHEST = Double.doubleToRawLongBits(LIMIT * STEPS_PER_UNIT + ROUNDER);

  /** The bits of 2^(j/512), less what shifting k into the exponent adds for its low bits j. */
  private static final long[] POWERS = new long[TABLE_SIZE];

  static {
    for (int j = 0; j < TABLE_SIZE; j++) {
      double power = StrictMath.pow(2, (double) j / TABLE_SIZE);
      POWERS[j] = Double.doubleToRawLongBits(power) - ((long) j << TO_EXPONENT);
    }
  }

  private BlockExp() {}

  /** Whether {@link #finish} gives exp at this argument. */
  static boolean covers(double x) {
    return Math.abs(x) < LIMIT;
  }

  /** The first pass: k, in the form that {@link #finish} expects, and r. */
  static void reduce(double[] x, double[] k, double[] r, int n) {
    for (int i = 0; i < n; i++) {
      double argument = x[i];
      double rounded = argument * STEPS_PER_UNIT + ROUNDER;
      double steps = rounded - ROUNDER;
      k[i] = rounded;
      r[i] = argument - steps * STEP_HIGH - steps * STEP_LOW;
    }
  }

  /**
   * Turns r into the result, and spoils k.
   *
   * @return false if some argument may not be {@linkplain #covers covered}
   */
  static boolean finish(double[] k, double[] r, int n) {
    boolean covered = lookUpScales(k, n);
    expand(k, r, n);
    return covered;
  }

  private static boolean lookUpScales(double[] k, int n) {
    long outside = 0;
    for (int i = 0; i < n; i++) {
      long bits = Double.doubleToRawLongBits(k[i]);
      outside |= (bits - LOWEST - 1) | (HIGHEST - 1 - bits);
      k[i] = Double.longBitsToDouble(POWERS[(int) bits & (TABLE_SIZE - 1)] + (bits << TO_EXPONENT));
    }
    return outside >= 0;
  }

  private static void expand(double[] scale, double[] r, int n) {
    for (int i = 0; i < n; i++) {
      double x = r[i];
      double s = scale[i];
      r[i] = s + s * (x + x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24))));
    }
  }
}
