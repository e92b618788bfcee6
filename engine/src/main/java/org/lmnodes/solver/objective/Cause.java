package org.lmnodes.solver.objective;

import org.lmnodes.solver.Status;

/** Why a run ended, in more detail than its status tells. Later versions may add causes. */
public enum Cause {
  /** The point is a verified optimum. */
  OPTIMUM(Status.CONVERGED),
  /** Other values are as good. */
  FLAT(Status.NOT_IDENTIFIED),
  /** The point is better than its neighbours, but the Hessian is singular. */
  SINGULAR(Status.NOT_IDENTIFIED),
  /** The objective levels off as parameters run to infinity. */
  ASYMPTOTE(Status.DIVERGED),
  /** The objective improves without limit. */
  UNBOUNDED(Status.DIVERGED),
  /** The objective has a kink, a jump or the edge of its domain here. */
  NOT_SMOOTH(Status.STALLED),
  /** The derivatives promise a gain that no step delivers. */
  NO_PROGRESS(Status.STALLED),
  /** The iterations are used up. */
  ITERATION_LIMIT(Status.STOPPED),
  /** A step met a value that is not finite, and the options forbid going on. */
  NON_FINITE_VALUE(Status.STOPPED),
  /** Neither the start nor its retries have a finite value and finite derivatives. */
  INVALID_START(Status.INVALID_START);

  private final Status status;

  Cause(Status status) {
    this.status = status;
  }

  Status status() {
    return status;
  }
}
