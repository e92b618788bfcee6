package org.lmnodes.solver.leastsquares;

import org.lmnodes.InputException;

/** The checks of the options' values. */
final class Require {
  private Require() {}

  static void above(String name, double value, int limit) {
    that(Double.isFinite(value) && value > limit, name, "above " + limit, value);
  }

  static void atLeast(String name, double value, int limit) {
    that(value >= limit, name, "at least " + limit, value);
  }

  static void fraction(String name, double value) {
    that(value >= 0 && value < 1, name, "at least 0 and below 1", value);
  }

  static void that(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new InputException("The " + name + " must be " + rule + ", not " + value + ".");
    }
  }
}
