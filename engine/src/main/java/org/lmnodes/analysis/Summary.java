package org.lmnodes.analysis;

import java.util.List;

/**
 * How a run went as a whole.
 *
 * @param fits the number of groups, or 1 without group columns
 * @param converged how many of them reached a verified optimum
 * @param warnings sentences about skipped rows, failed fits and ignored input
 */
public record Summary(int fits, int converged, List<String> warnings) {
  /** Copies the warnings. */
  public Summary {
    warnings = List.copyOf(warnings);
  }

  /** Whether there was a fit, and every one reached a verified optimum. */
  public boolean allConverged() {
    return fits > 0 && converged == fits;
  }
}
