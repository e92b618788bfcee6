package org.lmnodes.formula.kernel;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.lmnodes.formula.graph.Op;

/**
 * The elementary functions over a block, with one thread's work space. exp, log and pow are within
 * 2 ulp. They use neither fused multiply-add nor anything else whose bits vary with the processor.
 * The rare argument that the fast method does not cover goes to {@link Math}. A result must not be
 * the array of an argument.
 */
final class Elementary {
  /** The operations that have a method here, under their own name in lower case. */
  static final Set<Op> OPS = EnumSet.of(Op.EXP, Op.LOG, Op.LOG1P, Op.POWER, Op.PLOGIS, Op.SOFTPLUS);

  /**
   * Up to this size of exponent, the error of the logarithm costs a power less than half an ulp.
   */
  private static final double MAX_POWER = 32;

  /** Veltkamp's multiplier for 19 bits, whose product with a logarithm's high part is exact. */
  private static final double SPLITTER = 0x1p34 + 1;

  /** Below this, exp rounds to 0. */
  private static final double UNDERFLOW = -746;

  private final double[] high;
  private final double[] middle;
  private final double[] low;
  private final double[] spare;

  Elementary(int capacity) {
    high = new double[capacity];
    middle = new double[capacity];
    low = new double[capacity];
    spare = new double[capacity];
  }

  void exp(double[] x, double[] out, int n) {
    BlockExp.reduce(x, high, out, n);
    if (!BlockExp.finish(high, out, n)) {
      for (int i = 0; i < n; i++) {
        if (!BlockExp.covers(x[i])) {
          out[i] = x[i] < UNDERFLOW ? 0 : Math.exp(x[i]);
        }
      }
    }
  }

  void log(double[] x, double[] out, int n) {
    boolean covered = BlockLog.split(x, high, out, low, n);
    sumParts(high, out, low, n);
    for (int i = 0; !covered && i < n; i++) {
      if (!BlockLog.covers(x[i])) {
        out[i] = Math.log(x[i]);
      }
    }
  }

  void power(double[] x, double y, double[] out, int n) {
    Arrays.fill(spare, 0, n, y);
    power(x, spare, Math.abs(y) <= MAX_POWER, out, n);
  }

  void power(double x, double[] y, double[] out, int n) {
    Arrays.fill(spare, 0, n, x);
    BlockLog.split(spare, high, middle, low, Math.min(n, 1));
    if (n > 1) {
      Arrays.fill(high, 1, n, high[0]);
      Arrays.fill(middle, 1, n, middle[0]);
      Arrays.fill(low, 1, n, low[0]);
    }
    powerFromLogarithm(spare, y, false, out, n);
  }

  void power(double[] x, double[] y, double[] out, int n) {
    power(x, y, false, out, n);
  }

  private void power(double[] x, double[] y, boolean knownModerate, double[] out, int n) {
    boolean covered = BlockLog.split(x, high, middle, low, n);
    powerFromLogarithm(x, y, covered && knownModerate, out, n);
  }

  /** exp(y·log x) from the parts of the logarithm, with the product carried in two parts. */
  private void powerFromLogarithm(
      double[] x, double[] y, boolean knownCovered, double[] out, int n) {
    multiplyParts(y, high, middle, low, n);
    BlockExp.reduce(middle, high, out, n);
    accumulate(low, out, n);
    boolean covered = BlockExp.finish(high, out, n) && knownCovered;
    for (int i = 0; !covered && i < n; i++) {
      if (!(BlockLog.covers(x[i]) && BlockExp.covers(middle[i]) && Math.abs(y[i]) <= MAX_POWER)) {
        out[i] = Op.POWER.apply(x[i], y[i]);
      }
    }
  }

  /** log(u) for u = 1 + x, and a first-order term for the part of x that u has lost. */
  void log1p(double[] x, double[] out, int n) {
    Loops.add(1, x, middle, n);
    log(middle, out, n);
    for (int i = 0; i < n; i++) {
      double u = middle[i];
      double lost = x[i] - (u - 1);
      if (Math.abs(lost) > 0) {
        out[i] += lost / u;
      }
    }
  }

  void plogis(double[] z, double[] out, int n) {
    expOfMinusSize(z, out, n);
    for (int i = 0; i < n; i++) {
      // The numerator is 1 for a positive z and else exp(z), without a branch to mispredict.
      double e = out[i];
      out[i] = Math.max(e, Math.min(z[i] * Double.MAX_VALUE, 1)) / (1 + e);
    }
  }

  void softplus(double[] z, double[] out, int n) {
    expOfMinusSize(z, spare, n);
    log1p(spare, out, n);
    for (int i = 0; i < n; i++) {
      out[i] += Math.max(z[i], 0);
    }
  }

  private void expOfMinusSize(double[] z, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      middle[i] = -Math.abs(z[i]);
    }
    exp(middle, out, n);
  }

  private static void sumParts(double[] high, double[] middle, double[] low, int n) {
    for (int i = 0; i < n; i++) {
      middle[i] = high[i] + middle[i] + low[i];
    }
  }

  /** Leaves y·(high + middle + low) rounded in middle, and what rounding took from it in low. */
  private static void multiplyParts(
      double[] y, double[] high, double[] middle, double[] low, int n) {
    for (int i = 0; i < n; i++) {
      double factor = y[i];
      double spread = factor * SPLITTER;
      double leading = spread - (spread - factor);
      double part = high[i];
      low[i] = (factor - leading) * part + factor * (middle[i] + low[i]);
      high[i] = leading * part;
    }
    for (int i = 0; i < n; i++) {
      double exact = high[i];
      double rest = low[i];
      double sum = exact + rest;
      middle[i] = sum;
      low[i] = exact - sum + rest;
    }
  }

  private static void accumulate(double[] term, double[] sum, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += term[i];
    }
  }
}
