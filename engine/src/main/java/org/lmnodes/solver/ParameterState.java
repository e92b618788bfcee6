package org.lmnodes.solver;

/** Where a parameter stands at the end of a fit. Only a free one can have a standard error. */
public enum ParameterState {
  /** Estimated, inside its bounds. */
  FREE,
  /** Held at a given value. */
  FIXED,
  /** Held by its lower bound. */
  AT_LOWER_BOUND,
  /** Held by its upper bound. */
  AT_UPPER_BOUND,
  /** Left out of the convergence test at the user's request. */
  EXCLUDED,
  /** Not determined by the data: other values fit as well. */
  UNDETERMINED,
  /** Running off to infinity, or to a value at which the objective is unbounded. */
  DIVERGING;

  /** Whether the parameter is a constant of the fit: fixed, or at a bound. */
  public boolean isHeld() {
    return this == FIXED || this == AT_LOWER_BOUND || this == AT_UPPER_BOUND;
  }
}
