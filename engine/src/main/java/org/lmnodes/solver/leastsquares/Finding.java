package org.lmnodes.solver.leastsquares;

import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.StartTally;

/**
 * The run that is reported, and the search that led to it.
 *
 * @param outcome its effort is that of the whole search
 */
record Finding(Outcome outcome, Strategy strategy, int retries, @Nullable StartTally tally) {
  /** A run with no search around it. */
  static Finding of(Outcome outcome) {
    return new Finding(outcome, Strategy.AS_GIVEN, 0, null);
  }

  Finding with(Outcome newOutcome) {
    return new Finding(newOutcome, strategy, retries, tally);
  }
}
