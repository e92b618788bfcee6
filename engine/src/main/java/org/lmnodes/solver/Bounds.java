package org.lmnodes.solver;

import java.util.Arrays;
import org.lmnodes.InputException;

/** A closed interval for each parameter. Infinite ends do not bind; equal ends fix a parameter. */
public final class Bounds {
  private final double[] lower;
  private final double[] upper;
  private final int freeCount;

  /**
   * Creates bounds from their ends.
   *
   * @throws InputException if an interval holds no finite value
   */
  public Bounds(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new InputException(
          "There are " + lower.length + " lower bounds but " + upper.length + " upper ones.");
    }
    this.lower = lower.clone();
    this.upper = upper.clone();
    int free = 0;
    for (int j = 0; j < lower.length; j++) {
      free += isFixed(j) ? 0 : 1;
      if (!(lower[j] <= upper[j]) || Double.isInfinite(clamp(j, 0))) {
        throw new InputException(
            "Parameter "
                + (j + 1)
                + " has no value between "
                + lower[j]
                + " and "
                + upper[j]
                + ".");
      }
    }
    freeCount = free;
  }

  /** No bounds on this many parameters. */
  public static Bounds none(int size) {
    double[] lower = new double[size];
    double[] upper = new double[size];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return new Bounds(lower, upper);
  }

  /** These bounds with another interval for parameter j. */
  public Bounds with(int j, double newLower, double newUpper) {
    double[] lowers = lower.clone();
    double[] uppers = upper.clone();
    lowers[j] = newLower;
    uppers[j] = newUpper;
    return new Bounds(lowers, uppers);
  }

  /** These bounds with parameter j held at a value. */
  public Bounds fix(int j, double value) {
    return with(j, value, value);
  }

  /** The number of parameters. */
  public int size() {
    return lower.length;
  }

  /** The lower end for parameter j. */
  public double lower(int j) {
    return lower[j];
  }

  /** The upper end for parameter j. */
  public double upper(int j) {
    return upper[j];
  }

  /** Whether parameter j can take one value only. */
  public boolean isFixed(int j) {
    return lower[j] == upper[j];
  }

  /** The number of parameters that are not fixed. */
  public int freeCount() {
    return freeCount;
  }

  /** Whether parameter j may take this value. */
  public boolean contains(int j, double value) {
    return lower[j] <= value && value <= upper[j];
  }

  /** The nearest value that parameter j may take. */
  public double clamp(int j, double value) {
    return lower[j] < value && value < upper[j]
        ? value
        : Math.min(Math.max(value, lower[j]), upper[j]);
  }
}
