package org.lmnodes.solver.leastsquares;

/**
 * Which steps are taken. The bold rules also take a step uphill to the cost C if (1 - β)^b·C is at
 * most a reference cost, where β is the cosine between this velocity and the last one taken.
 * Transtrum and Sethna (2012), equations 21 and 22. The best point seen is what a run returns.
 */
public enum Acceptance {
  /** Only steps that lower the cost. */
  DOWNHILL,
  /** b = 1, against the current cost. */
  BOLD,
  /** b = 2, against the current cost. */
  BOLD_SQUARED,
  /** b = 1, against the best cost so far. */
  BOLD_FROM_BEST,
  /** b = 2, against the best cost so far. */
  BOLD_SQUARED_FROM_BEST;

  /** Whether a step that does not lower the cost is taken. */
  boolean takesUphill(double cosine, double trial, double current, double best) {
    double turn = 1 - cosine;
    return switch (this) {
      case DOWNHILL -> false;
      case BOLD -> turn * trial <= current;
      case BOLD_SQUARED -> turn * turn * trial <= current;
      case BOLD_FROM_BEST -> turn * trial <= best;
      case BOLD_SQUARED_FROM_BEST -> turn * turn * trial <= best;
    };
  }
}
