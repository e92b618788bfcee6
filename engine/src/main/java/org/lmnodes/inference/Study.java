package org.lmnodes.inference;

import java.util.List;
import java.util.SplittableRandom;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;

/**
 * Data that are fitted as a whole: one group, or all the groups of a global fit. Lists have an
 * entry for each group. A study is thread-safe.
 */
public interface Study {
  /** The groups' parameter spaces, and which parameters they share. */
  Design design();

  /** Fits from the design's starts, with every means that the settings allow. */
  List<Fit> estimate(Workers workers);

  /** The objective whose minimum the fits are, with any weights and scale held as they ended. */
  Objective objective(List<Fit> fits);

  /** The source of bootstrap fits about these. */
  Resampler resampler(List<Fit> fits);

  /** What a profile minimises again and again. */
  @FunctionalInterface
  interface Objective {
    /** The minimum near the design's starts. Each estimate has the whole study's objective. */
    List<Estimate> minimise(Design design, Workers workers);
  }

  /** What a bootstrap draws from. */
  @FunctionalInterface
  interface Resampler {
    /** The fits of one resampled data set. */
    List<Fit> draw(SplittableRandom random, Workers workers);
  }
}
