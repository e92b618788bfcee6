package org.lmnodes.model.global;

import java.util.Comparator;
import java.util.List;
import org.lmnodes.model.Estimate;

/** The groups' own optima at given values of the shared parameters. */
record Slice(double[] shared, List<Estimate> estimates) {
  /** The better one first: that which fits more groups, and then that of the lower objective. */
  static final Comparator<Slice> BEST_FIRST =
      Comparator.comparingLong((Slice slice) -> -slice.fitted())
          .thenComparingDouble(Slice::objective);

  /** How many groups have a fit. */
  long fitted() {
    return estimates.stream().filter(Estimate::hasValues).count();
  }

  /** The sum of their objectives. */
  double objective() {
    return estimates.stream().filter(Estimate::hasValues).mapToDouble(Estimate::objective).sum();
  }
}
