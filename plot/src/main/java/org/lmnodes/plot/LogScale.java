package org.lmnodes.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A logarithmic scale. A dose of zero, which has no logarithm, gets a place of its own at the left
 * end, beyond a break in the axis.
 *
 * @param low the logarithm, to base 10, of the smallest positive value
 * @param high that of the largest
 */
record LogScale(double low, double high, boolean withZero) implements Scale {
  /** The position of zero. */
  static final double ZERO = 0.04;

  /** The position of the break between zero and the rest. */
  static final double BREAK = 0.095;

  private static final double MARGIN = 0.05;

  /** A scale for a range of positive values that is more than one value. */
  static LogScale around(Extent positive, boolean withZero) {
    return new LogScale(Math.log10(positive.min()), Math.log10(positive.max()), withZero);
  }

  @Override
  public double position(double value) {
    if (value <= 0) {
      return value == 0 && withZero ? ZERO : Double.NaN;
    }
    double begin = withZero ? BREAK + MARGIN : MARGIN;
    return begin + (1 - MARGIN - begin) * (Math.log10(value) - low) / (high - low);
  }

  @Override
  public List<Tick> ticks(int labels) {
    List<Tick> ticks = new ArrayList<>();
    if (withZero) {
      ticks.add(new Tick(ZERO, true, "0"));
    }
    double decades = high - low;
    int stride = (int) Math.ceil(decades / labels);
    boolean fine = decades < 2 && 3 * decades <= labels;
    boolean plain = low >= -4 && high < 6;
    for (int exponent = (int) Math.floor(low) - 1; exponent <= high + 1; exponent++) {
      for (int digit = 1; digit <= (decades < 8 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        double position = position(value.doubleValue());
        if (position > (withZero ? BREAK + MARGIN / 2 : 0) && position <= 1) {
          boolean named = digit == 1 ? exponent % stride == 0 : fine && (digit == 2 || digit == 5);
          String label = plain ? Text.plain(value) : Text.scientific(value);
          ticks.add(new Tick(position, named || digit == 1, named ? label : ""));
        }
      }
    }
    return ticks;
  }
}
