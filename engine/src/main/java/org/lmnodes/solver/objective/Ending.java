package org.lmnodes.solver.objective;

/** Where and why a descent ended. Whether that is an optimum is for {@link Examination} to say. */
record Ending(Point point, Reason reason) {
  /** Why a descent ended. */
  enum Reason {
    /** No step helps any more. */
    SETTLED,
    /** The three criteria of Marquardt's method hold. */
    CRITERIA_MET,
    /** The run has fallen into a pole that is narrower than the parameters' rounding. */
    COLLAPSED,
    /** The iterations are used up. */
    LIMIT,
    /** A step met a value that is not finite, and the options forbid going on. */
    NON_FINITE
  }
}
