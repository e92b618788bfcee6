package org.lmnodes.solver.leastsquares;

import org.lmnodes.parallel.Workers;

/** A second start that is costly to find, such as one from a search over the data's ranges. */
public interface Fallback {
  /** Whether a verified minimum with this mean squared residual is so poor as to be in doubt. */
  boolean isPoor(double meanSquare);

  /** The start, in which a linear parameter may be NaN. */
  double[] start(Workers workers);
}
