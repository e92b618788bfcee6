package org.lmnodes.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * An even scale with ticks at multiples of 1, 2 or 5 times a power of ten.
 *
 * @param whole whether only whole numbers get ticks
 */
record LinearScale(double min, double max, boolean whole) implements Scale {
  private static final double MARGIN = 0.05;

  /** Keeps the length of any scale finite. */
  private static final double LARGEST = Double.MAX_VALUE / 4;

  /** A scale with a margin around a range, which may be empty or a single value. */
  static LinearScale around(Extent extent, boolean whole) {
    if (extent.isEmpty()) {
      return new LinearScale(0, 1, whole);
    }
    double min = Math.max(-LARGEST, Math.min(extent.min(), LARGEST));
    double max = Math.max(-LARGEST, Math.min(extent.max(), LARGEST));
    double size = Math.max(Math.abs(min), Math.abs(max));
    double margin = MARGIN * (max - min);
    if (margin <= 4 * Math.ulp(size)) {
      margin = size < Double.MIN_NORMAL ? 1 : MARGIN * size;
    }
    return new LinearScale(min - margin, max + margin, whole);
  }

  @Override
  public double position(double value) {
    return (value - min) / (max - min);
  }

  @Override
  public List<Tick> ticks(int labels) {
    BigDecimal step = step(Math.max((max - min) / labels, whole ? 1 : Double.MIN_VALUE));
    BigDecimal first = BigDecimal.valueOf(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
    double size = Math.max(Math.abs(min), Math.abs(max));
    // Years and timestamps read better in full than as a long mantissa.
    boolean plain = size >= 1e-3 && (size < 1e6 || (size < 1e15 && max - min < size / 100));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value = first; value.doubleValue() <= max; value = value.add(step)) {
      String label = plain ? Text.plain(value) : Text.scientific(value);
      ticks.add(new Tick(position(value.doubleValue()), true, label));
    }
    return ticks;
  }

  private static BigDecimal step(double atLeast) {
    int exponent = (int) Math.floor(Math.log10(atLeast));
    for (int mantissa : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(mantissa).scaleByPowerOfTen(exponent);
      if (step.doubleValue() >= atLeast) {
        return step;
      }
    }
    return BigDecimal.ONE.scaleByPowerOfTen(exponent + 1);
  }
}
